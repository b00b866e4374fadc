import { table } from '../../tables/table.ts';

export const venueTable = table('Venue', {
  description: 'A hall or other place. It belongs to the platform, so no role reaches it.',
  collection: 'venues',
  fields: (f) => ({
    name: f.name(),
    description: f.text(),
    address: f.text(),
    capacity: f.integer(),
    url: f.url(),
  }),
  filters: ['name', 'address'],
  orders: ['name', 'capacity'],
  lists: { 'Query.venues': { description: 'All venues.', read: 'public' } },
  create: { description: 'Creates a venue.', guard: 'venue:create' },
  update: { description: 'Edits a venue.', guard: 'venue:update' },
  delete: { description: 'Deletes a venue.', guard: 'venue:delete' },
});
