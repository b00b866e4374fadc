import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { openEmbedded } from '../../src/store/embedded.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { dropModel } from './own-tables.ts';

// Starting a PGlite and warming its caches takes longer than many a file's tests. So a worker's files use one in turn.
// It is emptied in between, and thrown away unless it is then as it was when it was new.

const TABLES = Object.keys(PRISMA_TABLES).map((name) => `"${name}"`);
const IN_PUBLIC = `= 'public'::regnamespace`;

const STATE = `SELECT md5(string_agg(part, ' ' ORDER BY part)) AS state FROM (
  SELECT concat(oid, relname, relnatts) FROM pg_class WHERE relnamespace ${IN_PUBLIC}
  UNION ALL SELECT concat(oid, tgenabled) FROM pg_trigger
  UNION ALL SELECT concat(oid, prosrc) FROM pg_proc WHERE pronamespace ${IN_PUBLIC}
  UNION ALL SELECT oid::text FROM pg_constraint
  UNION ALL SELECT nspname FROM pg_namespace
  UNION ALL SELECT concat(name, setting) FROM pg_settings WHERE source = 'session'
  UNION ALL SELECT id FROM "RightsStamp"
) parts(part)`;

const stateOf = async ({ db }) => (await db.$queryRawUnsafe(STATE))[0].state;
export const snapshot = () => new Blob([readFileSync(inject('snapshot'))]);
const idle = [];

/** Puts an empty, migrated database into a data directory, for tests that are not about creating one. */
export async function migratedDirectory(dataDir) {
  mkdirSync(dataDir, { recursive: true });
  await (await openEmbedded({ directory: join(dataDir, 'database'), snapshot: snapshot() })).close();
  return dataDir;
}

async function start() {
  const one = {};
  one.store = await openEmbedded({ snapshot: snapshot(), onStatement: (sql) => one.onStatement?.(sql) });
  one.state = await stateOf(one.store);
  return one;
}

async function reset(store) {
  await dropModel(store);
  await store.db.$executeRawUnsafe(`TRUNCATE ${TABLES}`);
  await store.db.$executeRawUnsafe(
    `DELETE FROM pg_statistic WHERE starelid IN (SELECT oid FROM pg_class WHERE relnamespace ${IN_PUBLIC})`,
  );
  // Nothing else frees the log, which is in memory.
  await store.db.$executeRawUnsafe('CHECKPOINT');
}

/** An empty, migrated database. Closing it gives it back. */
export async function borrowEmbedded(onStatement) {
  const one = Object.assign(idle.pop() ?? (await start()), { onStatement });
  let closing;
  async function giveBack() {
    one.onStatement = undefined;
    await reset(one.store);
    if ((await stateOf(one.store)) === one.state) idle.push(one);
    else await one.store.close();
  }
  return { ...one.store, close: () => (closing ??= giveBack()) };
}
