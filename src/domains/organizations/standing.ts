import type { Caller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { inForce, notEnded } from '../../access/callers/terms.ts';
import {
  type Entitlement,
  entitlementsOf,
  officesIn,
  revived,
  stakeOf,
  withoutDelegatedRoles,
} from '../../access/decisions/cover.ts';
import type { MemberStatus } from '../../generated/prisma/enums.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { latest, type PermissionCheck, requireCoverUntil, rightsMayExpire } from '../../graphql/writes/delegation.ts';
import { closeInvitations, isRemovedOrBanned } from '../../identity/by-address.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import type { Turn } from '../../store/turns.ts';
import { conflict, type DoorlistError, forbidden } from '../../support/errors.ts';
import { endGrant, findGrants } from '../roles/store-grant.ts';

// A person's standing is their membership status and any ban. These helpers serve every mutation that changes it.

export interface Person {
  readonly organizationId: string;
  readonly userId: string;
}

/** Where a ban in one organization applies in all, the mutation must lock the whole platform. */
export function turnForBans({ settings }: Context): Turn {
  return settings.banScope === 'platform' ? 'platform' : 'organization';
}

export function findMembership({ db }: Change, person: Person): Promise<Row<'Member'> | null> {
  return db.member.findUnique({ where: { organizationId_userId: person } });
}

/** Finds the person's staff record only while its term is running. */
function findRunningStaff({ db, now }: Change, person: Person): Promise<Row<'Staff'> | null> {
  return db.staff.findFirst({ where: { ...person, ...inForce(now) } });
}

/** CANCELLED is the same as no record. */
export function isMembership(membership: Row<'Member'> | null): membership is Row<'Member'> {
  return membership !== null && membership.status !== 'CANCELLED';
}

/** A person's standing switches their rights on and off, so changing it is handing those out or taking them away. */
export async function requirePowerOver(change: Change, { organizationId, userId }: Person): Promise<void> {
  const record = await change.access.facts.callerRecord(userId);
  if (record?.owns.includes(organizationId)) {
    throw forbidden('member:manage', say('ownersStandingIsFixed'));
  }
  requireSomebodyElse(change, userId, 'member:manage');
  if (record) await change.requireCover(stakeOf(change.access.catalogue, record, organizationId, change.now));
}

/**
 * Runs a write that may make somebody ACTIVE or lift their ban. The rights that it restores must not outlast the
 * caller's.
 */
export async function changeStanding<T>(change: Change, person: Person, write: () => Promise<T>): Promise<T> {
  await requirePowerOver(change, person);
  const result = await write();
  if (rightsMayExpire(change)) await requireCoverOfRevival(change, person);
  return result;
}

async function requireCoverOfRevival(change: Change, { organizationId, userId }: Person): Promise<void> {
  const { facts, catalogue } = change.access;
  // Whom an address on the blacklist matches must not show in a refusal.
  const offices = (record: CallerRecord | null): CallerRecord => ({
    ...officesIn(record as CallerRecord, organizationId),
    listedByAddress: [],
  });
  const [before, after] = [offices(await facts.callerRecord(userId)), offices(await facts.anew().callerRecord(userId))];
  const rightsOf = (holder: Caller): Entitlement[] =>
    holder.bannedIn.has(organizationId) ? [] : entitlementsOf(catalogue, holder);
  const organization = (await facts.row('Organization', organizationId)) as Row<'Organization'>;
  const right: PermissionCheck = (then) => then.require('member:manage', 'Organization', organization);
  // The delegated roles need no cover, but the right to revive them must last as long as they do.
  await requireCoverUntil(
    change,
    revived(withoutDelegatedRoles(before), withoutDelegatedRoles(after), change.now, rightsOf),
    right,
    latest(revived(before, after, change.now, rightsOf).map(({ until }) => until)),
  );
}

export function requireSomebodyElse(
  change: Change,
  userId: string,
  permission: 'member:manage' | 'member:invite',
): void {
  if (userId !== change.actorId) return;
  throw forbidden(permission, say('ownStandingIsFixed'));
}

/** Drops the flags and, unless the person is staff, the seats and the grants outside worlds that have not ended. */
export async function dropRights(change: Change, person: Person): Promise<void> {
  const { db } = change;
  const flagged = { ...person, OR: [{ superuser: true }, { developer: true }] };
  const membership = await db.member.findFirst({ where: flagged, select: { superuser: true, developer: true } });
  await change.updateMany('Member', flagged, { superuser: false, developer: false });

  const lost: Record<string, unknown> = { ...membership };
  if ((await findRunningStaff(change, person)) === null) {
    const outsideWorlds = { ...person, worldId: null, ...notEnded(change.now) };
    const grants = await db.grant.findMany({ where: outsideWorlds, select: { role: true, scope: true } });
    const seats = await change.deleteMany('Seat', person);
    await change.deleteMany('Grant', outsideWorlds);
    if (grants.length > 0) lost.grants = grants;
    if (seats > 0) lost.seats = seats;
  }
  if (Object.keys(lost).length > 0) change.audit({ subjectId: person.userId, before: lost });
}

/** An invitation or request from before a decision about somebody must not undo it. */
export async function dropPending(change: Change, person: Person): Promise<void> {
  await change.deleteMany('MembershipInvitation', person);
  await change.deleteMany('MembershipRequest', person);
}

export function auditStatus(
  change: Change,
  userId: string,
  before: MemberStatus | null,
  after: MemberStatus | null,
): void {
  if (before !== after) change.audit({ subjectId: userId, before: { status: before }, after: { status: after } });
}

export async function writeStatus(
  change: Change,
  person: Person,
  status: MemberStatus,
  tierId?: string | null,
): Promise<Row<'Member'>> {
  auditStatus(change, person.userId, (await findMembership(change, person))?.status ?? null, status);
  await dropPending(change, person);
  const { organizationId, userId } = person;
  if (isRemovedOrBanned(status)) await closeInvitations(change, { organizationId }, [userId]);
  return change.upsert('Member', person, { status, tierId });
}

/** The person that a mutation's `user` argument names. */
export async function personIn(change: Change, organization: Row<'Organization'>, user: string): Promise<Person> {
  return { organizationId: organization.id, userId: (await change.person(user, 'user')).id };
}

export function alreadyAMember(): DoorlistError {
  return conflict(say('alreadyMember'));
}

/** Grants that count only through a staff record must end with it, since nobody checks cover when a person joins. */
async function keepToStaffTerm(change: Change, person: Person): Promise<void> {
  const endsAt = (await findRunningStaff(change, person))?.endsAt;
  if (!endsAt) return;
  for (const grant of await findGrants(change, { ...person, worldId: null })) await endGrant(change, grant, endsAt);
}

/** Makes a person an ACTIVE member. Rights left over from an earlier membership do not come back. */
export async function join(change: Change, person: Person, tierId: string | null): Promise<Row<'Member'>> {
  if (isMembership(await findMembership(change, person))) throw alreadyAMember();
  await dropRights(change, person);
  await keepToStaffTerm(change, person);
  return writeStatus(change, person, 'ACTIVE', tierId);
}
