import { table } from '../../tables/table.ts';

export const seriesTable = table('Series', {
  description: 'Events that belong together, such as a season.',
  collection: 'series',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    events: f.children(),
  }),
  filters: ['name'],
  orders: ['name'],
  lists: { 'Organization.series': {} },
  feature: 'EVENTS',
  create: { description: 'Creates a series.', guard: 'series:create' },
  update: { description: 'Edits a series.', guard: 'series:update' },
  delete: { description: 'Deletes a series. Its events stay, in no series.', guard: 'series:delete' },
});
