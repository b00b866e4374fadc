import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { table } from '../../tables/table.ts';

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
