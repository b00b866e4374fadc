import type { Access } from '../../access/decisions/access.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { andThen, type MaybePromise } from '../../support/maybe-promise.ts';

// `Access` keeps the admitted rows, so that nothing admitted before a mutation counts after it.

/** For rows that the visibility filter of `access` has just let through, and for no others. */
export function admit<T extends object>(access: Access, table: TableName, rows: T[]): T[] {
  for (const row of rows) access.admitted.set(row, table);
  return rows;
}

/** The row, or null if the caller does not see it. */
export function ifVisible<M extends TableName>(
  access: Access,
  table: M,
  row: Row<M> | AnyRow | null,
): MaybePromise<Row<M> | null> {
  return row && andThen(access.sees(table, row), (seen) => (seen ? (admit(access, table, [row])[0] as Row<M>) : null));
}

/** Null for a hidden row and for a missing one alike. */
export async function findVisible<M extends TableName>(access: Access, table: M, key: string): Promise<Row<M> | null> {
  return ifVisible(access, table, await access.facts.row(table, key));
}
