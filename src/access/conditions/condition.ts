import type { Relation, TableName } from '../../store/rows.ts';
import type { Permission } from '../vocabulary/permission.ts';

/** Why a condition stands where it does. `text` continues "the caller…" or speaks of the row as "it". */
export type Reason = { readonly text: string } & (
  | { readonly kind: 'traits' }
  | { readonly kind: 'direct'; readonly permission: Permission }
  // A text that is `finished` is a whole clause, with its names in it. `asks` is set where it is holding a permission.
  | { readonly kind: 'rule'; readonly finished?: boolean; readonly asks?: Permission }
  | { readonly kind: 'staffMap'; readonly flag: string }
  | { readonly kind: 'override'; readonly flag: string; readonly eventId: string; readonly gives: boolean }
  | { readonly kind: 'grant'; readonly role: string; readonly scope: string }
  | { readonly kind: 'memberFlag'; readonly flag: 'superuser' | 'developer' }
);

export type Scalar = string | number | boolean;

/** Every test but `isNull` is false of NULL, in memory and in SQL alike. */
export type ColumnTest =
  | { readonly op: 'in'; readonly values: ReadonlySet<Scalar> }
  | { readonly op: 'isNull' }
  | { readonly op: '<' | '<=' | '>' | '>='; readonly bound: number | Date }
  | { readonly op: 'overlaps'; readonly values: readonly string[] };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** The row that a whole condition is about, or that row as it was before a write. Only SQL can go back to these. */
export type Anchor = 'self' | 'old';

/** A value that is worked out for a row, or null. Numbers are exact, and times and days are numbers of milliseconds. */
export type Operand =
  // A number is given as its digits. One that `isNow` differs from request to request.
  | {
      readonly kind: 'constant';
      readonly value: string | boolean | null;
      readonly isNumber?: boolean;
      readonly isNow?: boolean;
    }
  | { readonly kind: 'column'; readonly column: string; readonly scale?: 'number' | 'time' | 'day' | undefined }
  // Of a text in code points, or of a list of values.
  | { readonly kind: 'length'; readonly column: string }
  | { readonly kind: '+' | '-'; readonly operands: readonly [Operand, Operand] }
  | { readonly kind: 'if'; readonly condition: Condition; readonly operands: readonly [Operand, Operand] }
  | { readonly kind: 'parent'; readonly relation: Relation; readonly operand: Operand }
  // Over the related rows that meet `condition`. Nulls are left out, and the sum of nothing is 0.
  | { readonly kind: 'sum'; readonly relation: Relation; readonly condition: Condition; readonly operand: Operand }
  | { readonly kind: 'on'; readonly anchor: Anchor; readonly operand: Operand };

/** The operands directly inside one. */
export function operandsOf(operand: Operand): readonly Operand[] {
  if ('operands' in operand) return operand.operands;
  return 'operand' in operand ? [operand.operand] : [];
}

/** What a rule makes of one caller: a statement about rows, as plain data. */
export type Condition =
  | { readonly kind: 'always' | 'never' }
  // One decision is part of many others, so `simplify` leaves its result here.
  | { readonly kind: 'all' | 'any'; readonly conditions: readonly Condition[]; simplified?: Condition }
  | { readonly kind: 'not'; readonly condition: Condition }
  | { readonly kind: 'column'; readonly column: string; readonly test: ColumnTest }
  | { readonly kind: 'relation'; readonly relation: Relation; readonly condition: Condition }
  // From the row that the column names, at this stage, a chain of links leads to a row where it can end.
  | { readonly kind: 'chain'; readonly cycle: Cycle; readonly stage: number; readonly column: string }
  // Two nulls are equal, and a null is neither less nor more than anything.
  | { readonly kind: 'compare'; readonly comparison: Comparison; readonly operands: readonly [Operand, Operand] }
  | { readonly kind: 'on'; readonly anchor: Anchor; readonly condition: Condition }
  | { readonly kind: 'because'; readonly reason: Reason; readonly condition: Condition };

/** From a row at one stage to a row at another, in the same organization. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** The table whose rows hold the keys of both. Without one, it stays on the row. */
  readonly edge?: { readonly table: TableName; readonly near: string; readonly far: string };
}

/** The ways that the chains of a recursive rule can take. It is one object for all callers. */
export interface Route {
  readonly stages: readonly TableName[];
  readonly links: readonly Link[];
}

/** A recursive rule for one caller. */
export interface Cycle {
  readonly route: Route;
  /** For each stage, the rows at which a chain can end. */
  readonly ends: readonly Condition[];
  /** For each link, the rows that it can leave. */
  readonly guards: readonly Condition[];
  /** What `simplify` made of it, or true if it is that. */
  simplified?: Cycle | true;
}

export const ALWAYS: Condition = { kind: 'always' };
export const NEVER: Condition = { kind: 'never' };

export function constant(value: boolean): Condition {
  return value ? ALWAYS : NEVER;
}

export function all(conditions: readonly Condition[]): Condition {
  return { kind: 'all', conditions };
}

export function any(conditions: readonly Condition[]): Condition {
  return { kind: 'any', conditions };
}

export function negate(condition: Condition): Condition {
  return { kind: 'not', condition };
}

export function columnTest(column: string, test: ColumnTest): Condition {
  return { kind: 'column', column, test };
}

export function columnIn(column: string, values: ReadonlySet<Scalar>): Condition {
  return columnTest(column, { op: 'in', values });
}

export function columnIs(column: string, value: Scalar | null): Condition {
  return value === null ? columnTest(column, { op: 'isNull' }) : columnIn(column, new Set([value]));
}

/** True when a related row exists that meets `condition`. */
export function related(relation: Relation, condition: Condition): Condition {
  return { kind: 'relation', relation, condition };
}

export function chain(cycle: Cycle, stage: number): Condition {
  return { kind: 'chain', cycle, stage, column: 'id' };
}

/** The conditions directly inside one. Those of a cycle or an operand are not among them. */
export function partsOf(condition: Condition): readonly Condition[] {
  if ('conditions' in condition) return condition.conditions;
  return 'condition' in condition ? [condition.condition] : [];
}

export function because(reason: Reason | string, condition: Condition): Condition {
  return { kind: 'because', reason: typeof reason === 'string' ? { kind: 'rule', text: reason } : reason, condition };
}
