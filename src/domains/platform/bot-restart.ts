import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, oneOf } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { workRequest } from './outside-work.ts';

export function botRestartSchema(builder: Builder): void {
  modelType(builder, 'BotRestartRequest', {
    description: 'Asks an outside worker to restart a bot. Doorlist restarts nothing itself.',
    filters: { status: oneOf('status'), bot: belongsTo('bot') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      bot: related.parent('bot', { guard: 'inherited' }),
      reason: t.exposeString('reason', { guard: 'inherited', nullable: true }),
    }),
  });

  workRequest(builder, 'BotRestartRequest', { guard: 'bot:manage' });

  builder.queryField('botRestartRequests', (t) => connectionField(t, 'BotRestartRequest', { guard: 'bot:manage' }));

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
