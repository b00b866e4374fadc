import { RsvpStatus, TicketAudience, TicketStatus } from '../../../src/generated/prisma/enums.ts';
import { keysIn } from '../random.ts';

export default {
  rsvps: (random, { events, users }) =>
    random.pairs(events, users, 0.15, (event, user) => ({
      event: event.id,
      user: user.id,
      status: random.pick(RsvpStatus),
    })),
  ticketTiers: (random, { events, membershipTiers }) =>
    random.under(events, 'tier', 2, (event) => ({
      event: event.id,
      purchasableBy: random.pick(TicketAudience),
      salesStart: random.maybe(random.time(), 0.3),
      salesEnd: random.maybe(random.time(), 0.3),
      membershipTiers: random.some(keysIn(membershipTiers, event.organization), 0.3),
      quantity: random.maybe(random.integer(0, 10)),
      price: random.maybe(random.integer(0, 5000)),
    })),
  tickets: (random, { ticketTiers, users }) =>
    random.under(ticketTiers, 'ticket', 1, ({ id }) => ({
      tier: id,
      user: random.pick(users).id,
      status: random.pick(TicketStatus),
    })),
  potluckItems: (random, { events, users }) =>
    random.under(events, 'dish', 1, ({ id }) => ({ event: id, creator: random.pick(users).id })),
  questionnaires: (random, { organizations }) =>
    random.under(organizations, 'questionnaire', 2, ({ id }) => ({ organization: id })),
};
