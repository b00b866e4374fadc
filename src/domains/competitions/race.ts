import { both, holds, type Rule } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { requireUnreviewed, verdict } from '../platform/review.ts';
import { checkRange, RACE_TIME } from './limits.ts';
import { isOpen } from './qualifier.ts';
import { requireVerification } from './racer-verification.ts';
import { REVIEWER, runner } from './rules.ts';

export const raceTable = table('Race', {
  description: "A runner's result in a qualifier. It counts once somebody else has approved it.",
  collection: 'races',
  fields: (f) => ({
    qualifier: f.parent(),
    runner: f.profile({ write: false, erasure: 'kept', told: 'theirs', withColumns: ['comment', 'vodUrl'] }),
    timeMs: f.integer({
      description: 'The time that the runner claims, in milliseconds. Null if they did not finish.',
      input: 'In milliseconds. A race with no time was not finished.',
      ...RACE_TIME,
    }),
    vodUrl: f.url({
      description: 'A recording of the race.',
      read: 'race:view_evidence',
      input: 'A link to the recording of the run.',
    }),
    comment: f.text({ description: 'From the runner, to the reviewer.', read: 'race:view_evidence' }),
    revision: f.integer({
      description: 'From 1. Each edit by the runner raises it.',
      write: false,
      min: 1,
      max: 1_000_000_000,
    }),
    status: f.choice({ write: false }),
    reviewer: f.profile({ read: REVIEWER.guard, write: false, erasure: 'kept' }),
    reviewNote: f.text({ description: 'From the reviewer, to the runner.', read: 'race:view_evidence', write: false }),
    reviewedAt: f.time({ write: false }),
    createdAt: f.stamp(),
  }),
  filters: ['qualifier', 'runner', 'status'],
  orders: ['timeMs', 'createdAt'],
  lists: { 'Query.races': { read: 'authenticated' }, 'Viewer.races': { of: 'runnerId' } },
});

const ownRace: Rule<'Race'> = both(runner, holds('qualifier:submit'));

function requireOpen(qualifier: Row<'Qualifier'>, now: Date): void {
  if (isOpen(qualifier, now)) return;
  throw conflict(say('qualifierNotOpen'), { reason: 'QUALIFIER_CLOSED' });
}

export function raceSchema(builder: Builder): void {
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
