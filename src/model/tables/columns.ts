import { SCOPE_COLUMNS } from '../../access/vocabulary/scopes.ts';
import { arrayLiteral } from '../../store/key-list.ts';
import { identifier, literal } from '../../store/quote.ts';
import { choice, type Kind, MODEL_KINDS } from '../../values/kinds.ts';
import type { Field, ListField, Model, OwnType, ReferenceField, StoredField, ValueField } from '../model.ts';

export type ColumnField = ValueField | ReferenceField;

export function isStored(field: Field): field is StoredField {
  return field.kind !== 'inverse';
}

/** Whoever sees the row reads it. */
export function isOpen({ read }: Field): boolean {
  return read.kind === 'inherited' || read.kind === 'public';
}

/** It can be filtered by, and if it is a value, sorted by. */
export function isComparable(field: Field): boolean {
  return field.kind !== 'value' || field.isEnum === true || MODEL_KINDS.get(field.type)?.filter !== undefined;
}

/** Whether the type, or one up its chain of parents, has a `@personal` field. */
export function isPersonal(model: Model, { fields, parent }: OwnType): boolean {
  if (fields.some((field) => field.kind === 'reference' && field.personal)) return true;
  return model.types.some((above) => above.name === parent.type && isPersonal(model, above));
}

/** A model's own type or enum may be called `File` too. */
export function isFile(field: Field): boolean {
  return field.kind === 'value' && !field.isEnum && field.type === 'File';
}

export function isValueList(field: Field): boolean {
  return field.kind === 'value' && field.list === true;
}

export type MovingField = ValueField & Required<Pick<ValueField, 'transitions'>>;

export function hasTransitions(field: Field): field is MovingField {
  return field.kind === 'value' && field.transitions !== undefined;
}

/** A `@unique` field, and those that are unique together with it. */
export function uniqueTogether({ fields }: OwnType, field: ColumnField): ColumnField[] {
  return [field, ...(field.uniqueWith ?? []).map((name) => fields.find((one) => one.name === name) as ColumnField)];
}

export function isSortable(field: Field): field is ValueField {
  return field.kind === 'value' && !field.list && isComparable(field) && isOpen(field);
}

/** Without a parent that is the organization, whose column every table has. */
export function columnFields({ fields }: OwnType): ColumnField[] {
  return fields.filter(
    (field): field is ColumnField =>
      (field.kind === 'value' || field.kind === 'reference') && field.column !== 'organizationId',
  );
}

export function listFields({ fields }: OwnType): ListField[] {
  return fields.filter((field) => field.kind === 'list');
}

/** The keys of the scopes between the organization and the parent, which a row copies from its parent. */
export function inheritedColumns({ scopes, parent }: OwnType): string[] {
  const columns = scopes.map((scope) => SCOPE_COLUMNS[scope] as string);
  return columns.filter((column) => column !== 'organizationId' && column !== parent.column);
}

/** Keys and the values of enums are text. */
export function sqlTypeOf(field: ColumnField): string {
  if (isValueList(field)) return 'text[]';
  return (field.kind === 'value' && !field.isEnum && MODEL_KINDS.get(field.type)?.sql) || 'text';
}

/** Text has one collation in all tables, so that its order is the same on every server and joins use their indexes. */
export const TEXT_COLUMN = 'text COLLATE "C"';

export function columnTypeOf(field: ColumnField): string {
  const type = sqlTypeOf(field);
  return type.replace(/^text(\[\])?$/, '$& COLLATE "C"');
}

export function defaultSql(field: ColumnField): string | undefined {
  if (field.kind !== 'value') return undefined;
  if (field.list) return `${literal(arrayLiteral((field.default ?? []) as string[]))}::text[]`;
  if (field.default === undefined) return undefined;
  const text = field.type === 'JSON' ? JSON.stringify(field.default) : String(field.default);
  return `${literal(text)}::${sqlTypeOf(field)}`;
}

export function columnSql(field: ColumnField): string {
  const initial = defaultSql(field);
  const rest = `${field.required ? ' NOT NULL' : ''}${initial === undefined ? '' : ` DEFAULT ${initial}`}`;
  return `${identifier(field.column)} ${columnTypeOf(field)}${rest}`;
}

/** Undefined unless the type is an enum of the model. */
export function enumValuesOf({ enums }: Model, type: string): string[] | undefined {
  return enums.find(({ name }) => name === type)?.values.map(({ name }) => name);
}

/** For a list of values, that of its items. */
export function kindOf(model: Model, { type }: Pick<ValueField, 'type'>): Kind {
  const values = enumValuesOf(model, type);
  return values ? choice(type, values) : (MODEL_KINDS.get(type) as Kind);
}

/** The table of the rows that a reference or a list names. */
export function tableOfType({ types }: Model, type: string): string {
  return types.find(({ name }) => name === type)?.table ?? (type === 'Profile' ? 'User' : type);
}

export function createTableSql(type: OwnType): string {
  const columns = [
    ...['id', 'organizationId', ...inheritedColumns(type)].map((name) => `${identifier(name)} ${TEXT_COLUMN} NOT NULL`),
    ...['createdAt', 'updatedAt'].map((name) => `${identifier(name)} timestamptz(3) NOT NULL DEFAULT now()`),
    ...columnFields(type).map(columnSql),
  ];
  return `CREATE TABLE ${identifier(type.table)} (${columns.join(', ')})`;
}

export function createListSql({ table }: ListField): string {
  const keys = ['organizationId', 'rowId', 'itemId'].map((name) => `${identifier(name)} ${TEXT_COLUMN} NOT NULL`);
  return `CREATE TABLE ${identifier(table)} ("id" ${TEXT_COLUMN} NOT NULL DEFAULT gen_random_uuid(), ${keys.join(', ')})`;
}

/** What the audit log has in place of a guarded value. */
export const GUARDED = '(guarded)';
