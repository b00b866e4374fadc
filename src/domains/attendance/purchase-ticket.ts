import { v7 } from 'uuid';
import { mailerOf } from '../../graphql/request/context.ts';
import { perFacts } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Together } from '../../graphql/writes/together.ts';
import type { Row } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { confirmPlace } from '../mail/mailing.ts';
import { requirementsOf } from './loaders.ts';
import { purchaseObstacle, refuseFor } from './obstacles.ts';
import { ownPlace, placeOf, placesLeft, placesTaken, ticketsLeft, ticketsSold } from './places.ts';
import { newTicketCode } from './ticket.ts';

/** What the buyers of one transaction have taken so far. They are all at one event. */
const salesOf = perFacts(() => ({ buyers: new Set<string>(), places: 0, tickets: new Map<string, number>() }));

/** Checks for obstacles, counting the sales that are not written yet, and takes the place. */
async function takePlace({ access, actorId }: Change, tier: Row<'TicketTier'>): Promise<void> {
  const event = (await access.facts.row('Event', tier.eventId)) as Row<'Event'>;
  const [obstacle, { byRsvp }, places, tickets] = await Promise.all([
    purchaseObstacle(access, tier),
    ownPlace(access, event.id),
    placesLeft(access, event),
    ticketsLeft(access, tier),
  ]);
  const sales = salesOf(access.facts);
  const sold = sales.tickets.get(tier.id) ?? 0;
  refuseFor(sales.buyers.has(actorId) ? 'ALREADY_HAS_TICKET' : obstacle);
  if (!byRsvp && sales.places >= (places ?? Infinity)) refuseFor('EVENT_FULL');
  if (sold >= (tickets ?? Infinity)) refuseFor('SOLD_OUT');
  sales.buyers.add(actorId);
  sales.places += Number(!byRsvp);
  sales.tickets.set(tier.id, sold + 1);
}

const atOneEvent: Together<Row<'TicketTier'>> = {
  part: ({ eventId }) => formatId('Event', eventId),
  readAhead: (facts, { id, eventId, organizationId }, userId) => [
    facts.row('Event', eventId),
    facts.row('Organization', organizationId),
    placeOf(facts, eventId, userId),
    placesTaken({ facts }, eventId),
    ticketsSold({ facts }, id),
    requirementsOf({ facts }, eventId),
  ],
};

export function purchaseTicketSchema(builder: Builder): void {
  mutation(builder, 'purchaseTicket', {
    description:
      'Gets the caller a ticket. A free one is ACTIVE at once. A priced one is PENDING, and holds its place, until `confirmTicketPayment`: Doorlist takes no money itself.',
    guard: 'ticket:purchase',
    target: { type: 'TicketTier', arg: 'tier' },
    feature: 'EVENTS',
    together: atOneEvent,
    returns: 'Ticket',
    async run(change, tier, _args, _type, context) {
      await takePlace(change, tier);
      const { id: tierId, organizationId, eventId, price, currency } = tier;
      const status = price === 0 ? 'ACTIVE' : 'PENDING';
      const ticket: Row<'Ticket'> = {
        ...{ organizationId, eventId, tierId, price, currency, status },
        id: v7(),
        userId: change.actorId,
        code: newTicketCode(),
        createdAt: change.now,
        paidAt: null,
        checkedInAt: null,
      };
      change.createAtEnd('Ticket', ticket);
      change.audit({ target: formatId('Ticket', ticket.id), subjectId: ticket.userId, after: { status } });
      await confirmPlace(change, () => mailerOf(context), ticket);
      return ticket;
    },
  });
}
