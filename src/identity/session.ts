import { lookUp } from '../store/look-ups.ts';
import type { Row } from '../store/rows.ts';
import type { Database } from '../store/tables.ts';
import type { Writer } from '../store/writer.ts';
import { hashOf, newCode } from '../support/codes.ts';
import { DAY, later } from '../support/time.ts';
import { type Identity, refusedToken, tokenExpired } from './credential.ts';
import { proofOf } from './proof.ts';

/** Tells a session from the other tokens, and lets secret scanners find one. */
export const SESSION_PREFIX = 'doorlist-session_';

const LIFETIME = 30 * DAY;

export interface NewSession {
  readonly token: string;
  readonly session: Row<'SignInSession'>;
}

export async function startSession(writer: Writer, userId: string): Promise<NewSession> {
  const { code: token, hash } = newCode(SESSION_PREFIX);
  return {
    token,
    session: await writer.create('SignInSession', { userId, hash, expiresAt: later(writer.now, LIFETIME) }),
  };
}

/** For a user whose address changes. A trigger does the same for imports and an operator's SQL, but records nothing. */
export async function endSignIns(writer: Writer, { id: userId, emailKey }: Row<'User'>): Promise<void> {
  await writer.deleteMany('SignInSession', { userId });
  await writer.deleteMany('SignInCode', { OR: [{ userId }, ...(emailKey ? [{ userId: null, emailKey }] : [])] });
}

export async function verifySession(database: Database, token: string, now: Date): Promise<Identity> {
  const session = await lookUp(database, 'SignInSession', hashOf(token), 'hash');
  if (!session) throw refusedToken('the session is unknown, or was ended');
  const { id, userId, expiresAt } = session;
  if (expiresAt <= now) throw tokenExpired(expiresAt);
  return {
    principal: { userId },
    credential: {
      kind: 'session',
      sessionId: id,
      expiresAt,
      stillGood: async (facts) => (await facts.row('SignInSession', id))?.userId === userId,
      proof: () => proofOf('SignInSession', session),
    },
  };
}
