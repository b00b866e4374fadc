import type { AnyRow, Transaction } from '../store/rows.ts';
import { BY_KEY, selectRows } from '../store/select.ts';
import type { Store } from '../store/store.ts';
import type { Database } from '../store/tables.ts';
import { groupBy } from '../support/cached.ts';
import { BATCH_ROWS, loadRows } from './batches.ts';
import type { DataFormat } from './collection.ts';
import {
  type Collection,
  type FileRow,
  type Link,
  linksOf,
  type Nesting,
  nestingsOf,
  type Surroundings,
} from './collection.ts';
import { NO_TIMEOUT } from './import.ts';

async function childrenOf(
  database: Database,
  nesting: Nesting,
  parents: readonly AnyRow[],
): Promise<Map<unknown, FileRow[]>> {
  const { relation, where, position, collection } = nesting;
  const ids = parents.map(({ id }) => id);
  const rows = (await loadRows(database, relation.to, relation.key, ids)).filter((row) =>
    Object.entries(where).every(([column, value]) => row[column] === value),
  );
  if (position) rows.sort((a, b) => (a[position] as number) - (b[position] as number));
  const written = await writeRows(database, collection, rows);
  if (collection.identity.length > 0 && !collection.identity.includes('id')) for (const row of written) delete row.id;
  let index = 0;
  return groupBy(written, () => rows[index++]?.[relation.key]);
}

async function namesOf(
  database: Database,
  { relation, named }: Link,
  rows: readonly AnyRow[],
): Promise<Map<string, unknown>> {
  if (!named) return new Map();
  const keys = new Set(rows.flatMap((row) => (row[relation.key] as string | null) ?? []));
  return new Map((await loadRows(database, relation.to, 'id', [...keys])).map((other) => [other.id, other[named.by]]));
}

async function writeRows(database: Database, collection: Collection, rows: readonly AnyRow[]): Promise<FileRow[]> {
  const children = new Map<Nesting, Map<unknown, FileRow[]>>();
  for (const nesting of nestingsOf(collection)) children.set(nesting, await childrenOf(database, nesting, rows));
  const names = new Map<Link, Map<string, unknown>>();
  for (const { link } of linksOf(collection)) names.set(link, await namesOf(database, link, rows));
  const surroundings: Surroundings = {
    children: (nesting, parentId) => children.get(nesting)?.get(parentId) ?? [],
    nameOf: (link, key) => names.get(link)?.get(key),
  };

  const { fields, oneOf } = collection;
  return rows.map((row) => {
    // The outer owners follow from the innermost.
    const owner = oneOf.findLast((name) => row[fields.get(name)?.columns[0] as string] !== null);
    const written: FileRow = {};
    for (const [name, field] of fields) {
      const value = oneOf.includes(name) && name !== owner ? undefined : field.write(row, surroundings);
      if (value !== undefined) written[name] = value;
    }
    return written;
  });
}

/** Hands over every row, a page at a time and in the order of `collections`, from one snapshot. */
export async function exportPages(
  store: Pick<Store, 'db'>,
  { catalogue: { tables }, collections }: DataFormat,
  onPage: (name: string, rows: FileRow[]) => void | Promise<void>,
  onStart?: (db: Transaction) => Promise<void>,
): Promise<void> {
  await store.db.$transaction(
    async (db) => {
      await onStart?.(db);
      const database = { db, tables };
      for (const [name, collection] of Object.entries(collections)) {
        let page: AnyRow[] = [];
        do {
          const where = page.length > 0 ? { id: { gt: page.at(-1)?.id } } : {};
          page = await selectRows(database, collection.table, { where, order: BY_KEY, take: BATCH_ROWS });
          if (page.length > 0) await onPage(name, await writeRows(database, collection, page));
        } while (page.length === BATCH_ROWS);
      }
    },
    { ...NO_TIMEOUT, isolationLevel: 'RepeatableRead' },
  );
}
