import { type Event, loadAll, parseEvents, YAMLException } from 'js-yaml';
import { quote } from '../support/suggest.ts';
import type { Path } from '../values/invalid.ts';
import { isMap } from '../values/readers.ts';
import { refuseCutExport } from './export-marks.ts';
import { cutIntoPieces, type Piece } from './pieces.ts';
import { fileError, type Source } from './problems.ts';
import { AS_WRITTEN, causeOf, expandedSize, offsetOf } from './yaml.ts';

const PIECE_SIZE = 1_000_000;

/** Aliases may make a file this many times larger, beyond an allowance for small files. */
const LARGEST_EXPANSION = 20;
const EXPANSION_ALLOWANCE = 1_000_000;

/** YAML or JSON, which is YAML too. It finds a line only when it is asked for one. */
class ParsedFile implements Source {
  readonly name: string;
  readonly content: unknown;
  readonly #text: string;
  /** Each piece with the collections in it, and the index of its first row of each. */
  readonly #pieces: { readonly piece: Piece; readonly firstRows: Map<string, number> }[] = [];
  #lastParsed: { readonly piece: Piece; readonly events: Event[] } | undefined;

  constructor(name: string, text: string, pieceSize: number) {
    this.name = name;
    this.#text = text;
    const pieces = cutIntoPieces(text, pieceSize);
    if (pieces.length === 1) {
      this.content = this.#parse(pieces[0] as Piece);
      this.#pieces.push({ piece: pieces[0] as Piece, firstRows: new Map() });
    } else {
      this.content = this.#join(pieces);
    }
  }

  lineOf(path: Path): number {
    const [collection, row, ...rest] = path as [string, unknown, ...Path];
    const index = typeof row === 'number' ? row : 0;
    const { piece, firstRows } =
      this.#pieces.findLast((one) => (one.firstRows.get(collection) ?? Number.NaN) <= index) ??
      (this.#pieces[0] as { piece: Piece; firstRows: Map<string, number> });
    const inPiece = typeof row === 'number' ? [collection, row - (firstRows.get(collection) ?? 0), ...rest] : path;
    const text = this.#textOf(piece);
    if (this.#lastParsed?.piece !== piece) this.#lastParsed = { piece, events: parseEvents(text, {}) };
    return this.#lineAt(piece, offsetOf(text, this.#lastParsed.events, inPiece));
  }

  blockAt(path: Path): { line: number; indent: number } | undefined {
    const line = this.lineOf(path);
    let start = 0;
    for (let passed = 1; passed < line; passed++) start = this.#text.indexOf('\n', start) + 1;
    const block = /[^\n]*: +\|[+-]? *(?:#[^\n]*)?\n(?: *\n)*( *)/y;
    block.lastIndex = start;
    const indent = block.exec(this.#text)?.[1]?.length;
    return indent === undefined ? undefined : { line: line + 1, indent };
  }

  #textOf({ prefix, start, end, suffix }: Piece): string {
    return prefix + this.#text.slice(start, end) + suffix;
  }

  #lineAt({ start, prefix }: Piece, offset: number): number {
    const position = start + Math.max(offset - prefix.length, 0);
    let line = 1;
    for (let at = this.#text.indexOf('\n'); at >= 0 && at < position; at = this.#text.indexOf('\n', at + 1)) line++;
    return line;
  }

  #parse(piece: Piece): unknown {
    const text = this.#textOf(piece);
    const largest = EXPANSION_ALLOWANCE + LARGEST_EXPANSION * text.length;
    let documents: unknown[];
    try {
      documents = loadAll(text, { schema: AS_WRITTEN, maxTotalMergeKeys: largest });
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { reason, position } = causeOf(error, text);
      throw fileError(this.name, `This is not valid YAML or JSON: ${reason}.`, this.#lineAt(piece, position));
    }
    documents = documents.filter(
      (document) => typeof document !== 'object' || isMap(document) || Array.isArray(document),
    );
    if (documents.length === 0) throw fileError(this.name, 'The file is empty.');
    if (documents.length > 1)
      throw fileError(this.name, 'The file has several YAML documents. Give each its own file.');
    if (text.includes('*') && expandedSize(documents[0]) > largest) {
      throw fileError(this.name, `Its aliases make the file more than ${LARGEST_EXPANSION} times larger, or endless.`);
    }
    return documents[0];
  }

  #join(pieces: readonly Piece[]): unknown {
    const joined = new Map<string, unknown>();
    for (const piece of pieces) {
      const firstRows = new Map<string, number>();
      this.#pieces.push({ piece, firstRows });
      const continued = /\w+/.exec(piece.prefix)?.[0];
      for (const [name, rows] of Object.entries(this.#parse(piece) as object)) {
        const earlier = joined.get(name) as unknown[];
        firstRows.set(name, name === continued ? earlier.length : 0);
        if (name === continued) for (const row of rows) earlier.push(row);
        else if (!joined.has(name)) joined.set(name, rows);
        else throw fileError(this.name, `The collection ${quote(name)} is given twice.`, this.lineOf([name]));
      }
    }
    return Object.fromEntries(joined);
  }
}

export function parseSource(name: string, text: string, pieceSize = PIECE_SIZE): Source {
  refuseCutExport(name, text);
  return new ParsedFile(name, text, pieceSize);
}
