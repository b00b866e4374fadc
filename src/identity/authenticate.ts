import { decodeJwt, type JWTPayload } from 'jose';
import type { RecentCallers } from '../access/callers/recent-callers.ts';
import type { Facts } from '../access/decisions/facts.ts';
import type { RememberedConditions } from '../access/decisions/remembered-conditions.ts';
import type { Database } from '../store/tables.ts';
import { API_TOKEN_PREFIX, identityOfApiToken, verifyApiToken } from './api-token.ts';
import { keyClaim, traitsClaim } from './claims.ts';
import { type Identity, notBearer, refusedToken, shown } from './credential.ts';
import { LOCAL_ISSUER, localTokens } from './local-token.ts';
import { type OpenIdOptions, verifyOpenIdToken } from './openid-token.ts';
import { SESSION_PREFIX, verifySession } from './session.ts';
import { verifyWorldToken, WORLD_ISSUER_PREFIX } from './world-token.ts';

interface IdentityOptions {
  /** The current secret of local tokens, then any that is being retired. */
  readonly secrets: readonly string[];
  readonly openId: OpenIdOptions | undefined;
  readonly callers: RecentCallers;
  readonly conditions: RememberedConditions | undefined;
}

/** A user whom the host's own code names, and who therefore needs no token. */
export interface NamedUser {
  readonly userId: string;
  readonly traits?: readonly string[] | undefined;
  /** They act as the bearer of this API token of theirs. */
  readonly apiTokenId?: string | null;
}

/** Turns an Authorization header or a named user into an active user and caches them in `facts`, or throws. */
export type Authenticator = (authorization: string | NamedUser, facts: Facts, now: Date) => Promise<Identity>;

/** A named user gets the same checks and rights as the bearer of a local token. */
function identityOf({ userId, traits }: NamedUser): Identity {
  return {
    principal: { userId: keyClaim(userId, 'sub'), traits: traitsClaim(traits ?? undefined) },
    credential: { kind: 'local', expiresAt: null, stillGood: async () => true },
  };
}

export function bearerToken(authorization: string): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
}

function peek(token: string): JWTPayload {
  try {
    return decodeJwt(token);
  } catch {
    throw refusedToken('the token is not a signed JWT. An opaque or encrypted access token cannot be checked');
  }
}

export function createAuthenticator({ secrets, openId, callers, conditions }: IdentityOptions): Authenticator {
  const local = localTokens(secrets);

  // The issuer that a token claims picks the one key and algorithm that may vouch for it.
  function verify(database: Database, token: string, now: Date): Promise<Identity> {
    if (token.startsWith(API_TOKEN_PREFIX)) return verifyApiToken(database, token, now);
    if (token.startsWith(SESSION_PREFIX)) return verifySession(database, token, now);
    const unverified = peek(token);
    const issuer = typeof unverified.iss === 'string' ? unverified.iss : '';
    if (issuer === LOCAL_ISSUER) return local.verify(token, now);
    if (issuer.startsWith(WORLD_ISSUER_PREFIX)) return verifyWorldToken(database.db, token, unverified, now);
    if (issuer === openId?.provider.issuer) return verifyOpenIdToken(database, openId, token, now);
    const known = openId
      ? `is not ${shown(openId.provider.issuer)}`
      : 'is unknown, and DOORLIST_OIDC_ISSUER is not set';
    throw refusedToken(`the issuer (iss) ${shown(unverified.iss)} ${known}`);
  }

  function identify(authorization: string | NamedUser, facts: Facts, now: Date): Identity | Promise<Identity> {
    if (typeof authorization !== 'string') {
      const { apiTokenId } = authorization;
      if (!apiTokenId) return identityOf(authorization);
      return facts.row('ApiToken', apiTokenId).then((row) => identityOfApiToken(row, now));
    }
    const token = bearerToken(authorization);
    if (token === undefined) throw notBearer();
    return local.known(token, now) ?? verify(facts, token, now);
  }

  return async (authorization, facts, now) => {
    const identity = await identify(authorization, facts, now);
    const caller = await callers.load(identity.principal.userId);
    if (!caller?.record.active) {
      throw refusedToken(`the user ${shown(identity.principal.userId)} is ${caller ? 'inactive' : 'unknown'}`);
    }
    facts.knowSender(caller, conditions?.of(facts.catalogue, caller));
    return identity;
  };
}
