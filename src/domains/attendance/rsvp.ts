import type { RsvpStatus } from '../../generated/prisma/enums.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Row } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { confirmPlace } from '../mail/mailing.ts';
import { ofCaller } from './loaders.ts';
import { refuseFor, rsvpObstacle } from './obstacles.ts';
import { ownPlace } from './places.ts';
import { releaseLostClaims } from './potluck-item.ts';
import { authorOrManager } from './rules.ts';

/** Only a YES makes somebody an attendee, so only a change to or from YES is audited as a change of rights. */
async function afterAnswer(change: Change, rsvp: Row<'Rsvp'>, was?: RsvpStatus, is?: RsvpStatus): Promise<void> {
  if ((was === 'YES') === (is === 'YES')) return;
  change.audit({
    target: formatId('Event', rsvp.eventId),
    subjectId: rsvp.userId,
    before: { rsvp: was ?? null },
    after: { rsvp: is ?? null },
  });
  if (was === 'YES') await releaseLostClaims(change, rsvp);
}

/** Whoever is inside takes up a place, so they cannot free it themselves. */
async function keepIfAdmitted(change: Change, rsvp: Row<'Rsvp'>): Promise<void> {
  if (rsvp.checkedInAt !== null) await change.require('event:manage', 'Rsvp', rsvp);
}

export const rsvpTable = table('Rsvp', {
  description: "A person's answer to an event. A YES holds a place.",
  collection: 'rsvps',
  fields: (f) => ({
    event: f.parent(),
    user: f.profile({ erasure: 'kept', told: 'theirs' }),
    status: f.choice(),
    checkedInAt: f.time({ description: 'When the door admitted its author, if they have no ticket.' }),
  }),
  filters: ['status', 'event', 'user', { name: personNamed('user') }],
  queryable: true,
  orderedByPerson: 'user',
  lists: {
    'Event.rsvps': { description: "All of them with `event:manage`, else only the caller's own." },
    'Event.viewerRsvp': { description: "The caller's answer.", relation: 'rsvps', first: true, where: ofCaller },
    'Viewer.rsvps': { of: 'userId' },
    'Query.rsvps': {
      description: 'The RSVPs that the caller sees, whether or not they see their events.',
      read: 'authenticated',
    },
  },
  file: { identity: ['event', 'user'] },
});

export function rsvpSchema(builder: Builder): void {
  mutation(builder, 'setRsvp', {
    description: "Gives or changes the caller's answer. A YES must pass the gates that `Event.eligibility` reports.",
    guard: 'event:rsvp',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ status: arg({ type: enumOf(builder, 'RsvpStatus'), required: true }) }),
    returns: 'Rsvp',
    async run(change, event, { status }, _type, context) {
      if (status === 'YES') refuseFor(await rsvpObstacle(change.access, event));
      const key = { eventId: event.id, userId: change.actorId };
      const earlier = await change.db.rsvp.findUnique({ where: { eventId_userId: key } });
      if (earlier && status !== 'YES') await keepIfAdmitted(change, earlier);
      const { byTicket, byRsvp } = await ownPlace(change.access, event.id);
      const rsvp = earlier
        ? await change.update('Rsvp', earlier, { status })
        : await change.create('Rsvp', { ...key, organizationId: event.organizationId, status });
      await afterAnswer(change, rsvp, earlier?.status, status);
      if (status === 'YES' && !byTicket && !byRsvp) await confirmPlace(change, () => mailerOf(context), rsvp);
      return rsvp;
    },
  });

  mutation(builder, 'deleteRsvp', {
    description: 'Withdraws an answer, whatever the status of its event.',
    guard: authorOrManager,
    target: { type: 'Rsvp', arg: 'id' },
    returns: 'Boolean',
    async run(change, rsvp) {
      await keepIfAdmitted(change, rsvp);
      await change.delete('Rsvp', rsvp);
      await afterAnswer(change, rsvp, rsvp.status);
      return true;
    },
  });
}
