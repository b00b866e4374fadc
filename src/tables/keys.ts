import type { Change } from '../graphql/writes/change.ts';
import { say } from '../messages/say.ts';
import { selectJson } from '../store/client.ts';
import type { TableName } from '../store/rows.ts';
import { badInput, conflict } from '../support/errors.ts';
import { formatId } from '../support/ids.ts';

// The key that a client chooses for a new row.

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function describeKey(table: TableName): string {
  return `A UUID that the client makes. The row's id is then \`${table}:\` and this key, in lower case. One that is taken is a CONFLICT.`;
}

/** A key that the audit log names stays taken, or the entries about a deleted row would pass to a new one. */
export async function acceptKey(
  { db, tables }: Change,
  table: TableName,
  given: string,
  path: string,
): Promise<string> {
  if (!UUID.test(given)) throw badInput(path, say('expectedUuid'));
  const key = given.toLowerCase();
  // Counts use the indexes, where EXISTS could be planned as a scan that hopes for an early match.
  const sql = `SELECT to_json(EXISTS (SELECT FROM ${tables.sqlName(table)} WHERE id = $1::text)
    OR (SELECT count(*) FROM "AuditEntry" WHERE target = $2::text) > 0
    OR (SELECT count(*) FROM "AuditEntry" WHERE doorlist_ids_in(before, after) @> to_jsonb($2::text)) > 0)::text AS json`;
  const [isTaken] = await selectJson(db, sql, [key, formatId(table, key)]);
  if (isTaken) throw conflict(say('keyTaken'), { field: path });
  return key;
}
