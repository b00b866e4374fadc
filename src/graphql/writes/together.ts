import type { Facts } from '../../access/decisions/facts.ts';
import { mergeReads } from '../../store/client.ts';
import type { AnyRow, Transaction } from '../../store/models.ts';
import type { Store } from '../../store/store.ts';
import { inTurn } from '../../store/turns.ts';
import { finish, type Journal } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import type { Context } from '../request/context.ts';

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

export interface Written<Result> {
  readonly result: Result;
  readonly journal: Journal;
}

/** One call's part of a transaction. A transaction runs one step or several, and then finishes their journals. */
export type Step<Result> = (transaction: Transaction, facts: Facts) => Promise<Written<Result>>;

interface Call {
  readonly context: Context;
  readonly write: Step<unknown>;
}

interface Batch {
  readonly calls: Call[];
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
    patienceMs: budget?.msLeft ?? Infinity,
    ...settings.turns,
  } as const;
  const outcomes = inTurn(store, request, async (transaction) => {
    close(calls);
    mergeReads(transaction);
    const facts = access.facts.anew(transaction);
    const settled = await Promise.allSettled(calls.map(({ write }) => write(transaction, facts)));
    await finish(settled.flatMap((one) => (one.status === 'fulfilled' ? one.value.journal : [])));
    return settled;
  });
  return { calls, outcomes: outcomes.finally(() => close(calls)) };
}

export async function writeTogether<Result>(
  context: Context,
  { action, organizationId }: { readonly action: string; readonly organizationId: string | null },
  part: string,
  write: Step<Result>,
): Promise<Result> {
  const open = cached(openBatches, context.store.db, () => new Map());
  const key = `${action} ${part}`;
  let batch = open.get(key);
  if (batch && batch.calls.length < MOST_TOGETHER && batch.calls[0]?.context.catalogue === context.catalogue) {
    batch.calls.push({ context, write });
  } else {
    batch = startBatch(
      { context, write },
      organizationId,
      part,
      (calls) => open.get(key)?.calls === calls && open.delete(key),
    );
    open.set(key, batch);
  }
  const place = batch.calls.length - 1;
  const outcome = (await batch.outcomes)[place] as PromiseSettledResult<Written<Result>>;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value.result;
}
