import { either, holds, own, some } from '../../access/rules/rule.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { person, personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { noteEntry } from './posts.ts';

export function roomMemberSchema(builder: Builder): void {
  modelType(builder, 'RoomMember', {
    description: "Somebody who has joined a room's chat. Joining gives no rights.",
    filters: { user: person('user'), name: personNamed('user') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      room: related.parent('room', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Room', (_t, related) => ({
    members: related.children('members', {
      description: 'All of them with `room:chat.read`, else only the caller.',
      guard: 'inherited',
    }),
    myMembership: related.child('members', {
      description: 'Null unless the caller has joined.',
      guard: 'inherited',
      where: ({ caller }) => ({ userId: caller.record.id }),
    }),
  }));

  mutation(builder, 'joinRoom', {
    description: "Puts the caller on a room's list of members. Joining again changes nothing.",
    guard: 'room:chat.join',
    target: { type: 'Room', arg: 'room' },
    feature: 'WORLDS',
    turn: 'shared',
    returns: 'RoomMember',
    async run(change, { id: roomId, worldId, organizationId }) {
      const key = { roomId, userId: change.actorId };
      await noteEntry(change, worldId);
      const data = [{ ...key, worldId, organizationId, createdAt: change.now }];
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
