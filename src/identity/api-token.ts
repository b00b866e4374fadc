import type { Permission } from '../access/vocabulary/permission.ts';
import { lookUp } from '../store/look-ups.ts';
import type { Row } from '../store/rows.ts';
import type { Database } from '../store/tables.ts';
import { hashOf, newCode } from '../support/codes.ts';
import { type Identity, refusedToken, tokenExpired } from './credential.ts';
import { proofOf, stillHolds } from './proof.ts';

/** Tells an API token from a JWT, and lets secret scanners find one. */
export const API_TOKEN_PREFIX = 'doorlist_';

export function newApiToken(): { token: string; hash: string } {
  const { code: token, hash } = newCode(API_TOKEN_PREFIX);
  return { token, hash };
}

export async function verifyApiToken(database: Database, token: string, now: Date): Promise<Identity> {
  return identityOfApiToken(await lookUp(database, 'ApiToken', hashOf(token), 'hash'), now);
}

export function identityOfApiToken(row: Row<'ApiToken'> | null, now: Date): Identity {
  if (!row) throw refusedToken('the API token is unknown');
  if (row.revokedAt) throw refusedToken(`the API token ${row.id} is revoked`);
  const { userId, narrowed, permissions, expiresAt } = row;
  // The comparison is negated so that an invalid date counts as expired.
  if (expiresAt && !(expiresAt > now)) throw tokenExpired(expiresAt);

  return {
    principal: { userId, narrowedTo: narrowed ? (permissions as Permission[]) : null, apiTokenId: row.id },
    credential: {
      kind: 'api',
      expiresAt,
      // A token that has been narrowed or shortened is no longer the one that was admitted.
      stillGood: (facts) => stillHolds(facts, proofOf('ApiToken', row)),
      proof: () => proofOf('ApiToken', row),
    },
  };
}
