import type { InputFieldBuilder } from '@pothos/core';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, contains, equals } from '../../graphql/lists/filters.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { createMutation, deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { workOutcome } from '../platform/outside-work.ts';
import { checkTask, nextDue } from './task-settings.ts';

const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  description: t.string(),
  action: t.string(),
  parameters: t.field({ type: 'JSON' }),
  schedule: t.string({ description: 'Cron, in five fields, or a name such as `@daily`.' }),
  timeZone: t.string({ description: 'Such as `Europe/Oslo`. At first it is UTC.' }),
  enabled: t.boolean(),
});

export function taskSchema(builder: Builder): void {
  modelType(builder, 'Task', {
    description: 'Something for an outside worker to do on a schedule. Doorlist does not run it.',
    filters: {
      name: contains('name'),
      organization: belongsTo('organization'),
      action: equals('action', 'String'),
      enabled: equals('enabled', 'Boolean'),
    },
    orders: ['name', 'reportedAt'],
    fields: (t, related) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      description: t.exposeString('description', { guard: 'inherited', nullable: true }),
      action: t.exposeString('action', {
        description: "What to do, in the worker's own terms.",
        guard: 'inherited',
        nullable: true,
      }),
      parameters: t.expose('parameters', { description: 'A JSON object.', type: 'JSON', guard: 'task:update' }),
      schedule: t.exposeString('schedule', {
        description: 'Cron, in five fields.',
        guard: 'inherited',
        nullable: true,
      }),
      timeZone: t.exposeString('timeZone', { guard: 'inherited' }),
      enabled: t.exposeBoolean('enabled', { guard: 'inherited' }),
      nextDueAt: t.field({
        description: 'The next time that the schedule names. Null if there is none, or the task is not enabled.',
        type: 'DateTime',
        guard: 'inherited',
        nullable: true,
        resolve: ({ enabled, schedule, timeZone }, _args, { access }) =>
          enabled && schedule !== null ? nextDue(schedule, timeZone, access.circumstances.now) : null,
      }),
      lastOutcome: t.field({
        description: 'What a worker last reported.',
        type: workOutcome(builder),
        guard: 'inherited',
        nullable: true,
        resolve: ({ lastOutcome }) => (lastOutcome === 'PENDING' ? null : lastOutcome),
      }),
      report: t.exposeString('report', {
        description: "The worker's own words.",
        guard: 'task:update',
        nullable: true,
      }),
      reportedAt: t.expose('reportedAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      organization: related.parent('organization', { guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({ tasks: related.children('tasks', { guard: 'inherited' }) }));

  builder.queryField('tasks', (t) => connectionField(t, 'Task', { guard: 'authenticated' }));

  createMutation(builder, 'Task', {
    description: 'Creates a scheduled task.',
    guard: 'task:create',
    parent: 'organization',
    feature: 'COMPETITIONS',
    input: builder.inputType('CreateTaskInput', {
      fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
    }),
    check: (_change, task) => checkTask(task),
  });

  updateMutation(builder, 'Task', {
    description: 'Edits a scheduled task.',
    guard: 'task:update',
    feature: 'COMPETITIONS',
    input: builder.inputType('UpdateTaskInput', { fields: (t) => ({ name: t.string(), ...details(t) }) }),
    check: (_change, task) => checkTask(task),
  });

  mutation(builder, 'reportTaskRun', {
    description: 'For the outside worker: reports how a run went. Only the last report is kept.',
    guard: 'task:update',
    target: { type: 'Task', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ outcome: arg({ type: workOutcome(builder), required: true }), report: arg.string() }),
    returns: 'Task',
    run: (change, { id }, { outcome, report }) =>
      change.update('Task', { id }, { lastOutcome: outcome, report: report ?? null, reportedAt: change.now }),
  });

  deleteMutation(builder, 'Task', {
    description: 'Deletes a scheduled task.',
    guard: 'task:delete',
    feature: 'COMPETITIONS',
  });
}
