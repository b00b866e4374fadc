import { FOR_GOOD, turningPoints } from '../../access/callers/terms.ts';
import { Access } from '../../access/decisions/access.ts';
import type { Entitlement } from '../../access/decisions/cover.ts';
import { say } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import type { Change } from './change.ts';

// Nobody hands out anything for longer than they hold it. What a caller may do changes by itself only where one of
// their terms starts or ends, so a change is judged again at each of those moments, by what is stored now.

/** Throws FORBIDDEN unless the caller may make the change at the moment of `then`. It must not write. */
export type Permit = (then: Change) => Promise<void>;

/** An entitlement that a change gives somebody up to a moment. */
export interface Gift extends Entitlement {
  readonly until: number;
}

export interface Lapse {
  readonly at: number;
  readonly refusal: DoorlistError;
}

function comingMoments({ access, now }: Change): number[] {
  return turningPoints(access.caller.record).filter((moment) => moment > now.getTime());
}

/** False for most callers. Then all that they may do now lasts, and nothing here need be worked out. */
export function mayLapse(change: Change): boolean {
  return comingMoments(change).length > 0;
}

/** The first moment after now and before `until` at which the caller would be refused. */
export async function findLapse(change: Change, permit: Permit, until = FOR_GOOD): Promise<Lapse | undefined> {
  const { facts, circumstances, caller } = change.access;
  for (const at of comingMoments(change).filter((moment) => moment < until)) {
    const access = new Access(facts, { ...circumstances, now: new Date(at) }, caller);
    try {
      await permit(change.withAccess(access));
    } catch (refusal) {
      if (refusal instanceof DoorlistError && refusal.code === 'FORBIDDEN') return { at, refusal };
      throw refusal;
    }
  }
  return undefined;
}

export function outlastsCaller({ at, refusal }: Lapse): DoorlistError {
  const until = new Date(at).toISOString();
  return new DoorlistError('FORBIDDEN', say('outlastsCaller', until), { ...refusal.details, until });
}

/** For a change that has been judged as of now, and that gives something up to `until`. */
export async function requireLasting(change: Change, until: number, permit: Permit): Promise<void> {
  const lapse = await findLapse(change, permit, until);
  if (lapse) throw outlastsCaller(lapse);
}

export function gifts(given: readonly Entitlement[], until: number): Gift[] {
  return given.map((entitlement) => ({ ...entitlement, until }));
}

export function latest(moments: readonly number[]): number {
  return moments.reduce((last, moment) => Math.max(last, moment), -Infinity);
}

/** Cover of each gift must last as long as it does, and the right to make the change up to `until`. */
export function requireLastingCover(
  change: Change,
  given: readonly Gift[],
  right: Permit,
  until = latest(given.map((gift) => gift.until)),
): Promise<void> {
  return requireLasting(change, until, async (then) => {
    await right(then);
    await then.requireCover(given.filter((gift) => gift.until > then.now.getTime()));
  });
}
