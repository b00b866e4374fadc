import { v7 } from 'uuid';
import type { PrismaClient } from '../generated/prisma/client.ts';
import { groupBy } from '../support/cached.ts';
import { cascadeOf, tablesReached } from './cascades.ts';
import { ChangeTags, changeNotices, keyColumnsOf } from './change-tags.ts';
import { sendLast, sendText } from './client.ts';
import { arrayLiteral, keyIn } from './key-list.ts';
import { isReferredTo, LIFT_TIMEOUT, planLargeDelete } from './large-deletes.ts';
import { CHANNEL_SQL, type Notice } from './notices.ts';
import { identifier } from './quote.ts';
import { rowFormat, type Texts } from './row-format.ts';
import type { AnyRow, Db, NewRow, Row, TableName, Transaction } from './rows.ts';
import { selectByKeys, selectRows } from './select.ts';
import { SqlWriter } from './sql-writer.ts';
import { BUILT_IN_TABLES, type Database, type Tables } from './tables.ts';
import type { AnyWhere, Where } from './where.ts';
import { deleteSql, insertSql, returningSql, updateReturningSql, updateSql } from './write-sql.ts';

/** One write to one row. `before` is null for a new row, and `after` for a deleted one. */
export interface ChangedRow {
  readonly table: TableName;
  readonly before: AnyRow | null;
  readonly after: AnyRow | null;
}

/** Follows further tables in one step, unless their whole organization is deleted. */
export interface Follower {
  /** These are recorded as the journal's `watched` are. */
  readonly tables: ReadonlySet<TableName>;
  /** Gets the rows of those tables that are about to be deleted, while the database is still as it was. */
  beforeDelete(rows: readonly ChangedRow[]): Promise<void>;
}

/** What one step of a transaction has written, and what it still has to write. */
export interface Journal {
  readonly transaction: Transaction;
  readonly tables: Tables;
  /**
   * The tables that somebody listens to. A cascade, `updateMany` and `deleteMany` can reach any number of rows, so
   * they record only the rows of these. All other writes are always recorded.
   */
  readonly watched: ReadonlySet<TableName>;
  /** In the order of writing. */
  readonly changed: ChangedRow[];
  readonly deferred: [TableName, AnyRow][];
  readonly notices: Notice[];
  /** For live queries: what has changed besides the rows in `changed`, which join it at the end. */
  readonly tags: ChangeTags;
  timeoutLifted?: boolean;
  follower?: Follower;
}

export function newJournal(
  transaction: Transaction,
  tables: Tables = BUILT_IN_TABLES,
  watched: ReadonlySet<TableName> = new Set(),
): Journal {
  return { transaction, tables, watched, changed: [], deferred: [], notices: [], tags: new ChangeTags(tables) };
}

type Values<M extends TableName> = { readonly [C in keyof Row<M>]?: Row<M>[C] | undefined };
type Stored = { readonly id: string };

/** A bulk write of more rows than this counts as a change to its whole table. */
const MOST_TAGGED_ROWS = 1000;

function withoutUndefined(values: object): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** The one way to write a row of any table, built-in or own. A value that is undefined counts as left out. */
export class Writer implements Database {
  /** Reads through the open transaction, and cannot write. */
  readonly db: Db;
  readonly tables: Tables;
  readonly now: Date;
  readonly #journal: Journal;

  constructor(journal: Journal, now: Date) {
    this.#journal = journal;
    this.db = journal.transaction;
    this.tables = journal.tables;
    this.now = now;
  }

  get changed(): readonly ChangedRow[] {
    return this.#journal.changed;
  }

  async create<M extends TableName>(table: M, values: NewRow<NoInfer<M>>): Promise<Row<M>> {
    return (await this.createMany(table, [values]))[0] as Row<M>;
  }

  createMany<M extends TableName>(table: M, rows: readonly NewRow<NoInfer<M>>[]): Promise<Row<M>[]> {
    return this.#insert(table, rows, '') as Promise<Row<M>[]>;
  }

  /** Leaves out the rows that a unique index already has, and returns the others. */
  createMissing<M extends TableName>(table: M, rows: readonly NewRow<NoInfer<M>>[]): Promise<Row<M>[]> {
    return this.#insert(table, rows, 'ON CONFLICT DO NOTHING') as Promise<Row<M>[]>;
  }

  /** Saves a statement: the row is written with the transaction's last one. Until then, no read finds it. */
  createAtEnd<M extends TableName>(table: M, row: Row<NoInfer<M>>): void {
    this.#journal.deferred.push([table, row]);
    this.#journal.changed.push({ table, before: null, after: row });
  }

  async update<M extends TableName>(table: M, { id }: Stored, values: Values<NoInfer<M>>): Promise<Row<M>> {
    const [row] = await this.#update(table, { id }, [values]);
    if (!row) throw new Error(`The ${table} that was to be updated is gone`);
    return row as Row<M>;
  }

  /** Returns the number of rows. */
  async updateMany<M extends TableName>(
    table: M,
    where: Where<NoInfer<M>>,
    values: Values<NoInfer<M>>,
  ): Promise<number> {
    if (this.#isWatched(table)) return (await this.#update(table, where as AnyWhere, [values])).length;
    const given = withoutUndefined(values);
    const { count, rows } = await this.#bulk(table, (sql) => updateSql(sql, table, where as AnyWhere, given));
    const replacesKeys = keyColumnsOf(this.tables.of(table)).some((column) => column in given);
    if (count > 0 && 'organizationId' in given) this.#journal.tags.addTable(table);
    else if (count > 0 && replacesKeys) this.#journal.tags.addLoss(table, table, rows);
    return count;
  }

  /** Gives each row values of its own, in one statement. All have the columns of the first. */
  async updateEach<M extends TableName>(table: M, rows: readonly (Values<NoInfer<M>> & Stored)[]): Promise<void> {
    if (rows.length > 0) await this.#update(table, { id: keyIn(rows.map(({ id }) => id)) }, rows);
  }

  /** Updates the row that has the columns of `key`, or creates it. The turn that is held keeps others from doing so too. */
  async upsert<M extends TableName, Key extends Values<M>>(
    table: M,
    key: Key,
    values: Values<NoInfer<M>> & Omit<NewRow<NoInfer<M>>, keyof Key>,
  ): Promise<Row<M>> {
    const [row] = await this.#update(table, key, [values]);
    return (row as Row<M> | undefined) ?? this.create(table, { ...key, ...values } as NewRow<M>);
  }

  /** Lifts the limit on statements, since any number of rows may go with this one. `delete` does it by itself. */
  async prepareToDelete(table: TableName, { id }: Stored): Promise<void> {
    if (!isReferredTo(this.tables, table)) return;
    const { transaction, timeoutLifted } = this.#journal;
    this.#journal.timeoutLifted = true;
    if (!timeoutLifted) await transaction.$executeRawUnsafe(LIFT_TIMEOUT);
    await planLargeDelete({ db: transaction, tables: this.tables }, table, id);
  }

  async delete(table: TableName, { id }: Stored): Promise<void> {
    await this.prepareToDelete(table, { id });
    await this.#delete(table, { id }, true);
  }

  /** Returns the number of rows, without those that went with them. */
  deleteMany<M extends TableName>(table: M, where: Where<NoInfer<M>>): Promise<number> {
    return this.#delete(table, where as AnyWhere, this.#isWatched(table));
  }

  /** Every instance gets the notice when the transaction commits, in commit order, and never if it rolls back. */
  publish(notice: Notice): void {
    this.#journal.notices.push(notice);
  }

  #isWatched(table: TableName): boolean {
    return this.#journal.watched.has(table) || this.#journal.follower?.tables.has(table) === true;
  }

  async #insert(table: TableName, given: readonly object[], onConflict: string): Promise<AnyRow[]> {
    // The database's `now()` is when the transaction began, which is before it waited for its turn.
    const times = [...this.tables.of(table).columns].filter(([, column]) => column.stamped);
    const stamps = Object.fromEntries(times.map(([name]) => [name, this.now]));
    const rows = given.map((values) => ({ id: v7(), ...stamps, ...withoutUndefined(values) }));
    const created: AnyRow[] = [];
    for (const alike of groupBy(rows, (row) => Object.keys(row).join()).values()) {
      const columns = Object.keys(alike[0] as object);
      const insert = (sql: SqlWriter): string =>
        `${insertSql(sql, table, columns, alike)} ${onConflict} ${returningSql(sql, table)}`;
      for (const [row] of await this.#rows(table, insert)) created.push(row);
    }
    for (const after of created) this.#journal.changed.push({ table, before: null, after });
    return created;
  }

  async #update(table: TableName, where: AnyWhere, given: readonly object[]): Promise<AnyRow[]> {
    const values = given.map(withoutUndefined);
    if (Object.keys(values[0] as object).length === 0) return selectRows(this, table, { where });
    const pairs = await this.#rows(table, (sql) => updateReturningSql(sql, table, where, values));
    for (const [before, after = null] of pairs) this.#journal.changed.push({ table, before, after });
    return pairs.map(([, after]) => after as AnyRow);
  }

  async #delete(table: TableName, where: AnyWhere, recorded: boolean): Promise<number> {
    const { changed, tags, watched } = this.#journal;
    const follower = table === 'Organization' ? undefined : this.#journal.follower;
    const cascaded = await this.#cascade(table, where, follower ? new Set([...watched, ...follower.tables]) : watched);
    if (follower) {
      const named = follower.tables.has(table) ? await selectRows(this, table, { where }) : [];
      const below = cascaded.filter((row) => row.after === null && follower.tables.has(row.table));
      await follower.beforeDelete([...named.map((before) => ({ table, before, after: null })), ...below]);
    }
    const remove = (sql: SqlWriter): string => deleteSql(sql, table, where);
    const rows = recorded ? await this.#rows(table, (sql) => `${remove(sql)} ${returningSql(sql, table)}`) : [];
    for (const [before] of rows) changed.push({ table, before, after: null });
    for (const row of cascaded) changed.push(row);
    const gone = recorded ? { count: rows.length, rows: rows.map(([row]) => row) } : await this.#bulk(table, remove);
    for (const [reached, confined] of gone.count > 0 ? await tablesReached(this, table) : []) {
      if (confined && gone.count === gone.rows.length) tags.addLoss(reached, table, gone.rows);
      else tags.addTable(reached);
    }
    return gone.count;
  }

  async #cascade(from: TableName, where: AnyWhere, wanted: ReadonlySet<TableName>): Promise<ChangedRow[]> {
    const { deleted, cleared } = await cascadeOf(this, from, where, wanted);
    const changes: ChangedRow[] = [];
    for (const [table, keys] of deleted) {
      for (const before of await selectByKeys(this, table, [...keys])) changes.push({ table, before, after: null });
    }
    for (const [table, columnsByKey] of cleared) {
      for (const before of (await selectByKeys(this, table, [...columnsByKey.keys()])) as AnyRow[]) {
        const emptied = columnsByKey.get(before.id)?.map((column) => [column, null]);
        changes.push({ table, before, after: { ...before, ...Object.fromEntries(emptied ?? []) } });
      }
    }
    return changes;
  }

  /** For a write whose rows are not recorded. It gives their number, and the keys of the first ones. */
  async #bulk(table: TableName, statement: (sql: SqlWriter) => string): Promise<{ count: number; rows: AnyRow[] }> {
    const { transaction, tags } = this.#journal;
    const sql = new SqlWriter(this.tables);
    const keys = keyColumnsOf(this.tables.of(table)).map((column) => `t0.${identifier(column)}`);
    const [answer] = await sendText(
      transaction,
      `WITH written AS (${statement(sql)} RETURNING ${keys})
       SELECT json_build_object('count', (SELECT count(*) FROM written),
         'rows', ARRAY(SELECT to_json(written) FROM written LIMIT ${MOST_TAGGED_ROWS}))::text AS json`,
      sql.parameters,
    );
    const written: { count: number; rows: AnyRow[] } = JSON.parse(answer as string);
    if (written.count > written.rows.length) tags.addTable(table);
    else for (const row of written.rows) tags.addRow(table, row);
    return written;
  }

  /** For a statement that returns one or more versions of each row. */
  async #rows(table: TableName, statement: (sql: SqlWriter) => string): Promise<[AnyRow, AnyRow?][]> {
    const sql = new SqlWriter(this.tables);
    const { read } = rowFormat(this.tables.of(table));
    const answers = await sendText(this.#journal.transaction, statement(sql), sql.parameters);
    return answers.map((json) => (JSON.parse(json as string) as Texts[]).map(read) as [AnyRow, AnyRow?]);
  }
}

/** Ends a transaction's steps. Its one statement also tells live queries what they have changed. */
export function finish(journals: readonly Journal[]): Promise<void> {
  for (const { changed, tags } of journals) {
    for (const { table, before, after } of changed) for (const row of [before, after]) if (row) tags.addRow(table, row);
  }
  journals[0]?.notices.push(...changeNotices(journals.map(({ tags }) => tags)));
  return flush(journals, sendLast);
}

/** Writes the deferred rows and sends the notices that these steps still have, all in one statement. */
export async function flush(
  journals: readonly Journal[],
  send: typeof sendText | typeof sendLast = sendText,
): Promise<void> {
  const deferred = journals.flatMap((journal) => journal.deferred.splice(0));
  const notices = new Set(
    journals.flatMap((journal) => journal.notices.splice(0)).map((notice) => JSON.stringify(notice)),
  );
  if (deferred.length + notices.size === 0) return;
  const { transaction, tables } = journals[0] as Journal;
  const sql = new SqlWriter(tables);
  const inserts = [...groupBy(deferred, ([table]) => table)].map(([table, entries]) => {
    const rows = entries.map(([, row]) => row);
    return `"new ${table}" AS (${insertSql(sql, table, [...tables.of(table).columns.keys()], rows)})`;
  });
  const notify = `SELECT pg_notify(${CHANNEL_SQL}, notice)::text AS json FROM unnest(${sql.parameter(arrayLiteral([...notices]))}::text::text[]) notice`;
  await send(transaction, inserts.length > 0 ? `WITH ${inserts} ${notify}` : notify, sql.parameters);
}

/** Writes to built-in tables from outside a mutation, in a transaction that is open. */
export async function withWriter<Result>(
  transaction: Transaction,
  work: (writer: Writer) => Promise<Result> | Result,
  now = new Date(),
): Promise<Result> {
  const journal = newJournal(transaction);
  const result = await work(new Writer(journal, now));
  await finish([journal]);
  return result;
}

/** The same in a transaction of its own: for commands, and for what signing in with a token writes. */
export function inTransaction<Result>(db: Db, work: (writer: Writer) => Promise<Result>): Promise<Result> {
  return (db as PrismaClient).$transaction((transaction) => withWriter(transaction, work));
}
