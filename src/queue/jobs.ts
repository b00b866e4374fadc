import type { Notice } from '../store/notices.ts';
import type { ColumnName, NewRow, Row, TableName } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';

// The queue for whatever must happen after a commit. A job is a row in the table of its kind, so it can have foreign
// keys, and rules and erasure reach it like any other row.

/** The columns that the queue needs. A job is deleted once it is done, unless its kind keeps it. */
export interface Job {
  readonly id: string;
  readonly status: 'QUEUED' | 'FAILED' | 'DELIVERED';
  /** When it is next tried. The instance that runs it keeps postponing this, as a lease. */
  readonly sendAt: Date;
  readonly attempts: number;
}

export type JobTable = { [M in TableName]: Row<M> extends Job ? M : never }[TableName];

export interface Failure<M extends JobTable> {
  /** `pause` retries too, and says that the next job would fail as well. `give up` keeps the row, as FAILED. */
  readonly next: 'retry' | 'pause' | 'give up';
  /** Written to the row, to say what went wrong. */
  readonly values: Partial<Row<M>>;
}

/** The job is done, and its row stays. The values must give it another status. */
export interface Kept<M extends JobTable> {
  readonly next: 'keep';
  readonly values: Partial<Row<M>>;
}

export interface JobKind<M extends JobTable> {
  readonly table: M;
  /** How many of its jobs one instance runs at a time. */
  readonly atOnce: number;
  /** In milliseconds, where retries and jobs with a time may be found later than within two seconds. */
  readonly lookEvery?: number;
  /** Jobs with the same value in `column` get no further place once about `atOnce` of them are running. */
  readonly lanes?: { readonly column: ColumnName<M>; readonly atOnce: number };
  /** The wait after each attempt, in seconds. The last one repeats. */
  readonly retryAfter: readonly number[];
  readonly mostAttempts: number;
  /** Written to the row of a job that is given up. */
  readonly whenGivenUp: Partial<Row<M>>;
  /** It runs at least once for each job: again after a crash, and after half a minute if it throws. */
  run(job: Row<M>): Promise<Failure<M> | Kept<M> | 'done'>;
  /** Called when no job is running and none is due. */
  whenIdle(): Promise<void>;
  onError(error: Error): void;
}

/** As a `sendAt`, it puts a job ahead of any backlog. */
export const AT_ONCE = new Date(0);

/** Wakes the table's workers. Without it they find a job within two seconds. */
export function jobsAdded(table: JobTable): Notice {
  return { topic: `jobs in ${table}` };
}

/** The jobs run once the transaction has committed, and never if it rolls back. */
export async function enqueue<M extends JobTable>(writer: Writer, table: M, jobs: readonly NewRow<M>[]): Promise<void> {
  if ((await writer.createMany(table, jobs)).length > 0) writer.publish(jobsAdded(table));
}
