import { once } from 'node:events';
import { Writable } from 'node:stream';
import { STRANGER, toCaller } from '../../access/callers/caller.ts';
import { Facts } from '../../access/decisions/facts.ts';
import { createContext, type Step } from '../../graphql/request/context.ts';
import { Change } from '../../graphql/writes/change.ts';
import { enqueue, type Failure } from '../../queue/jobs.ts';
import { startWorker, type Worker } from '../../queue/worker.ts';
import type { NewRow, Row, TableName } from '../../store/rows.ts';
import { withWriter } from '../../store/writer.ts';
import { formatId } from '../../support/ids.ts';
import { DAY, HOUR, later } from '../../support/time.ts';
import type { Admitted } from '../admit.ts';
import type { Hooks, RowChange } from '../host/code.ts';
import { RequestBudget } from '../limits/budget.ts';
import { describeCodeFault, describeFault } from '../log.ts';
import type { Services } from '../services.ts';
import { deletes, netChanges } from './changes.ts';
import { Scope } from './scope.ts';

// An `afterWrite` hook is a job on the queue. The job holds no values of the row.

const HOOK_CALLS = {
  table: 'HookCall',
  atOnce: 8,
  retryAfter: [1, 2, 5, 10, 20, 30],
  /** With these waits, the attempts last about three days. */
  mostAttempts: 8640,
  whenGivenUp: {},
} as const;

export async function queueHookCalls(steps: readonly Step[], types: readonly TableName[]): Promise<void> {
  const all = steps.flatMap(({ journal }) => journal.changed);
  const jobs = steps.flatMap(({ journal, writer }): NewRow<'HookCall'>[] => {
    const changes = netChanges(journal, types);
    if (changes.length === 0) return [];
    // A job cannot refer to what its transaction has deleted.
    const isActorLeft = writer instanceof Change && !deletes(all, 'User', writer.actorId);
    const hasOrganization = !deletes(all, 'Organization');
    return changes.map(({ table, key, kind, changed, organizationId }) => ({
      organizationId: hasOrganization ? organizationId : null,
      actorId: isActorLeft ? writer.actorId : null,
      type: table,
      rowKey: key,
      kind,
      changed: [...changed],
      sendAt: writer.now,
    }));
  });
  const [first] = steps;
  if (!first || jobs.length === 0) return;
  await withWriter(first.journal.transaction, (writer) => enqueue(writer, 'HookCall', jobs), first.writer.now);
}

/** Somebody who owns this organization and has its owner's standing there, but none of that person's other rights. */
async function ownersContext(
  services: Services,
  organizationId: string | null,
  budget: RequestBudget,
): Promise<Admitted> {
  const { store, systems, settings, code } = services;
  await systems.reload();
  const system = systems.current;
  const { catalogue } = system;
  const facts = Object.assign(new Facts(store.db, catalogue), { budget });
  const organization = organizationId === null ? null : await facts.row('Organization', organizationId);
  const owner = organization && (await facts.callerRecord(organization.ownerId));
  const isHere = (row: { readonly organizationId: string }): boolean => row.organizationId === organizationId;
  const standing = owner && {
    owns: [organization.id],
    activeIn: owner.activeIn.filter((key) => key === organizationId),
    memberships: owner.memberships.filter(isHere),
    staff: owner.staff.filter(isHere),
  };
  facts.knowSender(toCaller({ ...STRANGER.record, ...standing }));
  const principal = { userId: STRANGER.record.id };
  const context = await createContext({ store, catalogue, settings, language: 'en', principal, budget, code }, facts);
  return Object.assign(context, { budget, system });
}

/** `hookFor` is asked for each job, since the code can be replaced. */
export function startHookWorker(services: Services, hookFor: (type: string) => Hooks['afterWrite']): Worker {
  const { store, settings, config, ledger, log } = services;
  let sweptAt = Number.NEGATIVE_INFINITY;
  const running = new Set<Writable>();

  async function call(job: Row<'HookCall'>, response: Writable): Promise<void> {
    const { type, rowKey, kind, changed, actorId, organizationId } = job;
    const hook = hookFor(type);
    // Another instance may have the hook, as it does while new code is rolled out.
    if (!hook) throw new Error(`This server has no afterWrite hook for ${type}`);
    const budget = Object.assign(new RequestBudget(config, ledger, response), { stoppable: true });
    const context = await ownersContext(services, organizationId, budget);
    const actor = actorId && formatId('User', actorId);
    const change = { type, id: formatId(type, rowKey), kind: kind as RowChange['kind'], changed, actor };
    const scope = new Scope(context, { writes: false, timeoutMs: config.requestTimeoutMs });
    await scope.run(`hooks.${type}.afterWrite`, null, ({ execute }) => hook(change, { trusted: { execute } }));
  }

  async function run(job: Row<'HookCall'>): Promise<Failure<'HookCall'> | 'done'> {
    // It stands for a request's response: closing it cuts the hook off, and frees what its budget holds.
    const response = new Writable();
    running.add(response);
    try {
      const isDone = await Promise.race([
        call(job, response).then(() => true),
        once(response, 'close').then(() => false),
      ]);
      if (isDone) return 'done';
    } catch (error) {
      const about = { hook: `hooks.${job.type}.afterWrite`, attempt: job.attempts + 1 };
      log.error({ ...about, fault: describeCodeFault(error) }, 'a hook has failed');
    } finally {
      running.delete(response);
      response.destroy();
    }
    return { next: 'retry', values: {} };
  }

  async function whenIdle(): Promise<void> {
    const now = settings.clock();
    if (now.getTime() - sweptAt < HOUR) return;
    sweptAt = now.getTime();
    const old = { status: 'FAILED', createdAt: { lt: later(now, -30 * DAY) } } as const;
    await withWriter(store.db, (writer) => writer.deleteMany('HookCall', old), now);
  }

  const onError = (error: Error): void => log.warn({ fault: describeFault(error) }, 'the hooks cannot be worked on');
  const worker = startWorker(store, settings.clock, { ...HOOK_CALLS, run, whenIdle, onError });
  return {
    drain: worker.drain,
    async stop() {
      const timer = setTimeout(() => {
        for (const response of running) response.destroy();
      }, config.shutdownTimeoutMs);
      await worker.stop();
      clearTimeout(timer);
    },
  };
}
