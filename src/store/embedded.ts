import { dirname } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import { createClient } from './client.ts';
import { driverOf, type WriteHooks } from './embedded-driver.ts';
import { migrate } from './migrate.ts';
import { NoticeEmitter, PUBLIC_CHANNEL } from './notices.ts';
import type { Store, StoreOptions } from './store.ts';
import { exitOnPanic, fullDiskError, fullDiskMessage, lacksRoom, startUpkeep } from './upkeep.ts';

export interface EmbeddedOptions extends StoreOptions {
  /** Without it the database lives in memory. PGlite takes no lock on it: see `openDataDirectory`. */
  readonly directory?: string;
  /** A `dumpDataDir()` to start from, which is quicker than creating a database. */
  readonly snapshot?: Blob;
}

export interface EmbeddedStore extends Store {
  /** The driver that `db` uses, which a server shares with commands in other processes. */
  readonly driver: SqlDriverAdapterFactory;
  /** The database as it is now, for `snapshot`. */
  dump(): Promise<Blob>;
}

/** Without this, PostgreSQL keeps up to a gigabyte of used log files to use again. */
const START_PARAMETERS = [...PGlite.defaultStartParams, '-c', 'wal_recycle=off'];

/** Tidies a database on disk, and refuses writes while that disk is full. */
async function maintain(pglite: PGlite, directory: string, { report }: StoreOptions): Promise<WriteHooks> {
  const upkeep = await startUpkeep(pglite, report);
  let full = false;
  let shrunk = false;
  return {
    before() {
      const wasFull = full;
      full = lacksRoom(directory);
      if (full !== wasFull) report?.(full ? fullDiskMessage(directory) : 'the disk has room again');
      if (full) throw fullDiskError(directory);
      shrunk = false;
    },
    async after() {
      if (!full) return upkeep.afterWrite();
      if (shrunk) return;
      shrunk = true;
      await upkeep.shrink();
    },
  };
}

async function start({ directory, snapshot }: EmbeddedOptions): Promise<PGlite> {
  if (directory === undefined) return PGlite.create({ loadDataDir: snapshot });
  try {
    return await PGlite.create(directory, {
      loadDataDir: snapshot,
      startParams: START_PARAMETERS,
      onStderr: exitOnPanic(directory),
    });
  } catch (cause) {
    throw lacksRoom(dirname(directory))
      ? new Error(`Cannot open the database, since ${fullDiskMessage(directory)}.`, { cause })
      : cause;
  }
}

export async function openEmbedded(options: EmbeddedOptions = {}): Promise<EmbeddedStore> {
  const pglite = await start(options);
  const notices = new NoticeEmitter();
  let hooks: WriteHooks | undefined;
  try {
    await pglite.exec(`SET TIME ZONE 'UTC'`);
    const applied = await migrate(pglite, { report: options.report });
    if (applied.length > 0) options.onMigrated?.(applied);
    await pglite.refreshArrayTypes();
    await pglite.listen(PUBLIC_CHANNEL, (payload) => notices.receive(payload));
    if (options.directory !== undefined) hooks = await maintain(pglite, options.directory, options);
  } catch (error) {
    await pglite.close();
    throw error;
  }
  const driver = driverOf(pglite, hooks);
  const db = createClient(driver, options.onStatement);
  return {
    kind: 'embedded',
    db,
    notices,
    driver,
    dump: () => pglite.dumpDataDir('none'),
    async close() {
      await db.$disconnect();
      await pglite.close();
    },
  };
}
