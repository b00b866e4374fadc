import { both, holds } from '../../access/rules/rule.ts';
import { atLevel } from '../../access/rules/standings.ts';
import { discardUploads } from '../../files/loose.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { isInPerson } from '../../identity/credential.ts';
import { carrySanctions } from '../../identity/sanctions.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import { conflict, forbidden } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { newStandInKey, STAND_IN_NAME } from '../../support/stand-ins.ts';
import { quote } from '../../support/suggest.ts';
import { anonymizeAudit } from './audit-trail.ts';
import { BY_ADDRESS, personColumnsIn } from './person-columns.ts';

/** An event that gives no end is over once it has started, and one with no time at all is still to come. */
function coming(now: Date): Where<'Event'> {
  return { OR: [{ endsAt: { gte: now } }, { endsAt: null, OR: [{ startsAt: null }, { startsAt: { gte: now } }] }] };
}

/** Gives up the places that a person holds in what is still to come, and takes their words out of the rows that stay. */
async function withdraw(change: Change, userId: string): Promise<void> {
  const { now } = change;
  const event = coming(now);
  const unused: Where<'Ticket'>[] = [{ status: { not: 'CHECKED_IN' } }, { event: { startsAt: { gt: now } } }];
  await change.updateMany('Ticket', { userId, event, OR: unused }, { status: 'CANCELLED' });
  await change.deleteMany('Rsvp', { userId, OR: [{ status: { not: 'YES' } }, { event }] });
  await change.updateMany('PotluckItem', { claimedById: userId, event }, { claimedById: null });
  await change.deleteMany('Entrant', {
    userId,
    tournament: { OR: [{ startsAt: null }, { startsAt: { gt: now } }], matches: { none: { status: 'FINISHED' } } },
  });
  await change.updateMany('Race', { runnerId: userId }, { comment: null, vodUrl: null, reviewNote: null });
}

const MOST_NAMED = 5;

async function requireErasable({ db }: Change, { id, level, active }: Row<'User'>): Promise<void> {
  const owned = await db.organization.findMany({ where: { ownerId: id }, orderBy: { id: 'asc' }, take: MOST_NAMED });
  if (owned.length > 0) {
    throw conflict(say('ownerCannotBeErased', owned.map(({ name }) => quote(name)).join(', ')), { reason: 'OWNER' });
  }
  if (level !== 'SUPERADMIN' || !active) return;
  const others = await db.user.count({ where: { id: { not: id }, level, active, worldId: null } });
  if (others === 0) throw conflict(say('lastSuperadminCannotBeErased'), { reason: 'LAST_SUPERADMIN' });
}

/** Audits the erasure in the platform's log, and in that of each organization that loses a member or an officer. */
async function audit(change: Change, userId: string, standIn: string): Promise<void> {
  const record = await change.access.facts.callerRecord(userId);
  const affiliations = record ? [record.memberships, record.staff, record.grants, record.seats].flat() : [];
  const organizations = new Set([
    ...(record?.activeIn ?? []),
    ...affiliations.map(({ organizationId }) => organizationId),
  ]);
  const actorId = change.actorId === userId ? standIn : change.actorId;
  const about = { actorId, subjectId: standIn, after: { erased: true } };
  change.audit({ ...about, target: formatId('User', standIn) });
  for (const organizationId of organizations) {
    change.audit({ ...about, organizationId, target: formatId('Organization', organizationId) });
  }
}

/** Deletes a user and their rows. Rows that organizations must keep name a stand-in. It needs the platform's lock. */
export async function erase(change: Change, user: Row<'User'>): Promise<void> {
  await requireErasable(change, user);
  await change.prepareToDelete('User', user);
  const standIn = newStandInKey();
  await audit(change, user.id, standIn);
  await carrySanctions(change, user.id);
  await withdraw(change, user.id);
  await discardUploads(change, { uploaderId: user.id });
  await change.create('User', { id: standIn, name: STAND_IN_NAME, active: false });

  const columns = personColumnsIn(change.access.catalogue);
  for (const { relation, erasure } of columns) {
    const theirs = { [relation.key]: user.id } as never;
    if (erasure === 'erased') await change.deleteMany(relation.from, theirs);
    else await change.updateMany(relation.from, theirs, { [relation.key]: standIn });
  }
  for (const [table, erasure] of Object.entries(BY_ADDRESS)) {
    if (erasure === 'kept' || user.emailKey === null) continue;
    await change.deleteMany(table as keyof typeof BY_ADDRESS, { emailKey: user.emailKey });
  }
  await anonymizeAudit(change, user, standIn, new Set(columns.map(({ relation }) => relation.key)));
  await change.delete('User', user);
}

const FOR_GOOD =
  'It cannot be undone. What organizations must keep names a "Deleted user". It is a CONFLICT for an ' +
  "organization's owner and for the last active SUPERADMIN. An API token or a world token cannot do this.";

function requireInPerson({ credential }: Change): void {
  if (!isInPerson(credential)) throw forbidden(null, say('tokenCannotErase'));
}

export function deleteUserSchema(builder: Builder): void {
  mutation(builder, 'deleteAccount', {
    description: `Erases the caller. ${FOR_GOOD}`,
    guard: 'authenticated',
    turn: 'platform',
    returns: 'Boolean',
    async run(change) {
      requireInPerson(change);
      await erase(change, (await change.access.facts.row('User', change.actorId)) as Row<'User'>);
      return true;
    },
  });

  mutation(builder, 'deleteUser', {
    description: `Erases a user whose level is no higher than the caller's. ${FOR_GOOD}`,
    guard: both<'User'>(holds('user:manage'), atLevel('ADMIN')),
    target: { type: 'User', arg: 'id' },
    returns: 'Boolean',
    async run(change, user) {
      requireInPerson(change);
      requireRankOver(change, user);
      await erase(change, user);
      return true;
    },
  });
}
