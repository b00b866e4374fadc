import { STRANGER, toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { Reader } from '../../access/explanations/reader.ts';
import type { Question } from '../../access/explanations/verdict.ts';
import type { MemberStatus } from '../../generated/prisma/enums.ts';
import type { SqlWriter } from '../../store/sql-writer.ts';
import { SqlTest, type Where } from '../../store/where.ts';
import { organizationOf } from './inspector.ts';
import { knownToTarget } from './known-people.ts';
import { mentionsIn, selectMentioned } from './named-people.ts';
import { HAS_PLATFORM_RIGHTS } from './people-batches.ts';

// Most of an organization's people have a membership status and nothing more that a rule asks about. One stand-in
// decides for all of a status, and only the others are judged one by one.

/** The users among whom the holders of a permission are. */
export interface Candidates {
  /** Every holder is one of these. */
  readonly all: Where<'User'>;
  /** Those of them who hold it for certain, if there are any. */
  readonly certain: Where<'User'> | null;
  /** The candidates who must be judged one by one. */
  readonly toJudge: Where<'User'>;
}

/** Null stands for no membership, and CANCELLED is the same. */
const STANDINGS: readonly (MemberStatus | null)[] = ['ACTIVE', 'PAUSED', 'BANNED', null];

function standIn(status: MemberStatus | null, organizationId: string, staffOnly: boolean): CallerRecord {
  if (status === null) return STRANGER.record;
  const memberships = [{ organizationId, status, superuser: false, developer: false }];
  const activeIn = status === 'ACTIVE' ? [organizationId] : [];
  return { ...STRANGER.record, memberships, activeIn, staffOnly: staffOnly ? [organizationId] : [] };
}

function keyAmong(selects: (writer: SqlWriter) => string[]): SqlTest {
  // A null among the keys would make the test unknown, and its negation too.
  return new SqlTest(
    (writer, at) =>
      `${writer.column(at, 'id')} IN (SELECT key FROM (${selects(writer).join(' UNION ALL ')}) keys (key) WHERE key IS NOT NULL)`,
  );
}

/** Makes everybody known to the target's organization a candidate, to be judged one by one. */
export function everyCandidate(access: Access, reader: Reader, question: Question): Candidates {
  const known = knownToTarget(access, question, reader);
  const all = { AND: [{ active: true }, reader.readsPlatformRights ? { OR: [known, HAS_PLATFORM_RIGHTS] } : known] };
  return { all, certain: null, toJudge: all };
}

export async function findCandidates(access: Access, reader: Reader, question: Question): Promise<Candidates> {
  const { facts, circumstances, catalogue } = access;
  const { permission, target, row } = question;
  const organizationId = organizationOf(target, row);
  if (target === null || organizationId === null) return everyCandidate(access, reader, question);

  const staffOnly = (await facts.row('Organization', organizationId))?.visibility === 'STAFF_ONLY';
  const standIns = STANDINGS.map((status) =>
    reader.decisionsOf(toCaller(standIn(status, organizationId, staffOnly)), circumstances),
  );
  const mentions = mentionsIn(
    facts.tables,
    target,
    standIns.map((one) => one.condition(permission, target)),
  );
  if (mentions === null) return everyCandidate(access, reader, question);
  const answers = await Promise.all(standIns.map((one) => one.passes(permission, target, row)));
  const holding = STANDINGS.filter((_, index) => answers[index]);

  const inWorld = catalogue.liesIn(target, 'World');
  const special = keyAmong((writer) => {
    const key = writer.parameter(organizationId);
    return [
      `SELECT "ownerId" FROM "Organization" WHERE id = ${key}`,
      `SELECT "userId" FROM "Staff" WHERE "organizationId" = ${key}`,
      `SELECT "userId" FROM "Seat" WHERE "organizationId" = ${key}`,
      `SELECT "userId" FROM "Grant" WHERE "organizationId" = ${key}${inWorld ? '' : ' AND "worldId" IS NULL'}`,
      `SELECT "userId" FROM "Member" WHERE "organizationId" = ${key} AND (superuser OR developer)`,
      ...mentions.map((mention) => selectMentioned(writer, mention, { key: row.id, organizationId })),
      ...(reader.readsPlatformRights ? [`SELECT id FROM "User" WHERE level <> 'USER' OR permissions <> '{}'`] : []),
      // Whoever asks may know their own level and direct permissions.
      `SELECT ${writer.parameter(access.caller.record.id)}::text`,
    ];
  });
  if (holding.length === 0) {
    const all = { AND: [{ active: true }, special] };
    return { all, certain: null, toJudge: all };
  }

  const withStatus = (statuses: readonly MemberStatus[]): Where<'User'> => ({
    memberships: { some: { organizationId, status: { in: [...statuses] } } },
  });
  const byStanding: Where<'User'> = holding.includes(null)
    ? { NOT: withStatus(STANDINGS.filter((one) => one !== null).filter((one) => !holding.includes(one))) }
    : withStatus(holding as MemberStatus[]);
  const mayBeShutOut = keyAmong((writer) => {
    const key = writer.parameter(organizationId);
    return [
      `SELECT "userId" FROM "BlacklistEntry" WHERE "organizationId" = ${key}`,
      `SELECT u.id FROM "BlacklistEntry" b JOIN "User" u USING ("emailKey") WHERE b."organizationId" = ${key}`,
      `SELECT "userId" FROM "WorldUser" WHERE "organizationId" = ${key} AND status <> 'NORMAL'`,
      ...(circumstances.banScope === 'platform' ? [`SELECT "userId" FROM "Member" WHERE status = 'BANNED'`] : []),
    ];
  });
  const plain: Where<'User'> = { AND: [byStanding, { worldId: null }, { NOT: [special, mayBeShutOut] }] };
  // If strangers hold it too, being listed reveals only that a person is known here, which a guarded field must not give away.
  const listed = holding.includes(null) ? everyCandidate(access, reader, question).all : { active: true };
  const all = { AND: [listed, { OR: [special, byStanding] }] };
  return { all, certain: { AND: [listed, plain] }, toJudge: { AND: [all, { NOT: plain }] } };
}
