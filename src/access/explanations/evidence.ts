import type { AnyRow, TableName } from '../../store/rows.ts';
import { type Condition, partsOf, type Reason } from '../conditions/condition.ts';
import { matches } from '../conditions/predicate.ts';
import { simplify } from '../conditions/simplify.ts';
import type { Facts } from '../decisions/facts.ts';

// Which parts of a condition made it true or false of a row.

export async function isTrue(condition: Condition, row: AnyRow, facts: Facts): Promise<boolean> {
  return matches(simplify(condition), row, facts);
}

async function partsThatAre(
  value: boolean,
  parts: readonly Condition[],
  row: AnyRow,
  facts: Facts,
): Promise<Condition[]> {
  const answers = await Promise.all(parts.map((part) => isTrue(part, row, facts)));
  return parts.filter((_, index) => answers[index] === value);
}

/** All the outermost reasons, met or not. */
export function reasonsIn(condition: Condition): Reason[] {
  return condition.kind === 'because' ? [condition.reason] : partsOf(condition).flatMap(reasonsIn);
}

/** The outermost reasons along one way in which a true condition is true. */
export async function witnesses(condition: Condition, row: AnyRow, facts: Facts): Promise<Reason[]> {
  switch (condition.kind) {
    case 'because':
      return [condition.reason];
    case 'all':
      return (await Promise.all(condition.conditions.map((part) => witnesses(part, row, facts)))).flat();
    case 'any': {
      const [met] = await partsThatAre(true, condition.conditions, row, facts);
      return met ? witnesses(met, row, facts) : [];
    }
    case 'relation':
      for (const other of await facts.relatedRows(condition.relation, row, condition.condition)) {
        if (await isTrue(condition.condition, other, facts)) return witnesses(condition.condition, other, facts);
      }
      return [];
    default:
      return [];
  }
}

/** In a false condition, the exceptions that alone kept a part from being true. */
export async function obstacles(condition: Condition, row: AnyRow, facts: Facts): Promise<Reason[]> {
  if (condition.kind === 'not') return witnesses(condition.condition, row, facts);
  if (!('conditions' in condition)) return [];
  const unmet = await partsThatAre(false, condition.conditions, row, facts);
  if (condition.kind === 'all' && unmet.length > 1) return [];
  return (await Promise.all(unmet.map((part) => obstacles(part, row, facts)))).flat();
}

/** The requirements that a false condition misses. Null if telling them apart would say something of a hidden row. */
export async function shortfalls(
  condition: Condition,
  row: AnyRow,
  facts: Facts,
  sees: (table: TableName, row: AnyRow) => Promise<boolean>,
): Promise<Reason[] | null> {
  if (condition.kind === 'because') return [condition.reason];
  if (condition.kind === 'relation' && !condition.relation.many) {
    const [parent] = await facts.relatedRows(condition.relation, row, condition.condition);
    const shown = parent !== undefined && (await sees(condition.relation.to, parent));
    return shown ? shortfalls(condition.condition, parent, facts, sees) : null;
  }
  if (condition.kind !== 'all') return null;
  // Parts that are met count too: leaving one out would say that it is met.
  const described = await Promise.all(condition.conditions.map((part) => shortfalls(part, row, facts, sees)));
  if (described.includes(null)) return null;
  const unmet = await partsThatAre(false, condition.conditions, row, facts);
  return unmet.flatMap((part) => described[condition.conditions.indexOf(part)] ?? []);
}
