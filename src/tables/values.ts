import type { Access } from '../access/decisions/access.ts';
import { isGuard } from '../graphql/guards/declaration.ts';
import { findVisible } from '../graphql/request/admitted.ts';
import type { AnyRow, TableName } from '../store/rows.ts';
import { holdJson } from '../store/stored-json.ts';
import type { Tables } from '../store/tables.ts';
import { formatId } from '../support/ids.ts';
import type { FileValue } from '../values/files.ts';
import { FILE } from '../values/kinds.ts';
import type { Field } from './fields.ts';
import { descriptionIn } from './table.ts';

// A row as plain data: under the names of its fields, in the API's spelling, and with references as ids.

export type RowValues = { readonly id: string; readonly [field: string]: unknown };
export type ColumnField = Field & { readonly column: string };

export function columnFieldsOf(tables: Tables, table: TableName): ColumnField[] {
  return descriptionIn(tables, table).fields.filter((field): field is ColumnField => field.column !== undefined);
}

/** Always a copy, so that whoever gets it cannot change the row. */
function valueIn(row: AnyRow, { column, relation, kind }: ColumnField): unknown {
  const value = row[column] ?? null;
  if (value === null) return null;
  if (relation) return formatId(relation.to, value as string);
  if (kind === FILE) {
    // Its key and its hash are in no answer of the API.
    const { name, type, size } = value as FileValue;
    return { name, type, size };
  }
  return typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value;
}

/** All of them, whoever may read them. */
export function wholeValues(tables: Tables, table: TableName, row: AnyRow): RowValues {
  const values = columnFieldsOf(tables, table).map((field) => [field.name, valueIn(row, field)]);
  return { ...Object.fromEntries(values), id: formatId(table, row.id) };
}

async function isReadable(access: Access, table: TableName, row: AnyRow, field: ColumnField): Promise<boolean> {
  const { read = 'inherited', column, relation, isProfile } = field;
  if (read === false || (read === 'authenticated' && access.caller.id === null)) return false;
  if (isGuard(read) && !(await access.passes(read, table, row))) return false;
  if (!relation || isProfile || row[column] === null) return true;
  return (await findVisible(access, relation.to, row[column] as string)) !== null;
}

/** The fields of the table's type. One that the caller may not read, or that names a hidden row, is null. */
export async function readableValues(access: Access, table: TableName, row: AnyRow): Promise<RowValues> {
  const fields = columnFieldsOf(access.facts.tables, table).filter(({ read, output }) => read !== false && output);
  const readable = await Promise.all(fields.map((field) => isReadable(access, table, row, field)));
  const values = fields.map((field, index) => {
    if (readable[index] && field.kind?.lazy) holdJson(access.circumstances.budget, row, field.column);
    return [field.name, readable[index] ? valueIn(row, field) : null];
  });
  return { ...Object.fromEntries(values), id: formatId(table, row.id) };
}
