import type { Facts } from '../../access/decisions/facts.ts';
import { mergeReads } from '../../store/client.ts';
import type { AnyRow, Transaction } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import { inTurn, wasHeldUp } from '../../store/turns.ts';
import { finish } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { DoorlistError } from '../../support/errors.ts';
import type { Context, Step } from '../request/context.ts';
import type { Listeners } from './listeners.ts';
import { afterSteps } from './transaction.ts';

/**
 * For a mutation that many send at once. Calls that wait for the same turn run side by side in one transaction, and each
 * is judged by itself. So `run` writes with `createAtEnd` only, changes nobody's record as a caller, and keeps count
 * of what the others in its transaction take: see `perFacts`.
 */
export interface Together<Target = AnyRow> {
  /** The id of what the calls take turns on. Other parts of the organization go on meanwhile. */
  part(target: Target): string;
  /** Asks for what `run` will read, so that it all comes in the transaction's first statement. */
  readAhead(facts: Facts, target: Target, userId: string): Promise<unknown>[];
}

interface Written<Result> extends Step {
  readonly result: Result;
}

/** One call's part of the transaction. */
type Write<Result> = (transaction: Transaction, facts: Facts) => Promise<Written<Result>>;

interface Call {
  readonly context: Context;
  readonly listeners: Listeners;
  /** Set once it has waited in a batch that was given up. */
  readonly waitingSince: number | undefined;
  readonly write: Write<unknown>;
}

interface Batch {
  readonly calls: Call[];
  /** Whether it has had its turn. */
  readonly began: () => boolean;
  readonly outcomes: Promise<PromiseSettledResult<Written<unknown>>[]>;
}

const MOST_TOGETHER = 100;

/** The batches that wait for their turn, and can still be joined. */
const openBatches = new WeakMap<Store['db'], Map<string, Batch>>();

function startBatch(first: Call, organizationId: string | null, part: string, close: (calls: Call[]) => void): Batch {
  const { store, access, budget, settings } = first.context;
  const calls = [first];
  const request = {
    turn: 'shared',
    organizationId,
    part,
    budget,
    waitingSince: first.waitingSince,
    maxWaitMs: budget?.msLeft ?? Infinity,
    ...settings.turns,
  } as const;
  let began = false;
  const outcomes = inTurn(store, request, async (transaction) => {
    began = true;
    close(calls);
    mergeReads(transaction);
    const facts = access.facts.anew(transaction);
    const settled = await Promise.allSettled(calls.map(({ write }) => write(transaction, facts)));
    for (const one of settled) if (one.status === 'rejected' && wasHeldUp(one.reason)) throw one.reason;
    const steps = settled.flatMap((one) => (one.status === 'fulfilled' ? one.value : []));
    await afterSteps(first.context, first.listeners, steps);
    await finish(steps.map(({ journal }) => journal));
    return settled;
  });
  return { calls, began: () => began, outcomes: outcomes.finally(() => close(calls)) };
}

export async function writeTogether<Result>(
  context: Context,
  subject: { readonly action: string; readonly organizationId: string | null; readonly listeners: Listeners },
  part: string,
  write: Write<Result>,
  waitingSince?: number,
): Promise<Result> {
  const { action, organizationId, listeners } = subject;
  const arrived = waitingSince ?? performance.now();
  const open = cached(openBatches, context.store.db, () => new Map());
  const key = `${action} ${part}`;
  let batch = open.get(key);
  if (batch && batch.calls.length < MOST_TOGETHER && batch.calls[0]?.context.catalogue === context.catalogue) {
    batch.calls.push({ context, listeners, write, waitingSince });
  } else {
    batch = startBatch(
      { context, listeners, write, waitingSince },
      organizationId,
      part,
      (calls) => open.get(key)?.calls === calls && open.delete(key),
    );
    open.set(key, batch);
  }
  const place = batch.calls.length - 1;
  const { began } = batch;
  const outcomes = await batch.outcomes.catch((error: unknown) => {
    if (place === 0 || began() || !(error instanceof DoorlistError)) throw error;
  });
  // Only the first call has timed out. The later ones go on waiting in a new batch.
  if (!outcomes) return writeTogether(context, subject, part, write, arrived);
  const outcome = outcomes[place] as PromiseSettledResult<Written<Result>>;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value.result;
}
