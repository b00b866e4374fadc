import type { PGlite } from '@electric-sql/pglite';
import type { SqlDriverAdapterFactory, SqlQuery, SqlQueryable, Transaction } from '@prisma/driver-adapter-utils';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { preparing } from './embedded-statements.ts';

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
