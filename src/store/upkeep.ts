import { statfsSync, writeSync } from 'node:fs';
import type { PGlite } from '@electric-sql/pglite';
import { DriverAdapterError } from '@prisma/driver-adapter-utils';

// PGlite has no autovacuum and no checkpointer, so dead rows and the write-ahead log would only ever grow. Both are
// tidied when the log's position passes a multiple of a step. That position outlives the process, so many short
// commands add up as one server does.

const MB = 2 ** 20;
const VACUUM_STEP = 16 * MB;
const ANALYZE_STEP = MB;

/** Finds tables to analyze by PostgreSQL's own rule, or by their growth, since a crash resets its counters. */
const STALE_TABLES = `
  SELECT oid::regclass::text AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace AND (
    pg_stat_get_mod_since_analyze(oid) > 50 + reltuples / 10
    OR pg_relation_size(oid) / current_setting('block_size')::int > 2 + relpages * 1.2)`;

export interface Upkeep {
  /** Call it outside a transaction. It never fails: what it leaves undone is done at the next step. */
  afterWrite(): Promise<void>;
  /** Gives back the room that the log takes. */
  shrink(): Promise<void>;
}

export async function startUpkeep(pglite: PGlite, report?: (message: string) => void): Promise<Upkeep> {
  async function written(): Promise<number> {
    const { rows } = await pglite.query<{ bytes: number }>(
      `SELECT (pg_current_wal_insert_lsn() - '0/0')::float8 bytes`,
    );
    return rows[0]?.bytes ?? 0;
  }

  async function analyze(): Promise<void> {
    await pglite.query('SELECT pg_stat_force_next_flush()');
    const { rows } = await pglite.query<{ name: string }>(STALE_TABLES);
    if (rows.length > 0) await pglite.exec(`ANALYZE ${rows.map(({ name }) => name)}`);
  }

  const shrink = async (): Promise<void> => void (await pglite.exec('CHECKPOINT'));
  let seen = await written();

  async function tidy(): Promise<void> {
    const now = await written();
    const before = seen;
    seen = now;
    const passed = (step: number): boolean => Math.floor(now / step) > Math.floor(before / step);
    if (passed(ANALYZE_STEP)) await analyze();
    if (!passed(VACUUM_STEP)) return;
    await pglite.exec('VACUUM');
    await shrink();
  }

  const quietly = (task: () => Promise<void>) => (): Promise<void> =>
    task().catch((error: Error) => report?.(`could not tidy the embedded database: ${error.message}`));
  // A database of release 0.1.0 has never been analyzed.
  await quietly(analyze)();
  return { afterWrite: quietly(tidy), shrink: quietly(shrink) };
}

/** A new file of the write-ahead log takes 16 MB, and PostgreSQL does not survive failing to make one. */
const RESERVE_MB = 20;
const DISK_FULL = '53100';
const NO_ROOM = /No space left|too large|quota/i;

export function lacksRoom(directory: string): boolean {
  const { bavail, blocks, bsize } = statfsSync(directory);
  // Some file systems report no size at all.
  return blocks > 0 && bavail * bsize < RESERVE_MB * MB;
}

export function fullDiskMessage(directory: string): string {
  return `the disk that holds ${directory} is full: the embedded database needs ${RESERVE_MB} MB free to write`;
}

/** As PostgreSQL would report it, so that callers get UNAVAILABLE. */
export function fullDiskError(directory: string): Error {
  const message = fullDiskMessage(directory);
  const cause = { code: DISK_FULL, originalCode: DISK_FULL, message, originalMessage: message, severity: 'ERROR' };
  return new DriverAdapterError({ kind: 'postgres', ...cause, detail: undefined, column: undefined, hint: undefined });
}

/**
 * Reads PostgreSQL's own log. After an error that ends PostgreSQL, PGlite calls it again and again without ever
 * returning, so that not even a signal is heard. The only way out is to end the process here.
 */
export function exitOnPanic(directory: string): (line: string) => boolean {
  return (line) => {
    const [, severity, cause = ''] = /^[^A-Z]*(?:[A-Z]+ \[\d+\] )?(PANIC|FATAL): +(.*)/.exec(line) ?? [];
    if (severity !== 'PANIC' && !NO_ROOM.test(cause)) return true;
    const why = NO_ROOM.test(cause) ? `The disk that holds ${directory} is full. Make room, and start again. ` : '';
    try {
      writeSync(2, `doorlist: ${why}The embedded database has stopped: ${cause}\n`);
    } finally {
      // Standard error may be a file on that disk.
      process.exit(1);
    }
  };
}
