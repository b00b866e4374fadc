import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { verdict } from '../platform/review.ts';

export function reviewRaceSchema(builder: Builder): void {
  mutation(builder, 'reviewRace', {
    description: "Approves or rejects somebody else's result. A later review replaces an earlier one.",
    guard: 'race:review',
    target: { type: 'Race', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({
      verdict: arg({ type: verdict(builder), required: true }),
      revision: arg.int({
        description: 'The `revision` that was looked at, so that a later edit by the runner is not approved unseen.',
        required: true,
      }),
      note: arg.string(),
    }),
    returns: 'Race',
    async run(change, race, { verdict, revision, note }) {
      if (revision !== race.revision) {
        throw conflict(say('staleRevision', revision), { reason: 'RACE_CHANGED' });
      }
      return change.update('Race', race, {
        status: verdict,
        reviewerId: change.actorId,
        reviewNote: note ?? null,
        reviewedAt: change.now,
      });
    },
  });
}
