import { identifier } from '../store/quote.ts';
import type { TableName } from '../store/rows.ts';
import type { Tables } from '../store/tables.ts';
import { cached } from '../support/cached.ts';
import { FILE } from '../values/kinds.ts';

type FileColumns = ReadonlyMap<TableName, readonly string[]>;

const found = new WeakMap<Tables, FileColumns>();

/** The columns of `File` fields, for each table that has any. */
export function fileColumnsOf(tables: Tables): FileColumns {
  const columnsOf = (table: TableName): string[] =>
    [...tables.of(table).columns].flatMap(([name, { kind }]) => (kind.prisma === FILE.prisma ? name : []));
  const all = (): [TableName, string[]][] => tables.names.map((table) => [table, columnsOf(table)]);
  return cached(found, tables, () => new Map(all().filter(([, columns]) => columns.length > 0)));
}

/** A query for the `id` of every file that a row has. */
export function heldFilesSql(tables: Tables): string {
  const selects = [...fileColumnsOf(tables)].flatMap(([table, columns]) =>
    columns
      .map(identifier)
      .map((name) => `SELECT ${name}->>'id' FROM ${tables.sqlName(table)} WHERE ${name} IS NOT NULL`),
  );
  return ['SELECT NULL::text COLLATE "C" AS id WHERE FALSE', ...selects].join(' UNION ALL ');
}
