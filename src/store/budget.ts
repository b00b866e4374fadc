/** Work in memory that grows with the data, such as a walk along a chain. */
export interface Work<Result> {
  /** Work waits for other work of its kind, so it must not start any of that kind itself. */
  readonly kind: object;
  /** About how much memory it takes. Asked when it is next in line. */
  bytes(): number;
  run(): Promise<Result>;
}

/** What one request may still spend. The server makes one; commands have none. */
export interface Budget {
  /** How many more characters it may read. */
  readonly readable: number;
  /** Until its deadline. Infinity if it has none. */
  readonly msLeft: number;
  /**
   * Sends a statement and counts its result. A null row means that the budget is spent. In a transaction, `pooled` is
   * false.
   */
  read(send: () => Promise<unknown[]>, pooled?: boolean): Promise<unknown[]>;
  /** Runs what takes a connection from the pool, once the caller's share of it has room. */
  inShare<Result>(use: 'reads' | 'writes', run: () => Promise<Result>): Promise<Result>;
  /** Counts memory that is about to be taken, and throws if it is too much. Gives the function that gives it back early. */
  hold(bytes: number): () => void;
  /** Runs a little of the caller's work at a time, and lets other requests in between. */
  pace<Result>(work: Work<Result>): Promise<Result>;
  /** For long work between statements: lets other requests in, and throws once this one should stop. */
  pause(): Promise<void>;
}

export function paced<Result>(budget: Budget | undefined, work: Work<Result>): Promise<Result> {
  return budget ? budget.pace(work) : work.run();
}
