import { STRANGER } from '../callers/caller.ts';
import { STEP } from '../decisions/decision.ts';
import type { Candidates } from './candidates.ts';
import { SIZE, type SuggestedChange } from './changes.ts';
import type { Candidate, Simulation, Simulator } from './simulator.ts';

const MOST_REMEDIES = 3;

function sizeOf({ changes }: Simulation): number {
  return changes.reduce((sum, { size }) => sum + size, 0);
}

/** Simulates the changes that other changes may depend on: joining the organization, and opening the target. */
async function groundwork(simulator: Simulator, candidates: Candidates, from: Simulation): Promise<Simulation[]> {
  const [membership, { opening }] = await Promise.all([candidates.membership(), candidates.ofTarget()]);
  const useful = opening.filter((candidate) => !from.changes.includes(candidate));
  const singles = await Promise.all([...membership, ...useful].map((one) => simulator.after(from, one)));
  const opened = singles.slice(membership.length).filter(({ verdict }) => !verdict.allowed);
  const [joining] = singles[0]?.verdict.allowed ? [] : membership;
  const pairs = joining ? await Promise.all(opened.map((simulation) => simulator.after(simulation, joining))) : [];
  return [...singles, ...pairs];
}

/** Tries each kind of source, with as few preparatory changes as it needs. */
async function bySources(simulator: Simulator, candidates: Candidates, from: Simulation): Promise<Simulation[]> {
  const [sources, prepared] = await Promise.all([
    candidates.sources(from.situation.record),
    groundwork(simulator, candidates, from),
  ]);
  const starts = [from, ...prepared.filter(({ verdict }) => !verdict.allowed)];
  const found = await Promise.all(
    sources.map(async (alternatives) => {
      for (const start of alternatives.length > 0 ? starts : []) {
        const simulation = await simulator.allowing(start, alternatives);
        if (simulation) return [simulation];
      }
      return [];
    }),
  );
  const all = [...prepared.filter(({ verdict }) => verdict.allowed), ...found.flat()];
  return all.length > 0 ? all : [(await simulator.allowing(from, [candidates.directPermission()])) ?? []].flat();
}

/**
 * The changes that would allow a denied permission, the smallest first. It gets past each step that denies with the
 * least change that does, and then tries the sources. `waiting` words the change that only time or an edit can bring.
 */
export async function findRemedies(
  simulator: Simulator,
  candidates: Candidates,
  waiting: string,
): Promise<SuggestedChange[][]> {
  /** A condition that only this caller misses, such as "not one's own race", is no state that could be changed. */
  const pastCondition = async (): Promise<Candidate[]> => {
    const { verdict } = await simulator.decide({ record: STRANGER.record, signedIn: true });
    if (verdict.deciding.number !== STEP.condition) return [];
    const wait = { kind: 'MEET_CONDITION', text: waiting, size: SIZE.small } as const;
    return [...(await candidates.ofTarget()).opening, { ...wait, apply: () => ({ meetsCondition: true }) }];
  };

  const search = async (from: Simulation): Promise<Simulation[]> => {
    const { allowed, deciding } = from.verdict;
    if (allowed) return [from];
    if (!from.situation.signedIn && deciding.number !== STEP.condition) {
      // What is published for everybody needs no signing in.
      const opened = await simulator.allowing(from, (await candidates.ofTarget()).opening);
      return opened ? [opened] : search(await simulator.after(from, candidates.signIn()));
    }
    if (deciding.number === STEP.nothing) return bySources(simulator, candidates, from);
    const alternatives = await (deciding.number === STEP.condition
      ? pastCondition()
      : candidates.pastStep(deciding.number));
    const further = await simulator.firstThat((verdict) => verdict.deciding.text !== deciding.text, from, alternatives);
    return further ? search(further) : [];
  };

  const found = await search(await simulator.first());
  return found
    .sort((one, other) => sizeOf(one) - sizeOf(other))
    .slice(0, MOST_REMEDIES)
    .map(({ changes }) => changes.map(({ apply, size, ...change }) => change));
}
