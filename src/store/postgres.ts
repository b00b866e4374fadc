import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { cached } from '../support/cached.ts';
import { createClient, type StatementObserver } from './client.ts';
import { connect, refuseTransactionPooling } from './connect.ts';
import { readDatabaseUrl } from './database-url.ts';
import { install } from './installation.ts';
import { keepListening } from './listener.ts';
import { NoticeEmitter } from './notices.ts';
import { CONNECT_TIMEOUT_MS, createPool, type PoolLimits, prepareSession } from './pool.ts';
import type { Store, StoreOptions } from './store.ts';

export interface PostgresOptions extends StoreOptions, PoolLimits {
  readonly url: string;
  /** A command needs no notices, so it can read from a replica, where nobody can listen. The default is true. */
  readonly listens?: boolean;
}

const REPLICA =
  'DATABASE_URL names a read-only replica. A server needs the primary. Commands that only read, such as export, work here.';

/** In characters. */
const MOST_NAMED_TEXT = 1_000_000;

/** Every statement is prepared, under a name that its text decides. */
export function postgresClient(pool: pg.Pool, observe?: StatementObserver, schema?: string): PrismaClient {
  const names = new LRUCache<string, string>({ maxSize: MOST_NAMED_TEXT, sizeCalculation: (_, sql) => sql.length });
  const nameOf = (sql: string): string =>
    cached<string, string>(names, sql, () => createHash('sha1').update(sql).digest('base64url'));
  const driver = new PrismaPg(pool, { schema, statementNameGenerator: ({ sql }) => nameOf(sql) });
  return createClient(driver, observe, async (text, values) => {
    const { rows } = await pool.query({ name: nameOf(text), text }, values);
    return rows.map(({ json }) => json);
  });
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
