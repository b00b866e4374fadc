import type { Socket } from 'node:net';
import pg from 'pg';
import { LIFT_TIMEOUT } from './large-deletes.ts';
import { IDLE_MS, prepareSession } from './session.ts';

export interface PoolLimits {
  readonly poolSize?: number;
  /** 0, the default, sets no limit. */
  readonly statementTimeoutMs?: number;
  /** Every shape of filter is a statement of its own, and PostgreSQL keeps each until its connection ends. */
  readonly mostPreparedStatements?: number;
}

export const CONNECT_TIMEOUT_MS = 5000;
const LONGEST_QUEUE_MS = 60_000;

class PooledClient extends pg.Client {
  readonly prepared = new Set<string>();

  constructor(config?: pg.ClientConfig) {
    // The pool passes on its own, longer timeout, which includes the wait for a free connection.
    super({ ...config, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    const query = this.query.bind(this) as (...args: unknown[]) => unknown;
    this.query = ((statement: pg.QueryConfig, ...rest: unknown[]) => {
      if (statement.name) this.prepared.add(statement.name);
      // The socket's own timeout, which is set below, must give way too.
      if (statement.text === LIFT_TIMEOUT) (this.connection.stream as Socket).setTimeout(0);
      return query(statement, ...rest);
    }) as pg.Client['query'];
  }
}

export function createPool(connection: pg.ClientConfig, limits: PoolLimits, schema?: string): pg.Pool {
  const { poolSize = 10, statementTimeoutMs = 0, mostPreparedStatements = 300 } = limits;
  const pool = new pg.Pool({
    ...connection,
    Client: PooledClient,
    max: poolSize,
    idleTimeoutMillis: IDLE_MS,
    connectionTimeoutMillis: LONGEST_QUEUE_MS,
    onConnect: (client) => prepareSession(client, { schema, statementTimeoutMs }),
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
