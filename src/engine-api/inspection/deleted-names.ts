import type { Access } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { batched } from '../../graphql/request/per-request.ts';
import { DELETED_NAME } from '../../store/audit.ts';
import { keyIn } from '../../store/key-list.ts';
import { containsSql } from '../../store/names.ts';
import type { Row, TableName } from '../../store/rows.ts';
import { selectRows } from '../../store/select.ts';
import { type AnyWhere, SqlTest } from '../../store/where.ts';
import { referenceIn } from './audit-visibility.ts';
import { organizationsWith } from './inspector.ts';

// Nothing says who saw a deleted row. So its name is for those who see every such row there, and for whoever deleted it.

type Entry = Row<'AuditEntry'>;

function keptName(test: (name: string, parameter: (text: string) => string) => string): SqlTest {
  return new SqlTest((writer, at) =>
    test(`(${writer.column(at, 'before')}::jsonb ->> '${DELETED_NAME}')`, (text) => writer.parameter(text)),
  );
}

/** By the JSON of an organization's key and a target. */
const deletionOf = batched<Entry | undefined>(async (access, keys) => {
  const pairs = keys.map((key) => JSON.parse(key) as [string | null, string]);
  const organizations = [...new Set(pairs.map(([organizationId]) => organizationId))];
  const where: AnyWhere = {
    AND: [
      { OR: organizations.map((organizationId) => ({ organizationId })) },
      { target: keyIn(pairs.map(([, target]) => target)) },
      keptName((name) => `${name} IS NOT NULL`),
    ],
  };
  const found = (await selectRows(access.database, 'AuditEntry', { where })) as Entry[];
  return pairs.map(([key, target]) => found.find((one) => one.organizationId === key && one.target === target));
});

/** What an entry's target was called when it was deleted. */
export async function deletedName(access: Access, { organizationId, target }: Entry): Promise<string | null> {
  const named = referenceIn(access.catalogue, target);
  if (!named || (await access.facts.row(named.table, named.key))) return null;
  const deletion = await deletionOf(access, JSON.stringify([organizationId, target]));
  if (!deletion) return null;
  const isOwn = deletion.actorId === access.caller.id && !access.circumstances.toldTo;
  const known = isOwn || new Reader(access.facts, access).passesThroughout(named.table, organizationId ?? '');
  return known ? ((deletion.before as Record<string, string>)[DELETED_NAME] ?? null) : null;
}

/** The deletions of rows whose name contained `text`, where the reader sees every such row. */
export function deletionsNamed(access: Access, text: string): AnyWhere {
  const reader = new Reader(access.facts, access);
  const organizations = organizationsWith(access, reader, 'audit:view');
  const known = (table: TableName): AnyWhere[] => {
    if (!access.facts.tables.of(table).namedBy) return [];
    const keys = organizations.filter((key) => reader.passesThroughout(table, key));
    return keys.length === 0 ? [] : [{ target: { startsWith: `${table}:` }, organizationId: keyIn(keys) }];
  };
  const tables = access.catalogue.guardedTables.flatMap(known);
  if (tables.length === 0) return { id: { in: [] } };
  return { AND: [keptName((name, parameter) => containsSql(name, parameter(text))), { OR: tables }] };
}
