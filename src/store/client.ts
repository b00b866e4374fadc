import type { SqlDriverAdapter, SqlDriverAdapterFactory, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import { PrismaClient } from '../generated/prisma/client.ts';
import { cached } from '../support/cached.ts';
import type { Budget } from './budget.ts';
import { DirectTransaction, type Session } from './direct-transaction.ts';
import { Joiner } from './joiner.ts';
import type { Db, Transaction } from './rows.ts';
import type { TextAnswers } from './text-statements.ts';

/** Runs a statement whose arguments and one column, `json`, are text, and gives that column. */
export type TextReader = (sql: string, args: string[]) => Promise<unknown[]>;

interface Read {
  readonly sql: string;
  readonly args: readonly string[];
  resolve(texts: unknown[]): void;
  reject(error: unknown): void;
}

/** A quoted name, a literal, or a parameter's number. */
const TOKEN = /"[^"]*"|'[^']*'|\$(\d+)/g;

async function sendTogether(read: TextReader, reads: readonly Read[]): Promise<void> {
  const args: string[] = [];
  // Sorted, the same reads are the same prepared statement, whichever was asked for first.
  const sorted = reads.toSorted((one, other) => Number(one.sql > other.sql) - Number(one.sql < other.sql));
  const selects = sorted.map(({ sql, args: own }) => {
    const shifted = sql.replace(TOKEN, (token, number?: string) =>
      number ? `$${Number(number) + args.length}` : token,
    );
    args.push(...own);
    return `array_to_json(ARRAY(${shifted}))::text`;
  });
  try {
    const answers = await read(`SELECT unnest(ARRAY[${selects}]) AS json`, args);
    for (const [index, one] of sorted.entries()) one.resolve(JSON.parse(answers[index] as string));
  } catch (error) {
    for (const one of reads) one.reject(error);
  }
}

/** Sends the reads that are asked for at the same moment as one statement. */
export function merging(read: TextReader): TextReader {
  let waiting: Read[] = [];
  const send = (): void => {
    void sendTogether(read, waiting);
    waiting = [];
  };
  return (sql, args) =>
    new Promise((resolve, reject) => {
      // After every DataLoader that is due now has asked.
      if (waiting.push({ sql, args, resolve, reject }) === 1) queueMicrotask(() => process.nextTick(send));
    });
}

export type StatementObserver = (sql: string) => void;

const TEXT = { scalarType: 'string', arity: 'scalar' } as const;

/** How each client runs a raw read. One of Prisma's own transactions has no entry at first, and reads through Prisma. */
const readers = new WeakMap<Db, TextReader>();
/** The clients that use the pool. A transaction already has a connection, so it never waits for a share. */
const pools = new WeakSet<Db>();
const openers = new WeakMap<Db, { readonly open: () => Promise<Session>; readonly joiner: Joiner }>();
const directs = new WeakMap<Db, DirectTransaction>();

export function observed<T extends SqlQueryable>(queryable: T, observe: StatementObserver | undefined): T {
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

/** Sends statements one at a time, because Prisma would compile simultaneous ones as a new batch each time. */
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

async function driverSession(connection: SqlDriverAdapter): Promise<Session> {
  const transaction = await connection.startTransaction();
  const read = driverReader(transaction);
  return {
    opening: [],
    async send(statements) {
      const answers: unknown[][] = [];
      for (const { sql, args } of statements) answers.push(await read(sql, [...args]));
      return answers as TextAnswers;
    },
    queryable: async () => transaction,
    release: (outcome) => (outcome === 'committed' ? transaction.commit() : transaction.rollback()),
  };
}

/** A database's own, quicker ways to do what Prisma's driver does. */
export interface Shortcuts {
  readonly read: TextReader;
  readonly open: () => Promise<Session>;
}

export function createClient(
  driver: SqlDriverAdapterFactory,
  observe?: StatementObserver,
  shortcuts?: Shortcuts,
): PrismaClient {
  const joiner = new Joiner();
  let connected: SqlDriverAdapter | undefined;
  const adapter: SqlDriverAdapterFactory = {
    provider: driver.provider,
    adapterName: driver.adapterName,
    async connect() {
      const connection = observed(await driver.connect(), observe);
      const startTransaction = connection.startTransaction.bind(connection);
      connection.startTransaction = async (level) => observed(await startTransaction(level), observe);
      joiner.attach(connection);
      if (!shortcuts) readers.set(client, driverReader(connection));
      connected = connection;
      return connection;
    },
  };
  async function open(): Promise<Session> {
    if (!connected) await client.$connect();
    return driverSession(connected as SqlDriverAdapter);
  }
  // Under load a transaction waits for a connection, and Prisma's default would fail it after two seconds.
  const client: PrismaClient = new PrismaClient({ adapter, transactionOptions: { maxWait: 60_000, timeout: 60_000 } });
  if (shortcuts) readers.set(client, shortcuts.read);
  pools.add(client);
  openers.set(client, { open: shortcuts?.open ?? open, joiner });
  return client;
}

/** Runs `work` in a transaction with no time limit, in which `selectJson` and `sendText` skip Prisma. */
export async function inDirectTransaction<Result>(
  db: PrismaClient,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const opener = openers.get(db);
  if (!opener) throw new Error('A transaction needs a client from createClient');
  const direct = new DirectTransaction(await opener.open());
  const transaction = opener.joiner.clientFor(db, direct);
  readers.set(transaction, direct.read);
  directs.set(transaction, direct);
  try {
    return await direct.run(() => work(transaction));
  } finally {
    // A WeakMap would keep them until a full garbage collection.
    for (const kept of [readers, directs]) kept.delete(transaction);
  }
}

/** For a statement that writes or locks, and so is never merged with others. It gives its one column, `json`, unparsed. */
export function sendText(transaction: Transaction, sql: string, args: string[]): Promise<unknown[]> {
  return (directs.get(transaction)?.read ?? prismaReader(transaction))(sql, args);
}

/** As `sendText`, for a statement whose answer nobody needs. Its failure may show only with the next one, or the commit. */
export async function sendLast(transaction: Transaction, sql: string, args: string[]): Promise<void> {
  const direct = directs.get(transaction);
  if (direct) direct.sendLater({ sql, args });
  else await sendText(transaction, sql, args);
}

/** For a read that does not go through `selectJson` with a budget: runs it within its caller's share of the pool. */
export function inShare<Result>(
  { db, budget }: { readonly db: Db; readonly budget?: Budget | undefined },
  read: () => Promise<Result>,
): Promise<Result> {
  return budget && pools.has(db) ? budget.inShare('reads', read) : read();
}

/** Runs a statement whose one column, `json`, is text, and parses each row's. */
export async function selectJson(db: Db, sql: string, args: string[], budget?: Budget): Promise<unknown[]> {
  const read = cached(readers, db, () => prismaReader(db));
  const texts = await (budget ? budget.read(() => read(sql, args), pools.has(db)) : read(sql, args));
  return texts.map((text) => (text === null ? null : JSON.parse(text as string)));
}

/** Makes a transaction send simultaneous reads as one statement, so that it holds its turn for less time. */
export function mergeReads(transaction: Db): void {
  readers.set(transaction, merging(directs.get(transaction)?.read ?? prismaReader(transaction)));
}

/** Makes `selectJson` on `derived` read as it does on `base`, through `wrap`. */
export function readThrough(derived: Db, base: Db, wrap: (read: TextReader) => TextReader): Db {
  readers.set(derived, wrap(cached(readers, base, () => prismaReader(base))));
  if (pools.has(base)) pools.add(derived);
  return derived;
}
