import { unwatchFile, watchFile } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { DoorlistConfig } from '../server/host/code.ts';
import { loadConfig } from './config-file.ts';

const POLL_MS = 200;
const MARK = '?doorlist=';

/** Runs in Node's loader. It passes the mark on to the files that the config imports by path, and reports them. */
const LOADER_HOOKS = `
let port;
export const initialize = (given) => void (port = given);
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const mark = /[?]doorlist=\\d+$/.exec(context.parentURL ?? '')?.[0];
  if (!mark || !/^[.#]/.test(specifier) || !/^file:[^?]*$/.test(found.url)) return found;
  port.postMessage(found.url);
  return { ...found, url: found.url + mark };
}`;

export interface CodeWatcher {
  /** Loads the config anew, with the files that it imports by path. */
  load(): Promise<DoorlistConfig>;
  /** From now on, `onSave` is called when one of those files is saved. Gives the function that stops. */
  watch(onSave: () => void): () => void;
}

export function codeWatcher(path: string): CodeWatcher {
  const { port1, port2 } = new MessageChannel();
  register(`data:text/javascript,${encodeURIComponent(LOADER_HOOKS)}`, { data: port2, transferList: [port2] });
  const files = new Set<string>();
  let listener: (() => void) | undefined;
  let loads = 0;
  const notify = (): void => listener?.();

  function follow(file: string): void {
    if (!files.has(file)) watchFile(file, { interval: POLL_MS, persistent: false }, notify);
    files.add(file);
  }

  return {
    async load() {
      follow(path);
      try {
        return await loadConfig(path, `${MARK}${++loads}`);
      } finally {
        for (let got = receiveMessageOnPort(port1); got; got = receiveMessageOnPort(port1))
          follow(fileURLToPath(got.message));
      }
    },
    watch(onSave) {
      listener = onSave;
      return () => {
        for (const file of files) unwatchFile(file, notify);
      };
    },
  };
}
