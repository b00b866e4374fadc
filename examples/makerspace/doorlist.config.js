import { defineConfig } from 'doorlist';

const WEEK = 7 * 24 * 60 * 60 * 1000;
const hourOf = new Intl.DateTimeFormat('en', { hour: 'numeric', hourCycle: 'h23', timeZone: 'Europe/Oslo' });

const Book = `mutation ($space: ID!, $input: CreateBookingInput!) {
  createBooking(space: $space, input: $input) { id }
}`;
const NextBookings = `query ($spaces: [ID!]!, $now: DateTime!) {
  bookings(where: { space: { in: $spaces }, startsAt: { gt: $now } }) {
    groups(by: [SPACE]) { key { space { id } } totals { min { startsAt } } }
  }
}`;

/** Answers for all spaces of a page at once. */
async function nextStarts(spaces, context) {
  const { bookings } = await context.execute(NextBookings, { spaces, now: new Date() });
  const starts = new Map(bookings.groups.map(({ key, totals }) => [key.space.id, totals.min.startsAt]));
  return spaces.map((space) => starts.get(space) ?? null);
}

/** It fits any type with a `startsAt`. */
const quietNights = {
  onWrite({ after, changed }, context) {
    if (!after?.startsAt || !changed.includes('startsAt')) return;
    if (Number(hourOf.format(new Date(after.startsAt))) < 7) context.refuse('Nothing starts before 7 in the morning.');
  },
};

export default defineConfig({
  resolvers: {
    Space: {
      nextBookedAt: (space, _, context) => context.loader(nextStarts).load(space.id),
    },
    Mutation: {
      async bookWeekly(_, { space, startsAt, endsAt, weeks }, context) {
        if (weeks < 1 || weeks > 12) context.refuse('Book 1 to 12 weeks.');
        const ids = [];
        for (let week = 0; week < weeks; week++) {
          const moved = (time) => new Date(Date.parse(time) + week * WEEK);
          const input = { startsAt: moved(startsAt), endsAt: moved(endsAt) };
          ids.push((await context.execute(Book, { space, input })).createBooking.id);
        }
        return ids;
      },
    },
  },
  hooks: { Event: quietNights, Booking: quietNights },
});
