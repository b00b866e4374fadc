import type { Access } from '../access/access.ts';
import type { AnyRow, ModelName, Row } from '../store/models.ts';
import { cached } from '../support/cached.ts';
import { andThen, type MaybePromise } from '../support/maybe-promise.ts';

// Kept by `Access`, so that nothing admitted before a mutation counts after it.
const admitted = new WeakMap<Access, WeakSet<object>>();

/** For rows that the visibility filter of `access` has just let through, and for no others. */
export function admit<T extends object>(access: Access, rows: T[]): T[] {
  const known = cached(admitted, access, () => new WeakSet());
  for (const row of rows) known.add(row);
  return rows;
}

export function isAdmitted(access: Access, row: object): boolean {
  return admitted.get(access)?.has(row) ?? false;
}

/** The row, or null if the caller does not see it. */
export function ifVisible<M extends ModelName>(
  access: Access,
  model: M,
  row: Row<M> | AnyRow | null,
): MaybePromise<Row<M> | null> {
  return row && andThen(access.sees(model, row), (seen) => (seen ? (admit(access, [row])[0] as Row<M>) : null));
}

/** Null for a hidden row and for a missing one alike. */
export async function findVisible<M extends ModelName>(access: Access, model: M, key: string): Promise<Row<M> | null> {
  return ifVisible(access, model, await access.facts.row(model, key));
}
