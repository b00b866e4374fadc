import { hasLevel } from '../../access/callers/caller.ts';
import { FOR_GOOD, turningPoints } from '../../access/callers/terms.ts';
import { Access } from '../../access/decisions/access.ts';
import type { Entitlement } from '../../access/decisions/cover.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { DoorlistError, forbidden } from '../../support/errors.ts';
import type { Change } from './change.ts';

// Nobody may delegate a permission for longer than they hold it. A caller's rights change by themselves only when one
// of their terms starts or ends, so a change is checked again as of each of those moments.

/** Throws FORBIDDEN unless the caller may make the change at the moment of `then`. It must not write. */
export type PermissionCheck = (then: Change) => Promise<void>;

/** An entitlement that a change gives somebody up to a moment. */
export interface Delegation extends Entitlement {
  readonly until: number;
}

export interface Expiry {
  readonly at: number;
  readonly refusal: DoorlistError;
}

function comingTermChanges({ access, now }: Change): number[] {
  return turningPoints(access.caller.record).filter((moment) => moment > now.getTime());
}

/** True if one of the caller's terms starts or ends later. Otherwise the checks in this file can be skipped. */
export function rightsMayExpire(change: Change): boolean {
  return comingTermChanges(change).length > 0;
}

/** The first moment after now and before `until` at which the caller would be refused. */
export async function findExpiry(
  change: Change,
  check: PermissionCheck,
  until = FOR_GOOD,
): Promise<Expiry | undefined> {
  const { facts, circumstances, caller } = change.access;
  for (const at of comingTermChanges(change).filter((moment) => moment < until)) {
    const access = new Access(facts, { ...circumstances, now: new Date(at) }, caller);
    try {
      await check(change.withAccess(access));
    } catch (refusal) {
      if (refusal instanceof DoorlistError && refusal.code === 'FORBIDDEN') return { at, refusal };
      throw refusal;
    }
  }
  return undefined;
}

export function outlastsCaller({ at, refusal }: Expiry): DoorlistError {
  const until = new Date(at).toISOString();
  return new DoorlistError('FORBIDDEN', say('outlastsCaller', until), { ...refusal.details, until });
}

/** Throws unless `check` keeps passing up to `until`. The caller has already checked the present moment. */
export async function requireAllowedUntil(change: Change, until: number, check: PermissionCheck): Promise<void> {
  const expiry = await findExpiry(change, check, until);
  if (expiry) throw outlastsCaller(expiry);
}

export function delegations(given: readonly Entitlement[], until: number): Delegation[] {
  return given.map((entitlement) => ({ ...entitlement, until }));
}

export function latest(moments: readonly number[]): number {
  return moments.reduce((last, moment) => Math.max(last, moment), -Infinity);
}

/** The caller must hold each delegated permission until its delegation ends, and pass `right` up to `until`. */
export function requireCoverUntil(
  change: Change,
  given: readonly Delegation[],
  right: PermissionCheck,
  until = latest(given.map((delegation) => delegation.until)),
): Promise<void> {
  return requireAllowedUntil(change, until, async (then) => {
    await right(then);
    await then.requireCover(given.filter((delegation) => delegation.until > then.now.getTime()));
  });
}

/** Refuses a move that would leave the caller with a permission on the row after their term has ended. */
export function requireNoLaterGain(change: Change, table: TableName, before: AnyRow, after: AnyRow): Promise<void> {
  return requireAllowedUntil(change, FOR_GOOD, async ({ access }) => {
    // What the user gains counts, whatever their token is narrowed to.
    const user = new Access(access.facts, access.circumstances, { ...access.caller, narrowedTo: null });
    const [had, has] = await Promise.all([user.permissionsOn(table, before), user.permissionsOn(table, after)]);
    const gained = has.find((permission) => !had.includes(permission));
    if (gained) throw forbidden(gained, say('moveWouldGive', gained));
  });
}

/** Refuses to let the caller manage a user whose platform level is higher than their own. */
export function requireRankOver(change: Change, user: Row<'User'>): void {
  if (hasLevel(change.access.caller, user.level)) return;
  throw forbidden('user:manage', say('higherLevel'));
}
