import type { Relation } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { union } from '../../support/sets.ts';
import {
  ALWAYS,
  type Condition,
  type Cycle,
  columnIn,
  columnIs,
  constant,
  NEVER,
  negate,
  related,
  type Scalar,
} from './condition.ts';

/** The same condition without its reasons, and with no constant left inside it. */
export function simplify(condition: Condition): Condition {
  switch (condition.kind) {
    case 'always':
    case 'never':
    case 'compare':
      return condition;
    case 'because':
      return simplify(condition.condition);
    case 'column': {
      const { test } = condition;
      const empty = (test.op === 'in' && test.values.size === 0) || (test.op === 'overlaps' && !test.values.length);
      return empty ? NEVER : condition;
    }
    case 'not':
      return opposite(simplify(condition.condition));
    case 'on': {
      const inner = simplify(condition.condition);
      return inner.kind === 'always' || inner.kind === 'never' ? inner : { ...condition, condition: inner };
    }
    case 'relation':
      return follow(condition.relation, simplify(condition.condition));
    case 'chain': {
      const cycle = simplified(condition.cycle);
      if (cycle.ends.every(({ kind }) => kind === 'never')) return NEVER;
      return cycle.ends[condition.stage]?.kind === 'always' && condition.column === 'id'
        ? ALWAYS
        : { ...condition, cycle };
    }
    default:
      condition.simplified ??= join(condition.kind, condition.conditions, simplify);
      return condition.simplified;
  }
}

export function simplified(cycle: Cycle): Cycle {
  if (cycle.simplified === true) return cycle;
  const { route, ends, guards } = cycle;
  cycle.simplified ??= { route, ends: ends.map(simplify), guards: guards.map(simplify), simplified: true };
  return cycle.simplified;
}

function opposite(condition: Condition): Condition {
  if (condition.kind === 'always') return NEVER;
  if (condition.kind === 'never') return ALWAYS;
  return condition.kind === 'not' ? condition.condition : negate(condition);
}

function join(
  kind: 'all' | 'any',
  conditions: readonly Condition[],
  prepare?: (condition: Condition) => Condition,
): Condition {
  const neutral = constant(kind === 'all');
  const decisive = constant(kind === 'any');
  // Most joins come to one part or none, and need no list.
  let first: Condition | undefined;
  let several: Condition[] | undefined;
  for (const condition of conditions) {
    const part = prepare ? prepare(condition) : condition;
    if (part.kind === decisive.kind) return decisive;
    if (part.kind === neutral.kind) continue;
    if (first === undefined) first = part;
    else if (several === undefined) several = [first, part];
    else several.push(part);
  }
  if (several === undefined) return first ?? neutral;

  const flat: Condition[] = [];
  for (const part of several) {
    if (part.kind === kind) for (const inner of part.conditions) flat.push(inner);
    else flat.push(part);
  }
  const parts = kind === 'any' ? mergeLists(flat) : flat;
  if (parts.length === 1) return parts[0] as Condition;
  // Tests on the row come first, so that the predicate loads a fact only when they leave the answer open.
  // Either way the list is a copy with no room to spare, since it may be remembered.
  if (parts.every(isLocal)) return { kind, conditions: parts.slice() };
  return { kind, conditions: parts.filter(isLocal).concat(parts.filter((part) => !isLocal(part))) };
}

/** Merges the lists of values for each column, so that many grants become one test. */
function mergeLists(parts: readonly Condition[]): Condition[] {
  const lists = new Map<string, ReadonlySet<Scalar>[]>();
  const others: Condition[] = [];
  for (const part of parts) {
    if (part.kind === 'column' && part.test.op === 'in') cached(lists, part.column, () => []).push(part.test.values);
    else others.push(part);
  }
  return [...[...lists].map(([column, sets]) => columnIn(column, union(sets))), ...others];
}

function isLocal(condition: Condition): boolean {
  if ('conditions' in condition) return condition.conditions.every(isLocal);
  if (condition.kind === 'relation' || condition.kind === 'chain' || condition.kind === 'compare') return false;
  return !('condition' in condition) || isLocal(condition.condition);
}

function follow(relation: Relation, condition: Condition): Condition {
  if (condition.kind === 'never') return NEVER;
  if (relation.many) return related(relation, condition);
  const lifted = lift(relation, condition);
  return relation.nullable ? join('all', [negate(columnIs(relation.key, null)), lifted]) : lifted;
}

/** What a condition asks of a parent's `id` or `organizationId` is on the child too, and needs no join. */
function lift(relation: Relation, condition: Condition): Condition {
  const whole = onChild(relation, condition);
  if (whole) return whole;
  if (!('conditions' in condition)) return related(relation, condition);

  const near: Condition[] = [];
  const far: Condition[] = [];
  for (const part of condition.conditions) {
    const moved = onChild(relation, part);
    if (moved) near.push(moved);
    else far.push(part);
  }
  const rest = join(condition.kind, far);
  return join(condition.kind, [...near, far.length === 1 ? lift(relation, rest) : related(relation, rest)]);
}

function onChild(relation: Relation, condition: Condition): Condition | undefined {
  switch (condition.kind) {
    case 'always':
      return condition;
    case 'column':
    case 'chain':
      if (condition.column === 'id') return { ...condition, column: relation.key };
      return condition.column === 'organizationId' && relation.sameOrganization ? condition : undefined;
    case 'not': {
      const moved = onChild(relation, condition.condition);
      return moved && negate(moved);
    }
    case 'all':
    case 'any': {
      const conditions = condition.conditions.map((part) => onChild(relation, part));
      return conditions.every((part) => part !== undefined) ? { kind: condition.kind, conditions } : undefined;
    }
    default:
      return undefined;
  }
}
