import { DoorlistError } from '../support/errors.ts';
import { nearest, quote } from '../support/suggest.ts';

export type Path = readonly (string | number)[];

/** A parsed file, or a plain object that stands for one. */
export interface Source {
  readonly name: string;
  readonly content: unknown;
  /** The line of the deepest part of `path` that the file has. */
  lineOf(path: Path): number | undefined;
}

export interface Place {
  readonly source: Source;
  readonly path: Path;
}

/** Thrown by whatever reads or checks a value. `path` leads from that value to the part that is wrong. */
export class Invalid extends Error {
  readonly path: Path;

  constructor(message: string, ...path: Path) {
    super(message);
    this.path = path;
  }
}

/** The API's parsers are shared with data files. Anything else that is thrown is a bug, and is passed on. */
function asInvalid(error: unknown): Invalid {
  if (error instanceof Invalid) return error;
  if (!(error instanceof DoorlistError)) throw error;
  const field = String(error.details.field ?? '');
  const message = error.message.startsWith(`${field}: `) ? error.message.slice(field.length + 2) : error.message;
  const sentence = message.replace(/^expected/, 'Expected');
  return new Invalid(sentence, ...field.split('.').slice(1));
}

/** Runs `read`, and places what it finds wrong under `step`. */
export function under<T>(step: string | number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { message, path } = asInvalid(error);
    throw new Invalid(message, step, ...path);
  }
}

export function unknown(what: string, name: string, known: readonly string[], ...path: Path): Invalid {
  const folded = name.normalize('NFKC').trim().toLowerCase();
  const near = known.find((other) => other.toLowerCase() === folded) ?? nearest(name, known);
  const hint = near === undefined ? '' : ` Did you mean ${quote(near)}?`;
  return new Invalid(`Unknown ${what} ${quote(name)}.${hint}`, ...path);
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

const MOST_PROBLEMS = 25;

/** Collects what is wrong, so that one run reports several mistakes. */
export class Problems {
  readonly #found: Problem[] = [];

  add({ source, path }: Place, error: unknown): void {
    const { message, path: inner } = asInvalid(error);
    const whole = [...path, ...inner];
    this.#found.push({ file: source.name, line: source.lineOf(whole), path: formatPath(whole), message });
    if (this.#found.length >= MOST_PROBLEMS) this.throwIfAny(true);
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
