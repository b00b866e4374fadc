import { PGlite } from '@electric-sql/pglite';
import type { SqlDriverAdapterFactory } from '@prisma/driver-adapter-utils';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { createClient } from './client.ts';
import { migrate } from './migrate.ts';
import { NOTICE_CHANNEL, type Notice, NoticeBoard } from './notices.ts';
import type { Store, StoreOptions } from './store.ts';

export interface EmbeddedOptions extends StoreOptions {
  /** Without it the database lives in memory. */
  readonly directory?: string;
  /** A `dumpDataDir()` to start from, which is quicker than creating a database. */
  readonly snapshot?: Blob;
}

export async function openEmbedded({ directory, snapshot, onStatement }: EmbeddedOptions = {}): Promise<Store> {
  const pglite = await PGlite.create({ dataDir: directory, loadDataDir: snapshot });
  await pglite.exec(`SET TIME ZONE 'UTC'`);
  await migrate(pglite);
  await pglite.refreshArrayTypes();

  const notices = new NoticeBoard();
  await pglite.listen(NOTICE_CHANNEL, (payload) => notices.deliver(JSON.parse(payload) as Notice));
  const db = createClient(new PrismaPGlite(pglite) as SqlDriverAdapterFactory, onStatement);
  return {
    kind: 'embedded',
    db,
    notices,
    async close() {
      await db.$disconnect();
      await pglite.close();
    },
  };
}
