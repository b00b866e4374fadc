import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { workFields, workRequest } from './outside-work.ts';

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

export function botRestartSchema(builder: Builder): void {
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
