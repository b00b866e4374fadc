import { type PGlite, parse, protocol, type QueryOptions, type Results } from '@electric-sql/pglite';
import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils';
import { LRUCache } from 'lru-cache';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { Semaphore } from '../support/semaphore.ts';

// PGlite's own `query` has each statement parsed and planned anew, in six exchanges. Here it is prepared, as on
// PostgreSQL, and from then on takes one.

/** In characters of SQL. A statement's plan takes about a hundred times its text, and PGlite gives no memory back. */
const MOST_PREPARED_TEXT = 300_000;
const MOST_SEEN_TEXT = 1_000_000;

interface Prepared {
  readonly name: string;
  /** The types of its parameters. */
  readonly types: readonly number[];
}

type Messages = Awaited<ReturnType<PGlite['execProtocolStream']>>;

/** What Prisma's adapter uses of a PGlite. */
export type Statements = Pick<PGlite, 'query' | 'transaction'>;

export function preparing(pglite: PGlite): Statements {
  const { serialize } = protocol;
  const sizeCalculation = (_: unknown, sql: string): number => sql.length + 1;
  const closings: Uint8Array[] = [];
  const seen = new LRUCache<string, true>({ maxSize: MOST_SEEN_TEXT, sizeCalculation });
  const prepared = new LRUCache<string, Prepared>({
    maxSize: MOST_PREPARED_TEXT,
    sizeCalculation,
    dispose: ({ name }) => void closings.push(serialize.close({ type: 'S', name })),
  });
  const connection = new Semaphore(1);
  let names = 0;

  function exchange(...messages: Uint8Array[]): Promise<Messages> {
    return pglite.execProtocolStream(Buffer.concat([...messages, serialize.sync()]), { syncToFs: false });
  }

  /** Only a statement that comes a second time is kept. */
  async function prepare(text: string): Promise<Prepared> {
    const name = seen.has(text) && text.length < MOST_PREPARED_TEXT ? `s${names++}` : '';
    seen.set(text, true);
    const described = await exchange(
      ...closings.splice(0),
      serialize.parse({ name, text }),
      serialize.describe({ type: 'S', name }),
    );
    const statement = { name, types: parse.parseDescribeStatementResults(described) };
    if (name) prepared.set(text, statement);
    return statement;
  }

  function query<Row>(text: string, parameters: unknown[] = [], options?: QueryOptions): Promise<Results<Row>> {
    return pglite.runExclusive(async () => {
      const { name, types } = prepared.get(text) ?? (await prepare(text));
      const values = parameters.map((value, index) =>
        value == null ? null : (pglite.serializers[types[index] as number] ?? String)(value),
      );
      const answer = await exchange(
        serialize.bind({ statement: name, values }),
        serialize.describe({ type: 'P' }),
        serialize.execute({}),
      );
      return parse.parseResults(answer, pglite.parsers, options)[0] as Results<Row>;
    });
  }

  /** There is one connection, so nothing may run in the middle of another's transaction. */
  async function alone<Result>(run: () => Promise<Result>): Promise<Result> {
    await connection.enter();
    return run().finally(() => connection.leave());
  }

  return {
    query: (...asked) => alone(() => query(...asked)),
    transaction: (run) =>
      alone(() =>
        pglite.transaction((transaction) => {
          const inside: typeof transaction.query = (...asked) =>
            transaction.closed ? transaction.query(...asked) : query(...asked);
          return run(Object.assign(Object.create(transaction), { query: inside }));
        }),
      ),
  };
}

export interface WriteHooks {
  /** Throws to refuse a statement that writes. */
  before(): void;
  /** After such a statement, or after the transaction that had one, however that ended. */
  after(): Promise<void>;
}

const WRITE =
  /^\s*(INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER|DROP|DO)\b|^\s*WITH\b.*\b(INSERT INTO|UPDATE "|DELETE FROM)/is;

type Around = <Result>(run: () => Promise<Result>) => Promise<Result>;

function aroundWrites(queryable: SqlQueryable, around: Around): void {
  const wrap =
    <Result>(run: (query: SqlQuery) => Promise<Result>) =>
    (query: SqlQuery): Promise<Result> =>
      WRITE.test(query.sql) ? around(() => run(query)) : run(query);
  queryable.queryRaw = wrap(queryable.queryRaw.bind(queryable));
  queryable.executeRaw = wrap(queryable.executeRaw.bind(queryable));
}

function watch(transaction: Transaction, hooks: WriteHooks): Transaction {
  let wrote = false;
  aroundWrites(transaction, async (run) => {
    wrote = true;
    hooks.before();
    return run();
  });
  for (const end of ['commit', 'rollback'] as const) {
    const finish = transaction[end].bind(transaction);
    transaction[end] = () => finish().finally(() => (wrote ? hooks.after() : undefined));
  }
  return transaction;
}

/** Left to itself the adapter reports success for a COMMIT that failed. So Prisma is told to send that statement. */
export function driverOf(pglite: PGlite, hooks?: WriteHooks): SqlDriverAdapterFactory {
  const factory = new PrismaPGlite(preparing(pglite) as PGlite) as SqlDriverAdapterFactory;
  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const adapter = await factory.connect();
      const start = adapter.startTransaction.bind(adapter);
      // With one connection every transaction is serializable, whichever level is asked for.
      adapter.startTransaction = async () => {
        const transaction = Object.assign(await start(), { options: { usePhantomQuery: false } });
        return hooks ? watch(transaction, hooks) : transaction;
      };
      if (!hooks) return adapter;
      aroundWrites(adapter, async (run) => {
        try {
          hooks.before();
          return await run();
        } finally {
          await hooks.after();
        }
      });
      return adapter;
    },
  };
}
