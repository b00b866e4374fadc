import type { Level } from '../../generated/prisma/enums.ts';
import { setOf, union } from '../../support/sets.ts';
import type { Permission } from '../vocabulary/permission.ts';
import type { CallerRecord, GrantRecord, SeatRecord, StaffRecord } from './caller-record.ts';
import { isWithin, recordAt, type Span, turningPoints } from './terms.ts';

export const LEVEL_RANK: Readonly<Record<Level, number>> = { USER: 25, MODERATOR: 50, ADMIN: 75, SUPERADMIN: 100 };

/** What a token adds to, or takes from, its user. */
export interface TokenLimits {
  readonly traits?: readonly string[];
  /** The list of a narrowed API token. */
  readonly narrowedTo?: readonly Permission[] | null;
  /** The key of the API token, if it is one. */
  readonly apiTokenId?: string | undefined;
}

type Keys = ReadonlySet<string>;

/** A user in the words of the access model. Sets hold organization keys, unless they are named for worlds. */
export interface Caller {
  /** Null for an anonymous caller. */
  readonly id: string | null;
  readonly record: CallerRecord;
  /** The period in which the other fields hold. It is null if the record has no terms, so that they always hold. */
  readonly during: Span | null;
  readonly traits: readonly string[];
  readonly narrowedTo: ReadonlySet<Permission> | null;
  /** The key of the token that is narrowed. */
  readonly narrowedBy?: string | undefined;
  /** For an operator's trusted code: where it holds every own permission, as if a role gave them. */
  readonly trustedIn?: Keys | undefined;
  readonly owns: Keys;
  readonly staffOf: Keys;
  readonly activeIn: Keys;
  readonly memberOf: Keys;
  readonly inGoodStanding: Keys;
  readonly officerOf: Keys;
  readonly insiderOf: Keys;
  readonly bannedIn: Keys;
  readonly hasBannedMembership: boolean;
  readonly staff: readonly StaffRecord[];
  /** Flags, grants and seats are here only while they count. */
  readonly superuserOf: Keys;
  readonly developerOf: Keys;
  readonly grants: readonly GrantRecord[];
  readonly seats: readonly SeatRecord[];
  readonly bannedWorlds: Keys;
  readonly silencedWorlds: Keys;
}

function organizationsOf(rows: readonly { readonly organizationId: string }[]): Keys {
  return setOf(rows.map((row) => row.organizationId));
}

type Limits = Pick<Caller, 'traits' | 'narrowedTo' | 'narrowedBy'>;

function limitsOf({ traits = [], narrowedTo, apiTokenId }: TokenLimits): Limits {
  return {
    traits,
    narrowedTo: narrowedTo ? new Set(narrowedTo) : null,
    narrowedBy: narrowedTo ? apiTokenId : undefined,
  };
}

/** The same user, with this token. */
export function withToken(caller: Caller, token: TokenLimits): Caller {
  return { ...caller, ...limitsOf(token) };
}

const AT_NO_TIME: Span = { from: 0, until: 0 };

/** Whatever has a term gives nothing until `callerAt` says what time it is, as every `Judge` does. */
export function toCaller(record: CallerRecord, token: TokenLimits = {}): Caller {
  const termed = record.grants.some(({ term }) => term) || record.staff.some(({ term }) => term);
  const inForce = termed ? recordAt(record, Number.NaN) : record;
  return conclude(inForce, { record, during: termed ? AT_NO_TIME : null, ...limitsOf(token) });
}

/** The caller with the terms that are in force at that time. */
export function callerAt(caller: Caller, now: Date): Caller {
  const { record, during, traits, narrowedTo, narrowedBy, trustedIn } = caller;
  if (during === null || isWithin(during, now)) return caller;
  const moments = turningPoints(record);
  const from = moments.findLast((moment) => moment <= now.getTime()) ?? -Infinity;
  const until = moments.find((moment) => moment > now.getTime()) ?? Infinity;
  return conclude(recordAt(record, now), {
    record,
    during: { from, until },
    traits,
    narrowedTo,
    narrowedBy,
    trustedIn,
  });
}

function conclude(record: CallerRecord, given: Pick<Caller, 'record' | 'during' | 'trustedIn'> & Limits): Caller {
  const { memberships, staff, worldStatuses } = record;
  const activeIn = setOf(record.activeIn);
  const staffOf = organizationsOf(staff);
  const inGoodStanding = union([activeIn, staffOf]);
  const memberOf = union([activeIn, organizationsOf(memberships.filter(({ status }) => status === 'PAUSED'))]);
  const bannedMemberships = organizationsOf(memberships.filter(({ status }) => status === 'BANNED'));

  const flagged = memberships.filter(({ status }) => status === 'ACTIVE');
  const superuserOf = organizationsOf(flagged.filter((membership) => membership.superuser));
  const developerOf = organizationsOf(flagged.filter((membership) => membership.developer));
  const grants = record.grants.filter((grant) => grant.worldId !== null || inGoodStanding.has(grant.organizationId));
  const seats = record.seats.filter((seat) => inGoodStanding.has(seat.organizationId));
  const officerOf = union([
    staffOf,
    superuserOf,
    developerOf,
    organizationsOf(seats),
    organizationsOf(grants.filter((grant) => grant.worldId === null)),
  ]);

  const staffOnly = new Set(record.staffOnly);
  const openToMembers = staffOnly.size ? new Set([...memberOf].filter((key) => !staffOnly.has(key))) : memberOf;
  const listedByAddress = setOf(record.listedByAddress.filter((key) => !officerOf.has(key)));
  const worldsWith = (status: string): Keys =>
    setOf(worldStatuses.filter((row) => row.status === status).map((row) => row.worldId));

  return {
    id: record.id,
    ...given,
    owns: setOf(record.owns),
    staffOf,
    activeIn,
    memberOf,
    inGoodStanding,
    officerOf,
    insiderOf: union([openToMembers, officerOf]),
    bannedIn: union([bannedMemberships, setOf(record.listedByUser), listedByAddress]),
    hasBannedMembership: bannedMemberships.size > 0,
    staff,
    superuserOf,
    developerOf,
    grants,
    seats,
    bannedWorlds: worldsWith('BANNED'),
    silencedWorlds: worldsWith('SILENCED'),
  };
}

/** The record of a signed-in user with no memberships, offices or rights. */
export function strangerRecord(id: string): CallerRecord {
  return {
    id,
    name: id,
    level: 'USER',
    active: true,
    language: null,
    emailKey: null,
    rateLimit: null,
    worldId: null,
    permissions: [],
    owns: [],
    activeIn: [],
    memberships: [],
    staffOnly: [],
    listedByUser: [],
    listedByAddress: [],
    staff: [],
    grants: [],
    seats: [],
    worldStatuses: [],
  };
}

/** No key has a control character, so no row names this user. */
export const STRANGER: Caller = toCaller(strangerRecord('\n'));

export const ANONYMOUS: Caller = { ...toCaller(strangerRecord('anonymous')), id: null };

export function hasLevel(caller: Caller, level: Level): boolean {
  return caller.id !== null && LEVEL_RANK[caller.record.level] >= LEVEL_RANK[level];
}
