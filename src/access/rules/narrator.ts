import type { Language } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { RelatedRows } from '../conditions/predicate.ts';
import type { RuleContext, Guard } from './rule.ts';

/** Whoever an explanation is written for. */
export interface ReaderRights {
  sees(table: TableName, row: AnyRow): Promise<boolean>;
  passes(table: TableName, row: AnyRow, guard: Guard): Promise<boolean>;
  /** On every row that the organization has or could have. Without a guard: sees them. */
  passesThroughout(table: TableName, organizationId: string, guard?: Guard): boolean;
  /** Of a row that they see, on one line. */
  nameOf(table: TableName, row: AnyRow): string;
}

export interface Narration {
  /** Whom the decision is about, and what to call them. */
  readonly asker: RuleContext;
  readonly person: string;
  readonly facts: RelatedRows;
  readonly onlooker: ReaderRights;
  readonly language: Language;
}

/** An alternative of a rule that fails by one part. */
export interface NearMiss {
  readonly met: readonly string[];
  readonly missing: readonly string[];
}

/**
 * Puts a permission's policy into finished clauses about one target, where their fixed texts would say too little. The
 * clauses depend on nothing but the decision and what the onlooker may read.
 */
export interface Narrator {
  /** Why `also` is true of the row. */
  allowing(row: AnyRow, narration: Narration): Promise<string[]>;
  /** Whether the onlooker can tell that `also` is true of the row. */
  isEvident(row: AnyRow, narration: Narration): Promise<boolean>;
  /** Where `also` is false of the row. */
  nearMisses(row: AnyRow, narration: Narration): Promise<NearMiss[]>;
  /** All that `only` asks, of no row in particular. */
  condition(language: Language): string;
  /** Where `only` is false of the row: what it asks and the row misses. */
  unmet(row: AnyRow, narration: Narration): Promise<string[]>;
}
