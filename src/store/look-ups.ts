import DataLoader from 'dataloader';
import { cached } from '../support/cached.ts';
import { readsOf } from './reads.ts';
import type { AnyRow, Db, Row, TableName } from './rows.ts';
import { selectByKeys } from './select.ts';
import type { Database, Tables } from './tables.ts';

const TOGETHER = {
  cache: false,
  // So many rows fit in memory whatever they hold, so no request's budget need count them.
  maxBatchSize: 50,
  // After every request that has arrived has been read.
  batchScheduleFn: (send: () => void): void => void setImmediate(send),
};

type Loaders = Map<string, DataLoader<string, AnyRow | null>>;

const loaders = new WeakMap<Tables, WeakMap<Db, Loaders>>();

/**
 * One row, in a statement that it shares with the look-ups of other requests at the same moment. Nothing is kept, and
 * no look-up joins a statement that has been sent.
 */
export function lookUp<M extends TableName>(
  { db, tables }: Database,
  table: M,
  key: string,
  column: 'id' | 'hash' = 'id',
): Promise<Row<M> | null> {
  const reads = readsOf(db);
  if (reads) {
    reads.add(table, [[column, key]]);
    return lookUp({ db: reads.unrecorded, tables }, table, key, column).then((row) => {
      reads.sawRows(table, [row as AnyRow | null]);
      return row;
    });
  }
  const ofDatabase = cached(
    cached(loaders, tables, () => new WeakMap()),
    db,
    () => new Map(),
  );
  const load = (keys: readonly string[]): Promise<(AnyRow | null)[]> =>
    selectByKeys({ db, tables }, table, keys, [], column);
  const loader = cached(ofDatabase, `${table}.${column}`, () => new DataLoader(load, TOGETHER));
  return loader.load(key) as Promise<Row<M> | null>;
}
