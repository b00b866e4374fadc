import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { before, contains, from, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { subscription } from '../../graphql/streams/subscription.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { newPost } from './posts.ts';

const readers = { guard: 'room:chat.read', target: { type: 'Room', arg: 'room' }, returns: 'Message' } as const;

export function chatSchema(builder: Builder): void {
  modelType(builder, 'Message', {
    description: "A message in a room's chat.",
    filters: { text: contains('text'), author: person('author'), from: from('createdAt'), before: before('createdAt') },
    orders: ['createdAt'],
    defaultOrder: ['createdAt', 'desc'],
    fields: (t, related) => ({
      text: t.exposeString('text', { guard: 'inherited' }),
      author: related.profile('authorId', { guard: 'inherited' }),
      room: related.parent('room', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Room', (_t, related) => ({
    messages: related.children('messages', { description: 'The history, newest first.', guard: 'room:chat.read' }),
  }));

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
      const data = { ...(await newPost(change, room.worldId, text)), roomId: room.id, authorId: change.actorId };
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
