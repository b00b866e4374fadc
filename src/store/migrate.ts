import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { foldAddresses } from './fold-addresses.ts';

/** One connection, outside Prisma. */
export interface Connection {
  exec(script: string): Promise<unknown>;
  query(sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }>;
}

export interface MigrateOptions {
  /** Runs first, under the migrations' lock. */
  readonly prepare?: () => Promise<void>;
  /** Told what an operator must know of the stored rows. */
  readonly report?: ((message: string) => void) | undefined;
}

const MIGRATIONS = new URL('../../prisma/migrations/', import.meta.url);

/** Prisma began the first migration with this. It takes CREATE on the database, even where the schema exists. */
const CREATE_PUBLIC = 'CREATE SCHEMA IF NOT EXISTS "public";';

// The table that `prisma migrate` keeps, so that either can take over from the other.
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export function shippedMigrations(): string[] {
  return readdirSync(MIGRATIONS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

/** Only reads, so it works on a replica, and for a role that may change no table. */
export async function pendingMigrations(connection: Connection): Promise<string[]> {
  const shipped = shippedMigrations();
  const table = await connection.query(
    `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'`,
  );
  if (table.rows.length === 0) return shipped;
  const history = await connection.query(
    'SELECT migration_name AS name FROM "_prisma_migrations" WHERE finished_at IS NOT NULL',
  );
  const applied = (history.rows as { name: string }[]).map((row) => row.name);
  const unknown = applied.find((name) => !shipped.includes(name));
  if (unknown) throw new Error(`The database has the migration ${unknown}, so it needs a newer Doorlist.`);
  return shipped.filter((name) => !applied.includes(name));
}

async function apply(connection: Connection, name: string, { report = () => {} }: MigrateOptions): Promise<void> {
  const script = readFileSync(new URL(`${name}/migration.sql`, MIGRATIONS), 'utf8');
  await connection.exec(script.replace(CREATE_PUBLIC, ''));
  if (name === '0015_addresses_and_invitations') {
    await foldAddresses(async (sql, parameters) => (await connection.query(sql, parameters)).rows as never[], report);
  }
  await connection.query(
    `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash('sha256').update(script).digest('hex'), name],
  );
}

/** Applies what is missing in one transaction, and gives its names. Instances that start together take turns on a lock. */
export async function migrate(connection: Connection, options: MigrateOptions = {}): Promise<string[]> {
  if ((await pendingMigrations(connection)).length === 0) return [];
  await connection.exec('BEGIN');
  try {
    await connection.exec(`SELECT pg_advisory_xact_lock(hashtextextended('doorlist migrations', 0))`);
    await options.prepare?.();
    await connection.exec(HISTORY_TABLE);
    const pending = await pendingMigrations(connection);
    for (const name of pending) await apply(connection, name, options);
    await connection.exec('COMMIT');
    return pending;
  } catch (error) {
    // On a lost connection this fails too, and the first error says more.
    await connection.exec('ROLLBACK').catch(() => {});
    throw error;
  }
}
