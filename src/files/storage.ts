import { createHash } from 'node:crypto';
import type { FileStore } from '../generated/prisma/enums.ts';
import type { Db, Row } from '../store/rows.ts';
import type { Content } from '../values/files.ts';
import { Bucket, FileStoreError } from './bucket.ts';
import { type Connection, readChunks, writeChunks } from './chunks.ts';

export type StoredFile = Row<'StoredFile'>;

/** Passes bytes on, and throws at their end if they are not this content. */
export async function* verified(bytes: AsyncIterable<Buffer>, { sha256 }: Content): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  let last: Buffer | undefined;
  for await (const part of bytes) {
    hash.update(part);
    // The last part is held back, so that no receiver takes a damaged file for whole.
    if (last) yield last;
    last = part;
  }
  if (hash.digest('hex') !== sha256) throw new FileStoreError(`The bytes of the file ${sha256} are damaged.`);
  if (last) yield last;
}

/** The two stores. Each file says which one has it, so both are in use while files move. */
export class FileStorage {
  readonly #bucket: Bucket | undefined;

  constructor(filesUrl?: string) {
    this.#bucket = filesUrl === undefined ? undefined : new Bucket(filesUrl);
  }

  /** Where new files go. */
  get preferred(): FileStore {
    return this.#bucket ? 'S3' : 'DATABASE';
  }

  get bucket(): Bucket {
    if (this.#bucket) return this.#bucket;
    throw new FileStoreError('This needs the S3 store, and DOORLIST_FILES_URL is not set.');
  }

  write(to: Connection, file: StoredFile, bytes: AsyncIterable<Buffer>, store = this.preferred): Promise<void> {
    return store === 'S3' ? this.bucket.put(file.id, file, bytes) : writeChunks(to, file.id, bytes);
  }

  /** The bytes from `start` up to `end`, which is left out. */
  async *read(from: Connection<Db>, { id, size, store }: StoredFile, start = 0, end = size): AsyncGenerator<Buffer> {
    if (start < end) yield* store === 'S3' ? this.bucket.read(id, start, end) : readChunks(from, id, start, end);
  }

  /** An upload or a move that was cut off can leave an object, whichever store the file names. */
  async removeObject({ id, store }: StoredFile): Promise<void> {
    if (store === 'S3' || this.#bucket) await this.bucket.remove(id);
  }
}
