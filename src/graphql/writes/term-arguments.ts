import { NO_TERM, spanOf, type Term } from '../../access/callers/terms.ts';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import type { Arguments } from '../lists/page.ts';

/** Undefined keeps a value, and null clears it. */
export interface AskedTerm {
  readonly startsAt?: Date | null | undefined;
  readonly endsAt?: Date | null | undefined;
}

const KEPT = 'Left out, a running or future term keeps its value. Null clears it.';

export const termArguments = (arg: Arguments, note = KEPT) => ({
  startsAt: arg({ type: 'DateTime', description: `The first instant of the term. ${note}` }),
  endsAt: arg({ type: 'DateTime', description: `The first instant after the term. ${note}` }),
});

export function asksForTerm({ startsAt, endsAt }: AskedTerm): boolean {
  return startsAt !== undefined || endsAt !== undefined;
}

/** The term that results. `kept` is the running or future one, if there is one. */
export function resolveTerm(asked: AskedTerm, kept: Term | null): Term {
  const base = kept ?? NO_TERM;
  const { startsAt = base.startsAt, endsAt = base.endsAt } = asked;
  if (startsAt === null || endsAt === null || endsAt > startsAt) return { startsAt, endsAt };
  throw badInput('endsAt', say('termEndsBeforeStart', endsAt.toISOString(), startsAt.toISOString()));
}

export function isSameTerm(one: Term, other: Term): boolean {
  const [first, second] = [spanOf(one), spanOf(other)];
  return first.from === second.from && first.until === second.until;
}

/** The last moment that `after` covers and `before` did not. It is `now` if the term only shrinks. */
export function addsUntil(before: Term | null, after: Term, now: Date): number {
  const { from, until } = spanOf(after);
  const had = before && spanOf(before);
  if (had === null || until > had.until) return until;
  return from < had.from ? Math.min(had.from, until) : now.getTime();
}

/** For an audit entry. A row with no term adds nothing to it. */
export function auditedTerm({ startsAt, endsAt }: Term): { startsAt?: string; endsAt?: string } {
  return { ...(startsAt && { startsAt: startsAt.toISOString() }), ...(endsAt && { endsAt: endsAt.toISOString() }) };
}
