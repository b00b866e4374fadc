import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Db } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { inTransaction } from '../store/writer.ts';

export const SHORTEST_SECRET = 32;

interface SecretSettings {
  readonly jwtSecret: string | undefined;
  readonly dataDir: string;
}

function newSecret(): string {
  return randomBytes(SHORTEST_SECRET).toString('base64url');
}

function secretInDirectory(dataDir: string): string {
  const path = join(dataDir, 'secret');
  if (!existsSync(path)) {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const draft = `${path}.${randomBytes(6).toString('hex')}`;
    writeFileSync(draft, newSecret(), { mode: 0o600, flush: true });
    try {
      // A hard link is created atomically, and never replaces the secret of a process that came first.
      linkSync(draft, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  // A copy or a restore may have opened it to others.
  chmodSync(path, 0o600);
  const secret = readFileSync(path, 'utf8').trim();
  if (Buffer.byteLength(secret) >= SHORTEST_SECRET) return secret;
  throw new Error(`${path} must hold at least ${SHORTEST_SECRET} bytes. Delete it to have a new secret made.`);
}

async function secretInDatabase(db: Db): Promise<string> {
  const id = 'local-tokens';
  // Reading first lets a command sign tokens on a replica.
  const stored = await db.generatedSecret.findUnique({ where: { id } });
  if (stored) return stored.value;
  await inTransaction(db, (writer) => writer.createMissing('GeneratedSecret', [{ id, value: newSecret() }]));
  return (await db.generatedSecret.findUniqueOrThrow({ where: { id } })).value;
}

/** The configured secret, or a generated one. Instances on PostgreSQL share no directory, so there it is a row. */
export async function localSecret(store: Store, { jwtSecret, dataDir }: SecretSettings): Promise<string> {
  return jwtSecret ?? (store.kind === 'postgres' ? secretInDatabase(store.db) : secretInDirectory(dataDir));
}
