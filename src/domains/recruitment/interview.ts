import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, ofParent } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';

export const interviewTable = table('Interview', {
  description: 'A meeting with an applicant, who sees its time and room.',
  collection: 'interviews',
  fields: (f) => ({
    application: f.parent({ inherit: ['gangId', 'sectionId'] }),
    room: f.reference({ input: 'The applicant gets to see this room.', decides: true }),
    startsAt: f.time(),
    endsAt: f.time(),
    notes: f.text({
      read: 'interview:view_notes',
      write: 'interview:view_notes',
      input: 'For the interviewers. The applicant does not see them.',
    }),
  }),
  filters: [
    'application',
    'room',
    'startsFrom',
    'startsBefore',
    { position: ofParent('application', belongsTo<'Application'>('position')) },
  ],
  orders: ['startsAt'],
  lists: {
    'Query.interviews': {
      description: 'The interviews that the caller sees, whether or not they see the application.',
      read: 'authenticated',
    },
  },
  feature: 'RECRUITMENT',
  create: {
    description: 'Adds an interview to an application.',
    guard: 'interview:create',
    input: { name: 'InterviewInput', ...LEFT_OUT_STAYS },
    after: (change, interview) => change.auditChanged({ ...interview, roomId: null }, interview, ['roomId']),
  },
  update: {
    description: 'Edits an interview.',
    guard: 'interview:update',
    input: { name: 'InterviewInput', ...LEFT_OUT_STAYS },
  },
  delete: { description: 'Deletes an interview and its notes.', guard: 'interview:delete', audited: true },
  check: timesInOrder('startsAt', 'endsAt'),
});

export function interviewSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'interviews', (t) =>
    connectionField(t, 'Interview', {
      description: 'Those in which the caller is the applicant.',
      guard: 'inherited',
      // The second test keeps a narrowed token from learning whose interview it is, where `application` withholds that.
      where: (viewer, _args, { access }) => ({
        application: { is: { AND: [{ applicantId: viewer.id }, access.visible('Application')] } },
      }),
    }),
  );
}
