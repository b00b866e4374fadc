import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { verdict } from '../platform/review.ts';
import { requireGoodStanding } from './racer-verification.ts';
import { approverOrVolunteer } from './rules.ts';

export const crewSignupTable = table('CrewSignup', {
  description: 'An offer to help with a qualifier in one role.',
  collection: 'crewSignups',
  fields: (f) => ({
    qualifier: f.parent(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['message'] }),
    role: f.choice(),
    message: f.text({ description: 'To the approver.', read: approverOrVolunteer }),
    status: f.choice(),
    createdAt: f.stamp(),
    assignments: f.children(),
  }),
  filters: ['qualifier', 'user', 'role', 'status'],
  orders: ['createdAt'],
  lists: { 'Query.crewSignups': { read: 'authenticated' }, 'Viewer.crewSignups': { of: 'userId' } },
  file: { identity: ['qualifier', 'user', 'role'] },
  feature: 'COMPETITIONS',
  delete: { description: 'Withdraws a sign-up, with its assignments.', guard: approverOrVolunteer },
});

export const crewAssignmentTable = table('CrewAssignment', {
  description: 'Puts an approved crew member on a live race, in the role of their sign-up.',
  collection: 'crewAssignments',
  fields: (f) => ({
    signup: f.parent(),
    liveRace: f.reference(),
  }),
  file: { identity: ['signup', 'liveRace'] },
  feature: 'COMPETITIONS',
  delete: { description: 'Takes a crew member off a live race. Their sign-up stays.', guard: 'crew:approve' },
});

export function crewSchema(builder: Builder): void {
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

  mutation(builder, 'assignCrew', {
    description: 'Assigns an APPROVED sign-up to a live race of the organization. Assigning it again changes nothing.',
    guard: 'crew:approve',
    target: { type: 'CrewSignup', arg: 'signup' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ liveRace: arg.id({ required: true }) }),
    returns: 'CrewAssignment',
    async run(change, { id, organizationId, userId, status }, args) {
      const key = { signupId: id, liveRaceId: (await change.reference('LiveRace', args.liveRace, 'liveRace')).id };
      if (status !== 'APPROVED') {
        throw conflict(say('signUpNotApproved'));
      }
      await requireGoodStanding(change, organizationId, userId);
      return change.upsert('CrewAssignment', { ...key, organizationId }, {});
    },
  });
}
