import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { createClient } from './client.ts';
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

/** Every statement is prepared, under a name that its text decides. */
export function postgresDriver(pool: pg.Pool): PrismaPg {
  return new PrismaPg(pool, {
    statementNameGenerator: ({ sql }) => createHash('sha1').update(sql).digest('base64url'),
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
  const db = createClient(postgresDriver(pool), onStatement);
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
