import DataLoader from 'dataloader';
import type { AnyRow, Row, TableName } from '../store/rows.ts';
import { selectRows } from '../store/select.ts';
import type { Database, Tables } from '../store/tables.ts';
import { cached, groupBy } from '../support/cached.ts';
import { BATCH_ROWS, loadRows } from './batches.ts';
import type { Columns, Lookup } from './collection.ts';
import type { Draft } from './draft.ts';

/** The rows of an import together with those stored, as they will be once it is written. */
export class KnownRows implements Lookup {
  readonly unread: ReadonlySet<string>;
  readonly #database: Database;
  readonly #drafts = new Map<TableName, Draft[]>();
  readonly #byId = new Map<TableName, Map<unknown, Draft>>();
  readonly #stored = new Map<TableName, Map<string, AnyRow | undefined>>();
  readonly #dropped = new Map<TableName, Set<string>>();
  readonly #loaders = new Map<TableName, Map<string, DataLoader<string, Columns[]>>>();

  constructor(database: Database, unread: ReadonlySet<string> = new Set()) {
    this.unread = unread;
    this.#database = database;
  }

  get tables(): Tables {
    return this.#database.tables;
  }

  /** By table, in the order in which they were added. */
  get drafts(): ReadonlyMap<TableName, readonly Draft[]> {
    return this.#drafts;
  }

  add(table: TableName, drafts: readonly Draft[]): void {
    this.#drafts.set(table, (this.#drafts.get(table) ?? []).concat(drafts));
    this.#byId.delete(table);
    this.#loaders.delete(table);
  }

  /** Marks stored children for deletion, unless the import has a row with the same id. */
  drop(table: TableName, rows: readonly AnyRow[]): void {
    for (const { id } of rows) cached(this.#dropped, table, () => new Set()).add(id);
  }

  dropped(): [TableName, string[]][] {
    return [...this.#dropped].map(([table, ids]) => [table, [...ids].filter((id) => !this.draft(table, id))]);
  }

  draft(table: TableName, id: unknown): Draft | undefined {
    const index = (): Map<unknown, Draft> => new Map(this.#drafts.get(table)?.map((one) => [one.values.id, one]));
    return cached(this.#byId, table, index).get(id);
  }

  /** Loads the stored rows that `get` will be asked for. */
  async load(table: TableName, ids: Iterable<string>): Promise<void> {
    const stored = cached(this.#stored, table, () => new Map());
    const wanted = new Set<string>();
    for (const id of ids) if (!this.draft(table, id) && !stored.has(id)) wanted.add(id);
    const rows = await loadRows(this.#database, table, 'id', [...wanted]);
    for (const id of wanted) stored.set(id, undefined);
    for (const row of rows) stored.set(row.id, row);
  }

  get(table: TableName, id: string): Columns | undefined {
    const draft = this.draft(table, id);
    if (draft) return draft.row;
    return this.#dropped.get(table)?.has(id) ? undefined : this.#stored.get(table)?.get(id);
  }

  /** Keys to suggest in place of an unknown one. */
  async someKeys(table: TableName): Promise<string[]> {
    const stored = await selectRows(this.#database, table, { where: {}, take: BATCH_ROWS });
    const drafted = (this.#drafts.get(table) ?? []).map((draft) => draft.values.id as string);
    return drafted.concat(stored.map(({ id }) => id));
  }

  async row<M extends TableName>(table: M, id: string): Promise<Partial<Row<M>> | undefined> {
    return (await this.rows(table, 'id', id))[0];
  }

  rows<M extends TableName>(table: M, column: string, key: string): Promise<Partial<Row<M>>[]> {
    if (!this.#database.tables.of(table).columns.has(column)) throw new Error(`${table} has no column ${column}`);
    const loaders = cached(this.#loaders, table, () => new Map());
    return cached(loaders, column, () => this.#loader(table, column)).load(key) as Promise<Partial<Row<M>>[]>;
  }

  #loader(table: TableName, column: string): DataLoader<string, Columns[]> {
    const rows = (this.#drafts.get(table) ?? []).map((draft) => draft.row);
    const drafted = groupBy(rows, (row) => row[column]);
    return new DataLoader(async (keys) => {
      const stays = ({ id }: AnyRow): boolean => !this.draft(table, id) && !this.#dropped.get(table)?.has(id);
      const stored = groupBy((await loadRows(this.#database, table, column, keys)).filter(stays), (row) => row[column]);
      return keys.map((key) => [...(drafted.get(key) ?? []), ...(stored.get(key) ?? [])]);
    });
  }
}
