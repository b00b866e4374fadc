import { SCOPE_COLUMNS } from '../../access/vocabulary/scopes.ts';
import type { Column, Relation, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { cached } from '../../support/cached.ts';
import { KINDS, type Kind } from '../../values/kinds.ts';
import {
  type Field,
  type InverseField,
  type ListField,
  type Model,
  OWN_SCOPES,
  type OwnType,
  type ReferenceField,
} from '../model.ts';
import { enumValuesOf, isOpen, isPersonal, isValueList, kindOf } from '../tables/columns.ts';
import type { Fields } from './fields.ts';

interface Stored {
  sqlName?: string;
  namedBy?: string;
  personal?: boolean;
  readonly columns: Map<string, Column>;
  readonly relations: Map<string, Relation>;
}

/** The name of a stored list's table. No type can have it. */
export function listTable(type: string, field: string): TableName {
  return `${type}.${field}` as TableName;
}

/** A list that a model adds to a built-in type keeps clear of any relation or column that this has gained since. */
function relationName(type: string, { kind, name }: Field): string {
  return kind === 'inverse' && OWN_SCOPES.some((scope) => scope === type) ? `own:${name}` : name;
}

/** The relations from a row over one of its fields: one, or two through the table of a stored list. */
export function relationsOver(tables: Tables, type: string, field: Field): Relation[] {
  const first = tables.relation(type as TableName, relationName(type, field));
  if (first.to === tableFor(field.type)) return [first];
  return [first, tables.relation(first.to, field.kind === 'list' ? 'item' : 'row')];
}

function tableFor(type: string): TableName {
  return (type === 'Profile' ? 'User' : type) as TableName;
}

function column(kind: Kind, nullable = false, hasDefault = false): Column {
  return { kind, nullable, hasDefault, list: false, stamped: false };
}

/**
 * A table for each type and each stored list. A field that leads to rows is the relation of its name. Whatever a
 * reference or list names has the way back as `Type.field`, which is how a person is found to be known to an organization.
 */
export function storedTables(model: Model, fields: Fields): ReadonlyMap<string, Stored> {
  const described = new Map<string, Stored>();
  const of = (name: string): Stored => cached(described, name, () => ({ columns: new Map(), relations: new Map() }));
  const relate = (relation: Omit<Relation, 'sameOrganization'>): void => {
    const { from, to, key } = relation;
    const sameOrganization = key !== 'organizationId' && from !== 'User' && to !== 'User';
    of(from).relations.set(relation.name, { ...relation, sameOrganization });
  };
  const relateBack = (from: TableName, name: string, to: TableName, key: string): void =>
    relate({ name, from, to, key, many: true, nullable: false });

  const addReference = (from: TableName, { name, type, column: key, role }: ReferenceField): void => {
    // Only parents lead to a permission's target. Besides, a row that is being created is judged without its other references.
    relate({ name, from, to: tableFor(type), key, many: false, nullable: role !== 'parent' });
    relateBack(tableFor(type), `${from}.${name}`, from, key);
  };
  const addList = (owner: TableName, { name, type, table }: ListField): void => {
    const from = listTable(owner, name);
    of(from).sqlName = table;
    of(from).columns.set('id', column(KINDS.text, false, true));
    for (const key of ['organizationId', 'rowId', 'itemId']) of(from).columns.set(key, column(KINDS.text));
    relate({ name: 'row', from, to: owner, key: 'rowId', many: false, nullable: false });
    relate({ name: 'item', from, to: tableFor(type), key: 'itemId', many: false, nullable: false });
    relateBack(owner, name, from, 'rowId');
    relateBack(tableFor(type), from, from, 'itemId');
  };
  const addInverse = (from: TableName, list: InverseField): void => {
    const [name, { type, of: other }] = [relationName(from, list), list];
    const field = fields.of(type, other);
    if (field.kind === 'reference') relateBack(from, name, tableFor(type), field.column);
    else relateBack(from, name, listTable(type, other), 'itemId');
  };

  for (const { owner } of model.computed) of(owner);
  for (const type of model.types) Object.assign(of(type.name), ownColumns(model, type));
  for (const { name, fields: declared } of [...model.types, ...model.extensions]) {
    for (const field of declared) {
      if (field.kind === 'reference') addReference(tableFor(name), field);
      else if (field.kind === 'list') addList(tableFor(name), field);
      else if (field.kind === 'inverse') addInverse(tableFor(name), field);
    }
  }
  return described;
}

function ownColumns(model: Model, type: OwnType): Omit<Stored, 'relations'> {
  const { table, scopes, fields } = type;
  const columns = new Map([
    ['id', column(KINDS.text)],
    ...scopes.map((scope) => [SCOPE_COLUMNS[scope], column(KINDS.text)] as const),
    ['createdAt', { ...column(KINDS.time, false, true), stamped: true }],
    ['updatedAt', { ...column(KINDS.time, false, true), stamped: true }],
  ]);
  for (const field of fields) {
    if (field.kind !== 'value' && field.kind !== 'reference') continue;
    const list = isValueList(field);
    const hasDefault = list || (field.kind === 'value' && field.default !== undefined);
    const values = enumValuesOf(model, field.type);
    columns.set(field.column, {
      ...column(field.kind === 'value' ? kindOf(model, field) : KINDS.text, !field.required, hasDefault),
      list,
      values,
    });
  }
  const namedBy = ['name', 'title'].find((name) =>
    fields.some((field) => field.name === name && field.type === 'String' && isOpen(field) && !isValueList(field)),
  );
  return { sqlName: table, columns, namedBy, personal: isPersonal(model, type) };
}
