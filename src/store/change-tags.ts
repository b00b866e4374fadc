import { cached } from '../support/cached.ts';
import { isKeyColumn } from './key-list.ts';
import type { Notice } from './notices.ts';
import type { AnyRow, TableName, TableShape } from './rows.ts';
import type { Tables } from './tables.ts';

// A write publishes tags for what it changed, and a live query keeps tags for what it read. The query is run again if
// the two have one in common. A tag is a hash, so a notice names no row, and a collision costs only a needless run.

export type Tag = number;

/** FNV-1a, cut to the size at which V8 keeps a number without allocating. */
function hash(text: string): Tag {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 2;
}

export const TAGS = {
  /** Some row of the table changed. */
  table: (table: string): Tag => hash(table),
  /** A row changed that had or has this key. */
  key: (table: string, column: string, value: string): Tag => hash(`${table}\n${column}\n${value}`),
  /** Rows of this organization went, or lost a key, and their keys are not known. */
  lossIn: (table: string, organizationId: string): Tag => hash(`${table}\n\n${organizationId}`),
  /** The same, for a reader who does not know the organization of their rows. */
  loss: (table: string): Tag => hash(`${table}\n?`),
  /** Any row of the table may have changed. */
  whole: (table: string): Tag => hash(`${table}\n*`),
};

const keyColumns = new WeakMap<TableShape, readonly string[]>();

/** The columns by which a change is matched with a read. */
export function keyColumnsOf(shape: TableShape): readonly string[] {
  return cached(keyColumns, shape, () =>
    [...shape.columns]
      .filter(([name, { kind, list }]) => isKeyColumn(name) && kind.sql === 'text' && !list)
      .map(([name]) => name),
  );
}

/** The column that names the organization of a table's rows, if they have one. */
export function organizationColumn(tables: Tables, table: TableName): string | undefined {
  if (table === 'Organization') return 'id';
  return tables.of(table).columns.has('organizationId') ? 'organizationId' : undefined;
}

/** A notice holds 8,000 bytes. */
const TAGS_IN_A_NOTICE = 1000;
const MOST_TAGS = 20_000;

/** What one step of a transaction has changed. */
export class ChangeTags {
  readonly tags = new Set<Tag>();
  readonly #tables: Tables;

  constructor(tables: Tables) {
    this.#tables = tables;
  }

  /** A row as it was or is. Its key columns are enough. */
  addRow(table: TableName, row: AnyRow): void {
    if (this.tags.size > MOST_TAGS) {
      this.addTable(table);
      return;
    }
    this.tags.add(TAGS.table(table));
    for (const column of keyColumnsOf(this.#tables.of(table))) {
      const value = row[column];
      if (typeof value === 'string') this.tags.add(TAGS.key(table, column, value));
    }
  }

  /** Unknown rows of `table` went or lost a key, in the organizations of `rows`, which are of the table `near`. */
  addLoss(table: TableName, near: TableName, rows: readonly AnyRow[]): void {
    const column = organizationColumn(this.#tables, table) && organizationColumn(this.#tables, near);
    this.tags.add(TAGS.table(table)).add(TAGS.loss(table));
    for (const organizationId of new Set(rows.map((row) => column && row[column]))) {
      if (typeof organizationId === 'string') this.tags.add(TAGS.lossIn(table, organizationId));
      else this.addTable(table);
    }
  }

  addTable(table: TableName): void {
    this.tags.add(TAGS.table(table)).add(TAGS.whole(table));
  }
}

export function changeNotices(changes: readonly ChangeTags[]): Notice[] {
  const tags = [...new Set(changes.flatMap((one) => [...one.tags]))].map((tag) => tag.toString(36));
  const notices: Notice[] = [];
  while (tags.length > 0) notices.push({ topic: 'changed', tags: tags.splice(0, TAGS_IN_A_NOTICE).join(' ') });
  return notices;
}

/** The tags of a notice whose topic is `changed`. Null if anything may have changed. */
export function tagsIn({ tags }: Notice): Tag[] | null {
  return typeof tags === 'string' ? tags.split(' ').map((tag) => Number.parseInt(tag, 36)) : null;
}
