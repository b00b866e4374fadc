import { sortKeySql } from './names.ts';
import { literal } from './quote.ts';
import type { Column, TableName } from './rows.ts';
import type { SqlWriter } from './sql-writer.ts';
import type { Tables } from './tables.ts';
import type { Masked } from './where.ts';
import { maskedSql } from './where-sql.ts';

/** By one column, with NULL last either way, and then by `id`. Texts are sorted without case and accents. */
export interface Sorting extends Masked {
  /** A column, or a parent's as `user.name`. */
  readonly column: string;
  readonly descending: boolean;
}

/** A place in a sorted list: a key, and the value of the sort column. No row need be there. */
export interface Position {
  readonly id: string;
  readonly value: unknown;
  /** From a release that had keys in the database's collation. The rows beyond it are those that were beyond it then. */
  readonly inDatabaseCollation?: boolean;
}

/** The part of a sorted list that lies between two places, and the end that it is read from. */
export interface Span<Place = Position> {
  readonly after?: Place | undefined;
  readonly before?: Place | undefined;
  /** The last rows come first. */
  readonly backward?: boolean;
}

/** The pieces of a statement that reads the table `t0` in some order. */
export interface SortingSql {
  /** For a parent's column: what follows `t0` in the FROM clause. */
  readonly join?: string;
  /** The value that is sorted by, as text, where the row's own columns do not have it. */
  readonly sorted?: string;
  readonly orderBy: string;
  /**
   * The parts of the list that the span covers, as tests that can use an index. Rows with NULL come last in both
   * directions, which no index gives, so they are a range of their own.
   */
  readonly ranges: readonly string[];
}

/** Where a row has the value that it was sorted by. A masked or derived one is kept apart from the column's own. */
export function sortValueName({ column, readable, now }: Sorting): string {
  return readable || now ? `masked.${column}` : column;
}

export function sortColumn(tables: Tables, table: TableName, { column: path, readable }: Sorting): Column {
  const [first, ofParent] = path.split('.') as [string, string?];
  if (readable) return { ...tables.column(table, path), nullable: true };
  if (ofParent === undefined) return tables.column(table, first);
  const { to, nullable } = tables.relation(table, first);
  const column = tables.column(to, ofParent);
  return { ...column, nullable: nullable || column.nullable };
}

/** What rows are sorted by, given the SQL of their value and their key. An index that serves the order has the same. */
export function sortKeysSql(
  { kind, values }: Pick<Column, 'kind' | 'values'>,
  value: string,
  id: string,
): [string, string] {
  if (values) return [`array_position(ARRAY[${values.map(literal).join(', ')}]::text[], ${value})`, id];
  return kind.sql === 'text' ? [sortKeySql(value), `${id} COLLATE "C"`] : [value, id];
}

export function sortingSql(writer: SqlWriter, table: TableName, sorting: Sorting, span: Span): SortingSql {
  const { after, before, backward = false } = span;
  const direction = sorting.descending === backward ? 'ASC' : 'DESC';
  const [later, earlier] = sorting.descending ? (['<', '>'] as const) : (['>', '<'] as const);
  const idOf = (place: Position): string =>
    `${writer.parameter(place.id)}::text${place.inDatabaseCollation ? ' COLLATE "default"' : ''}`;
  const between = (
    from: Position | undefined,
    to: Position | undefined,
    test: (place: Position, beyond: string) => string,
  ): string[] => [...(from ? [test(from, later)] : []), ...(to ? [test(to, earlier)] : [])];
  if (sorting.column === 'id') {
    const bounds = between(after, before, (place, beyond) => `t0.id ${beyond} ${idOf(place)}`);
    return { orderBy: `t0.id ${direction}`, ranges: [bounds.join(' AND ') || 'TRUE'] };
  }

  const column = sortColumn(writer.tables, table, sorting);
  const parent = parentSql(writer, table, sorting.column);
  const value = parent?.value ?? maskedSql(writer, table, sorting);
  const isText = column.kind.sql === 'text';
  const keyOf = (sql: string): string => sortKeysSql(column, sql, 't0.id')[0];
  const [key, id] = sortKeysSql(column, value, 't0.id');
  const [afterNull, beforeNull] = [after?.value === null, before?.value === null];

  const ranges: string[] = [];
  if (!afterNull) {
    const bounds = between(after, beforeNull ? undefined : before, (place, beyond) => {
      // As a subquery, the cursor's text is folded once and not for each row.
      const start = isText ? `(SELECT ${keyOf(writer.value(column, place.value))})` : writer.value(column, place.value);
      // A parent's index cannot start at a pair from two tables.
      return `${parent ? `${key} ${beyond}= ${start} AND ` : ''}(${key}, ${id}) ${beyond} (${start}, ${idOf(place)})`;
    });
    ranges.push(bounds.join(' AND ') || (column.nullable ? `${value} IS NOT NULL` : 'TRUE'));
  }
  if (column.nullable && (!before || beforeNull)) {
    const bounds = between(afterNull ? after : undefined, before, (place, beyond) => `${id} ${beyond} ${idOf(place)}`);
    ranges.push([`${value} IS NULL`, ...bounds].join(' AND '));
  }
  if (backward) ranges.reverse();
  return {
    join: parent?.join,
    sorted: parent || sorting.readable || sorting.now ? (column.kind.select?.(value) ?? `${value}::text`) : undefined,
    orderBy: `${key} ${direction}, ${id} ${direction}`,
    ranges: ranges.length > 0 ? ranges : ['FALSE'],
  };
}

function parentSql({ tables }: SqlWriter, table: TableName, path: string): { join: string; value: string } | undefined {
  const [name, column] = path.split('.') as [string, string?];
  if (column === undefined) return undefined;
  const { to, key, nullable } = tables.relation(table, name);
  return {
    join: ` ${nullable ? 'LEFT ' : ''}JOIN "${to}" sorted ON sorted.id = t0."${key}"`,
    value: `sorted."${column}"`,
  };
}
