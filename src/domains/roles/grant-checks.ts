import { callerAt, toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { endOfStanding, FOR_GOOD, spanOf } from '../../access/callers/terms.ts';
import { entitlements } from '../../access/decisions/cover.ts';
import { DELEGATED_ROLES } from '../../access/rules/roles.ts';
import { organizationScope, type ScopeKeys } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { type Delegation, delegations, latest, rightsMayExpire } from '../../graphql/writes/delegation.ts';
import { say } from '../../messages/say.ts';
import type { PrismaWhere, Row } from '../../store/rows.ts';
import { groupBy } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { type RolePermissions, rolesOn } from './role-names.ts';
import { findGrants } from './store-grant.ts';

/** Whether this person's grants on such a scope count. In worlds they always do. */
export function countsFor(record: CallerRecord | null, scope: ScopeKeys, now: Date): boolean {
  if (scope.worldId !== null) return true;
  return record !== null && callerAt(toCaller(record), now).inGoodStanding.has(scope.organizationId);
}

/** The caller must cover the roles that they give or take away, except delegated roles of somebody else. */
export async function requireCoverOfRoles(
  change: Change,
  userId: string,
  names: readonly string[],
  roles: RolePermissions,
  scope: ScopeKeys,
): Promise<void> {
  const delegates = scope.worldId === null && userId !== change.actorId;
  const needed = names.filter((name) => !(delegates && DELEGATED_ROLES.has(name)));
  await change.requireCover(needed.flatMap((name) => entitlements(roles.get(name) ?? [], scope)));
}

/** The caller must cover grants that start or stop reaching `scope`, which by default is each grant's own. */
export async function requireCoverOfGrants(
  change: Change,
  where: PrismaWhere<'Grant'>,
  scope?: ScopeKeys,
): Promise<void> {
  const grants = await findGrants(change, where);
  const [first] = grants;
  if (!first) return;
  const roles = await rolesOn(change, first);
  const distinct = new Map(grants.map((grant) => [JSON.stringify([grant.role, grant.scope]), grant]));
  await change.requireCover(
    [...distinct.values()].flatMap((grant) => entitlements(roles.get(grant.role) ?? [], scope ?? grant)),
  );
}

/** A grant lasts no longer than its holder's good standing. */
async function endOf({ access, now }: Change, grant: Row<'Grant'>): Promise<number> {
  const holder = grant.worldId === null ? await access.facts.callerRecord(grant.userId) : null;
  return Math.min(spanOf(grant).until, holder ? endOfStanding(holder, grant.organizationId, now) : FOR_GOOD);
}

/** For each role, when the last of these grants of it ends. Empty for a caller whose rights cannot expiry. */
export async function lastEnds(change: Change, where: PrismaWhere<'Grant'>): Promise<Map<string, number>> {
  const grants = rightsMayExpire(change) ? await findGrants(change, where) : [];
  const ends = await Promise.all(grants.map(async (grant) => ({ role: grant.role, at: await endOf(change, grant) })));
  return new Map([...groupBy(ends, ({ role }) => role)].map(([role, all]) => [role, latest(all.map(({ at }) => at))]));
}

/** Returns the permissions that these grants will give once they reach `scope`, and until when. */
export async function delegationsOfGrants(
  change: Change,
  where: PrismaWhere<'Grant'>,
  scope: ScopeKeys,
): Promise<Delegation[]> {
  const ends = await lastEnds(change, where);
  if (ends.size === 0) return [];
  const roles = await rolesOn(change, scope);
  return [...ends].flatMap(([role, until]) => delegations(entitlements(roles.get(role) ?? [], scope), until));
}

/** Checks that the person may be given a role, and returns their record. Pass `known` if it is already loaded. */
export async function requireGrantee(
  change: Change,
  userId: string,
  scope: ScopeKeys,
  known?: CallerRecord,
): Promise<CallerRecord> {
  if (scope.worldId !== null) await change.requireFeature('WORLDS');
  await change.person(formatId('User', userId), 'user', scope.worldId);
  const record = known ?? ((await change.access.facts.callerRecord(userId)) as CallerRecord);
  if (!countsFor(record, scope, change.now)) throw badInput(known ? 'to' : 'user', say('granteeNotInGoodStanding'));
  await requireImpliedAccess(change, userId, scope);
  return record;
}

/** Whatever its role lists, a grant makes its holder an insider, and on an event lets them see that event. */
export async function requireImpliedAccess(change: Change, userId: string, scope: ScopeKeys): Promise<void> {
  const { organizationId, eventId, worldId } = scope;
  if (userId !== change.actorId || worldId !== null) return;
  const { caller, facts } = change.access;
  if (!caller.insiderOf.has(organizationId)) {
    await change.requireCover(entitlements(['member:view'], organizationScope(organizationId)));
  }
  const event = eventId === null ? null : await facts.row('Event', eventId);
  if (event) await change.require('event:view', 'Event', event);
}
