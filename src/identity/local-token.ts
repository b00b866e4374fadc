import { webcrypto } from 'node:crypto';
import { SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { AUDIENCE, BAD_SIGNATURE, keyClaim, traitsClaim, verifyJwt } from './claims.ts';
import { type Identity, refusedToken } from './credential.ts';

export const LOCAL_ISSUER = 'doorlist';

/** The size of the cache of verified tokens, in characters. It holds about 5,000 tokens. */
const MOST_TOKEN_TEXT = 1_000_000;

interface LocalTokenOptions {
  readonly traits?: readonly string[];
  /** In seconds. */
  readonly expiresIn: number;
  readonly now?: Date;
}

export function signLocalToken(secret: string, userId: string, options: LocalTokenOptions): Promise<string> {
  const { traits, expiresIn, now = new Date() } = options;
  const issuedAt = Math.floor(now.getTime() / 1000);
  return new SignJWT(traits?.length ? { traits } : {})
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setIssuer(LOCAL_ISSUER)
    .setAudience(AUDIENCE)
    .setSubject(userId)
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + expiresIn)
    .sign(Buffer.from(secret));
}

interface LocalTokens {
  /** A token that has been verified before, and has not expired. */
  known(token: string, now: Date): Identity | undefined;
  verify(token: string, now: Date): Promise<Identity>;
}

/** Accepts a token signed with any of `secrets`, so that a secret can be replaced without signing everybody out. */
export function localTokens(secrets: readonly string[]): LocalTokens {
  const keys = secrets.map((secret) =>
    webcrypto.subtle.importKey('raw', Buffer.from(secret), { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']),
  );
  async function verify(token: string, now: Date): Promise<Identity> {
    const expected = { algorithms: ['HS256'], issuer: LOCAL_ISSUER, audience: AUDIENCE, currentDate: now };
    for (const key of keys) {
      const signed = await verifyJwt(token, () => key, expected).catch((error: Error) => {
        if (error.cause !== BAD_SIGNATURE) throw error;
      });
      if (!signed) continue;
      const { claims, expiresAt } = signed;
      return {
        principal: { userId: keyClaim(claims.sub, 'sub'), traits: traitsClaim(claims.traits) },
        credential: { kind: 'local', expiresAt, stillGood: async () => true },
      };
    }
    throw refusedToken(BAD_SIGNATURE);
  }

  // A token that was good stays good until it expires. It says who asks, never what they may do: that is read each time.
  const verified = new LRUCache<
    string,
    { readonly identity: Identity; readonly since: number; readonly until: number }
  >({
    maxSize: MOST_TOKEN_TEXT,
    sizeCalculation: (_, token) => token.length,
  });
  return {
    known(token, now) {
      const [seen, time] = [verified.get(token), now.getTime()];
      return seen && seen.since <= time && time < seen.until ? seen.identity : undefined;
    },
    async verify(token, now) {
      const identity = await verify(token, now);
      verified.set(token, { identity, since: now.getTime(), until: Number(identity.credential.expiresAt) });
      return identity;
    },
  };
}
