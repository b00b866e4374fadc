import { groupBy } from '../support/cached.ts';
import { selectJson } from './client.ts';
import { arrayLiteral, fewestKeys, inOrganizations, keyIn, keysIn } from './key-list.ts';
import { readsOf } from './reads.ts';
import { rowFormat, type Texts } from './row-format.ts';
import type { AnyRow, ColumnName, Relation, Row, TableName } from './rows.ts';
import {
  type Position,
  type Sorting,
  type SortingSql,
  type Span,
  sortColumn,
  sortingSql,
  sortValueName,
} from './sorting.ts';
import { SqlWriter } from './sql-writer.ts';
import type { Database } from './tables.ts';
import { type AnyWhere, alternativesOf, keysOfWhere } from './where.ts';
import { conditionOn } from './where-sql.ts';

// The reads that every request makes. They take a `Where` and give Prisma's rows, without its query planning
// and row mapping, which cost more than the statements do. A rule applies only if it is in the `Where`.

export type { Position, Sorting, Span };

export const BY_KEY: Sorting = { column: 'id', descending: false };

/** A span needs `order`. */
export interface Selection extends Span {
  readonly where: AnyWhere;
  readonly order?: Sorting;
  readonly take?: number;
  /** Columns to leave out. */
  readonly without?: readonly string[];
}

/** With several conditions, it reads a page for each, and then the first page of all those rows. */
function rowsAsJson(writer: SqlWriter, table: TableName, conditions: readonly string[], selection: Selection): string {
  const { order, take, without } = selection;
  const {
    join = '',
    sorted,
    orderBy,
    ranges = ['TRUE'],
  }: Partial<SortingSql> = order ? sortingSql(writer, table, order, selection) : {};
  const row = `${rowFormat(writer.tables.of(table), without).sql}${sorted ? ` || ${sorted}` : ''}`;
  const from = `FROM ${writer.table(table, 0)}${join} WHERE`;
  // As a parameter, the limit would make PostgreSQL plan the statement anew each time.
  const end = `${orderBy ? ` ORDER BY ${orderBy}` : ''}${take === undefined ? '' : ` LIMIT ${Math.trunc(take)}`}`;
  const within = (range: string): string => {
    if (conditions.length === 1) return `${conditions[0]} AND ${range}`;
    const pages = conditions.map((condition) => `(SELECT t0.id ${from} ${condition} AND ${range}${end})`);
    return `t0.id = ANY(ARRAY(${pages.join(' UNION ALL ')}))`;
  };
  const arrays = ranges.map((range) => `ARRAY(SELECT ${row} ${from} ${within(range)}${end})`);
  return `SELECT array_to_json(${arrays.join(' || ')})::text AS json`;
}

function toRows(
  { db, tables }: Database,
  table: TableName,
  selection: Selection,
  answers: readonly unknown[],
): AnyRow[][] {
  const { order, take, without } = selection;
  const { read } = rowFormat(tables.of(table), without);
  const withSortValue = (sorting: Sorting): ((texts: Texts) => AnyRow) => {
    const [name, { parse }] = [sortValueName(sorting), sortColumn(tables, table, sorting).kind];
    return (texts) => {
      const text = texts.at(-1) ?? null;
      return Object.assign(read(texts), { [name]: parse && text !== null ? parse(text) : text });
    };
  };
  const toRow = order && sortValueName(order).includes('.') ? withSortValue(order) : read;
  const lists = answers.map((rows) => (rows as Texts[]).slice(0, take).map(toRow));
  readsOf(db)?.sawRows(table, lists.flat());
  return lists;
}

function filtersOf({ where, take }: Selection): readonly AnyWhere[] {
  return take === undefined ? [where] : alternativesOf(where);
}

function countAsJson(writer: SqlWriter, table: TableName, condition: string): string {
  return `SELECT count(*)::text AS json FROM ${writer.table(table, 0)} WHERE ${condition}`;
}

/** So many rows fit in memory whatever they hold. */
const FEW_ROWS = 200;

/** The writer of a statement that reads the rows of `table` that pass `where`. */
export function writerFor({ db, tables }: Database, table: TableName, where: AnyWhere): SqlWriter {
  const writer = new SqlWriter(tables);
  const reads = readsOf(db);
  if (reads) writer.observe(reads, table, keysOfWhere(where));
  return writer;
}

function writerForChildren(
  { db, tables }: Database,
  { from, to, key, through, sameOrganization }: Relation,
  parentIds: readonly string[],
  filters: readonly AnyWhere[],
): SqlWriter {
  const writer = new SqlWriter(tables);
  const reads = readsOf(db);
  if (!reads) return writer;
  const homes = sameOrganization ? reads.organizationsOf(from, keysIn('id', parentIds)) : undefined;
  const ofParents = through ? inOrganizations(to, homes) : keysIn(key, parentIds);
  writer.observe(reads, to, homes ? ofParents : fewestKeys([ofParents, keysOfWhere({ OR: filters })]));
  return writer;
}

/** Sends a read. The database returns null for the answers that go over the request's budget. */
export function send(database: Database, writer: SqlWriter, read: string, mostRows: number): Promise<unknown[]> {
  const reads = readsOf(database.db);
  reads?.addStatement(read, undefined, writer.observer !== undefined);
  const { db, budget } = reads ? { db: reads.unrecorded, budget: database.budget } : database;
  const sql = writer.statement(read);
  if (!budget || mostRows <= FEW_ROWS) return selectJson(db, sql, writer.parameters, budget);
  const fits = `sum(octet_length(json)) OVER (ROWS UNBOUNDED PRECEDING) <= ${writer.parameter(String(budget.readable))}::bigint`;
  return selectJson(
    db,
    `SELECT CASE WHEN ${fits} THEN json END AS json FROM (${sql} OFFSET 0) answers`,
    writer.parameters,
    budget,
  );
}

function childOf(writer: SqlWriter, { key, through }: Relation, parent: string, parentIds: readonly string[]): string {
  if (!through) return `t0."${key}" = ${parent}`;
  const links = writer.table(through.table, 1, writer.observer && keysIn(through.near, parentIds));
  return `t0.id IN (SELECT t1."${through.far}" FROM ${links} WHERE t1."${through.near}" = ${parent})`;
}

/** One statement with one answer for each parent, in their order. */
export function forEachParent(
  database: Database,
  relation: Relation,
  parentIds: readonly string[],
  filters: readonly AnyWhere[],
  select: (conditions: readonly string[], writer: SqlWriter) => string,
  mostRows = 0,
): Promise<unknown[]> {
  const writer = writerForChildren(database, relation, parentIds, filters);
  const conditions = filters.map((where) => conditionOn(writer, relation.to, where));
  const ofParent = (parent: string): string =>
    select(
      conditions.map((one) => `${childOf(writer, relation, parent, parentIds)} AND ${one}`),
      writer,
    );
  const sql =
    parentIds.length === 1
      ? ofParent(writer.parameter(parentIds[0] as string))
      : `SELECT (${ofParent('parent.id')}) AS json
         FROM unnest(${writer.parameter(arrayLiteral(parentIds))}::text[]) WITH ORDINALITY parent(id, n) ORDER BY n`;
  return send(database, writer, sql, mostRows);
}

export async function selectRows(database: Database, table: TableName, selection: Selection): Promise<AnyRow[]> {
  const writer = writerFor(database, table, selection.where);
  const conditions = filtersOf(selection).map((where) => conditionOn(writer, table, where));
  const sql = rowsAsJson(writer, table, conditions, selection);
  return toRows(
    database,
    table,
    selection,
    await send(database, writer, sql, selection.take ?? Infinity),
  )[0] as AnyRow[];
}

/** One answer for each key, in their order. `column` is unique. */
export async function selectByKeys(
  database: Database,
  table: TableName,
  keys: readonly string[],
  without?: readonly string[],
  column = 'id',
): Promise<(AnyRow | null)[]> {
  const rows = await selectRows(database, table, {
    where: { [column]: keys.length === 1 ? keys[0] : keyIn(keys) },
    take: keys.length === 1 ? 1 : undefined,
    without,
  });
  const byKey = new Map(rows.map((row) => [row[column], row]));
  return keys.map((key) => byKey.get(key) ?? null);
}

export async function selectKeys({ db, tables }: Database, table: TableName, where: AnyWhere): Promise<string[]> {
  const writer = new SqlWriter(tables);
  const keys = `ARRAY(SELECT t0.id FROM ${writer.table(table, 0)} WHERE ${conditionOn(writer, table, where)})`;
  return (await selectJson(db, `SELECT array_to_json(${keys})::text AS json`, writer.parameters))[0] as string[];
}

export async function countRows(database: Database, table: TableName, where: AnyWhere): Promise<number> {
  const writer = writerFor(database, table, where);
  const sql = countAsJson(writer, table, conditionOn(writer, table, where));
  return (await send(database, writer, sql, 0))[0] as number;
}

/** `take` limits each parent's children. */
export async function selectChildren(
  database: Database,
  relation: Relation,
  parentIds: readonly string[],
  selection: Selection,
): Promise<AnyRow[][]> {
  const select = (conditions: readonly string[], writer: SqlWriter): string =>
    rowsAsJson(writer, relation.to, conditions, selection);
  const mostRows = parentIds.length * (selection.take ?? Infinity);
  return toRows(
    database,
    relation.to,
    selection,
    await forEachParent(database, relation, parentIds, filtersOf(selection), select, mostRows),
  );
}

export async function countChildren(
  database: Database,
  relation: Relation,
  parentIds: readonly string[],
  where: AnyWhere,
): Promise<number[]> {
  const select = ([condition]: readonly string[], writer: SqlWriter): string =>
    countAsJson(writer, relation.to, condition as string);
  return (await forEachParent(database, relation, parentIds, [where], select)) as number[];
}

/** For each key, the rows that have it in `column`. */
export async function selectGroups<M extends TableName>(
  database: Database,
  table: M,
  column: ColumnName<M>,
  keys: readonly string[],
  { where = {}, order = BY_KEY }: Partial<Pick<Selection, 'where' | 'order'>> = {},
): Promise<Row<M>[][]> {
  const rows = await selectRows(database, table, { where: { AND: [{ [column]: keyIn(keys) }, where] }, order });
  const groups = groupBy(rows, (row) => row[column]);
  return keys.map((key) => (groups.get(key) ?? []) as Row<M>[]);
}
