import type { Change } from '../../graphql/writes/change.ts';
import type { Where } from '../../store/where.ts';

/** An event that gives no end is over once it has started, and one with no time at all is still to come. */
function coming(now: Date): Where<'Event'> {
  return { OR: [{ endsAt: { gte: now } }, { endsAt: null, OR: [{ startsAt: null }, { startsAt: { gte: now } }] }] };
}

/** Gives up the places that a person holds in what is still to come, and takes their words out of the rows that stay. */
export async function withdraw(change: Change, userId: string): Promise<void> {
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
