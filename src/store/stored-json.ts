import type { Budget } from './budget.ts';

// A JSON value can take thirty times the memory of its text. So a row keeps the text until its value is asked for, and
// whatever gives values out counts them first.

/** In bytes, about what V8 takes for an object or a list, for a property, and for an item. */
export const BYTES_OF_AN_OBJECT = 64;
const BYTES_OF: Readonly<Record<string, number>> = {
  '{': BYTES_OF_AN_OBJECT,
  '[': BYTES_OF_AN_OBJECT,
  ':': 48,
  ',': 8,
};

const TEXTS = Symbol('texts');

type WithTexts = Record<string, unknown> & { readonly [TEXTS]?: Readonly<Record<string, string>> };

/** Turns the texts in these columns into values that are parsed when they are first read. */
export function parseLazily<Row extends Record<string, unknown>>(row: Row, columns: readonly string[]): Row {
  const texts: Record<string, string> = Object.create(null);
  for (const column of columns) {
    const text = row[column] as string | null;
    if (text === null) continue;
    texts[column] = text;
    const set = (value: unknown): void => void Object.defineProperty(row, column, { value, writable: true });
    const get = (): unknown => {
      set(JSON.parse(text));
      return row[column];
    };
    Object.defineProperty(row, column, { get, set });
  }
  return Object.defineProperty(row, TEXTS, { value: texts });
}

/** About how many bytes the value takes beyond its text. */
export function parsedSize(text: string): number {
  let bytes = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index] as string;
    if (character === '"') inString = !inString;
    else if (!inString) bytes += BYTES_OF[character] ?? 0;
    else if (character === '\\') index++;
  }
  return bytes;
}

/** Counts a JSON column's value against a request, and throws before it is parsed if it is too much. */
export function holdJson(budget: Budget | undefined, row: WithTexts, column: string): void {
  // A row that Prisma has read has its values parsed already.
  budget?.hold(parsedSize(row[TEXTS]?.[column] ?? JSON.stringify(row[column]) ?? ''));
}
