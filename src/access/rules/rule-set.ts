import type { Feature } from '../../generated/prisma/enums.ts';
import type { Language, Localized } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import type { RelatedRows } from '../conditions/predicate.ts';
import type { Permission, PermissionTable, TargetOf, TargetType } from '../vocabulary/permission.ts';
import type { ScopeType } from '../vocabulary/scopes.ts';
import type { Guard, GuardedField, Rule, RuleContext } from './rule.ts';

/** A mark makes a permission reserved: no source gives it. */
export type Mark = 'superadmin-only' | 'owner-only' | 'owner-or-admin';

export interface Policy<M extends TableName = never> {
  /** Who holds the permission with no source. */
  readonly also?: readonly Rule<M>[];
  /** The condition, which binds whoever asks. */
  readonly only?: Rule<M>;
  /** The parts of `only` that have words of their own for a mutation that they refuse. */
  readonly messages?: readonly { readonly only: Rule['build']; readonly message: string }[];
  /** The moves that need it, each as a clause such as "moves Claim.state from DRAFT to SUBMITTED". */
  readonly moves?: readonly Localized[];
  readonly mark?: Mark;
  /** A model declares it, so trusted code holds it. */
  readonly isOwn?: true;
  /** The traits that its rules ask for by name. */
  readonly traits?: () => readonly string[];
  /** The fields by which its rules find a person, if that can be hidden from an inspector. */
  readonly personFields?: () => readonly GuardedField[];
  readonly narrator?: Narrator;
}

/** Audit entries that would give fields away. Whoever may not read those gets them without their actor, or not at all. */
export interface AuditGuard {
  readonly entries: Where<'AuditEntry'>;
  readonly fields: readonly GuardedField[];
  readonly hides: 'actor' | 'entry';
}

/** All that one domain says about access. */
export interface RuleSet {
  /** What an organization turns off to be without these permissions' writes. */
  readonly feature?: Feature;
  readonly permissions?: PermissionTable;
  /** Which scopes each target type can lie in. A role granted on any of them covers it. */
  readonly targets?: { readonly [T in TargetType]?: readonly ScopeType[] };
  /** The catalogue's "also" and "mark or condition" columns. */
  readonly policies?: { readonly [P in Permission]?: Policy<TargetOf<P>> };
  /** Who sees the rows of a table. Every list, count, relation and look-up goes through this. */
  readonly visibility?: { readonly [M in TableName]?: Guard<M> };
  /** Fields that name people. For a reader who may not read them, they make nobody known to the organization. */
  readonly personFields?: readonly GuardedField[];
  readonly auditGuards?: readonly AuditGuard[];
}

/** What the reader of an explanation may see. */
export interface ReaderRights {
  sees(table: TableName, row: AnyRow): Promise<boolean>;
  passes(table: TableName, row: AnyRow, guard: Guard): Promise<boolean>;
  /** On every row that the organization has or could have. Without a guard: sees them. */
  passesThroughout(table: TableName, organizationId: string, guard?: Guard): boolean;
  /** Returns the name of a row that the reader sees, on one line. */
  nameOf(table: TableName, row: AnyRow): string;
}

export interface Narration {
  /** Whom the decision is about, and what to call them. */
  readonly context: RuleContext;
  readonly person: string;
  readonly facts: RelatedRows;
  readonly reader: ReaderRights;
  readonly language: Language;
}

/** An alternative of a rule that fails by one part. */
export interface NearMiss {
  readonly met: readonly string[];
  readonly missing: readonly string[];
}

/**
 * Puts a permission's policy into finished clauses about one target, where their fixed texts would say too little. The
 * clauses depend on nothing but the decision and what the reader may read.
 */
export interface Narrator {
  /** Why `also` is true of the row. */
  allowing(row: AnyRow, narration: Narration): Promise<string[]>;
  /** Whether the reader can tell that `also` is true of the row. */
  isEvident(row: AnyRow, narration: Narration): Promise<boolean>;
  /** The alternatives of `also` that the row nearly meets, given that it meets none. */
  nearMisses(row: AnyRow, narration: Narration): Promise<NearMiss[]>;
  /** All that `only` asks, of no row in particular. */
  condition(language: Language): string;
  /** Where `only` is false of the row: what it asks and the row misses. */
  unmet(row: AnyRow, narration: Narration): Promise<string[]>;
}
