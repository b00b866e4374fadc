import DataLoader from 'dataloader';
import type { Budget } from '../../store/budget.ts';
import { keyIn } from '../../store/key-list.ts';
import { lookUp } from '../../store/look-ups.ts';
import { type AnyRow, type Db, PRISMA_TABLES, type Relation, type Row, type TableName } from '../../store/rows.ts';
import { selectByKeys, selectRows } from '../../store/select.ts';
import type { Database, Tables } from '../../store/tables.ts';
import { cached, groupBy } from '../../support/cached.ts';
import type { Caller } from '../callers/caller.ts';
import { type CallerRecord, loadCallerRecords } from '../callers/caller-record.ts';
import { ALWAYS, type Condition, type Cycle, partsOf, type Route } from '../conditions/condition.ts';
import { type ChainNode, type ChainStart, type RelatedRows, read } from '../conditions/predicate.ts';
import { simplify } from '../conditions/simplify.ts';
import { toSql } from '../conditions/sql.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import { ChainLoader, holdingFrom } from './chain-loader.ts';
import type { ConditionsOfCaller } from './remembered-conditions.ts';
import { ON_THE_WORLD_ITSELF } from './sources.ts';

interface ChildQuery {
  readonly parentId: string;
  readonly condition: Condition;
}

/** Many callers can ask at once, each with a condition of their own. */
const CONDITIONS_PER_STATEMENT = 250;

export type Profile = Pick<Row<'User'>, 'id' | 'name'>;

export const NOT_IN_A_PROFILE = [...PRISMA_TABLES.User.columns.keys()].filter(
  (column) => column !== 'id' && column !== 'name',
);

/** A world or room has few trait grants. Read whole, they serve every permission and any number of callers. */
function sharedByCallers({ to }: Relation, condition: Condition): Condition {
  if (to !== 'TraitGrant' && to !== 'TraitClause') return condition;
  return condition.kind === 'all' && condition.conditions.includes(ON_THE_WORLD_ITSELF) ? ON_THE_WORLD_ITSELF : ALWAYS;
}

const LARGEST_FILTER = 100;

function sizeOf(condition: Condition): number {
  return condition.kind === 'chain' ? Infinity : partsOf(condition).reduce((sum, part) => sum + sizeOf(part), 1);
}

/** What is cheap to ask of SQL, for many callers at once. The predicate tests the rest on the rows that it gets. */
function roughly(condition: Condition): Condition {
  if (sizeOf(condition) <= LARGEST_FILTER) return condition;
  const small = condition.kind === 'all' && condition.conditions.find((part) => sizeOf(part) <= LARGEST_FILTER);
  return small || ALWAYS;
}

/**
 * Batched, cached reads of what decisions depend on. Nothing here is filtered, so nothing here goes to a
 * client unjudged. One instance serves one request, or one transaction, and any number of callers.
 */
export class Facts implements Database, RelatedRows {
  readonly db: Db;
  readonly catalogue: Catalogue;
  readonly tables: Tables;
  /** Set where one request has these facts to itself. */
  budget: Budget | undefined;
  /** What others cache for as long as these facts stand, whoever the caller is. */
  readonly kept = new Map<object, unknown>();
  /** The remembered conditions of the request's sender, without any token's traits or narrowing. */
  conditionsOfSender: ConditionsOfCaller | undefined;
  #sender: Caller | undefined;
  #callers: DataLoader<string, CallerRecord | null> | undefined;
  #profiles: DataLoader<string, AnyRow | null> | undefined;
  readonly #rows = new Map<TableName, DataLoader<string, AnyRow | null>>();
  readonly #children = new Map<Relation, DataLoader<ChildQuery, AnyRow[]>>();
  readonly #childQueries = new Map<Condition, Map<string, ChildQuery>>();
  readonly #nodes = new Map<Route, ChainLoader>();
  readonly #chains = new Map<Cycle, DataLoader<ChainNode, boolean>>();

  constructor(db: Db, catalogue: Catalogue) {
    this.db = db;
    this.catalogue = catalogue;
    this.tables = catalogue.tables;
  }

  /** Facts with nothing cached, for after a write or inside a transaction. */
  anew(db: Db = this.db): Facts {
    return new Facts(db, this.catalogue);
  }

  /** For a caller who has just been read, and need not be again. */
  knowSender(caller: Caller, conditions?: ConditionsOfCaller): void {
    this.conditionsOfSender = conditions;
    this.#sender = caller;
  }

  sender(userId: string): Caller | undefined {
    return this.#sender?.id === userId ? this.#sender : undefined;
  }

  callerRecord(userId: string): Promise<CallerRecord | null> {
    const sender = this.sender(userId);
    if (sender) return Promise.resolve(sender.record);
    this.#callers ??= new DataLoader((ids) => loadCallerRecords(this.db, ids));
    return this.#callers.load(userId);
  }

  row<M extends TableName>(table: M, id: string): Promise<Row<M> | null> {
    const loader = cached(this.#rows, table, () => new DataLoader((ids) => this.#loadRows(table, ids)));
    return loader.load(id) as Promise<Row<M> | null>;
  }

  /** A user's key and name, and nothing else. */
  profile(userId: string): Promise<Profile | null> {
    this.#profiles ??= new DataLoader((ids) => selectByKeys(this, 'User', ids, NOT_IN_A_PROFILE));
    return this.#profiles.load(userId) as Promise<Profile | null>;
  }

  async relatedRows(relation: Relation, row: AnyRow, wanted: Condition): Promise<AnyRow[]> {
    if (!relation.many) {
      const key = read(row, relation.key) as string | null;
      const parent = key === null ? null : await this.row(relation.to, key);
      return parent ? [parent] : [];
    }
    const loader = cached(this.#children, relation, () => new DataLoader((keys) => this.#loadChildren(relation, keys)));
    const condition = sharedByCallers(relation, wanted);
    // The loader caches by identity, so the same question must be the same object.
    const asked = cached(this.#childQueries, condition, () => new Map());
    return loader.load(cached(asked, row.id, () => ({ parentId: row.id, condition })));
  }

  nodeAt(route: Route, stage: number, start: ChainStart): Promise<ChainNode | null> {
    return cached(this.#nodes, route, () => new ChainLoader(this, route)).at(stage, start);
  }

  async hasChain(cycle: Cycle, stage: number, start: ChainStart): Promise<boolean> {
    const node = await this.nodeAt(cycle.route, stage, start);
    const follow = async (starts: readonly ChainNode[]): Promise<boolean[]> => {
      const holding = await holdingFrom(cycle, starts, this);
      return starts.map((one) => holding.has(one));
    };
    return node !== null && cached(this.#chains, cycle, () => new DataLoader(follow)).load(node);
  }

  async #loadRows(table: TableName, ids: readonly string[]): Promise<(AnyRow | null)[]> {
    // Only a request's own facts have a budget, and only those have others to share a statement with.
    if (ids.length > 1 || !this.budget) return selectByKeys(this, table, ids);
    await this.budget.pause();
    return [await lookUp(this, table, ids[0] as string)];
  }

  async #loadChildren(relation: Relation, queries: readonly ChildQuery[]): Promise<AnyRow[][]> {
    const groups = [...groupBy(queries, (query) => query.condition)];
    const answers = new Map<Condition, Map<unknown, AnyRow[]>>();
    for (let start = 0; start < groups.length; start += CONDITIONS_PER_STATEMENT) {
      const chunk = groups.slice(start, start + CONDITIONS_PER_STATEMENT);
      const OR = chunk.map(([condition, group]) => ({
        AND: [{ [relation.key]: keyIn(group.map((query) => query.parentId)) }, toSql(roughly(simplify(condition)))],
      }));
      const rows = await selectRows(this, relation.to, { where: OR.length === 1 ? { AND: OR } : { OR } });
      const byParent = groupBy(rows, (row) => row[relation.key]);
      for (const [condition] of chunk) answers.set(condition, byParent);
    }
    return queries.map(({ condition, parentId }) => answers.get(condition)?.get(parentId) ?? []);
  }
}

/** Given the rows that a relation leads to from `parent`, returns those that it is supposed to lead to. */
export type Supposition = (rows: AnyRow[], relation: Relation, parent: AnyRow) => AnyRow[];

/** The stored facts with some rows added or left out, to decide on what is not the case. It shares their caches. */
export class SupposedFacts extends Facts {
  readonly #stored: Facts;
  readonly #suppose: Supposition;

  constructor(stored: Facts, suppose: Supposition) {
    super(stored.db, stored.catalogue);
    this.budget = stored.budget;
    this.#stored = stored;
    this.#suppose = suppose;
  }

  override callerRecord(userId: string): Promise<CallerRecord | null> {
    return this.#stored.callerRecord(userId);
  }

  override row<M extends TableName>(table: M, id: string): Promise<Row<M> | null> {
    return this.#stored.row(table, id);
  }

  override nodeAt(route: Route, stage: number, start: ChainStart): Promise<ChainNode | null> {
    return this.#stored.nodeAt(route, stage, start);
  }

  override async relatedRows(relation: Relation, row: AnyRow, condition: Condition): Promise<AnyRow[]> {
    return this.#suppose(await this.#stored.relatedRows(relation, row, condition), relation, row);
  }
}
