import { type Expression, partsOf, within } from '../expression.ts';
import { MODEL_LIMITS } from '../limits.ts';
import { shown } from '../problems.ts';
import { calledBy } from './call-graph.ts';
import { callables, type Draft, type DraftCallable } from './draft.ts';

const FORBIDDEN = {
  not: 'may not stand under !, or it could hold only where it does not. Negate the whole from outside its cycle.',
  all: 'may not stand inside all. Use exists, or make a tie for the opposite with exists and negate that from outside.',
  only: 'may not stand in only. Move it to allow, or call a tie that does not lead back here.',
  and: 'may not stand on both sides of one &&. Keep one side, or make two ties that each lead back only to themselves.',
};

/** A call that can lead back to where it stands is one link of a chain of rows, which is what SQL can follow. */
export function checkRecursion(draft: Draft): void {
  for (const callable of callables(draft)) {
    if (callable.cycle === undefined) continue;
    for (const { role, expression } of callable.clauses) {
      const calls = callsBack(draft, callable, expression);
      if (role === 'only') refuse(draft, callable, calls, 'only');
    }
  }
}

/** Those in the expression that have not been refused. */
function callsBack(draft: Draft, callable: DraftCallable, expression: Expression): Expression[] {
  if (calledBy(draft, expression)?.cycle === callable.cycle) return [expression];
  const sides = partsOf(expression)
    .map((part) => callsBack(draft, callable, part))
    .filter((calls) => calls.length > 0);
  const { kind } = expression;
  if (kind !== 'not' && kind !== 'all' && kind !== 'and') return sides.flat();
  const kept = kind === 'and' ? (sides.shift() ?? []) : [];
  refuse(draft, callable, sides.flat(), kind);
  return kept;
}

function refuse(draft: Draft, callable: DraftCallable, calls: Expression[], place: keyof typeof FORBIDDEN): void {
  for (const call of calls) {
    const cause = `This call of ${shown(calledBy(draft, call)?.name ?? '')} leads back to ${shown(callable.name)}`;
    draft.problems.add(
      draft.offsets.get(call) ?? callable.node,
      `${cause}, and such a recursive call ${FORBIDDEN[place]}`,
    );
  }
}

/** For each tie, something in it that a grant can make true. */
type Granted = Map<DraftCallable, string>;

/** A grant never takes anything away, so nothing that a grant makes true stands under `!`, not even through a tie. */
export function checkNegatedGrants(draft: Draft, groups: readonly (readonly DraftCallable[])[]): void {
  const granted: Granted = new Map();
  for (const group of groups) {
    const expressions = group.flatMap(({ clauses }) => clauses.map(({ expression }) => expression));
    const parts = expressions.flatMap((expression) => [...within(expression)]);
    // Each member of a cycle reaches all that the others ask.
    const word = parts.map((part) => grantedIn(draft, granted, part)).find((found) => found !== undefined);
    if (word !== undefined) for (const member of group) granted.set(member, word);
    // An `@onWrite` takes away where it is true, so `checkWhatIsRead` asks the opposite of it.
    for (const { role, expression } of group.flatMap(({ clauses }) => clauses))
      if (role !== 'onWrite') refuseNegated(draft, granted, expression, false);
  }
}

/** The word for this part, if a grant can make it true. */
export function grantedWord(part: Expression): string | undefined {
  if (part.kind === 'holds') return 'holds';
  if (part.kind === 'trait') return 'caller.hasTrait';
  const isGranted = part.kind === 'standing' && ['officer', 'insider'].includes(part.standing);
  return isGranted ? `caller.${part.standing}` : undefined;
}

function grantedIn(draft: Draft, granted: Granted, part: Expression): string | undefined {
  const tie = calledBy(draft, part);
  return grantedWord(part) ?? (tie && granted.get(tie));
}

function refuseNegated(draft: Draft, granted: Granted, expression: Expression, negated: boolean): void {
  const word = negated ? grantedIn(draft, granted, expression) : undefined;
  if (word !== undefined) {
    const what = expression.kind === 'tie' ? `The tie ${shown(expression.name)} uses ${word}, so it` : word;
    const fix = 'Say who is allowed instead, or negate a field, such as a list of blocked people.';
    const cause = `${what} may not stand under !: a grant would then take something away.`;
    draft.problems.add(draft.offsets.get(expression) ?? 0, `${cause} ${fix}`);
  }
  for (const part of partsOf(expression)) refuseNegated(draft, granted, part, negated || expression.kind === 'not');
}

interface Extent {
  readonly size: number;
  readonly depth: number;
}

const NOTHING: Extent = { size: 0, depth: 0 };
/** Beside its rules, a permission asks about owners, bans and roles. */
const SIZE_OF_A_DECISION = 5;
const VALUES_TO_A_TEST = 20;

/** What becomes a subquery counts for as many levels as it takes of a database's stack. */
const LEVELS: Partial<Record<Expression['kind'], number>> = {
  through: 3,
  holds: 4,
  exists: 9,
  all: 10,
  total: 10,
  tier: 15,
  attends: 9,
};
const LEVELS_OF_A_CYCLE = 9;

function ownSize(expression: Expression): number {
  if (expression.kind === 'and' || expression.kind === 'or' || expression.kind === 'not') return 0;
  if (expression.kind === 'oneOf') return 1 + Math.floor(expression.values.length / VALUES_TO_A_TEST);
  return ['holds', 'tier', 'attends'].includes(expression.kind) ? SIZE_OF_A_DECISION : 1;
}

function together(extents: readonly Extent[]): Extent {
  return extents.reduce((a, b) => ({ size: a.size + b.size, depth: Math.max(a.depth, b.depth) }), NOTHING);
}

/** Ten short ties that each call the next twice are a thousand tests in SQL. A cycle is written out once, whole. */
export function checkRuleSize(draft: Draft, groups: readonly (readonly DraftCallable[])[]): void {
  const extents = new Map<DraftCallable, Extent>();
  const extentOf = (expression: Expression): Extent => {
    const inner = together(partsOf(expression).map(extentOf));
    const callee = calledBy(draft, expression);
    const { size, depth } = (callee && extents.get(callee)) ?? inner;
    return { size: size + ownSize(expression), depth: depth + (LEVELS[expression.kind] ?? 1) };
  };

  for (const group of groups) {
    const { size, depth } = together(
      group.flatMap(({ clauses }) => clauses.map(({ expression }) => extentOf(expression))),
    );
    const { name, node, clauses, cycle } = group[0] as DraftCallable;
    const extent = { size, depth: cycle === undefined ? depth : depth + LEVELS_OF_A_CYCLE };
    const excess = excessOf(extent);
    if (excess) {
      const cause = `With the ties and permissions that it calls written out, ${shown(name)} ${excess}`;
      draft.problems.add(clauses[0]?.source ?? node, cause);
    }
    // What calls it is not reported for the same excess.
    for (const member of group) extents.set(member, excess ? NOTHING : extent);
  }
}

function excessOf({ size, depth }: Extent): string | undefined {
  const { writtenOutSize, writtenOutDepth } = MODEL_LIMITS;
  if (size > writtenOutSize) {
    return `has ${size} tests, and the limit is ${writtenOutSize}. Call each large tie once, or use fewer.`;
  }
  if (depth <= writtenOutDepth) return undefined;
  return `is ${depth} levels deep, and the limit is ${writtenOutDepth}. Let one tie call itself instead.`;
}
