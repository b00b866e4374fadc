import { dump } from 'js-yaml';
import { NO_TIMEOUT } from '../store/direct-transaction.ts';
import type { AnyRow, Transaction } from '../store/rows.ts';
import { BY_KEY, selectRows } from '../store/select.ts';
import type { Store } from '../store/store.ts';
import type { Database } from '../store/tables.ts';
import { groupBy } from '../support/cached.ts';
import { BATCH_ROWS, loadRows } from './batches.ts';
import {
  type Collection,
  type DataFormat,
  type FileRow,
  type Link,
  linksOf,
  type Nesting,
  nestingsOf,
  type RelatedRows,
} from './collection.ts';
import { fileError } from './problems.ts';

async function childrenOf(
  database: Database,
  nesting: Nesting,
  parents: readonly AnyRow[],
): Promise<Map<unknown, FileRow[]>> {
  const { relation, where, position, collection } = nesting;
  const ids = parents.map(({ id }) => id);
  const rows = (await loadRows(database, relation.to, relation.key, ids)).filter((row) =>
    Object.entries(where).every(([column, value]) => row[column] === value),
  );
  if (position) rows.sort((a, b) => (a[position] as number) - (b[position] as number));
  const written = await writeRows(database, collection, rows);
  if (collection.identity.length > 0 && !collection.identity.includes('id')) for (const row of written) delete row.id;
  let index = 0;
  return groupBy(written, () => rows[index++]?.[relation.key]);
}

async function namesOf(
  database: Database,
  { relation, named }: Link,
  rows: readonly AnyRow[],
): Promise<Map<string, unknown>> {
  if (!named) return new Map();
  const keys = new Set(rows.flatMap((row) => (row[relation.key] as string | null) ?? []));
  return new Map((await loadRows(database, relation.to, 'id', [...keys])).map((other) => [other.id, other[named.by]]));
}

async function writeRows(database: Database, collection: Collection, rows: readonly AnyRow[]): Promise<FileRow[]> {
  const children = new Map<Nesting, Map<unknown, FileRow[]>>();
  for (const nesting of nestingsOf(collection)) children.set(nesting, await childrenOf(database, nesting, rows));
  const names = new Map<Link, Map<string, unknown>>();
  for (const { link } of linksOf(collection)) names.set(link, await namesOf(database, link, rows));
  const related: RelatedRows = {
    children: (nesting, parentId) => children.get(nesting)?.get(parentId) ?? [],
    nameOf: (link, key) => names.get(link)?.get(key),
  };

  const { fields, oneOf } = collection;
  return rows.map((row) => {
    // The outer owners follow from the innermost.
    const owner = oneOf.findLast((name) => row[fields.get(name)?.columns[0] as string] !== null);
    const written: FileRow = {};
    for (const [name, field] of fields) {
      const value = oneOf.includes(name) && name !== owner ? undefined : field.write(row, related);
      if (value !== undefined) written[name] = value;
    }
    return written;
  });
}

/** Hands over every row, a page at a time and in the order of `collections`, from one snapshot. */
export async function exportPages(
  store: Pick<Store, 'db'>,
  { catalogue: { tables }, collections }: DataFormat,
  onPage: (name: string, rows: FileRow[]) => void | Promise<void>,
  onStart?: (db: Transaction) => Promise<void>,
): Promise<void> {
  await store.db.$transaction(
    async (db) => {
      await onStart?.(db);
      const database = { db, tables };
      for (const [name, collection] of Object.entries(collections)) {
        let page: AnyRow[] = [];
        do {
          const where = page.length > 0 ? { id: { gt: page.at(-1)?.id } } : {};
          page = await selectRows(database, collection.table, { where, order: BY_KEY, take: BATCH_ROWS });
          if (page.length > 0) await onPage(name, await writeRows(database, collection, page));
        } while (page.length === BATCH_ROWS);
      }
    },
    { ...NO_TIMEOUT, isolationLevel: 'RepeatableRead' },
  );
}

// YAML that is cut between two rows is still YAML, so an export says where it begins and ends. The marks are comments,
// which programs that read exports never see. JSON needs none: without its last brace it is no JSON.

const BEGINNING = '# Doorlist export';
const END = '# End of the Doorlist export';

const FIRST_LINE = `${BEGINNING}. It is whole only if it has the last line that says so.\n`;
const LAST_LINE = `${END}.\n`;

function hasLine(text: string, start: string): boolean {
  return text.startsWith(`${start}.`) || text.includes(`\n${start}.`);
}

/** A file with neither mark is an earlier export, or was written by hand. */
export function refuseCutExport(name: string, text: string): void {
  const [begins, ends] = [hasLine(text, BEGINNING), hasLine(text, END)];
  if (begins === ends) return;
  const cause = begins
    ? `This export is cut short: its last line, "${LAST_LINE.trim()}", is missing.`
    : `This export is cut: its first line, "${BEGINNING}…", is missing.`;
  const advice = `Use a whole copy. To load this part on purpose, delete its ${begins ? 'first' : 'last'} line.`;
  throw fileError(name, `${cause} ${advice}`);
}

type Printed = 'nothing' | 'model' | 'rows';

/** Both formats put a row on a line, so that two exports can be compared. */
interface Format {
  model(text: string): string;
  /** `after` is what has been printed last. */
  heading(name: string, after: Printed): string;
  rows(rows: FileRow[], first: boolean): string;
  end(after: Printed): string;
}

const FORMATS = {
  yaml: {
    model: (model) => dump({ model }, { lineWidth: -1 }),
    heading: (name) => `${name}:\n`,
    rows: (rows) =>
      dump(rows, { flowLevel: 1, lineWidth: -1, noRefs: true, flowBracketPadding: true }).replace(/^(?=- )/gm, '  '),
    end: (after) => (after === 'nothing' ? '{}\n' : ''),
  },
  json: {
    model: (text) => `{\n  "model": ${JSON.stringify(text)}`,
    heading: (name, after) => `${{ nothing: '{', model: ',', rows: '\n  ],' }[after]}\n  "${name}": [`,
    rows: (rows, first) => `${first ? '' : ','}${rows.map((row) => `\n    ${JSON.stringify(row)}`)}`,
    end: (after) => ({ nothing: '{}\n', model: '\n}\n', rows: '\n  ]\n}\n' })[after],
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

/** Writes the export a page at a time, so that its size does not matter. */
export async function printExport(
  store: Pick<Store, 'db'>,
  system: DataFormat,
  formatName: FormatName,
  write: (text: string) => void | Promise<void>,
  onStart?: (db: Transaction) => Promise<void>,
): Promise<void> {
  const format: Format = FORMATS[formatName];
  const { modelText } = system;
  let printed: Printed = modelText ? 'model' : 'nothing';
  let current: string | undefined;
  const marked = formatName === 'yaml';
  // An export that `onStart` refuses prints nothing.
  const start = async (db: Transaction): Promise<void> => {
    await onStart?.(db);
    if (marked) await write(FIRST_LINE);
    if (modelText) await write(format.model(modelText));
  };
  const onPage = (name: string, rows: FileRow[]): void | Promise<void> => {
    const heading = name === current ? '' : format.heading(name, printed);
    [current, printed] = [name, 'rows'];
    return write(heading + format.rows(rows, heading !== ''));
  };
  await exportPages(store, system, onPage, start);
  await write(format.end(printed));
  if (marked) await write(LAST_LINE);
}
