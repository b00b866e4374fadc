import type { Condition, Cycle } from '../../access/conditions/condition.ts';
import { type ChainNode, type Predicate, toPredicate } from '../../access/conditions/predicate.ts';
import { simplified } from '../../access/conditions/simplify.ts';
import { holdingFrom, reachedFrom } from '../../access/decisions/chain-loader.ts';
import type { Narration } from '../../access/rules/rule-set.ts';
import { paced } from '../../store/budget.ts';
import type { Expression } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import type { Stage, Stages, Step } from '../lower/stages.ts';
import type { Clause, Evaluation } from './evaluation.ts';
import type { TypedRow, VisibleFacts } from './visible-facts.ts';

/** `field` of `near` leads to `far`. */
export interface Hop {
  readonly near: TypedRow;
  readonly field: string;
  readonly far: TypedRow;
}

export interface VisibleChain {
  readonly end: TypedRow;
  /** What is true at the end; or else the permission that is held there by a role or the like. */
  readonly said: readonly Clause[];
  readonly held?: string | undefined;
  /** From the end back to the row in question. */
  readonly hops: readonly Hop[];
  /** What had to be true of that row for the chain to count. */
  readonly guards: readonly Clause[];
}

interface ChainSearch {
  readonly conditions: Conditions;
  readonly narration: Narration;
  readonly visible: VisibleFacts;
  evaluate(expression: Expression, at: TypedRow): Promise<Evaluation>;
}

interface Arrival {
  readonly from: ChainNode;
  readonly step: Step;
  readonly guard: Evaluation;
}

const MOST_ENDS_TRIED = 10;
/** The approximate memory that explaining one node takes. */
const BYTES_OF_A_NODE = 5000;

/** The shortest chain that bears out a recursive call and of which the reader may see every row and field. */
export async function findChain(
  search: ChainSearch,
  definition: Definition,
  at: TypedRow,
): Promise<VisibleChain | undefined> {
  const { conditions, narration, visible } = search;
  const { facts, context } = narration;
  const plan = conditions.stagesOf(definition) as Stages;
  const cycle = simplified(conditions.cycleOf(context, plan));
  const start = await facts.nodeAt(cycle.route, plan.calls.get(definition.key) as number, at.row);
  if (!start || !(await visible.sees(at))) return undefined;
  return paced(facts.budget, {
    kind: plan,
    bytes: () => reachedFrom([start]).length * BYTES_OF_A_NODE,
    async run() {
      const holding = await holdingFrom(cycle, [start], facts);
      if (!holding.has(start)) return undefined;
      const release = facts.budget?.hold(holding.size * BYTES_OF_A_NODE);
      return shortestVisible(search, plan, cycle, start, holding).finally(release);
    },
  });
}

async function shortestVisible(
  { narration: { facts }, visible, evaluate }: ChainSearch,
  plan: Stages,
  cycle: Cycle,
  start: ChainNode,
  holding: ReadonlySet<ChainNode>,
): Promise<VisibleChain | undefined> {
  const stageOf = ({ stage }: ChainNode): Stage => plan.stages[stage] as Stage;
  const typed = (node: ChainNode): TypedRow => ({ type: stageOf(node).type, row: node.row });
  const [ends, guards] = [cycle.ends, cycle.guards].map((all: readonly Condition[]) => all.map(toPredicate)) as [
    Predicate[],
    Predicate[],
  ];

  // Every step is looked at together, so that the statements do not grow with the chain.
  const openSteps = async (from: ChainNode): Promise<(readonly [ChainNode, Arrival])[]> => {
    const onwards = from.next.filter(({ node }) => holding.has(node));
    const open = await Promise.all(
      onwards.map(async ({ link, node }) => {
        const step = plan.steps[link] as Step;
        const [guard, ...passes] = await Promise.all([
          evaluate(step.guard, typed(from)),
          guards[link]?.(from.row, facts),
          visible.sees(typed(node)),
          step.field === undefined || visible.reads(typed(from), step.field),
        ]);
        return guard.known && passes.every(Boolean) ? [[node, { from, step, guard }] as const] : [];
      }),
    );
    return open.flat();
  };
  const looked = await Promise.all(
    [...holding].map(
      async (node) => [node, await Promise.all([openSteps(node), ends[node.stage]?.(node.row, facts)])] as const,
    ),
  );
  const known = new Map(looked);

  const arrivals = new Map<ChainNode, Arrival | undefined>([[start, undefined]]);
  for (const [node] of arrivals) {
    for (const [next, arrival] of known.get(node)?.[0] ?? []) if (!arrivals.has(next)) arrivals.set(next, arrival);
  }

  for (const node of [...arrivals.keys()].filter((one) => known.get(one)?.[1]).slice(0, MOST_ENDS_TRIED)) {
    const { decides: held, end } = stageOf(node);
    const ending = held === undefined ? await evaluate(end, typed(node)) : undefined;
    if (ending && !ending.known) continue;
    const hops: Hop[] = [];
    const onTheRow: Clause[] = [];
    for (let far = node, arrival = arrivals.get(far); arrival; far = arrival.from, arrival = arrivals.get(far)) {
      const { from, step, guard } = arrival;
      if (step.field !== undefined) hops.push({ near: typed(from), field: step.field, far: typed(far) });
      if (from.row === start.row) onTheRow.push(...guard.whenTrue);
    }
    return { end: typed(node), said: ending?.whenTrue ?? [], held, hops, guards: onTheRow };
  }
  return undefined;
}
