import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';

export const liveRaceTable = table('LiveRace', {
  description: 'A race that people run together, in a room outside Doorlist.',
  collection: 'liveRaces',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    scheduledAt: f.time(),
    roomUrl: f.url({ input: 'The link to its room at RaceTime.' }),
    status: f.choice({ description: 'As last set through `updateLiveRace`.', only: 'update' }),
    monitoring: f.boolean({
      description: 'An outside worker is asked to follow the room. Doorlist does not know whether one does.',
      write: false,
    }),
    profile: f.reference(),
    qualifier: f.reference(),
    match: f.reference(),
    crew: f.children(),
  }),
  filters: ['name', 'organization', 'status', 'monitoring', 'scheduledFrom', 'scheduledBefore'],
  orders: ['name', 'scheduledAt'],
  lists: { 'Organization.liveRaces': {}, 'Query.liveRaces': { read: 'authenticated' } },
  feature: 'COMPETITIONS',
  create: { description: 'Creates a live race that is SCHEDULED, with monitoring off.', guard: 'live_race:create' },
  update: { description: 'Edits a live race, or records its status.', guard: 'live_race:update' },
  delete: { description: 'Deletes a live race with its crew assignments.', guard: 'live_race:delete' },
});

export function liveRaceSchema(builder: Builder): void {
  mutation(builder, 'setLiveRaceMonitoring', {
    description: 'Asks an outside worker to follow the race, or to stop.',
    guard: 'live_race:update',
    target: { type: 'LiveRace', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ monitoring: arg.boolean({ required: true }) }),
    returns: 'LiveRace',
    run: (change, { id }, { monitoring }) => change.update('LiveRace', { id }, { monitoring }),
  });
}
