import { setTimeout as sleep } from 'node:timers/promises';
import { cached } from '../support/cached.ts';
import { unavailable } from '../support/errors.ts';
import { Queue } from '../support/queue.ts';
import type { Budget } from './budget.ts';
import { locksOf, type Turn, tryLocks } from './locks.ts';
import { isDeadlock, isLockTimeout, isStatementTimeout } from './outage.ts';
import type { Transaction } from './rows.ts';
import type { Store } from './store.ts';

// Writers wait in memory, so that they hold no connection. Only the first of each line asks the database for the turn.

export const MOST_WAITING_WRITERS = 5000;
const SHARED_AT_ONCE = 4;
/** Standing in the database's line keeps the order between instances. A writer for the platform holds up all behind it. */
const LONGEST_STAND_MS = 5000;
const LONGEST_STAND_FOR_PLATFORM_MS = 100;
const LONGEST_PAUSE_MS = 250;
/** Prisma's own limit would roll back a write that had only to be committed. Each statement has its limit. */
const UNTIL_DONE = { timeout: 2 ** 31 - 1 };

export interface TurnSettings {
  /** How long to wait while another process has the turn and nobody of this one gets it. */
  readonly lockTimeoutMs: number;
  /** The pool can spare one connection for standing in the database's line. */
  readonly mayStand: boolean;
}

export interface TurnRequest extends TurnSettings {
  readonly turn: Turn;
  readonly organizationId: string | null;
  /** With a shared turn: the id of something in the organization, such as an event, that the write has to itself. */
  readonly part?: string;
  /** How long to wait in all. */
  readonly patienceMs: number;
  /** The transaction counts against its caller's share of the pool. */
  readonly budget?: Budget | undefined;
  /** By `performance.now()`, for a writer who has been waiting with others, and goes on after they have given up. */
  readonly waitingSince?: number | undefined;
}

class Line extends Queue {
  /** When the database first refused the turn, unless it has given it since. */
  refusedSince: number | undefined;
}

interface Lines {
  readonly byTurn: Map<string, Line>;
  /** Whether a writer who has been refused is standing in the database's own line. One at a time may. */
  standing: boolean;
}

const linesByStore = new WeakMap<Store['db'], Lines>();
const TAKEN = new Error('Somebody else has the turn');

/** A write's statement is stopped for the locks that it waited for or the load beside it, so it is worth sending again. */
export function wasHeldUp(error: unknown): boolean {
  return isStatementTimeout(error) || isDeadlock(error);
}

/** Runs `write` in a transaction that has the turn. A wait that is given up is UNAVAILABLE, and nothing is written. */
export async function inTurn<Result>(
  { db }: Pick<Store, 'db'>,
  { turn, organizationId, part, patienceMs, lockTimeoutMs, mayStand, budget, waitingSince }: TurnRequest,
  write: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const lines = cached(linesByStore, db, () => ({ byTurn: new Map(), standing: false }));
  const locks = locksOf(turn, organizationId, part);
  const name = `${turn} ${locks.at(-1)?.name}`;
  const line = cached(lines.byTurn, name, () => new Line(locks.at(-1)?.shared ? SHARED_AT_ONCE : 1));
  const arrived = performance.now();

  const longestStand = Math.min(
    turn === 'platform' ? LONGEST_STAND_FOR_PLATFORM_MS : LONGEST_STAND_MS,
    lockTimeoutMs / 2,
  );

  const attempt = (): Promise<Result> => {
    const now = performance.now();
    const refusedFor = now - Math.max(line.refusedSince ?? now, waitingSince ?? arrived);
    const msLeft = Math.min(patienceMs - (now - arrived), lockTimeoutMs - refusedFor);
    if (msLeft <= 0) throw unavailable();
    const stands = mayStand && line.refusedSince !== undefined && !lines.standing;
    if (stands) lines.standing = true;
    const asked = (): void => {
      if (stands) lines.standing = false;
    };
    let reached = false;
    const transaction = db.$transaction(async (inside) => {
      reached = true;
      const taking = tryLocks(inside, locks, stands ? Math.ceil(Math.min(longestStand, msLeft)) : 0).finally(asked);
      if (
        !(await taking.catch((error: unknown) =>
          isLockTimeout(error) || isStatementTimeout(error) ? false : Promise.reject(error),
        ))
      )
        throw TAKEN;
      line.refusedSince = undefined;
      return write(inside);
    }, UNTIL_DONE);
    return transaction.finally(() => reached || asked());
  };

  if (patienceMs <= 0 || line.length >= MOST_WAITING_WRITERS || !(await line.enter(patienceMs))) throw unavailable();
  try {
    for (let pause = 0; ; pause = Math.min(pause * 2 + 5, LONGEST_PAUSE_MS)) {
      const began = performance.now();
      try {
        return await (budget ? budget.inShare('writes', attempt) : attempt());
      } catch (error) {
        if (error !== TAKEN) throw wasHeldUp(error) ? unavailable() : error;
      }
      line.refusedSince ??= waitingSince ?? began;
      if (pause > 0) await sleep(pause);
    }
  } finally {
    line.leave();
    if (line.length === 0) lines.byTurn.delete(name);
  }
}
