import { cached, groupBy } from '../support/cached.ts';
import { organizationColumn } from './change-tags.ts';
import { selectJson } from './client.ts';
import type { TableName } from './rows.ts';
import { selectKeys } from './select.ts';
import type { Database, Tables } from './tables.ts';
import { type AnyWhere, SqlTest } from './where.ts';

// What the database does to other rows when one is deleted. Its own foreign keys say so, and cannot be out of date.

interface ForeignKey {
  readonly from: TableName;
  readonly to: TableName;
  readonly columns: readonly string[];
  readonly referenced: readonly string[];
  /** The columns that it empties. Null if it deletes the row. */
  readonly clears: readonly string[] | null;
}

/** The keys of the rows that go with a deletion, and of those that stay with a reference emptied. */
export interface Cascade {
  readonly deleted: ReadonlyMap<TableName, ReadonlySet<string>>;
  readonly cleared: ReadonlyMap<TableName, ReadonlyMap<string, readonly string[]>>;
}

const names = (table: string, numbers: string): string => `ARRAY(
  SELECT attname FROM unnest(${numbers}) WITH ORDINALITY n(attnum, place)
  JOIN pg_attribute a ON attrelid = ${table} AND a.attnum = n.attnum ORDER BY place)`;

const FOREIGN_KEYS = `
  SELECT json_build_object('from', child.relname, 'to', parent.relname,
    'columns', ${names('conrelid', 'conkey')}, 'referenced', ${names('confrelid', 'confkey')},
    'clears', CASE confdeltype WHEN 'n' THEN ${names('conrelid', 'coalesce(confdelsetcols, conkey)')} END)::text AS json
  FROM pg_constraint JOIN pg_class child ON child.oid = conrelid JOIN pg_class parent ON parent.oid = confrelid
  WHERE confdeltype IN ('c', 'n') AND connamespace = (SELECT relnamespace FROM pg_class WHERE oid = '"User"'::regclass)
  ORDER BY conname`;

type ByTarget = ReadonlyMap<TableName, readonly ForeignKey[]>;

const foreignKeys = new WeakMap<Tables, ByTarget>();

async function foreignKeysOf({ db, tables }: Database): Promise<ByTarget> {
  const known = foreignKeys.get(tables);
  if (known) return known;
  const tableNames = new Map<string, TableName>(tables.names.map((name) => [tables.of(name).sqlName ?? name, name]));
  const keys = ((await selectJson(db, FOREIGN_KEYS, [])) as ForeignKey[]).flatMap((key) => {
    const [from, to] = [tableNames.get(key.from), tableNames.get(key.to)];
    return from && to ? [{ ...key, from, to }] : [];
  });
  return cached(foreignKeys, tables, () => groupBy(keys, ({ to }) => to));
}

/**
 * The tables that a deletion in `table` can reach, without asking for rows. A table has true if that stays within the
 * organization of the deleted row.
 */
export async function tablesReached(database: Database, table: TableName): Promise<Map<TableName, boolean>> {
  const byTarget = await foreignKeysOf(database);
  const reached = new Map<TableName, boolean>();
  const visited = new Set<string>();
  const visit = (parent: TableName, confined: boolean): void => {
    if (visited.has(`${parent} ${confined}`)) return;
    visited.add(`${parent} ${confined}`);
    const stays = confined && organizationColumn(database.tables, parent) !== undefined;
    for (const { from, clears } of byTarget.get(parent) ?? []) {
      reached.set(from, stays && reached.get(from) !== false);
      if (!clears) visit(from, stays);
    }
  };
  visit(table, true);
  return reached;
}

function referringTo({ to, columns, referenced }: ForeignKey, keys: readonly string[]): AnyWhere {
  return new SqlTest((sql, at) => {
    const parent = { table: to, depth: at.depth + 1, optional: false };
    return `(${columns.map((name) => sql.column(at, name))}) IN (
      SELECT ${referenced.map((name) => sql.column(parent, name))} FROM ${sql.table(to, parent.depth)}
      WHERE ${sql.oneOf(parent, 'id', keys)})`;
  });
}

/**
 * What deleting these rows would do to the `wanted` tables. Ask before the deletion. It takes a statement for each
 * foreign key on the way to such a table, and none if there is no way.
 */
export async function cascadeOf(
  database: Database,
  table: TableName,
  where: AnyWhere,
  wanted: ReadonlySet<TableName>,
): Promise<Cascade> {
  const deleted = new Map<TableName, Set<string>>();
  const cleared = new Map<TableName, Map<string, string[]>>();
  if (wanted.size === 0) return { deleted, cleared };
  const byTarget = await foreignKeysOf(database);
  const followed = (to: TableName, passed: readonly TableName[] = []): ForeignKey[] =>
    (byTarget.get(to) ?? []).filter(
      ({ from, clears }) =>
        wanted.has(from) || (!clears && !passed.includes(from) && followed(from, [...passed, from]).length > 0),
    );
  if (followed(table).length === 0) return { deleted, cleared };

  const named = await selectKeys(database, table, where);
  const gone = (one: TableName): Set<string> => cached(deleted, one, () => new Set(one === table ? named : []));
  const clearedIn = (one: TableName): Map<string, string[]> => cached(cleared, one, () => new Map());
  const waiting: [TableName, string[]][] = [[table, named]];
  for (const [one, keys] of waiting) {
    for (const key of keys.length > 0 ? followed(one) : []) {
      const { from, clears } = key;
      const found = (await selectKeys(database, from, referringTo(key, keys))).filter((id) => !gone(from).has(id));
      for (const id of found) {
        if (clears) cached(clearedIn(from), id, () => []).push(...clears);
        else gone(from).add(id);
      }
      if (!clears) waiting.push([from, found]);
    }
  }

  for (const [one, rows] of cleared) for (const id of gone(one)) rows.delete(id);
  for (const id of named) gone(table).delete(id);
  for (const [one, keys] of deleted) if (keys.size === 0 || !wanted.has(one)) deleted.delete(one);
  return { deleted, cleared };
}
