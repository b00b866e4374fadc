import { setImmediate } from 'node:timers/promises';
import { v7 } from 'uuid';
import type { Budget } from '../store/budget.ts';
import { inShare } from '../store/client.ts';
import type { Db, Transaction } from '../store/rows.ts';
import { FileStoreError } from './bucket.ts';

// Files in the database. Each chunk is a statement of its own, so a slow client holds no connection. They bypass the
// writer, which would send every chunk back as a changed row.

export const CHUNK_BYTES = 256 * 1024;

/** The pool or a transaction. With a request's budget, its statements keep to their caller's share of the pool. */
export interface Connection<Client extends Db = Transaction> {
  readonly db: Client;
  readonly budget?: Budget | undefined;
}

async function* inChunks(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const part of bytes) {
    rest = rest.length === 0 ? part : Buffer.concat([rest, part]);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES);
  }
  if (rest.length > 0) yield rest;
}

export async function writeChunks({ db, budget }: Connection, id: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  let start = 0;
  for await (const chunk of inChunks(bytes)) {
    const insert = (): Promise<number> =>
      db.$executeRawUnsafe(
        `INSERT INTO "FileChunk" (id, "fileId", start, bytes) VALUES ($1, $2, $3::text::integer, decode($4, 'base64'))
       ON CONFLICT ("fileId", start) DO UPDATE SET bytes = excluded.bytes`,
        v7(),
        id,
        `${start}`,
        chunk.toString('base64'),
      );
    await (budget ? budget.inShare('writes', insert) : insert());
    start += chunk.length;
  }
}

/** The bytes from `start` up to `end`, which is left out. */
export async function* readChunks(
  from: Connection<Db>,
  id: string,
  start: number,
  end: number,
): AsyncGenerator<Buffer> {
  for (let at = start - (start % CHUNK_BYTES); at < end; at += CHUNK_BYTES) {
    const select = (): Promise<{ text: string }[]> =>
      from.db.$queryRawUnsafe<{ text: string }[]>(
        `SELECT encode(bytes, 'base64') AS text FROM "FileChunk" WHERE "fileId" = $1 AND start = $2::text::integer`,
        id,
        `${at}`,
      );
    const [chunk] = await inShare(from, select);
    if (!chunk) throw new FileStoreError('The database lacks a part of the file.');
    yield Buffer.from(chunk.text, 'base64').subarray(Math.max(start - at, 0), end - at);
    // The embedded database answers without ever returning to the event loop, where other requests wait.
    await setImmediate();
  }
}
