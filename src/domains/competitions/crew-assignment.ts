import { modelType } from '../../graphql/fields/model-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { requireGoodStanding } from './racers.ts';

export function crewAssignmentSchema(builder: Builder): void {
  modelType(builder, 'CrewAssignment', {
    description: 'Puts an approved crew member on a live race, in the role of their sign-up.',
    fields: (_t, related) => ({
      signup: related.parent('signup', { guard: 'inherited' }),
      liveRace: related.parent('liveRace', { guard: 'inherited' }),
    }),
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

  deleteMutation(builder, 'CrewAssignment', {
    description: 'Takes a crew member off a live race. Their sign-up stays.',
    guard: 'crew:approve',
    feature: 'COMPETITIONS',
  });
}
