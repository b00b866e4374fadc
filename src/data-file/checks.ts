import type { AnyRow } from '../store/rows.ts';
import { countRows } from '../store/select.ts';
import type { Database } from '../store/tables.ts';
import { formatId } from '../support/ids.ts';
import { quote } from '../support/suggest.ts';
import { Invalid, MOST_PROBLEMS } from '../values/invalid.ts';
import type { RowCheck } from './collection.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';
import { describeAt, type Place, Problems } from './problems.ts';

/** Holds an import to a model's checks. It records no changed rows, so it compares who fails before and after. */
export class ImportChecks {
  readonly #database: Database;
  readonly #known: KnownRows;
  readonly #failedBefore = new Map<RowCheck, ReadonlySet<string>>();

  constructor(database: Database, known: KnownRows) {
    this.#database = database;
    this.#known = known;
  }

  async beforeWriting(checks: readonly RowCheck[]): Promise<void> {
    const known = this.#known;
    const written = [...known.drafts, ...known.dropped()].flatMap(([table, rows]) => (rows.length > 0 ? table : []));
    for (const check of checks.filter(({ reads }) => written.some((table) => reads.has(table))))
      this.#failedBefore.set(check, new Set(await check.failing(this.#database)));
  }

  /** Throws `DataFileError`, unless it is given `warn`. `file` is blamed where no row can be. */
  async afterWriting(file: Place, warn?: (line: string) => void): Promise<void> {
    const problems = new Problems();
    for (const [check, excused] of this.#failedBefore) {
      const failing = (await check.failing(this.#database)).filter((key) => !excused.has(key));
      for (const key of failing.sort().slice(0, MOST_PROBLEMS)) {
        const place = this.#known.draft(check.table, key) ?? (await this.#culprit(check, key)) ?? file;
        const message = `${formatId(check.table, key)} does not meet the check ${quote(check.name)}. ${check.message}`;
        if (warn) warn(describeAt(place, message));
        else problems.add(place, new Invalid(message));
      }
    }
    problems.throwIfAny();
  }

  /** A row of the file that a stored row's check reads, found by halving. */
  async #culprit(check: RowCheck, id: string): Promise<Draft | undefined> {
    let suspects = [...check.reads].flatMap((table) =>
      (this.#known.drafts.get(table) ?? []).map((draft) => {
        return { draft, table, before: draft.stored ?? null, after: draft.row as AnyRow };
      }),
    );
    const reach = async (some: typeof suspects): Promise<boolean> => {
      const affected = check.affectedBy(some);
      return !!affected && (await countRows(this.#database, check.table, { AND: [{ id }, affected] })) > 0;
    };
    if (!(await reach(suspects))) return undefined;
    while (suspects.length > 1) {
      const later = suspects.slice(suspects.length >> 1);
      suspects = (await reach(later)) ? later : suspects.slice(0, -later.length);
    }
    return suspects[0]?.draft;
  }
}
