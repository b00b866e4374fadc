import { ANONYMOUS, type Caller, STRANGER, toCaller } from '../../access/callers/caller.ts';
import { type CallerRecord, loadCallerRecords } from '../../access/callers/caller-record.ts';
import { Access } from '../../access/decisions/access.ts';
import type { Facts, Profile } from '../../access/decisions/facts.ts';
import type { Circumstances } from '../../access/decisions/judge.ts';
import { type Named, nameRow, Reader } from '../../access/explanations/reader.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { knownToOrganization } from '../../engine-api/inspection/known-people.ts';
import { HAS_PLATFORM_RIGHTS } from '../../engine-api/inspection/people-batches.ts';
import {
  MOST_CHANGES,
  MOST_COMPARISONS,
  MOST_PEOPLE,
  MOST_TARGETS_OF_A_TYPE,
} from '../../engine-api/inspection/rights-difference.ts';
import type { AnyRow } from '../../store/rows.ts';
import { BY_KEY, selectRows } from '../../store/select.ts';
import { cached, groupBy } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { allOf } from '../../support/maybe-promise.ts';
import type { Lineage } from '../migrate/lineage.ts';
import type { Question, Side } from './questions.ts';

export interface AccessChange {
  /** A user, or with no `id` all callers of a kind. */
  readonly user: { readonly id: string | null; readonly name: string };
  readonly permission: Permission;
  readonly gained: boolean;
  readonly targets: Named[];
}

export interface AccessChanges {
  readonly changes: readonly AccessChange[];
  /** False if more might change than is listed. */
  readonly complete: boolean;
}

interface Person {
  readonly user: AccessChange['user'];
  readonly before: Access;
  readonly after: Access;
}

/** A question's rows. One that both sides have is at the same index in each. */
interface Comparison extends Question {
  readonly rows: readonly { readonly before?: AnyRow; readonly after?: AnyRow }[];
}

const PEOPLE_AT_ONCE = 100;

class Survey {
  complete = true;
  readonly #changes = new Map<string, AccessChange>();
  readonly #affected = new Set<string>();
  readonly #lineage: Lineage;
  readonly #facts: { readonly before: Facts; readonly after: Facts };
  readonly #circumstances: Circumstances;
  #budget = MOST_COMPARISONS;

  constructor(lineage: Lineage, before: Facts, after: Facts, circumstances: Circumstances) {
    this.#lineage = lineage;
    this.#facts = { before, after };
    this.#circumstances = circumstances;
  }

  get changes(): AccessChange[] {
    return [...this.#changes.values()];
  }

  /** Each organization's comparisons. */
  async load(questions: readonly Question[]): Promise<Map<string, Comparison[]>> {
    const loaded = {
      before: new Map<TargetType, Promise<AnyRow[]>>(),
      after: new Map<TargetType, Promise<AnyRow[]>>(),
    };
    const rowsOf = async (when: 'before' | 'after', side?: Side): Promise<AnyRow[]> => {
      if (!side) return [];
      const selection = { where: {}, order: BY_KEY, take: MOST_TARGETS_OF_A_TYPE + 1 };
      const rows = await cached(loaded[when], side.type, () => selectRows(this.#facts[when], side.type, selection));
      if (rows.length > MOST_TARGETS_OF_A_TYPE) this.complete = false;
      return rows.slice(0, MOST_TARGETS_OF_A_TYPE);
    };
    const byOrganization = new Map<string, Comparison[]>();
    for (const question of questions) {
      const [before, after] = [await rowsOf('before', question.before), await rowsOf('after', question.after)];
      const { type } = (question.after ?? question.before) as Side;
      const pairs = (question.after ? after : before).map((row, index) => ({
        organizationId: organizationIdOf(type, row) as string,
        before: before[index],
        after: after[index],
      }));
      for (const [organizationId, rows] of groupBy(pairs, (pair) => pair.organizationId)) {
        cached(byOrganization, organizationId, () => []).push({ ...question, rows });
      }
    }
    return byOrganization;
  }

  #person(user: Person['user'], caller: Caller, later: Caller = caller): Person {
    const { before, after } = this.#facts;
    return {
      user,
      before: new Access(before, this.#circumstances, caller),
      after: new Access(after, this.#circumstances, later),
    };
  }

  #user(record: CallerRecord): Person {
    const after = (names: readonly string[]): string[] => this.#lineage.permissionsAfter(names);
    const grants = record.grants.map((grant) => ({
      ...grant,
      permissions: grant.permissions && after(grant.permissions),
    }));
    const later = { ...record, grants, permissions: after(record.permissions) };
    return this.#person({ id: formatId('User', record.id), name: record.name }, toCaller(record), toCaller(later));
  }

  /** Strangers, and then those who are known to the organization or have rights everywhere, by name. */
  async *#people(organizationId: string): AsyncGenerator<Person[]> {
    const anonymous = this.#person({ id: null, name: 'Anonymous callers' }, ANONYMOUS);
    yield [anonymous, this.#person({ id: null, name: 'Signed-in strangers' }, STRANGER)];
    const facts = this.#facts.before;
    const tied = knownToOrganization(anonymous.before, organizationId, new Reader(facts));
    const where = { active: true, OR: [tied, HAS_PLATFORM_RIGHTS] };
    const order = { column: 'name', descending: false };
    for (let last: Profile | undefined; ; ) {
      const after = last && { id: last.id, value: last.name };
      const users = await selectRows(facts, 'User', { where, order, after, take: PEOPLE_AT_ONCE });
      const records = await loadCallerRecords(
        facts.db,
        users.map(({ id }) => id),
      );
      yield records.flatMap((record) => (record ? this.#user(record) : []));
      if (users.length < PEOPLE_AT_ONCE) return;
      last = users.at(-1) as Profile | undefined;
    }
  }

  /** False once a limit has been reached. */
  async compare(organizationId: string, comparisons: readonly Comparison[]): Promise<boolean> {
    const cost = comparisons.reduce((sum, { rows }) => sum + rows.length, 0);
    for await (const people of this.#people(organizationId)) {
      const affordable = people.slice(0, Math.floor(this.#budget / cost));
      this.#budget -= affordable.length * cost;
      const found = await Promise.all(
        affordable.flatMap((person) => comparisons.map((one) => differences(person, one))),
      );
      if (found.flat().every((change) => this.#record(change)) && affordable.length === people.length) continue;
      this.complete = false;
      return false;
    }
    return true;
  }

  #record(change: AccessChange): boolean {
    const { user, permission, gained, targets } = change;
    const key = JSON.stringify([user, permission, gained]);
    const earlier = this.#changes.get(key);
    if (user.id !== null) this.#affected.add(user.id);
    if (earlier) earlier.targets.push(...targets);
    else if (this.#changes.size >= MOST_CHANGES || this.#affected.size > MOST_PEOPLE) return false;
    else this.#changes.set(key, change);
    return true;
  }
}

async function differences(person: Person, comparison: Comparison): Promise<AccessChange[]> {
  const { rows } = comparison;
  const answers = (when: 'before' | 'after'): Promise<boolean[]> | boolean[] => {
    const side = comparison[when];
    return allOf(
      rows.map((row) => (side && row[when] ? person[when].passes(side.permission, side.type, row[when]) : false)),
    );
  };
  const [held, holds] = await Promise.all([answers('before'), answers('after')]);
  const when = comparison.after ? 'after' : 'before';
  const { permission, type } = comparison[when] as Side;
  return [true, false].flatMap((gained) => {
    const changed = rows.filter((_, index) => holds[index] === gained && held[index] !== gained);
    const targets = changed.map((row) => nameRow(person[when].facts.tables, type, row[when] as AnyRow));
    return targets.length > 0 ? [{ user: person.user, permission, gained, targets }] : [];
  });
}

/** Who would gain or lose which permission on stored rows, within the limits of a preview. */
export async function accessChanges(
  lineage: Lineage,
  questions: readonly Question[],
  facts: { readonly before: Facts; readonly after: Facts },
  circumstances: Circumstances,
): Promise<AccessChanges> {
  const survey = new Survey(lineage, facts.before, facts.after, circumstances);
  for (const [organizationId, comparisons] of await survey.load(questions)) {
    if (!(await survey.compare(organizationId, comparisons))) break;
  }
  return { changes: survey.changes, complete: survey.complete };
}
