import type { AnyRow, Relation, Row, TableName } from '../../store/rows.ts';
import type { CallerRecord } from '../callers/caller-record.ts';
import type { Condition, Route } from '../conditions/condition.ts';
import type { ChainStart, Stop } from '../conditions/predicate.ts';
import { Facts } from './facts.ts';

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

  override stopAt(route: Route, stage: number, start: ChainStart): Promise<Stop | null> {
    return this.#stored.stopAt(route, stage, start);
  }

  override async relatedRows(relation: Relation, row: AnyRow, condition: Condition): Promise<AnyRow[]> {
    return this.#suppose(await this.#stored.relatedRows(relation, row, condition), relation, row);
  }
}
