import Big from 'big.js';
import type { Budget } from '../../store/budget.ts';
import type { AnyRow, Relation } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { allOf, andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import {
  ALWAYS,
  type ColumnTest,
  type Comparison,
  type Condition,
  type Cycle,
  type Operand,
  partsOf,
  type Route,
  type Scalar,
} from './condition.ts';

/** The key of a stored row, or a row as it is or would be. */
export type ChainStart = AnyRow | string;

/** A row at one stage of a route, and where each link leads from it. */
export interface ChainNode {
  readonly stage: number;
  readonly row: AnyRow;
  readonly next: { readonly link: number; readonly node: ChainNode }[];
}

/** Where a predicate gets what is not on the row. */
export interface RelatedRows {
  readonly budget?: Budget | undefined;
  /** The related rows that meet `wanted`, and possibly others. */
  relatedRows(relation: Relation, row: AnyRow, wanted: Condition): Promise<AnyRow[]>;
  /** Loads a node and every node that it leads to. Returns null for a key that no row has. */
  nodeAt(route: Route, stage: number, start: ChainStart): Promise<ChainNode | null>;
  hasChain(cycle: Cycle, stage: number, start: ChainStart): Promise<boolean>;
}

/** Synchronous, unless the answer depends on a related row. */
export type Predicate = (row: AnyRow, facts: RelatedRows) => MaybePromise<boolean>;

const yes: Predicate = () => true;
const no: Predicate = () => false;
const opposite = (result: boolean): boolean => !result;

/** Compiles a condition to a test of loaded rows. Reuse the result when judging many rows. */
export function toPredicate(condition: Condition): Predicate {
  switch (condition.kind) {
    case 'always':
      return yes;
    case 'never':
      return no;
    case 'column':
      return ofColumn(condition.column, condition.test);
    case 'because':
      return toPredicate(condition.condition);
    case 'not': {
      const inner = toPredicate(condition.condition);
      return (row, facts) => andThen(inner(row, facts), opposite);
    }
    case 'all':
    case 'any': {
      const parts = condition.conditions.map(toPredicate);
      const decisive = condition.kind === 'any';
      return (row, facts) => settle(parts, decisive, row, facts);
    }
    case 'relation': {
      const inner = toPredicate(condition.condition);
      const some = async (row: AnyRow, facts: RelatedRows): Promise<boolean> => {
        const others = await facts.relatedRows(condition.relation, row, condition.condition);
        const parts = others.map((other) => () => inner(other, facts));
        return settle(parts, true, row, facts);
      };
      return condition.relation.many && hasList(condition.condition) ? onceForEachRow(some) : some;
    }
    case 'chain': {
      const { cycle, stage, column } = condition;
      return (row, facts) => {
        const start = column === 'id' ? row : (read(row, column) as string | null);
        return start !== null && facts.hasChain(cycle, stage, start);
      };
    }
    case 'compare':
      return ofBoth(condition.operands, (left, right) => compares(condition.comparison, left, right));
    case 'on':
      throw new Error(ONLY_IN_SQL);
  }
}

const ONLY_IN_SQL = 'Only SQL can go back to the row that a condition is about';

type Value = Big | string | boolean | null;
type Evaluator<Result = Value> = (row: AnyRow, facts: RelatedRows) => MaybePromise<Result>;

function ofBoth<Result>(
  operands: readonly Operand[],
  combine: (left: Value, right: Value) => Result,
): Evaluator<Result> {
  const sides = operands.map(toEvaluator);
  return (row, facts) =>
    andThen(allOf(sides.map((side) => side(row, facts))), ([left = null, right = null]) => combine(left, right));
}

function compares(comparison: Comparison, left: Value, right: Value): boolean {
  const order = left instanceof Big && right instanceof Big ? left.cmp(right) : Number.NaN;
  if (comparison === '==' || comparison === '!=') return (order === 0 || left === right) === (comparison === '==');
  return { '<': order < 0, '<=': order <= 0, '>': order > 0, '>=': order >= 0 }[comparison];
}

function toEvaluator(operand: Operand): Evaluator {
  switch (operand.kind) {
    case 'constant': {
      const value = operand.isNumber ? new Big(operand.value as string) : operand.value;
      return () => value;
    }
    case 'column':
      return (row) => {
        const value = read(row, operand.column) as string | null;
        if (value === null || !operand.scale) return value;
        return new Big(operand.scale === 'number' ? value : new Date(value).getTime());
      };
    case 'length':
      return (row) => {
        const value = read(row, operand.column) as Iterable<string> | null;
        return value === null ? null : new Big([...value].length);
      };
    case '+':
    case '-':
      return ofBoth(operand.operands, (left, right) =>
        left instanceof Big && right instanceof Big ? left[operand.kind === '+' ? 'plus' : 'minus'](right) : null,
      );
    case 'if': {
      const test = toPredicate(operand.condition);
      const [ifSo, ifNot] = operand.operands.map(toEvaluator) as [Evaluator, Evaluator];
      return (row, facts) => andThen(test(row, facts), (isSo) => (isSo ? ifSo : ifNot)(row, facts));
    }
    case 'parent': {
      const inner = toEvaluator(operand.operand);
      return async (row, facts) => {
        const [parent] = await facts.relatedRows(operand.relation, row, ALWAYS);
        return parent ? inner(parent, facts) : null;
      };
    }
    case 'sum': {
      const [test, inner] = [toPredicate(operand.condition), toEvaluator(operand.operand)];
      return async (row, facts) => {
        const others = await facts.relatedRows(operand.relation, row, operand.condition);
        const values = await allOf(
          others.map((other) => andThen(test(other, facts), (counts) => (counts ? inner(other, facts) : null))),
        );
        return values.reduce((sum: Big, value) => (value instanceof Big ? sum.plus(value) : sum), new Big(0));
      };
    }
    case 'on':
      throw new Error(ONLY_IN_SQL);
  }
}

function hasList(condition: Condition): boolean {
  return (condition.kind === 'relation' && condition.relation.many) || partsOf(condition).some(hasList);
}

/** In lists of lists, the ways to one row multiply at each level. A row's list depends on its key alone. */
function onceForEachRow(test: (row: AnyRow, facts: RelatedRows) => Promise<boolean>): Predicate {
  const answers = new Map<RelatedRows, Map<string, Promise<boolean>>>();
  return (row, facts) =>
    cached(
      cached(answers, facts, () => new Map()),
      row.id,
      () => test(row, facts),
    );
}

export function matches(condition: Condition, row: AnyRow, facts: RelatedRows): MaybePromise<boolean> {
  return toPredicate(condition)(row, facts);
}

/** `decisive` if any part gives it, else its opposite. Facts are asked for together, so that they batch. */
function settle(
  parts: readonly Predicate[],
  decisive: boolean,
  row: AnyRow,
  facts: RelatedRows,
): MaybePromise<boolean> {
  let pending: MaybePromise<boolean>[] | undefined;
  for (const part of parts) {
    const result = part(row, facts);
    if (typeof result !== 'boolean') {
      pending ??= [];
      pending.push(result);
    } else if (result === decisive) return pending ? settleLater([...pending, result], decisive) : decisive;
  }
  return pending ? settleLater(pending, decisive) : !decisive;
}

async function settleLater(pending: readonly MaybePromise<boolean>[], decisive: boolean): Promise<boolean> {
  return (await Promise.all(pending)).includes(decisive) === decisive;
}

/** A column that was not loaded must not read as "no match": under a negation that would allow. */
function loaded(value: unknown, column: string): unknown {
  if (value === undefined) throw new Error(`A rule needs the column ${column}, which was not loaded`);
  return value;
}

export function read(row: AnyRow, column: string): unknown {
  return loaded(row[column], column);
}

function ofColumn(column: string, test: ColumnTest): Predicate {
  if (test.op !== 'in') return (row) => passes(test, read(row, column));
  // `values` never contains null, so a null column does not match.
  const { values } = test;
  // Nearly every test is of one of these two, and a property that is named in the code is read several times faster.
  if (column === 'organizationId') return (row) => values.has(loaded(row.organizationId, column) as Scalar);
  if (column === 'id') return (row) => values.has(row.id);
  return (row) => values.has(read(row, column) as Scalar);
}

function passes(test: Exclude<ColumnTest, { op: 'in' }>, value: unknown): boolean {
  if (value === null) return test.op === 'isNull';
  switch (test.op) {
    case 'isNull':
      return false;
    case '<':
      return Number(value) < Number(test.bound);
    case '<=':
      return Number(value) <= Number(test.bound);
    case '>':
      return Number(value) > Number(test.bound);
    case '>=':
      return Number(value) >= Number(test.bound);
    case 'overlaps':
      return (value as string[]).some((item) => test.values.includes(item));
  }
}
