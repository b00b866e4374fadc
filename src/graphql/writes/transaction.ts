import { say } from '../../messages/say.ts';
import { type AuditRecord, writeAudit } from '../../store/audit.ts';
import { codesOf } from '../../store/outage.ts';
import type { TableName } from '../../store/rows.ts';
import { inTurn, type Turn, wasHeldUp } from '../../store/turns.ts';
import { finish, flush } from '../../store/writer.ts';
import { conflict, unavailable } from '../../support/errors.ts';
import type { Context, OpenTransaction, Step } from '../request/context.ts';
import type { Listeners } from './listeners.ts';

// A transaction runs one step or several. A step is one call of a mutation: a field of the operation, or one that a
// resolver or a hook executes.

export type InTransaction = Context & { readonly transaction: OpenTransaction };

interface Opening {
  readonly turn: Turn;
  readonly organizationId: string | null;
  readonly listeners: Listeners;
  /** It is rolled back at the end, and no refusal is audited. */
  readonly rehearsal?: boolean;
}

const REHEARSED = new Error('The rehearsal is over');

/** A write that shares its turn has reached a row with an `onWrite` hook, and must start again alone. */
const NEEDS_OWN_TURN = new Error('A hook needs the turn of the organization');

/** Takes the turn, runs the steps, runs the listeners of the end, and commits. */
export async function withTransaction<Result>(
  context: Context,
  opening: Opening,
  run: (inside: InTransaction) => Promise<Result>,
): Promise<Result> {
  const { store, budget, settings } = context;
  const { turn, organizationId, listeners, rehearsal } = opening;
  const request = { turn, organizationId, budget, maxWaitMs: budget?.msLeft ?? Infinity, ...settings.turns };
  const refusals: AuditRecord[] = [];
  try {
    const committed = await inTurn(store, request, async (db) => {
      const steps: Step[] = [];
      const transaction = { db, turn, turnOf: organizationId, organizationId, steps, refusals };
      const result = await run({ ...context, transaction });
      await afterSteps(context, listeners, steps);
      if (rehearsal) throw REHEARSED;
      await finish(steps.map(({ journal }) => journal));
      return result;
    });
    context.hasWritten = true;
    return committed;
  } catch (error) {
    if (error === NEEDS_OWN_TURN) return await withTransaction(context, { ...opening, turn: 'organization' }, run);
    if (error === REHEARSED) return undefined as Result;
    throw error;
  } finally {
    for (const refusal of rehearsal ? [] : refusals) await writeRefusal(context, refusal);
  }
}

/** What follows a transaction's last step: the listeners of the end, and the jobs for `afterWrite`. */
export async function afterSteps(context: Context, listeners: Listeners, steps: readonly Step[]): Promise<void> {
  const last = steps.at(-1);
  if (!last) return;
  const changed = steps.flatMap(({ journal }) => journal.changed);
  await listeners.runAtEnd(last.writer, changed);
  await context.code?.queueAfterWrite(context, steps);
}

/** The tables whose every changed row a step records. */
export function watchedBy({ code, catalogue }: Context, { watched }: Listeners): ReadonlySet<TableName> {
  const hooked = code?.hookedTables(catalogue.tables) ?? [];
  return hooked.length === 0 ? watched : new Set([...watched, ...hooked]);
}

/** Adds a step that has written to its transaction, and runs the `onWrite` hooks of its rows. True if those wrote too. */
export async function endStep(context: InTransaction, step: Step): Promise<boolean> {
  const { code, transaction } = context;
  const count = transaction.steps.push(step);
  if (!code || !step.journal.changed.some(({ table }) => code.hasOnWrite(step.journal.tables, table))) return false;
  if (transaction.turn === 'shared') throw NEEDS_OWN_TURN;
  // A hook must find the rows that were put off until the end.
  await flush([step.journal]);
  await code.runOnWrite(context, step.journal);
  return transaction.steps.length > count;
}

/** If `run` throws, what it wrote is undone and the transaction goes on. Calls may nest, but not overlap. */
export async function withSavepoint<Result>(
  { db, steps }: OpenTransaction,
  run: () => Promise<Result>,
): Promise<Result> {
  const before = steps.length;
  await db.$executeRawUnsafe('SAVEPOINT step');
  try {
    const result = await run();
    await db.$executeRawUnsafe('RELEASE step');
    return result;
  } catch (error) {
    steps.length = before;
    await db.$executeRawUnsafe('ROLLBACK TO step');
    await db.$executeRawUnsafe('RELEASE step');
    throw error;
  }
}

/** Inside a transaction the entry waits for its end, so that a rollback does not take it along. */
export async function auditRefusal(context: Context, refusal: AuditRecord): Promise<void> {
  if (context.transaction) context.transaction.refusals.push(refusal);
  else await writeRefusal(context, refusal);
}

async function writeRefusal({ store, settings }: Context, refusal: AuditRecord): Promise<void> {
  // The caller may have been erased since the request was admitted, and their key must not come back.
  const exists = refusal.actorId && (await store.db.user.count({ where: { id: refusal.actorId } })) > 0;
  const entry = { ...refusal, actorId: exists ? refusal.actorId : null, outcome: 'DENIED' } as const;
  // If the organization has just been deleted, the entry is the platform's like the rest of its log.
  await writeAudit(store.db, entry, settings.clock()).catch((failure: unknown) => {
    if (!violates(failure, FOREIGN_KEY)) throw failure;
    return writeAudit(store.db, { ...entry, organizationId: null }, settings.clock());
  });
}

/** Prisma's code, and PostgreSQL's for a statement of our own. */
const UNIQUE = ['P2002', '23505'];
const FOREIGN_KEY = ['P2003', '23503'];

function violates(error: unknown, constraint: readonly string[]): boolean {
  return codesOf(error).some((code) => constraint.includes(code));
}

/** Puts the database's refusal of a write into the caller's words. */
export function explainFailure(error: unknown): unknown {
  if (violates(error, UNIQUE)) return conflict(say('existsAlready'));
  if (violates(error, FOREIGN_KEY)) return conflict(say('stillInUse'));
  return wasHeldUp(error) ? unavailable() : error;
}
