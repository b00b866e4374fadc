import type { Config } from '../server/config.ts';
import type { Store } from '../store/store.ts';

/** Opens the configured database for the length of `action`. If a server holds the embedded one, it goes through that. */
export async function withStore<Result>(action: (store: Store, config: Config) => Promise<Result>): Promise<Result> {
  const [{ readConfig }, { openStore }] = await Promise.all([
    import('../server/config.ts'),
    import('../store/open.ts'),
  ]);
  const config = readConfig();
  const store = await openStore(config, {
    role: 'command',
    report: (message) => console.error(`doorlist: ${message}`),
  });
  try {
    return await action(store, config);
  } finally {
    await store.close();
  }
}
