import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// The lock is a listening socket. The kernel closes it however its process ends, so unlike a process id in a file
// it cannot go stale, be reused by another process, or mean something else in another container.

/** Holds the lock, or else a connection to the process that has or wants it, if that process accepted one. */
export type Attempt = { readonly release: () => void } | { readonly holder: Socket | undefined };

const LONGEST_SOCKET_DIRECTORY = 80;
const NOBODY_THERE = ['ECONNREFUSED', 'ENOENT', 'ENOTSOCK'];

/** Connects to a socket. Returns null if nobody listens, and undefined if that is uncertain. */
async function probe(path: string): Promise<Socket | null | undefined> {
  const socket = connect(path).on('error', () => {});
  return once(socket, 'connect').then(
    () => socket,
    ({ code }) => (NOBODY_THERE.includes(code) ? null : undefined),
  );
}

/** Each contender first puts up a socket of its own and then looks for others, so of two at least one sees the other. */
async function contend(server: Server, directory: string, shortPath: string): Promise<Attempt> {
  const name = randomBytes(6).toString('hex');
  const own = `${name}.sock`;
  // A socket that is bound but not yet listening would be taken for a dead one, so it gets its name afterwards.
  await once(server.listen(join(shortPath, name)), 'listening');
  renameSync(join(directory, name), join(directory, own));
  const release = (): void => {
    rmSync(join(directory, own), { force: true });
    server.close();
  };
  for (const other of readdirSync(directory).filter((file) => file.endsWith('.sock') && file !== own)) {
    const holder = await probe(join(shortPath, other));
    if (holder !== null) {
      release();
      return { holder };
    }
    rmSync(join(directory, other), { force: true });
  }
  return { release };
}

/** A named pipe has one owner, and leaves nothing behind. */
async function contendOnWindows(server: Server, directory: string): Promise<Attempt> {
  const pipe = `\\\\.\\pipe\\doorlist-${createHash('sha256').update(directory.toLowerCase()).digest('hex')}`;
  return once(server.listen(pipe), 'listening').then(
    () => ({ release: () => void server.close() }),
    async () => ({ holder: (await probe(pipe)) ?? undefined }),
  );
}

/** Tries once to lock `dataDir`. `onConnection` gets the connections of those who try later. */
export async function tryLock(dataDir: string, onConnection: (socket: Socket) => void): Promise<Attempt> {
  mkdirSync(join(dataDir, 'lock'), { recursive: true, mode: 0o700 });
  const directory = realpathSync(join(dataDir, 'lock'));
  // Whoever can reach the socket can reach the database.
  chmodSync(directory, 0o700);
  const server = createServer(onConnection).unref();
  if (process.platform === 'win32') return contendOnWindows(server, directory);
  if (Buffer.byteLength(directory) <= LONGEST_SOCKET_DIRECTORY) return contend(server, directory, directory);

  // A socket's path is limited to about 100 bytes.
  const shortDirectory = mkdtempSync(join(tmpdir(), 'doorlist-'));
  try {
    symlinkSync(directory, join(shortDirectory, 'l'));
    return await contend(server, directory, join(shortDirectory, 'l'));
  } finally {
    rmSync(shortDirectory, { recursive: true });
  }
}
