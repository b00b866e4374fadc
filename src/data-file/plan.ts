import type { AnyRow, TableName } from '../store/rows.ts';
import { selectRows } from '../store/select.ts';
import type { Database } from '../store/tables.ts';
import { groupBy } from '../support/cached.ts';
import { quote } from '../support/suggest.ts';
import { Invalid } from '../values/invalid.ts';
import { inBatches, loadMatches, loadRows } from './batches.ts';
import { type Collection, type Columns, type FileRow, linksOf, type Nesting, nestingsOf } from './collection.ts';
import { completeDraft, Draft, type Listing, readDrafts } from './draft.ts';
import { KnownRows } from './known-rows.ts';
import { followLink, inWords, type LinkUse, resolveNames } from './links.ts';
import { describeAt, formatPlace, type Problems } from './problems.ts';

const MOST_WARNINGS = 25;

/** White space at either end, or a character that is never seen. */
const UNSEEN = /^\s|\s$|[\u00ad\u200b\u2060\ufeff]/;

/** Collects likely mistakes. They are imported unchanged, because an earlier export may hold them. */
export class Warnings {
  readonly #lines: string[] = [];
  #more = 0;

  /** Call this before defaults are filled in, so that it checks only what the file gave. */
  check({ identity, fields }: Collection, draft: Draft): void {
    for (const field of ['id', 'name', 'title']) {
      const value = fields.has(field) ? draft.values[field] : undefined;
      if (typeof value !== 'string') continue;
      if (field !== 'id' && value.trim() === '') {
        this.#add(draft, field, `The ${field} is empty.`);
      } else if ((field === 'id' || identity.includes(field)) && UNSEEN.test(value)) {
        const plain = value.replace(new RegExp(UNSEEN, 'g'), '').trim();
        this.#add(draft, field, `${quote(value)} has a space or an unseen character, so it is not ${quote(plain)}.`);
      }
    }
  }

  /** True for a row that repeats an earlier one with the domain of its address in the other spelling. */
  skipsOtherSpelling(draft: Draft, earlier: Draft): boolean {
    const isEncoded = ({ values }: Draft): boolean => /xn--/i.test(String(values.email));
    if (isEncoded(draft) === isEncoded(earlier)) return false;
    this.#add(draft, 'email', `Skipped: the same address is at ${formatPlace(earlier)}, in another spelling.`);
    return true;
  }

  get lines(): string[] {
    return this.#more > 0 ? [...this.#lines, `There are ${this.#more} more.`] : this.#lines;
  }

  #add({ source, path, listing }: Draft, field: string, message: string): void {
    if (this.#lines.length === MOST_WARNINGS) this.#more++;
    else this.#lines.push(describeAt({ source, path: listing.reshaped ? path : [...path, field] }, message));
  }
}

/** Works out what an import will write, and reports what is wrong with it. It only reads. */
export class Plan {
  readonly known: KnownRows;
  readonly warnings = new Warnings();
  readonly #database: Database;
  readonly #problems: Problems;
  readonly #postponed: LinkUse[] = [];
  readonly #checks: { readonly collection: Collection; readonly drafts: readonly Draft[] }[] = [];
  readonly #awaited: TableName[];

  /** `awaited` has the table of every collection that will be added, nested ones too. */
  constructor(database: Database, problems: Problems, awaited: readonly TableName[]) {
    this.known = new KnownRows(database, problems.unread);
    this.#database = database;
    this.#problems = problems;
    this.#awaited = [...awaited];
  }

  async add(collection: Collection, listings: readonly Listing[], nesting?: Nesting): Promise<void> {
    const { table } = collection;
    const problems = this.#problems;
    let drafts: Draft[] = [];
    for (const listing of listings) readDrafts(collection, listing, problems, drafts);
    for (const draft of drafts) this.warnings.check(collection, draft);
    if (nesting?.position) for (const { values, index } of drafts) values[nesting.position] = index;
    for (const use of linksOf(collection)) await resolveNames({ ...use, drafts }, this.known, problems);

    const identity = identityColumns(collection, nesting);
    drafts = spread(collection, this.#withoutDuplicates(table, drafts, identity), identity);
    await this.#matchStored(table, drafts, identity);
    for (const draft of drafts) {
      completeDraft(collection, draft, problems);
      this.#keepOrganization(draft);
    }
    this.known.add(table, drafts);

    for (const { name, link } of linksOf(collection)) {
      const use = { name, link, drafts };
      if (this.#awaited.includes(link.relation.to) && !link.named) this.#postponed.push(use);
      else await followLink(use, this.known, problems);
    }
    this.#awaited.splice(this.#awaited.indexOf(table), 1);
    if (collection.check) this.#checks.push({ collection, drafts });
    for (const inner of nestingsOf(collection)) {
      await this.add(inner.collection, await this.#listChildren(inner, drafts), inner);
    }
  }

  /** Does what had to wait for every collection. */
  async finish(): Promise<void> {
    for (const use of this.#postponed) await followLink(use, this.known, this.#problems);
    for (const { collection, drafts } of this.#checks) {
      for (const batch of inBatches(drafts.filter((draft) => !draft.broken))) {
        const results = await Promise.allSettled(batch.map(async ({ row }) => collection.check?.(row, this.known)));
        for (const [index, result] of results.entries()) {
          if (result.status === 'rejected') batch[index]?.refuse(this.#problems, result.reason);
        }
      }
    }
    this.#problems.throwIfAny();
  }

  #withoutDuplicates(table: TableName, drafts: readonly Draft[], identity: readonly string[]): Draft[] {
    const byIdentity = new Map<unknown, Draft>();
    const byId = new Map<unknown, Draft>();
    return drafts.filter((draft) => {
      const { id } = draft.values;
      const key = identity[0] === 'id' ? undefined : identityOf(draft.values, identity);
      const earlier = byIdentity.get(key) ?? byId.get(id);
      if (earlier) {
        if (byIdentity.has(key) && this.warnings.skipsOtherSpelling(draft, earlier)) return false;
        const same = byIdentity.has(key) ? inWords(table) : `key ${quote(id as string)}`;
        if (!draft.broken) {
          draft.refuse(this.#problems, new Invalid(`Duplicate: the same ${same} is at ${formatPlace(earlier)}.`));
        }
        return false;
      }
      if (key !== undefined) byIdentity.set(key, draft);
      if (id !== undefined) byId.set(id, draft);
      return true;
    });
  }

  async #matchStored(table: TableName, drafts: readonly Draft[], identity: string[]): Promise<void> {
    if (drafts.length === 0 || (await selectRows(this.#database, table, { where: {}, take: 1 })).length === 0) return;
    for (const batch of inBatches(drafts)) {
      const wanted = batch.map(({ values }) => values);
      const rows = await loadMatches(this.#database, table, identity, wanted);
      const stored = new Map(rows.map((row) => [identityOf(row, identity), row]));
      for (const draft of batch) draft.stored = stored.get(identityOf(draft.values, identity));
    }
  }

  #keepOrganization(draft: Draft): void {
    const was = draft.stored?.organizationId;
    const { organizationId } = draft.values;
    if (was == null || organizationId === undefined || organizationId === was) return;
    const message = `This row is stored in ${quote(was as string)}. A stored row's organization cannot change.`;
    draft.refuse(this.#problems, new Invalid(message), 'organization');
    draft.values.organizationId = was;
  }

  async #listChildren(nesting: Nesting, drafts: readonly Draft[]): Promise<Listing[]> {
    const { relation, where, merge } = nesting;
    const parents = drafts.filter((draft) => draft.nested?.has(nesting) || (merge && !draft.stored));
    const storedIds = parents.flatMap(({ stored }) => stored?.id ?? []);
    const belongs = (row: AnyRow): boolean => Object.entries(where).every(([column, value]) => row[column] === value);
    const replaced = (await loadRows(this.#database, relation.to, relation.key, storedIds)).filter(belongs);
    this.known.drop(relation.to, replaced);
    const byParent = groupBy(replaced, (row) => row[relation.key]);

    return parents.map((parent) => {
      const { row, stored, source, path, listing } = parent;
      const { name, rows = [] } = parent.nested?.get(nesting) ?? {};
      const preset: Columns = { ...where, [relation.key]: row.id };
      for (const column of inheritedBy(nesting)) preset[column] = row[column];
      return {
        source,
        path: name === undefined || listing.reshaped ? path : [...path, name],
        rows: merge ? merge(rows as FileRow[], stored && (byParent.get(row.id) ?? [])) : rows,
        reshaped: nesting.reshaped || listing.reshaped,
        preset,
      };
    });
  }
}

function inheritedBy({ relation, inherit }: Nesting): readonly string[] {
  return relation.sameOrganization ? ['organizationId', ...inherit] : inherit;
}

function identityColumns({ identity, fields }: Collection, nesting: Nesting | undefined): string[] {
  const columns = identity.map((name) => fields.get(name)?.columns[0] as string);
  if (columns.length === 0 || columns[0] === 'id') return ['id'];
  return nesting ? [nesting.relation.key, ...Object.keys(nesting.where), ...columns] : columns;
}

function identityOf(row: Columns, columns: readonly string[]): string {
  return JSON.stringify(columns.map((column) => row[column] ?? null));
}

/** Expands rows that stand for several. A row that the file lists by itself wins over an expanded one. */
function spread(collection: Collection, drafts: Draft[], identity: readonly string[]): Draft[] {
  if (!collection.spread) return drafts;
  const distinct = new Map<string, Draft>();
  for (const draft of drafts) {
    const rows = collection.spread(draft.values);
    for (const values of rows) {
      if (rows.length > 1) values.id = undefined;
      const key = identityOf(values, identity);
      const part = Object.assign(new Draft(draft.listing, draft.index, values), { broken: draft.broken });
      if (rows.length === 1 || !distinct.has(key)) distinct.set(key, part);
    }
  }
  return [...distinct.values()];
}
