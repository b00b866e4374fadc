import type { Builder } from '../../graphql/schema/builder.ts';
import { table } from '../../tables/table.ts';
import { moveMutation, ownerFields } from './owners.ts';

export const positionTable = table('Position', {
  description: 'A place to fill in one gang or one section.',
  collection: 'positions',
  fields: (f) => ({
    recruitment: f.reference({ decides: true }),
    name: f.name(),
    ...ownerFields(f),
    description: f.text(),
    openings: f.integer({ description: 'How many people are sought. It does not limit how many are accepted.' }),
    organization: f.reference({ write: false, file: false }),
    applications: f.children({ description: "All of them with `application:view` here, else only the caller's own." }),
  }),
  computed: (_t, related) => ({
    myApplication: related.child('applications', {
      guard: 'inherited',
      where: ({ caller }) => ({ applicantId: caller.record.id }),
    }),
  }),
  filters: ['name', 'recruitment', 'organization', 'gang', 'section'],
  orders: ['name'],
  lists: {
    'Gang.positions': { description: "Its own and its sections'." },
    'Section.positions': {},
    'Query.positions': { description: 'The positions that the caller sees.', read: 'public' },
  },
  file: { oneOf: ['gang', 'section'] },
  feature: 'RECRUITMENT',
  create: { description: 'Creates a position in a gang or a section.', guard: 'position:create' },
  update: {
    description: 'Edits a position. Its gang or section changes through `movePosition`.',
    guard: 'position:update',
  },
  delete: {
    description: 'Deletes a position with its applications and their interviews.',
    guard: 'position:delete',
    audited: true,
  },
});

export function positionSchema(builder: Builder): void {
  moveMutation(builder, 'Position', {
    description:
      'Moves a position to another gang or section, and with it who sees its applications and interviews. It needs ' +
      '`position:update` there too, and must give the caller no permission that they lack here.',
    guard: 'position:update',
    carries: {
      Application: (positionId) => ({ positionId }),
      Interview: (positionId) => ({ application: { is: { positionId } } }),
    },
  });
}
