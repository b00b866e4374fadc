import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { PrismaClient } from '../generated/prisma/client.ts';
import { expandKeyLists } from './key-list.ts';

export type StatementObserver = (sql: string) => void;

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
      return connection;
    },
  };
  // Writes to one organization take turns, so a rush of buyers queues here rather than failing.
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
}
