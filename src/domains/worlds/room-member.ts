import { either, holds, own, some } from '../../access/rules/rule.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { addToUserList } from './people.ts';

export const roomMemberTable = table('RoomMember', {
  description: "Somebody who has joined a room's chat. Joining gives no rights.",
  collection: 'roomMembers',
  fields: (f) => ({
    room: f.parent({ inherit: ['worldId'] }),
    user: f.profile({ erasure: 'erased', told: 'theirs' }),
    createdAt: f.stamp(),
  }),
  filters: ['user', { name: personNamed('user') }],
  orders: ['createdAt'],
  lists: {
    'Room.members': { description: 'All of them with `room:chat.read`, else only the caller.' },
    'Room.myMembership': {
      description: 'Null unless the caller has joined.',
      relation: 'members',
      first: true,
      where: ({ caller }) => ({ userId: caller.record.id }),
    },
  },
  file: { identity: ['room', 'user'] },
});

export function roomMemberSchema(builder: Builder): void {
  mutation(builder, 'joinRoom', {
    description: "Puts the caller on a room's list of members. Joining again changes nothing.",
    guard: 'room:chat.join',
    target: { type: 'Room', arg: 'room' },
    feature: 'WORLDS',
    turn: 'shared',
    returns: 'RoomMember',
    async run(change, { id: roomId, worldId, organizationId }) {
      const key = { roomId, userId: change.actorId };
      await addToUserList(change, worldId);
      const data = [{ ...key, worldId, organizationId }];
      await change.createMissing('RoomMember', data);
      return change.db.roomMember.findUnique({ where: { roomId_userId: key } });
    },
  });

  mutation(builder, 'leaveRoom', {
    description:
      "Takes the caller off a room's list of members, even of one that they no longer see. False if they were not on it.",
    guard: either<'Room'>(holds('room:chat.join'), some('members', own('has joined it', 'userId'))),
    target: { type: 'Room', arg: 'room' },
    turn: 'shared',
    returns: 'Boolean',
    async run(change, room) {
      const count = await change.deleteMany('RoomMember', { roomId: room.id, userId: change.actorId });
      return count > 0;
    },
  });
}
