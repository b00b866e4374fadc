import { PGlite } from '@electric-sql/pglite';
import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { createClient } from './client.ts';
import { migrate } from './migrate.ts';
import { NOTICE_CHANNEL, NoticeBoard } from './notices.ts';
import type { Store, StoreOptions } from './store.ts';

export interface EmbeddedOptions extends StoreOptions {
  /** Without it the database lives in memory. PGlite takes no lock on it: see `openDataDirectory`. */
  readonly directory?: string;
  /** A `dumpDataDir()` to start from, which is quicker than creating a database. */
  readonly snapshot?: Blob;
}

export interface EmbeddedStore extends Store {
  /** What lies under `db`, for lending to other processes. */
  readonly driver: SqlDriverAdapterFactory;
}

/** Left to itself the adapter reports success for a COMMIT that failed. So Prisma is told to send that statement. */
function driverOf(pglite: PGlite): SqlDriverAdapterFactory {
  const factory = new PrismaPGlite(pglite) as SqlDriverAdapterFactory;
  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      const start = adapter.startTransaction.bind(adapter);
      // With one connection every transaction is serializable, whichever level is asked for.
      adapter.startTransaction = async () => Object.assign(await start(), { options: { usePhantomQuery: false } });
      return adapter;
    },
  };
}

export async function openEmbedded(options: EmbeddedOptions = {}): Promise<EmbeddedStore> {
  const pglite = await PGlite.create({ dataDir: options.directory, loadDataDir: options.snapshot });
  const notices = new NoticeBoard();
  try {
    await pglite.exec(`SET TIME ZONE 'UTC'`);
    await migrate(pglite);
    await pglite.refreshArrayTypes();
    await pglite.listen(NOTICE_CHANNEL, (payload) => notices.receive(payload));
  } catch (error) {
    await pglite.close();
    throw error;
  }
  const driver = driverOf(pglite);
  const db = createClient(driver, options.onStatement);
  return {
    kind: 'embedded',
    db,
    notices,
    driver,
    async close() {
      await db.$disconnect();
      await pglite.close();
    },
  };
}
