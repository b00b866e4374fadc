import type { Socket } from 'node:net';
import { deserialize, serialize } from 'node:v8';
import type { SqlQuery } from '@prisma/driver-adapter-utils';

/** The first thing that the holder of a data directory tells a visitor. */
export interface Greeting {
  readonly pid: number;
  /** True if the holder is a running server, which lends its database. Other holders soon exit or become one. */
  readonly lends: boolean;
  readonly migrations: string;
}

/** A call to Prisma's driver adapter. `transaction` is the id of the `begin` that opened it. */
export type Call =
  | { readonly method: 'queryRaw' | 'executeRaw'; readonly query: SqlQuery; readonly transaction?: number }
  | { readonly method: 'commit' | 'rollback'; readonly transaction: number }
  | { readonly method: 'begin' };

export interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: { readonly name: string; readonly message: string; readonly cause: unknown };
}

const HEADER_BYTES = 4;

export function sendMessage(socket: Socket, message: Greeting | Answer | (Call & { id: number })): void {
  const body = serialize(message);
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32BE(body.length);
  socket.write(Buffer.concat([header, body]));
}

/** Ends when the connection does, whether or not that was orderly. */
export async function* messagesOf(socket: Socket): AsyncGenerator<unknown, void> {
  let chunks: Buffer[] = [];
  let buffered = 0;
  let length: number | undefined;
  try {
    for await (const chunk of socket) {
      chunks.push(chunk);
      buffered += chunk.length;
      while (buffered >= (length ?? HEADER_BYTES)) {
        const all = Buffer.concat(chunks);
        const part = all.subarray(0, length ?? HEADER_BYTES);
        chunks = [all.subarray(part.length)];
        buffered -= part.length;
        if (length !== undefined) yield deserialize(part);
        length = length === undefined ? part.readUInt32BE() : undefined;
      }
    }
  } catch {
    socket.destroy();
  }
}
