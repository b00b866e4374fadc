import type { Builder } from '../../graphql/schema/builder.ts';
import { subscription } from '../../graphql/streams/subscription.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { prepareMessage } from './people.ts';

const readers = { guard: 'room:chat.read', target: { type: 'Room', arg: 'room' }, returns: 'Message' } as const;

export const messageTable = table('Message', {
  description: "A message in a room's chat.",
  collection: 'messages',
  fields: (f) => ({
    room: f.parent({ inherit: ['worldId'] }),
    author: f.profile({ erasure: 'erased', told: 'theirs' }),
    text: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['text', 'author', { from: 'createdFrom', before: 'createdBefore' }],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: { 'Room.messages': { description: 'The history, newest first.', read: 'room:chat.read' } },
});

export function chatSchema(builder: Builder): void {
  const publishSent = subscription(builder, 'messageSent', { ...readers, description: 'Each new message in a room.' });

  const publishDeleted = subscription(builder, 'messageDeleted', {
    ...readers,
    description: 'The id of each message that a moderator deletes in a room.',
    deleted: true,
  });

  mutation(builder, 'sendMessage', {
    description: "Sends a message to a room's chat. The sender need not have joined it.",
    guard: 'room:chat.send',
    target: { type: 'Room', arg: 'room' },
    feature: 'WORLDS',
    turn: 'shared',
    args: (arg) => ({ text: arg.string({ required: true }) }),
    returns: 'Message',
    async run(change, room, { text }) {
      const data = { ...(await prepareMessage(change, room.worldId, text)), roomId: room.id, authorId: change.actorId };
      const message = await change.create('Message', data);
      publishSent(change, { target: room.id, key: message.id });
      return message;
    },
  });

  mutation(builder, 'deleteMessage', {
    description: "Deletes a message from a room's chat, for good.",
    guard: 'room:chat.moderate',
    target: { type: 'Message', arg: 'id' },
    turn: 'shared',
    returns: 'Boolean',
    async run(change, message) {
      const count = await change.deleteMany('Message', { id: message.id });
      if (count > 0) publishDeleted(change, { target: message.roomId, key: message.id });
      return true;
    },
  });
}
