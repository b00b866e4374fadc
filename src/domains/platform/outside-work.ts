import type { Guard } from '../../access/rules/rule.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import { modelFields } from '../../graphql/fields/model-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';

// Doorlist talks to no other service. It stores a request, and an outside worker lists it and reports back.

export const workOutcome = perSchema((builder) =>
  builder.enumType('WorkOutcome', {
    description: 'What an outside worker reports.',
    values: ['DONE', 'FAILED'] as const,
  }),
);

type WorkRequest = 'BotRestartRequest' | 'DiscordSyncRequest';

interface Completion {
  readonly guard: Guard;
  readonly feature?: Feature;
}

/** Adds the fields that every such request has, and the mutation `complete<Model>`. */
export function workRequest(builder: Builder, model: WorkRequest, completion: Completion): void {
  modelFields(builder, model as 'BotRestartRequest', (t, related) => ({
    requester: related.profile('requesterId', { guard: 'inherited' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    status: t.expose('status', {
      description: 'PENDING until a worker reports.',
      type: enumOf(builder, 'WorkStatus'),
      guard: 'inherited',
    }),
    report: t.exposeString('report', { description: "The worker's own words.", guard: 'inherited', nullable: true }),
    reportedAt: t.expose('reportedAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
  }));

  mutation(builder, `complete${model}`, {
    ...(completion as { guard: Guard<WorkRequest> }),
    description: 'For the outside worker: reports, once, how a PENDING request went.',
    target: { type: model, arg: 'id' },
    args: (arg) => ({ outcome: arg({ type: workOutcome(builder), required: true }), report: arg.string() }),
    returns: model,
    async run(change, { id, status }, { outcome, report }) {
      if (status !== 'PENDING') {
        throw conflict(say('alreadyReported', status));
      }
      const data = { status: outcome, report: report ?? null, reportedAt: change.now };
      return change.update(model, { id }, data);
    },
  });
}
