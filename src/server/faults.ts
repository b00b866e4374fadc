import { isOutage, isStatementTimeout } from '../store/outage.ts';
import { DoorlistError, type ErrorCode } from '../support/errors.ts';
import { variableOf } from './config.ts';
import { type Exchange, sendJson } from './exchange.ts';
import { describeFault } from './log.ts';
import type { Services } from './services.ts';

export const HTTP_STATUS: Readonly<Record<ErrorCode, number>> = {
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

export function unavailable(): DoorlistError {
  return new DoorlistError('UNAVAILABLE', {
    en: 'The service is unavailable. Try again shortly.',
    de: 'Der Dienst ist nicht verfügbar. Bitte gleich noch einmal versuchen.',
    nb: 'Tjenesten er utilgjengelig. Prøv igjen om litt.',
  });
}

function tookTooLong(maximum: number): DoorlistError {
  const limit = variableOf('statementTimeoutMs');
  const messages = {
    en: `The database took longer than ${maximum} ms (${limit}).`,
    de: `Die Datenbank hat länger als ${maximum} ms gebraucht (${limit}).`,
    nb: `Databasen brukte mer enn ${maximum} ms (${limit}).`,
  };
  return new DoorlistError('QUERY_TOO_COMPLEX', messages, { limit, maximum });
}

/** What the caller may be told about anything that was thrown. What they may not be told goes to the log. */
export function toPublicError({ log, config }: Services, { id }: Exchange, error: unknown): DoorlistError {
  if (error instanceof DoorlistError) return error;
  if (isStatementTimeout(error)) return tookTooLong(config.statementTimeoutMs);
  if (isOutage(error)) {
    log.warn({ requestId: id, fault: describeFault(error) }, 'the database is unavailable');
    return unavailable();
  }
  const message = log.isLevelEnabled('debug') ? String(error) : undefined;
  log.error({ requestId: id, fault: { ...describeFault(error), message } }, 'unexpected error');
  return new DoorlistError('INTERNAL_SERVER_ERROR', {
    en: 'Unexpected error.',
    de: 'Unerwarteter Fehler.',
    nb: 'Uventet feil.',
  });
}

/** Answers a whole request with one error, in the shape of a GraphQL response. */
export function refuse(exchange: Exchange, error: DoorlistError, status = HTTP_STATUS[error.code]): void {
  const { response, language, logged } = exchange;
  logged.code = error.code;
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  sendJson(response, status, {
    errors: [{ message: error.messages[language], extensions: { code: error.code, ...error.details } }],
  });
}
