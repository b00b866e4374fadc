import { NO_TIMEOUT } from '../store/direct-transaction.ts';
import { ANYTHING_CHANGED, rightsChanged } from '../store/notices.ts';
import type { TableName, Transaction } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { takeTurn } from '../store/turns.ts';
import { type Writer, withWriter } from '../store/writer.ts';
import { cached, groupBy } from '../support/cached.ts';
import { nearest } from '../support/suggest.ts';
import { Invalid, unknown } from '../values/invalid.ts';
import { expected, inAnyCase, isMap } from '../values/readers.ts';
import { FileImport, type FileSource } from './attached-files.ts';
import { ImportChecks } from './checks.ts';
import { type Collection, type Collections, type DataFormat, linksOf, withNested } from './collection.ts';
import type { Listing } from './draft.ts';
import { followArrivals, followDepartures, followMoves } from './follow.ts';
import type { KnownRows } from './known-rows.ts';
import { Plan } from './plan.ts';
import { type Place, Problems } from './problems.ts';
import { PlanWriter, type Tally } from './write.ts';

/** Collections after those that they refer to. A cycle is broken at a reference that may be null. */
function inDependencyOrder(collections: Collections): [string, Collection][] {
  const entries = Object.entries(collections);
  const held = entries.flatMap(([name, one]) => withNested(one).map(({ table }) => ({ name, table })));
  const holders = groupBy(held, ({ table }): TableName => table);
  const needs = (one: Collection, optional: boolean): string[] =>
    withNested(one)
      .flatMap((part) => linksOf(part).map(({ link }) => ({ link, nested: part !== one })))
      .filter(({ link, nested }) => optional || link.inherit.length > 0 || !(link.relation.nullable || nested))
      .flatMap(({ link }) => (holders.get(link.relation.to) ?? []).map(({ name }) => name));

  const waiting = new Map(entries.map(([name, one]) => [name, { all: needs(one, true), firm: needs(one, false) }]));
  const first = (kind: 'all' | 'firm'): string | undefined =>
    [...waiting].find(([name, needed]) => needed[kind].every((other) => other === name || !waiting.has(other)))?.[0];
  const ordered: [string, Collection][] = [];
  while (waiting.size > 0) {
    const name = first('all') ?? first('firm');
    if (name === undefined) throw new Error(`These collections require each other: ${[...waiting.keys()].join(', ')}`);
    waiting.delete(name);
    ordered.push([name, collections[name] as Collection]);
  }
  return ordered;
}

/** A map from collection to rows, and where it stands in its file. */
export interface Data extends Place {
  readonly content: unknown;
}

export interface Progress {
  readonly stage: 'checking' | 'writing';
  readonly done: number;
  readonly total: number;
}

/** A function runs first in the import's transaction, where it can read or change the model. */
export type FormatSource = DataFormat | ((db: Transaction) => Promise<DataFormat>);

export interface ImportOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** Gets a line for each value that is imported although it looks like a mistake. */
  readonly onWarning?: (line: string) => void;
  /** Where the bytes of the rows' files are. */
  readonly files?: FileSource | undefined;
  /** Runs last in the transaction. */
  readonly beforeCommit?: (writer: Writer, tally: Tally, known: KnownRows) => Promise<void>;
}

/** Without a model, the cause is as likely to be that as a typing mistake. */
function unknownCollection(written: string, names: readonly string[], hasModel: boolean): Invalid {
  const problem = unknown('collection', written, names);
  if (hasModel || nearest(written, names)) return problem;
  return new Invalid(`${problem.message} If it is a type of your own, apply its model first: none is stored.`);
}

function listingsOf(
  { collections, modelText }: DataFormat,
  parts: readonly Data[],
  problems: Problems,
): Map<string, Listing[]> {
  const names = Object.keys(collections);
  const listings = new Map<string, Listing[]>();
  for (const part of parts) {
    if (!isMap(part.content)) {
      problems.add(part, expected('a map from collection to rows, such as `users: [{ id: ada }]`', part.content));
      continue;
    }
    for (const [written, rows] of Object.entries(part.content)) {
      const place = { source: part.source, path: [...part.path, written] };
      const name = inAnyCase(written, names);
      // The caller has already read the `model` entry to make the format.
      if (written === '$schema' || inAnyCase(written, ['model'])) continue;
      if (name === undefined) problems.add(place, unknownCollection(written, names, modelText !== undefined));
      else if (Array.isArray(rows)) cached(listings, name, () => []).push({ ...place, rows });
      else if (rows != null) problems.add(place, expected('a list of rows', rows));
    }
  }
  return listings;
}

/** Loads all the parts in one transaction, or throws `DataFileError` and changes nothing. */
export async function importParts(
  store: Pick<Store, 'db'>,
  format: FormatSource,
  parts: readonly Data[],
  { onProgress, onWarning, files, beforeCommit }: ImportOptions = {},
): Promise<Tally> {
  const counter = (stage: Progress['stage'], sizes: readonly number[]): ((count: number) => void) => {
    const total = sizes.reduce((sum, size) => sum + size, 0);
    let done = 0;
    onProgress?.({ stage, done, total });
    return (count) => {
      done += count;
      onProgress?.({ stage, done, total });
    };
  };

  const fileImport = new FileImport(files);
  const importing = store.db.$transaction(async (db) => {
    await db.$executeRawUnsafe('SET LOCAL statement_timeout = 0');
    await takeTurn(db, 'platform', null);
    const current = typeof format === 'function' ? await format(db) : format;
    const { catalogue, collections, checks = [] } = current;
    const { tables } = catalogue;
    const problems = new Problems();
    const listings = listingsOf(current, parts, problems);
    const ordered = inDependencyOrder(collections);
    const given = ordered.filter(([name]) => listings.has(name));
    const sizeOf = (name: string): number => (listings.get(name) ?? []).reduce((sum, { rows }) => sum + rows.length, 0);

    const tableNames = given.flatMap(([, collection]) => withNested(collection).map(({ table }) => table));
    const plan = new Plan({ db, tables }, problems, tableNames);
    const checked = counter('checking', [...listings.keys()].map(sizeOf));
    for (const [name, collection] of given) {
      await plan.add(collection, listings.get(name) ?? []);
      checked(sizeOf(name));
    }
    await plan.finish();
    for (const line of plan.warnings.lines) onWarning?.(line);
    await fileImport.store(db, plan.known);

    // An export has the audit log, and may have rows that an erasure has made fail a check.
    const isRestore = checks.length > 0 && listings.has('auditEntries') && !(await db.organization.findFirst());
    const judge = new ImportChecks({ db, tables }, plan.known);
    await judge.beforeWriting(checks);

    const sizes = [...plan.known.drafts.values()].map((drafts) => drafts.length);
    const rows = new PlanWriter({ db, tables }, plan.known, counter('writing', sizes));
    await rows.write();
    await followMoves(
      db,
      ordered.map(([, collection]) => collection),
      plan.known,
    );
    await judge.afterWriting(parts[0] as Data, isRestore ? (line) => onWarning?.(line) : undefined);
    await withWriter(db, async (writer) => {
      await followArrivals(writer, plan.known);
      await followDepartures(writer, plan.known);
      await beforeCommit?.(writer, rows.tally, plan.known);
      writer.publish(rightsChanged(null));
      writer.publish(ANYTHING_CHANGED);
    });
    return rows.tally;
  }, NO_TIMEOUT);
  return importing.catch(async (error: unknown) => {
    await fileImport.undo(store.db).catch(() => onWarning?.('Some files of this import are left in the S3 store.'));
    throw error;
  });
}
