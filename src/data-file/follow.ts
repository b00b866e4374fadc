import type { TableName, Transaction } from '../store/rows.ts';
import { type Collection, linksOf, nestingsOf, withNested } from './collection.ts';
import type { KnownRows } from './known-rows.ts';

interface Derivation {
  readonly child: TableName;
  readonly parent: TableName;
  readonly key: string;
  readonly columns: readonly string[];
}

function derivationsOf(collection: Collection): Derivation[] {
  return withNested(collection).flatMap((part) => [
    ...linksOf(part).map(({ link: { relation, inherit } }) => ({
      child: relation.from,
      parent: relation.to,
      key: relation.key,
      columns: inherit,
    })),
    ...nestingsOf(part).map(({ relation, inherit }) => ({
      child: relation.to,
      parent: relation.from,
      key: relation.key,
      columns: inherit,
    })),
  ]);
}

/** Copies derived columns down from the rows that an import moved. `collections` are in dependency order. */
export async function followMoves(
  db: Transaction,
  collections: readonly Collection[],
  known: KnownRows,
): Promise<void> {
  const touched = new Set<TableName>();
  for (const { child, parent, key, columns } of collections.flatMap(derivationsOf)) {
    if (columns.length === 0) continue;
    const moved = known.drafts
      .get(parent)
      ?.some(({ stored, values }) => columns.some((c) => stored && values[c] !== undefined && values[c] !== stored[c]));
    if (!moved && !touched.has(parent)) continue;
    const copies = columns.map((column) => `"${column}" = parent."${column}"`);
    const differs = columns.map((column) => `child."${column}" IS DISTINCT FROM parent."${column}"`).join(' OR ');
    const count = await db.$executeRawUnsafe(
      `UPDATE ${known.tables.sqlName(child)} child SET ${copies} FROM ${known.tables.sqlName(parent)} parent
       WHERE parent.id = child."${key}" AND (${differs})`,
    );
    if (count > 0) touched.add(child);
  }
}
