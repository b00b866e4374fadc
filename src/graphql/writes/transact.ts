import type { Caller } from '../../access/callers/caller.ts';
import { mayChangeCallers } from '../../access/callers/caller-record.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import { invalidToken } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import { type Action, type AuditRecord, addAuditEntry } from '../../store/audit.ts';
import { modelReplaced } from '../../store/model-version.ts';
import { rightsChanged } from '../../store/notices.ts';
import type { AnyRow, TableName, Transaction } from '../../store/rows.ts';
import { locksOf, type Turn, tryLocks } from '../../store/turns.ts';
import { flush, newJournal, Writer } from '../../store/writer.ts';
import { DoorlistError, forbidden, unavailable } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { authorize, HiddenTarget, NO_TARGET, type Target } from '../guards/authorize.ts';
import { type Context, loadAccess, ownFacts, refreshAccess, type Step } from '../request/context.ts';
import { atomicOf } from './atomic.ts';
import { Change } from './change.ts';
import type { Listeners } from './listeners.ts';
import { type Together, writeTogether } from './together.ts';
import {
  auditRefusal,
  endStep,
  explainFailure,
  type InTransaction,
  watchedBy,
  withTransaction,
} from './transaction.ts';

/** One call of a mutation. */
export interface Attempt<Result> {
  readonly action: Action;
  readonly guard: Guard;
  readonly mustSee: boolean;
  readonly auditedOn?: ((target: AnyRow) => string) | undefined;
  readonly feature: Feature | undefined;
  readonly turn: Turn;
  readonly together?: Together | undefined;
  /** What the guarded input fields that were given need. */
  readonly inputPermissions: readonly Permission[];
  /** The table of the row that `run` returns, if it returns one. */
  readonly creates: TableName | undefined;
  readonly listeners: Listeners;
  readonly findTarget: (facts: Facts) => Promise<Target>;
  readonly run: (change: Change, target: AnyRow, type: TableName | null, inside?: Context) => Promise<Result>;
}

interface Outcome<Result> {
  readonly result: Result;
  /** Set where the write is known to have left its caller as they were, so that they need not be read again. */
  readonly caller?: Caller | undefined;
}

type Subject = Required<Pick<AuditRecord, 'action' | 'actorId' | 'permission' | 'target' | 'organizationId'>>;

function subjectOf(
  { principal, catalogue }: Context,
  { action, guard, auditedOn }: Attempt<unknown>,
  { type, row, guard: ofRow }: Target,
): Subject {
  return {
    action,
    actorId: (principal?.viewedBy ?? principal)?.userId ?? null,
    permission: catalogue.permissionOf(ofRow ?? guard, type),
    target: type && row && (auditedOn?.(row) ?? formatId(type, row.id)),
    organizationId: type && row && organizationIdOf(type, row),
  };
}

/** Checks the guard before the turn is taken, so that a refused caller delays nobody. `write` checks it again. */
async function screen({ principal, access }: Context, attempt: Attempt<unknown>, target: Target): Promise<void> {
  if (principal?.viewedBy) throw readOnly();
  await authorize(access, attempt.guard, target, attempt.mustSee);
}

/** Authorizes and runs a write, audits it or its refusal, and reloads the caller. It joins a transaction that is open. */
export function transact<Result>(context: Context, attempt: Attempt<Result>): Promise<Result> {
  const atomic = atomicOf(context);
  if (!atomic) return screenAndWrite(context, attempt);
  if (atomic.failure) throw atomic.failure;
  return screenAndWrite(context, attempt).catch((error: unknown) => {
    atomic.failure = error;
    throw error;
  });
}

async function screenAndWrite<Result>(context: Context, attempt: Attempt<Result>): Promise<Result> {
  const target = await attempt.findTarget(context.access.facts).catch((error: unknown) => {
    // An anonymous caller is asked to sign in even where the id is malformed.
    if (context.principal === null && error instanceof DoorlistError) return NO_TARGET;
    throw error;
  });
  const subject = subjectOf(context, attempt, target);

  let outcome: Outcome<Result>;
  try {
    await screen(context, attempt, target);
    outcome = await (hasSeveralSteps(context) ? writeAsStep : writeInTurn)(context, attempt, subject, target);
  } catch (error) {
    // An entry for a missing target would tell a reader of the platform's log that it is not a hidden one.
    if (isRefusal(error) && target.row !== null) await auditRefusal(context, refusalOf(subject, error));
    throw explainFailure(error);
  }
  const facts = ownFacts(context);
  if (outcome.caller) facts.knowSender(outcome.caller);
  await refreshAccess(context, facts);
  return outcome.result;
}

function hasSeveralSteps(context: Context): boolean {
  return context.transaction !== undefined || atomicOf(context) !== undefined;
}

const cannotJoin = (): DoorlistError => new DoorlistError('BAD_USER_INPUT', say('cannotJoinTransaction'));

async function writeAsStep<Result>(
  context: Context,
  attempt: Attempt<Result>,
  subject: Subject,
  { type, row }: Target,
): Promise<Outcome<Result>> {
  const { organizationId } = subject;
  const isElsewhere = context.transaction && context.transaction.organizationId !== organizationId;
  if (organizationId === null || attempt.turn === 'platform' || isElsewhere) {
    throw type && !(await context.access.sees(type, row as AnyRow)) ? new HiddenTarget(type) : cannotJoin();
  }
  if (!context.transaction) await atomicOf(context)?.begin(organizationId, attempt.listeners);
  const { db, turn, turnOf, steps } = (context as InTransaction).transaction;
  // A hook writes in the organization of its row, which need not be that of the mutation's target.
  const hasTurn = turn === 'platform' || turnOf === organizationId;
  if (!hasTurn && !(await tryLocks(db, locksOf('organization', organizationId), 0))) throw unavailable();
  const before = steps.length;
  const { result } = await writeWithHooks(context as InTransaction, attempt, subject);
  // What follows must find the rows that were put off until the end.
  await flush(steps.slice(before).map(({ journal }) => journal));
  return { result };
}

/** A write with an `onWrite` hook shares its transaction with no other caller. */
function togetherOf({ code, catalogue }: Context, { together, creates }: Attempt<unknown>): Together | undefined {
  return together && creates && code?.hasOnWrite(catalogue.tables, creates) ? undefined : together;
}

async function writeInTurn<Result>(
  context: Context,
  attempt: Attempt<Result>,
  subject: Subject,
  target: Target,
): Promise<Outcome<Result>> {
  const { turn, listeners } = attempt;
  const together = togetherOf(context, attempt);
  if (together) {
    const screened = target.row as AnyRow;
    const part = together.part(screened);
    const findTarget = async (facts: Facts): Promise<Target> => {
      const target = await attempt.findTarget(facts);
      // An import has moved it since it was screened, so the turn that is held is not its own.
      if (target.row && together.part(target.row) !== part) throw unavailable();
      return target;
    };
    const result = await writeTogether(context, { ...subject, listeners }, part, (transaction, facts) => {
      // If one of these fails, so does the read that needs it.
      void Promise.allSettled(together.readAhead(facts, screened, context.access.caller.record.id));
      return write(context, { ...attempt, findTarget }, subject, transaction, facts);
    });
    context.hasWritten = true;
    return { result, caller: context.access.caller };
  }
  const opening = { turn, organizationId: subject.organizationId, listeners };
  const { result, caller, steps } = await withTransaction(context, opening, async (inside) => ({
    ...(await writeWithHooks(inside, attempt, subject)),
    steps: inside.transaction.steps,
  }));
  return steps.some(({ journal }) => mayChangeCallers(journal.tags)) ? { result } : { result, caller };
}

/** Runs a mutation with no caller or target. Its shared turn keeps addresses, levels and active flags unchanged. */
export function transactUnguarded<Result>(
  context: Context,
  listeners: Listeners,
  run: (writer: Writer, access: Access) => Promise<Result>,
): Promise<Result> {
  if (hasSeveralSteps(context)) throw cannotJoin();
  return withTransaction(context, { turn: 'shared', organizationId: null, listeners }, async (inside) => {
    const { db } = inside.transaction;
    const facts = context.access.facts.anew(db);
    const access = await loadAccess(context, facts);
    const journal = newJournal(db, facts.tables, watchedBy(context, listeners));
    listeners.runAtStart(journal, access);
    const writer = new Writer(journal, access.circumstances.now);
    const result = await run(writer, access);
    await listeners.run(writer);
    await endStep(inside, { journal, writer });
    return result;
  });
}

/**
 * Runs a write as `transact` does and rolls it back, so that it is refused where the write would be and nothing
 * stays, not even an audit entry. It stops before it takes a turn unless `proceed` agrees.
 */
export async function rehearse(
  context: Context,
  attempt: Attempt<unknown>,
  proceed: (organizationId: string | null) => Promise<boolean>,
): Promise<void> {
  if (hasSeveralSteps(context)) throw cannotJoin();
  const target = await attempt.findTarget(context.access.facts);
  const subject = subjectOf(context, attempt, target);
  await screen(context, attempt, target);
  if (!(await proceed(subject.organizationId))) return;
  const { turn, listeners } = attempt;
  const opening = { turn, organizationId: subject.organizationId, listeners, rehearsal: true };
  await withTransaction(context, opening, (inside) => writeWithHooks(inside, attempt, subject)).catch((error) => {
    throw explainFailure(error);
  });
}

async function writeWithHooks<Result>(
  context: InTransaction,
  attempt: Attempt<Result>,
  subject: Subject,
): Promise<{ result: Result; caller: Caller }> {
  const { db } = context.transaction;
  const facts = context.access.facts.anew(db);
  const { result, caller, ...step } = await write(context, attempt, subject, db, facts);
  if (!(await endStep(context, step)) || !attempt.creates || !result) return { result, caller };
  // A hook may have changed the row that is answered.
  const row = (await facts.anew().row(attempt.creates, (result as unknown as AnyRow).id)) as Result | null;
  return { result: row ?? result, caller };
}

/** Judges the call again, now that nothing can change under it, and runs it. */
async function write<Result>(
  context: Context,
  attempt: Attempt<Result>,
  subject: Subject,
  transaction: Transaction,
  facts: Facts,
): Promise<Step & { readonly result: Result; readonly caller: Caller }> {
  // The token may have been withdrawn since the request was admitted, even by an earlier field of it.
  const [good, access, target] = await Promise.all([
    context.credential?.stillGood(facts) ?? true,
    loadAccess(context, facts),
    attempt.findTarget(facts),
  ]);
  if (!good) throw invalidToken();
  // A model is applied in the platform's turn, so the one that is read here stands until this commits.
  const { model = facts.tables.version } = access.caller.record;
  if (model !== facts.tables.version) throw modelReplaced();
  const row = await authorize(access, attempt.guard, target, attempt.mustSee);
  const { turn, listeners } = attempt;
  const { organizationId } = subject;
  const journal = newJournal(transaction, facts.tables, watchedBy(context, listeners));
  listeners.runAtStart(journal, access);
  const change = new Change(access, { journal, turn, organizationId, credential: context.credential, audits: [] });
  if (attempt.feature) await change.requireFeature(attempt.feature);

  // An input field's permission is judged on the target, or else on the row as the mutation made it.
  const isOfResult = (permission: Permission): boolean =>
    attempt.creates !== target.type &&
    context.catalogue.entryOf(permission).targets.includes(attempt.creates as TargetType);
  for (const permission of attempt.inputPermissions.filter((one) => !isOfResult(one))) {
    if (!(await access.passes(permission, target.type, row))) throw forbidden(permission);
  }
  const result = await attempt.run(change, row, target.type, context);
  await listeners.run(change);
  for (const permission of attempt.inputPermissions.filter(isOfResult)) {
    const afterwards = await loadAccess(context, facts.anew());
    if (!(await afterwards.passes(permission, attempt.creates ?? null, result as AnyRow))) throw forbidden(permission);
  }

  for (const details of change.audits) addAuditEntry(change, { ...subject, ...details });
  if (change.audits.length > 0) change.publish(rightsChanged(change.reachesEverywhere ? null : organizationId));
  return { result, caller: access.caller, journal, writer: change };
}

export function readOnly(): DoorlistError {
  return forbidden(null, say('viewAsIsReadOnly'));
}

function isRefusal(error: unknown): error is DoorlistError {
  if (error instanceof HiddenTarget) return true;
  return error instanceof DoorlistError && (error.code === 'FORBIDDEN' || error.code === 'UNAUTHENTICATED');
}

function refusalOf(subject: Subject, { details }: DoorlistError): AuditRecord {
  return 'permission' in details ? { ...subject, permission: details.permission as string | null } : subject;
}
