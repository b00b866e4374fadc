import { unwatchFile, watchFile } from 'node:fs';
import { applyModel } from '../model/apply.ts';
import { readModelFile } from '../model/data/files.ts';
import type { Logger } from '../server/log.ts';
import type { Store } from '../store/store.ts';

/** Editors save by replacing a file, which only polling follows everywhere. */
const POLL_MS = 200;

/** Applies the file now and whenever it is saved, unless it is bad or would lose data. Gives the function that stops. */
export async function watchModel(
  store: Store,
  path: string,
  log: Logger,
  onApplied?: () => Promise<void>,
): Promise<() => Promise<void>> {
  const applyFile = async (): Promise<void> => {
    try {
      const model = await readModelFile(path);
      // An editor may empty the file before it writes it.
      if (model.text.trim() === '') throw new Error('The file is empty. To drop every type, use doorlist model apply.');
      const { changes } = await applyModel(store, model);
      if (changes.length > 0) log.info({ file: path, changes }, 'model applied');
      if (changes.length > 0) await onApplied?.();
    } catch (error) {
      console.error(`${(error as Error).message}\n${path} was not applied. The stored model is still served.`);
    }
  };
  let applying = Promise.resolve();
  const onSave = (): void => {
    applying = applying.then(applyFile);
  };
  watchFile(path, { interval: POLL_MS }, onSave);
  onSave();
  await applying;
  return () => {
    unwatchFile(path, onSave);
    return applying;
  };
}
