import { table } from '../../tables/table.ts';

export const recruitmentTable = table('Recruitment', {
  description: 'A round in which an organization fills positions.',
  collection: 'recruitments',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    published: f.boolean({
      description: 'Whoever sees the organization sees its positions, and may apply.',
      only: 'update',
      decides: true,
    }),
    deadline: f.time({ description: 'The last moment to apply.' }),
    maxApplications: f.integer({ description: 'For how many of its positions one person may apply.' }),
    positions: f.children(),
  }),
  filters: ['name', 'published', 'organization'],
  orders: ['name', 'deadline'],
  lists: {
    'Organization.recruitments': {},
    'Query.recruitments': { description: 'The recruitments that the caller sees.', read: 'public' },
  },
  feature: 'RECRUITMENT',
  create: {
    description: 'Creates a recruitment. It is not published until `updateRecruitment` says so.',
    guard: 'recruitment:create',
  },
  update: { description: 'Edits, publishes or unpublishes a recruitment.', guard: 'recruitment:update' },
  delete: {
    description: 'Deletes a recruitment with its positions, and their applications and interviews.',
    guard: 'recruitment:delete',
    audited: true,
  },
});
