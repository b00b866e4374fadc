import type { PrismaClient } from '../generated/prisma/client.ts';
import type { StatementObserver } from './client.ts';
import type { NoticeBoard } from './notices.ts';

/** An open, migrated database. */
export interface Store {
  readonly kind: 'embedded' | 'postgres';
  readonly db: PrismaClient;
  readonly notices: NoticeBoard;
  close(): Promise<void>;
}

export interface StoreOptions {
  readonly onStatement?: StatementObserver;
}
