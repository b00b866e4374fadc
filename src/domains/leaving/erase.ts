import type { Change } from '../../graphql/writes/change.ts';
import { carrySanctions } from '../../identity/sanctions.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import { conflict } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { newStandInKey, STAND_IN_NAME } from '../../support/stand-ins.ts';
import { quote } from '../../support/suggest.ts';
import { anonymizeAudit } from './audit-trail.ts';
import { BY_ADDRESS, mentionsIn } from './mentions.ts';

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

async function requireFreeToGo({ db }: Change, { id, level, active }: Row<'User'>): Promise<void> {
  const owned = await db.organization.findMany({ where: { ownerId: id }, orderBy: { id: 'asc' }, take: MOST_NAMED });
  if (owned.length > 0) {
    throw conflict(say('ownerCannotBeErased', owned.map(({ name }) => quote(name)).join(', ')), { reason: 'OWNER' });
  }
  if (level !== 'SUPERADMIN' || !active) return;
  const others = await db.user.count({ where: { id: { not: id }, level, active, worldId: null } });
  if (others === 0) throw conflict(say('lastSuperadminCannotBeErased'), { reason: 'LAST_SUPERADMIN' });
}

/** The platform's log tells of it, and so does that of each organization that loses a member or an officer. */
async function audit(change: Change, userId: string, standIn: string): Promise<void> {
  const record = await change.access.facts.callerRecord(userId);
  const ties = record ? [record.memberships, record.staff, record.grants, record.seats].flat() : [];
  const organizations = new Set([...(record?.activeIn ?? []), ...ties.map(({ organizationId }) => organizationId)]);
  const actorId = change.actorId === userId ? standIn : change.actorId;
  const about = { actorId, subjectId: standIn, after: { erased: true } };
  change.audit({ ...about, target: formatId('User', standIn) });
  for (const organizationId of organizations) {
    change.audit({ ...about, organizationId, target: formatId('Organization', organizationId) });
  }
}

/** Deletes a user and what is theirs. What the organizations must keep names a stand-in. It needs the platform's turn. */
export async function erase(change: Change, user: Row<'User'>): Promise<void> {
  await requireFreeToGo(change, user);
  await change.prepareToDelete('User', user);
  const standIn = newStandInKey();
  await audit(change, user.id, standIn);
  await carrySanctions(change, user.id);
  await withdraw(change, user.id);
  await change.create('User', { id: standIn, name: STAND_IN_NAME, active: false });

  const mentions = mentionsIn(change.access.catalogue);
  for (const { relation, erasure } of mentions) {
    const theirs = { [relation.key]: user.id } as never;
    if (erasure === 'erased') await change.deleteMany(relation.from, theirs);
    else await change.updateMany(relation.from, theirs, { [relation.key]: standIn });
  }
  for (const [table, fate] of Object.entries(BY_ADDRESS)) {
    if (fate === 'kept' || user.emailKey === null) continue;
    await change.deleteMany(table as keyof typeof BY_ADDRESS, { emailKey: user.emailKey });
  }
  await anonymizeAudit(change, user, standIn, new Set(mentions.map(({ relation }) => relation.key)));
  await change.delete('User', user);
}
