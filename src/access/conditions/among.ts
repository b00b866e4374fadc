import type { AnyRow, Relation } from '../../store/rows.ts';
import { ALWAYS, all, any, type Condition, columnIn, negate, partsOf, type Scalar } from './condition.ts';
import { simplify } from './simplify.ts';

/** Maps a column to the only values that it can have in the rows in question. */
export type KnownKeys = ReadonlyMap<string, readonly Scalar[]>;

/** What the children of these rows have in common with them. */
export function keysOfChildren({ key, sameOrganization, through }: Relation, parents: readonly AnyRow[]): KnownKeys {
  const known = new Map(through ? [] : [[key, parents.map((parent) => parent.id)]]);
  const organizations = sameOrganization ? parents.map((parent) => parent.organizationId) : [null];
  return organizations.every((one) => typeof one === 'string') ? known.set('organizationId', organizations) : known;
}

/**
 * A simplified condition that picks the same among the rows in question. Left in, a test that all of them pass looks
 * selective to PostgreSQL, which then sorts a whole list to find its first page.
 */
export function among(condition: Condition, known: KnownKeys): Condition {
  return simplify(settle(condition, known));
}

function settle(condition: Condition, known: KnownKeys): Condition {
  switch (condition.kind) {
    case 'all':
    case 'any':
      return { kind: condition.kind, conditions: condition.conditions.map((part) => settle(part, known)) };
    case 'not':
      return negate(settle(condition.condition, known));
    case 'column': {
      const { column, test } = condition;
      const keys = known.get(column);
      if (!keys || test.op !== 'in') return condition;
      const passing = keys.filter((key) => test.values.has(key));
      return passing.length === keys.length ? ALWAYS : columnIn(column, new Set(passing));
    }
    case 'chain': {
      const organizations = known.get('organizationId');
      if (!organizations) return condition;
      const shared = new Map([['organizationId', organizations]]);
      return confined(
        condition,
        (column) => columnIn(column, new Set(organizations)),
        (part) => settle(part, shared),
      );
    }
    default:
      return condition;
  }
}

/** A chain stays in its organization, so it need only start in those that matter. `test` picks them by a column. */
function confined(
  condition: Extract<Condition, { kind: 'chain' }>,
  test: (column: string) => Condition,
  rewrite: (part: Condition) => Condition,
): Condition {
  const { route, ends, guards } = condition.cycle;
  const confine = (end: Condition, stage: number): Condition => {
    if (end.kind === 'any') return any(end.conditions.map((part) => confine(part, stage)));
    if (end.kind === 'chain') return rewrite(end);
    return all([test(route.stages[stage] === 'Organization' ? 'id' : 'organizationId'), rewrite(end)]);
  };
  return { ...condition, cycle: { route, guards, ends: ends.map(confine) } };
}

export function hasChain(condition: Condition): boolean {
  return condition.kind === 'chain' || partsOf(condition).some(hasChain);
}

/** A condition that picks the same outside these organizations. Their owner's chains would otherwise start at every row. */
export function outside(condition: Condition, organizations: ReadonlySet<Scalar>): Condition {
  const rewrite = (part: Condition): Condition => outside(part, organizations);
  switch (condition.kind) {
    case 'all':
    case 'any':
      return { kind: condition.kind, conditions: condition.conditions.map(rewrite) };
    case 'not':
      return negate(rewrite(condition.condition));
    case 'relation':
      return condition.relation.sameOrganization
        ? { ...condition, condition: rewrite(condition.condition) }
        : condition;
    case 'column': {
      const { column, test } = condition;
      if (column !== 'organizationId' || test.op !== 'in') return condition;
      return columnIn(column, new Set([...test.values].filter((key) => !organizations.has(key))));
    }
    case 'chain':
      return confined(condition, (column) => negate(columnIn(column, organizations)), rewrite);
    default:
      return condition;
  }
}
