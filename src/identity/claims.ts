import { errors, type JWTPayload, type JWTVerifyGetKey, type JWTVerifyOptions, jwtVerify } from 'jose';
import { DoorlistError } from '../support/errors.ts';
import { isKey } from '../support/ids.ts';
import { expiredToken, invalidToken } from './credential.ts';

/** The `aud` of local tokens and world tokens. */
export const AUDIENCE = 'doorlist';

const LATEST_DATE = 8.64e15;
const MOST_TRAITS = 1000;

export interface Verified {
  readonly claims: JWTPayload;
  readonly expiresAt: Date;
}

type Expected = Required<Pick<JWTVerifyOptions, 'algorithms' | 'issuer' | 'audience' | 'currentDate'>>;

export async function verifyJwt(token: string, key: JWTVerifyGetKey, expected: Expected): Promise<Verified> {
  try {
    const { payload } = await jwtVerify(token, key, { ...expected, requiredClaims: ['exp'] });
    return { claims: payload, expiresAt: new Date(Math.min((payload.exp as number) * 1000, LATEST_DATE)) };
  } catch (error) {
    if (error instanceof DoorlistError) throw error;
    throw error instanceof errors.JWTExpired ? expiredToken() : invalidToken();
  }
}

/** A claim that names somebody, and goes to the database. */
export function keyClaim(value: unknown): string {
  if (typeof value !== 'string' || !isKey(value)) throw invalidToken();
  return value;
}

export function traitsClaim(value: unknown): string[] {
  if (value === undefined) return [];
  if (!Array.isArray(value) || value.length > MOST_TRAITS) throw invalidToken();
  if (value.some((trait) => typeof trait !== 'string' || /[\p{Cc}\p{Cs}]/u.test(trait))) throw invalidToken();
  return value;
}

/** The first claim that will do as a new user's name. */
export function nameClaim(...candidates: unknown[]): string | undefined {
  return candidates.map((value) => (typeof value === 'string' ? value.trim() : '')).find(isKey);
}
