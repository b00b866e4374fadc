import {
  QuestionKind,
  RsvpStatus,
  SubmissionStatus,
  TicketAudience,
  TicketStatus,
} from '../../../src/generated/prisma/enums.ts';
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
      currency: random.maybe(random.pick(['EUR', 'NOK'])),
      description: random.maybe(random.text()),
    })),
  tickets: (random, { ticketTiers, users }) =>
    random.under(ticketTiers, 'ticket', 1, ({ id }) => ({
      tier: id,
      user: random.pick(users).id,
      status: random.pick(TicketStatus),
      price: random.maybe(random.integer(0, 5000)),
      currency: random.maybe('EUR'),
      paidAt: random.maybe(random.time()),
      checkedInAt: random.maybe(random.time()),
    })),
  potluckItems: (random, { events, users }) =>
    random.under(events, 'dish', 1, ({ id }) => ({
      event: id,
      creator: random.pick(users).id,
      claimedBy: random.maybe(random.pick(users).id),
      description: random.maybe(random.text()),
    })),
  questionnaires: (random, { organizations }) =>
    random.under(organizations, 'questionnaire', 2, ({ id }) => ({
      organization: id,
      description: random.maybe(random.text()),
      maxAttempts: random.maybe(random.integer(1, 3)),
      passScore: random.maybe(random.integer(0, 100)),
      questions: [0, 1].map(() => ({
        text: random.text(),
        kind: random.pick(QuestionKind),
        required: random.chance(),
        options: [{ text: random.text(), correct: random.chance() }],
      })),
    })),
  submissions: (random, { questionnaires, users }) =>
    random.under(questionnaires, 'submission', 2, ({ id }, index) => ({
      questionnaire: id,
      user: random.pick(users).id,
      attempt: index + 1,
      status: random.pick(SubmissionStatus),
      automaticScore: random.maybe(random.integer(0, 100)),
      score: random.maybe(random.integer(0, 100)),
      notes: random.maybe(random.text()),
      evaluator: random.maybe(random.pick(users).id),
      evaluatedAt: random.maybe(random.time()),
      answers: [
        {
          question: random.text(),
          chosen: random.some([random.text(), random.text()]),
          text: random.maybe(random.text()),
          correct: random.maybe(random.chance()),
        },
      ],
    })),
};
