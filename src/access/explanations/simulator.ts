import type { AnyRow, TableName } from '../../store/rows.ts';
import { ANONYMOUS, type TokenLimits, toCaller } from '../callers/caller.ts';
import type { CallerRecord } from '../callers/caller-record.ts';
import type { Access } from '../decisions/access.ts';
import { STEP } from '../decisions/decision.ts';
import { SupposedFacts, type Supposition } from '../decisions/facts.ts';
import { Judge } from '../decisions/judge.ts';
import type { Narration } from '../rules/rule-set.ts';
import type { SuggestedChange } from './changes.ts';
import { type Question, takeSteps, type Verdict } from './verdict.ts';

/** Other values for some columns of one row. */
export interface RowEdit {
  readonly table: TableName;
  readonly id: string;
  readonly columns: Readonly<Record<string, unknown>>;
}

/** A caller, and the rows around the target, as they would be. */
export interface Situation extends TokenLimits {
  readonly record: CallerRecord;
  readonly signedIn: boolean;
  readonly meetsCondition?: boolean;
  readonly suppositions?: readonly Supposition[];
  readonly edits?: readonly RowEdit[];
}

/** A change that might turn a denial around. Nothing knows whether it does but the engine, which decides again. */
export interface Candidate extends SuggestedChange {
  /** One of `SIZE`. */
  readonly size: number;
  readonly apply: (situation: Situation) => Partial<Situation>;
}

export function editing(
  change: Omit<Candidate, 'apply'>,
  edit: (record: CallerRecord) => Partial<CallerRecord>,
): Candidate {
  return { ...change, apply: ({ record }) => ({ record: { ...record, ...edit(record) } }) };
}

/** Some changes, and the decision after them. */
export interface Simulation {
  readonly changes: readonly Candidate[];
  readonly situation: Situation;
  readonly verdict: Verdict;
}

function edited(table: TableName | null, row: AnyRow, edits: readonly RowEdit[]): AnyRow {
  const own = edits.filter((edit) => edit.table === table && edit.id === row.id);
  return own.length === 0 ? row : Object.assign({}, row, ...own.map(({ columns }) => columns));
}

/** Decides one question again as if some changes had been made. */
export class Simulator {
  readonly #access: Access;
  readonly #question: Question;
  readonly #narration: Narration;

  constructor(access: Access, question: Question, narration: Narration) {
    this.#narration = narration;
    this.#access = access;
    this.#question = question;
  }

  /** Decides the question with nothing changed. */
  first(): Promise<Simulation> {
    const { record, traits, narrowedTo, id } = this.#access.caller;
    return this.decide({ record, traits, narrowedTo: narrowedTo && [...narrowedTo], signedIn: id !== null });
  }

  async decide(situation: Situation, changes: readonly Candidate[] = []): Promise<Simulation> {
    const { facts, circumstances } = this.#access;
    const { permission, target, row } = this.#question;
    const { record, signedIn, meetsCondition, suppositions = [], edits = [] } = situation;
    const judge = new Judge(facts.catalogue, signedIn ? toCaller(record, situation) : ANONYMOUS, circumstances);
    const edit: Supposition = (rows, { to }) => rows.map((one) => edited(to, one, edits));
    const supposed = [...suppositions, ...(edits.length > 0 ? [edit] : [])].reduce(
      (stored, suppose) => new SupposedFacts(stored, suppose),
      facts,
    );
    const asItWouldBe = edited(target, row, edits);
    // That a change would meet a rule says something of all that the rule reads, so it counts only where that is no secret.
    const narration = { ...this.#narration, context: judge.outsideWorlds, facts: supposed };
    const evident = await facts.catalogue.entryOf(permission).narrator?.isEvident(asItWouldBe, narration);
    const steps = judge
      .steps(permission, target, evident === false ? [] : undefined)
      .filter((step) => !(meetsCondition && step.number === STEP.condition));
    return { situation, changes, verdict: await takeSteps(steps, asItWouldBe, supposed) };
  }

  after({ situation, changes }: Simulation, candidate: Candidate): Promise<Simulation> {
    return this.decide({ ...situation, ...candidate.apply(situation) }, [...changes, candidate]);
  }

  /** The first alternative that passes the test. They are tried in turn, since the first usually does. */
  async firstThat(
    test: (verdict: Verdict) => boolean,
    from: Simulation,
    alternatives: readonly Candidate[],
  ): Promise<Simulation | undefined> {
    for (const candidate of alternatives) {
      const simulation = await this.after(from, candidate);
      if (test(simulation.verdict)) return simulation;
    }
    return undefined;
  }

  allowing(from: Simulation, alternatives: readonly Candidate[]): Promise<Simulation | undefined> {
    return this.firstThat(({ allowed }) => allowed, from, alternatives);
  }
}
