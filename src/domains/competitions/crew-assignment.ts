import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { requireGoodStanding } from './racers.ts';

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

export function crewAssignmentSchema(builder: Builder): void {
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
