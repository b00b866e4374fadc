import { ACCESS_WORDS } from '../../messages/access-words.ts';
import type { Language } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { capitalized } from '../../support/texts.ts';
import { ALWAYS, type Reason } from '../conditions/condition.ts';
import type { Access } from '../decisions/access.ts';
import { narrowingStep, STEP, type Step } from '../decisions/decision.ts';
import type { Narration } from '../rules/rule-set.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { Candidates } from './candidates.ts';
import type { SuggestedChange } from './changes.ts';
import { ClauseFormatter, inWords } from './clause-formatter.ts';
import { witnesses } from './evidence.ts';
import { conditionInWords, type Denial, findNearMisses, unmetCondition } from './near-misses.ts';
import { Reader } from './reader.ts';
import { findRemedies } from './remedies.ts';
import { Simulator } from './simulator.ts';
import { endingIn, type Question, reachVerdict, takeSteps, type Verdict, VIEWER_LACKS_IT } from './verdict.ts';

export interface ExplainedStep {
  readonly number: number;
  /** What the step asks. It is true of the step that decided, and false of those before. */
  readonly text: string;
  readonly allows: boolean;
  readonly decided: boolean;
  /** It decided, or it is the permission's condition and was met. The others would have been the same for most people. */
  readonly mattered: boolean;
}

export interface ExplainedReason {
  readonly kind: Reason['kind'];
  readonly text: string;
  /** The id of the scope that the source stands on, if the reader sees it. */
  readonly on?: string | undefined;
  readonly role?: string | undefined;
  readonly flag?: string | undefined;
}

export interface ExplainedRemedy {
  readonly summary: string;
  readonly changes: readonly SuggestedChange[];
}

export interface Explanation {
  readonly allowed: boolean;
  readonly summary: string;
  /** The steps that were taken. The last one decided. */
  readonly steps: readonly ExplainedStep[];
  /** What gave the permission; for a denial, what set aside a source that would have given it. */
  readonly reasons: readonly ExplainedReason[];
  /** What nearly allowed a denial, the nearest first. */
  readonly nearMisses: readonly string[];
  readonly remedies: readonly ExplainedRemedy[];
}

/** To whom a decision is explained, and how. */
export interface ExplanationOptions {
  readonly reader: Reader;
  /** What to call the person whom it is about. */
  readonly person: string;
  /** The decision was made without that person's level and direct permissions. */
  readonly omitsPlatformRights?: boolean;
  /** It was made as if the fields that the reader may not read named nobody. */
  readonly omitsGuardedPeople?: boolean;
}

/** What there is to say of a decision. */
interface Findings {
  readonly why: string;
  /** The moves that the permission is for. */
  readonly purpose?: string | undefined;
  readonly reasons?: readonly Reason[];
  readonly nearMisses?: readonly string[];
  readonly remedies?: readonly (readonly SuggestedChange[])[];
}

const NEAR_MISSES_IN_A_SUMMARY = 2;

export function nameOfCaller({ caller }: Access, language: Language = 'en'): string {
  return caller.id === null ? ACCESS_WORDS[language].anonymous : caller.record.name;
}

/** A decision as the operator reads it: nothing is hidden. */
export async function explain(
  access: Access,
  permission: Permission,
  target: TargetType | null,
  row: AnyRow,
): Promise<Explanation> {
  const question = { permission, target, row };
  const options = { reader: new Reader(access.facts), person: nameOfCaller(access) };
  return explainVerdict(access, question, await reachVerdict(access, question), options);
}

/** Puts a decision into words. */
export async function explainVerdict(
  access: Access,
  question: Question,
  verdict: Verdict,
  { reader, person, ...omissions }: ExplanationOptions,
): Promise<Explanation> {
  const { facts, judge } = access;
  const { permission, row } = question;
  const { deciding } = verdict;
  const formatter = await ClauseFormatter.load(reader, person, question);
  const narration: Narration = {
    context: judge.outsideWorlds,
    person,
    facts,
    reader,
    language: reader.language,
  };

  let findings: Findings;
  if (deciding.number === STEP.sources) {
    const { narrator } = access.catalogue.entryOf(permission);
    const found = await witnesses(deciding.when, row, facts);
    const reasons = narrator && found[0]?.kind === 'rule' ? finished(await narrator.allowing(row, narration)) : found;
    findings = { why: formatter.clauses(reasons), reasons };
  } else if (verdict.allowed || deciding === VIEWER_LACKS_IT) {
    findings = { why: formatter.step(deciding.text, permission) };
  } else {
    const [candidates, simulator] = [
      new Candidates(access, question, formatter, reader),
      new Simulator(access, question, narration),
    ];
    findings = await examine({ access, question, reader, formatter, narration, candidates, simulator }, deciding);
  }

  const textOf = ({ number, text }: Step): string =>
    number === STEP.condition
      ? formatter.words.heldOnlyWhere(permission, conditionInWords(access, question, formatter))
      : formatter.step(text, formatter.words.it(permission));
  const moves = access.catalogue.entryOf(permission).moves?.map((move) => move[reader.language]) ?? [];
  const purpose = moves.length > 0 ? `${permission} ${formatter.list(moves)}` : undefined;
  return compose(verdict, formatter, { ...findings, purpose }, textOf, omissions);
}

/**
 * The one answer for a target that does not exist and for one that the caller does not see, unless they hold the
 * permission on it. It never looks at a row: why they hold it would tell where the row lies, or what it holds.
 */
export async function explainUnseen(
  access: Access,
  permission: Permission,
  target: TargetType,
  language: Language,
  allows: boolean,
): Promise<Explanation> {
  const formatter = ClauseFormatter.about(nameOfCaller(access, language), language);
  const { words, person } = formatter;
  const text = allows ? words.holdsUnseen(inWords(target), person, permission) : words.noSuch(inWords(target), person);
  const unseen = { number: 0, allows, text, when: ALWAYS };
  const order = [narrowingStep(access.caller.narrowedTo, permission), unseen];
  const { deciding } = await takeSteps(order, { id: '' }, access.facts);
  const why = deciding === unseen ? unseen.text : formatter.step(deciding.text, permission);
  return compose(endingIn(deciding), formatter, { why }, () => why);
}

function finished(clauses: readonly string[]): Reason[] {
  return clauses.map((text) => ({ kind: 'rule', text, finished: true }));
}

async function examine(denial: Denial, deciding: Step): Promise<Findings> {
  const { question, formatter, simulator, candidates } = denial;
  const { words, target } = formatter;
  const { permission } = question;
  const held = target === null ? permission : words.permissionOn(permission, target);
  const { asked, found } = await unmetCondition(denial);
  const remedies = await findRemedies(simulator, candidates, words.waitUntil(asked));
  if (deciding.number === STEP.condition) {
    const why = [...found, words.nobodyUnless(held, asked)].join('; ');
    return { why, nearMisses: found, remedies };
  }

  // Lacking a world's `world:view` is a matter of sources too.
  const misses = deciding.number >= STEP.world ? await findNearMisses(denial) : [];
  const nearMisses = misses.map(({ clause }) => clause);
  const plainly =
    deciding.number === STEP.nothing
      ? words.nothingGives(formatter.person, held)
      : formatter.step(deciding.text, permission);
  const why = nearMisses.slice(0, NEAR_MISSES_IN_A_SUMMARY).join('; ') || plainly;
  return { why, nearMisses, remedies, reasons: misses.flatMap(({ reasons = [] }) => reasons) };
}

function compose(
  { allowed, steps, deciding }: Verdict,
  formatter: ClauseFormatter,
  { why, purpose, reasons = [], nearMisses = [], remedies = [] }: Findings,
  textOf: (step: Step) => string,
  { omitsPlatformRights, omitsGuardedPeople }: Omit<ExplanationOptions, 'reader' | 'person'> = {},
): Explanation {
  const { words } = formatter;
  const advice = remedies.map((changes) => words.wouldAllow(formatter.list(changes.map((change) => change.text))));
  const byLevel: readonly number[] = omitsPlatformRights ? [STEP.superadmin, STEP.admin] : [];
  const sentence = [why, ...advice.slice(0, 1)].join('; ');
  const notes = [purpose, omitsPlatformRights && words.omission, omitsGuardedPeople && words.omissionOfPeople].filter(
    Boolean,
  );
  return {
    allowed,
    summary: `${allowed ? words.allowed : words.denied}: ${sentence}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}.`,
    steps: steps
      .filter((step) => !byLevel.includes(step.number))
      .map((step) => ({
        number: step.number,
        text: textOf(step),
        allows: step.allows,
        decided: step === deciding,
        mattered: step === deciding || step.number === STEP.condition,
      })),
    reasons: reasons.map((reason) => ({
      kind: reason.kind,
      text: formatter.clauses([reason]),
      on: formatter.placeOf(reason)?.named?.id,
      role: 'role' in reason ? reason.role : undefined,
      flag: 'flag' in reason ? reason.flag : undefined,
    })),
    nearMisses,
    remedies: remedies.map((changes, index) => ({ summary: `${capitalized(advice[index] as string)}.`, changes })),
  };
}
