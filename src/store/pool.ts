import type { Socket } from 'node:net';
import pg from 'pg';
import { LIFT_TIMEOUT } from './large-deletes.ts';

// A server, a database, a role and a URL can each give a session other defaults. Whatever could change an answer is
// set here, on every connection.

const IDLE_MS = 60_000;

export interface SessionOptions {
  /** The only schema that names are looked for in. Without it the server's `search_path` stays. */
  readonly schema?: string;
  /** 0, the default, sets no limit. */
  readonly statementTimeoutMs?: number;
}

const SETTINGS = {
  // Times and numbers travel as text, and Prisma's adapter reads only these forms.
  timezone: 'UTC',
  datestyle: 'ISO, MDY',
  intervalstyle: 'postgres',
  extra_float_digits: 1,
  bytea_output: 'hex',
  client_encoding: 'UTF8',

  // A write takes its turn and then looks again. Under a stricter level it would still see what was there before.
  default_transaction_isolation: 'read committed',
  default_transaction_read_only: 'off',
  default_transaction_deferrable: 'off',

  // What a statement means.
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  quote_all_identifiers: 'off',
  gin_fuzzy_search_limit: 0,

  exit_on_error: 'off',
  idle_session_timeout: 0,
  client_min_messages: 'error',

  // Compiling a long filter takes PostgreSQL far longer than running it.
  jit: 'off',
  // Starting workers takes longer than a page does, and under load there is no core to spare for them.
  max_parallel_workers_per_gather: 0,
};

/** PostgreSQL 17 added the first. The second turns foreign keys off, and takes a privilege to set. */
const WHERE_NEEDED = `
  SELECT set_config(name, wanted, false)
  FROM (VALUES ('transaction_timeout', '0'), ('session_replication_role', 'origin')) setting(name, wanted)
  WHERE current_setting(name, true) <> wanted`;

export async function prepareSession(client: pg.ClientBase, options: SessionOptions = {}): Promise<void> {
  const { schema, statementTimeoutMs = 0 } = options;
  const limits = {
    statement_timeout: statementTimeoutMs,
    // A little sooner, so that waiting behind an import is not taken for a query that is too complex.
    lock_timeout: Math.ceil(statementTimeoutMs * 0.9),
    // An instance that vanishes in a transaction must not keep its organization's turn.
    idle_in_transaction_session_timeout: statementTimeoutMs && IDLE_MS,
  };
  const statements = Object.entries({ ...limits, ...SETTINGS }).map(([name, value]) => `SET ${name} = '${value}'`);
  if (schema !== undefined) statements.push(`SET search_path = ${pg.escapeIdentifier(schema)}`);
  // These are sent separately, because new defaults apply only from the next transaction, and a replica refuses a
  // serializable read.
  await client.query(statements.join('; '));
  await client.query(WHERE_NEEDED);
}

export interface PoolLimits {
  readonly poolSize?: number;
  /** 0, the default, sets no limit. */
  readonly statementTimeoutMs?: number;
  /** Every shape of filter is a statement of its own, and PostgreSQL keeps each until its connection ends. */
  readonly mostPreparedStatements?: number;
}

export const CONNECT_TIMEOUT_MS = 5000;
const LONGEST_QUEUE_MS = 60_000;

export class PooledClient extends pg.Client {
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
