import { ANONYMOUS, type Caller, hasLevel, STRANGER, toCaller } from '../../access/callers/caller.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { Profile } from '../../access/decisions/facts.ts';
import { type Explanation, explainVerdict } from '../../access/explanations/explanation.ts';
import { type Reader, withoutPlatformRights } from '../../access/explanations/reader.ts';
import { type Question, reachVerdict } from '../../access/explanations/verdict.ts';
import { paced } from '../../store/budget.ts';
import { countRows, type Span } from '../../store/select.ts';
import type { Where } from '../../store/where.ts';
import { once } from '../../support/cached.ts';
import { type Candidates, findCandidates } from './candidates.ts';
import { omitsKnownPeople, omitsOnTarget } from './inspector.ts';
import { among, knownToTarget } from './known-people.ts';
import { loadBatch, usersByName } from './people-batches.ts';

export interface Holder {
  readonly user: Profile;
  readonly explanation: () => Promise<Explanation>;
}

/** People are loaded and judged this many at a time, with a handful of statements for each batch. */
const BATCH_SIZE = 500;
/** About what one person's record and conditions take. */
const BYTES_OF_A_PERSON = 8000;

/** Who holds a permission on a target. Rules go from a caller to rows, so candidates are judged in turn. */
export class Audience {
  readonly access: Access;
  readonly reader: Reader;
  readonly question: Question;

  readonly #candidates: () => Promise<Candidates>;

  /** `access` lends its facts and circumstances. What is told is for `reader` to say. */
  constructor(access: Access, reader: Reader, question: Question, find = findCandidates) {
    this.access = access;
    this.reader = reader;
    this.question = question;
    this.#candidates = once(() => find(access, reader, question));
  }

  everyone(): Promise<boolean> {
    return this.#wouldHold(ANONYMOUS);
  }

  signedIn(): Promise<boolean> {
    return this.#wouldHold(STRANGER);
  }

  async omitsGuardedPeople(): Promise<boolean> {
    const { reader, question } = this;
    if (await omitsOnTarget(reader, [question.permission], question)) return true;
    return omitsKnownPeople(reader, question) && this.signedIn();
  }

  readonly count = once(async (): Promise<number> => {
    const { certain, toJudge } = await this.#candidates();
    let count = certain ? await countRows(this.access.database, 'User', certain) : 0;
    for await (const batch of this.#holdersAmong(toJudge, {}, BATCH_SIZE)) count += batch.length;
    return count;
  });

  /** The holders within a span, by name, a batch at a time. The first batch has at most `wanted`. */
  async *holders(span: Span = {}, wanted = BATCH_SIZE): AsyncGenerator<Holder[]> {
    yield* this.#holdersAmong((await this.#candidates()).all, span, wanted);
  }

  async *#holdersAmong(where: Where<'User'>, whole: Span, firstSize: number): AsyncGenerator<Holder[]> {
    const { access, reader } = this;
    for (let [span, size] = [whole, firstSize]; ; size = BATCH_SIZE) {
      const userIds = await usersByName(access.database, where, size, span);
      const [last, holders] = await paced(access.facts.budget, {
        kind: Audience,
        bytes: () => userIds.length * BYTES_OF_A_PERSON,
        run: async () => {
          const people = await loadBatch(access, reader, userIds);
          return [people.at(-1), await this.#holdersIn(people)] as const;
        },
      });
      yield holders;
      if (userIds.length < size || !last) return;
      const { id, name } = last.caller.record;
      span = { ...span, [span.backward ? 'before' : 'after']: { id, value: name } };
    }
  }

  async #holdersIn(people: readonly Access[]): Promise<Holder[]> {
    const { access, reader, question } = this;
    const holds = await Promise.all(
      people.map((person) => person.passes(question.permission, question.target, question.row)),
    );
    // These people are candidates even if they are not known to the target's organization.
    const doubtful = people
      .map(({ caller }) => caller.record)
      .filter(
        ({ id, level, permissions }, index) =>
          holds[index] && (level !== 'USER' || permissions.length > 0 || id === access.caller.id),
      )
      .map(({ id }) => id);
    const known = await among(access, doubtful, knownToTarget(access, question, reader));
    const listed = await Promise.all(
      people.map(async ({ caller }, index) => {
        if (!holds[index] || !doubtful.includes(caller.record.id) || known.has(caller.record.id)) return holds[index];
        return reader.readsPlatformRights && this.#holdsByRank(caller);
      }),
    );
    return people
      .filter((_, index) => listed[index])
      .map((holder) => {
        const { id, name } = holder.caller.record;
        const explanation = once(async () =>
          explainVerdict(holder, question, await reachVerdict(holder, question), { reader, person: name }),
        );
        return { user: { id, name }, explanation };
      });
  }

  /** False of a MODERATOR who holds it only as any stranger does. */
  async #holdsByRank(holder: Caller): Promise<boolean> {
    if (hasLevel(holder, 'ADMIN') || holder.record.permissions.includes(this.question.permission)) return true;
    return !(await this.#wouldHold(toCaller(withoutPlatformRights(holder.record))));
  }

  async #wouldHold(caller: Caller): Promise<boolean> {
    const { permission, target, row } = this.question;
    return this.reader.decisionsOf(caller, this.access.circumstances).passes(permission, target, row);
  }
}
