import { v7 } from 'uuid';
import type { Db, ModelName, Row } from './models.ts';
import { identifier } from './quote.ts';

// Rows travel as one JSON parameter, which the table's own row type converts. Prisma's `createMany` compiles a statement
// with a parameter for each value, which for thousands of rows costs more than running it.

/** For a FROM clause. `table` is quoted. */
export function givenRows(table: string, parameter = '$1'): string {
  return `json_populate_recordset(NULL::${table}, ${parameter}::text::json) given`;
}

/** The columns in `stamped` get the transaction's time. */
export function insertSql(
  table: string,
  columns: readonly string[],
  { parameter, stamped = [] }: { readonly parameter?: string; readonly stamped?: readonly string[] } = {},
): string {
  const values = [...columns.map(identifier), ...stamped.map(() => 'now()')];
  return `INSERT INTO ${table} (${[...columns, ...stamped].map(identifier)}) SELECT ${values} FROM ${givenRows(table, parameter)}`;
}

/** `table` is quoted. All rows have the columns of the first. */
export async function insertGiven(db: Db, table: string, rows: readonly object[]): Promise<void> {
  if (rows[0]) await db.$executeRawUnsafe(insertSql(table, Object.keys(rows[0])), JSON.stringify(rows));
}

/** For one of Prisma's models. A row with no key gets a new one. */
export function insertAll<M extends ModelName>(db: Db, model: M, rows: readonly Partial<Row<M>>[]): Promise<void> {
  const keyed = rows.map((row) => ({ id: v7(), ...row }));
  return insertGiven(db, identifier(model), keyed);
}
