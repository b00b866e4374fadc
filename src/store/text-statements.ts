import type pg from 'pg';

/** Its arguments are text, and so is the one column that it returns, if it returns any. */
export interface TextStatement {
  readonly sql: string;
  readonly args: readonly string[];
}

/** The first column of each row, for each statement. */
export type TextAnswers = (string | null)[][];

/** What `pg` has of the extended protocol. Its types ask for arguments that it has long ignored. */
interface Protocol {
  readonly stream: { cork(): void; uncork(): void };
  close(what: { type: 'S'; name: string }): void;
  parse(statement: { name: string; text: string }): void;
  bind(portal: { statement: string; values: readonly string[] }): void;
  execute(): void;
  sync(): void;
}

/** Sends prepared statements in one round trip. PostgreSQL runs them in order, and stops at the first that fails. */
export class TextStatements implements pg.Submittable {
  readonly answers: Promise<TextAnswers>;
  /** `pg` sets it if the URL has a `query_timeout`. Calling it stops that timer. */
  callback: (() => void) | undefined;
  readonly #statements: readonly TextStatement[];
  readonly #nameOf: (sql: string) => string;
  /** The names that the connection is sure to have. */
  readonly #prepared: Set<string>;
  readonly #added: string[] = [];
  readonly #answers: TextAnswers = [];
  #rows: (string | null)[] = [];
  #resolve!: (answers: TextAnswers) => void;
  #reject!: (error: unknown) => void;

  constructor(statements: readonly TextStatement[], nameOf: (sql: string) => string, prepared: Set<string>) {
    this.#statements = statements;
    this.#nameOf = nameOf;
    this.#prepared = prepared;
    this.answers = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  submit(connection: pg.Connection): void {
    const protocol = connection as unknown as Protocol;
    protocol.stream.cork();
    for (const { sql, args } of this.#statements) {
      const name = this.#nameOf(sql);
      if (!this.#prepared.has(name)) {
        // It may be left from a round trip that failed. Closing one that does not exist is no error.
        protocol.close({ type: 'S', name });
        protocol.parse({ name, text: sql });
        this.#prepared.add(name);
        this.#added.push(name);
      }
      protocol.bind({ statement: name, values: args });
      protocol.execute();
    }
    protocol.sync();
    protocol.stream.uncork();
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    this.#rows.push(fields[0] ?? null);
  }

  handleCommandComplete(): void {
    this.#answers.push(this.#rows);
    this.#rows = [];
  }

  handleReadyForQuery(): void {
    this.callback?.();
    this.#resolve(this.#answers);
  }

  handleError(error: unknown): void {
    for (const name of this.#added) this.#prepared.delete(name);
    this.callback?.();
    this.#reject(error);
  }
}
