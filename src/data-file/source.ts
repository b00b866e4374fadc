import { type Event, loadAll, parseEvents, YAMLException } from 'js-yaml';
import { quote } from '../support/suggest.ts';
import type { Path } from '../values/invalid.ts';
import { isMap } from '../values/readers.ts';
import { type Chunk, cutIntoChunks } from './chunks.ts';
import { refuseCutExport } from './export.ts';
import { fileError, type Source } from './problems.ts';
import { AS_WRITTEN, causeOf, expandedSize, offsetOf } from './yaml.ts';

const CHUNK_SIZE = 1_000_000;

/** Aliases may make a file this many times larger, beyond an allowance for small files. */
const LARGEST_EXPANSION = 20;
const EXPANSION_ALLOWANCE = 1_000_000;

/** YAML or JSON, which is YAML too. It finds a line only when it is asked for one. */
class ParsedFile implements Source {
  readonly name: string;
  readonly content: unknown;
  readonly #text: string;
  /** Each chunk with the collections in it, and the index of its first row of each. */
  readonly #chunks: { readonly chunk: Chunk; readonly firstRows: Map<string, number> }[] = [];
  #lastParsed: { readonly chunk: Chunk; readonly events: Event[] } | undefined;

  constructor(name: string, text: string, chunkSize: number) {
    this.name = name;
    this.#text = text;
    const chunks = cutIntoChunks(text, chunkSize);
    if (chunks.length === 1) {
      this.content = this.#parse(chunks[0] as Chunk);
      this.#chunks.push({ chunk: chunks[0] as Chunk, firstRows: new Map() });
    } else {
      this.content = this.#join(chunks);
    }
  }

  lineOf(path: Path): number {
    const [collection, row, ...rest] = path as [string, unknown, ...Path];
    const index = typeof row === 'number' ? row : 0;
    const { chunk, firstRows } =
      this.#chunks.findLast((one) => (one.firstRows.get(collection) ?? Number.NaN) <= index) ??
      (this.#chunks[0] as { chunk: Chunk; firstRows: Map<string, number> });
    const inChunk = typeof row === 'number' ? [collection, row - (firstRows.get(collection) ?? 0), ...rest] : path;
    const text = this.#textOf(chunk);
    if (this.#lastParsed?.chunk !== chunk) this.#lastParsed = { chunk, events: parseEvents(text, {}) };
    return this.#lineAt(chunk, offsetOf(text, this.#lastParsed.events, inChunk));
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

  #textOf({ prefix, start, end, suffix }: Chunk): string {
    return prefix + this.#text.slice(start, end) + suffix;
  }

  #lineAt({ start, prefix }: Chunk, offset: number): number {
    const position = start + Math.max(offset - prefix.length, 0);
    let line = 1;
    for (let at = this.#text.indexOf('\n'); at >= 0 && at < position; at = this.#text.indexOf('\n', at + 1)) line++;
    return line;
  }

  #parse(chunk: Chunk): unknown {
    const text = this.#textOf(chunk);
    const largest = EXPANSION_ALLOWANCE + LARGEST_EXPANSION * text.length;
    let documents: unknown[];
    try {
      documents = loadAll(text, { schema: AS_WRITTEN, maxTotalMergeKeys: largest });
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { reason, position } = causeOf(error, text);
      throw fileError(this.name, `This is not valid YAML or JSON: ${reason}.`, this.#lineAt(chunk, position));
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

  #join(chunks: readonly Chunk[]): unknown {
    const joined = new Map<string, unknown>();
    for (const chunk of chunks) {
      const firstRows = new Map<string, number>();
      this.#chunks.push({ chunk, firstRows });
      const continued = /\w+/.exec(chunk.prefix)?.[0];
      for (const [name, rows] of Object.entries(this.#parse(chunk) as object)) {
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

export function parseSource(name: string, text: string, chunkSize = CHUNK_SIZE): Source {
  refuseCutExport(name, text);
  return new ParsedFile(name, text, chunkSize);
}
