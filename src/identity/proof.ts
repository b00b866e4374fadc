import type { Facts } from '../access/decisions/facts.ts';
import type { AnyRow } from '../store/rows.ts';
import { hashOf } from '../support/codes.ts';

/** The rows that can withdraw a token, each with the columns whose change does. */
const VOUCHING = {
  ApiToken: ['hash', 'userId', 'narrowed', 'permissions', 'expiresAt', 'revokedAt'],
  SignInSession: ['userId', 'expiresAt'],
  OpenIdLink: ['userId'],
  World: ['tokenSecret'],
} as const;

type Vouching = keyof typeof VOUCHING;

/** Plain data by which any instance can tell later whether a token has been withdrawn. It cannot sign anybody in. */
export type Proof = readonly [table: Vouching, id: string, digest: string];

export function proofOf(table: Vouching, row: AnyRow): Proof {
  return [table, row.id, hashOf(JSON.stringify(VOUCHING[table].map((column) => row[column]))).slice(0, 16)];
}

export async function stillHolds(facts: Facts, [table, id, digest]: Proof): Promise<boolean> {
  const row = await facts.row(table, id);
  return row !== null && proofOf(table, row)[2] === digest;
}
