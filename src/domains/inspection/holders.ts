import { Access } from '../../access/access.ts';
import { ANONYMOUS, hasLevel, strangerRecord, toCaller } from '../../access/caller.ts';
import { type CallerRecord, loadCallerRecords } from '../../access/caller-record.ts';
import { type Explanation, explainVerdict } from '../../access/explanation.ts';
import { Facts } from '../../access/facts.ts';
import { type Reader, withoutPlatformRights } from '../../access/reader.ts';
import { type Question, reachVerdict } from '../../access/verdict.ts';
import { afterCursor, cursorOf, type Order, orderBy } from '../../graphql/cursor.ts';
import type { Profile } from '../../graphql/profile.ts';
import type { Where } from '../../store/models.ts';
import { once } from '../../support/cached.ts';
import { among, tiedToTarget } from './tied-people.ts';

export interface Holder {
  readonly user: Profile;
  readonly explanation: () => Promise<Explanation>;
}

export const BY_NAME: Order = { model: 'User', column: 'name', descending: false };

/** People are loaded and judged this many at a time, with a handful of statements for each batch. */
const BATCH = 500;

export const HAS_PLATFORM_RIGHTS: Where<'User'> = {
  OR: [{ level: { not: 'USER' } }, { permissions: { isEmpty: false } }],
};

export function cursorAt({ id, name }: Profile): string {
  return cursorOf(BY_NAME, { id, name });
}

/** Up to `take` of the matching users, by name, with their records. Two statements. */
export async function recordsByName(
  { db }: Facts,
  where: Where<'User'>,
  after: string | null | undefined,
  take: number,
): Promise<CallerRecord[]> {
  const users = await db.user.findMany({
    where: { AND: [where, after == null ? {} : afterCursor(BY_NAME, after)] },
    select: { id: true },
    orderBy: orderBy(BY_NAME),
    take,
  });
  const ids = users.map((user) => user.id);
  return (await loadCallerRecords(db, ids)).filter((record) => record !== null);
}

/** Who holds a permission on a target. Rules go from a caller to rows, so each candidate is judged in turn. */
export class Audience {
  readonly access: Access;
  readonly reader: Reader;
  readonly question: Question;

  /** `access` lends its facts and circumstances. What is told is for `reader` to say. */
  constructor(access: Access, reader: Reader, question: Question) {
    this.access = access;
    this.reader = reader;
    this.question = question;
  }

  everyone(): Promise<boolean> {
    return this.#holds(new Access(this.access.facts, this.access.circumstances, ANONYMOUS));
  }

  signedIn(): Promise<boolean> {
    return this.#holds(this.#accessOf(strangerRecord('\n'), this.access.facts));
  }

  readonly count = once(async (): Promise<number> => {
    let count = 0;
    for await (const batch of this.holders()) count += batch.length;
    return count;
  });

  /** The holders after a cursor, by name, a batch at a time. */
  async *holders(after?: string | null): AsyncGenerator<Holder[]> {
    const tied = tiedToTarget(this.access, this.question);
    const candidates = this.reader.readsPlatformRights ? { OR: [tied, HAS_PLATFORM_RIGHTS] } : tied;
    for (let cursor = after; ; ) {
      // Facts of its own, so that memory does not grow with the organization.
      const facts = new Facts(this.access.facts.db);
      const records = await recordsByName(facts, { AND: [{ active: true }, candidates] }, cursor, BATCH);
      yield await this.#holdersAmong(records, tied, facts);
      const last = records[BATCH - 1];
      if (!last) return;
      cursor = cursorAt(last);
    }
  }

  async #holdersAmong(records: readonly CallerRecord[], tied: Where<'User'>, facts: Facts): Promise<Holder[]> {
    const { reader, question } = this;
    const people = records.map((record) => this.#accessOf(reader.disclosed(record), facts));
    const holds = await Promise.all(people.map((person) => this.#holds(person)));
    const holders = people.filter((_, index) => holds[index]);

    // A MODERATOR who holds it as any stranger does is no holder, unless they are tied to the target.
    const incidental = await Promise.all(holders.map((holder) => this.#holdsRegardlessOfRank(holder)));
    const doubtful = holders.filter((_, index) => incidental[index]).map(({ caller }) => caller.record.id);
    const confirmed = await among(this.access, doubtful, tied);
    return holders
      .filter(({ caller }, index) => !incidental[index] || confirmed.has(caller.record.id))
      .map((holder) => {
        const { id, name } = holder.caller.record;
        const explanation = once(async () =>
          explainVerdict(holder, question, await reachVerdict(holder, question), { reader, person: name }),
        );
        return { user: { id, name }, explanation };
      });
  }

  /** For somebody with a level or direct permissions: they are not why this person holds it. */
  async #holdsRegardlessOfRank({ caller, facts }: Access): Promise<boolean> {
    const { record } = caller;
    if (record.level === 'USER' && record.permissions.length === 0) return false;
    if (hasLevel(caller, 'ADMIN') || record.permissions.includes(this.question.permission)) return false;
    return this.#holds(this.#accessOf(withoutPlatformRights(record), facts));
  }

  #accessOf(record: CallerRecord, facts: Facts): Access {
    return new Access(facts, this.access.circumstances, toCaller(record));
  }

  async #holds(person: Access): Promise<boolean> {
    const { permission, target, row } = this.question;
    return person.passes(permission, target, row);
  }
}
