import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Content } from '../values/files.ts';
import { CHUNK_BYTES } from './chunks.ts';

export interface Spooled extends Content {
  readonly type: string;
  bytes(): AsyncIterable<Buffer>;
}

/** These are known by two letters alone, with which a text can begin too. Real ones have a zero byte. */
const TWO_LETTER_TYPES = ['image/bmp', 'application/x-msdownload'];

/** Learns what it can from bytes as they pass. */
class Inspector {
  size = 0;
  isUtf8 = true;
  hasZero = false;
  readonly hash = createHash('sha256');
  readonly #decoder = new TextDecoder('utf-8', { fatal: true });

  async *inspect(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const part of bytes) {
      this.size += part.length;
      this.hash.update(part);
      this.hasZero ||= part.includes(0);
      this.#decode(part);
      yield part;
    }
    this.#decode();
  }

  #decode(part?: Uint8Array): void {
    try {
      if (this.isUtf8) this.#decoder.decode(part, { stream: part !== undefined });
    } catch {
      this.isUtf8 = false;
    }
  }
}

async function typeOf(path: string, { isUtf8, hasZero }: Inspector): Promise<string> {
  const { fileTypeFromFile } = await import('file-type');
  // It throws on some damaged files, which are then of no known type.
  const found = (await fileTypeFromFile(path).catch(() => undefined))?.mime.split(';')[0];
  if (found && (hasZero || !TWO_LETTER_TYPES.includes(found))) return found;
  return isUtf8 ? 'text/plain' : 'application/octet-stream';
}

export async function* bytesAt(path: string): AsyncGenerator<Buffer> {
  yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
}

/** Keeps bytes in a temporary file while `use` runs. A type can show anywhere in a file, and S3 asks for the size first. */
export async function withSpooled<Result>(
  bytes: AsyncIterable<Uint8Array>,
  use: (file: Spooled) => Promise<Result>,
): Promise<Result> {
  const directory = await mkdtemp(join(tmpdir(), 'doorlist-upload-'));
  try {
    const [path, inspector] = [join(directory, 'bytes'), new Inspector()];
    await pipeline(inspector.inspect(bytes), createWriteStream(path));
    const [type, sha256] = [await typeOf(path, inspector), inspector.hash.digest('hex')];
    return await use({ type, sha256, size: inspector.size, bytes: () => bytesAt(path) });
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}
