import { notEnded } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import { type Builder, perSchema } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import type { Localized } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import { knownToOrganization } from './known-people.ts';
import { usersByName } from './people-batches.ts';
import { MOST_PEOPLE } from './rights-difference.ts';

/** Whose rights a mutation can change. */
export interface AffectedPeople {
  readonly userIds: readonly string[];
  /** The world whose roles it edits. */
  readonly worldId?: string;
  readonly reachesStrangers?: boolean;
}

type FindAffected = (
  change: Change,
  target: AnyRow,
  args: Readonly<Record<string, unknown>>,
) => Promise<AffectedPeople>;

/** One more than a preview holds, which tells it that it is not complete. */
function firstUsers({ facts }: Access, where: Where<'User'>): Promise<string[]> {
  return usersByName(facts, where, MOST_PEOPLE + 1);
}

/** An id that is malformed finds nobody here, and the mutation says what is wrong with it. */
const theUser: FindAffected = async (_change, _target, { user }) => ({ userIds: [String(user).replace(/^User:/, '')] });

const theUsers: FindAffected = async (_change, _target, { users }) => ({
  userIds: [...new Set(users as string[])].slice(0, MOST_PEOPLE + 1).map((user) => user.replace(/^User:/, '')),
});

const bothUsers: FindAffected = (change, target, { from, to }) => theUsers(change, target, { users: [from, to] });

const holdersOfRole: FindAffected = async ({ access, now }, { organizationId, name }) => {
  const grant = { organizationId: organizationId as string, worldId: null, role: name as string, ...notEnded(now) };
  return { userIds: await firstUsers(access, { grants: { some: grant } }) };
};

const holdersOfWorldRole: FindAffected = async ({ db, access, now }, { id: worldId, organizationId }, args) => {
  const name = args.name as string;
  const traitGrants = await db.traitGrant.findMany({ where: { worldId, role: { name } }, select: { clauses: true } });
  const toEveryone = traitGrants.some(({ clauses }) => clauses.length === 0);
  const people = toEveryone
    ? knownToOrganization(access, organizationId as string)
    : { grants: { some: { worldId, role: name, ...notEnded(now) } } };
  return { userIds: await firstUsers(access, people), worldId, reachesStrangers: traitGrants.length > 0 };
};

const holdersWithin =
  (column: 'gangId' | 'sectionId'): FindAffected =>
  async ({ access, now }, { id }) => ({
    userIds: await firstUsers(access, { grants: { some: { [column]: id, ...notEnded(now) } } }),
  });

/** Traits come with a sign-in, so no record says who has them. */
const bearers: FindAffected = async () => ({ userIds: [], reachesStrangers: true });

/**
 * The mutations that have a preview. They change rights only through people's records and a world's roles. So the
 * transaction need only read those, and the slow part, comparing on every target, comes after it has given up its turn.
 */
export const PREVIEWED: Readonly<Record<string, FindAffected>> = {
  grantRole: theUser,
  grantDoorDuty: theUser,
  revokeRole: theUser,
  setRoles: theUser,
  updateRole: holdersOfRole,
  deleteRole: holdersOfRole,
  setWorldRole: holdersOfWorldRole,
  deleteWorldRole: holdersOfWorldRole,
  setTraitGrant: bearers,
  removeTraitGrant: bearers,
  deleteGang: holdersWithin('gangId'),
  deleteSection: holdersWithin('sectionId'),
  handOver: bothUsers,
  setStaff: theUser,
  removeStaff: theUser,
  setMemberStatus: theUser,
  setMemberFlags: theUser,
  removeMember: theUser,
  setMemberStatuses: theUsers,
  removeMembers: theUsers,
};

/** Called before a previewed change. What it returns is called after it, and gives sentences for the preview's notes. */
export type Warner = (change: Change) => Promise<() => Promise<Localized[]>>;

export const warnersOf = perSchema((): Warner[] => []);

/** For a domain that has something which ends with a right. */
export function warnInPreviews(builder: Builder, warner: Warner): void {
  warnersOf(builder).push(warner);
}
