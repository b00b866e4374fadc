/** Prisma's codes for a server that cannot be reached, has closed the connection, or has none to spare. */
const PRISMA_CODES = new Set(['P1000', 'P1001', 'P1002', 'P1003', 'P1008', 'P1011', 'P1017', 'P2024', 'P2037']);
const ADAPTER_KINDS = new Set([
  'DatabaseNotReachable',
  'ConnectionClosed',
  'SocketTimeout',
  'TlsConnectionError',
  'TooManyConnections',
]);
/**
 * SQLSTATEs: a broken connection, a refused login, a database that is gone, no resources, a server that stops or starts,
 * a standby, a lock held too long.
 */
const SQL_STATES = /^(08...|28...|3D000|53...|57P0.|25006|55P03)$/;
/** Node's, for a certificate that is not accepted. */
const TLS_CODES = /CERT|CRL|^ERR_(TLS|SSL)_|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$|^HOSTNAME_MISMATCH$/;
const SOCKET_CODES = /^E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;
/** What `pg` and Prisma throw with no code. */
const MESSAGES =
  /^Connection terminated|^timeout exceeded when trying to connect|^Query read timeout|is not queryable|SSL connection|Unable to start a transaction in the given time/;

const QUERY_CANCELED = '57014';

interface Wrapped {
  readonly code?: unknown;
  readonly originalCode?: unknown;
  readonly kind?: unknown;
  readonly message?: unknown;
  readonly originalMessage?: unknown;
  readonly cause?: unknown;
  readonly meta?: { readonly driverAdapterError?: unknown };
}

/** An error, and those that Prisma and its adapter wrapped in it. */
function layersOf(error: unknown): Wrapped[] {
  if (typeof error !== 'object' || error === null) return [];
  const layer: Wrapped = error;
  return [layer, ...layersOf(layer.meta?.driverAdapterError ?? layer.cause)];
}

export function codesOf(error: unknown): string[] {
  return layersOf(error)
    .flatMap(({ code, originalCode }) => [code, originalCode])
    .filter((code) => typeof code === 'string');
}

/** Whether the database's own message has this name of a constraint or an index. */
export function namesConstraint(error: unknown, name: string): boolean {
  return layersOf(error).some(({ originalMessage, message }) => String(originalMessage ?? message).includes(name));
}

/** The database is out of reach for now, which is no fault of the request. */
export function isOutage(error: unknown): boolean {
  return (
    codesOf(error).some(
      (code) => PRISMA_CODES.has(code) || [SQL_STATES, SOCKET_CODES, TLS_CODES].some((kind) => kind.test(code)),
    ) || layersOf(error).some(({ kind, message }) => ADAPTER_KINDS.has(String(kind)) || MESSAGES.test(String(message)))
  );
}

export function isUntrustedCertificate(error: unknown): boolean {
  return codesOf(error).some((code) => TLS_CODES.test(code));
}

export function isStatementTimeout(error: unknown): boolean {
  return codesOf(error).includes(QUERY_CANCELED);
}

export function isDeadlock(error: unknown): boolean {
  return codesOf(error).some((code) => code === '40P01' || code === 'P2034');
}

export function isLockTimeout(error: unknown): boolean {
  return codesOf(error).includes('55P03');
}
