import { inEveryLanguage, type MessageName } from '../../messages/say.ts';
import { DoorlistError, type ErrorCode } from '../../support/errors.ts';
import { type Config, variableOf } from '../config.ts';

/** A limit is a setting that has a message of the same name. */
export type LimitName = keyof Config & MessageName;

function pastLimit(code: ErrorCode, name: LimitName, maximum: number, details: object): DoorlistError {
  const limit = variableOf(name);
  const message = inEveryLanguage((_language, messages) => `${messages[name](maximum)} (${limit}).`);
  return new DoorlistError(code, message, { limit, maximum, ...details });
}

/** For a request that would be refused again if it were sent again. */
export function tooComplex(name: LimitName, maximum: number, details: object = {}): DoorlistError {
  return pastLimit('QUERY_TOO_COMPLEX', name, maximum, details);
}

/** For a request that may succeed in `retryAfter` seconds. */
export function tooMany(name: LimitName, maximum: number, retryAfter: number): DoorlistError {
  return pastLimit('RATE_LIMITED', name, maximum, { retryAfter });
}
