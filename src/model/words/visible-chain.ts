import type { Condition, Cycle } from '../../access/conditions/condition.ts';
import { holdingFrom, reachedFrom } from '../../access/conditions/holding.ts';
import { type Predicate, type Stop, toPredicate } from '../../access/conditions/predicate.ts';
import { simplified } from '../../access/conditions/simplify.ts';
import type { Narration } from '../../access/rules/narrator.ts';
import { paced } from '../../store/budget.ts';
import type { Expression } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import type { Stage, Stages, Step } from '../lower/stages.ts';
import type { Sight, Typed } from './sight.ts';
import type { Told, View } from './view.ts';

/** `field` of `near` leads to `far`. */
export interface Hop {
  readonly near: Typed;
  readonly field: string;
  readonly far: Typed;
}

export interface VisibleChain {
  readonly end: Typed;
  /** What is true at the end; or else the permission that is held there by a role or the like. */
  readonly told: readonly Told[];
  readonly held?: string | undefined;
  /** From the end back to the row in question. */
  readonly hops: readonly Hop[];
  /** What had to be true of that row for the chain to count. */
  readonly guards: readonly Told[];
}

interface Means {
  readonly conditions: Conditions;
  readonly narration: Narration;
  readonly sight: Sight;
  view(expression: Expression, at: Typed): Promise<View>;
}

interface Arrival {
  readonly from: Stop;
  readonly step: Step;
  readonly guard: View;
}

const MOST_ENDS_TRIED = 10;
/** About what putting one stop into words takes. */
const BYTES_OF_A_STOP = 5000;

/** The shortest chain that bears out a recursive call and of which the reader may see every row and field. */
export async function findChain(means: Means, definition: Definition, at: Typed): Promise<VisibleChain | undefined> {
  const { conditions, narration, sight } = means;
  const { facts, asker } = narration;
  const plan = conditions.stagesOf(definition) as Stages;
  const cycle = simplified(conditions.cycleOf(asker, plan));
  const start = await facts.stopAt(cycle.route, plan.calls.get(definition.key) as number, at.row);
  if (!start || !(await sight.sees(at))) return undefined;
  return paced(facts.budget, {
    kind: plan,
    bytes: () => reachedFrom([start]).length * BYTES_OF_A_STOP,
    async run() {
      const holding = await holdingFrom(cycle, [start], facts);
      if (!holding.has(start)) return undefined;
      const release = facts.budget?.hold(holding.size * BYTES_OF_A_STOP);
      return shortestVisible(means, plan, cycle, start, holding).finally(release);
    },
  });
}

async function shortestVisible(
  { narration: { facts }, sight, view }: Means,
  plan: Stages,
  cycle: Cycle,
  start: Stop,
  holding: ReadonlySet<Stop>,
): Promise<VisibleChain | undefined> {
  const stageOf = ({ stage }: Stop): Stage => plan.stages[stage] as Stage;
  const typed = (stop: Stop): Typed => ({ type: stageOf(stop).type, row: stop.row });
  const [ends, guards] = [cycle.ends, cycle.guards].map((all: readonly Condition[]) => all.map(toPredicate)) as [
    Predicate[],
    Predicate[],
  ];

  // Every step is looked at together, so that the statements do not grow with the chain.
  const openSteps = async (from: Stop): Promise<(readonly [Stop, Arrival])[]> => {
    const onwards = from.next.filter(({ stop }) => holding.has(stop));
    const open = await Promise.all(
      onwards.map(async ({ link, stop }) => {
        const step = plan.steps[link] as Step;
        const [guard, ...passes] = await Promise.all([
          view(step.guard, typed(from)),
          guards[link]?.(from.row, facts),
          sight.sees(typed(stop)),
          step.field === undefined || sight.reads(typed(from), step.field),
        ]);
        return guard.known && passes.every(Boolean) ? [[stop, { from, step, guard }] as const] : [];
      }),
    );
    return open.flat();
  };
  const looked = await Promise.all(
    [...holding].map(
      async (stop) => [stop, await Promise.all([openSteps(stop), ends[stop.stage]?.(stop.row, facts)])] as const,
    ),
  );
  const known = new Map(looked);

  const arrivals = new Map<Stop, Arrival | undefined>([[start, undefined]]);
  for (const [stop] of arrivals) {
    for (const [next, arrival] of known.get(stop)?.[0] ?? []) if (!arrivals.has(next)) arrivals.set(next, arrival);
  }

  for (const stop of [...arrivals.keys()].filter((one) => known.get(one)?.[1]).slice(0, MOST_ENDS_TRIED)) {
    const { decides: held, end } = stageOf(stop);
    const ending = held === undefined ? await view(end, typed(stop)) : undefined;
    if (ending && !ending.known) continue;
    const hops: Hop[] = [];
    const onTheRow: Told[] = [];
    for (let far = stop, arrival = arrivals.get(far); arrival; far = arrival.from, arrival = arrivals.get(far)) {
      const { from, step, guard } = arrival;
      if (step.field !== undefined) hops.push({ near: typed(from), field: step.field, far: typed(far) });
      if (from.row === start.row) onTheRow.push(...guard.whenTrue);
    }
    return { end: typed(stop), told: ending?.whenTrue ?? [], held, hops, guards: onTheRow };
  }
  return undefined;
}
