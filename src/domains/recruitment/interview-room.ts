import type { Builder } from '../../graphql/schema/builder.ts';
import { table } from '../../tables/table.ts';
import { moveMutation, ownerFields, underOwners } from './owners.ts';

export const interviewRoomTable = table('InterviewRoom', {
  description: 'Where interviews are held. It belongs to the organization, one gang or one section.',
  collection: 'interviewRooms',
  fields: (f) => ({
    name: f.name(),
    organization: f.parent(),
    ...ownerFields(f),
    description: f.text(),
    place: f.text({ description: 'How to find it.' }),
    interviews: f.children(),
  }),
  filters: ['name', 'organization', 'gang', 'section'],
  orders: ['name'],
  lists: {
    ...underOwners('interviewRooms'),
    'Query.interviewRooms': { description: 'The interview rooms that the caller sees.', read: 'authenticated' },
  },
  file: { oneOf: ['organization', 'gang', 'section'] },
  feature: 'RECRUITMENT',
  create: { description: 'Creates an interview room.', guard: 'interview_room:create' },
  update: {
    description: 'Edits an interview room. Its owner changes through `moveInterviewRoom`.',
    guard: 'interview_room:update',
  },
  delete: {
    description: 'Deletes an interview room. Its interviews stay, with no room.',
    guard: 'interview_room:delete',
  },
});

export function interviewRoomSchema(builder: Builder): void {
  moveMutation(builder, 'InterviewRoom', {
    description:
      'Gives an interview room another owner. It needs `interview_room:update` there too, and must give the caller ' +
      'no permission that they lack here.',
    guard: 'interview_room:update',
  });
}
