import { belongsTo, ofParent, personNamed } from '../../graphql/lists/filters.ts';
import { table } from '../../tables/table.ts';

export const applicationTable = table('Application', {
  description: "A person's application for a position. The applicant sees it, and its status.",
  collection: 'applications',
  fields: (f) => ({
    position: f.parent({ inherit: ['gangId', 'sectionId'] }),
    applicant: f.profile({ erasure: 'erased', told: 'theirs', withChildren: ['interviews'] }),
    status: f.choice(),
    text: f.text({ description: 'What the applicant wrote.' }),
    createdAt: f.stamp(),
    interviews: f.children(),
  }),
  filters: [
    'status',
    'applicant',
    'position',
    {
      name: personNamed('applicant'),
      recruitment: ofParent('position', belongsTo<'Position'>('recruitment')),
      gang: ofParent('position', belongsTo<'Position'>('gang')),
      section: ofParent('position', belongsTo<'Position'>('section')),
    },
  ],
  orders: ['createdAt', 'status'],
  lists: {
    'Query.applications': {
      description: 'The applications that the caller sees, whether or not they see the position.',
      read: 'authenticated',
    },
    'Viewer.applications': { of: 'applicantId' },
  },
  feature: 'RECRUITMENT',
  delete: {
    description: 'Deletes an application with its interviews and their notes.',
    guard: 'application:delete',
    audited: true,
  },
});
