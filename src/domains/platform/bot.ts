import { equals } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { workFields, workRequest } from './outside-work.ts';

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

export const botAssignmentTable = table('BotAssignment', {
  description: 'Says that a bot is meant to serve an organization.',
  collection: 'botAssignments',
  fields: (f) => ({
    bot: f.parent(),
    organization: f.reference(),
    createdAt: f.stamp(),
  }),
  filters: ['bot', 'organization'],
  lists: { 'Organization.botAssignments': { read: 'bot:manage' } },
  file: { identity: ['bot', 'organization'] },
});

export const botRestartRequestTable = table('BotRestartRequest', {
  description: 'Asks an outside worker to restart a bot. Doorlist restarts nothing itself.',
  collection: 'botRestartRequests',
  fields: (f) => ({
    bot: f.parent(),
    requester: f.profile({ erasure: 'erased' }),
    reason: f.text(),
    ...workFields(f),
  }),
  filters: ['status', 'bot'],
  orders: ['createdAt'],
  lists: { 'Query.botRestartRequests': { read: 'bot:manage' } },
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

  mutation(builder, 'assignBot', {
    description: 'Assigns a bot to an organization that the caller sees. Assigning it again changes nothing.',
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ organization: arg.id({ required: true }) }),
    returns: 'BotAssignment',
    async run(change, bot, args) {
      const { id } = await change.reference('Organization', args.organization, 'organization');
      const key = { botId: bot.id, organizationId: id };
      const existing = await change.db.botAssignment.findUnique({ where: { botId_organizationId: key } });
      if (existing) return existing;
      change.audit({ after: { organization: formatId('Organization', id) } });
      return change.create('BotAssignment', key);
    },
  });

  mutation(builder, 'unassignBot', {
    description: 'Takes a bot from an organization that the caller sees. False if it was not assigned there.',
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ organization: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, bot, args) {
      const { id } = await change.reference('Organization', args.organization, 'organization');
      const count = await change.deleteMany('BotAssignment', { botId: bot.id, organizationId: id });
      if (count > 0) change.audit({ before: { organization: formatId('Organization', id) } });
      return count > 0;
    },
  });

  workRequest(builder, 'BotRestartRequest', { guard: 'bot:manage' });

  mutation(builder, 'requestBotRestart', {
    description: 'Stores a PENDING request for an outside worker.',
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ reason: arg.string() }),
    returns: 'BotRestartRequest',
    run: (change, bot, { reason }) =>
      change.create('BotRestartRequest', { botId: bot.id, requesterId: change.actorId, reason: reason ?? null }),
  });
}
