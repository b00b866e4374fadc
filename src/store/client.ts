import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { PrismaClient } from '../generated/prisma/client.ts';
import { expandKeyLists } from './key-list.ts';
import type { Db } from './models.ts';

export type StatementObserver = (sql: string) => void;

const TEXT = { scalarType: 'string', arity: 'scalar' } as const;

/** What each client has connected to. A transaction's client is another object, and is not here. */
const connections = new WeakMap<Db, SqlQueryable>();

function intercept<T extends SqlQueryable>(queryable: T, observe: StatementObserver | undefined): T {
  const prepare = (query: SqlQuery): SqlQuery => {
    const expanded = expandKeyLists(query);
    observe?.(expanded.sql);
    return expanded;
  };
  const queryRaw = queryable.queryRaw.bind(queryable);
  const executeRaw = queryable.executeRaw.bind(queryable);
  queryable.queryRaw = (query) => queryRaw(prepare(query));
  queryable.executeRaw = (query) => executeRaw(prepare(query));
  return queryable;
}

export function createClient(driver: SqlDriverAdapterFactory, observe?: StatementObserver): PrismaClient {
  const adapter: SqlDriverAdapterFactory = {
    provider: driver.provider,
    adapterName: driver.adapterName,
    async connect() {
      const connection = intercept(await driver.connect(), observe);
      const startTransaction = connection.startTransaction.bind(connection);
      connection.startTransaction = async (level) => intercept(await startTransaction(level), observe);
      connections.set(client, connection);
      return connection;
    },
  };
  // Writes to one organization take turns, so a rush of buyers queues here rather than failing.
  const client: PrismaClient = new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
  return client;
}

/** Runs a statement whose one column, `json`, is text, and parses each row's. Outside a transaction it skips Prisma. */
export async function selectJson(db: Db, sql: string, args: string[]): Promise<unknown[]> {
  const connection = connections.get(db);
  const texts = connection
    ? (await connection.queryRaw({ sql, args, argTypes: args.map(() => TEXT) })).rows.map(([json]) => json)
    : (await db.$queryRawUnsafe<{ json: unknown }[]>(sql, ...args)).map(({ json }) => json);
  return texts.map((text) => (text === null ? null : JSON.parse(text as string)));
}
