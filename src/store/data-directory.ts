import { existsSync, rmSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EmbeddedStore } from './embedded.ts';
import { shippedMigrations } from './migrate.ts';
import { borrow } from './sharing/borrow.ts';
import { lend } from './sharing/lend.ts';
import { tryLock } from './sharing/lock.ts';
import { type Greeting, messagesOf, sendMessage } from './sharing/wire.ts';
import type { Store, StoreOptions } from './store.ts';

export interface DataDirectoryOptions extends StoreOptions {
  readonly dataDir: string;
  /** A server must have the database itself, and lends it to commands. A command takes it or borrows it. */
  readonly role: 'server' | 'command';
  /** Fills a new database. Until that has succeeded, the database stays new. */
  readonly populate?: (store: Store) => Promise<void>;
  /** How long to wait for another command, or for a server that is starting. */
  readonly maxWaitMs?: number;
}

async function openDatabase(options: DataDirectoryOptions): Promise<EmbeddedStore> {
  const { openEmbedded } = await import('./embedded.ts');
  const directory = join(options.dataDir, 'database');
  const unfinished = join(options.dataDir, 'database.unfinished');
  // A process that was stopped while it created the database leaves files that PGlite cannot open.
  if (existsSync(unfinished)) rmSync(directory, { recursive: true, force: true });
  if (existsSync(directory)) return openEmbedded({ ...options, directory });

  writeFileSync(unfinished, '');
  const store = await openEmbedded({ ...options, directory });
  try {
    await options.populate?.(store);
  } catch (error) {
    await store.close();
    throw error;
  }
  rmSync(unfinished);
  return store;
}

/** Opens the embedded database under a lock, or through the server that holds that lock. */
export async function openDataDirectory(options: DataDirectoryOptions): Promise<Store> {
  const { dataDir, role, report, maxWaitMs = 120_000 } = options;
  const migrations = shippedMigrations().join();
  const borrowers = new Map<Socket, Promise<unknown>>();
  let lent: EmbeddedStore | undefined;

  function greet(socket: Socket): void {
    socket.on('error', () => socket.destroy());
    sendMessage(socket, { pid: process.pid, lends: lent !== undefined, migrations });
    if (!lent) return void socket.end();
    const lending = lend(lent.driver, socket).finally(() => borrowers.delete(socket));
    borrowers.set(socket, lending);
  }

  async function hold(release: () => void): Promise<Store> {
    const store = await openDatabase(options).catch((error) => {
      release();
      throw error;
    });
    if (role === 'server') lent = store;
    const close = async (): Promise<void> => {
      lent = undefined;
      for (const socket of borrowers.keys()) socket.destroy();
      await Promise.all(borrowers.values());
      await store.close().finally(release);
    };
    return { ...store, close };
  }

  const deadline = Date.now() + maxWaitMs;
  for (let tries = 1; ; tries++) {
    const attempt = await tryLock(dataDir, greet);
    if ('release' in attempt) return hold(attempt.release);

    const { holder } = attempt;
    const messages = holder && messagesOf(holder);
    const giveUp = setTimeout(() => holder?.destroy(), deadline - Date.now());
    const greeting = (await messages?.next())?.value as Greeting | undefined;
    clearTimeout(giveUp);
    const fits = role === 'command' && greeting?.migrations === migrations;
    if (holder && messages && greeting?.lends && fits) return borrow(holder, messages, options);
    holder?.destroy();

    const other = greeting ? `process ${greeting.pid}` : 'another process';
    if (greeting?.lends) throw new Error(heldByServer(options, other));
    if (Date.now() >= deadline) throw new Error(`${dataDir} is in use by ${other}. Try again when it has finished.`);
    if (tries === 3) report?.(`waiting for ${other}, which is using ${dataDir}`);
    // Two processes that ask at the same moment both fail, so each waits for a random time.
    await sleep(50 + Math.random() * 250);
  }
}

function heldByServer({ dataDir, role }: DataDirectoryOptions, other: string): string {
  return role === 'server'
    ? `A server (${other}) is already using ${dataDir}. Stop it, or set another DOORLIST_DATA_DIR. ` +
        'Several instances need PostgreSQL (DATABASE_URL).'
    : `The server that is using ${dataDir} (${other}) is another version of Doorlist. Stop or restart it first.`;
}
