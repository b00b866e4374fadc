import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { cached } from '../support/cached.ts';
import { createClient, type StatementObserver } from './client.ts';
import { keepListening } from './listener.ts';
import { migrate } from './migrate.ts';
import { NoticeBoard } from './notices.ts';
import { CONNECT_TIMEOUT_MS, createPool, type PoolLimits } from './pool.ts';
import type { Store, StoreOptions } from './store.ts';

export interface PostgresOptions extends StoreOptions, PoolLimits {
  readonly url: string;
}

async function applyMigrations(connection: pg.ClientConfig): Promise<void> {
  const client = new pg.Client(connection);
  // The statement that was running fails with the same error.
  client.on('error', () => {});
  await client.connect().catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`Cannot connect to the database at DATABASE_URL: ${cause.message || cause.code}`, { cause });
  });
  try {
    await client.query('SET statement_timeout = 0');
    await migrate({ exec: (script) => client.query(script), query: (sql, values) => client.query(sql, values) });
  } finally {
    await client.end();
  }
}

/** In characters. */
const MOST_NAMED_TEXT = 1_000_000;

/** Every statement is prepared, under a name that its text decides. */
export function postgresClient(pool: pg.Pool, observe?: StatementObserver): PrismaClient {
  const names = new LRUCache<string, string>({ maxSize: MOST_NAMED_TEXT, sizeCalculation: (_, sql) => sql.length });
  const nameOf = (sql: string): string =>
    cached<string, string>(names, sql, () => createHash('sha1').update(sql).digest('base64url'));
  const driver = new PrismaPg(pool, { statementNameGenerator: ({ sql }) => nameOf(sql) });
  return createClient(driver, observe, async (text, values) => {
    const { rows } = await pool.query({ name: nameOf(text), text }, values);
    return rows.map(({ json }) => json);
  });
}

export async function openPostgres({ url, onStatement, report, ...limits }: PostgresOptions): Promise<Store> {
  const connection: pg.ClientConfig = {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    application_name: 'doorlist',
    keepAlive: true,
  };
  await applyMigrations(connection);

  const notices = new NoticeBoard();
  const stopListening = await keepListening(connection, notices, report);
  const pool = createPool(connection, limits);
  const db = postgresClient(pool, onStatement);
  return {
    kind: 'postgres',
    db,
    notices,
    async close() {
      await db.$disconnect();
      await Promise.all([pool.end(), stopListening()]);
    },
  };
}
