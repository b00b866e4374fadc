import type { Transaction as DriverTransaction, SqlQuery, SqlQueryable } from '@prisma/driver-adapter-utils';
import type { TextAnswers, TextStatement } from './text-statements.ts';

// Prisma builds a client for every transaction and a query plan for every raw statement, which costs a small write more
// than its own work does. So a write's transaction is opened on the driver, and Prisma joins it when it is first needed.

/** Turns off Prisma's transaction timeout, which would roll back finished work. Statements have their own. */
export const NO_TIMEOUT = { timeout: 2 ** 31 - 1 };

/** A connection that one transaction has to itself. */
export interface Session {
  /** What is still to be sent to begin the transaction. */
  readonly opening: readonly TextStatement[];
  /** Runs them in order, and stops at the first that fails. */
  send(statements: readonly TextStatement[]): Promise<TextAnswers>;
  /** The same connection, as Prisma uses it. */
  queryable(): Promise<SqlQueryable>;
  /** A connection is `broken` if it could not even roll back. */
  release(outcome: 'committed' | 'rolled back' | 'broken'): Promise<void> | void;
}

interface Waiting extends TextStatement {
  readonly resolve?: (texts: unknown[]) => void;
  readonly reject?: (error: unknown) => void;
}

const ended = (): Promise<never> => Promise.reject(new Error('The transaction has ended'));

/** Statements that are asked for at the same moment share a round trip, and so do BEGIN and COMMIT. */
export class DirectTransaction {
  readonly #session: Session;
  #waiting: Waiting[];
  #isScheduled = false;
  #earlier: Promise<unknown> = Promise.resolve();
  #hasEnded = false;
  #onEnd: (() => void) | undefined;

  constructor(session: Session) {
    this.#session = session;
    this.#waiting = [...session.opening];
  }

  readonly read = (sql: string, args: readonly string[]): Promise<unknown[]> => {
    if (this.#hasEnded) return ended();
    // After every DataLoader that is due now has asked. Each statement that waits for an answer gets the error.
    if (!this.#isScheduled) queueMicrotask(() => process.nextTick(() => this.#send().catch(() => {})));
    this.#isScheduled = true;
    return new Promise((resolve, reject) => void this.#waiting.push({ sql, args, resolve, reject }));
  };

  /** The statement goes with the next one, or with the commit. If it fails, so does that. */
  sendLater(statement: TextStatement): void {
    this.#waiting.push(statement);
  }

  /** Commits if `work` returns, and rolls back if it throws. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    let result: Result;
    try {
      result = await work();
      await this.#end('COMMIT');
    } catch (error) {
      // The first error says what went wrong.
      const outcome = await this.#end('ROLLBACK').then(
        () => 'rolled back' as const,
        () => 'broken' as const,
      );
      await Promise.allSettled([this.#session.release(outcome)]);
      throw error;
    }
    await this.#session.release('committed');
    return result;
  }

  /** This transaction as Prisma's driver would give it. Prisma only borrows it, so its own ending does nothing. */
  async lend(): Promise<DriverTransaction> {
    if (this.#hasEnded) return ended();
    const queryable = await this.#session.queryable();
    const inOrder = <Answer>({ sql }: SqlQuery, statement: () => Promise<Answer>): Promise<Answer> => {
      if (this.#hasEnded) return ended();
      const sent = this.#send();
      // In a transaction that has failed, whatever was waiting fails too. That must not stop a return to a savepoint.
      const ready = sql.startsWith('ROLLBACK') ? sent.catch(() => {}) : sent;
      return this.#next(() => ready.then(statement));
    };
    return {
      provider: queryable.provider,
      adapterName: queryable.adapterName,
      queryRaw: (query) => inOrder(query, () => queryable.queryRaw(query)),
      executeRaw: (query) => inOrder(query, () => queryable.executeRaw(query)),
      options: { usePhantomQuery: true },
      commit: async () => {},
      rollback: async () => {},
    };
  }

  untilEnded(): Promise<void> {
    return this.#hasEnded ? Promise.resolve() : new Promise((resolve) => (this.#onEnd = resolve));
  }

  #next<Answer>(exchange: () => Promise<Answer>): Promise<Answer> {
    const answer = this.#earlier.then(exchange);
    this.#earlier = answer.catch(() => {});
    return answer;
  }

  #send(): Promise<void> {
    const statements = this.#waiting;
    this.#waiting = [];
    this.#isScheduled = false;
    if (statements.length === 0) return Promise.resolve();
    return this.#next(async () => {
      try {
        const answers = await this.#session.send(statements);
        for (const [index, { resolve }] of statements.entries()) resolve?.(answers[index] as unknown[]);
      } catch (error) {
        for (const { reject } of statements) reject?.(error);
        throw error;
      }
    });
  }

  #end(sql: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    this.#hasEnded = true;
    this.#onEnd?.();
    // In a transaction that has failed, a statement before the ROLLBACK would keep it from running.
    if (sql === 'ROLLBACK') this.#send().catch(() => {});
    this.#waiting.push({ sql, args: [] });
    return this.#send();
  }
}
