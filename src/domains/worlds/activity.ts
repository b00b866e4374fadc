import type { Access } from '../../access/decisions/access.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { inShare } from '../../store/client.ts';
import { groupBy } from '../../support/cached.ts';
import { DAY } from '../../support/time.ts';
import { visibleRoomsOf } from './configuration.ts';
import { countPeople } from './people-queries.ts';

const DAYS = 30;

interface Counts {
  readonly messages: number;
  readonly authors: number;
}

interface Day extends Counts {
  readonly start: Date;
}

interface Activity extends Counts {
  readonly days: readonly Day[];
}

const inherited = { guard: 'inherited' } as const;
const authors = { ...inherited, description: 'How many people wrote those messages.' } as const;

/** `day` counts from `$3`, and is null in the row that sums up all days. */
const COUNT_MESSAGES = `
  SELECT subject, day, count(*)::int AS messages, count(DISTINCT "authorId")::int AS authors FROM (
    SELECT room.subject, m."authorId", floor(extract(epoch FROM m."createdAt" - $3::timestamptz) / 86400)::int AS day
    FROM unnest($1::text[], $2::text[]) AS room(id, subject)
    JOIN "Message" m ON m."roomId" = room.id AND m."createdAt" >= $3::timestamptz AND m."createdAt" < $4::timestamptz
  ) message GROUP BY subject, ROLLUP (day)`;

/** The activity of each subject, which is that of the rooms whose keys `roomsOf` gives. */
function activityLoader(
  roomsOf: (access: Access, subject: string) => Promise<string[]>,
): (access: Access, subject: string) => Promise<Activity> {
  return batched<Activity>(async (access, subjects) => {
    const rooms = await Promise.all(subjects.map((subject) => roomsOf(access, subject)));
    const today = Math.floor(access.circumstances.now.getTime() / DAY);
    const startOf = (day: number): Date => new Date((today - DAYS + 1 + day) * DAY);
    const rows = await inShare(access.database, () =>
      access.facts.db.$queryRawUnsafe<(Counts & { subject: string; day: number | null })[]>(
        COUNT_MESSAGES,
        rooms.flat(),
        rooms.flatMap((keys, index) => keys.map(() => subjects[index])),
        startOf(0).toISOString(),
        startOf(DAYS).toISOString(),
      ),
    );
    const bySubject = groupBy(rows, (row) => row.subject);
    return subjects.map((subject) => {
      const countsOf = (day: number | null): Counts =>
        bySubject.get(subject)?.find((row) => row.day === day) ?? { messages: 0, authors: 0 };
      const days = Array.from({ length: DAYS }, (_, day) => ({ ...countsOf(day), start: startOf(day) }));
      return { ...countsOf(null), days };
    });
  });
}

const activityOfRoom = activityLoader(async (_access, roomId) => [roomId]);
const activityOfWorld = activityLoader(async (access, worldId) =>
  (await visibleRoomsOf(access, worldId)).map((room) => room.id),
);
const peopleIn = batched<number>(({ facts, circumstances: { now } }, worldIds) =>
  inShare(facts, () => countPeople(facts.db, worldIds, { now })),
);

export function activitySchema(builder: Builder): void {
  const DayType = builder.objectRef<Day>('ActivityDay').implement({
    description: 'One day in UTC.',
    ...inherited,
    fields: (t) => ({
      start: t.expose('start', { ...inherited, type: 'DateTime' }),
      messages: t.exposeInt('messages', inherited),
      authors: t.exposeInt('authors', authors),
    }),
  });

  const ActivityType = builder.objectRef<Activity>('Activity').implement({
    description: `Counts of chat messages in the last ${DAYS} days, today included. Direct messages are never counted.`,
    ...inherited,
    fields: (t) => ({
      messages: t.exposeInt('messages', inherited),
      authors: t.exposeInt('authors', authors),
      days: t.expose('days', { ...inherited, type: [DayType], description: 'Oldest first, quiet days included.' }),
    }),
  });

  rowFields(builder, 'World', (t) => ({
    activity: t.field({
      description: 'In the rooms that the caller sees.',
      type: ActivityType,
      guard: 'world:graphs',
      resolve: (world, _args, { access }) => activityOfWorld(access, world.id),
    }),
    userCount: t.int({
      description: 'How many people are on the user list.',
      guard: 'world:graphs',
      resolve: (world, _args, { access }) => peopleIn(access, world.id),
    }),
  }));

  rowFields(builder, 'Room', (t) => ({
    activity: t.field({
      type: ActivityType,
      guard: 'world:graphs',
      resolve: (room, _args, { access }) => activityOfRoom(access, room.id),
    }),
  }));
}
