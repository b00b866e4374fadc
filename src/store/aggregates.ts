import { KINDS, type Kind } from '../values/kinds.ts';
import type { Column, Relation, TableName } from './rows.ts';
import { forEachParent, send, writerFor } from './select.ts';
import { sortKeysSql } from './sorting.ts';
import type { SqlWriter } from './sql-writer.ts';
import type { Database } from './tables.ts';
import type { AnyWhere, Masked } from './where.ts';
import { conditionOn, maskedSql } from './where-sql.ts';

// Totals and groups. Every value is masked before anything is made of it.

export type Aggregate = 'sum' | 'avg' | 'min' | 'max' | 'filled';

export interface Aggregation {
  /** With none, all rows are one group, even if there are no rows. A key of a row is sorted as ids are. */
  readonly by: readonly (Masked & { readonly isKey: boolean })[];
  readonly aggregates: readonly (readonly [Aggregate, Masked])[];
}

export interface Group {
  readonly count: number;
  /** By column. */
  readonly key: ReadonlyMap<string, unknown>;
  /** By `aggregateName`. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** One more is read, which tells that there are too many. */
export const MOST_GROUPS = 1000;

const PLACES_OF_AN_AVERAGE = 10;

export function aggregateName(aggregate: Aggregate, column: string): string {
  return `${aggregate} ${column}`;
}

const isDecimal = ({ sql }: Kind): boolean => sql.startsWith('numeric');

/** The kind of an aggregate's result. Undefined where values of this kind do not have it. */
export function kindOfAggregate(aggregate: Aggregate, kind: Kind): Kind | undefined {
  if (aggregate === 'filled') return { ...KINDS.float, graphql: 'Int' };
  if (aggregate === 'min' || aggregate === 'max') return kind.ranges && kind;
  if (isDecimal(kind)) return kind;
  return kind.sql === 'integer' || kind.sql === KINDS.float.sql ? KINDS.float : undefined;
}

function aggregateSql(aggregate: Aggregate, kind: Kind, value: string): string {
  if (aggregate === 'filled') return `count(${value})`;
  if (aggregate === 'min' || aggregate === 'max') return `${aggregate}(${value})`;
  // Added as they are, Floats can overflow, and their last digits depend on the order of the rows, which hidden ones change.
  const sum = `sum(${kind.sql === KINDS.float.sql ? `${value}::text::numeric` : value})`;
  if (aggregate === 'sum') return `trim_scale(coalesce(${sum}, 0))`;
  // A quotient has as many places as its dividend, and otherwise only 16 digits in all.
  const average = `(${sum} + 0::numeric(60, 60)) / nullif(count(${value}), 0)`;
  return isDecimal(kind) ? `trim_scale(round(${average}, ${PLACES_OF_AN_AVERAGE}))` : `(${average})`;
}

const asText = (kind: Kind, sql: string): string => kind.select?.(sql) ?? `${sql}::text`;

function groupsAsJson(writer: SqlWriter, table: TableName, condition: string, { by, aggregates }: Aggregation): string {
  const read = new Map([...by, ...aggregates.map(([, value]) => value)].map((value) => [value.column, value]));
  const aliases = [...read.keys()];
  const aliasOf = ({ column }: Masked): string => `v${aliases.indexOf(column)}`;
  const columnOf = ({ column }: Masked): Column => writer.tables.column(table, column);
  const masked = [...read.values()].map((value) => `${maskedSql(writer, table, value)} AS ${aliasOf(value)}`);
  const answers = [
    'count(*)::text',
    ...by.map((key) => asText(columnOf(key).kind, aliasOf(key))),
    ...aggregates.map(([aggregate, value]) => {
      const { kind } = columnOf(value);
      return asText(kindOfAggregate(aggregate, kind) as Kind, aggregateSql(aggregate, kind, aliasOf(value)));
    }),
  ];
  const order = by.flatMap((key) =>
    key.isKey ? `${aliasOf(key)} COLLATE "C"` : sortKeysSql(columnOf(key), aliasOf(key), aliasOf(key)),
  );
  const grouping = by.length > 0 ? ` GROUP BY ${by.map(aliasOf)} ORDER BY ${order} LIMIT ${MOST_GROUPS + 1}` : '';
  // Without OFFSET, PostgreSQL would test a guard anew for each aggregate of its field.
  const once = [...read.values()].some(({ readable }) => readable) ? ' OFFSET 0' : '';
  const rows = `SELECT ${masked} FROM ${writer.table(table, 0)} WHERE ${condition}${once}`;
  return `SELECT array_to_json(ARRAY(SELECT ARRAY[${answers}] FROM (${rows}) matching${grouping}))::text AS json`;
}

function toGroups({ tables }: Database, table: TableName, { by, aggregates }: Aggregation, answer: unknown): Group[] {
  const kindOf = ({ column }: Masked): Kind => tables.column(table, column).kind;
  const parse = (kind: Kind | undefined, text: string | null = null): unknown =>
    text !== null && kind?.parse ? kind.parse(text) : text;
  return (answer as (string | null)[][]).map(([count, ...texts]) => ({
    count: Number(count),
    key: new Map(by.map((key, index) => [key.column, parse(kindOf(key), texts[index])])),
    values: new Map(
      aggregates.map(([aggregate, value], index) => [
        aggregateName(aggregate, value.column),
        parse(kindOfAggregate(aggregate, kindOf(value)), texts[by.length + index]),
      ]),
    ),
  }));
}

const mostGroups = ({ by }: Aggregation): number => (by.length > 0 ? MOST_GROUPS + 1 : 1);

export async function aggregateRows(
  database: Database,
  table: TableName,
  where: AnyWhere,
  aggregation: Aggregation,
): Promise<Group[]> {
  const writer = writerFor(database, table, where);
  const sql = groupsAsJson(writer, table, conditionOn(writer, table, where), aggregation);
  const [answer] = await send(database, writer, sql, mostGroups(aggregation));
  return toGroups(database, table, aggregation, answer);
}

/** One statement, with the groups of each parent in their order. */
export async function aggregateChildren(
  database: Database,
  relation: Relation,
  parentIds: readonly string[],
  where: AnyWhere,
  aggregation: Aggregation,
): Promise<Group[][]> {
  const select = ([condition]: readonly string[], writer: SqlWriter): string =>
    groupsAsJson(writer, relation.to, condition as string, aggregation);
  const mostRows = parentIds.length * mostGroups(aggregation);
  const answers = await forEachParent(database, relation, parentIds, [where], select, mostRows);
  return answers.map((answer) => toGroups(database, relation.to, aggregation, answer));
}
