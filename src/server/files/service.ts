import { FileStoreError } from '../../files/bucket.ts';
import { removals } from '../../files/loose.ts';
import { FileStorage } from '../../files/storage.ts';
import { startWorker, type Worker } from '../../queue/worker.ts';
import type { Store } from '../../store/store.ts';
import type { Config } from '../config.ts';
import { describeFault, type Logger } from '../log.ts';
import { type FileAddresses, fileAddresses } from './addresses.ts';

/** One instance's share of everything to do with files. */
export interface FileService {
  readonly storage: FileStorage;
  readonly addresses: FileAddresses;
  /** Removes the files that no row has. */
  readonly worker: Worker;
}

export function openFiles(
  store: Store,
  config: Config,
  secrets: readonly string[],
  log: Logger,
  clock: () => Date,
): FileService {
  const storage = new FileStorage(config.filesUrl);
  const onError = (error: Error): void =>
    log.warn(
      { fault: error instanceof FileStoreError ? error.message : describeFault(error) },
      'files could not be removed',
    );
  const worker = startWorker(store, clock, removals(store.db, storage, onError));
  return { storage, addresses: fileAddresses(config, secrets), worker };
}
