import type { Principal } from '../access/decisions/access.ts';
import type { Facts } from '../access/decisions/facts.ts';
import { say } from '../messages/say.ts';
import { DoorlistError } from '../support/errors.ts';
import type { Proof } from './proof.ts';

/** The token that a request came with. */
export interface Credential {
  readonly kind: 'local' | 'openid' | 'world' | 'api' | 'session';
  readonly sessionId?: string;
  readonly expiresAt: Date | null;
  /**
   * Asks the database whether the token has been withdrawn since: an API token revoked or narrowed, a world's secret
   * replaced, an OpenID subject unlinked. It does not look at `expiresAt`, nor at the user's rights. It reads through
   * `facts`, so that many streams ask at once.
   */
  stillGood(facts: Facts): Promise<boolean>;
  /** Absent where nothing withdraws the token before it expires. */
  proof?(): Proof;
}

export interface Identity {
  readonly principal: Principal;
  readonly credential: Credential;
}

/** A person who has signed in, and not a program that holds an API token or a world's secret. */
export function isInPerson(credential: Credential | undefined): boolean {
  return credential?.kind !== 'api' && credential?.kind !== 'world';
}

/** Also for an unknown or inactive user, and an unknown world: the answer does not tell them apart. */
export function invalidToken(): DoorlistError {
  return new DoorlistError('UNAUTHENTICATED', say('invalidToken'));
}

export function expiredToken(): DoorlistError {
  return new DoorlistError('UNAUTHENTICATED', say('expiredToken'));
}

export function notBearer(): DoorlistError {
  return new DoorlistError('UNAUTHENTICATED', say('notBearer'));
}

// Why a token was refused is the error's `cause`. That goes to the operator's log, and never to the caller.

const LONGEST_SHOWN = 200;

export function refusedToken(reason: string): DoorlistError {
  return Object.assign(invalidToken(), { cause: reason });
}

export function tokenExpired(at: Date): DoorlistError {
  const when = at.toJSON() ?? 'a time that cannot be read';
  return Object.assign(expiredToken(), { cause: `the token expired at ${when}` });
}

export function reasonFor({ cause, message }: DoorlistError): string {
  return typeof cause === 'string' ? cause : message;
}

/** Formats a claim for the log. It is cut short, because anybody can send one of any length. */
export function shown(claim: unknown): string {
  const flat = (value: unknown): string => (typeof value === 'object' && value ? '{…}' : JSON.stringify(value));
  if (claim === undefined) return 'missing';
  return (Array.isArray(claim) ? `[${claim.map(flat)}]` : flat(claim)).slice(0, LONGEST_SHOWN);
}
