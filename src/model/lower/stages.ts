import { type Expression, within } from '../expression.ts';
import type { Definition, Definitions } from './definitions.ts';

/** What can be true of a row of one type: by `end` alone, or by a step to another stage. */
export interface Stage {
  readonly type: string;
  end: Expression;
  /** The stage is this permission's whole decision, and its one step leads to the permission's `allow`. */
  readonly decides?: string;
}

export interface Step {
  readonly from: number;
  readonly to: number;
  /** True of the row that the step leaves. */
  readonly guard: Expression;
  /** Without one, it stays on the row. */
  readonly field?: string;
}

/** Ties and permissions that lead back to each other, as chains of steps. `check` has made sure that they are. */
export interface Stages {
  readonly stages: readonly Stage[];
  readonly steps: readonly Step[];
  /** The stage of each definition's expression, by its key. */
  readonly entries: ReadonlyMap<string, number>;
  /** The stage that a call of each stands for. For a permission that is its whole decision. */
  readonly calls: ReadonlyMap<string, number>;
}

interface Branch {
  readonly to: number;
  readonly guards: readonly Expression[];
  readonly field?: string;
}

interface Split {
  readonly ends: readonly Expression[];
  readonly branches: readonly Branch[];
}

/** More ways than this that share a guard get a stage of their own, so that the guard is written once. */
const MOST_SHARING = 3;

export function stagesOf(definitions: Definitions, members: readonly Definition[]): Stages {
  const stages: Stage[] = [];
  const steps: Step[] = [];
  const add = (type: string, decides?: string): number =>
    stages.push({ type, decides, end: { kind: 'constant', value: false } }) - 1;
  const entries = new Map(members.map(({ key, type }) => [key, add(type)]));
  const calls = new Map(entries);
  for (const { key, type } of members.filter(({ only }) => only !== undefined)) {
    calls.set(key, add(type, key));
    steps.push({ from: stages.length - 1, to: entries.get(key) as number, guard: { kind: 'and', parts: [] } });
  }

  const stageCalled = (expression: Expression): number | undefined =>
    calls.get(definitions.calledBy(expression)?.key ?? '');
  const leadsBack = (expression: Expression): boolean =>
    [...within(expression)].some((part) => stageCalled(part) !== undefined);

  const fill = (from: number, { ends, branches }: Split): number => {
    (stages[from] as Stage).end = { kind: 'or', parts: ends };
    for (const { guards, ...branch } of branches)
      steps.push({ ...branch, from, guard: { kind: 'and', parts: guards } });
    return from;
  };
  const guarded = (guards: readonly Expression[], inner: Split, type: string): Split => {
    if (inner.branches.length > MOST_SHARING) return { ends: [], branches: [{ to: fill(add(type), inner), guards }] };
    return {
      ends: inner.ends.length ? [{ kind: 'and', parts: [...guards, { kind: 'or', parts: inner.ends }] }] : [],
      branches: inner.branches.map((branch) => ({ ...branch, guards: [...guards, ...branch.guards] })),
    };
  };

  const split = (expression: Expression, type: string): Split => {
    if (!leadsBack(expression)) return { ends: [expression], branches: [] };
    switch (expression.kind) {
      case 'or': {
        const parts = expression.parts.map((part) => split(part, type));
        return { ends: parts.flatMap(({ ends }) => ends), branches: parts.flatMap(({ branches }) => branches) };
      }
      case 'and': {
        const recursive = expression.parts.find(leadsBack) as Expression;
        return guarded(
          expression.parts.filter((part) => part !== recursive),
          split(recursive, type),
          type,
        );
      }
      case 'signedIn': {
        const { ends, branches } = split(expression.inner, type);
        const guard: Expression = { kind: 'signedIn', inner: { kind: 'and', parts: [] } };
        return {
          ends: ends.map((inner) => ({ kind: 'signedIn', inner })),
          branches: branches.map((branch) => ({ ...branch, guards: [guard, ...branch.guards] })),
        };
      }
      case 'described':
        return split(expression.inner, type);
      case 'through':
      case 'exists': {
        const { field, inner, type: far } = expression;
        return {
          ends: [],
          branches: [{ to: stageCalled(inner) ?? fill(add(far), split(inner, far)), guards: [], field }],
        };
      }
      default: {
        const to = stageCalled(expression);
        if (to === undefined) throw new Error(`A recursive call stands in ${expression.kind}, which check refuses`);
        return { ends: [], branches: [{ to, guards: [] }] };
      }
    }
  };

  for (const { key, type, expression } of members) fill(entries.get(key) as number, split(expression, type));
  return { stages, steps, entries, calls };
}
