import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, oneOf, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { verdict } from '../platform/review.ts';
import { approverOrVolunteer } from './rules.ts';

export function crewSignupSchema(builder: Builder): void {
  modelType(builder, 'CrewSignup', {
    description: 'An offer to help with a qualifier in one role.',
    filters: { qualifier: belongsTo('qualifier'), user: person('user'), role: oneOf('role'), status: oneOf('status') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      role: t.expose('role', { type: enumOf(builder, 'CrewRole'), guard: 'inherited' }),
      message: t.exposeString('message', {
        description: 'To the approver.',
        guard: approverOrVolunteer,
        nullable: true,
      }),
      status: t.expose('status', { type: enumOf(builder, 'ReviewStatus'), guard: 'inherited' }),
      qualifier: related.parent('qualifier', { guard: 'inherited' }),
      assignments: related.children('assignments', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.queryField('crewSignups', (t) => connectionField(t, 'CrewSignup', { guard: 'authenticated' }));

  builder.objectField(viewerType(builder), 'crewSignups', (t) =>
    connectionField(t, 'CrewSignup', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

  mutation(builder, 'signUpForCrew', {
    description: "Offers the caller's help. Signing up again for the same role changes only the message.",
    guard: 'qualifier:submit',
    target: { type: 'Qualifier', arg: 'qualifier' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ role: arg({ type: enumOf(builder, 'CrewRole'), required: true }), message: arg.string() }),
    returns: 'CrewSignup',
    async run(change, { id, organizationId }, { role, message }) {
      const key = { organizationId, qualifierId: id, userId: change.actorId, role };
      const values = await change.values('CrewSignup', { message }, '');
      return change.upsert('CrewSignup', key, values);
    },
  });

  mutation(builder, 'reviewCrewSignup', {
    description: 'Approves or rejects a sign-up. Rejecting one drops its assignments.',
    guard: 'crew:approve',
    target: { type: 'CrewSignup', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ verdict: arg({ type: verdict(builder), required: true }) }),
    returns: 'CrewSignup',
    async run(change, { id }, { verdict }) {
      if (verdict === 'REJECTED') await change.deleteMany('CrewAssignment', { signupId: id });
      return change.update('CrewSignup', { id }, { status: verdict });
    },
  });

  deleteMutation(builder, 'CrewSignup', {
    description: 'Withdraws a sign-up, with its assignments.',
    guard: approverOrVolunteer,
    feature: 'COMPETITIONS',
  });
}
