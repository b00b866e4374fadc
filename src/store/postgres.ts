import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { cached } from '../support/cached.ts';
import { createClient, observed, type StatementObserver } from './client.ts';
import { connect, refuseTransactionPooling } from './connect.ts';
import { readDatabaseUrl } from './database-url.ts';
import type { Session } from './direct-transaction.ts';
import { install } from './installation.ts';
import { keepListening } from './listener.ts';
import { NoticeEmitter } from './notices.ts';
import { CONNECT_TIMEOUT_MS, createPool, type PooledClient, type PoolLimits, prepareSession } from './pool.ts';
import type { Store, StoreOptions } from './store.ts';
import { type TextAnswers, type TextStatement, TextStatements } from './text-statements.ts';

export interface PostgresOptions extends StoreOptions, PoolLimits {
  readonly url: string;
  /** A command needs no notices, so it can read from a replica, where nobody can listen. The default is true. */
  readonly listens?: boolean;
}

const REPLICA =
  'DATABASE_URL names a read-only replica. A server needs the primary. Commands that only read, such as export, work here.';

/** In characters. */
const MOST_NAMED_TEXT = 1_000_000;

const BEGIN: TextStatement = { sql: 'BEGIN', args: [] };

/** Every statement is prepared, under a name that its text decides. */
export function postgresClient(pool: pg.Pool, observe?: StatementObserver, schema?: string): PrismaClient {
  const names = new LRUCache<string, string>({ maxSize: MOST_NAMED_TEXT, sizeCalculation: (_, sql) => sql.length });
  const nameOf = (sql: string): string =>
    cached<string, string>(names, sql, () => createHash('sha1').update(sql).digest('base64url'));
  // `pg` keeps its own record of the names that it has prepared, so Prisma's statements have others.
  const options = { schema, statementNameGenerator: ({ sql }: { sql: string }) => `prisma ${nameOf(sql)}` };

  function send(client: pg.PoolClient, statements: readonly TextStatement[]): Promise<TextAnswers> {
    if (observe) for (const statement of statements) if (statement !== BEGIN) observe(statement.sql);
    return client.query(new TextStatements(statements, nameOf, (client as unknown as PooledClient).prepared)).answers;
  }

  async function read(sql: string, args: string[]): Promise<unknown[]> {
    const client = await pool.connect();
    try {
      const [texts] = await send(client, [{ sql, args }]);
      client.release();
      return texts as unknown[];
    } catch (error) {
      client.release(error as Error);
      throw error;
    }
  }

  async function open(): Promise<Session> {
    const client = await pool.connect();
    return {
      opening: [BEGIN],
      send: (statements) => send(client, statements),
      async queryable() {
        // Prisma's adapter takes only a pool, so it gets one whose every statement goes to this connection.
        const single = Object.create(pool, { query: { value: client.query }, on: { value: () => {} } });
        return observed(await new PrismaPg(single, options).connect(), observe);
      },
      release: (outcome) => client.release(outcome === 'broken'),
    };
  }

  return createClient(new PrismaPg(pool, options), observe, { read, open });
}

export async function openPostgres(options: PostgresOptions): Promise<Store> {
  const { url, listens = true, onStatement, onMigrated, report, ...limits } = options;
  const { connectionString, schema: named } = readDatabaseUrl(url);
  const connection: pg.ClientConfig = {
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'doorlist',
    keepAlive: true,
    // A statement with no timeout has no other way to find that its server is cut off.
    keepAliveInitialDelayMillis: 10_000,
  };

  async function setUp(client: pg.Client): Promise<string> {
    await refuseTransactionPooling(client, connection);
    await prepareSession(client);
    if (listens && (await client.query('SELECT WHERE pg_is_in_recovery()')).rowCount) throw new Error(REPLICA);
    return install(client, named, { onMigrated, report });
  }
  const first = await connect(connection);
  const schema = await setUp(first).finally(() => first.end());

  const notices = new NoticeEmitter();
  const stopListening = listens ? await keepListening(connection, schema, notices, report) : undefined;
  const pool = createPool(connection, limits, schema);
  const db = postgresClient(pool, onStatement, schema);
  const spare = createPool(connection, { ...limits, poolSize: 1 }, schema);
  return {
    kind: 'postgres',
    db,
    notices,
    probe: () => spare.query('SELECT 1'),
    async close() {
      await db.$disconnect();
      await Promise.all([pool.end(), spare.end(), stopListening?.()]);
    },
  };
}
