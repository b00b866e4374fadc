import { isExact } from '../support/exact-numbers.ts';
import { isKey, LONGEST_KEY, type ParsedId, parseId } from '../support/ids.ts';
import { quote } from '../support/suggest.ts';
import { Invalid, readEach, under, unknown } from './invalid.ts';

// Readers of the values in a file. Each returns a clean value or throws `Invalid`.

/** An unquoted scalar that looks like a number or a boolean. Only its field knows whether `007` is one. */
export class Unquoted {
  readonly text: string;
  readonly value: number | boolean | null;

  constructor(text: string, value: number | boolean | null) {
    this.text = text;
    this.value = value;
  }
}

export function isMap(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function asWritten(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value instanceof Unquoted) return value.text;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

export function expected(what: string, value: unknown): Invalid {
  const text = asWritten(value);
  const kind = value === null || value === undefined ? 'nothing' : Array.isArray(value) ? 'a list' : 'a map';
  return new Invalid(`Expected ${what}, but found ${text === undefined ? kind : quote(text)}.`);
}

export function readText(value: unknown): string {
  const text = asWritten(value);
  if (text === undefined) throw expected('text', value);
  if (text.includes('\0')) throw new Invalid('Text cannot contain the NUL character.');
  if (/\p{Cs}/u.test(text)) throw new Invalid('This text contains a lone surrogate, which is not valid Unicode.');
  return text;
}

export function readKey(value: unknown): string {
  if (value === null) throw new Invalid('Expected a key, but found nothing. For a key that reads null, use quotes.');
  const key = asWritten(value);
  if (key !== undefined && isKey(key)) return key;
  throw expected(`a key of 1 to ${LONGEST_KEY} characters, with no control characters or lone surrogates`, value);
}

/** Reads `Type:key`, with the type in any letter case. */
export function readId<Type extends string>(value: unknown, types: readonly Type[]): ParsedId<Type> {
  const id = readText(value);
  const written = id.slice(0, Math.max(id.indexOf(':'), 0));
  const type = inAnyCase(written, types);
  if (written && !type) throw unknown('type', written, types);
  return parseId(`${type ?? ''}${id.slice(written.length)}`, types, 'id');
}

export function inAnyCase<Name extends string>(name: string, known: readonly Name[]): Name | undefined {
  if (known.includes(name as Name)) return name as Name;
  const folded = name.normalize('NFKC').trim().toLowerCase();
  return known.find((other) => other.toLowerCase() === folded);
}

/** In any letter case, and with hyphens or spaces for underscores. */
export function readChoice<Name extends string>(value: unknown, known: readonly Name[], what = 'value'): Name {
  const text = readText(value);
  const found = inAnyCase(text, known) ?? inAnyCase(text.trim().replace(/[\s\p{Pd}]+/gu, '_'), known);
  if (found !== undefined) return found;
  throw new Invalid(`${unknown(what, text, known).message} Expected one of ${known.join(', ')}.`);
}

export function readBoolean(value: unknown): boolean {
  const text = asWritten(value)?.trim() ?? '';
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  throw expected('true or false', value);
}

export const LARGEST_INTEGER = 2 ** 31 - 1;

export function readInteger(value: unknown, min = 0, max = LARGEST_INTEGER): number {
  const text = asWritten(value)?.trim() ?? '';
  if (/^[+-]?\d{1,3}([.,]\d{3})+$/.test(text)) {
    throw new Invalid(`${quote(text)} could have thousands or decimals. Write a whole number, with no separator.`);
  }
  const number = /^[+-]?\d+(\.0+)?(e\+?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (number >= min && number <= max) return number + 0;
  throw expected(`a whole number from ${min} to ${max}`, value);
}

export function readNumber(value: unknown): number {
  const text = asWritten(value)?.trim() ?? '';
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw expected('a number, such as 2.5', value);
}

export function readList<T>(value: unknown, readItem: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) throw expected('a list', value);
  return readEach(value, (item, index) => under(index, () => readItem(item)));
}

export function readMap<T>(value: unknown, readItem: (item: unknown, name: string) => T): [string, T][] {
  if (!isMap(value)) throw expected('a map', value);
  return readEach(Object.entries(value), ([name, item]) => under(name, () => [readText(name), readItem(item, name)]));
}

/** A map with a closed set of keys, which may be in any letter case. The result has them as `names` spells them. */
export function readFields<T>(
  value: unknown,
  names: readonly string[],
  readItem: (item: unknown, name: string) => T,
  what = 'field',
): Map<string, T> {
  const fields = new Map<string, T>();
  readMap(value, (item, written) => {
    const name = inAnyCase(written, names);
    if (name === undefined) throw unknown(what, written, names);
    if (fields.has(name)) throw givenTwice(name);
    fields.set(name, readItem(item, name));
  });
  return fields;
}

export function givenTwice(name: string): Invalid {
  return new Invalid(`${name} is given twice, in different letter case.`);
}

const DEEPEST_JSON = 50;

/** Any value that JSON can hold, with unquoted scalars typed as YAML would type them. */
export function readJson(value: unknown, depth = 0): unknown {
  if (depth > DEEPEST_JSON) throw new Invalid(`This is nested more than ${DEEPEST_JSON} levels deep.`);
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'string') return readText(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return readList(value, (item) => readJson(item, depth + 1));
  if (isMap(value)) return Object.fromEntries(readMap(value, (item) => readJson(item, depth + 1)));

  const typed = value instanceof Unquoted ? value.value : value;
  if (typeof typed === 'boolean') return typed;
  const written = asWritten(value) ?? '';
  const loses = /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(written) && !isExact(written);
  if (Number.isFinite(typed) && !loses) return typed;
  throw expected('a number that can be stored exactly (use quotes to keep it as text)', value);
}
