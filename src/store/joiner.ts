import type { Transaction as DriverTransaction, SqlDriverAdapter } from '@prisma/driver-adapter-utils';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { once } from '../support/cached.ts';
import { Semaphore } from '../support/semaphore.ts';
import { uncapitalized } from '../support/texts.ts';
import { type DirectTransaction, NO_TIMEOUT } from './direct-transaction.ts';
import { PRISMA_TABLES, type Transaction } from './rows.ts';

type Call = (...args: unknown[]) => Promise<unknown>;

/** Stands for Prisma's client of a transaction, which is made at the first call. */
class LazyClient {
  readonly joined: () => Promise<Transaction>;

  constructor(join: () => Promise<Transaction>) {
    this.joined = once(join);
  }

  static {
    for (const name of ['$queryRaw', '$queryRawUnsafe', '$executeRaw', '$executeRawUnsafe'] as const) {
      Object.defineProperty(LazyClient.prototype, name, {
        async value(this: LazyClient, ...args: unknown[]): Promise<unknown> {
          return ((await this.joined())[name] as Call)(...args);
        },
      });
    }
    for (const table of Object.keys(PRISMA_TABLES)) {
      const name = uncapitalized(table) as keyof Transaction;
      Object.defineProperty(LazyClient.prototype, name, {
        get(this: LazyClient): object {
          const call = (method: string) => async (args: unknown) =>
            ((await this.joined())[name] as unknown as Record<string, Call>)[method]?.(args);
          return new Proxy({}, { get: (_, method: string) => call(method) });
        },
      });
    }
  }
}

/** Nothing else asks for this isolation level, so it tells a call to join from one that starts a transaction. */
const JOINING = { option: 'ReadUncommitted', level: 'READ UNCOMMITTED' } as const;

/** Lets one Prisma client join transactions that are open already. */
export class Joiner {
  /** Prisma does not tell the driver which call a transaction is for, so only one is offered at a time. */
  readonly #offering = new Semaphore(1);
  #offered: DriverTransaction | undefined;

  /** Takes the connection that Prisma is about to get. */
  attach(connection: SqlDriverAdapter): void {
    const start = connection.startTransaction.bind(connection);
    connection.startTransaction = async (level) => (level === JOINING.level && this.#offered) || start(level);
  }

  clientFor(client: PrismaClient, direct: DirectTransaction): Transaction {
    return new LazyClient(() => this.#join(client, direct)) as unknown as Transaction;
  }

  async #join(client: PrismaClient, direct: DirectTransaction): Promise<Transaction> {
    const lent = await direct.lend();
    await this.#offering.enter();
    this.#offered = lent;
    try {
      return await new Promise((joined, failed) => {
        const hold = (transaction: Transaction): Promise<void> => {
          joined(transaction);
          return direct.untilEnded();
        };
        client.$transaction(hold, { ...NO_TIMEOUT, isolationLevel: JOINING.option }).catch(failed);
      });
    } finally {
      this.#offered = undefined;
      this.#offering.leave();
    }
  }
}
