import { both, holds, type Rule } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf } from '../../tables/schema.ts';
import { requireUnreviewed } from '../platform/review.ts';
import { checkRange, RACE_TIME } from './limits.ts';
import { isOpen } from './qualifier.ts';
import { raceTable } from './race.ts';
import { requireVerification } from './racers.ts';
import { runner } from './rules.ts';

const ownRace: Rule<'Race'> = both(runner, holds('qualifier:submit'));

function requireOpen(qualifier: Row<'Qualifier'>, now: Date): void {
  if (isOpen(qualifier, now)) return;
  throw conflict(say('qualifierNotOpen'), { reason: 'QUALIFIER_CLOSED' });
}

export function submitRaceSchema(builder: Builder): void {
  const RaceInput = inputOf(builder, raceTable, 'update', { name: 'RaceInput' });

  mutation(builder, 'submitRace', {
    description: "Submits the caller's result for review, while the qualifier is open and they have an attempt left.",
    guard: 'qualifier:submit',
    target: { type: 'Qualifier', arg: 'qualifier' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ input: arg({ type: RaceInput, required: true }) }),
    returns: 'Race',
    async run(change, qualifier, { input }) {
      checkRange(input.timeMs, RACE_TIME, 'input.timeMs');
      const values = await change.values('Race', input);
      requireOpen(qualifier, change.now);
      await requireVerification(change, qualifier);

      const { id, organizationId, maxAttempts } = qualifier;
      const attempt = { qualifierId: id, runnerId: change.actorId };
      if (maxAttempts !== null && (await change.db.race.count({ where: attempt })) >= maxAttempts) {
        throw conflict(say('noRaceAttemptsLeft'), { reason: 'NO_ATTEMPTS_LEFT' });
      }
      return change.create('Race', { ...values, ...attempt, organizationId });
    },
  });

  mutation(builder, 'updateRace', {
    description: "Edits the caller's own race until it is reviewed. Its time is fixed once the qualifier has closed.",
    guard: ownRace,
    target: { type: 'Race', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ input: arg({ type: RaceInput, required: true }) }),
    returns: 'Race',
    async run(change, race, { input }) {
      requireUnreviewed(race);
      checkRange(input.timeMs, RACE_TIME, 'input.timeMs');
      if (input.timeMs !== undefined && input.timeMs !== race.timeMs) {
        const qualifier = await change.db.qualifier.findUniqueOrThrow({ where: { id: race.qualifierId } });
        requireOpen(qualifier, change.now);
        await requireVerification(change, qualifier);
      }
      const data = { ...(await change.values('Race', input)), revision: race.revision + 1 };
      return updateAudited(change, raceTable, race, data);
    },
  });

  mutation(builder, 'withdrawRace', {
    description: "Deletes the caller's own race until it is reviewed, which gives the attempt back.",
    guard: runner,
    target: { type: 'Race', arg: 'id' },
    feature: 'COMPETITIONS',
    returns: 'Boolean',
    async run(change, race) {
      requireUnreviewed(race);
      await change.delete('Race', race);
      return true;
    },
  });
}
