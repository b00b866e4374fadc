import { setImmediate } from 'node:timers/promises';
import { identifier } from '../store/quote.ts';
import type { Row } from '../store/rows.ts';
import { selectRows } from '../store/select.ts';
import type { Store } from '../store/store.ts';
import { newJournal, Writer, withWriter } from '../store/writer.ts';
import { groupBy } from '../support/cached.ts';
import { later, SECOND } from '../support/time.ts';
import { type Failure, type Job, type JobKind, type JobTable, jobsAdded } from './jobs.ts';

/** An instance reserves a job for this long, and renews the lease while it runs. It runs out only after a crash. */
const LEASE = 30 * SECOND;
/** A notice wakes the worker for new jobs. This finds retries, jobs that waited for their time, and what a crash left. */
const LOOK_EVERY = 2 * SECOND;

export interface Worker {
  /** Settles when nothing more is due, or the jobs ask for a pause. It never rejects. */
  drain(): Promise<void>;
  /** Waits for the jobs that are running. */
  stop(): Promise<void>;
}

/** Runs the jobs of one kind. Every instance has a worker for each kind, so no kind waits for another. */
export function startWorker<M extends JobTable>({ db, notices }: Store, clock: () => Date, kind: JobKind<M>): Worker {
  const { onError, retryAfter, lanes } = kind;
  const table = kind.table as JobTable;
  const writer = (): Writer => new Writer(newJournal(db), clock());
  /** The lane of each job that is running, by the job's key. */
  const running = new Map<string, string>();
  let round: Promise<void> | undefined;
  let wake = (): void => {};
  let mayHaveJobs = false;
  let stopped = false;

  /** Live queries are told of this, since a job's outcome can be listed. */
  async function record(id: string, values: object): Promise<void> {
    await withWriter(db, (one) => one.updateMany(table, { id }, values as never), clock());
  }

  async function recordFailure({ id, attempts }: Job, { next, values }: Failure<M>): Promise<void> {
    const wait = retryAfter[Math.min(attempts, retryAfter.length - 1)] as number;
    const final = next === 'give up' || attempts + 1 >= kind.mostAttempts;
    const fate = final ? { status: 'FAILED', ...kind.whenGivenUp } : { sendAt: later(clock(), wait * SECOND) };
    await record(id, { attempts: attempts + 1, ...values, ...fate });
  }

  async function run(job: Row<M> & Job): Promise<void> {
    // With `attempts`, a renewal that comes late cannot move the time of a retry.
    const where = { id: job.id, attempts: job.attempts };
    const renew = (): Promise<unknown> => writer().updateMany(table, where, { sendAt: later(clock(), LEASE) });
    const renewing = setInterval(() => renew().catch(onError), LEASE / 3);
    running.set(job.id, lanes ? String(job[lanes.column]) : job.id);
    try {
      const outcome = await kind.run(job);
      if (outcome === 'done') await withWriter(db, (one) => one.deleteMany(table, { id: job.id }), clock());
      else if (outcome.next === 'keep') await record(job.id, outcome.values);
      else await recordFailure(job, outcome);
      // After a pause, a few jobs at each look find out whether the trouble is over. The rest keep their place.
      if (outcome === 'done' || outcome.next !== 'pause') mayHaveJobs = true;
    } finally {
      clearInterval(renewing);
      running.delete(job.id);
      wake();
    }
  }

  /** How many jobs to take next, and the lanes that get none. The last half of the places go one to a lane. */
  function room(): { most: number; full: string[] } {
    const free = kind.atOnce - running.size;
    if (!lanes) return { most: free, full: [] };
    const most = running.size < kind.atOnce / 2 ? lanes.atOnce : 1;
    const byLane = [...groupBy([...running.values()], (lane) => lane)];
    return { most: Math.min(most, free), full: byLane.flatMap(([lane, jobs]) => (jobs.length >= most ? lane : [])) };
  }

  /** Takes a due job for each free place, so a slow job holds up only its own. No two instances get the same one. */
  async function startDue(): Promise<void> {
    const [name, now] = [identifier(kind.table), clock()];
    const { most, full } = room();
    const taken = await db.$queryRawUnsafe<{ id: string }[]>(
      `WITH due AS (
        SELECT id FROM ${name} WHERE status = 'QUEUED' AND "sendAt" <= $1::text::timestamptz AND id <> ALL($3::text[])
          AND ${identifier(lanes?.column ?? 'id')} <> ALL($4::text[])
        ORDER BY "sendAt" LIMIT ${most} FOR UPDATE SKIP LOCKED)
      UPDATE ${name} job SET "sendAt" = $2::text::timestamptz FROM due WHERE job.id = due.id RETURNING job.id`,
      now.toISOString(),
      later(now, LEASE).toISOString(),
      [...running.keys()],
      full,
    );
    if (taken.length === 0) return;
    if (lanes && taken.length === most) mayHaveJobs = true;
    const jobs: unknown[] = await selectRows(writer(), table, { where: { OR: taken } });
    for (const job of jobs) run(job as Row<M> & Job).catch(onError);
  }

  async function work(): Promise<void> {
    const shouldLook = (): boolean => mayHaveJobs && !stopped;
    while (shouldLook() || running.size > 0) {
      if (shouldLook() && running.size < kind.atOnce) {
        mayHaveJobs = false;
        await startDue().catch(onError);
        // The embedded database answers without ever returning to the event loop, where requests wait.
        await setImmediate();
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (!shouldLook() && running.size === 0) await kind.whenIdle().catch(onError);
    }
    round = undefined;
  }

  function drain(): Promise<void> {
    mayHaveJobs = true;
    wake();
    round ??= work();
    return round;
  }

  const stopListening = notices.listen(({ topic }) => topic === jobsAdded(kind.table).topic && drain());
  const timer = setInterval(drain, kind.lookEvery ?? LOOK_EVERY).unref();
  return {
    drain,
    async stop() {
      stopped = true;
      stopListening();
      clearInterval(timer);
      await round;
    },
  };
}
