import { toCaller } from '../../access/callers/caller.ts';
import { type CallerRecord, loadCallerRecords } from '../../access/callers/caller-record.ts';
import { type Condition, columnIn, type Route } from '../../access/conditions/condition.ts';
import type { ChainNode, ChainStart } from '../../access/conditions/predicate.ts';
import type { Access } from '../../access/decisions/access.ts';
import { Facts, type Profile } from '../../access/decisions/facts.ts';
import type { Reader } from '../../access/explanations/reader.ts';
import { cursorOf, type Order, positionOf } from '../../graphql/lists/cursor.ts';
import { type PageArguments, type Paging, pagingOf } from '../../graphql/lists/page.ts';
import { inShare } from '../../store/client.ts';
import type { AnyRow, Relation, Row, TableName } from '../../store/rows.ts';
import { type Position, type Span, selectRows } from '../../store/select.ts';
import type { Database } from '../../store/tables.ts';
import type { AnyWhere, Where } from '../../store/where.ts';
import { cached, groupBy } from '../../support/cached.ts';

const BY_NAME: Order = { table: 'User', column: 'name', descending: false };

export const HAS_PLATFORM_RIGHTS: Where<'User'> = {
  OR: [{ level: { not: 'USER' } }, { permissions: { isEmpty: false } }],
};

export function cursorAt({ id, name }: Profile): string {
  return cursorOf(BY_NAME, { id, name });
}

export function pagingByName({ tables }: Database, args: PageArguments): Paging<Position> {
  return pagingOf(args, (cursor) => positionOf(tables, BY_NAME, cursor));
}

/** The keys of up to `take` matching users, by name. */
export async function usersByName(
  database: Database,
  where: Where<'User'>,
  take: number,
  span: Span = {},
): Promise<string[]> {
  const users = await selectRows(database, 'User', { where: where as AnyWhere, order: BY_NAME, take, ...span });
  return users.map((user) => user.id);
}

/** Each of many people asks for rows of their own, such as their invitation. This reads everybody's with one test. */
export class BatchFacts extends Facts {
  /** The request's own facts, which load what is the same for every batch. */
  readonly #common: Facts;
  readonly #userIds: ReadonlySet<string>;
  /** One shared condition for each column that names users, with its rows grouped by user. */
  readonly #everybodys = new Map<string, { condition: Condition; byUser: WeakMap<AnyRow[], Map<unknown, AnyRow[]>> }>();

  constructor(common: Facts, userIds: readonly string[]) {
    super(common.db, common.catalogue);
    this.budget = common.budget;
    this.#common = common;
    this.#userIds = new Set(userIds);
  }

  override row<M extends TableName>(table: M, id: string): Promise<Row<M> | null> {
    return this.#common.row(table, id);
  }

  override nodeAt(route: Route, stage: number, start: ChainStart): Promise<ChainNode | null> {
    return this.#common.nodeAt(route, stage, start);
  }

  override async relatedRows(relation: Relation, row: AnyRow, wanted: Condition): Promise<AnyRow[]> {
    const named = relation.many ? this.#onlyUser(wanted) : undefined;
    if (named === undefined) return super.relatedRows(relation, row, wanted);
    const { column, userId } = named;
    const { condition, byUser } = cached(this.#everybodys, column, () => ({
      condition: columnIn(column, this.#userIds),
      byUser: new WeakMap(),
    }));
    const rows = await super.relatedRows(relation, row, condition);
    return cached(byUser, rows, () => groupBy(rows, (one) => one[column])).get(userId) ?? [];
  }

  /** The one of these users whose rows alone can meet a condition, and the column that names them. */
  #onlyUser(condition: Condition): { column: string; userId: string } | undefined {
    if (condition.kind === 'because') return this.#onlyUser(condition.condition);
    if (condition.kind === 'all') return condition.conditions.map((part) => this.#onlyUser(part)).find(Boolean);
    if (condition.kind !== 'column' || !condition.column.endsWith('Id') || condition.test.op !== 'in') return undefined;
    const [userId, another] = condition.test.values;
    const isOne = another === undefined && typeof userId === 'string' && this.#userIds.has(userId);
    return isOne ? { column: condition.column, userId } : undefined;
  }
}

/**
 * The decisions of some users, with no traits and as far as `reader` may know them. They share facts of their own, so
 * judging all of them takes the statements of one, and their memory goes with them.
 */
export async function loadBatch(
  { facts, circumstances }: Access,
  reader: Reader,
  userIds: readonly string[],
): Promise<Access[]> {
  const shared = new BatchFacts(facts, userIds);
  const records = await inShare(facts, () => loadCallerRecords(facts.db, userIds));
  return records
    .filter((record): record is CallerRecord => record !== null)
    .map((record) => reader.decisionsOf(toCaller(reader.disclosed(record)), circumstances, shared));
}
