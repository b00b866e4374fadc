import { quote } from '../support/suggest.ts';
import { eachIn, MOST_PROBLEMS, type Path } from '../values/invalid.ts';

/** A parsed file, or a plain object that stands for one. */
export interface Source {
  readonly name: string;
  readonly content: unknown;
  /** The line of the deepest part of `path` that the file has. */
  lineOf(path: Path): number | undefined;
  /** Where the text of a literal block (`key: |`) starts. Undefined for a value in any other style. */
  blockAt?(path: Path): { readonly line: number; readonly indent: number } | undefined;
}

export interface Place {
  readonly source: Source;
  readonly path: Path;
}

export interface Problem {
  readonly file: string;
  readonly line?: number;
  /** Such as `members[3].user`. Empty for the file as a whole. */
  readonly path: string;
  readonly message: string;
}

function formatPath(path: Path): string {
  const step = (part: string | number): string =>
    typeof part === 'number' ? `[${part}]` : `.${/^[\w:-]{1,80}$/.test(part) ? part : quote(part)}`;
  return path.map(step).join('').replace(/^\./, '');
}

export function formatPlace({ source, path }: Place): string {
  const line = source.lineOf(path);
  return line === undefined ? formatPath(path) : `${source.name}:${line}`;
}

function formatProblem({ file, line, path, message }: Problem): string {
  return [line === undefined ? file : `${file}:${line}`, path, message].filter(Boolean).join(': ');
}

function problemAt({ source, path }: Place, message: string): Problem {
  return { file: source.name, line: source.lineOf(path), path: formatPath(path), message };
}

export function describeAt(place: Place, message: string): string {
  return formatProblem(problemAt(place, message));
}

/** A file was refused, and nothing was changed. The message has a line for each problem. */
export class DataFileError extends Error {
  override readonly name = 'DataFileError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[], more = false) {
    const rest = more ? [`Stopped after ${problems.length} problems.`] : [];
    super([...problems.map(formatProblem), ...rest].join('\n'));
    this.problems = problems;
  }
}

/** For what is wrong with a file as a whole, or before it can be parsed. */
export function fileError(file: string, message: string, line?: number): DataFileError {
  return new DataFileError([{ file, line, path: '', message }]);
}

/** Collects what is wrong, so that one run reports several mistakes. */
export class Problems {
  readonly #found: Problem[] = [];
  /** The tables with rows that could not be read. References to them are not reported as unknown. */
  readonly unread = new Set<string>();

  add({ source, path }: Place, error: unknown): void {
    for (const { message, path: inner } of eachIn(error)) {
      this.#found.push(problemAt({ source, path: [...path, ...inner] }, message));
      if (this.#found.length >= MOST_PROBLEMS) this.throwIfAny(true);
    }
  }

  /** The result of `read`, or undefined if it found a problem. */
  attempt<T>(place: Place, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (error instanceof DataFileError) throw error;
      this.add(place, error);
      return undefined;
    }
  }

  throwIfAny(more = false): void {
    if (this.#found.length === 0) return;
    const inFileOrder = (a: Problem, b: Problem): number =>
      a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0);
    throw new DataFileError(this.#found.toSorted(inFileOrder), more);
  }
}
