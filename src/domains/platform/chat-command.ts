import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';

/** One word, in one letter case, so that no two commands answer to the same message. */
function checkCommandName(name: string, field: string): void {
  if (/^[\p{Ll}\p{Lo}\p{N}_-]{1,32}$/u.test(name)) return;
  throw badInput(field, say('expectedCommandName'));
}

export const chatCommandTable = table('ChatCommand', {
  description:
    'A word that a bot is meant to answer in a race chat. A name is used once for each bot, and once for all.',
  collection: 'chatCommands',
  fields: (f) => ({
    bot: f.reference({ only: 'create', input: 'Without one, it is for every bot. It cannot be changed later.' }),
    name: f.title(),
    description: f.text(),
    response: f.text({ input: 'What the bot answers.' }),
    cooldownSeconds: f.integer({ input: 'How long the bot waits before it answers the command again.' }),
    enabled: f.boolean(),
  }),
  computed: (t) => ({
    forEveryBot: t.boolean({ guard: 'inherited', resolve: (command) => command.botId === null }),
  }),
  filters: ['name', 'enabled', 'bot'],
  orders: ['name'],
  lists: { 'Query.chatCommands': { read: 'chat_command:manage' } },
  file: { identity: ['bot', 'name'], check: (command) => checkCommandName(command.name ?? '', 'command.name') },
  create: { description: 'Creates a chat command.', guard: 'chat_command:manage' },
  update: { description: 'Edits a chat command.', guard: 'chat_command:manage' },
  delete: { description: 'Deletes a chat command.', guard: 'chat_command:manage' },
  check: (_change, command) => checkCommandName(command.name, 'input.name'),
});
