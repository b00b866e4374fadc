import { equals } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { table } from '../../tables/table.ts';
import { moveMutation, ownerFields, underOwners } from './owners.ts';

export const caseDocumentTable = table('CaseDocument', {
  description: 'Minutes, a budget or another paper of the organization, one gang or one section.',
  collection: 'caseDocuments',
  fields: (f) => ({
    name: f.name(),
    organization: f.parent(),
    ...ownerFields(f),
    category: f.text({ input: 'Free text to group documents by, such as "Minutes".' }),
    text: f.text(),
    url: f.url({ description: 'A link to a file that is kept elsewhere. Doorlist guards the link, not the file.' }),
    createdAt: f.stamp(),
  }),
  filters: ['name', 'text', 'organization', 'gang', 'section', { category: equals('category') }],
  orders: ['name', 'createdAt'],
  lists: {
    ...underOwners('caseDocuments'),
    'Query.caseDocuments': { description: 'The case documents that the caller sees.', read: 'authenticated' },
  },
  file: { oneOf: ['organization', 'gang', 'section'] },
  feature: 'RECRUITMENT',
  create: {
    description: 'Creates a case document. The result is null for a caller without `case_document:view` on it.',
    guard: 'case_document:create',
  },
  update: {
    description: 'Edits a case document. Its owner changes through `moveCaseDocument`.',
    guard: 'case_document:update',
  },
  delete: { description: 'Deletes a case document.', guard: 'case_document:delete' },
});

export function caseDocumentSchema(builder: Builder): void {
  moveMutation(builder, 'CaseDocument', {
    description:
      'Gives a case document another owner, and so other readers. It needs `case_document:update` there too, and ' +
      'must give the caller no permission that they lack here.',
    guard: 'case_document:update',
  });
}
