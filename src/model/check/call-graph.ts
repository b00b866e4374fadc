import { calleeOf, type Expression, within } from '../expression.ts';
import { callables, type Draft, type DraftCallable } from './draft.ts';

/** The tie, own permission or computed field that this part of an expression calls. */
export function calledBy(draft: Draft, expression: Expression): DraftCallable | undefined {
  const key = calleeOf(expression);
  return key === undefined ? undefined : (draft.ties.get(key) ?? draft.permissions.get(key) ?? draft.computed.get(key));
}

interface Visit {
  readonly callable: DraftCallable;
  readonly callees: DraftCallable[];
  readonly index: number;
  readonly callsItself: boolean;
  lowest: number;
  placed: boolean;
}

/**
 * Groups the ties and permissions that lead back to each other, each group after those that it calls, and numbers the
 * cycles. This is Tarjan's algorithm with a stack of its own, as a chain of calls can be longer than JavaScript's.
 */
export function groupCalls(draft: Draft): DraftCallable[][] {
  const groups: DraftCallable[][] = [];
  const visits = new Map<DraftCallable, Visit>();
  const path: Visit[] = [];
  const waiting: Visit[] = [];
  const enter = (callable: DraftCallable): void => {
    const parts = callable.clauses.flatMap(({ expression }) => [...within(expression)]);
    const callees = parts.flatMap((part) => calledBy(draft, part) ?? []);
    const index = visits.size;
    const visit = { callable, callees, index, callsItself: callees.includes(callable), lowest: index, placed: false };
    visits.set(callable, visit);
    path.push(visit);
    waiting.push(visit);
  };
  const leave = (visit: Visit): void => {
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest < visit.index) return;
    const group = waiting.splice(waiting.lastIndexOf(visit));
    for (const member of group) {
      member.placed = true;
      if (group.length > 1 || visit.callsItself) member.callable.cycle = groups.length;
    }
    groups.push(group.map(({ callable }) => callable));
  };

  for (const start of callables(draft)) {
    if (!visits.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const callee = visit.callees.pop();
      const seen = callee && visits.get(callee);
      if (!callee) leave(path.pop() as Visit);
      else if (!seen) enter(callee);
      else if (!seen.placed) visit.lowest = Math.min(visit.lowest, seen.index);
    }
  }
  return groups;
}
