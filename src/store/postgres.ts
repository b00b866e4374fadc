import { createHash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { createClient } from './client.ts';
import { migrate } from './migrate.ts';
import { NOTICE_CHANNEL, type Notice, NoticeBoard } from './notices.ts';
import type { Store, StoreOptions } from './store.ts';

export interface PostgresOptions extends StoreOptions {
  readonly url: string;
}

export async function openPostgres({ url, onStatement }: PostgresOptions): Promise<Store> {
  // The Prisma adapter reads and writes times as if the session were in UTC.
  const connection: pg.ClientConfig = { connectionString: url, options: '-c TimeZone=UTC' };
  const listener = new pg.Client(connection);
  await listener.connect();
  await migrate({ exec: (script) => listener.query(script), query: (sql, values) => listener.query(sql, values) });

  const notices = new NoticeBoard();
  listener.on('notification', ({ payload }) => payload && notices.deliver(JSON.parse(payload) as Notice));
  await listener.query(`LISTEN ${NOTICE_CHANNEL}`);

  const driver = new PrismaPg(connection, {
    statementNameGenerator: ({ sql }) => createHash('sha1').update(sql).digest('base64url'),
  });
  const db = createClient(driver, onStatement);
  return {
    kind: 'postgres',
    db,
    notices,
    async close() {
      await db.$disconnect();
      await listener.end();
    },
  };
}
