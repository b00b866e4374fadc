import { DoorlistError } from '../support/errors.ts';
import { nearest, quote } from '../support/suggest.ts';

export type Path = readonly (string | number)[];

/** Thrown by whatever reads or checks a value. `path` leads from that value to the part that is wrong. */
export class Invalid extends Error {
  readonly path: Path;
  /** What else is wrong with the same value. */
  further: readonly Invalid[] = [];

  constructor(message: string, ...path: Path) {
    super(message);
    this.path = path;
  }
}

export const MOST_PROBLEMS = 25;

/** The API's parsers are shared with data files. Anything else that is thrown is a bug, and is passed on. */
function asInvalid(error: unknown): Invalid {
  if (error instanceof Invalid) return error;
  if (!(error instanceof DoorlistError)) throw error;
  const field = String(error.details.field ?? '');
  const message = error.message.startsWith(`${field}: `) ? error.message.slice(field.length + 2) : error.message;
  const sentence = message.replace(/^expected/, 'Expected');
  return new Invalid(sentence, ...field.split('.').slice(1));
}

export function eachIn(error: unknown): Invalid[] {
  const first = asInvalid(error);
  return [first, ...first.further];
}

function asOne([first, ...further]: readonly Invalid[]): Invalid {
  return Object.assign(first as Invalid, { further });
}

/** The same problems, each somewhere else. */
export function relocated(error: unknown, place: (path: Path) => Path): Invalid {
  return asOne(eachIn(error).map(({ message, path }) => new Invalid(message, ...place(path))));
}

/** Runs `read`, and places what it finds wrong under `step`. */
export function under<T>(step: string | number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw relocated(error, (path) => [step, ...path]);
  }
}

/** Reads every item, so that all that is wrong with them is reported at once. */
export function readEach<Item, T>(items: readonly Item[], read: (item: Item, index: number) => T): T[] {
  const results: T[] = [];
  const found: Invalid[] = [];
  for (let index = 0; index < items.length && found.length < MOST_PROBLEMS; index++) {
    try {
      results.push(read(items[index] as Item, index));
    } catch (error) {
      found.push(...eachIn(error));
    }
  }
  if (found.length > 0) throw asOne(found);
  return results;
}

export function unknown(what: string, name: string, known: readonly string[], ...path: Path): Invalid {
  const folded = name.normalize('NFKC').trim().toLowerCase();
  const near = known.find((other) => other.toLowerCase() === folded) ?? nearest(name, known);
  const hint = near === undefined ? '' : ` Did you mean ${quote(near)}?`;
  return new Invalid(`Unknown ${what} ${quote(name)}.${hint}`, ...path);
}
