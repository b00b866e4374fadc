import { builtInSystem } from '../domains/built-in.ts';
import { localSecret } from '../identity/secret.ts';
import { openStore } from '../store/open.ts';
import type { Store } from '../store/store.ts';
import type { System } from '../system/assemble.ts';
import type { Registry } from './code/registry.ts';
import { CodeRunner } from './code/runner.ts';
import type { Config } from './config.ts';
import type { Route } from './exchange.ts';
import { createHandler, type Handler } from './handler.ts';
import type { Plugins } from './host/types.ts';
import type { Logger } from './log.ts';
import { createServices, type Services } from './services.ts';

/** A Doorlist whose database is open. It does not listen on a port by itself. */
export interface Instance {
  readonly handler: Handler;
  readonly store: Store;
  readonly secret: string;
  /** Serves these resolvers and hooks from now on. */
  setCode(registry: Registry): void;
  /** The system of the model that is stored now. */
  storedSystem(): Promise<System>;
  /** Finishes the requests in flight, ends the streams and closes the database. False if requests were cut off. */
  close(): Promise<boolean>;
}

interface InstanceOptions {
  /** Fills an embedded database that is new. */
  readonly populate?: ((store: Store) => Promise<void>) | undefined;
  /** Routes that a mounted Doorlist must leave to its host, such as `/`. */
  readonly routes?: (services: Services, secret: string) => Route[];
  readonly plugins?: Plugins | undefined;
}

export async function openInstance(config: Config, log: Logger, options: InstanceOptions): Promise<Instance> {
  const { populate, routes, plugins } = options;
  const store = await openStore(config, { role: 'server', report: (message) => log.warn(message), populate });
  try {
    const secret = await localSecret(store, config);
    if (store.kind === 'postgres' && config.jwtSecret === undefined) {
      log.warn('DOORLIST_JWT_SECRET is not set, so whoever reads the database or a dump of it can sign tokens');
    }
    const demo = populate !== undefined && store.kind === 'embedded';
    const services = createServices({ system: builtInSystem(), store, config, secret, log, demo });
    const handler = await services.systems
      .reload()
      .then(() => createHandler(services, routes?.(services, secret), plugins))
      .catch(async (error: unknown) => {
        await services.close();
        throw error;
      });
    const code = new CodeRunner(services);
    let closing: Promise<boolean> | undefined;
    const close = async (): Promise<boolean> => {
      const finished = await handler.drain();
      const closed = Promise.all([services.close(), code.close()]).finally(() => store.close());
      // Closing waits for every statement, and those of a request that was cut off may never end.
      if (finished) await closed;
      else closed.catch(() => {});
      return finished;
    };
    return {
      handler,
      store,
      secret,
      setCode: (registry) => code.use(registry),
      storedSystem: () => services.systems.reload().then(() => services.systems.current),
      close: () => (closing ??= close()),
    };
  } catch (error) {
    await store.close();
    throw error;
  }
}
