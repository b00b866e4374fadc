import type { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import { invalidToken } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import { type AuditRecord, addAuditEntry, writeAudit } from '../../store/audit.ts';
import { modelReplaced } from '../../store/model-version.ts';
import { rightsChanged } from '../../store/notices.ts';
import { codesOf } from '../../store/outage.ts';
import type { AnyRow, TableName, Transaction } from '../../store/rows.ts';
import { inTurn, type Turn } from '../../store/turns.ts';
import { finish, newJournal, Writer } from '../../store/writer.ts';
import { conflict, DoorlistError, forbidden, unavailable } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { authorize, HiddenTarget, NO_TARGET, type Target } from '../guards/authorize.ts';
import { type Context, loadAccess, ownFacts, refreshAccess } from '../request/context.ts';
import { Change } from './change.ts';
import type { Listeners } from './listeners.ts';
import { type Step, type Together, type Written, writeTogether } from './together.ts';

/** One call of a mutation. */
export interface Attempt<Result> {
  readonly action: string;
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
  readonly run: (change: Change, target: AnyRow, type: TableName | null) => Promise<Result>;
}

type Subject = Required<Pick<AuditRecord, 'action' | 'actorId' | 'permission' | 'target' | 'organizationId'>>;

function subjectOf(
  { principal, catalogue }: Context,
  { action, guard, auditedOn }: Attempt<unknown>,
  { type, row }: Target,
): Subject {
  return {
    action,
    actorId: (principal?.viewedBy ?? principal)?.userId ?? null,
    permission: catalogue.permissionOf(guard, type),
    target: type && row && (auditedOn?.(row) ?? formatId(type, row.id)),
    organizationId: type && row && organizationIdOf(type, row),
  };
}

/** Checks the guard before the turn is taken, so that a refused caller delays nobody. `write` checks it again. */
async function screen({ principal, access }: Context, attempt: Attempt<unknown>, target: Target): Promise<void> {
  if (principal?.viewedBy) throw readOnly();
  await authorize(access, attempt.guard, target, attempt.mustSee);
}

/** Authorizes and runs a write in one transaction, audits it or its refusal, and reloads the caller. */
export async function transact<Result>(context: Context, attempt: Attempt<Result>): Promise<Result> {
  const { access } = context;
  const target = await attempt.findTarget(access.facts).catch((error: unknown) => {
    // An anonymous caller is asked to sign in even where the id is malformed.
    if (context.principal === null && error instanceof DoorlistError) return NO_TARGET;
    throw error;
  });
  const subject = subjectOf(context, attempt, target);

  let result: Result;
  try {
    await screen(context, attempt, target);
    result = await writeInTurn(context, attempt, subject, target.row as AnyRow);
  } catch (error) {
    // An entry for a missing target would tell a reader of the platform's log that it is not a hidden one.
    if (isRefusal(error) && target.row !== null) await auditRefusal(context, subject, error);
    throw explainConstraint(error);
  }
  context.hasWritten = true;
  const facts = ownFacts(context);
  if (attempt.together) facts.knowSender(access.caller);
  await refreshAccess(context, facts);
  return result;
}

function writeInTurn<Result>(
  context: Context,
  attempt: Attempt<Result>,
  subject: Subject,
  screened: AnyRow,
): Promise<Result> {
  const { together } = attempt;
  if (together) {
    const part = together.part(screened);
    const findTarget = async (facts: Facts): Promise<Target> => {
      const target = await attempt.findTarget(facts);
      // An import has moved it since it was screened, so the turn that is held is not its own.
      if (target.row && together.part(target.row) !== part) throw unavailable();
      return target;
    };
    return writeTogether(context, subject, part, (transaction, facts) => {
      // If one of these fails, so does the read that needs it.
      void Promise.allSettled(together.readAhead(facts, screened, context.access.caller.record.id));
      return write(context, { ...attempt, findTarget }, subject, transaction, facts);
    });
  }
  return inTurnOf(context, attempt.turn, subject.organizationId, (transaction, facts) =>
    write(context, attempt, subject, transaction, facts),
  );
}

/** Runs a mutation with no caller or target. Its shared turn keeps addresses, levels and active flags unchanged. */
export function transactUnguarded<Result>(
  context: Context,
  listeners: Listeners,
  run: (writer: Writer, access: Access) => Promise<Result>,
): Promise<Result> {
  return inTurnOf(context, 'shared', null, async (transaction, facts) => {
    const access = await loadAccess(context, facts);
    const journal = newJournal(transaction, facts.tables, listeners.watched);
    const writer = new Writer(journal, access.circumstances.now);
    const result = await run(writer, access);
    await listeners.run(writer);
    await listeners.runAtEnd(writer);
    return { result, journal };
  });
}

const ROLL_BACK = new Error('The rehearsal is over');

/**
 * Runs a write as `transact` does and rolls it back, so that it is refused where the write would be and nothing
 * stays, not even an audit entry. It stops before it takes a turn unless `proceed` agrees.
 */
export async function rehearse(
  context: Context,
  attempt: Attempt<unknown>,
  proceed: (organizationId: string | null) => Promise<boolean>,
): Promise<void> {
  const target = await attempt.findTarget(context.access.facts);
  const subject = subjectOf(context, attempt, target);
  await screen(context, attempt, target);
  if (!(await proceed(subject.organizationId))) return;
  try {
    await inTurnOf(context, attempt.turn, subject.organizationId, async (transaction, facts) => {
      await write(context, attempt, subject, transaction, facts);
      throw ROLL_BACK;
    });
  } catch (error) {
    if (error !== ROLL_BACK) throw explainConstraint(error);
  }
}

function inTurnOf<Result>(
  { store, access, budget, settings }: Context,
  turn: Turn,
  organizationId: string | null,
  step: Step<Result>,
): Promise<Result> {
  const request = { turn, organizationId, budget, maxWaitMs: budget?.msLeft ?? Infinity, ...settings.turns };
  return inTurn(store, request, async (transaction) => {
    const { result, journal } = await step(transaction, access.facts.anew(transaction));
    await finish([journal]);
    return result;
  });
}

/** Judges the call again, now that nothing can change under it, and runs it. */
async function write<Result>(
  context: Context,
  attempt: Attempt<Result>,
  subject: Subject,
  transaction: Transaction,
  facts: Facts,
): Promise<Written<Result>> {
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
  const journal = newJournal(transaction, facts.tables, listeners.watched);
  const change = new Change(access, { journal, turn, organizationId, credential: context.credential, audits: [] });
  if (attempt.feature) await change.requireFeature(attempt.feature);

  // An input field's permission is judged on the target, or else on the row as the mutation made it.
  const isOfResult = (permission: Permission): boolean =>
    attempt.creates !== target.type &&
    context.catalogue.entryOf(permission).targets.includes(attempt.creates as TargetType);
  for (const permission of attempt.inputPermissions.filter((one) => !isOfResult(one))) {
    if (!(await access.passes(permission, target.type, row))) throw forbidden(permission);
  }
  const result = await attempt.run(change, row, target.type);
  await listeners.run(change);
  for (const permission of attempt.inputPermissions.filter(isOfResult)) {
    const afterwards = await loadAccess(context, facts.anew());
    if (!(await afterwards.passes(permission, attempt.creates ?? null, result as AnyRow))) throw forbidden(permission);
  }
  await listeners.runAtEnd(change);

  for (const details of change.audits) addAuditEntry(change, { ...subject, ...details });
  if (change.audits.length > 0) change.publish(rightsChanged(change.reachesEverywhere ? null : organizationId));
  return { result, journal };
}

export function readOnly(): DoorlistError {
  return forbidden(null, say('viewAsIsReadOnly'));
}

function isRefusal(error: unknown): error is DoorlistError {
  if (error instanceof HiddenTarget) return true;
  return error instanceof DoorlistError && (error.code === 'FORBIDDEN' || error.code === 'UNAUTHENTICATED');
}

async function auditRefusal(context: Context, subject: Subject, error: DoorlistError): Promise<void> {
  const permission = 'permission' in error.details ? (error.details.permission as string | null) : subject.permission;
  // The caller may have been erased since the request was admitted, and their key must not come back.
  const exists =
    subject.actorId !== null && (await context.store.db.user.count({ where: { id: subject.actorId } })) > 0;
  const actorId = exists ? subject.actorId : null;
  const record = (organizationId: string | null): Promise<void> =>
    writeAudit(
      context.store.db,
      { ...subject, actorId, organizationId, outcome: 'DENIED', permission },
      context.settings.clock(),
    );
  // If the organization has just been deleted, the entry is the platform's like the rest of its log.
  await record(subject.organizationId).catch((failure: unknown) => {
    if (!violates(failure, FOREIGN_KEY)) throw failure;
    return record(null);
  });
}

/** Prisma's code, and PostgreSQL's for a statement of our own. */
const UNIQUE = ['P2002', '23505'];
const FOREIGN_KEY = ['P2003', '23503'];

function violates(error: unknown, constraint: readonly string[]): boolean {
  return codesOf(error).some((code) => constraint.includes(code));
}

function explainConstraint(error: unknown): unknown {
  if (violates(error, UNIQUE)) {
    return conflict(say('existsAlready'));
  }
  if (!violates(error, FOREIGN_KEY)) return error;
  return conflict(say('stillInUse'));
}
