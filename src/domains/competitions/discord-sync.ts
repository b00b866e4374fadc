import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, oneOf } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { workRequest } from '../platform/outside-work.ts';

export function discordSyncSchema(builder: Builder): void {
  modelType(builder, 'DiscordSyncRequest', {
    description: 'Asks an outside worker to bring Discord up to date. Doorlist sends nothing itself.',
    filters: { status: oneOf('status'), organization: belongsTo('organization') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      organization: related.parent('organization', { guard: 'inherited' }),
      discordEvent: related.parent('discordEvent', { guard: 'inherited' }),
      forEveryEvent: t.boolean({
        description: "It is for all of the organization's Discord events.",
        guard: 'inherited',
        resolve: (request) => request.discordEventId === null,
      }),
    }),
  });

  workRequest(builder, 'DiscordSyncRequest', { guard: 'discord_event:sync', feature: 'COMPETITIONS' });

  modelFields(builder, 'Organization', (_t, related) => ({
    discordSyncRequests: related.children('discordSyncRequests', { guard: 'discord_event:sync' }),
  }));

  builder.queryField('discordSyncRequests', (t) =>
    connectionField(t, 'DiscordSyncRequest', {
      description: 'Those of every organization on which the caller holds `discord_event:sync`.',
      guard: 'authenticated',
    }),
  );

  mutation(builder, 'requestDiscordSync', {
    description: "Stores a PENDING request for an outside worker: for one Discord event, or all of an organization's.",
    guard: 'discord_event:sync',
    target: { type: ['Organization', 'DiscordEvent'], arg: 'on' },
    feature: 'COMPETITIONS',
    returns: 'DiscordSyncRequest',
    run: (change, { id }, _args, type) =>
      change.create('DiscordSyncRequest', {
        organizationId: change.organizationId as string,
        discordEventId: type === 'DiscordEvent' ? id : null,
        requesterId: change.actorId,
      }),
  });
}
