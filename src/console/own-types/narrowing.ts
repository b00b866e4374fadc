import type { Place } from '../place.ts';
import { choicesOf, isScalar, type RecordField, type RecordType, type Values } from './model.ts';
import { fromTyped } from './typed.ts';

// What a list is narrowed by. The place has each test as `by.<field>.<test>`, with its value as it was typed.

/** Labels by test. Each is one of `where`'s, but for `filled`. */
export function testsOf(field: RecordField): Readonly<Record<string, string>> {
  const emptiness: Record<string, string> =
    field.required && !field.readRequires ? {} : { isNull: 'is empty', filled: 'is not empty' };
  if (field.kind === 'INVERSE') return {};
  if (field.kind === 'LIST' || field.valueList) return { has: 'includes' };
  if (isScalar(field, 'File', 'JSON')) return emptiness;
  if (isScalar(field, 'String')) return { contains: 'contains', equals: 'is exactly', ...emptiness };
  if (isScalar(field, 'DateTime')) return { gte: 'is from', lt: 'is before', ...emptiness };
  if (isScalar(field, 'Date')) return { gte: 'is on or after', lte: 'is on or before', equals: 'is on', ...emptiness };
  if (isScalar(field, 'Int', 'Float', 'Decimal'))
    return { gte: 'is at least', lte: 'is at most', equals: 'is', ...emptiness };
  return { equals: 'is', ...emptiness };
}

export function takesValue(test: string): boolean {
  return test !== 'isNull' && test !== 'filled';
}

export function keyOf(field: RecordField, test: string): string {
  return `by.${field.name}.${test}`;
}

/** The field as a test's value has it: single, and not empty. */
export function operandOf(field: RecordField): RecordField {
  const kind = field.kind === 'LIST' ? 'REFERENCE' : field.kind;
  return { ...field, kind, valueList: false, required: false };
}

export interface Condition {
  readonly key: string;
  readonly field: RecordField;
  readonly test: string;
  readonly value: unknown;
}

/** A built-in type has no `where`, and is narrowed by its choices alone. */
export function filterable({ own, fields }: RecordType): RecordField[] {
  return fields.filter((field) =>
    own ? field.type !== 'Organization' && Object.keys(testsOf(field)).length > 0 : field.filter && choicesOf(field),
  );
}

/** An address can be edited by hand, so a test that does not fit is left out. */
export function conditionsIn(type: RecordType, place: Place): Condition[] {
  return filterable(type).flatMap((field) =>
    Object.keys(testsOf(field)).flatMap((test) => {
      const key = keyOf(field, test);
      const [typed, choices] = [place[key], choicesOf(field)];
      if (!typed || (!type.own && test !== 'equals')) return [];
      if (!takesValue(test)) return [{ key, field, test, value: true }];
      const value = fromTyped(operandOf(field), typed);
      return value == null || (choices && !Object.hasOwn(choices, typed)) ? [] : [{ key, field, test, value }];
    }),
  );
}

export interface Narrowing extends Values {
  readonly filter?: Values;
  readonly where?: Values;
}

export function isSearched({ own, namedBy: [first], filters }: RecordType): boolean {
  return own ? first?.type === 'String' : filters.includes('name') || filters.includes('email');
}

export function searchFor(type: RecordType, text: string | undefined): Narrowing {
  if (!text || !isSearched(type)) return {};
  if (type.own) return { where: { [type.namedBy[0]?.name as string]: { contains: text } } };
  return { filter: { [type.filters.includes('name') ? 'name' : 'email']: text } };
}

function whereOf({ field, test, value }: Condition): Values {
  if (test === 'filled') return { isNull: false };
  return field.kind === 'LIST' && field.to ? { some: { id: { equals: value } } } : { [test]: value };
}

export function narrowingOf(type: RecordType, place: Place): Narrowing {
  const search = searchFor(type, place.q);
  const conditions = conditionsIn(type, place);
  if (!type.own) {
    const chosen = conditions.map(({ field, value }) => [field.filter, field.choices ? [value] : value]);
    return { filter: { ...search.filter, ...Object.fromEntries(chosen) } };
  }
  const tests = [...conditions.map((one) => ({ [one.field.name]: whereOf(one) })), search.where ?? {}];
  // A model's field keeps the name AND.
  let and = 'AND';
  while (type.fields.some(({ name }) => name === and)) and += '_';
  return { where: { [and]: tests } };
}
