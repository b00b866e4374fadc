import type { AnyRow, Relation } from '../store/models.ts';
import { andThen, type MaybePromise } from '../support/maybe-promise.ts';
import type { ColumnTest, Condition, Scalar } from './condition.ts';
import type { Facts } from './facts.ts';

/** The reading of a condition on one loaded row. Synchronous, unless the answer depends on a related row. */
export function matches(condition: Condition, row: AnyRow, facts: Facts): MaybePromise<boolean> {
  switch (condition.kind) {
    case 'always':
      return true;
    case 'never':
      return false;
    case 'column':
      return passes(condition.test, read(row, condition.column));
    case 'because':
      return matches(condition.condition, row, facts);
    case 'not':
      return andThen(matches(condition.condition, row, facts), opposite);
    case 'all':
    case 'any':
      return settle(condition.conditions, condition.kind === 'any', matches, row, facts);
    case 'relation':
      return someRelated(condition.relation, condition.condition, row, facts);
  }
}

// `matches` holds no closure: one anywhere in it would cost every decision an allocation.

function opposite(result: boolean): boolean {
  return !result;
}

function isMatched(row: AnyRow, condition: Condition, facts: Facts): MaybePromise<boolean> {
  return matches(condition, row, facts);
}

function someRelated(relation: Relation, condition: Condition, row: AnyRow, facts: Facts): Promise<boolean> {
  return facts.relatedRows(relation, row, condition).then((rows) => settle(rows, true, isMatched, condition, facts));
}

/** `decisive` if any item gives it, else its opposite. Facts are asked for together, so that they batch. */
function settle<Item, Other>(
  items: readonly Item[],
  decisive: boolean,
  judge: (item: Item, other: Other, facts: Facts) => MaybePromise<boolean>,
  other: Other,
  facts: Facts,
): MaybePromise<boolean> {
  let pending: MaybePromise<boolean>[] | undefined;
  for (const item of items) {
    const result = judge(item, other, facts);
    if (typeof result !== 'boolean') pending = [...(pending ?? []), result];
    else if (result === decisive) return pending ? settleLater([...pending, result], decisive) : decisive;
  }
  return pending ? settleLater(pending, decisive) : !decisive;
}

function settleLater(pending: readonly MaybePromise<boolean>[], decisive: boolean): Promise<boolean> {
  return Promise.all(pending).then((results) => results.includes(decisive) === decisive);
}

export function read(row: AnyRow, column: string): unknown {
  const value = row[column];
  // A column that was not loaded must not read as "no match": under a negation that would allow.
  if (value === undefined) throw new Error(`A rule needs the column ${column}, which was not loaded`);
  return value;
}

function passes(test: ColumnTest, value: unknown): boolean {
  if (value === null) return test.op === 'isNull';
  switch (test.op) {
    case 'in':
      return test.values.has(value as Scalar);
    case 'isNull':
      return false;
    case 'notAfter':
      return (value as Date) <= test.time;
    case 'notBefore':
      return (value as Date) >= test.time;
    case 'overlaps':
      return overlap(value as string[], test.values);
  }
}

function overlap(some: readonly string[], others: readonly string[]): boolean {
  return some.some((item) => others.includes(item));
}
