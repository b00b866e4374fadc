import { setTimeout as sleep } from 'node:timers/promises';
import { cached } from '../support/cached.ts';
import { unavailable } from '../support/errors.ts';
import { Semaphore } from '../support/semaphore.ts';
import type { Budget } from './budget.ts';
import { inDirectTransaction, sendText } from './client.ts';
import { isDeadlock, isLockTimeout, isStatementTimeout } from './outage.ts';
import type { Db, Transaction } from './rows.ts';
import type { Store } from './store.ts';

/**
 * How a write takes turns with others, until its transaction ends:
 * - `organization`: alone in its organization, so that what it checked still holds when it commits;
 * - `shared`: beside other shared writes, but never beside a change of rights there;
 * - `platform`: alone everywhere, for changes of rights that reach across organizations.
 */
export type Turn = 'organization' | 'shared' | 'platform';

interface Lock {
  readonly name: string;
  readonly shared: boolean;
  /** Set on an organization's lock. */
  readonly organizationId?: string | null;
}

/** Outermost first. Rows that belong to no organization share one turn, under a null `organizationId`. */
export function locksOf(turn: Turn, organizationId: string | null, part?: string): Lock[] {
  const platform = { name: 'doorlist platform', shared: turn !== 'platform' };
  if (turn === 'platform') return [platform];
  const organization = {
    name: `doorlist organization ${organizationId ?? ''}`,
    shared: turn === 'shared',
    organizationId,
  };
  return [platform, organization, ...(part === undefined ? [] : [{ name: `doorlist part ${part}`, shared: false }])];
}

function calls(locks: readonly Lock[], lockFunction: string): string[] {
  return locks.map(
    ({ shared }, index) => `${lockFunction}${shared ? '_shared' : ''}(hashtextextended($${index + 1}, 0))`,
  );
}

/** Waits on its connection for as long as it takes, so it is for commands. A request uses `inTurn`. */
export async function takeTurn(db: Db, turn: Turn, organizationId: string | null): Promise<void> {
  const locks = locksOf(turn, organizationId);
  const sql = `SELECT true FROM (SELECT ${calls(locks, 'pg_advisory_xact_lock')}) held`;
  await db.$queryRawUnsafe(sql, ...locks.map(({ name }) => name));
}

const webhookTypes = new WeakMap<Db, Set<string>>();

/** The types that webhooks follow within a transaction's turn. They are read with its locks, and cost no statement. */
export function webhookTypesIn(transaction: Db): Set<string> {
  return cached(webhookTypes, transaction, () => new Set());
}

/** Returns false if a lock is taken. With `waitMs` it blocks for that long, and then throws a lock timeout. */
export async function tryLocks(db: Transaction, locks: readonly Lock[], waitMs: number): Promise<boolean> {
  const taking =
    waitMs === 0
      ? `WHERE ${calls(locks, 'pg_try_advisory_xact_lock').join(' AND ')}`
      : `FROM (SELECT set_config('lock_timeout', '${waitMs}', true), ${calls(locks, 'pg_advisory_xact_lock')},
          set_config('lock_timeout', usual, true) FROM current_setting('lock_timeout') usual) held`;
  const [held] = (await sendText(db, `SELECT webhook_types($${locks.length + 1}) AS json ${taking}`, [
    ...locks.map(({ name }) => name),
    locks.find((lock) => lock.organizationId)?.organizationId ?? '',
  ])) as (string | null)[];
  for (const type of held?.split(' ') ?? []) webhookTypesIn(db).add(type);
  return held !== undefined;
}

// Writers queue in memory, so that they hold no connection. Only the first in a queue asks for the locks.

const MOST_WAITING_WRITERS = 5000;
const SHARED_AT_ONCE = 4;
/** Blocking on a lock keeps the order between instances. Blocking for the platform delays all, so it is brief. */
const LONGEST_BLOCK_MS = 5000;
const LONGEST_BLOCK_FOR_PLATFORM_MS = 100;
const LONGEST_PAUSE_MS = 250;

export interface TurnSettings {
  /** How long to wait while another process holds the turn without a break. */
  readonly lockTimeoutMs: number;
  /** True if the pool can spare one connection to block on a lock. */
  readonly mayBlock: boolean;
}

export interface TurnRequest extends TurnSettings {
  readonly turn: Turn;
  readonly organizationId: string | null;
  /** With a shared turn: the id of something in the organization, such as an event, that the write has to itself. */
  readonly part?: string;
  /** How long to wait in all. */
  readonly maxWaitMs: number;
  /** The transaction counts against its caller's share of the pool. */
  readonly budget?: Budget | undefined;
  /** The `performance.now()` at which the writer began to wait, if it was in a batch that timed out. */
  readonly waitingSince?: number | undefined;
}

class TurnQueue extends Semaphore {
  /** When the database first refused the turn, unless it has given it since. */
  refusedSince: number | undefined;
}

interface TurnQueues {
  readonly byTurn: Map<string, TurnQueue>;
  /** True while a writer is blocking on a lock in the database. Only one at a time may. */
  blocking: boolean;
}

const queuesByStore = new WeakMap<Store['db'], TurnQueues>();
const TAKEN = new Error('Somebody else has the turn');

/** True if a write failed because of other writes' locks or load, so that it is worth sending again. */
export function wasHeldUp(error: unknown): boolean {
  return isStatementTimeout(error) || isDeadlock(error);
}

/** Runs `write` in a transaction that has the turn. A wait that is given up is UNAVAILABLE, and nothing is written. */
export async function inTurn<Result>(
  { db }: Pick<Store, 'db'>,
  { turn, organizationId, part, maxWaitMs, lockTimeoutMs, mayBlock, budget, waitingSince }: TurnRequest,
  write: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const queues = cached(queuesByStore, db, () => ({ byTurn: new Map(), blocking: false }));
  const locks = locksOf(turn, organizationId, part);
  const name = `${turn} ${locks.at(-1)?.name}`;
  const queue = cached(queues.byTurn, name, () => new TurnQueue(locks.at(-1)?.shared ? SHARED_AT_ONCE : 1));
  const arrived = performance.now();

  const longestBlock = Math.min(
    turn === 'platform' ? LONGEST_BLOCK_FOR_PLATFORM_MS : LONGEST_BLOCK_MS,
    lockTimeoutMs / 2,
  );

  const attempt = (): Promise<Result> => {
    const now = performance.now();
    const refusedFor = now - Math.max(queue.refusedSince ?? now, waitingSince ?? arrived);
    const msLeft = Math.min(maxWaitMs - (now - arrived), lockTimeoutMs - refusedFor);
    if (msLeft <= 0) throw unavailable();
    const blocks = mayBlock && queue.refusedSince !== undefined && !queues.blocking;
    if (blocks) queues.blocking = true;
    const stopBlocking = (): void => {
      if (blocks) queues.blocking = false;
    };
    let reached = false;
    const transaction = inDirectTransaction(db, async (inside) => {
      reached = true;
      const taking = tryLocks(inside, locks, blocks ? Math.ceil(Math.min(longestBlock, msLeft)) : 0).finally(
        stopBlocking,
      );
      if (
        !(await taking.catch((error: unknown) =>
          isLockTimeout(error) || isStatementTimeout(error) ? false : Promise.reject(error),
        ))
      )
        throw TAKEN;
      queue.refusedSince = undefined;
      return write(inside);
    });
    return transaction.finally(() => reached || stopBlocking());
  };

  if (maxWaitMs <= 0 || queue.length >= MOST_WAITING_WRITERS || !(await queue.enter(maxWaitMs))) throw unavailable();
  try {
    for (let pause = 0; ; pause = Math.min(pause * 2 + 5, LONGEST_PAUSE_MS)) {
      const began = performance.now();
      try {
        return await (budget ? budget.inShare('writes', attempt) : attempt());
      } catch (error) {
        if (error !== TAKEN) throw wasHeldUp(error) ? unavailable() : error;
      }
      queue.refusedSince ??= waitingSince ?? began;
      if (pause > 0) await sleep(pause);
    }
  } finally {
    queue.leave();
    if (queue.length === 0) queues.byTurn.delete(name);
  }
}
