import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { before, belongsTo, from, ofParent } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

const checkTimes = timesInOrder('startsAt', 'endsAt');

export function interviewSchema(builder: Builder): void {
  modelType(builder, 'Interview', {
    description: 'A meeting with an applicant, who sees its time and room.',
    filters: {
      application: belongsTo('application'),
      position: ofParent('application', belongsTo<'Application'>('position')),
      room: belongsTo('room'),
      startsFrom: from('startsAt'),
      startsBefore: before('startsAt'),
    },
    orders: ['startsAt'],
    fields: (t, related) => ({
      startsAt: t.expose('startsAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      endsAt: t.expose('endsAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      notes: t.exposeString('notes', { guard: 'interview:view_notes', nullable: true }),
      application: related.parent('application', { guard: 'inherited' }),
      room: related.parent('room', { guard: 'inherited' }),
    }),
  });

  builder.queryField('interviews', (t) =>
    connectionField(t, 'Interview', {
      description: 'The interviews that the caller sees, whether or not they see the application.',
      guard: 'authenticated',
    }),
  );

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

  const InterviewInput = builder.inputType('InterviewInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({
      startsAt: t.field({ type: 'DateTime' }),
      endsAt: t.field({ type: 'DateTime' }),
      room: t.id({ description: 'The applicant gets to see this room.' }),
      notes: t.string({ guard: 'interview:view_notes' }),
    }),
  });

  mutation(builder, 'createInterview', {
    description: 'Adds an interview to an application.',
    guard: 'interview:create',
    target: { type: 'Application', arg: 'application' },
    feature: 'RECRUITMENT',
    args: (arg) => ({ input: arg({ type: InterviewInput, required: true }) }),
    returns: 'Interview',
    async run(change, { id: applicationId, organizationId, gangId, sectionId }, { input }) {
      const values = await change.values('Interview', input);
      const interview = await change.create('Interview', {
        ...values,
        applicationId,
        organizationId,
        gangId,
        sectionId,
      });
      checkTimes(change, interview);
      change.auditChanged({ ...interview, roomId: null }, interview, ['roomId']);
      return interview;
    },
  });

  updateMutation(builder, 'Interview', {
    description: 'Edits an interview.',
    guard: 'interview:update',
    feature: 'RECRUITMENT',
    input: InterviewInput,
    check: checkTimes,
    audited: ['roomId'],
  });

  deleteMutation(builder, 'Interview', {
    description: 'Deletes an interview and its notes.',
    guard: 'interview:delete',
    feature: 'RECRUITMENT',
    audited: true,
  });
}
