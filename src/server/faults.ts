import { GraphQLError } from 'graphql';
import { FileStoreError } from '../files/bucket.ts';
import { say } from '../messages/say.ts';
import { mayBeOfReplacedModel } from '../store/model-version.ts';
import { isOutage, isStatementTimeout } from '../store/outage.ts';
import { CodeFault, DoorlistError, type ErrorCode, unavailable } from '../support/errors.ts';
import { variableOf } from './config.ts';
import { type Answer, type Exchange, json } from './exchange.ts';
import { tooComplex } from './limits/refusals.ts';
import { describeCodeFault, describeFault } from './log.ts';
import type { Services } from './services.ts';

const HTTP_STATUS: Readonly<Record<ErrorCode, number>> = {
  BAD_USER_INPUT: 400,
  QUERY_TOO_COMPLEX: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_ELIGIBLE: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** What the caller may be told about anything that was thrown. What they may not be told goes to the log. */
export function toPublicError({ log, config, systems }: Services, { id }: Exchange, error: unknown): DoorlistError {
  if (error instanceof DoorlistError) return error;
  if (error instanceof CodeFault) {
    log.error({ requestId: id, fault: describeCodeFault(error) }, 'a resolver or a hook has failed');
    return new DoorlistError('INTERNAL_SERVER_ERROR', say('unexpectedError'));
  }
  // A computed field can outgrow its type, which is only found out when the value is answered.
  if (error instanceof GraphQLError && error.message.startsWith('Int cannot represent non 32-bit'))
    return new DoorlistError('INTERNAL_SERVER_ERROR', say('intTooLarge'));
  if (isStatementTimeout(error)) return tooComplex('statementTimeoutMs', config.statementTimeoutMs);
  if (error instanceof FileStoreError) {
    log.warn({ requestId: id, fault: error.message }, 'the store of files is unavailable');
    return new DoorlistError('UNAVAILABLE', say('fileStoreUnavailable'));
  }
  if (isOutage(error)) {
    log.warn({ requestId: id, fault: describeFault(error) }, 'the database is unavailable');
    return unavailable();
  }
  if (systems.current.catalogue.tables.version !== null && mayBeOfReplacedModel(error)) {
    log.warn({ requestId: id, fault: describeFault(error) }, 'the tables are not those of the model in use');
    return new DoorlistError('UNAVAILABLE', say('modelReplaced'));
  }
  const message = log.isLevelEnabled('debug') ? String(error) : undefined;
  log.error({ requestId: id, fault: { ...describeFault(error), message } }, 'unexpected error');
  return new DoorlistError('INTERNAL_SERVER_ERROR', say('unexpectedError'));
}

export function statusOf({ code, details }: DoorlistError): number {
  return details.limit === variableOf('maxBodyBytes') || details.limit === variableOf('maxUploadBytes')
    ? 413
    : HTTP_STATUS[code];
}

/** Adds to the permissions that the request's log line lists as denied. Null stands for signing in. */
export function noteDenied({ logged }: Exchange, ...permissions: (string | null)[]): void {
  const all = new Set(logged.denied?.split(' '));
  for (const name of permissions) all.add(name ?? 'sign-in');
  logged.denied = [...all].join(' ');
}

/** Notes an error that the response will carry, for the log and in the headers that go with it. */
export function noteError(exchange: Exchange, { code, details }: DoorlistError): void {
  exchange.logged.code ??= code;
  if (code === 'FORBIDDEN' && typeof details.permission === 'string') noteDenied(exchange, details.permission);
  if (typeof details.retryAfter === 'number') exchange.headers['Retry-After'] = details.retryAfter;
}

/** Answers a whole request with one error, in the shape of a GraphQL response. */
export function refuse(exchange: Exchange, error: DoorlistError, status = statusOf(error)): Answer {
  noteError(exchange, error);
  if (status === 401) exchange.headers['WWW-Authenticate'] = 'Bearer';
  const extensions = { code: error.code, ...error.details };
  return json({ errors: [{ message: error.messages[exchange.language], extensions }] }, status);
}
