import { cached } from '../support/cached.ts';
import type { TableName } from './rows.ts';
import { type At, joined, SqlWriter, unionAll } from './sql-writer.ts';
import type { Tables, Writable } from './tables.ts';

/** For the rest of the transaction. A wait for a lock still has its limit. */
export const LIFT_TIMEOUT = 'SET LOCAL statement_timeout = 0';

const MANY_ROWS = 1000;

/** Tests that a row refers to the one with the key `$1`. A row of an own type may do so through its parents. */
function refersTo(writer: SqlWriter, at: At, table: TableName): string[] {
  const { sqlName, relations } = writer.tables.of(at.table);
  return [...relations.values()].flatMap((relation) => {
    if (relation.many) return [];
    if (relation.to === table)
      return at.depth > 0 && relation.nullable ? [] : `${writer.column(at, relation.key)} = $1::text`;
    if (sqlName === undefined || relation.nullable) return [];
    const further = refersTo(writer, { table: relation.to, depth: at.depth + 1, optional: false }, table);
    return further.length > 0 ? writer.exists(at, relation, () => joined(further, 'OR')) : [];
  });
}

const referringSelects = new WeakMap<Tables, Map<TableName, readonly string[]>>();

function selectsOfReferring(tables: Tables, table: TableName): readonly string[] {
  const known = cached(referringSelects, tables, () => new Map<TableName, readonly string[]>());
  return cached(known, table, () => {
    const writer = new SqlWriter(tables);
    return tables.names.flatMap((name) =>
      refersTo(writer, { table: name, depth: 0, optional: false }, table).map(
        (test) => `SELECT true FROM ${writer.table(name, 0)} WHERE ${test}`,
      ),
    );
  });
}

export function isReferredTo(tables: Tables, table: TableName): boolean {
  return selectsOfReferring(tables, table).length > 0;
}

/** For a row of a table that is referred to. All that belongs to it goes in one statement, which needs good plans. */
export async function planLargeDelete({ db, tables }: Writable, table: TableName, key: string): Promise<void> {
  const selects = [...selectsOfReferring(tables, table)];
  const beyond = await db.$queryRawUnsafe<unknown[]>(`${unionAll(selects)} OFFSET ${MANY_ROWS} LIMIT 1`, key);
  if (beyond.length === 0) return;
  // For each row that goes, PostgreSQL looks for those that refer to it. With old statistics, or with one plan for all
  // keys, it may read all of the organization's rows each time.
  await db.$executeRawUnsafe(`ANALYZE ${tables.names.map((name) => tables.sqlName(name))}`);
  await db.$executeRawUnsafe('SET LOCAL plan_cache_mode = force_custom_plan');
}
