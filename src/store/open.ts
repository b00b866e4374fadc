import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Store } from './store.ts';

export interface StoreLocation {
  readonly databaseUrl?: string | undefined;
  readonly dataDir: string;
}

/** PostgreSQL if there is a URL, else the embedded database. Only the driver that is used gets loaded. */
export async function openStore({ databaseUrl, dataDir }: StoreLocation): Promise<Store> {
  if (databaseUrl) return (await import('./postgres.ts')).openPostgres({ url: databaseUrl });
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  return (await import('./embedded.ts')).openEmbedded({ directory: join(dataDir, 'database') });
}
