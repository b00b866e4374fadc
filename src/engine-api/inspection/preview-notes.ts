import { toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { withComingTerms } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import { entitlementsOf } from '../../access/decisions/cover.ts';
import { listOf } from '../../access/explanations/clause-formatter.ts';
import { oneLine, Reader } from '../../access/explanations/reader.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { describePermission } from '../../access/rules/descriptions.ts';
import { permissionsOfGrant } from '../../access/rules/roles.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { innermost, keyColumn, type ScopeType } from '../../access/vocabulary/scopes.ts';
import { ACCESS_WORDS } from '../../messages/access-words.ts';
import type { Language } from '../../messages/say.ts';
import { selectRows } from '../../store/select.ts';
import { cached, groupBy } from '../../support/cached.ts';
import { isKnownTo } from './known-people.ts';
import { MOST_PEOPLE, type Outcome } from './rights-difference.ts';

// Notes on the effects of a change that comparing rights on existing targets cannot show.

export const MOST_NOTES = 20;
const MOST_LISTED = 8;

interface Scope {
  readonly type: ScopeType;
  readonly key: string;
}

/** A permission that a source gives on a scope. */
interface Holding extends Scope {
  readonly permission: Permission;
}

/** One person's records, with every term that has not ended in force. */
interface Person {
  readonly name: string;
  readonly before: CallerRecord;
  readonly after: CallerRecord;
}

function typesWithin(catalogue: Catalogue, { permission, type }: Omit<Holding, 'key'>): TargetType[] {
  return catalogue.entryOf(permission).targets.filter((target) => catalogue.liesIn(target, type));
}

function holdingsOf(catalogue: Catalogue, record: CallerRecord, organizationId: string): Map<string, Holding> {
  const here = <Row extends { organizationId: string }>(rows: readonly Row[]): Row[] =>
    rows.filter((row) => row.organizationId === organizationId);
  const caller = toCaller({
    ...record,
    grants: here(record.grants),
    staff: here(record.staff),
    memberships: here(record.memberships),
  });
  const holdings = entitlementsOf(catalogue, caller).map(({ permission, scope }) => ({
    permission,
    ...innermost(scope),
  }));
  return new Map(holdings.map((holding) => [JSON.stringify(holding), holding]));
}

class Notes {
  readonly #inspector: Access;
  readonly #organizationId: string;
  readonly #language: Language;
  readonly #occupied = new Map<string, Promise<boolean>>();

  constructor(inspector: Access, organizationId: string, language: Language) {
    this.#inspector = inspector;
    this.#organizationId = organizationId;
    this.#language = language;
  }

  /** Somebody who stops being an ACTIVE member is still in good standing as staff, which is easily overlooked. */
  staysStaff({ name, before, after }: Person): string[] {
    const key = this.#organizationId;
    const [was, is] = [toCaller(before), toCaller(after)];
    const steppedDown =
      (was.activeIn.has(key) && !is.activeIn.has(key)) || (was.memberOf.has(key) && !is.memberOf.has(key));
    const isBanned = after.memberships.some((one) => one.organizationId === key && one.status === 'BANNED');
    return steppedDown && is.staffOf.has(key) && !isBanned ? [ACCESS_WORDS[this.#language].staysStaff(name)] : [];
  }

  /** A new grant of a role that has no permission for anything that can be in its scope. */
  async givesNothing({ before, after }: Person): Promise<string[]> {
    const { catalogue } = this.#inspector;
    const idle = after.grants.filter((grant) => {
      if (before.grants.some(({ role, scope }) => role === grant.role && scope === grant.scope)) return false;
      const { type } = innermost(grant);
      // Any role on an event shows that event.
      const applies = (permission: Permission): boolean => typesWithin(catalogue, { permission, type }).length > 0;
      return type !== 'Event' && !permissionsOfGrant(catalogue, grant).some(applies);
    });
    const notes = await Promise.all(
      idle.map(async (grant) => {
        const where = await this.#nameOf(innermost(grant));
        return where === null ? [] : [ACCESS_WORDS[this.#language].givesNothing(oneLine(grant.role), where)];
      }),
    );
    return notes.flat();
  }

  /** What people gain and lose in scopes that have no target for it yet. Those with the same change share a note. */
  async withoutTargets(people: readonly Person[]): Promise<string[]> {
    const { catalogue, circumstances } = this.#inspector;
    const words = ACCESS_WORDS[this.#language];
    const lines: { name: string; gained: boolean; where: string; what: string }[] = [];
    for (const { name, before, after } of people) {
      await circumstances.budget?.pause();
      const [was, is] = [before, after].map((record) => holdingsOf(catalogue, record, this.#organizationId));
      for (const [gained, these, others] of [
        [true, is, was],
        [false, was, is],
      ] as const) {
        const changed = [...(these ?? [])].filter(([key]) => !others?.has(key)).map(([, holding]) => holding);
        for (const group of groupBy(changed, ({ type, key }) => `${type}:${key}`).values()) {
          const where = await this.#nameOf(group[0] as Holding);
          const vacant = await Promise.all(group.map((holding) => where !== null && this.#isVacant(holding)));
          const described = group
            .filter((_, index) => vacant[index])
            .map(({ permission }) => describePermission(permission, this.#language));
          if (where !== null && described.length > 0)
            lines.push({ name, gained, where, what: this.#few(described).join('; ') });
        }
      }
    }
    return [...groupBy(lines, ({ name, ...rest }) => JSON.stringify(rest)).values()].map((same) => {
      const { gained, where, what } = same[0] as (typeof same)[number];
      const names = listOf(this.#few(same.map(({ name }) => name)), this.#language);
      return (gained ? words.willGain : words.willLose)(names, where, what);
    });
  }

  #few(items: readonly string[]): readonly string[] {
    if (items.length <= MOST_LISTED + 1) return items;
    return [...items.slice(0, MOST_LISTED), ACCESS_WORDS[this.#language].others(items.length - MOST_LISTED)];
  }

  async #nameOf({ type, key }: Scope): Promise<string | null> {
    const named = await new Reader(this.#inspector.facts, this.#inspector).named(type, key);
    return named && oneLine(named.name);
  }

  /** There could be a target for it in its scope, and the asker sees none. Hidden ones must read like none. */
  async #isVacant(holding: Holding): Promise<boolean> {
    const { facts, catalogue } = this.#inspector;
    const occupied = typesWithin(catalogue, holding).map((target) =>
      cached(this.#occupied, `${target} ${holding.type}:${holding.key}`, async () => {
        const inScope = { [keyColumn(facts.tables, target, holding.type) as string]: holding.key };
        const where = { AND: [inScope, this.#inspector.visible(target)] };
        return (await selectRows(facts, target, { where, take: 1 })).length > 0;
      }),
    );
    return occupied.length > 0 && !(await Promise.all(occupied)).includes(true);
  }
}

/** Whole sentences, the warnings first. */
export async function notesOn(
  inspector: Access,
  { organizationId, pairs, warnings }: Outcome,
  language: Language,
): Promise<string[]> {
  const { now } = inspector.circumstances;
  const people = await Promise.all(
    pairs.slice(0, MOST_PEOPLE).map(async ([before, after]) => ({
      name: oneLine((await isKnownTo(inspector, before.id, organizationId)) ? before.name : before.id),
      before: withComingTerms(before, now),
      after: withComingTerms(after, now),
    })),
  );
  const notes = new Notes(inspector, organizationId, language);
  const idle = await Promise.all(people.map((person) => notes.givesNothing(person)));
  const all = [
    ...warnings.map((warning) => warning[language]),
    ...people.flatMap((person) => notes.staysStaff(person)),
    ...idle.flat(),
    ...(await notes.withoutTargets(people)),
  ];
  return [...new Set(all)].slice(0, MOST_NOTES);
}
