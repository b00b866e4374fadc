import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { PrismaClient } from '../generated/prisma/client.ts';
import { cached } from '../support/cached.ts';
import type { Budget } from './budget.ts';
import type { TextReader } from './merged-reads.ts';
import { merging } from './merged-reads.ts';
import type { Db } from './rows.ts';

export type StatementObserver = (sql: string) => void;

const TEXT = { scalarType: 'string', arity: 'scalar' } as const;

/** A transaction's client is another object, and has no way past Prisma. */
const readers = new WeakMap<Db, TextReader>();
/** A transaction has its connection already, and others may be waiting for it, so it never waits for a share of the pool. */
const pools = new WeakSet<Db>();

function observed<T extends SqlQueryable>(queryable: T, observe: StatementObserver | undefined): T {
  if (!observe) return queryable;
  for (const method of ['queryRaw', 'executeRaw'] as const) {
    const send = queryable[method].bind(queryable);
    queryable[method] = ((query: SqlQuery) => {
      observe(query.sql);
      return send(query);
    }) as never;
  }
  return queryable;
}

/** One statement after another: those that Prisma is given together it compiles as a batch, each time. */
function prismaReader(db: Db): TextReader {
  let earlier: Promise<unknown> = Promise.resolve();
  return async (sql, args) => {
    const answer = earlier.then(() => db.$queryRawUnsafe<{ json: unknown }[]>(sql, ...args));
    earlier = answer.catch(() => {});
    return (await answer).map(({ json }) => json);
  };
}

function driverReader(connection: SqlQueryable): TextReader {
  return async (sql, args) =>
    (await connection.queryRaw({ sql, args, argTypes: args.map(() => TEXT) })).rows.map(([text]) => text);
}

/** Without `read`, `selectJson` goes through the driver. */
export function createClient(
  driver: SqlDriverAdapterFactory,
  observe?: StatementObserver,
  read?: TextReader,
): PrismaClient {
  const adapter: SqlDriverAdapterFactory = {
    provider: driver.provider,
    adapterName: driver.adapterName,
    async connect() {
      const connection = observed(await driver.connect(), observe);
      const startTransaction = connection.startTransaction.bind(connection);
      connection.startTransaction = async (level) => observed(await startTransaction(level), observe);
      if (!read) readers.set(client, driverReader(connection));
      return connection;
    },
  };
  // Writes to one organization take turns, so a rush of buyers queues here rather than failing.
  const client: PrismaClient = new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
  if (read) {
    readers.set(client, (sql, args) => {
      observe?.(sql);
      return read(sql, args);
    });
  }
  pools.add(client);
  return client;
}

/** For a read that does not go through `selectJson` with a budget: runs it within its caller's share of the pool. */
export function inShare<Result>(
  { db, budget }: { readonly db: Db; readonly budget?: Budget | undefined },
  read: () => Promise<Result>,
): Promise<Result> {
  return budget && pools.has(db) ? budget.inShare('reads', read) : read();
}

/** Runs a statement whose one column, `json`, is text, and parses each row's. Outside a transaction it skips Prisma. */
export async function selectJson(db: Db, sql: string, args: string[], budget?: Budget): Promise<unknown[]> {
  const read = cached(readers, db, () => prismaReader(db));
  const texts = await (budget ? budget.read(() => read(sql, args), pools.has(db)) : read(sql, args));
  return texts.map((text) => (text === null ? null : JSON.parse(text as string)));
}

/** From now on, a transaction's reads of one moment are one statement. For where its length is what others wait for. */
export function mergeReads(transaction: Db): void {
  readers.set(transaction, merging(prismaReader(transaction)));
}
