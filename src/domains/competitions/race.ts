import { table } from '../../tables/table.ts';
import { RACE_TIME } from './limits.ts';
import { REVIEWER } from './rules.ts';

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
