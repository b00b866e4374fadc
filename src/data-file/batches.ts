import { keyIn } from '../store/key-list.ts';
import type { AnyRow, TableName } from '../store/rows.ts';
import { BY_KEY, selectRows } from '../store/select.ts';
import { SqlWriter } from '../store/sql-writer.ts';
import type { Database } from '../store/tables.ts';
import { givenRows } from '../store/write-sql.ts';
import type { Columns } from './collection.ts';

// Statements on thousands of rows at once. The rows travel as one JSON parameter, so that neither the
// parameter limit nor Prisma's work for each row applies. Names come from the tables' description, never from a file.

export const BATCH_ROWS = 5000;

export function* inBatches<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += BATCH_ROWS) yield items.slice(start, start + BATCH_ROWS);
}

export async function loadRows(
  database: Database,
  table: TableName,
  column: string,
  keys: readonly string[],
): Promise<AnyRow[]> {
  const pages: AnyRow[][] = [];
  for (const batch of inBatches(keys)) {
    pages.push(await selectRows(database, table, { where: { [column]: keyIn(batch) }, order: BY_KEY }));
  }
  return pages.flat();
}

/** The stored rows that equal one of `rows` in all of `columns`, nulls included. */
export async function loadMatches(
  { db, tables }: Database,
  table: TableName,
  columns: string[],
  rows: Columns[],
): Promise<AnyRow[]> {
  const tests = columns.map((column) =>
    // Unlike IS NOT DISTINCT FROM, a comparison of arrays can be a hash join.
    tables.of(table).columns.get(column)?.nullable
      ? `ARRAY[stored."${column}"] = ARRAY[given."${column}"]`
      : `stored."${column}" = given."${column}"`,
  );
  const keys = rows.map((row) => Object.fromEntries(columns.map((column) => [column, row[column]])));
  const sql = new SqlWriter(tables);
  const found = await db.$queryRawUnsafe<{ id: string }[]>(
    `SELECT stored.id FROM ${givenRows(sql, table, keys)} JOIN ${tables.sqlName(table)} stored ON ${tests.join(' AND ')}`,
    ...sql.parameters,
  );
  return loadRows(
    { db, tables },
    table,
    'id',
    found.map(({ id }) => id),
  );
}
