import type { FieldMap, ObjectRef, OutputType } from '@pothos/core';
import { type FieldNode, type GraphQLResolveInfo, type SelectionSetNode, Kind as Syntax } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import { say } from '../../messages/say.ts';
import {
  type Aggregate,
  type Aggregation,
  aggregateName,
  type Group,
  kindOfAggregate,
  MOST_GROUPS,
} from '../../store/aggregates.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import { KINDS, type Kind } from '../../values/kinds.ts';
import { FILTERED, working } from '../guards/declaration.ts';
import { findVisible } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import type { Builder, Types } from '../schema/builder.ts';
import { typeOfKind } from '../schema/enums.ts';
import { profileType } from '../schema/person-types.ts';
import type { Page } from './page.ts';
import { type ColumnField, masked, orderName, type QueryableField } from './queryable.ts';

// A connection's `totals` and `groups`. Their values have been masked in SQL, so no field here has a guard of its own.

const AGGREGATES: Readonly<Record<Aggregate, { readonly type: string; readonly description: string }>> = {
  sum: { type: 'Sums', description: 'The sum of each field. With no values it is 0.' },
  avg: {
    type: 'Averages',
    description: 'The average of each field, if it has values. That of Decimals has 10 places.',
  },
  min: { type: 'Minimums', description: 'The least or earliest value of each field, if it has any.' },
  max: { type: 'Maximums', description: 'The greatest or latest value of each field, if it has any.' },
  filled: { type: 'Counts', description: 'How many values each field has that the caller may read.' },
};

/** Reading all rows that match, where a page reads a few. */
const WORK = working(100);
/** What the cost of `groups` reckons with. */
const ASSUMED_GROUPS = 50;

type TypeOf = (table: TableName) => OutputType<Types>;

const kindOf = (field: ColumnField): Kind => ('kind' in field ? field.kind : KINDS.key);

/** Times and fractions would make a group of nearly every row. */
function isGroupable(field: ColumnField): boolean {
  const { filter, ranges, sql } = kindOf(field);
  return filter !== undefined && (!ranges || sql === 'integer' || sql === 'date');
}

/** The fields selected below these, whether or not `@skip` leaves them out. */
function below(nodes: readonly FieldNode[], { fragments }: GraphQLResolveInfo): FieldNode[] {
  const within = (set: SelectionSetNode | undefined): FieldNode[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (node.kind === Syntax.FIELD) return node;
      return within((node.kind === Syntax.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet);
    });
  return nodes.flatMap((node) => within(node.selectionSet));
}

function objectOf(builder: Builder, name: string, description: string, fields: [string, object][]): OutputType<Types> {
  return builder.objectRef<Group>(name).implement({
    description,
    guard: 'inherited',
    fields: (t): FieldMap =>
      Object.fromEntries(fields.map(([key, options]) => [key, t.field({ guard: 'inherited', ...options } as never)])),
  });
}

function aggregateField(builder: Builder, aggregate: Aggregate, field: ColumnField, kind: Kind): object {
  const name = aggregateName(aggregate, field.column);
  return {
    type: typeOfKind(builder, kind),
    nullable: aggregate !== 'sum' && aggregate !== 'filled',
    resolve({ values }: Group) {
      const value = values.get(name);
      if (value === Infinity || value === -Infinity)
        throw badInput(`${aggregate}.${field.name}`, say('numberTooLarge'));
      return value;
    },
  };
}

function totalsType(builder: Builder, table: TableName, fields: readonly ColumnField[]): OutputType<Types> {
  const aggregates = (Object.keys(AGGREGATES) as Aggregate[]).flatMap((aggregate): [string, object][] => {
    const offered = fields.flatMap((field): [string, object][] => {
      const kind = kindOfAggregate(aggregate, kindOf(field));
      return kind ? [[field.name, aggregateField(builder, aggregate, field, kind)]] : [];
    });
    if (offered.length === 0) return [];
    const { type, description } = AGGREGATES[aggregate];
    return [
      [aggregate, { type: objectOf(builder, table + type, description, offered), resolve: (group: Group) => group }],
    ];
  });
  const description = `Totals of ${table} objects. A value that the caller may not read is empty, and is left out.`;
  const count = { type: 'Int', description: 'How many objects there are.', resolve: (group: Group) => group.count };
  return objectOf(builder, `${table}Totals`, description, [['count', count], ...aggregates]);
}

function keyField(builder: Builder, field: ColumnField, typeOf: TypeOf): object {
  const keyIn = ({ key }: Group): unknown => key.get(field.column) ?? null;
  if ('kind' in field) return { type: typeOfKind(builder, field.kind), nullable: true, resolve: keyIn };
  const { to } = field.relation;
  return {
    type: field.is === 'profile' ? profileType(builder) : typeOf(to),
    nullable: true,
    extensions: FILTERED,
    resolve(group: Group, _args: object, { access }: Context) {
      const key = keyIn(group) as string | null;
      if (key === null) return null;
      return field.is === 'profile' ? access.facts.profile(key) : findVisible(access, to, key);
    },
  };
}

/** A reference and a value can be spelled alike in capitals. The value then keeps the name that it has in `orderBy`. */
function groupByValues(fields: readonly ColumnField[]): Record<string, { value: string }> {
  const values: Record<string, { value: string }> = {};
  for (const { name } of fields.toSorted((one, other) => Number('kind' in other) - Number('kind' in one))) {
    // GraphQL keeps the names that start with two underscores for itself.
    let spelled = orderName(name).replace(/^_+/, '_');
    while (spelled in values) spelled += '_';
    values[spelled] = { value: name };
  }
  return values;
}

export function addTotals(
  builder: Builder,
  table: TableName,
  connection: ObjectRef<Types, Page<AnyRow, unknown>>,
  queryable: ReadonlyMap<string, QueryableField>,
  typeOf: TypeOf,
): void {
  const fields = [...queryable.values()].filter(
    (field): field is ColumnField => !['list', 'values'].includes(field.is),
  );

  /** Only the aggregates that the selections of `totals` name are worked out. */
  function aggregation(
    access: Access,
    by: readonly string[],
    totals: readonly FieldNode[],
    info: GraphQLResolveInfo,
  ): Aggregation {
    const aggregates = below(totals, info).flatMap((node) =>
      below([node], info).flatMap(({ name }) => {
        const field = queryable.get(name.value) as ColumnField | undefined;
        return field ? [[node.name.value as Aggregate, masked(access, table, field)] as const] : [];
      }),
    );
    const keys = [...new Set(by)].map((name) => queryable.get(name) as ColumnField);
    return { by: keys.map((key) => ({ ...masked(access, table, key), isKey: 'relation' in key })), aggregates };
  }

  // By the time that fields are added, the model's enums are there.
  builder.objectFields(connection, (t) => {
    const totals = totalsType(builder, table, fields);
    const groupable = fields.filter(isGroupable);
    const key = objectOf(
      builder,
      `${table}GroupKey`,
      "What a group's objects have in common. A field that is not in `by` is null.",
      groupable.map((field) => [field.name, keyField(builder, field, typeOf)]),
    );
    const group = objectOf(builder, `${table}Group`, `The ${table} objects that have one key.`, [
      ['key', { type: key, resolve: (one: Group) => one }],
      ['totals', { type: totals, resolve: (one: Group) => one }],
    ]);
    const groupBy = builder.enumType(`${table}GroupBy`, {
      description: `A field that ${table} objects can be grouped by.`,
      values: groupByValues(groupable),
    });
    return {
      totals: t.field({
        type: totals,
        guard: 'inherited',
        description: 'Of all that match, on all pages.',
        extensions: WORK,
        resolve: async (page, _args, { access }, info) =>
          (await page.aggregate(aggregation(access, [], info.fieldNodes, info)))[0] as never,
      }),
      groups: t.field({
        type: [group],
        guard: 'inherited',
        description: `Of all that match, in the order of their keys, with the empty key last. There can be ${MOST_GROUPS}.`,
        extensions: { ...WORK, doorlistItems: ASSUMED_GROUPS },
        args: { by: t.arg({ type: [groupBy], required: true }) },
        async resolve(page, { by }, { access }, info) {
          const selected = below(info.fieldNodes, info).filter(({ name }) => name.value === 'totals');
          const groups = await page.aggregate(aggregation(access, by, selected, info));
          if (groups.length <= MOST_GROUPS) return groups.filter(({ count }) => count > 0) as never;
          throw new DoorlistError('QUERY_TOO_COMPLEX', say('tooManyGroups', MOST_GROUPS), {
            field: 'by',
            maximum: MOST_GROUPS,
          });
        },
      }),
    };
  });
}
