import type { Guard } from '../../access/rules/rule.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import { type Builder, perSchema } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import type { FieldBuilder, NamelessField } from '../../tables/fields.ts';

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

/** The fields that every such request has. */
export function workFields<M extends WorkRequest>(f: FieldBuilder<M>): Record<string, NamelessField> {
  return {
    status: f.choice({ description: 'PENDING until a worker reports.' }),
    report: f.text({ description: "The worker's own words." }),
    reportedAt: f.stamp(),
    createdAt: f.stamp(),
  };
}

/** Adds the mutation `complete<Table>`, with which the worker reports. */
export function workRequest(builder: Builder, table: WorkRequest, completion: Completion): void {
  mutation(builder, `complete${table}`, {
    ...(completion as { guard: Guard<WorkRequest> }),
    description: 'For the outside worker: reports, once, how a PENDING request went.',
    target: { type: table, arg: 'id' },
    args: (arg) => ({ outcome: arg({ type: workOutcome(builder), required: true }), report: arg.string() }),
    returns: table,
    async run(change, { id, status }, { outcome, report }) {
      if (status !== 'PENDING') {
        throw conflict(say('alreadyReported', status));
      }
      const data = { status: outcome, report: report ?? null, reportedAt: change.now };
      return change.update(table, { id }, data);
    },
  });
}
