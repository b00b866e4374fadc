import { LRUCache } from 'lru-cache';
import { cached } from '../support/cached.ts';
import { selectJson } from './client.ts';
import { arrayLiteral } from './key-list.ts';
import { type AnyRow, type AnyWhere, type Db, MODELS, type ModelName, type Relation } from './models.ts';
import { WhereWriter } from './where-sql.ts';

// The reads that every request makes. They take Prisma's filters and give Prisma's rows, without its query planning
// and row mapping, which cost more than the statements do. Nothing here applies a rule.

export interface Selection {
  readonly where: AnyWhere;
  /** By one column, with NULL last either way, and then by `id`. */
  readonly order?: { readonly column: string; readonly descending: boolean };
  readonly take?: number;
  /** Columns to leave out. */
  readonly without?: readonly string[];
}

interface Shape {
  readonly columns: string;
  readonly times: readonly string[];
  readonly lists: readonly string[];
}

const shapes = new LRUCache<string, Shape>({ max: 1000 });

function shapeOf(model: ModelName, { without }: Selection): Shape {
  return cached<string, Shape>(shapes, `${model} ${without ?? ''}`, () => {
    const columns = [...MODELS[model].columns].filter(([name]) => !without?.includes(name));
    return {
      columns: columns.map(([name]) => `t0."${name}"`).join(', '),
      times: columns.filter(([, { type }]) => type === 'DateTime').map(([name]) => name),
      lists: columns.filter(([, { list }]) => list).map(([name]) => name),
    };
  });
}

function toRows({ times, lists }: Shape, json: unknown): AnyRow[] {
  const rows = (json ?? []) as Record<string, unknown>[];
  for (const row of rows) {
    for (const name of times) if (row[name] !== null) row[name] = new Date(row[name] as string);
    for (const name of lists) row[name] ??= [];
  }
  return rows as AnyRow[];
}

function orderBy(model: ModelName, { column, descending }: NonNullable<Selection['order']>): string {
  const sorted = MODELS[model].columns.get(column);
  if (!sorted) throw new Error(`${model} has no column ${column} to sort by`);
  const direction = descending ? 'DESC' : 'ASC';
  const first = column === 'id' ? '' : `t0."${column}" ${direction}${sorted.nullable ? ' NULLS LAST' : ''}, `;
  return ` ORDER BY ${first}t0.id ${direction}`;
}

function rowsAsJson(model: ModelName, condition: string, selection: Selection): string {
  const { order, take } = selection;
  // As a parameter, the limit would make PostgreSQL plan the statement anew each time.
  const end = `${order ? orderBy(model, order) : ''}${take === undefined ? '' : ` LIMIT ${Math.trunc(take)}`}`;
  const rows = `SELECT ${shapeOf(model, selection).columns} FROM "${model}" t0 WHERE ${condition}${end}`;
  return `SELECT array_to_json(array_agg(found))::text AS json FROM (${rows}) found`;
}

function countAsJson(model: ModelName, condition: string): string {
  return `SELECT count(*)::text AS json FROM "${model}" t0 WHERE ${condition}`;
}

/** One statement with one answer for each parent, in their order. */
function forEachParent(
  db: Db,
  { to, key }: Relation,
  parentIds: readonly string[],
  where: AnyWhere,
  select: (condition: string) => string,
): Promise<unknown[]> {
  const writer = new WhereWriter();
  const condition = writer.where(to, where);
  const ofParent = (parent: string): string => select(`t0."${key}" = ${parent} AND ${condition}`);
  const sql =
    parentIds.length === 1
      ? ofParent(writer.parameter(parentIds[0] as string))
      : `SELECT (${ofParent('parent.id')}) AS json
         FROM unnest(${writer.parameter(arrayLiteral(parentIds))}::text[]) WITH ORDINALITY parent(id, n) ORDER BY n`;
  return selectJson(db, sql, writer.parameters);
}

export async function selectRows(db: Db, model: ModelName, selection: Selection): Promise<AnyRow[]> {
  const writer = new WhereWriter();
  const sql = rowsAsJson(model, writer.where(model, selection.where), selection);
  return toRows(shapeOf(model, selection), (await selectJson(db, sql, writer.parameters))[0]);
}

export async function countRows(db: Db, model: ModelName, where: AnyWhere): Promise<number> {
  const writer = new WhereWriter();
  const sql = countAsJson(model, writer.where(model, where));
  return (await selectJson(db, sql, writer.parameters))[0] as number;
}

/** `take` limits each parent's children. */
export async function selectChildren(
  db: Db,
  relation: Relation,
  parentIds: readonly string[],
  selection: Selection,
): Promise<AnyRow[][]> {
  const select = (condition: string): string => rowsAsJson(relation.to, condition, selection);
  const answers = await forEachParent(db, relation, parentIds, selection.where, select);
  const shape = shapeOf(relation.to, selection);
  return answers.map((json) => toRows(shape, json));
}

export async function countChildren(
  db: Db,
  relation: Relation,
  parentIds: readonly string[],
  where: AnyWhere,
): Promise<number[]> {
  const select = (condition: string): string => countAsJson(relation.to, condition);
  return (await forEachParent(db, relation, parentIds, where, select)) as number[];
}
