import type { AnyRow } from '../store/models.ts';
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
      return andThen(matches(condition.condition, row, facts), (result) => !result);
    case 'all':
    case 'any':
      return settle(condition.conditions, condition.kind === 'any', (part) => matches(part, row, facts));
    case 'relation':
      return facts
        .relatedRows(condition.relation, row, condition.condition)
        .then((rows) => settle(rows, true, (other) => matches(condition.condition, other, facts)));
  }
}

/** `decisive` if any item gives it, else its opposite. Facts are asked for together, so that they batch. */
function settle<Item>(
  items: readonly Item[],
  decisive: boolean,
  judge: (item: Item) => MaybePromise<boolean>,
): MaybePromise<boolean> {
  let pending: Promise<boolean>[] | undefined;
  for (const item of items) {
    const result = judge(item);
    if (typeof result !== 'boolean') pending = [...(pending ?? []), result];
    else if (result === decisive) return pending ? Promise.all(pending).then(() => decisive) : decisive;
  }
  return pending ? Promise.all(pending).then((results) => results.includes(decisive) === decisive) : !decisive;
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
      return (value as string[]).some((item) => test.values.includes(item));
  }
}
