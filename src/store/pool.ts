import type { Socket } from 'node:net';
import pg from 'pg';

export interface PoolLimits {
  readonly poolSize?: number;
  /** 0, the default, sets no limit. */
  readonly statementTimeoutMs?: number;
  /** Every shape of filter is a statement of its own, and PostgreSQL keeps each until its connection ends. */
  readonly mostPreparedStatements?: number;
}

export const CONNECT_TIMEOUT_MS = 5000;
const LONGEST_QUEUE_MS = 60_000;
const IDLE_MS = 60_000;

class PooledClient extends pg.Client {
  readonly prepared = new Set<string>();

  constructor(config?: pg.ClientConfig) {
    // The pool passes on its own, longer timeout, which includes the wait for a free connection.
    super({ ...config, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    const query = this.query.bind(this) as (...args: unknown[]) => unknown;
    this.query = ((statement: pg.QueryConfig, ...rest: unknown[]) => {
      if (statement.name) this.prepared.add(statement.name);
      return query(statement, ...rest);
    }) as pg.Client['query'];
  }
}

function sessionSettings(statementTimeoutMs: number): string {
  return [
    // The Prisma adapter reads and writes times as if the session were in UTC.
    `SET TIME ZONE 'UTC'`,
    // Compiling a long filter takes PostgreSQL far longer than running it.
    'SET jit = off',
    // Starting workers takes longer than a page does, and under load there is no core to spare for them.
    'SET max_parallel_workers_per_gather = 0',
    `SET statement_timeout = ${statementTimeoutMs}`,
    // A little sooner, so that waiting behind an import is not taken for a query that is too complex.
    `SET lock_timeout = ${Math.ceil(statementTimeoutMs * 0.9)}`,
    // An instance that vanishes in a transaction must not keep its organization's turn.
    `SET idle_in_transaction_session_timeout = ${statementTimeoutMs && IDLE_MS}`,
  ].join('; ');
}

export function createPool(connection: pg.ClientConfig, limits: PoolLimits): pg.Pool {
  const { poolSize = 10, statementTimeoutMs = 0, mostPreparedStatements = 300 } = limits;
  const pool = new pg.Pool({
    ...connection,
    Client: PooledClient,
    max: poolSize,
    idleTimeoutMillis: IDLE_MS,
    connectionTimeoutMillis: LONGEST_QUEUE_MS,
    onConnect: (client) => client.query(sessionSettings(statementTimeoutMs)),
  });
  // The pool drops an idle connection that fails, and opens another when one is needed.
  pool.on('error', () => {});

  const socketOf = (client: unknown): Socket => (client as PooledClient).connection.stream as Socket;
  pool.on('connect', (client) => {
    // Whatever statement was running fails with the same error, and its sender deals with that.
    client.on('error', () => {});
    socketOf(client).on('timeout', () => socketOf(client).destroy());
  });
  // A server that is cut off cannot enforce its own timeout.
  pool.on('acquire', (client) =>
    socketOf(client).setTimeout(statementTimeoutMs && statementTimeoutMs + CONNECT_TIMEOUT_MS),
  );
  pool.on('release', (_, released) => {
    const client = released as unknown as PooledClient;
    socketOf(client).setTimeout(0);
    if (client.prepared.size > mostPreparedStatements) void client.end();
  });
  return pool;
}
