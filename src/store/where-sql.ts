import { inOrganizations } from './key-list.ts';
import { containsSql, startsWithSql } from './names.ts';
import type { Relation, TableName } from './rows.ts';
import { type At, joined, type SqlWriter, textOf, unionAll, unreadable } from './sql-writer.ts';
import { type AnyWhere, keysOfWhere, type Masked, SqlTest } from './where.ts';

const MANY_RELATIONS = 8;

const COMPARISONS = new Map([
  ['lt', '<'],
  ['lte', '<='],
  ['gt', '>'],
  ['gte', '>='],
]);

const PATTERNS = new Map<string, (text: string) => string>([
  ['contains', (text) => `%${text}%`],
  ['startsWith', (text) => `${text}%`],
  ['endsWith', (text) => `%${text}`],
]);

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function listIn(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw unreadable('a list that is none');
}

/** Writes a `Where` as SQL. Whatever is not understood throws: leaving it out would widen the filter. */
export function whereSql(writer: SqlWriter, at: At, where: unknown): string {
  if (where instanceof SqlTest) return where.write(writer, at);
  if (!isObject(where)) throw unreadable(`a condition on ${at.table} that is no object`);
  const { columns, derived } = writer.tables.of(at.table);
  const parts: string[] = [];
  for (const name in where) {
    const value = where[name];
    if (name === 'AND' || name === 'OR' || name === 'NOT')
      parts.push(join(writer, at, name, Array.isArray(value) ? value : [value]));
    else if (columns.has(name) || derived?.has(name)) parts.push(onColumn(writer, at, name, value));
    else parts.push(onRelation(writer, at, writer.tables.relation(at.table, name), value));
  }
  return joined(parts, 'AND');
}

/** For a statement's own table, `t0`. */
export function conditionOn(writer: SqlWriter, table: TableName, where: AnyWhere): string {
  return whereSql(writer, { table, depth: 0, optional: false }, where);
}

/** True wherever `where` is not. SQL's own NOT leaves a test of NULL unknown. */
export function negated(where: AnyWhere): AnyWhere {
  return new SqlTest((writer, at) => `((${whereSql(writer, { ...at, optional: true }, where)}) IS NOT TRUE)`);
}

/** For a filter that may name derived columns. */
export function asOf(now: Date, where: AnyWhere): AnyWhere {
  return new SqlTest((writer, at) => {
    writer.now = now;
    return whereSql(writer, at, where);
  });
}

/** To a reader, JSON's null is no value either. */
function valueSql(writer: SqlWriter, at: At, name: string): string {
  const value = writer.column(at, name);
  return writer.tables.column(at.table, name).kind.sql === 'jsonb' ? `nullif(${value}, 'null')` : value;
}

export function isFilled(column: string): AnyWhere {
  return new SqlTest((writer, at) => `${valueSql(writer, at, column)} IS NOT NULL`);
}

/** A column of the statement's own table, which is NULL where it may not be read. */
export function maskedSql(writer: SqlWriter, table: TableName, { column, readable, now }: Masked): string {
  writer.now ??= now;
  const at: At = { table, depth: 0, optional: true };
  const value = valueSql(writer, at, column);
  return readable ? `(CASE WHEN ${whereSql(writer, at, readable)} THEN ${value} END)` : value;
}

function join(writer: SqlWriter, at: At, word: 'AND' | 'OR' | 'NOT', items: readonly unknown[]): string {
  const { relations } = writer.tables.of(at.table);
  const isRelation = (item: unknown): boolean => isObject(item) && Object.keys(item).every((key) => relations.has(key));
  if (word === 'OR' && items.length >= MANY_RELATIONS && items.every(isRelation)) return union(writer, at, items);
  const below = word === 'AND' ? at : { ...at, optional: true };
  const parts = items.map((item) => whereSql(writer, below, item));
  return word === 'NOT' ? `NOT (${joined(parts, 'OR')})` : joined(parts, word);
}

/** Finds the rows from their relations. Under an OR, PostgreSQL would try each relation on every row of the table. */
function union(writer: SqlWriter, at: At, items: readonly unknown[]): string {
  const organizations = writer.organizationsAt(at);
  const inner: At = { table: at.table, depth: at.depth + 1, optional: false, organizations };
  const select = `SELECT ${writer.column(inner, 'id')} FROM ${writer.table(inner.table, inner.depth, inOrganizations(at.table, organizations))}`;
  const selects = items.map((item) => `${select} WHERE ${whereSql(writer, inner, item)}`);
  return `${writer.column(at, 'id')} IN (${unionAll(selects)})`;
}

function onRelation(writer: SqlWriter, at: At, relation: Relation, filter: unknown): string {
  const { many, key, name } = relation;
  const exists = (where: unknown): string =>
    where === null && !many
      ? `${writer.column(at, key)} IS NULL`
      : writer.exists(
          at,
          relation,
          (far) => whereSql(writer, far, where),
          writer.observer && keysOfWhere(where as object),
        );
  if (!many && !(isObject(filter) && ('is' in filter || 'isNot' in filter))) return exists(filter);
  if (!isObject(filter)) throw unreadable(`a condition on ${name} that is no object`);
  const parts = Object.entries(filter).map(([operator, where]) => {
    if (operator === (many ? 'some' : 'is')) return exists(where);
    if (operator === (many ? 'none' : 'isNot')) return `NOT (${exists(where)})`;
    if (operator === 'every' && many) return `NOT (${exists({ NOT: where })})`;
    throw unreadable(`${operator} on ${name}`);
  });
  return joined(parts, 'AND');
}

function onColumn(writer: SqlWriter, at: At, name: string, filter: unknown): string {
  const { kind } = writer.tables.column(at.table, name);
  if (!kind.filter) throw unreadable(`a test of ${kind.graphql}`);
  if (!isObject(filter)) return test(writer, at, name, 'equals', filter);
  const parts: string[] = [];
  for (const operator in filter) {
    const pattern = PATTERNS.get(operator);
    parts.push(
      pattern
        ? `${writer.column(at, name)} LIKE ${writer.parameter(pattern(textOf(filter[operator])))}`
        : test(writer, at, name, operator, filter[operator]),
    );
  }
  return joined(parts, 'AND');
}

function test(writer: SqlWriter, at: At, name: string, operator: string, value: unknown): string {
  const [column, tested] = [writer.tables.column(at.table, name), writer.column(at, name)];
  switch (operator) {
    case 'equals':
      if (value === null) return `${tested} IS NULL`;
      return column.list ? `${tested} = ${writer.list(column, listIn(value))}` : writer.equals(at, name, value);
    case 'not':
      return `NOT (${onColumn(writer, { ...at, optional: true }, name, value)})`;
    case 'containsFolded':
      return containsSql(tested, writer.parameter(textOf(value)));
    case 'startsFolded':
      return startsWithSql(tested, writer.parameter(textOf(value)));
    case 'in':
      return writer.oneOf(at, name, listIn(value));
    case 'notIn':
      return `NOT (${writer.oneOf({ ...at, optional: true }, name, listIn(value))})`;
    case 'has':
      return `${tested} @> ${writer.list(column, [value])}`;
    case 'hasEvery':
      return `${tested} @> ${writer.list(column, listIn(value))}`;
    case 'hasSome':
      return `${tested} && ${writer.list(column, listIn(value))}`;
    case 'isEmpty':
      return `coalesce(cardinality(${tested}), 0) ${value ? '=' : '>'} 0`;
  }
  const comparison = COMPARISONS.get(operator);
  if (!comparison) throw unreadable(`the test ${operator}`);
  return `${tested} ${comparison} ${writer.value(column, value)}`;
}
