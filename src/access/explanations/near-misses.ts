import type { TableName } from '../../store/rows.ts';
import type { GrantRecord } from '../callers/caller-record.ts';
import { recordAt } from '../callers/terms.ts';
import type { Reason } from '../conditions/condition.ts';
import type { Access } from '../decisions/access.ts';
import { STEP } from '../decisions/decision.ts';
import { grantGives } from '../rules/roles.ts';
import type { Narration } from '../rules/rule-set.ts';
import { innermost } from '../vocabulary/scopes.ts';
import { type Alternative, AlternativeFinder, type Fact } from './alternatives.ts';
import { keysOfPlace } from './candidate-changes.ts';
import type { Candidates } from './candidates.ts';
import { type ClauseFormatter, isAboutTheRow } from './clause-formatter.ts';
import { obstacles, reasonsIn, shortfalls, witnesses } from './evidence.ts';
import { oneLine, type Reader } from './reader.ts';
import type { Simulation, Simulator } from './simulator.ts';
import type { Question } from './verdict.ts';

/** Something that nearly allowed what is denied. */
export interface NearMiss {
  readonly clause: string;
  /** The sources that it sets aside, or that set one aside. */
  readonly reasons?: readonly Reason[];
}

/** A denial, with everything that is needed to explain it. */
export interface Denial {
  readonly access: Access;
  readonly question: Question;
  readonly reader: Reader;
  readonly formatter: ClauseFormatter;
  readonly narration: Narration;
  readonly candidates: Candidates;
  readonly simulator: Simulator;
}

const MOST_NEAR_MISSES = 4;
const MOST_GRANTS_TRIED = 20;

/** Matches the texts of the rules that being an ACTIVE member makes true. */
const BY_MEMBERSHIP = /^is (a member|an ACTIVE member|an insider|in good standing)$/;

async function overriding({ access, question, formatter }: Denial, { verdict }: Simulation): Promise<NearMiss[]> {
  const sources = verdict.steps.find((step) => step.number === STEP.sources);
  const reasons = sources ? await obstacles(sources.when, question.row, access.facts) : [];
  return reasons.length > 0 ? [{ clause: formatter.clauses(reasons), reasons }] : [];
}

/** Whether somebody is no member or was one is for those who see the record, and for the person. */
async function lapsedStatus({ access, reader, formatter }: Denial): Promise<string | undefined> {
  const { id, memberships } = access.caller.record;
  const membership = memberships.find(({ organizationId }) => organizationId === formatter.place('Organization')?.key);
  if (!membership || membership.status === 'ACTIVE') return undefined;
  const shown = reader.isCaller(id) || (await reader.sees('Member', { ...membership, id: '', userId: id }));
  return shown ? formatter.words.membershipIs(formatter.person, membership.status) : undefined;
}

function grantsInForce({ access, candidates, formatter }: Denial): GrantRecord[] {
  const { grants } = recordAt(access.caller.record, access.circumstances.now);
  return grants.filter(
    (grant) =>
      grant.organizationId === formatter.place('Organization')?.key &&
      candidates.wanted.some((permission) => grantGives(access.catalogue, grant, permission)),
  );
}

function reaches({ places }: ClauseFormatter, { scope }: GrantRecord): boolean {
  return places.some(({ type, key }) => scope === `${type}:${key}`);
}

/** A role, flag or seat that does not count, or a tie that a pause or a cancellation has cut. */
async function lapsedMembership(denial: Denial, now: Simulation): Promise<NearMiss[]> {
  const { access, question, formatter, simulator, candidates } = denial;
  const joined = await simulator.allowing(now, await candidates.membership());
  if (!joined) return [];
  const { words, person } = formatter;
  const status = await lapsedStatus(denial);
  const { narrator } = access.catalogue.entryOf(question.permission);
  const found = await witnesses(joined.verdict.deciding.when, question.row, access.facts);
  // What is below an own rule is for its narrator to tell, and a permission that is asked about says too little.
  const told = found.filter((reason) => reason.kind !== 'rule' || !(narrator || reason.asks));

  const [grant] = grantsInForce(denial).filter((one) => one.worldId === null && reaches(formatter, one));
  const held = told.filter(
    ({ kind, text }) => kind === 'grant' || kind === 'memberFlag' || /\b(seat|role|leads)\b/.test(text),
  );
  const reasons: Reason[] =
    held.length === 0 && told.length < found.length && grant
      ? [{ kind: 'grant', role: grant.role, scope: grant.scope, text: '' }]
      : held;
  if (reasons.length > 0) {
    const cause = status ?? words.rules['is an ACTIVE member'][1].replace('{person}', () => person);
    return [{ clause: words.suspended(formatter.clauses(reasons), cause), reasons }];
  }
  if (status === undefined) return [];
  const ofTarget = told.filter((reason) => isAboutTheRow(reason) && isWorthSaying(reason));
  return [{ clause: ofTarget.length > 0 ? words.but(formatter.clauses(ofTarget), status) : status }];
}

async function lapsedTerm({ candidates, simulator }: Denial, now: Simulation): Promise<NearMiss[]> {
  const renewals = candidates.renewals();
  const renewed = await simulator.allowing(
    now,
    renewals.map(({ candidate }) => candidate),
  );
  return renewals.filter(({ candidate }) => candidate === renewed?.changes.at(-1)).map(({ clause }) => ({ clause }));
}

/** A role that would give it, had it been granted where the target is. */
async function roleElsewhere(denial: Denial, { situation }: Simulation): Promise<NearMiss[]> {
  const { formatter, reader, simulator, candidates } = denial;
  const { scope } = candidates;
  if (!scope || formatter.target === null) return [];
  const here = { ...keysOfPlace(formatter, scope), scope: `${scope.type}:${scope.key}` };
  // A world's roles mean nothing outside it.
  const elsewhere = grantsInForce(denial).filter(
    (grant) => !reaches(formatter, grant) && grant.worldId === here.worldId,
  );
  const named = await Promise.all(
    elsewhere.map(async (grant) => ({ grant, on: await reader.named(innermost(grant).type, innermost(grant).key) })),
  );
  for (const { grant, on } of named.filter(({ on }) => on !== null).slice(0, MOST_GRANTS_TRIED)) {
    const record = { ...situation.record, grants: [...situation.record.grants, { ...grant, ...here }] };
    if (!on || !(await simulator.decide({ ...situation, record })).verdict.allowed) continue;
    const source = formatter.words.hasRole(formatter.person, oneLine(grant.role), oneLine(on.name));
    return [{ clause: formatter.words.doesNotReach(source, formatter.target) }];
  }
  return [];
}

async function missingFlag({ access, formatter, simulator, candidates }: Denial, now: Simulation): Promise<NearMiss[]> {
  if (!access.caller.staffOf.has(formatter.place('Organization')?.key ?? '')) return [];
  const flag = (await simulator.allowing(now, candidates.staff(now.situation.record)))?.changes.at(-1)?.flag;
  return flag
    ? [{ clause: formatter.words.staffWithout(formatter.person, formatter.nameOf('Organization'), flag) }]
    : [];
}

/** That an event is published goes without saying, and a tier's restrictions are not for everybody to read. */
function isWorthSaying({ text }: Reason): boolean {
  return text !== 'it is not a DRAFT' && text !== 'it lists no membership tiers';
}

export function clausesOf(formatter: ClauseFormatter, facts: readonly Fact[], so: boolean): string {
  return formatter.list([...new Set(facts.map((fact) => formatter.clause(fact.reason, so, fact)))]);
}

/** Finds the alternative that misses least. It must have a part that is met, or miss something about the target. */
async function nearestAlternative({ access, question, reader }: Denial): Promise<Alternative | undefined> {
  const { permission, target, row } = question;
  if (target === null) return undefined;
  const alternatives = await new AlternativeFinder(access.judge.outsideWorlds, reader).toPermission(permission, {
    table: target as TableName,
    row,
  });
  return alternatives
    .map(({ met, missing }) => {
      const sides = missing.map(({ reason }) => isAboutTheRow(reason));
      // What is met is told for contrast: the person's part against the target's, and the other way round.
      return {
        missing,
        met: met.filter(({ reason }) => isWorthSaying(reason) && !sides.includes(isAboutTheRow(reason))),
        all: met,
      };
    })
    .filter(
      ({ met, missing }) =>
        missing.length > 0 && (met.length > 0 || missing.some(({ reason }) => isAboutTheRow(reason))),
    )
    .sort((one, other) => one.missing.length - other.missing.length || other.all.length - one.all.length)[0];
}

/** Finds near misses in the permission's policy. `lapsed` says that the person's membership was already mentioned. */
async function unmetRule(denial: Denial, lapsed: boolean): Promise<NearMiss[]> {
  const { access, question, formatter, narration } = denial;
  const { narrator } = access.catalogue.entryOf(question.permission);
  const { but } = formatter.words;
  if (narrator) {
    const misses = await narrator.nearMisses(question.row, narration);
    return misses
      .slice(0, 2)
      .map(({ met, missing }) => ({ clause: but(formatter.list(met), formatter.list(missing)) }));
  }
  const alternative = await nearestAlternative(denial);
  if (!alternative || (lapsed && alternative.missing.some(({ reason }) => BY_MEMBERSHIP.test(reason.text)))) return [];
  const missing = clausesOf(formatter, alternative.missing, false);
  return [{ clause: alternative.met.length > 0 ? but(clausesOf(formatter, alternative.met, true), missing) : missing }];
}

/** For a permission that no source or tie gives. What the person has, and that was set aside, comes first. */
export async function findNearMisses(denial: Denial): Promise<NearMiss[]> {
  const now = await denial.simulator.first();
  const [override, membership, term, elsewhere, flag] = await Promise.all([
    overriding(denial, now),
    lapsedMembership(denial, now),
    lapsedTerm(denial, now),
    roleElsewhere(denial, now),
    missingFlag(denial, now),
  ]);
  const rule = now.verdict.deciding.number === STEP.nothing ? await unmetRule(denial, membership.length > 0) : [];
  const unflagged = override.length > 0 ? [] : flag;
  return [...override, ...membership, ...term, ...rule, ...elsewhere, ...unflagged].slice(0, MOST_NEAR_MISSES);
}

/** All that a permission's condition asks. */
export function conditionInWords(
  { catalogue, judge }: Access,
  { permission, target }: Question,
  formatter: ClauseFormatter,
): string {
  const { only, narrator } = catalogue.entryOf(permission);
  if (!only) return '';
  if (narrator) return narrator.condition(formatter.language);
  return formatter.list(reasonsIn(only.build(judge.user, target)).map((reason) => formatter.clause(reason)));
}

interface Unmet {
  /** What the condition asks and the target misses, or all that it asks where that would tell of a hidden row. */
  readonly asked: string;
  /** What is the case instead, where that says more. */
  readonly found: readonly string[];
}

export async function unmetCondition({ access, question, reader, formatter, narration }: Denial): Promise<Unmet> {
  const { permission, target, row } = question;
  const { only, narrator } = access.catalogue.entryOf(permission);
  if (!only || target === null) return { asked: '', found: [] };
  if (narrator) return { asked: formatter.list(await narrator.unmet(row, narration)), found: [] };

  const condition = only.build(access.judge.user, target);
  const sees: Reader['sees'] = (table, other) => reader.sees(table, other);
  const missed = await shortfalls(condition, row, access.facts, sees);
  if (!missed?.length) return { asked: conditionInWords(access, question, formatter), found: [] };
  const [alternative] = await new AlternativeFinder(access.judge.user, reader).through(condition, {
    table: target,
    row,
  });
  const statuses = alternative?.missing.filter(({ reason }) => reason.text.endsWith(' is OPEN')) ?? [];
  return {
    asked: formatter.list(missed.map((reason) => formatter.clause(reason))),
    found: statuses.length > 0 ? [clausesOf(formatter, statuses, false)] : [],
  };
}
