import type { ErrorCode, Permission } from './generated/vocabulary.ts';

interface Details {
  readonly code: ErrorCode;
  readonly permission?: Permission | null;
  readonly field?: string;
  readonly reason?: string;
  readonly [other: string]: unknown;
}

/** An entry of a response's `errors`. */
export interface ResponseError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly extensions?: Details;
}

interface Circumstances {
  readonly status?: number;
  readonly retryAfter?: number | undefined;
  readonly data?: unknown;
  readonly cause?: unknown;
}

/** Any failed operation. Its message, code and details are those of the response's first error. */
export class DoorlistError extends Error {
  override readonly name = 'DoorlistError';

  // Declared only: the constructor sets them all, and a bundle would otherwise name each once more.
  declare readonly code: ErrorCode;
  /** For FORBIDDEN: what the caller lacks. Null where no permission would help. */
  declare readonly permission: Permission | null;
  /** For BAD_USER_INPUT: the argument at fault, such as `input.name`. */
  declare readonly field: string | undefined;
  /** For NOT_ELIGIBLE: the gate that failed, such as `SOLD_OUT`. */
  declare readonly reason: string | undefined;
  /** For RATE_LIMITED: the seconds until the server takes requests again. */
  declare readonly retryAfter: number | undefined;
  /** The HTTP status. Undefined if no response came, and within a subscription. */
  declare readonly status: number | undefined;
  declare readonly errors: readonly ResponseError[];
  /** What the rest of the operation returned. Where it has several mutations, the others may have been written. */
  declare readonly data: unknown;

  constructor(errors: readonly ResponseError[], { status, retryAfter, data, cause }: Circumstances = {}) {
    super(errors[0]?.message, cause === undefined ? undefined : { cause });
    const details = errors[0]?.extensions;
    this.code = details?.code ?? 'INTERNAL_SERVER_ERROR';
    this.permission = details?.permission ?? null;
    this.field = details?.field;
    this.reason = details?.reason;
    this.retryAfter = retryAfter;
    this.status = status;
    this.errors = errors;
    this.data = data;
  }
}

/** For a failure that the client finds by itself. */
export function failure(message: string, extensions: Details, circumstances?: Circumstances): DoorlistError {
  return new DoorlistError([{ message, extensions }], circumstances);
}

export function unreachable(cause: unknown): DoorlistError {
  return failure('The server could not be reached.', { code: 'UNAVAILABLE' }, { cause });
}

export function isDoorlistError<Code extends ErrorCode = ErrorCode>(
  error: unknown,
  code?: Code,
): error is DoorlistError & { readonly code: Code } {
  return error instanceof DoorlistError && (code === undefined || error.code === code);
}
