import type { DataDirectoryOptions } from './data-directory.ts';
import type { Store } from './store.ts';

export interface StoreSettings {
  readonly databaseUrl: string | undefined;
  readonly databasePool: number;
  readonly dataDir: string;
  readonly statementTimeoutMs: number;
}

/** PostgreSQL if there is a URL, else the embedded database. Only the driver that is used gets loaded. */
export async function openStore(
  { databaseUrl, databasePool, dataDir, statementTimeoutMs }: StoreSettings,
  options: Omit<DataDirectoryOptions, 'dataDir'>,
): Promise<Store> {
  if (databaseUrl === undefined) {
    const { openDataDirectory } = await import('./data-directory.ts');
    return openDataDirectory({ dataDir, ...options });
  }
  const { openPostgres } = await import('./postgres.ts');
  return openPostgres({
    url: databaseUrl,
    poolSize: databasePool,
    // An import or an export takes as long as it takes.
    statementTimeoutMs: options.role === 'server' ? statementTimeoutMs : 0,
    report: options.report,
  });
}
