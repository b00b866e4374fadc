import type { PrismaClient } from '../generated/prisma/client.ts';
import type { StatementObserver } from './client.ts';
import type { NoticeEmitter } from './notices.ts';

/** An open, migrated database. */
export interface Store {
  readonly kind: 'embedded' | 'postgres';
  readonly db: PrismaClient;
  readonly notices: NoticeEmitter;
  /** Whether the database answers, asked past the pool. Absent where there is one connection and no pool. */
  probe?(): Promise<unknown>;
  close(): Promise<void>;
}

export interface StoreOptions {
  readonly onStatement?: StatementObserver;
  /** Told which migrations opening the database has applied, if any. */
  readonly onMigrated?: (names: readonly string[]) => void;
  /** Told, in a sentence, what an operator may want to know: a lost connection, or a wait for another process. */
  readonly report?: (message: string) => void;
}
