import { arrayLiteral, inOrganizations, type RowKeys } from './key-list.ts';
import { underVersion } from './model-version.ts';
import { literal } from './quote.ts';
import type { Column, Relation, TableName } from './rows.ts';
import type { Tables } from './tables.ts';

/** In characters. Under a kept plan `= ANY` reads its list from the start for every row, so a longer one is hashed. */
const LONG_LIST = 1000;

/** The table that a test is written for. */
export interface At {
  readonly table: TableName;
  /** The table at each depth is called `t0`, `t1` and so on. */
  readonly depth: number;
  /** True below an OR or a NOT, where a test does not narrow the rows by itself. */
  readonly optional: boolean;
  /** For a live query: only the rows of these organizations matter here. */
  readonly organizations?: readonly string[] | undefined;
}

/** Is told which rows of which tables a statement depends on. */
export interface ReadObserver {
  add(table: TableName, keys: RowKeys): void;
  organizationsOf(table: TableName, keys: RowKeys): readonly string[] | undefined;
}

export function unreadable(what: string): Error {
  return new Error(`A filter has ${what}, which cannot be written as SQL`);
}

export function joined(parts: readonly string[], operator: 'AND' | 'OR'): string {
  if (parts.length <= 1) return parts[0] ?? (operator === 'AND' ? 'TRUE' : 'FALSE');
  return `(${parts.join(` ${operator} `)})`;
}

const LONGEST_UNION = 50;

/** PostgreSQL takes a level of its stack for each part of a union, so a long one is written as a tree. */
export function unionAll(selects: readonly string[]): string {
  if (selects.length <= LONGEST_UNION) return selects.join(' UNION ALL ');
  const half = selects.length >> 1;
  return `(${unionAll(selects.slice(0, half))}) UNION ALL (${unionAll(selects.slice(half))})`;
}

/**
 * `column = key`, for a statement that looks up one key after another. Where most rows share a few keys, PostgreSQL
 * expects every key to match many, and scans the table for each. It takes a range of unknown bounds to be narrow, whatever
 * its statistics say, and so uses the index.
 */
export function byIndex(column: string, key: string): string {
  return `${column} = ${key} AND ${column} BETWEEN ${key} AND ${key}`;
}

export function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
  throw unreadable(`a value of the type ${value === null ? 'null' : typeof value}`);
}

/** The pieces of one statement, and its parameters. Every name is checked against the tables. */
export class SqlWriter {
  readonly tables: Tables;
  readonly parameters: string[] = [];
  /** The request's time, which a derived column needs. */
  now: Date | undefined;
  /** Set for a live query. */
  observer: ReadObserver | undefined;
  #organizations: readonly string[] | undefined;
  #readsModel = false;
  #spellsOut = false;

  constructor(tables: Tables) {
    this.tables = tables;
  }

  parameter(text: string): string {
    // No dollar sign is written, so that none is taken for a parameter when statements are merged.
    if (this.#spellsOut) return `(${text.split('$').map(literal).join(' || chr(36) || ')})`;
    return `$${this.parameters.push(text)}`;
  }

  /** Records the statement's own table, `t0`, and from now on every other that it names. */
  observe(observer: ReadObserver, table: TableName, keys: RowKeys): void {
    this.observer = observer;
    this.#organizations = observer.organizationsOf(table, keys);
    observer.add(table, keys);
  }

  organizationsAt({ depth, organizations }: At): readonly string[] | undefined {
    return organizations ?? (depth === 0 ? this.#organizations : undefined);
  }

  /** Where a relation leads, and keys of the rows there that matter. `keys` are those that its test asks for. */
  follow(near: At, { to, key, sameOrganization }: Relation, keys?: RowKeys): [far: At, keys: RowKeys] {
    const far: At = { table: to, depth: near.depth + 1, optional: false };
    if (!this.observer) return [far, undefined];
    const inherited = sameOrganization || key === 'organizationId' ? this.organizationsAt(near) : undefined;
    const confined = inOrganizations(to, inherited) ?? keys;
    return [{ ...far, organizations: this.observer.organizationsOf(to, confined) }, confined];
  }

  /** For a FROM clause. Only the rows with `keys` can change the statement's answer. */
  table(table: TableName, depth: number, keys?: RowKeys): string {
    if (depth > 0) this.observer?.add(table, keys);
    const { sqlName, source } = this.tables.of(table);
    this.#readsModel ||= sqlName !== undefined;
    return source ? `(${source}) t${depth}` : `"${sqlName ?? table}" t${depth}`;
  }

  /** A finished read, as it is sent. */
  statement(sql: string): string {
    const { version } = this.tables;
    return this.#readsModel && version !== null ? underVersion(sql, version) : sql;
  }

  column({ table, depth }: Pick<At, 'table' | 'depth'>, name: string): string {
    const { derivation } = this.tables.column(table, name);
    if (!derivation) return `t${depth}."${name}"`;
    if (!this.now) throw unreadable('a derived column and no time');
    // Callers may leave a column's text unused, and PostgreSQL refuses a parameter that stands nowhere.
    this.#spellsOut = true;
    const sql = derivation(this as never, depth, this.now);
    this.#spellsOut = false;
    return sql;
  }

  value({ kind }: Column, value: unknown, type = kind.sql): string {
    const text = textOf(value);
    if (!kind.few) return `${this.parameter(text)}::${type}`;
    if (!/^\w+$/.test(text)) throw unreadable(`a value that is no ${kind.prisma}`);
    return `'${text}'`;
  }

  /** A value for a column that is a list. */
  list({ kind }: Column, values: readonly unknown[]): string {
    return `${this.parameter(arrayLiteral(values.map(textOf)))}::text[]::${kind.sql}[]`;
  }

  /** The column has one of the values. Texts are one parameter, however many, so that the statement stays the same. */
  oneOf(at: At, name: string, values: readonly unknown[]): string {
    const [column, tested] = [this.tables.column(at.table, name), this.column(at, name)];
    if (values.length === 0) return 'FALSE';
    if (column.kind.few) return `${tested} IN (${values.map((one) => this.value(column, one)).join(', ')})`;
    if (column.kind.sql !== 'text') return `${tested} = ANY(${this.list(column, values)})`;
    const literal = arrayLiteral(values.map(textOf));
    const list = `${this.parameter(literal)}::text[]`;
    return at.optional && literal.length > LONG_LIST
      ? `${tested} IN (SELECT unnest(${list}))`
      : `${tested} = ANY(${list})`;
  }

  equals(at: At, name: string, value: unknown): string {
    const column = this.tables.column(at.table, name);
    // One value is written as a list, so that callers with one key and with several share a prepared statement.
    if (at.optional && column.kind.sql === 'text') return this.oneOf(at, name, [value]);
    return `${this.column(at, name)} = ${this.value(column, value)}`;
  }

  /** A related row exists of which `test` is true. */
  exists(near: At, relation: Relation, test: (far: At) => string, asked?: RowKeys): string {
    const { to, many, key } = relation;
    const [far, keys] = this.follow(near, relation, asked);
    const link = `${this.column(far, many ? key : 'id')} = ${this.column(near, many ? 'id' : key)}`;
    return `EXISTS (SELECT FROM ${this.table(to, far.depth, keys)} WHERE ${link} AND ${test(far)})`;
  }
}
