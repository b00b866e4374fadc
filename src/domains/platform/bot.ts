import type { InputFieldBuilder } from '@pothos/core';
import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { contains, equals } from '../../graphql/lists/filters.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { createMutation, deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  description: t.string(),
  category: t.string(),
  clientId: t.string(),
  enabled: t.boolean(),
});

export function botSchema(builder: Builder): void {
  modelType(builder, 'Bot', {
    description: 'The settings of a race bot that runs outside Doorlist.',
    filters: { name: contains('name'), category: equals('category', 'String'), enabled: equals('enabled', 'Boolean') },
    orders: ['name', 'createdAt'],
    fields: (t, related) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      description: t.exposeString('description', { guard: 'inherited', nullable: true }),
      category: t.exposeString('category', {
        description: 'Its RaceTime category.',
        guard: 'inherited',
        nullable: true,
      }),
      clientId: t.exposeString('clientId', { guard: 'inherited', nullable: true }),
      hasSecret: t.boolean({
        description: 'No field returns the secret itself.',
        guard: 'inherited',
        resolve: (bot) => bot.secret !== null,
      }),
      enabled: t.exposeBoolean('enabled', {
        description: 'It is meant to run. Doorlist does not know whether it does.',
        guard: 'inherited',
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
      assignments: related.children('assignments', { guard: 'inherited' }),
      restartRequests: related.children('restartRequests', { guard: 'inherited' }),
      chatCommands: related.children('chatCommands', {
        description: 'Its own, without those for every bot.',
        guard: 'chat_command:manage',
      }),
    }),
  });

  builder.queryField('bots', (t) => connectionField(t, 'Bot', { guard: 'bot:manage' }));

  createMutation(builder, 'Bot', {
    description: 'Creates a bot. Its secret is set with `setBotSecret`.',
    guard: 'bot:manage',
    input: builder.inputType('CreateBotInput', {
      fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
    }),
  });

  updateMutation(builder, 'Bot', {
    description: 'Edits a bot.',
    guard: 'bot:manage',
    input: builder.inputType('UpdateBotInput', { fields: (t) => ({ name: t.string(), ...details(t) }) }),
  });

  // The secret is in no input object, because GraphQL's error for a malformed one quotes the whole of it.
  mutation(builder, 'setBotSecret', {
    description: "Replaces a bot's secret, or with an empty text removes it. It cannot be read back.",
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ secret: arg.string({ required: true }) }),
    returns: 'Bot',
    run(change, { id }, { secret }) {
      change.audit({ after: { changed: 'secret' } });
      return change.update('Bot', { id }, { secret: secret === '' ? null : secret });
    },
  });

  deleteMutation(builder, 'Bot', {
    description: 'Deletes a bot with its assignments, its restart requests and its own chat commands.',
    guard: 'bot:manage',
    audited: true,
  });
}
