import { STRANGER, toCaller } from '../../access/callers/caller.ts';
import { matches } from '../../access/conditions/predicate.ts';
import { Access } from '../../access/decisions/access.ts';
import { SupposedFacts } from '../../access/decisions/facts.ts';
import type { Question } from '../../access/explanations/verdict.ts';
import { ACCESS_WORDS } from '../../messages/access-words.ts';
import type { Language } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import { byName } from '../../support/texts.ts';

export interface TraitCombination {
  /** A token qualifies if it has a trait of each clause. */
  readonly clauses: readonly (readonly string[])[];
  /** The roles of the trait grants that it then matches. */
  readonly roles: readonly string[];
}

interface StoredGrant extends TraitCombination {
  readonly id: string;
  readonly permissions: readonly string[];
}

export const MOST_COMBINATIONS = 100;

/** Whoever meets `clause` meets `other` too. */
function implies(clause: readonly string[], other: readonly string[]): boolean {
  return clause.every((trait) => other.includes(trait));
}

/** Drops the items that another makes needless, and of equal items all but the first. */
function essential<Item>(items: readonly Item[], replaces: (one: Item, other: Item) => boolean): Item[] {
  return items.filter(
    (item, index) =>
      !items.some((other, at) => at !== index && replaces(other, item) && (at < index || !replaces(item, other))),
  );
}

function combine(grants: readonly StoredGrant[]): TraitCombination {
  const clauses = grants.flatMap((grant) => grant.clauses);
  return { clauses: essential(clauses, implies), roles: [...new Set(grants.flatMap((grant) => grant.roles))] };
}

function asksNoMore(one: TraitCombination, other: TraitCombination): boolean {
  return one.clauses.every((clause) => other.clauses.some((met) => implies(met, clause)));
}

async function grantsOn({ facts }: Access, { target, row }: Question): Promise<StoredGrant[]> {
  const worldId = target === 'World' ? row.id : (row.worldId as string);
  const grants = await facts.db.traitGrant.findMany({
    where: { worldId, OR: [{ roomId: null }, ...(target === 'Room' ? [{ roomId: row.id }] : [])] },
    include: { role: true, clauses: { orderBy: { position: 'asc' } } },
    orderBy: { id: 'asc' },
  });
  grants.sort((one, other) => byName(one.role, other.role));
  return grants.map(({ id, role, clauses }) => ({
    id,
    roles: [role.name],
    permissions: role.permissions,
    clauses: clauses.map((clause) => clause.anyOf),
  }));
}

const MOST_TRIES = 300;

/** The least sets of the traits that rules ask for by name. A trait never takes anything away, so each set is pared down. */
async function askedByRules(
  { facts, circumstances, catalogue }: Access,
  question: Question,
): Promise<TraitCombination[]> {
  const { permission, target, row } = question;
  const named = catalogue.entryOf(permission).traits?.() ?? [];
  const tried = new Map<string, MaybePromise<boolean>>();
  const suffice = (traits: readonly string[]): MaybePromise<boolean> =>
    cached(tried, JSON.stringify(traits), () =>
      new Access(facts, circumstances, toCaller(STRANGER.record, { traits })).passes(permission, target, row),
    );
  const without = (traits: readonly string[], trait: string): string[] => traits.filter((other) => other !== trait);

  const found = new Map<string, readonly string[]>();
  const pools = new Map(named.length > 0 ? [[JSON.stringify(named), named]] : []);
  for (const pool of pools.values()) {
    if (tried.size >= MOST_TRIES || found.size >= MOST_COMBINATIONS) break;
    if (!(await suffice(pool))) continue;
    let least = pool;
    for (const trait of pool) if (await suffice(without(least, trait))) least = without(least, trait);
    if (least.length > 0) found.set(JSON.stringify(least), least);
    // Any other set lacks one of this one's.
    for (const rest of least.map((trait) => without(pool, trait))) pools.set(JSON.stringify(rest), rest);
  }
  return [...found.values()]
    .sort((one, other) => one.length - other.length)
    .map((traits) => ({ clauses: traits.map((trait) => [trait]), roles: [] }));
}

/**
 * The least traits with which a stranger holds a permission. One trait grant may do, or it may take a second for
 * `world:view`. Each is tried on the engine as if the world had no others.
 */
export async function traitCombinations(access: Access, question: Question): Promise<TraitCombination[]> {
  const { permission, target, row } = question;
  if (target !== 'World' && target !== 'Room') return askedByRules(access, question);
  const grants = await grantsOn(access, question);
  const traits = [...new Set(grants.flatMap((grant) => grant.clauses.flat()))];
  const bearer = new Access(access.facts, access.circumstances, toCaller(STRANGER.record, { traits }));
  const condition = bearer.condition(permission, target);
  const sufficient = async (sets: readonly StoredGrant[][]): Promise<StoredGrant[][]> => {
    const answers = await Promise.all(
      sets.map((set) => {
        const alone = new SupposedFacts(access.facts, (rows, { to }) =>
          to === 'TraitGrant' ? rows.filter((stored) => set.some(({ id }) => id === stored.id)) : rows,
        );
        return matches(condition, row, alone);
      }),
    );
    return sets.filter((_, index) => answers[index]);
  };

  const listing = (name: string): StoredGrant[] => grants.filter((grant) => grant.permissions.includes(name));
  const singles = await sufficient(listing(permission).map((grant) => [grant]));
  const pairs = listing(permission)
    .filter((grant) => !singles.some(([single]) => single === grant))
    .flatMap((grant) => listing('world:view').map((entry) => [entry, grant]));
  const found = [...singles, ...(await sufficient(pairs))].map(combine);
  const simplest = found.sort((one, other) => one.clauses.length - other.clauses.length).slice(0, MOST_COMBINATIONS);
  return essential(simplest, asksNoMore).filter(({ clauses }) => clauses.length > 0);
}

/** Such as `conf and (day-1 or day-2)`. */
export function traitsInWords({ clauses }: TraitCombination, language: Language = 'en'): string {
  const [and, or] = [` ${ACCESS_WORDS[language].and} `, ` ${ACCESS_WORDS[language].or} `];
  const bracketed = (clause: readonly string[]): boolean => clause.length > 1 && clauses.length > 1;
  return clauses.map((clause) => (bracketed(clause) ? `(${clause.join(or)})` : clause.join(or))).join(and);
}
