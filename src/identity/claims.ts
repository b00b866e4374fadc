import { errors, type JWTPayload, type JWTVerifyGetKey, type JWTVerifyOptions, jwtVerify } from 'jose';
import { nameWithoutAddress } from '../support/email.ts';
import { DoorlistError } from '../support/errors.ts';
import { isKey } from '../support/ids.ts';
import { refusedToken, shown, tokenExpired } from './credential.ts';

/** The `aud` of local tokens and world tokens. */
export const AUDIENCE = 'doorlist';

export const BAD_SIGNATURE = 'the signature does not match';

const LATEST_DATE = 8.64e15;
const MOST_TRAITS = 1000;
/** An issuer's clock may run ahead of ours, and its token is used the moment that it is made. */
const NBF_TOLERANCE_S = 30;

/** A `typ` of `NAME+jwt` says what a token is for. Only access tokens and ID tokens are for signing in. */
const OTHER_PURPOSE = /(?<!(^|[/-])(at|id|id_token))\+jwt\s*(;|$)/i;
/** Keycloak states a token's purpose in the claim `typ`. */
const OTHER_PURPOSE_CLAIM = /^(logout|refresh|offline)$/i;
const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout';

interface Verified {
  readonly claims: JWTPayload;
  readonly expiresAt: Date;
}

type Expected = Required<Pick<JWTVerifyOptions, 'algorithms' | 'issuer' | 'audience' | 'currentDate'>>;

const timeOf = (seconds: unknown): Date => new Date(Math.min((seconds as number) * 1000, LATEST_DATE));

function explain(error: unknown, { algorithms, audience }: Expected): DoorlistError {
  if (error instanceof DoorlistError) return error;
  if (error instanceof errors.JWTExpired) return tokenExpired(timeOf(error.payload.exp));
  if (error instanceof errors.JWSSignatureVerificationFailed) return refusedToken(BAD_SIGNATURE);
  if (error instanceof errors.JWKSNoMatchingKey) return refusedToken("the provider has no key with the token's kid");
  if (error instanceof errors.JOSEAlgNotAllowed) return refusedToken(`the algorithm is not one of ${algorithms}`);
  if (error instanceof errors.JWTClaimValidationFailed) {
    const { claim, reason, payload } = error;
    if (claim === 'aud') return refusedToken(`the audience (aud) is ${shown(payload.aud)}, not ${shown(audience)}`);
    if (claim === 'nbf' && reason === 'check_failed') {
      return refusedToken(`the token is not valid before ${timeOf(payload.nbf).toJSON()} (nbf)`);
    }
  }
  return refusedToken(shown((error as Error).message).replaceAll(/\\?"/g, ''));
}

function refuseOtherPurposes(type: unknown, claims: JWTPayload): void {
  if (typeof type === 'string' && OTHER_PURPOSE.test(type)) {
    throw refusedToken(`a token of the type (typ) ${shown(type)} is not for signing in`);
  }
  if (typeof claims.typ === 'string' && OTHER_PURPOSE_CLAIM.test(claims.typ)) {
    throw refusedToken(`a token of the type (typ) ${shown(claims.typ)} is not for signing in`);
  }
  if (Object.hasOwn(claims.events ?? {}, LOGOUT_EVENT)) throw refusedToken('a logout token is not for signing in');
}

export async function verifyJwt(token: string, key: JWTVerifyGetKey, expected: Expected): Promise<Verified> {
  const options = { ...expected, requiredClaims: ['exp'], clockTolerance: NBF_TOLERANCE_S };
  const { payload, protectedHeader } = await jwtVerify(token, key, options).catch((error) =>
    Promise.reject(explain(error, expected)),
  );
  refuseOtherPurposes(protectedHeader.typ, payload);
  const expiresAt = timeOf(payload.exp);
  // jose has given `exp` the same tolerance, and it is to have none.
  if (!(expiresAt > expected.currentDate)) throw tokenExpired(expiresAt);
  return { claims: payload, expiresAt };
}

/** Checks a claim that names somebody before it is used in a database query. */
export function keyClaim(value: unknown, name: string): string {
  if (typeof value === 'string' && isKey(value)) return value;
  throw refusedToken(`the claim ${name} is missing, or is not a short line of text`);
}

/** A list, or an object that is keyed by role, as Zitadel's is. */
export function traitsClaim(value: unknown): string[] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null) throw refusedToken('the traits are neither a list nor an object');
  const held = ([trait, detail]: [string, unknown]): string[] => (detail === false || detail === null ? [] : [trait]);
  const traits = Array.isArray(value) ? value : Object.entries(value).flatMap(held);
  if (traits.length > MOST_TRAITS)
    throw refusedToken(`the token has ${traits.length} traits, more than ${MOST_TRAITS}`);
  if (traits.some((trait) => typeof trait !== 'string' || /[\p{Cc}\p{Cs}]/u.test(trait))) {
    throw refusedToken('one of the traits is not a line of text');
  }
  return traits;
}

/** What stands before the @ of each address in these texts, as written and in small letters. */
function localParts(texts: readonly unknown[]): string[] {
  const words = texts.flatMap((text) => (typeof text === 'string' ? text.split(/[\s<(]+/) : []));
  const parts = words.filter((word) => word.includes('@')).map((word) => word.slice(0, word.lastIndexOf('@')));
  return [...parts, ...parts.map((part) => part.toLowerCase())];
}

/**
 * The first claim that will do as a new user's name. Ticket shops put theirs in `profile`. Where Auth0 knows no name,
 * it gives the address as `name` and its local part as `nickname`.
 */
export function nameIn(claims: JWTPayload): string | undefined {
  const { name, given_name, nickname, preferred_username, profile, email } = claims;
  const displayName = (profile as { display_name?: unknown } | null | undefined)?.display_name;
  const candidates = [name, displayName, given_name, nickname, preferred_username];
  const ofAddress = localParts([email, ...candidates]);
  return candidates
    .map((value) => (typeof value === 'string' ? (nameWithoutAddress(value) ?? '') : ''))
    .find((text) => isKey(text) && (text === given_name || !ofAddress.includes(text)));
}
