import { type Collections, collection } from '../../data-file/collection.ts';
import { choice, integer, name, time } from '../../data-file/fields.ts';
import { references } from '../../data-file/nesting.ts';
import { reference } from '../../data-file/references.ts';
import { RsvpStatus, TicketAudience, TicketStatus } from '../../generated/prisma/enums.ts';

export const attendanceData: Collections = {
  rsvps: collection('Rsvp', {
    identity: ['event', 'user'],
    fields: { event: reference(), user: reference(), status: choice(RsvpStatus) },
  }),
  ticketTiers: collection('TicketTier', {
    fields: {
      event: reference(),
      name: name(),
      purchasableBy: choice(TicketAudience),
      salesStart: time(),
      salesEnd: time(),
      membershipTiers: references('membershipTiers', 'membershipTier'),
      quantity: integer(),
      price: integer(),
    },
  }),
  tickets: collection('Ticket', {
    fields: { tier: reference({ inherit: ['eventId'] }), user: reference(), status: choice(TicketStatus) },
  }),
  potluckItems: collection('PotluckItem', { fields: { event: reference(), creator: reference(), name: name() } }),
  questionnaires: collection('Questionnaire', { fields: { organization: reference(), name: name() } }),
};
