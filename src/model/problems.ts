import type { ASTNode } from 'graphql';
import { nearest } from '../support/suggest.ts';
import { MODEL_LIMITS } from './limits.ts';

export interface ModelProblem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The message gives the cause and then the fix. */
  readonly message: string;
}

/** A model was refused. The message has a line for each problem, in the order of the file. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
  readonly problems: readonly ModelProblem[];

  constructor(problems: readonly ModelProblem[], more = false) {
    const lines = problems.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
    super([...lines, ...(more ? [`Stopped after ${problems.length} problems.`] : [])].join('\n'));
    this.problems = problems;
  }
}

/** Where a model's text stands, for errors. */
export interface Origin {
  readonly file: string;
  /** For text inside another file: the line on which it starts, and how far its lines are indented. */
  readonly line?: number;
  readonly indent?: number;
}

/** A part of the parsed file, or an offset in its text. */
export type Place = ASTNode | number;

/** Collects what is wrong, so that one run reports every mistake. */
export class ModelProblems {
  readonly #text: string;
  readonly #origin: Origin;
  readonly #found = new Map<string, { readonly offset: number; readonly message: string }>();
  #lineStarts: number[] | undefined;

  constructor(text: string, origin: Origin) {
    this.#text = text;
    this.#origin = origin;
  }

  add(place: Place, message: string): void {
    const offset = offsetOf(place);
    this.#found.set(`${offset} ${message}`, { offset, message });
    if (this.#found.size >= MODEL_LIMITS.problems) throw this.#error(true);
  }

  /** For a mistake after which nothing more can be checked. */
  fatal(place: Place, message: string): ModelError {
    this.add(place, message);
    return this.#error(false);
  }

  throwIfAny(): void {
    if (this.#found.size > 0) throw this.#error(false);
  }

  lineOf(place: Place): number {
    return this.#locate(offsetOf(place)).line;
  }

  #locate(offset: number): { line: number; column: number } {
    this.#lineStarts ??= [0, ...Array.from(this.#text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, this.#lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#lineStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const { line = 1, indent = 0 } = this.#origin;
    return { line: line + low, column: indent + offset - (this.#lineStarts[low] as number) + 1 };
  }

  #error(more: boolean): ModelError {
    const { file } = this.#origin;
    const inOrder = [...this.#found.values()].sort((a, b) => a.offset - b.offset);
    return new ModelError(
      inOrder.map(({ offset, message }) => ({ file, ...this.#locate(offset), message })),
      more,
    );
  }
}

function offsetOf(place: Place): number {
  return typeof place === 'number' ? place : (place.loc?.start ?? 0);
}

const LONGEST_NAME_SHOWN = 100;
const MOST_LISTED = 12;

/** A name from the model, which can be of any length, for use in a message. */
export function shown(name: string): string {
  return name.length > LONGEST_NAME_SHOWN ? `${name.slice(0, LONGEST_NAME_SHOWN)}…` : name;
}

/** "Did you mean …?" if a name is close, and else `otherwise`. */
export function suggestion(name: string, known: Iterable<string>, otherwise: string): string {
  const close = nearest(name, known);
  return close === undefined ? otherwise : `Did you mean ${shown(close)}?`;
}

/** "a, b or c". */
export function listed(names: Iterable<string>, last: 'and' | 'or' = 'or'): string {
  const all: string[] = [];
  for (const name of names) {
    if (all.length === MOST_LISTED) return `${all.join(', ')} ${last} others`;
    all.push(shown(name));
  }
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} ${last} ${all.at(-1)}`;
}
