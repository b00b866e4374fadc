import type { Level, MemberStatus, Module, SeatType, WorldUserStatus } from '../../generated/prisma/enums.ts';
import { type ChangeTags, TAGS } from '../../store/change-tags.ts';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral, inOrganizations } from '../../store/key-list.ts';
import { MODEL_VERSION_SQL, type ModelVersion } from '../../store/model-version.ts';
import { type Reads, readsOf } from '../../store/reads.ts';
import type { Db } from '../../store/rows.ts';
import type { ScopeKeys } from '../vocabulary/scopes.ts';
import type { StaffMap } from '../vocabulary/staff-map.ts';

export interface MembershipRecord {
  readonly organizationId: string;
  readonly status: MemberStatus;
  readonly superuser: boolean;
  readonly developer: boolean;
}

/** A row that can have a term of office. Its start and end are in milliseconds since 1970. */
export interface Termed {
  readonly term?: { readonly startsAt: number | null; readonly endsAt: number | null } | null;
}

export interface StaffRecord extends StaffMap, Termed {
  readonly organizationId: string;
}

export interface GrantRecord extends ScopeKeys, Termed {
  readonly role: string;
  readonly scope: string;
  /** The stored role's list. Null for a built-in role. */
  readonly permissions: readonly string[] | null;
}

export interface SeatRecord {
  readonly organizationId: string;
  readonly eventId: string;
  readonly departmentId: string;
  readonly type: SeatType;
  readonly modules: readonly Module[];
}

/** What is stored about a user, before anything is concluded from it. Lists of strings are organization keys. */
export interface CallerRecord {
  readonly id: string;
  readonly name: string;
  readonly level: Level;
  readonly active: boolean;
  readonly language: string | null;
  /** For rules that compare addresses. It must reach no client. */
  readonly emailKey: string | null;
  readonly rateLimit: number | null;
  /** The stored model at the moment when this was read. */
  readonly model?: ModelVersion;
  readonly worldId: string | null;
  readonly permissions: readonly string[];
  readonly owns: readonly string[];
  /** ACTIVE memberships. They can number thousands, so they are keys alone. */
  readonly activeIn: readonly string[];
  /** The memberships that are not ACTIVE, or that carry a flag. */
  readonly memberships: readonly MembershipRecord[];
  /** Those of the user's organizations that are STAFF_ONLY. */
  readonly staffOnly: readonly string[];
  readonly listedByUser: readonly string[];
  readonly listedByAddress: readonly string[];
  /** Staff records and grants include past and future terms, so that the record is right at any time. */
  readonly staff: readonly StaffRecord[];
  readonly grants: readonly GrantRecord[];
  readonly seats: readonly SeatRecord[];
  /** Only the statuses other than NORMAL are listed. */
  readonly worldStatuses: readonly { readonly worldId: string; readonly status: WorldUserStatus }[];
}

const termOf = (
  row: string,
): string => `CASE WHEN COALESCE(${row}."startsAt", ${row}."endsAt") IS NOT NULL THEN json_build_object(
  'startsAt', extract(epoch FROM ${row}."startsAt") * 1000, 'endsAt', extract(epoch FROM ${row}."endsAt") * 1000) END`;

/** Every table that this reads needs the triggers of the migration `rights_changes`, and a test checks that. */
export const selectCallers = (key: string, answer = 'row_to_json(caller)'): string => `
  SELECT ${answer}::text AS json FROM (
    SELECT u.id, u.name, u.level, u.active, u.language, u."emailKey", u."rateLimit", u."worldId", u.permissions,
      ${MODEL_VERSION_SQL} AS model,
      ARRAY(SELECT o.id FROM "Organization" o WHERE o."ownerId" = u.id) AS owns,
      ARRAY(SELECT m."organizationId" FROM "Member" m WHERE m."userId" = u.id AND m.status = 'ACTIVE') AS "activeIn",
      ARRAY(
        SELECT json_build_object(
          'organizationId', m."organizationId", 'status', m.status, 'superuser', m.superuser, 'developer', m.developer)
        FROM "Member" m WHERE m."userId" = u.id AND (m.status <> 'ACTIVE' OR m.superuser OR m.developer)
      ) AS memberships,
      ARRAY(
        SELECT o.id FROM "Member" m JOIN "Organization" o ON o.id = m."organizationId"
        WHERE m."userId" = u.id AND o.visibility = 'STAFF_ONLY'
      ) AS "staffOnly",
      ARRAY(SELECT b."organizationId" FROM "BlacklistEntry" b WHERE b."userId" = u.id) AS "listedByUser",
      ARRAY(SELECT b."organizationId" FROM "BlacklistEntry" b WHERE b."emailKey" = u."emailKey") AS "listedByAddress",
      ARRAY(
        SELECT json_build_object('organizationId', s."organizationId", 'term', ${termOf('s')}, 'flags', s.flags, 'overrides', ARRAY(
          SELECT json_build_object('eventId', v."eventId", 'flags', v.flags)
          FROM "StaffOverride" v WHERE v."staffId" = s.id))
        FROM "Staff" s WHERE s."userId" = u.id
      ) AS staff,
      ARRAY(
        SELECT json_build_object(
          'role', g.role, 'scope', g.scope, 'organizationId', g."organizationId", 'gangId', g."gangId",
          'sectionId', g."sectionId", 'eventId', g."eventId", 'worldId', g."worldId", 'roomId', g."roomId",
          'term', ${termOf('g')},
          'permissions', CASE WHEN g."worldId" IS NULL
            THEN (SELECT r.permissions FROM "Role" r WHERE r."organizationId" = g."organizationId" AND r.name = g.role)
            ELSE (SELECT r.permissions FROM "WorldRole" r WHERE r."worldId" = g."worldId" AND r.name = g.role) END)
        FROM "Grant" g WHERE g."userId" = u.id
      ) AS grants,
      ARRAY(
        SELECT json_build_object(
          'organizationId', d."organizationId", 'eventId', d."eventId", 'departmentId', d.id, 'type', s.type,
          'modules', d.modules)
        FROM "Seat" s JOIN "Department" d ON d.id = s."departmentId" WHERE s."userId" = u.id
      ) AS seats,
      ARRAY(
        SELECT json_build_object('worldId', w."worldId", 'status', w.status)
        FROM "WorldUser" w WHERE w."userId" = u.id AND w.status <> 'NORMAL'
      ) AS "worldStatuses"
    FROM "User" u WHERE u.id = ${key}
  ) caller`;

// PostgreSQL keeps the plan for one key. For a list it expects ten, and would rather plan each time than pay for those.
const SELECT_ONE = selectCallers('$1');
const SELECT_MANY = selectCallers('ANY($1::text[])');

/** The tags of the tables that `selectCallers` reads. */
const TABLE_TAGS = [...SELECT_ONE.matchAll(/(?:FROM|JOIN) "(\w+)"/g)].map(([, table]) => TAGS.table(table as string));

/** False if a finished step has left everybody's record as it was. */
export function mayChangeCallers({ tags }: ChangeTags): boolean {
  return TABLE_TAGS.some((tag) => tags.has(tag));
}

/** Tells a live query which rows a record depends on. It names each table of `selectCallers`, and a test checks that. */
export function addCallerReads(reads: Reads, id: string, record: CallerRecord | undefined): void {
  reads.add('User', [['id', id]]);
  if (!record) return;
  const homesOf = (rows: readonly { readonly organizationId: string }[]): string[] => [
    ...new Set(rows.map(({ organizationId }) => organizationId)),
  ];
  const own = [['userId', id]] as const;
  const memberOf = [...record.activeIn, ...homesOf(record.memberships)];
  const [staffOf, grantedIn, seatedIn] = [homesOf(record.staff), homesOf(record.grants), homesOf(record.seats)];
  const address = record.emailKey === null ? [] : [['emailKey', record.emailKey] as const];
  reads.add('Member', own, memberOf);
  reads.add('Staff', own, staffOf);
  reads.add('Grant', own, grantedIn);
  reads.add('Seat', own, seatedIn);
  reads.add('WorldUser', own, record.worldStatuses.length > 0 ? undefined : []);
  reads.add('BlacklistEntry', [...own, ...address], [...record.listedByUser, ...record.listedByAddress]);
  reads.add('Organization', [['ownerId', id]], record.owns);
  const shared = {
    Organization: memberOf,
    StaffOverride: staffOf,
    Role: grantedIn,
    WorldRole: grantedIn,
    Department: seatedIn,
  };
  for (const [table, homes] of Object.entries(shared))
    reads.add(table as keyof typeof shared, inOrganizations(table, homes));
}

/** One statement, however many users. */
export async function loadCallerRecords(given: Db, ids: readonly string[]): Promise<(CallerRecord | null)[]> {
  const reads = readsOf(given);
  const db = reads?.unrecorded ?? given;
  const rows = await (ids.length === 1
    ? selectJson(db, SELECT_ONE, [...ids])
    : selectJson(db, SELECT_MANY, [arrayLiteral(ids)]));
  const records = new Map((rows as CallerRecord[]).map((one) => [one.id, one]));
  if (reads) for (const id of ids) addCallerReads(reads, id, records.get(id));
  return ids.map((id) => records.get(id) ?? null);
}
