import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CsvError, parse } from 'csv-parse';
import { say } from '../messages/say.ts';
import { isAddress } from './cells.ts';
import { decode } from './decode.ts';
import { findHeader } from './header.ts';
import {
  type Choices,
  HEADER_WITHIN,
  type Line,
  type RosterLimits,
  type Table,
  tooManyRows,
  UnreadableRoster,
} from './table.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** The average number of cells per row that a file at the row limit may have. Google Contacts has about 100. */
const CELLS_IN_A_ROW = 250;
/** The number of characters in which the header is looked for, with each separator in turn. */
const OPENING = 65_536;

const PIECE = 32_768;

/** Thrown to stop the parser, whose own option `to` would also count rows of bare separators. */
const ENOUGH = new Error('Enough rows were read');

interface Split {
  readonly lines: Line[];
  /** The line where a row starts that never ends. */
  readonly brokenAt?: number;
}

function lineBreaksIn(cells: readonly string[]): number {
  return cells.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0);
}

/** Other requests get their turn between the pieces. */
async function* inPieces(text: string): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let start = 0; start < bytes.length; start += PIECE) {
    yield bytes.subarray(start, start + PIECE);
    await setImmediate();
  }
}

/** Stops after `most` rows that are not blank. */
async function split(text: string, delimiter: string, most: number): Promise<Split> {
  const lines: Line[] = [];
  let [ended, blankBefore] = [0, 0];
  try {
    const parser = parse({
      delimiter,
      record_delimiter: '\n',
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      on_record(cells, info) {
        [ended, blankBefore] = [info.lines, info.empty_lines];
        if (cells.some((cell) => cell.trim() !== '')) lines.push({ number: ended - lineBreaksIn(cells), cells });
        if (lines.length >= most) throw ENOUGH;
        return null;
      },
    });
    await pipeline(inPieces(text), parser.resume());
    return { lines };
  } catch (error) {
    if (error === ENOUGH) return { lines };
    if (!(error instanceof CsvError)) throw error;
    return { lines, brokenAt: ended + 1 + Number(error.empty_lines ?? blankBefore) - blankBefore };
  }
}

async function separatorOf(text: string, choices: Choices): Promise<string> {
  const scored = [];
  for (const separator of SEPARATORS) {
    const { lines } = await split(text.slice(0, OPENING), separator, HEADER_WITHIN);
    const { titles, known } = findHeader(lines, choices);
    const addresses = lines.filter(({ cells }) => cells.some(isAddress)).length;
    scored.push({ separator, known, addresses, width: titles.length });
  }
  const [best] = scored.sort((a, b) => b.known - a.known || b.addresses - a.addresses || b.width - a.width);
  return best?.separator ?? ',';
}

/** A spreadsheet may save a million rows of bare separators below the last one. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ' \n\t,;|\x1a'.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

function occursMoreThan(most: number, character: string, text: string): boolean {
  let at = 0;
  for (let found = 0; found <= most; found++) {
    at = text.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** Reads CSV or TSV. */
export async function readDelimited(bytes: Buffer, limits: RosterLimits, choices: Choices): Promise<Table> {
  const decoded = decode(bytes, choices.encoding);
  const text = withoutBlankEnd(decoded.text);
  // Blank lines and line breaks in cells have room, but not so much that reading them takes long.
  if (occursMoreThan(limits.rows * 10, '\n', text)) throw tooManyRows(limits);
  const separator = await separatorOf(text, choices);
  if (occursMoreThan(limits.rows * CELLS_IN_A_ROW, separator, text)) throw new UnreadableRoster(say('rosterTooSpread'));
  const most = limits.rows + HEADER_WITHIN + 1;
  const { lines, brokenAt } = await split(text, separator, most);
  if (brokenAt !== undefined) throw new UnreadableRoster(say('rosterOpenQuote'), brokenAt);
  if (lines.length >= most) throw tooManyRows(limits);
  return { lines, delimited: true, notes: decoded.notes, encoding: decoded.encoding, sheets: [] };
}
