import { type Localized, say } from '../messages/say.ts';
import { isAddress } from './cells.ts';
import { type ColumnChoice, chooseColumns, listed } from './columns.ts';
import { readDelimited } from './delimited.ts';
import { type Entry, readEntries } from './entries.ts';
import { findHeader, type Header } from './header.ts';
import { chooseSheet, takeSheet } from './sheets.ts';
import {
  type Choices,
  type Layout,
  type Line,
  type RosterLimits,
  type Table,
  tooLarge,
  tooManyRows,
  UndecidedRoster,
  UnreadableRoster,
} from './table.ts';
import { ungzip, unzip } from './unpack.ts';
import { readSheets } from './workbook.ts';

export interface Roster {
  readonly entries: readonly Entry[];
  readonly layout: Layout;
  /** The titles of the columns that were not read. */
  readonly skippedColumns: readonly string[];
  /** What was assumed in reading the file. */
  readonly notes: readonly Localized[];
}

const GZIP = '1f8b';
const ZIP = '504b0304';
/** The old .xls, and an .xlsx with a password. */
const COMPOUND_FILE = 'd0cf11e0';

const TEXT_FILE = /^(?!__MACOSX\/).*\.(csv|tsv)$/i;
const WORKBOOK_PART = /^xl\/(?!drawings|theme|calcChain|pivot).*\.(xml|rels)$/;

function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString('hex', 0, signature.length / 2) === signature;
}

/** The content decides how a file is read, since its name often lies. Mailchimp zips one CSV or several. */
async function readTable(file: Buffer, limits: RosterLimits, choices: Choices): Promise<Table> {
  if (file.length > limits.bytes) throw tooLarge(limits);
  const bytes = startsWith(file, GZIP) ? await ungzip(file, limits) : file;
  if (startsWith(bytes, COMPOUND_FILE)) throw new UnreadableRoster(say('rosterOtherFormat'));
  if (!startsWith(bytes, ZIP)) {
    const sheets = choices.sheet === undefined ? [] : takeSheet([], choices.sheet);
    return { ...(await readDelimited(bytes, limits, choices)), sheets };
  }

  const parts = await unzip(bytes, WORKBOOK_PART, limits);
  if (parts.size > 0) return chooseSheet(readSheets(parts, limits), limits, choices);
  const files = await unzip(bytes, TEXT_FILE, limits);
  if (files.size === 0) throw new UnreadableRoster(say('rosterOtherFormat'));
  const offered = [...files.keys()].map((name) => ({ name, hidden: false, fits: true }));
  const sheets = takeSheet(offered, choices.sheet, files.size === 1 ? offered[0] : undefined);
  const text = files.get(sheets.find(({ taken }) => taken)?.name ?? '') as Buffer;
  return { ...(await readDelimited(text, limits, choices)), sheets };
}

/** Notes on whatever in the result may surprise somebody who looks at the file. */
function notesOn({ above, rows }: Header, { columns, uses }: ColumnChoice, entries: readonly Entry[]): Localized[] {
  const numbers = (lines: readonly Line[]): string => listed(lines.map(({ number }) => number));
  const hidden = rows.filter((row) => row.hidden);
  const unread = above.filter(({ cells }) => isAddress(cells[columns.email ?? 0]));
  const nameless = entries.every(({ name }) => name === null) && uses.some(({ takenAs }) => takenAs === null);
  const named = [columns.name, columns.firstName, columns.lastName].some((place) => place !== undefined);
  return [
    ...(hidden.length > 0 ? [say('rosterHiddenRows', numbers(hidden))] : []),
    ...(unread.length > 0 ? [say('rosterAboveHeader', numbers(unread))] : []),
    ...(nameless && !named ? [say('rosterNoNames')] : []),
  ];
}

/**
 * Reads a member list in CSV, TSV or xlsx. It throws `UnreadableRoster`, which is an `UndecidedRoster` where a choice
 * is lacking. What is wrong with a row is in its entry.
 */
export async function readRoster(file: Buffer, limits: RosterLimits, choices: Choices = {}): Promise<Roster> {
  const table = await readTable(file, limits, choices);
  if (table.lines.length === 0) throw new UnreadableRoster(say('rosterEmpty'));
  const header = findHeader(table.lines, choices);
  const choice = chooseColumns(header, choices);
  const layout = { encoding: table.encoding, sheets: table.sheets, columns: choice.uses };
  if (choice.question) throw new UndecidedRoster(choice.question, layout);
  if (choice.columns.email === undefined) throw new UnreadableRoster(say('rosterNoHeader'));
  const entries = readEntries(table, header, choice.columns, choices);
  if (entries.length > limits.rows) throw tooManyRows(limits);
  const skippedColumns = choice.uses.flatMap(({ title, takenAs }) => (takenAs === null && title ? title : []));
  return { entries, layout, skippedColumns, notes: [...table.notes, ...notesOn(header, choice, entries)] };
}
