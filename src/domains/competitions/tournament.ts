import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { table } from '../../tables/table.ts';

export const tournamentTable = table('Tournament', {
  description: 'A competition with entrants and scheduled matches.',
  collection: 'tournaments',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    rulesUrl: f.url(),
    startsAt: f.time(),
    endsAt: f.time(),
    registrationOpen: f.boolean({ description: 'People may enter by themselves.' }),
    capacity: f.integer({ description: 'The most entrants.' }),
    verifiedOnly: f.boolean({ description: 'Only verified racers may enter by themselves.' }),
    entrants: f.children(),
    matches: f.children(),
  }),
  filters: ['name', 'organization', 'registrationOpen', 'startsFrom', 'startsBefore'],
  orders: ['name', 'startsAt'],
  lists: { 'Organization.tournaments': {}, 'Query.tournaments': { read: 'authenticated' } },
  feature: 'COMPETITIONS',
  create: {
    description: 'Creates a tournament. Registration is open unless the input says otherwise.',
    guard: 'tournament:create',
  },
  update: { description: 'Edits a tournament. Lowering its capacity removes nobody.', guard: 'tournament:update' },
  delete: { description: 'Deletes a tournament with its entrants and matches.', guard: 'tournament:delete' },
  check: timesInOrder('startsAt', 'endsAt'),
});
