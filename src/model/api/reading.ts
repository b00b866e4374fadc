import type { Access } from '../../access/decisions/access.ts';
import { NOT_IN_A_PROFILE } from '../../access/decisions/facts.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Fields } from '../../graphql/fields/row-fields.ts';
import { cursorOf, type Order, positionOf } from '../../graphql/lists/cursor.ts';
import { type Filter, holding, testing } from '../../graphql/lists/filters.ts';
import {
  connectionType,
  type Page,
  type PageArguments,
  pageArguments,
  pagesOfParents,
  pagingOf,
} from '../../graphql/lists/page.ts';
import { passing, related } from '../../graphql/lists/queryable.ts';
import type { Context } from '../../graphql/request/context.ts';
import { perArguments } from '../../graphql/request/per-request.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import { countChildren, selectChildren } from '../../store/select.ts';
import type { Tables } from '../../store/tables.ts';
import type { AnyWhere } from '../../store/where.ts';
import { parseKey } from '../../support/ids.ts';
import type { Field as Described } from '../../tables/fields.ts';
import { HAS, KINDS, type Kind, type Test } from '../../values/kinds.ts';
import { relationsOver } from '../lower/tables.ts';
import type { ComputedField, Field, ListField, Model, OwnType, ReferenceField, StoredField } from '../model.ts';
import { isComparable, isOpen, isSortable, isStored, kindOf } from '../tables/columns.ts';

// Who reads the fields of own types, how their lists are filtered, and lists of people.

export const STAMPS: readonly string[] = ['createdAt', 'updatedAt'];

export function readingOf({ name, description, deprecation, read }: Field | ComputedField): Described {
  return {
    name,
    description,
    deprecation,
    read: read.kind === 'permission' ? (read.requires as Permission) : read.kind,
  };
}

/** The rows of `type` on which the caller may read a field of it, or of something that it belongs to. */
export function readableBy(access: Access, type: string, field: Field): AnyWhere {
  return passing(access, type as TableName, readingOf(field).read || 'inherited') ?? {};
}

/** From a row to the items of one of its lists, in one step. */
export function relationToItems(tables: Tables, type: string, field: Field): Relation {
  const [first, second] = relationsOver(tables, type, field) as [Relation, Relation?];
  if (!second) return first;
  const through = { table: first.to, near: first.key, far: second.key };
  return { ...first, to: second.to, sameOrganization: second.sameOrganization, through };
}

function over(relations: readonly Relation[], where: AnyWhere): AnyWhere {
  return relations.reduceRight((inner: AnyWhere, relation) => related(relation, inner), where);
}

/** A hidden row matches nothing, like a missing one. */
function filterOfNamed(owner: OwnType, field: ReferenceField | ListField): Filter<TableName> {
  return {
    field: field.name,
    description: `\`${field.name}\` ${field.kind === 'list' ? 'has' : 'is'} this one.`,
    type: () => 'ID',
    where(id: string, { access, path }) {
      const relations = relationsOver(access.facts.tables, owner.name, field);
      const last = relations.at(-1) as Relation;
      const key = parseKey(id, last.to, path);
      const seen = last.to === 'User' ? {} : over([last], access.visible(last.to));
      return over(relations.slice(0, -1), { AND: [{ [last.key]: key }, seen] });
    },
  };
}

function filterOfOrganization({ types }: Model, type: OwnType): Filter<TableName> {
  const parentsOf = ({ parent }: OwnType): Field[] => [
    parent,
    ...types.filter(({ name }) => name === parent.type).flatMap(parentsOf),
  ];
  const readable = (access: Access): AnyWhere[] => parentsOf(type).map((one) => readableBy(access, type.name, one));
  return {
    field: 'id',
    description: 'It belongs to this organization.',
    type: () => 'ID',
    where(id: string, { table, access, path }) {
      const organization: Relation = {
        ...{ name: 'organization', from: table, to: 'Organization', key: 'organizationId' },
        ...{ many: false, nullable: false, sameOrganization: false },
      };
      const seen = over([organization], access.visible('Organization'));
      return { AND: [{ organizationId: parseKey(id, 'Organization', path) }, seen, ...readable(access)] };
    },
  };
}

/** Whether the list's filter has a field of this one's name. */
export function isFilter(field: Field): boolean {
  // GraphQL looks for an input's fields among those of any object, and would always find these.
  return isStored(field) && isOpen(field) && isComparable(field) && !(field.name in Object.prototype);
}

/** Only fields that everybody who sees a row may read: a filter or an order would give any other away. */
export function filtersOf(model: Model, type: OwnType): Record<string, Filter<TableName>> {
  type Named = readonly [name: string, filter: Filter<TableName>];
  const own = (field: StoredField): Filter<TableName> => {
    if (field.kind !== 'value') return filterOfNamed(type, field);
    const kind = kindOf(model, field);
    return testing(field.name, kind, field.list ? HAS : (kind.filter as Test), field.column);
  };
  const ranges = (name: string, kind: Kind, column = name): Named[] =>
    Object.entries(kind.ranges?.(name) ?? {}).map(([key, test]) => [key, testing(name, kind, test, column)]);
  const all: Named[] = [
    ...type.fields
      .filter(isStored)
      .filter(isFilter)
      .map((field): Named => [field.name, own(field)]),
    ['organization', filterOfOrganization(model, type)],
    ...type.fields.filter(isSortable).flatMap((field) => ranges(field.name, kindOf(model, field), field.column)),
    ...STAMPS.flatMap((name) => ranges(name, KINDS.time)),
    ['holding', holding()],
  ];
  // Of two filters with one name, the first stays.
  return Object.fromEntries(all.filter(([name], at) => all.findIndex(([one]) => one === name) === at));
}

const BY_NAME: Order = { table: 'User', column: 'name', descending: false };

const profileConnection = perSchema((builder) => connectionType(builder, 'Profile', profileType(builder)));

/** The type, arguments and resolver of a stored list of people, who are in the order of their names. */
export function listOfPeople(t: Fields<AnyRow>, relation: Relation): object {
  const batchOf = perArguments<(row: AnyRow) => Page<AnyRow>>();
  const keysOf = (rows: readonly AnyRow[]): string[] => rows.map(({ id }) => id);
  return {
    type: profileConnection(t.builder),
    args: pageArguments(t.arg),
    resolve(row: AnyRow, args: PageArguments, { access }: Context) {
      const { database } = access;
      const selection = { where: {}, order: BY_NAME, without: NOT_IN_A_PROFILE };
      const start = (): ((row: AnyRow) => Page<AnyRow>) =>
        pagesOfParents(
          pagingOf(args, (cursor) => positionOf(database.tables, BY_NAME, cursor)),
          {
            fetch: (rows: readonly AnyRow[], take, span) =>
              selectChildren(database, relation, keysOf(rows), { ...selection, take, ...span }),
            count: (rows) => countChildren(database, relation, keysOf(rows), {}),
            cursorOf: (person: AnyRow) => cursorOf(BY_NAME, person),
          },
        );
      return batchOf(access, args, start)(row);
    },
  };
}
