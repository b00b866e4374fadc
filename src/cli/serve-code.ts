import { mismatchesOf, registryOf, requireMatch } from '../server/code/registry.ts';
import type { Plugins } from '../server/host/types.ts';
import type { Instance } from '../server/instance.ts';
import { describeCodeFault, type Logger } from '../server/log.ts';
import { CodeFault } from '../support/errors.ts';
import { loadConfig } from './config-file.ts';
import { codeWatcher } from './watch-code.ts';

/** The operator's code, as `serve` runs it. */
export interface ServedCode {
  /** Those of the first load: a server's plugins cannot be replaced. */
  readonly plugins: Plugins | undefined;
  /** Throws if the code does not fit the stored model. */
  serve(instance: Instance): Promise<void>;
  /** Warns of what no longer fits. The model and the code are saved one after the other, so that is no failure. */
  check(): Promise<void>;
  stop(): Promise<void>;
}

export async function loadCode(path: string | undefined, watch: boolean, log: Logger): Promise<ServedCode> {
  const watcher = path !== undefined && watch ? codeWatcher(path) : undefined;
  const config = await (watcher?.load() ?? loadConfig(path));
  let registry = registryOf(config);
  let served: Instance | undefined;
  let reloading = Promise.resolve();
  let stopWatching: (() => void) | undefined;

  async function check(): Promise<void> {
    for (const mismatch of served ? mismatchesOf(registry, await served.storedSystem()) : []) log.warn(mismatch);
  }

  async function reload(): Promise<void> {
    try {
      registry = registryOf((await watcher?.load()) ?? {});
      served?.setCode(registry);
      log.info({ file: path }, 'code reloaded');
      await check();
    } catch (error) {
      console.error(`${(error as Error).message}\nThe code that was loaded before is still served.`);
    }
  }

  return {
    plugins: config.plugins,
    async serve(instance) {
      requireMatch(registry, await instance.storedSystem());
      instance.setCode(registry);
      served = instance;
      // A promise that the code or a library has forgotten must not stop the server for everybody.
      process.on('unhandledRejection', (error) => {
        const fault = describeCodeFault(path === undefined ? error : new CodeFault(path, error));
        log.error({ fault }, 'nothing awaited a promise that failed');
      });
      stopWatching = watcher?.watch(() => {
        reloading = reloading.then(reload);
      });
    },
    check,
    stop() {
      stopWatching?.();
      return reloading;
    },
  };
}
