import { Cron } from 'croner';
import { WorkStatus } from '../../generated/prisma/enums.ts';
import { equals } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { quote } from '../../support/suggest.ts';
import { table } from '../../tables/table.ts';
import { choiceCodec } from '../../values/kinds.ts';
import { isTimeZone } from '../../values/time-zones.ts';
import { workOutcome } from '../platform/outside-work.ts';

const LONGEST_SCHEDULE = 200;

/** The first time after `now` that a schedule names, or null if there is none. */
function nextDue(schedule: string, timeZone: string, now: Date): Date | null {
  return new Cron(schedule, { timezone: timeZone, mode: '5-part' }).nextRun(now);
}

function everDue(schedule: string): boolean {
  // The library reads text with a colon as a single date.
  if (schedule.length > LONGEST_SCHEDULE || schedule.includes(':')) return false;
  try {
    return nextDue(schedule, 'UTC', new Date(Date.UTC(2000, 0))) !== null;
  } catch {
    return false;
  }
}

interface Settings {
  readonly schedule?: string | null;
  readonly timeZone?: string;
  readonly parameters?: unknown;
}

/** Both the API and data files check a task with this. */
function checkTask({ schedule, timeZone, parameters }: Settings): void {
  if (schedule != null && !everDue(schedule)) {
    throw badInput('input.schedule', say('expectedCronSchedule', quote(schedule)));
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw badInput('input.timeZone', say('expectedTimeZone', quote(timeZone)));
  }
  if (
    parameters !== undefined &&
    (typeof parameters !== 'object' || parameters === null || Array.isArray(parameters))
  ) {
    throw badInput('input.parameters', say('expectedJsonObject'));
  }
}

export const taskTable = table('Task', {
  description: 'Something for an outside worker to do on a schedule. Doorlist does not run it.',
  collection: 'tasks',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    action: f.text({ description: "What to do, in the worker's own terms." }),
    parameters: f.json({ description: 'A JSON object.', read: 'task:update' }),
    schedule: f.text({
      description: 'Cron, in five fields.',
      input: 'Cron, in five fields, or a name such as `@daily`.',
    }),
    timeZone: f.text({ input: 'Such as `Europe/Oslo`. At first it is UTC.' }),
    enabled: f.boolean(),
    lastOutcome: f.choice({ read: false, write: false, codec: choiceCodec([WorkStatus.DONE, WorkStatus.FAILED]) }),
    report: f.text({ description: "The worker's own words.", read: 'task:update', write: false }),
    reportedAt: f.time({ write: false }),
  }),
  computed: (t) => ({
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
      type: workOutcome(t.builder),
      guard: 'inherited',
      nullable: true,
      resolve: ({ lastOutcome }) => (lastOutcome === 'PENDING' ? null : lastOutcome),
    }),
  }),
  filters: ['name', 'organization', 'enabled', { action: equals('action') }],
  orders: ['name', 'reportedAt'],
  lists: { 'Organization.tasks': {}, 'Query.tasks': { read: 'authenticated' } },
  file: { check: checkTask },
  feature: 'COMPETITIONS',
  create: { description: 'Creates a scheduled task.', guard: 'task:create' },
  update: { description: 'Edits a scheduled task.', guard: 'task:update' },
  delete: { description: 'Deletes a scheduled task.', guard: 'task:delete' },
  check: (_change, task) => checkTask(task),
});

export function taskSchema(builder: Builder): void {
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
}
