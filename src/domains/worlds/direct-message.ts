import { toCaller } from '../../access/callers/caller.ts';
import { Access } from '../../access/decisions/access.ts';
import { withoutPlatformRights } from '../../access/explanations/reader.ts';
import { both, holds, named } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Filter } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { subscription } from '../../graphql/streams/subscription.ts';
import { type Change, missingReference } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { prepareMessage } from './people.ts';
import { isOfWorld } from './people-queries.ts';

const withPerson: Filter<'DirectMessage'> = {
  field: 'sender',
  description: '`sender` or `recipient` is this user: one conversation.',
  type: () => 'ID',
  where(id: string, { path }) {
    const key = parseKey(id, 'User', path);
    return { OR: [{ senderId: key }, { recipientId: key }] };
  },
};

/**
 * A recipient must see the world without traits, or be on its user list. Traits are only in a person's token, so a
 * listed person is treated as holding world:view, and only bans and deactivation refuse them. For anybody else the
 * platform level is ignored, or the answer would reveal who has one.
 */
async function isInWorld({ db, access }: Change, world: Row<'World'>, userId: string): Promise<boolean> {
  const record = await access.facts.callerRecord(userId);
  if (!record) return false;
  const listed = await isOfWorld(db, world.id, userId, access.circumstances.now);
  const recipient = toCaller(listed ? { ...record, permissions: ['world:view'] } : withoutPlatformRights(record));
  return new Access(access.facts, access.circumstances, recipient).can('world:view', 'World', world);
}

export const directMessageTable = table('DirectMessage', {
  description: 'A message between two people in a world. Nobody else reads it, whatever their level.',
  collection: 'directMessages',
  fields: (f) => ({
    world: f.parent(),
    sender: f.profile({ erasure: 'erased', told: 'theirs' }),
    recipient: f.profile({ erasure: 'kept' }),
    text: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['sender', 'recipient', { with: withPerson, from: 'createdFrom', before: 'createdBefore' }],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: { 'World.directMessages': { description: 'Those that the caller has sent or received, newest first.' } },
});

export function directMessageSchema(builder: Builder): void {
  const publishSent = subscription(builder, 'directMessageSent', {
    description: 'Each direct message that the caller sends or receives in a world.',
    guard: both(holds('world:view'), named('is not using a narrowed token', signedIn)),
    target: { type: 'World', arg: 'world' },
    returns: 'DirectMessage',
    personal: true,
  });

  mutation(builder, 'sendDirectMessage', {
    description:
      'Sends a message to somebody who sees the world with no traits, or is on its user list and neither banned nor deactivated.',
    guard: 'world:chat.direct',
    target: { type: 'World', arg: 'world' },
    feature: 'WORLDS',
    turn: 'shared',
    args: (arg) => ({ to: arg.id({ required: true }), text: arg.string({ required: true }) }),
    returns: 'DirectMessage',
    async run(change, world, { to, text }) {
      const people = { senderId: change.actorId, recipientId: parseKey(to, 'User', 'to') };
      if (people.recipientId === people.senderId) {
        throw badInput('to', say('messageToOneself'));
      }
      // One answer for an unknown user, a stranger and a banned person.
      if (!(await isInWorld(change, world, people.recipientId))) throw missingReference('User', 'to');
      const data = { ...(await prepareMessage(change, world.id, text)), ...people };
      const message = await change.create('DirectMessage', data);
      for (const userId of Object.values(people)) publishSent(change, { target: world.id, key: message.id, userId });
      return message;
    },
  });
}
