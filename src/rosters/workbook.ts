import { posix } from 'node:path';
import { decode, Parser } from 'saxen';
import { say } from '../messages/say.ts';
import { HEADER_WITHIN, type Line, type RosterLimits, tooLarge, UnreadableRoster } from './table.ts';
import type { Parts } from './unpack.ts';

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Reading stops at the first row over the limit. */
  readonly lines: readonly Line[];
  readonly tooLong: boolean;
}

/** A row is filled up to its last value, so a tiny file could take all memory. */
const MOST_CELLS = 5_000_000;
/** No name or address is nearly this long. */
const LONGEST_CELL = 1000;

/** The limit on the number of sheets, and on the number of links to them. */
const MOST_ELEMENTS = 10_000;

const ENOUGH = new Error('Enough rows were read');

type Attributes = Readonly<Record<string, string | undefined>>;

/** What all sheets together may still hold. A shared text counts each time that it is used. */
interface Remaining {
  cells: number;
  characters: number;
}

interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is that of the cell or shared string which ends here. */
  close?(name: string, text: string): void;
}

function damaged(): UnreadableRoster {
  return new UnreadableRoster(say('rosterDamaged'));
}

/** Visits the elements of a part, by their names without a prefix. */
function walk(xml: Buffer | undefined, { open, close }: Visitor): void {
  if (xml === undefined) throw damaged();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, inValue, inPronunciation] = ['', false, false];
  const add = (more: string): void => {
    if (inValue && !inPronunciation) text += more;
  };
  const parser = new Parser();
  parser.on('openTag', (tag, attributes) => {
    const name = local(tag);
    if (name === 'c' || name === 'si') text = '';
    if (name === 'rPh') inPronunciation = true;
    inValue = name === 'v' || name === 't';
    open?.(name, attributes);
  });
  parser.on('text', (more) => add(decode(more)));
  parser.on('cdata', add);
  parser.on('closeTag', (tag) => {
    const name = local(tag);
    if (name === 'rPh') inPronunciation = false;
    inValue = false;
    close?.(name, text);
  });
  parser.parse(xml.toString('utf8'));
}

function elements(xml: Buffer | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, {
    open: (name, attributes) => {
      if (name === wanted && found.push(attributes()) > MOST_ELEMENTS) throw damaged();
    },
  });
  return found;
}

/** Excel writes a carriage return as `_x000D_`. */
function cellText(text: string): string {
  return text
    .slice(0, LONGEST_CELL)
    .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  const [, letters] = /^([A-Z]{1,3})\d*$/.exec(reference) ?? [];
  if (letters === undefined) throw damaged();
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Every cell is read as the text that is stored, since a member list needs no numbers or dates. */
function linesOf(
  xml: Buffer | undefined,
  shared: readonly string[],
  limits: RosterLimits,
  remaining: Remaining,
): Line[] {
  const lines: Line[] = [];
  let row = { number: 0, cells: [] as string[], hidden: false };
  let [column, type] = [-1, ''];
  const open: Visitor['open'] = (name, attributes) => {
    if (name !== 'row' && name !== 'c') return;
    // Without `r`, a row or cell follows the one before it.
    const { r, t = '', hidden } = attributes();
    if (name === 'c') [column, type] = [r === undefined ? column + 1 : columnOf(r), t];
    else if (r !== undefined && !/^\d{1,7}$/.test(r)) throw damaged();
    else
      [row, column] = [
        { number: Number(r ?? row.number + 1), cells: [], hidden: hidden === '1' || hidden === 'true' },
        -1,
      ];
  };
  const close: Visitor['close'] = (name, stored) => {
    if (name === 'row' && row.cells.length > 0 && lines.push(row) > limits.rows + HEADER_WITHIN) throw ENOUGH;
    if (name !== 'c' || stored === '') return;
    const text = type === 's' ? shared[Number(stored)] : type === 'b' ? String(stored === '1') : cellText(stored);
    if (text === undefined) throw damaged();
    if (text.trim() === '') return;
    remaining.characters -= text.length;
    if (remaining.characters < 0) throw tooLarge(limits);
    remaining.cells -= Math.max(0, column + 1 - row.cells.length);
    if (remaining.cells < 0 || row.number * column > MOST_CELLS) throw new UnreadableRoster(say('rosterTooSpread'));
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  };
  try {
    walk(xml, { open, close });
  } catch (error) {
    if (error !== ENOUGH) throw error;
  }
  return lines;
}

function sheetsOf(parts: Parts, limits: RosterLimits): Sheet[] {
  const links = elements(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship');
  const pathsOf = (kind: string): [id: string | undefined, path: string][] =>
    links
      .filter(({ Type }) => Type?.endsWith(`/${kind}`))
      .map(({ Id, Target = '' }) => [Id, posix.resolve('/xl', decode(Target)).slice(1)]);

  const shared: string[] = [];
  const strings = parts.get(pathsOf('sharedStrings')[0]?.[1] ?? 'xl/sharedStrings.xml');
  if (strings?.length) walk(strings, { close: (name, text) => name === 'si' && shared.push(cellText(text)) });

  const [worksheets, read, remaining] = [
    new Map(pathsOf('worksheet')),
    new Set<string>(),
    { cells: MOST_CELLS, characters: limits.bytes },
  ];
  const most = limits.rows + HEADER_WITHIN + 1;
  return elements(parts.get('xl/workbook.xml'), 'sheet').flatMap(({ name = '', state = 'visible', ...others }) => {
    const path = worksheets.get(Object.entries(others).find(([key]) => /(^|:)id$/.test(key))?.[1]);
    // A chart on a sheet of its own has no cells.
    if (path === undefined) return [];
    // A workbook that lists one sheet many times would have it read as often.
    if (read.has(path)) throw damaged();
    read.add(path);
    const lines = linesOf(parts.get(path), shared, limits, remaining);
    return [{ name: cellText(decode(name)), hidden: state !== 'visible', lines, tooLong: lines.length >= most }];
  });
}

/** The sheets of an xlsx file that have cells. */
export function readSheets(parts: Parts, limits: RosterLimits): Sheet[] {
  try {
    return sheetsOf(parts, limits);
  } catch (error) {
    throw error instanceof UnreadableRoster ? error : damaged();
  }
}
