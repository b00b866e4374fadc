import { isDeepStrictEqual } from 'node:util';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import type { ChangedRow, Journal } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { isStandIn } from '../../support/stand-ins.ts';
import { descriptionIn } from '../../tables/table.ts';
import { columnFieldsOf } from '../../tables/values.ts';
import type { RowChange } from '../host/code.ts';

/** All that one mutation did to one row. Both versions are null if only a deletion elsewhere shortened a stored list. */
export interface NetChange extends ChangedRow, Pick<RowChange, 'kind' | 'changed'> {
  readonly key: string;
  readonly organizationId: string | null;
}

interface StoredList {
  readonly owner: TableName;
  readonly field: string;
  /** The column with the owner's key. */
  readonly near: string;
}

const STAMPS: readonly string[] = ['createdAt', 'updatedAt'];

/** The stored lists of these types, by the table that has a row for each item. */
export function storedListsOf(tables: Tables, types: readonly TableName[]): Map<TableName, StoredList> {
  const lists = new Map<TableName, StoredList>();
  for (const owner of types) {
    for (const { name, items, acceptRows } of descriptionIn(tables, owner).fields) {
      const through = acceptRows && items?.relation(tables).through;
      if (through) lists.set(through.table, { owner, field: name, near: through.near });
    }
  }
  return lists;
}

export function deletes(changed: readonly ChangedRow[], table: TableName, key?: string): boolean {
  return changed.some((row) => row.table === table && !row.after && (key === undefined || row.before?.id === key));
}

const isNewStandIn = ({ table, before, after }: ChangedRow): boolean =>
  table === 'User' && !before && isStandIn(after as AnyRow);

export function isErasure({ changed }: Journal): boolean {
  return changed.some(isNewStandIn);
}

interface Gathered {
  readonly table: TableName;
  readonly key: string;
  readonly organizationId: string | null;
  readonly lists: Set<string>;
  first?: ChangedRow;
  last?: ChangedRow;
}

function netOf(tables: Tables, { table, key, organizationId, lists, first, last }: Gathered): NetChange[] {
  const [before, after] = [first?.before ?? null, last?.after ?? null];
  if (first && !before && !after) return [];
  const kind = !first || (before && after) ? 'UPDATED' : after ? 'CREATED' : 'DELETED';
  const differing = columnFieldsOf(tables, table).filter(
    ({ name, column }) =>
      !STAMPS.includes(name) && !isDeepStrictEqual(before?.[column] ?? null, after?.[column] ?? null),
  );
  return [
    { table, key, organizationId, before, after, kind, changed: [...differing.map(({ name }) => name), ...lists] },
  ];
}

/** One change for each row of these types, in the order of their first writes. Deleting an organization gives none. */
export function netChanges({ tables, changed }: Journal, types: readonly TableName[]): NetChange[] {
  if (deletes(changed, 'Organization')) return [];
  const lists = storedListsOf(tables, types);
  const gathered = new Map<string, Gathered>();
  for (const write of changed) {
    const list = lists.get(write.table);
    if ((!list && !types.includes(write.table)) || isNewStandIn(write)) continue;
    const row = (write.after ?? write.before) as AnyRow;
    const [table, key] = list ? [list.owner, row[list.near] as string] : [write.table, row.id];
    const organizationId = organizationIdOf(write.table, row);
    const entry = cached(
      gathered,
      `${table}:${key}`,
      (): Gathered => ({ table, key, organizationId, lists: new Set() }),
    );
    if (list) entry.lists.add(list.field);
    else Object.assign(entry, { first: entry.first ?? write, last: write });
  }
  return [...gathered.values()].flatMap((entry) => netOf(tables, entry));
}
