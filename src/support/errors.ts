import { inEveryLanguage, type Localized, say } from '../messages/say.ts';

export const ERROR_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'NOT_FOUND',
  'BAD_USER_INPUT',
  'CONFLICT',
  'NOT_ELIGIBLE',
  'RATE_LIMITED',
  'QUERY_TOO_COMPLEX',
  'UNAVAILABLE',
  'INTERNAL_SERVER_ERROR',
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

/** An error that a caller is meant to read. Anything else that is thrown reaches clients with no detail. */
export class DoorlistError extends Error {
  override readonly name = 'DoorlistError';
  readonly code: ErrorCode;
  readonly messages: Localized;
  /** Sent beside `code` in the error's `extensions`. */
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: ErrorCode, messages: Localized, details: Record<string, unknown> = {}) {
    super(messages.en);
    this.code = code;
    this.messages = messages;
    this.details = details;
  }
}

export function unauthenticated(): DoorlistError {
  return new DoorlistError('UNAUTHENTICATED', say('signInFirst'));
}

/** `permission` is null where no permission would help; `why` then says what stands in the way. */
export function forbidden(permission: string | null, why?: Localized): DoorlistError {
  const lacking: Localized = permission ? say('permissionNeeded', permission) : say('notAllowed');
  return new DoorlistError('FORBIDDEN', why ?? lacking, { permission });
}

/** Names the type alone, so that a hidden row and a missing one are answered to the letter alike. */
export function notFound(type: string): DoorlistError {
  return new DoorlistError('NOT_FOUND', say('notFound', type));
}

export function badInput(field: string, problem: Localized): DoorlistError {
  return new DoorlistError(
    'BAD_USER_INPUT',
    inEveryLanguage((language) => `${field}: ${problem[language]}`),
    { field },
  );
}

export function conflict(messages: Localized, details?: Record<string, unknown>): DoorlistError {
  return new DoorlistError('CONFLICT', messages, details);
}

export function unavailable(): DoorlistError {
  return new DoorlistError('UNAVAILABLE', say('unavailable'));
}

/** What an operator's code threw, or what is wrong with its value. It is logged in full, and the caller gets no detail. */
export class CodeFault extends Error {
  override readonly name = 'CodeFault';
  /** Not its `cause`, in which the code's own failed connection would pass for an outage of the database. */
  readonly thrown: unknown;
  readonly place: string;

  constructor(place: string, thrown: unknown) {
    super(`${place} has failed`);
    this.place = place;
    this.thrown = thrown;
  }
}
