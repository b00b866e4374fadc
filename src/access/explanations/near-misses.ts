import type { TableName } from '../../store/rows.ts';
import type { GrantRecord } from '../callers/caller-record.ts';
import { recordAt } from '../callers/terms.ts';
import type { Reason } from '../conditions/condition.ts';
import type { Access } from '../decisions/access.ts';
import type { Narration } from '../rules/narrator.ts';
import { grantGives } from '../rules/roles.ts';
import { innermost } from '../vocabulary/scopes.ts';
import type { Candidates } from './candidates.ts';
import { obstacles, witnesses } from './evidence.ts';
import { oneLine, type Reader } from './reader.ts';
import { keysOfPlace } from './role-offers.ts';
import type { Trial, Trials } from './trials.ts';
import { type Question, STEP } from './verdict.ts';
import { type Fact, type Way, Ways } from './ways.ts';
import { isAboutTheRow, type Wording } from './wording.ts';

/** Something that nearly allowed what is denied. */
export interface NearMiss {
  readonly clause: string;
  /** The sources that it sets aside, or that set one aside. */
  readonly reasons?: readonly Reason[];
}

/** One denial, and all that it takes to tell of it. */
export interface Denial {
  readonly access: Access;
  readonly question: Question;
  readonly reader: Reader;
  readonly wording: Wording;
  readonly narration: Narration;
  readonly candidates: Candidates;
  readonly trials: Trials;
}

const MOST_NEAR_MISSES = 4;
const MOST_GRANTS_TRIED = 20;

/** Of the ties that being an ACTIVE member makes true. */
const BY_MEMBERSHIP = /^is (a member|an ACTIVE member|an insider|in good standing)$/;

async function overriding({ access, question, wording }: Denial, { verdict }: Trial): Promise<NearMiss[]> {
  const sources = verdict.steps.find((step) => step.number === STEP.sources);
  const reasons = sources ? await obstacles(sources.when, question.row, access.facts) : [];
  return reasons.length > 0 ? [{ clause: wording.clauses(reasons), reasons }] : [];
}

/** Whether somebody is no member or was one is for those who see the record, and for the person. */
async function lapsedStatus({ access, reader, wording }: Denial): Promise<string | undefined> {
  const { id, memberships } = access.caller.record;
  const membership = memberships.find(({ organizationId }) => organizationId === wording.place('Organization')?.key);
  if (!membership || membership.status === 'ACTIVE') return undefined;
  const shown = reader.isCaller(id) || (await reader.sees('Member', { ...membership, id: '', userId: id }));
  return shown ? wording.words.membershipIs(wording.person, membership.status) : undefined;
}

function grantsInForce({ access, candidates, wording }: Denial): GrantRecord[] {
  const { grants } = recordAt(access.caller.record, access.circumstances.now);
  return grants.filter(
    (grant) =>
      grant.organizationId === wording.place('Organization')?.key &&
      candidates.wanted.some((permission) => grantGives(access.catalogue, grant, permission)),
  );
}

function reaches({ places }: Wording, { scope }: GrantRecord): boolean {
  return places.some(({ type, key }) => scope === `${type}:${key}`);
}

/** A role, flag or seat that does not count, or a tie that a pause or a cancellation has cut. */
async function lapsedMembership(denial: Denial, now: Trial): Promise<NearMiss[]> {
  const { access, question, wording, trials, candidates } = denial;
  const joined = await trials.allowing(now, await candidates.membership());
  if (!joined) return [];
  const { words, person } = wording;
  const status = await lapsedStatus(denial);
  const { narrator } = access.catalogue.entryOf(question.permission);
  const found = await witnesses(joined.verdict.deciding.when, question.row, access.facts);
  // What is below an own rule is for its narrator to tell, and a permission that is asked about says too little.
  const told = found.filter((reason) => reason.kind !== 'rule' || !(narrator || reason.asks));

  const [grant] = grantsInForce(denial).filter((one) => one.worldId === null && reaches(wording, one));
  const held = told.filter(
    ({ kind, text }) => kind === 'grant' || kind === 'memberFlag' || /\b(seat|role|leads)\b/.test(text),
  );
  const reasons: Reason[] =
    held.length === 0 && told.length < found.length && grant
      ? [{ kind: 'grant', role: grant.role, scope: grant.scope, text: '' }]
      : held;
  if (reasons.length > 0) {
    const cause = status ?? words.rules['is an ACTIVE member'][1].replace('{person}', () => person);
    return [{ clause: words.suspended(wording.clauses(reasons), cause), reasons }];
  }
  if (status === undefined) return [];
  const ofTarget = told.filter((reason) => isAboutTheRow(reason) && isTelling(reason));
  return [{ clause: ofTarget.length > 0 ? words.but(wording.clauses(ofTarget), status) : status }];
}

async function lapsedTerm({ candidates, trials }: Denial, now: Trial): Promise<NearMiss[]> {
  const renewals = candidates.renewals();
  const renewed = await trials.allowing(
    now,
    renewals.map(({ candidate }) => candidate),
  );
  return renewals.filter(({ candidate }) => candidate === renewed?.changes.at(-1)).map(({ clause }) => ({ clause }));
}

/** A role that would give it, had it been granted where the target is. */
async function roleElsewhere(denial: Denial, { situation }: Trial): Promise<NearMiss[]> {
  const { wording, reader, trials, candidates } = denial;
  const { scope } = candidates;
  if (!scope || wording.target === null) return [];
  const here = { ...keysOfPlace(wording, scope), scope: `${scope.type}:${scope.key}` };
  // A world's roles mean nothing outside it.
  const elsewhere = grantsInForce(denial).filter((grant) => !reaches(wording, grant) && grant.worldId === here.worldId);
  const named = await Promise.all(
    elsewhere.map(async (grant) => ({ grant, on: await reader.named(innermost(grant).type, innermost(grant).key) })),
  );
  for (const { grant, on } of named.filter(({ on }) => on !== null).slice(0, MOST_GRANTS_TRIED)) {
    const record = { ...situation.record, grants: [...situation.record.grants, { ...grant, ...here }] };
    if (!on || !(await trials.decide({ ...situation, record })).verdict.allowed) continue;
    const source = wording.words.hasRole(wording.person, oneLine(grant.role), oneLine(on.name));
    return [{ clause: wording.words.doesNotReach(source, wording.target) }];
  }
  return [];
}

async function missingFlag({ access, wording, trials, candidates }: Denial, now: Trial): Promise<NearMiss[]> {
  if (!access.caller.staffOf.has(wording.place('Organization')?.key ?? '')) return [];
  const flag = (await trials.allowing(now, candidates.staff(now.situation.record)))?.changes.at(-1)?.flag;
  return flag ? [{ clause: wording.words.staffWithout(wording.person, wording.nameOf('Organization'), flag) }] : [];
}

/** That an event is published goes without saying, and a tier's restrictions are not for everybody to read. */
function isTelling({ text }: Reason): boolean {
  return text !== 'it is not a DRAFT' && text !== 'it lists no membership tiers';
}

export function clausesOf(wording: Wording, facts: readonly Fact[], so: boolean): string {
  return wording.list([...new Set(facts.map((fact) => wording.clause(fact.reason, so, fact)))]);
}

/** The way that misses least. One that misses only something that the person lacks, and meets nothing, is not near. */
async function nearestWay({ access, question, reader }: Denial): Promise<Way | undefined> {
  const { permission, target, row } = question;
  if (target === null) return undefined;
  const ways = await new Ways(access.judge.outsideWorlds, reader).toPermission(permission, {
    table: target as TableName,
    row,
  });
  return ways
    .map(({ met, missing }) => {
      const sides = missing.map(({ reason }) => isAboutTheRow(reason));
      // What is met is told for contrast: the person's part against the target's, and the other way round.
      return {
        missing,
        met: met.filter(({ reason }) => isTelling(reason) && !sides.includes(isAboutTheRow(reason))),
        all: met,
      };
    })
    .filter(
      ({ met, missing }) =>
        missing.length > 0 && (met.length > 0 || missing.some(({ reason }) => isAboutTheRow(reason))),
    )
    .sort((one, other) => one.missing.length - other.missing.length || other.all.length - one.all.length)[0];
}

/** From the permission's own rules. `lapsed` says that the person's membership has been told of already. */
async function unmetRule(denial: Denial, lapsed: boolean): Promise<NearMiss[]> {
  const { access, question, wording, narration } = denial;
  const { narrator } = access.catalogue.entryOf(question.permission);
  const { but } = wording.words;
  if (narrator) {
    const misses = await narrator.nearMisses(question.row, narration);
    return misses.slice(0, 2).map(({ met, missing }) => ({ clause: but(wording.list(met), wording.list(missing)) }));
  }
  const way = await nearestWay(denial);
  if (!way || (lapsed && way.missing.some(({ reason }) => BY_MEMBERSHIP.test(reason.text)))) return [];
  const missing = clausesOf(wording, way.missing, false);
  return [{ clause: way.met.length > 0 ? but(clausesOf(wording, way.met, true), missing) : missing }];
}

/** For a permission that no source or tie gives. What the person has, and that was set aside, comes first. */
export async function findNearMisses(denial: Denial): Promise<NearMiss[]> {
  const now = await denial.trials.first();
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
