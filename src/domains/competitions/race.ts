import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, oneOf, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { REVIEWER } from './rules.ts';

const EVIDENCE = { guard: 'race:view_evidence', nullable: true } as const;

export function raceSchema(builder: Builder): void {
  modelType(builder, 'Race', {
    description: "A runner's result in a qualifier. It counts once somebody else has approved it.",
    filters: { qualifier: belongsTo('qualifier'), runner: person('runner'), status: oneOf('status') },
    orders: ['timeMs', 'createdAt'],
    fields: (t, related) => ({
      runner: related.profile('runnerId', { guard: 'inherited' }),
      timeMs: t.exposeInt('timeMs', {
        description: 'The time that the runner claims, in milliseconds. Null if they did not finish.',
        guard: 'inherited',
        nullable: true,
      }),
      vodUrl: t.exposeString('vodUrl', { description: 'A recording of the race.', ...EVIDENCE }),
      comment: t.exposeString('comment', { description: 'From the runner, to the reviewer.', ...EVIDENCE }),
      revision: t.exposeInt('revision', {
        description: 'From 1. Each edit by the runner raises it.',
        guard: 'inherited',
      }),
      status: t.expose('status', { type: enumOf(builder, 'ReviewStatus'), guard: 'inherited' }),
      reviewer: related.profile('reviewerId', { guard: REVIEWER.guard }),
      reviewNote: t.exposeString('reviewNote', { description: 'From the reviewer, to the runner.', ...EVIDENCE }),
      reviewedAt: t.expose('reviewedAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      qualifier: related.parent('qualifier', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.queryField('races', (t) => connectionField(t, 'Race', { guard: 'authenticated' }));

  builder.objectField(viewerType(builder), 'races', (t) =>
    connectionField(t, 'Race', { guard: 'inherited', where: (viewer) => ({ runnerId: viewer.id }) }),
  );
}
