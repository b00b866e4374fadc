import type { Builder } from '../../graphql/schema/builder.ts';
import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { workFields, workRequest } from '../platform/outside-work.ts';

export const discordEventTable = table('DiscordEvent', {
  description: 'An entry that an outside worker is meant to keep in a Discord calendar.',
  collection: 'discordEvents',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    startsAt: f.time(),
    endsAt: f.time(),
    place: f.text(),
    discordId: f.text({ description: 'Its id at Discord, if somebody has entered it.' }),
    syncRequests: f.children({ description: 'Those for this event alone.', read: 'discord_event:sync' }),
  }),
  filters: ['name', 'organization', 'startsFrom', 'startsBefore'],
  orders: ['name', 'startsAt'],
  lists: { 'Organization.discordEvents': {}, 'Query.discordEvents': { read: 'authenticated' } },
  feature: 'COMPETITIONS',
  create: {
    description: 'Creates the record of a Discord event. Nothing is sent to Discord.',
    guard: 'discord_event:manage',
  },
  update: { description: 'Edits the record of a Discord event.', guard: 'discord_event:manage' },
  delete: {
    description: 'Deletes the record of a Discord event, with its own sync requests.',
    guard: 'discord_event:manage',
  },
  check: timesInOrder('startsAt', 'endsAt'),
});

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
