import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { workFields, workRequest } from '../platform/outside-work.ts';

export const discordSyncRequestTable = table('DiscordSyncRequest', {
  description: 'Asks an outside worker to bring Discord up to date. Doorlist sends nothing itself.',
  collection: 'discordSyncRequests',
  fields: (f) => ({
    organization: f.parent(),
    discordEvent: f.reference(),
    requester: f.profile({ erasure: 'kept' }),
    ...workFields(f),
  }),
  computed: (t) => ({
    forEveryEvent: t.boolean({
      description: "It is for all of the organization's Discord events.",
      guard: 'inherited',
      resolve: (request) => request.discordEventId === null,
    }),
  }),
  filters: ['status', 'organization'],
  orders: ['createdAt'],
  lists: {
    'Organization.discordSyncRequests': { read: 'discord_event:sync' },
    'Query.discordSyncRequests': {
      description: 'Those of every organization on which the caller holds `discord_event:sync`.',
      read: 'authenticated',
    },
  },
});

export function discordSyncSchema(builder: Builder): void {
  workRequest(builder, 'DiscordSyncRequest', { guard: 'discord_event:sync', feature: 'COMPETITIONS' });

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
