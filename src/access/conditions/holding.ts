import { paced } from '../../store/budget.ts';
import { cached, once } from '../../support/cached.ts';
import { allOf } from '../../support/maybe-promise.ts';
import type { Cycle } from './condition.ts';
import { type Predicate, type RelatedRows, type Stop, toPredicate } from './predicate.ts';

/** These stops, and all that they lead to. */
export function reachedFrom(starts: readonly Stop[]): Stop[] {
  const reached = new Set(starts);
  for (const { next } of reached) for (const { stop } of next) reached.add(stop);
  return [...reached];
}

/** About what testing one stop takes while it waits for a fact. */
const BYTES_OF_A_STOP = 200;

/** Of the stops that `starts` lead to, those from which a chain leads to an end. */
export function holdingFrom(cycle: Cycle, starts: readonly Stop[], facts: RelatedRows): Promise<Set<Stop>> {
  const stops = once(() => reachedFrom(starts));
  return paced(facts.budget, {
    kind: cycle.route,
    bytes: () => stops().length * BYTES_OF_A_STOP,
    run: () => holdingAmong(cycle, stops(), facts),
  });
}

/** All are tested at once, so that their facts batch. */
async function holdingAmong(cycle: Cycle, stops: readonly Stop[], facts: RelatedRows): Promise<Set<Stop>> {
  const [ends, guards] = [cycle.ends.map(toPredicate), cycle.guards.map(toPredicate)];
  const steps = stops.flatMap((from) => from.next.map(({ link, stop }) => ({ from, link, to: stop })));
  const [ending, passing] = await Promise.all([
    allOf(stops.map(({ stage, row }) => (ends[stage] as Predicate)(row, facts))),
    allOf(steps.map(({ from, link }) => (guards[link] as Predicate)(from.row, facts))),
  ]);

  const leadingTo = new Map<Stop, Stop[]>();
  steps.forEach(({ from, to }, index) => {
    if (passing[index]) cached(leadingTo, to, () => []).push(from);
  });
  const holding = new Set(stops.filter((_, index) => ending[index]));
  for (const stop of holding) for (const from of leadingTo.get(stop) ?? []) holding.add(from);
  return holding;
}
