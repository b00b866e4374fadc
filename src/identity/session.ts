import { lookUp } from '../store/look-ups.ts';
import type { Db, Row } from '../store/models.ts';
import type { Database } from '../store/tables.ts';
import { hashOf, newCode } from '../support/codes.ts';
import { DAY, later } from '../support/time.ts';
import type { Identity } from './credential.ts';
import { refusedToken, tokenExpired } from './refusal.ts';

/** Tells a session from the other tokens, and lets secret scanners find one. */
export const SESSION_PREFIX = 'doorlist-session_';

const LASTS = 30 * DAY;

export interface NewSession {
  readonly token: string;
  readonly session: Row<'SignInSession'>;
}

export async function startSession(db: Db, userId: string, now: Date): Promise<NewSession> {
  const { code: token, hash } = newCode(SESSION_PREFIX);
  const data = { userId, hash, createdAt: now, expiresAt: later(now, LASTS) };
  return { token, session: await db.signInSession.create({ data }) };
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
    },
  };
}
