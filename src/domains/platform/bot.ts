import { equals } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';

export const botTable = table('Bot', {
  description: 'The settings of a race bot that runs outside Doorlist.',
  collection: 'bots',
  fields: (f) => ({
    name: f.name(),
    description: f.text(),
    category: f.text({ description: 'Its RaceTime category.' }),
    clientId: f.text({ input: "Of the bot's application at RaceTime." }),
    secret: f.text({ read: false, write: false }),
    enabled: f.boolean({ description: 'It is meant to run. Doorlist does not know whether it does.' }),
    createdAt: f.stamp(),
    assignments: f.children(),
    restartRequests: f.children(),
    chatCommands: f.children({ description: 'Its own, without those for every bot.', read: 'chat_command:manage' }),
  }),
  computed: (t) => ({
    hasSecret: t.boolean({
      description: 'No field returns the secret itself.',
      guard: 'inherited',
      resolve: (bot) => bot.secret !== null,
    }),
  }),
  filters: ['name', 'enabled', { category: equals('category') }],
  orders: ['name', 'createdAt'],
  lists: { 'Query.bots': { read: 'bot:manage' } },
  create: { description: 'Creates a bot. Its secret is set with `setBotSecret`.', guard: 'bot:manage' },
  update: { description: 'Edits a bot.', guard: 'bot:manage' },
  delete: {
    description: 'Deletes a bot with its assignments, its restart requests and its own chat commands.',
    guard: 'bot:manage',
    audited: true,
  },
});

export function botSchema(builder: Builder): void {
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
}
