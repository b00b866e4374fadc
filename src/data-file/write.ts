import { isDeepStrictEqual } from 'node:util';
import { listOf } from '../access/explanations/clause-formatter.ts';
import { keyIn } from '../store/key-list.ts';
import type { Relation, TableName, TableShape } from '../store/rows.ts';
import { SqlWriter } from '../store/sql-writer.ts';
import type { Writable } from '../store/tables.ts';
import { deleteSql, insertSql, updateEachSql } from '../store/write-sql.ts';
import { groupBy } from '../support/cached.ts';
import { Invalid } from '../values/invalid.ts';
import { inBatches } from './batches.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';
import { inWords } from './links.ts';
import { Problems } from './problems.ts';

export interface Tally {
  created: number;
  updated: number;
  unchanged: number;
  /** Child rows that a list no longer has. */
  removed: number;
}

const ROWS_WORTH_ANALYZING = 1000;

/** Writes a plan's rows, each after those that it refers to. */
export class PlanWriter {
  readonly tally: Tally = { created: 0, updated: 0, unchanged: 0, removed: 0 };
  readonly #database: Writable;
  readonly #known: KnownRows;
  readonly #onRows: (count: number) => void;

  constructor(database: Writable, known: KnownRows, onRows: (count: number) => void) {
    this.#database = database;
    this.#known = known;
    this.#onRows = onRows;
  }

  async write(): Promise<void> {
    for (const [table, ids] of this.#known.dropped()) {
      if (ids.length === 0) continue;
      this.tally.removed += await this.#run((sql) => deleteSql(sql, table, { id: keyIn(ids) }));
    }
    const waiting = new Map([...this.#known.drafts].filter(([, drafts]) => drafts.length > 0));
    while (waiting.size > 0) {
      let progressed = false;
      for (const [table, drafts] of waiting) {
        const open = parentsOf(this.#database.tables.of(table)).filter((relation) => waiting.has(relation.to));
        const ready = drafts.filter((draft) => {
          draft.written = open.every((relation) => !this.#waitsFor(draft, relation));
          return draft.written;
        });
        await this.#writeAll(table, ready);
        progressed ||= ready.length > 0;
        const rest = drafts.filter((draft) => !draft.written);
        if (rest.length > 0) waiting.set(table, rest);
        else waiting.delete(table);
      }
      if (!progressed) await this.#breakCycle(waiting);
    }
  }

  #waitsFor(draft: Draft, { to, key }: Relation): boolean {
    const other = this.#known.draft(to, draft.values[key]);
    return other !== undefined && other !== draft && !other.stored && !other.written;
  }

  /** Rows that refer to each other: some are stored without their optional references, which follow as an update. */
  async #breakCycle(waiting: ReadonlyMap<TableName, readonly Draft[]>): Promise<void> {
    for (const [table, drafts] of waiting) {
      const blocking = (draft: Draft): Relation[] =>
        parentsOf(this.#database.tables.of(table)).filter((one) => this.#waitsFor(draft, one));
      const loose = drafts.filter((draft) => !draft.stored && blocking(draft).every((one) => one.nullable));
      if (loose.length === 0) continue;
      const whole = loose.map(({ values }) => values);
      for (const draft of loose) {
        draft.values = { ...draft.values, ...Object.fromEntries(blocking(draft).map(({ key }) => [key, null])) };
      }
      await this.#writeAll(table, loose);
      for (const [index, draft] of loose.entries())
        Object.assign(draft, { stored: draft.values, values: whole[index] });
      this.tally.updated -= loose.length;
      this.#onRows(-loose.length);
      return;
    }
    throw new Error(`Rows of ${[...waiting.keys()].join(', ')} require each other`);
  }

  async #writeAll(table: TableName, drafts: readonly Draft[]): Promise<void> {
    const columns = [...this.#database.tables.of(table).columns.keys()];
    const changes = ({ values, stored }: Draft): string[] =>
      columns.filter(
        (name) => values[name] !== undefined && !(stored && isDeepStrictEqual(values[name], stored[name])),
      );
    // A row of a table that refers to itself must not be written before its predecessors.
    const inOrder = parentsOf(this.#database.tables.of(table)).some((relation) => relation.to === table);
    let run = 0;
    let last = '';
    const shapeOf = (draft: Draft): string => {
      const shape = changes(draft).join();
      if (inOrder && shape !== last) run++;
      last = shape;
      return `${run} ${shape}`;
    };

    for (const group of groupBy(drafts, shapeOf).values()) {
      const [first] = group as [Draft];
      const changed = changes(first);
      for (const batch of inBatches(group)) {
        if (changed.length > 0) await this.#writeBatch(table, changed, batch);
        this.tally[first.stored ? (changed.length > 0 ? 'updated' : 'unchanged') : 'created'] += batch.length;
        this.#onRows(batch.length);
      }
    }
    // Plans made for a small table are slow on a large one, and the embedded database never analyzes by itself.
    if (drafts.length >= ROWS_WORTH_ANALYZING)
      await this.#database.db.$executeRawUnsafe(`ANALYZE ${this.#database.tables.sqlName(table)}`);
  }

  /** An import is no mutation, and records no rows: there can be millions. */
  #run(statement: (sql: SqlWriter) => string): Promise<number> {
    const sql = new SqlWriter(this.#database.tables);
    return this.#database.db.$executeRawUnsafe(statement(sql), ...sql.parameters);
  }

  /** Where the database refuses a batch, halving it finds the row to blame. */
  async #writeBatch(table: TableName, columns: string[], batch: readonly Draft[]): Promise<void> {
    const [first] = batch as [Draft];
    const rows = batch.map(({ values }) => values);
    await this.#database.db.$executeRawUnsafe('SAVEPOINT batch');
    try {
      await this.#run((sql) => (first.stored ? updateEachSql : insertSql)(sql, table, columns, rows));
      await this.#database.db.$executeRawUnsafe('RELEASE SAVEPOINT batch');
    } catch (error) {
      const refusal = refusalOf(error, table, this.#database.tables.of(table));
      await this.#database.db.$executeRawUnsafe('ROLLBACK TO SAVEPOINT batch');
      if (batch.length === 1) {
        const problems = new Problems();
        first.refuse(problems, refusal);
        problems.throwIfAny();
      }
      await this.#writeBatch(table, columns, batch.slice(0, batch.length >> 1));
      await this.#writeBatch(table, columns, batch.slice(batch.length >> 1));
    }
  }
}

/** The relations whose rows must be written first. The database checks the others when the import commits. */
function parentsOf({ relations, columns }: TableShape): Relation[] {
  return [...relations.values()].filter(
    ({ many, nullable, key }) => !many && (!nullable || columns.get(key)?.nullable),
  );
}

/** SQLSTATE classes 22, 23 and 54 blame the data. Any other error is passed on. */
function refusalOf(error: unknown, table: TableName, shape: TableShape): Invalid {
  const { code, message } =
    /Code: `(?<code>2[23]|54)\w{3}`\. Message: `(?<message>.*)`/s.exec(String(error))?.groups ?? {};
  if (!code) throw error;
  const taken = uniqueFieldsIn(message as string, table, shape);
  if (taken.length > 0) return new Invalid(`Duplicate: another ${inWords(table)} has the same ${listOf(taken)}.`);
  return new Invalid(`The database refuses this row: ${message}.`);
}

/** Prisma names a unique index after its shape and columns, as in `User_worldId_uid_key`. */
function uniqueFieldsIn(message: string, table: TableName, shape: TableShape): string[] {
  const index = new RegExp(`${table}_(pkey|\\w+_key)\\b`).exec(message)?.[1];
  const columns = index === 'pkey' ? ['id'] : (index?.split('_') ?? []);
  return columns
    .filter((column) => shape.columns.has(column))
    .map((column) => [...shape.relations.values()].find(({ many, key }) => !many && key === column)?.name ?? column);
}
