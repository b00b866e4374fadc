import type { Report } from './support/report.ts';

export interface Options {
  /** Of the base size. */
  readonly organizations: number;
  /** Of the smaller of the two embedded databases. */
  readonly embeddedOrganizations: number;
  readonly rounds: number;
  readonly seconds: number;
  readonly warmUp: number;
  readonly connections: number;
  readonly memorySeconds: number;
  readonly workloads: readonly string[];
  readonly rivals: readonly string[];
  /** An earlier commit to time as well. */
  readonly commit?: string;
  /** Of the tier that a rush buys from. */
  readonly tickets: number;
  /** Of each round that creates rows. */
  readonly writes: number;
  /** Of the large tables of bookings and claims. */
  readonly rows: number;
  /** Open live queries. A fifth as many are told of one change. */
  readonly watchers: number;
  /** The directory that gets the chart. */
  readonly output: string;
}

/** What every measure is given. */
export interface Setting extends Options {
  /** The URL of the PostgreSQL server, and its first process. */
  readonly postgres: string;
  readonly postmaster: number;
  /** For embedded databases and data files. */
  readonly directory: string;
  readonly report: Report;
}

/** Reports each figure as soon as it has it, so that a later failure loses none. */
export type Measure = (setting: Setting) => Promise<void>;

/** For a measure whose round is a number of requests, which take about two seconds on a server that is cold. */
export function warmUpRounds({ warmUp }: Options): number {
  return Math.ceil(warmUp / 2);
}
