import type { Access } from '../../access/decisions/access.ts';
import type { TableName } from '../../store/rows.ts';
import type { ChangedRow, Journal, Writer } from '../../store/writer.ts';
import { type Builder, perSchema } from '../schema/builder.ts';
import { Change } from './change.ts';

type AtStart = (journal: Journal, access: Access) => void;
type AtEnd = (writer: Writer, changed: readonly ChangedRow[]) => Promise<void> | void;

/** The functions that run after every mutation, inside its transaction. */
export class Listeners {
  /** The tables whose every changed row is recorded: see `Journal`. */
  readonly watched = new Set<TableName>();
  readonly #listeners: ((writer: Writer) => Promise<void> | void)[] = [];
  readonly #atStart: AtStart[] = [];
  readonly #atEnd: AtEnd[] = [];

  /** `listener` gets each mutation's journal before anything is written. */
  atStart(listener: AtStart): void {
    this.#atStart.push(listener);
  }

  /** `listener` runs in the transaction when a mutation has written, and finds the rows in `writer.changed`. */
  add(tables: readonly TableName[], listener: (writer: Writer) => Promise<void> | void): void {
    for (const table of tables) this.watched.add(table);
    this.#listeners.push(listener);
  }

  /** `listener` runs once before the transaction commits, and gets the rows that all its mutations have written. */
  atEnd(tables: readonly TableName[], listener: AtEnd): void {
    for (const table of tables) this.watched.add(table);
    this.#atEnd.push(listener);
  }

  /** The same listeners, for a transaction that also records every changed row of `tables`. */
  watching(tables: readonly TableName[]): Listeners {
    const wider = new Listeners();
    wider.add([...this.watched, ...tables], (writer) => this.run(writer));
    wider.#atStart.push(...this.#atStart);
    wider.#atEnd.push(...this.#atEnd);
    return wider;
  }

  runAtStart(journal: Journal, access: Access): void {
    for (const listener of this.#atStart) listener(journal, access);
  }

  async run(writer: Writer): Promise<void> {
    for (const listener of this.#listeners) await listener(writer);
  }

  async runAtEnd(writer: Writer, changed: readonly ChangedRow[]): Promise<void> {
    for (const listener of this.#atEnd) await listener(writer, changed);
  }
}

export const listenersOf = perSchema(() => new Listeners());

/** For what must follow whichever mutation changed somebody's rights. */
export function afterChangesOfRights(builder: Builder, listener: (change: Change) => Promise<void>): void {
  listenersOf(builder).add([], (writer) =>
    writer instanceof Change && writer.audits.length > 0 ? listener(writer) : undefined,
  );
}
