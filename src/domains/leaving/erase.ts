import type { Change } from '../../graphql/writes/change.ts';
import { carrySanctions } from '../../identity/sanctions.ts';
import { say } from '../../messages/say.ts';
import { type Db, type ModelName, type PrismaWhere, type Row, tableOf } from '../../store/models.ts';
import { identifier } from '../../store/quote.ts';
import { conflict } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { newStandInKey, STAND_IN_NAME } from '../../support/stand-ins.ts';
import { quote } from '../../support/suggest.ts';
import { anonymizeAudit } from './audit-trail.ts';
import { BY_ADDRESS, mentionsIn } from './mentions.ts';

/** An event that gives no end is over once it has started, and one with no time at all is still to come. */
function coming(now: Date): PrismaWhere<'Event'> {
  return { OR: [{ endsAt: { gte: now } }, { endsAt: null, OR: [{ startsAt: null }, { startsAt: { gte: now } }] }] };
}

/** Gives up the places that a person holds in what is still to come, and takes their words out of the rows that stay. */
async function withdraw(db: Db, userId: string, now: Date): Promise<void> {
  const event = coming(now);
  const unused: PrismaWhere<'Ticket'>[] = [{ status: { not: 'CHECKED_IN' } }, { event: { startsAt: { gt: now } } }];
  await db.ticket.updateMany({ where: { userId, event, OR: unused }, data: { status: 'CANCELLED' } });
  await db.rsvp.deleteMany({ where: { userId, OR: [{ status: { not: 'YES' } }, { event }] } });
  await db.potluckItem.updateMany({ where: { claimedById: userId, event }, data: { claimedById: null } });
  await db.entrant.deleteMany({
    where: {
      userId,
      tournament: { OR: [{ startsAt: null }, { startsAt: { gt: now } }], matches: { none: { status: 'FINISHED' } } },
    },
  });
  await db.race.updateMany({ where: { runnerId: userId }, data: { comment: null, vodUrl: null, reviewNote: null } });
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
  const { db, now } = change;
  const { tables } = change.access.facts;
  await requireFreeToGo(change, user);
  const standIn = newStandInKey();
  await audit(change, user.id, standIn);
  await carrySanctions(db, user.id, now);
  await withdraw(db, user.id, now);
  await db.user.create({ data: { id: standIn, name: STAND_IN_NAME, active: false, createdAt: now } });

  const mentions = mentionsIn(change.access.catalogue);
  for (const { relation, fate } of mentions) {
    const [table, column] = [tables.of(relation.from).table ?? relation.from, relation.key].map(identifier);
    await (fate === 'erased'
      ? db.$executeRawUnsafe(`DELETE FROM ${table} WHERE ${column} = $1::text`, user.id)
      : db.$executeRawUnsafe(`UPDATE ${table} SET ${column} = $2::text WHERE ${column} = $1::text`, user.id, standIn));
  }
  for (const [model, fate] of Object.entries(BY_ADDRESS)) {
    if (fate === 'kept' || user.emailKey === null) continue;
    await tableOf(db, model as ModelName).deleteMany({ where: { emailKey: user.emailKey } });
  }
  await anonymizeAudit({ db, tables }, user, standIn, new Set(mentions.map(({ relation }) => relation.key)));
  await db.user.delete({ where: { id: user.id } });
}
