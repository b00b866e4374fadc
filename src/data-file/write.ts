import { isDeepStrictEqual } from 'node:util';
import { listOf } from '../access/explanations/wording.ts';
import { keyIn } from '../store/key-list.ts';
import type { Model, ModelName, Relation } from '../store/models.ts';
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
    for (const [model, ids] of this.#known.dropped()) {
      if (ids.length === 0) continue;
      this.tally.removed += await this.#run((sql) => deleteSql(sql, model, { id: keyIn(ids) }));
    }
    const waiting = new Map([...this.#known.drafts].filter(([, drafts]) => drafts.length > 0));
    while (waiting.size > 0) {
      let progressed = false;
      for (const [model, drafts] of waiting) {
        const open = parentsOf(this.#database.tables.of(model)).filter((relation) => waiting.has(relation.to));
        const ready = drafts.filter((draft) => {
          draft.written = open.every((relation) => !this.#waitsFor(draft, relation));
          return draft.written;
        });
        await this.#writeAll(model, ready);
        progressed ||= ready.length > 0;
        const rest = drafts.filter((draft) => !draft.written);
        if (rest.length > 0) waiting.set(model, rest);
        else waiting.delete(model);
      }
      if (!progressed) await this.#breakCycle(waiting);
    }
  }

  #waitsFor(draft: Draft, { to, key }: Relation): boolean {
    const other = this.#known.draft(to, draft.values[key]);
    return other !== undefined && other !== draft && !other.stored && !other.written;
  }

  /** Rows that refer to each other: some are stored without their optional references, which follow as an update. */
  async #breakCycle(waiting: ReadonlyMap<ModelName, readonly Draft[]>): Promise<void> {
    for (const [model, drafts] of waiting) {
      const blocking = (draft: Draft): Relation[] =>
        parentsOf(this.#database.tables.of(model)).filter((one) => this.#waitsFor(draft, one));
      const loose = drafts.filter((draft) => !draft.stored && blocking(draft).every((one) => one.nullable));
      if (loose.length === 0) continue;
      const whole = loose.map(({ values }) => values);
      for (const draft of loose) {
        draft.values = { ...draft.values, ...Object.fromEntries(blocking(draft).map(({ key }) => [key, null])) };
      }
      await this.#writeAll(model, loose);
      for (const [index, draft] of loose.entries())
        Object.assign(draft, { stored: draft.values, values: whole[index] });
      this.tally.updated -= loose.length;
      this.#onRows(-loose.length);
      return;
    }
    throw new Error(`Rows of ${[...waiting.keys()].join(', ')} require each other`);
  }

  async #writeAll(model: ModelName, drafts: readonly Draft[]): Promise<void> {
    const columns = [...this.#database.tables.of(model).columns.keys()];
    const changes = ({ values, stored }: Draft): string[] =>
      columns.filter(
        (name) => values[name] !== undefined && !(stored && isDeepStrictEqual(values[name], stored[name])),
      );
    // A row of a model that refers to itself must not be written before its predecessors.
    const inOrder = parentsOf(this.#database.tables.of(model)).some((relation) => relation.to === model);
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
        if (changed.length > 0) await this.#writeBatch(model, changed, batch);
        this.tally[first.stored ? (changed.length > 0 ? 'updated' : 'unchanged') : 'created'] += batch.length;
        this.#onRows(batch.length);
      }
    }
    // Plans made for a small table are slow on a large one, and the embedded database never analyzes by itself.
    if (drafts.length >= ROWS_WORTH_ANALYZING)
      await this.#database.db.$executeRawUnsafe(`ANALYZE ${this.#database.tables.sqlName(model)}`);
  }

  /** An import is no mutation, and records no rows: there can be millions. */
  #run(statement: (sql: SqlWriter) => string): Promise<number> {
    const sql = new SqlWriter(this.#database.tables);
    return this.#database.db.$executeRawUnsafe(statement(sql), ...sql.parameters);
  }

  /** Where the database refuses a batch, halving it finds the row to blame. */
  async #writeBatch(model: ModelName, columns: string[], batch: readonly Draft[]): Promise<void> {
    const [first] = batch as [Draft];
    const rows = batch.map(({ values }) => values);
    await this.#database.db.$executeRawUnsafe('SAVEPOINT batch');
    try {
      await this.#run((sql) => (first.stored ? updateEachSql : insertSql)(sql, model, columns, rows));
      await this.#database.db.$executeRawUnsafe('RELEASE SAVEPOINT batch');
    } catch (error) {
      const refusal = refusalOf(error, model, this.#database.tables.of(model));
      await this.#database.db.$executeRawUnsafe('ROLLBACK TO SAVEPOINT batch');
      if (batch.length === 1) {
        const problems = new Problems();
        first.refuse(problems, refusal);
        problems.throwIfAny();
      }
      await this.#writeBatch(model, columns, batch.slice(0, batch.length >> 1));
      await this.#writeBatch(model, columns, batch.slice(batch.length >> 1));
    }
  }
}

/** A row need not wait for what it requires without belonging to it: the database checks that when the import commits. */
function parentsOf({ relations, columns }: Model): Relation[] {
  return [...relations.values()].filter(
    ({ many, nullable, key }) => !many && (!nullable || columns.get(key)?.nullable),
  );
}

/** SQLSTATE classes 22, 23 and 54 blame the data. Any other error is passed on. */
function refusalOf(error: unknown, model: ModelName, table: Model): Invalid {
  const { code, message } =
    /Code: `(?<code>2[23]|54)\w{3}`\. Message: `(?<message>.*)`/s.exec(String(error))?.groups ?? {};
  if (!code) throw error;
  const taken = uniqueFieldsIn(message as string, model, table);
  if (taken.length > 0) return new Invalid(`Duplicate: another ${inWords(model)} has the same ${listOf(taken)}.`);
  return new Invalid(`The database refuses this row: ${message}.`);
}

/** Prisma names a unique index after its table and columns, as in `User_worldId_uid_key`. */
function uniqueFieldsIn(message: string, model: ModelName, table: Model): string[] {
  const index = new RegExp(`${model}_(pkey|\\w+_key)\\b`).exec(message)?.[1];
  const columns = index === 'pkey' ? ['id'] : (index?.split('_') ?? []);
  return columns
    .filter((column) => table.columns.has(column))
    .map((column) => [...table.relations.values()].find(({ many, key }) => !many && key === column)?.name ?? column);
}
