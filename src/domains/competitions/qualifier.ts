import { timesInOrder } from '../../graphql/writes/input-values.ts';
import type { Row } from '../../store/rows.ts';
import { table } from '../../tables/table.ts';

export function isOpen({ opensAt, closesAt }: Row<'Qualifier'>, now: Date): boolean {
  return (opensAt === null || opensAt <= now) && (closesAt === null || now <= closesAt);
}

export const qualifierTable = table('Qualifier', {
  description: 'A competition in which people race when they like, and submit their results for review.',
  collection: 'qualifiers',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    opensAt: f.time({ input: 'The start of the time in which races are taken.' }),
    closesAt: f.time({ input: 'The end of the time in which races are taken.' }),
    maxAttempts: f.integer({ description: 'How many races one runner may submit, rejected ones included.' }),
    verifiedOnly: f.boolean({ description: 'Only verified racers may submit.' }),
    races: f.children(),
    crewSignups: f.children({
      description: "All of them with `crew:approve`, else the APPROVED ones and the caller's own.",
    }),
    liveRaces: f.children(),
  }),
  computed: (t) => ({
    open: t.boolean({
      description: 'Now is from `opensAt` to `closesAt`, both included.',
      guard: 'inherited',
      resolve: (qualifier, _args, { access }) => isOpen(qualifier, access.circumstances.now),
    }),
  }),
  filters: ['name', 'organization', 'closesFrom'],
  orders: ['name', 'opensAt', 'closesAt'],
  lists: { 'Organization.qualifiers': {}, 'Query.qualifiers': { read: 'authenticated' } },
  feature: 'COMPETITIONS',
  create: { description: 'Creates a qualifier. With no times it is always open.', guard: 'qualifier:create' },
  update: { description: 'Edits a qualifier. Races that are in already stay.', guard: 'qualifier:update' },
  delete: { description: 'Deletes a qualifier with its races and its crew.', guard: 'qualifier:delete' },
  check: timesInOrder('opensAt', 'closesAt'),
});
