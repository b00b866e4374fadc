import { STRANGER, toCaller } from '../../access/callers/caller.ts';
import { toSql } from '../../access/conditions/sql.ts';
import { Access } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { batched } from '../../graphql/request/per-request.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Relation } from '../../store/rows.ts';
import { selectRows } from '../../store/select.ts';
import type { AnyWhere, Where } from '../../store/where.ts';
import { groupBy } from '../../support/cached.ts';
import { type InspectedTarget, organizationOf } from './inspector.ts';

const OVERSEER = toCaller({ ...STRANGER.record, level: 'SUPERADMIN' });

/** For a relation from User to the rows that name them in a guarded field: those on which the reader may read it. */
function readableBy(reader: Reader, { to, key }: Relation): AnyWhere | undefined {
  const { tables, personFields } = reader.facts.catalogue;
  for (const field of personFields) {
    const relation = tables.relation(field.table, field.name);
    // A stored list is a table of its own.
    if (relation.many && relation.to === to) return { row: { is: toSql(reader.reading(field)) } };
    if (relation.from === to && relation.key === key) return toSql(reader.reading(field));
  }
  return undefined;
}

/**
 * The users whom a row of the organization names. Every relation from User to a table of an organization counts, so a
 * new table needs nothing here. A row that not even a SUPERADMIN sees, such as a direct message, does not count, and
 * nor does one of the catalogue's `personFields` that the reader may not read.
 */
export function knownToOrganization(
  access: Access,
  organizationId: string,
  reader = new Reader(access.facts, access),
): Where<'User'> {
  const { facts, circumstances } = access;
  const overseer = new Access(facts, circumstances, OVERSEER);
  const guarded = facts.catalogue.guardedTables;
  const namedByRow = [...facts.tables.of('User').relations.values()].flatMap((relation) => {
    const { name, to, many } = relation;
    const column = to === 'Organization' ? 'id' : 'organizationId';
    // A queued hook names who wrote a row, which the row itself may keep from the reader.
    const isHookCall = to === 'HookCall' && facts.tables.isPrisma(to);
    if (isHookCall || !facts.tables.of(to).columns.has(column)) return [];
    const isPrivate = guarded.includes(to) && typeof facts.catalogue.visibilityOf(to) !== 'string';
    const open = readableBy(reader, relation) ?? (isPrivate ? overseer.visible(to) : {});
    return [{ [name]: { [many ? 'some' : 'is']: { AND: [{ [column]: organizationId }, open] } } }];
  });
  return { OR: namedByRow };
}

/** Those of the target's organization, or the user who is the target. */
export function knownToTarget(access: Access, { target, row }: InspectedTarget, reader: Reader): Where<'User'> {
  const organizationId = organizationOf(target, row);
  if (organizationId !== null) return knownToOrganization(access, organizationId, reader);
  return { id: keyIn(target === 'User' ? [row.id] : []) };
}

/** Which of these users match. */
export async function among({ facts }: Access, userIds: readonly string[], where: Where<'User'>): Promise<Set<string>> {
  if (userIds.length === 0) return new Set();
  const users = await selectRows(facts, 'User', { where: { AND: [{ id: keyIn(userIds) }, where] } });
  return new Set(users.map((user) => user.id));
}

const knownPairs = batched<boolean>(async (access, keys) => {
  const pairs = keys.map((key) => key.split('\n') as [string, string]);
  const known = new Map<string, Set<string>>();
  for (const [organizationId, group] of groupBy(pairs, ([key]) => key)) {
    const userIds = group.map(([, userId]) => userId);
    known.set(organizationId, await among(access, userIds, knownToOrganization(access, organizationId)));
  }
  return pairs.map(([organizationId, userId]) => known.get(organizationId)?.has(userId) ?? false);
});

/** Whether the caller, who may inspect the organization, may learn that this user exists and what they are called. */
export async function isKnownTo(access: Access, userId: string, organizationId: string | null): Promise<boolean> {
  const user = await access.facts.row('User', userId);
  if (user !== null && (await access.sees('User', user))) return true;
  return organizationId !== null && knownPairs(access, `${organizationId}\n${userId}`);
}
