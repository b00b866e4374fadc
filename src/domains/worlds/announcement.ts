import { both, either, holds, named, type Rule, through } from '../../access/rules/rule.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { subscription } from '../../graphql/streams/subscription.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Row } from '../../store/rows.ts';
import { table } from '../../tables/table.ts';
import { prepareMessage } from './people.ts';
import { toTheWholeWorld } from './rules.ts';

const announcing = {
  feature: 'WORLDS',
  turn: 'shared',
  args: (arg: Arguments) => ({ text: arg.string({ required: true }) }),
  returns: 'WorldAnnouncement',
} as const;

const couldHaveMadeIt: Rule<'WorldAnnouncement'> = either(
  both(toTheWholeWorld, holds('world:announce')),
  named('holds room:announce on the room that it is to', through('room', holds('room:announce'))),
);

export const worldAnnouncementTable = table('WorldAnnouncement', {
  description: 'An announcement to everybody who sees a world, or one of its rooms.',
  collection: 'worldAnnouncements',
  fields: (f) => ({
    world: f.parent(),
    room: f.reference({ description: 'Null if it is to the whole world.', inherit: ['worldId'] }),
    author: f.profile({ erasure: 'kept', told: 'theirs' }),
    text: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['room', { from: 'createdFrom', before: 'createdBefore' }],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: {
    'World.announcements': { description: 'Those to the world and to the rooms that the caller sees, newest first.' },
    'Room.announcements': { description: 'Newest first.' },
  },
  delete: { description: 'Withdraws an announcement.', guard: couldHaveMadeIt },
});

export function announcementSchema(builder: Builder): void {
  const publishSent = subscription(builder, 'worldAnnouncementSent', {
    description: 'Each new announcement to a world, or to one of its rooms that the caller sees.',
    guard: 'world:view',
    target: { type: 'World', arg: 'world' },
    returns: 'WorldAnnouncement',
  });

  async function announce(
    change: Change,
    worldId: string,
    roomId: string | null,
    text: string,
  ): Promise<Row<'WorldAnnouncement'>> {
    const data = { ...(await prepareMessage(change, worldId, text)), roomId, authorId: change.actorId };
    const announcement = await change.create('WorldAnnouncement', data);
    publishSent(change, { target: worldId, key: announcement.id });
    return announcement;
  }

  mutation(builder, 'announceToWorld', {
    ...announcing,
    description: 'Announces something to everybody who sees a world.',
    guard: 'world:announce',
    target: { type: 'World', arg: 'world' },
    run: (change, world, { text }) => announce(change, world.id, null, text),
  });

  mutation(builder, 'announceToRoom', {
    ...announcing,
    description: 'Announces something to everybody who sees a room.',
    guard: 'room:announce',
    target: { type: 'Room', arg: 'room' },
    run: (change, room, { text }) => announce(change, room.worldId, room.id, text),
  });
}
