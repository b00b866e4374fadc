import { type ConstValueNode, Kind, valueFromASTUntyped } from 'graphql';
import { GraphQLDateTime } from 'graphql-scalars';
import { decimalOf, MOST_DECIMAL_DIGITS } from '../../values/decimals.ts';
import { isDate } from '../../values/times.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { allDeclaredFields, argumentOf, type Draft, type DraftField, directiveOf } from './draft.ts';

/** A default is a value of its field's type. */
export function checkDefaults(draft: Draft): void {
  for (const field of allDeclaredFields(draft)) {
    const directive = directiveOf(field.node, 'default');
    const value = argumentOf(directive, 'value');
    if (!directive || !value || field.kind === 'unknown') continue;
    if (field.kind !== 'value') {
      draft.problems.add(directive, 'Only a scalar or enum field has a default. Remove @default.');
    } else if (value.kind === Kind.NULL) {
      draft.problems.add(value, 'A default cannot be null. Remove @default: an optional field is empty by itself.');
    } else if (field.list && value.kind !== Kind.LIST) {
      draft.problems.add(value, 'This default is no list. Write it in [brackets], or remove it: a list starts empty.');
    } else {
      for (const item of field.list && value.kind === Kind.LIST ? value.values : [value]) {
        if (literalOf(field, item) !== undefined) continue;
        draft.problems.add(item, `This default is no ${shown(field.type)}. ${fixFor(field, item)}`);
      }
    }
  }
}

export function isInt(value: number): boolean {
  return Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 31;
}

/** Undefined if it has none, or a wrong one. */
export function defaultOf(field: DraftField): unknown {
  const value = argumentOf(directiveOf(field.node, 'default'), 'value');
  if (!field.list) return value && literalOf(field, value);
  return value?.kind === Kind.LIST ? value.values.map((item) => literalOf(field, item)) : undefined;
}

export function literalOf({ type, values }: Pick<DraftField, 'type' | 'values'>, value: ConstValueNode): unknown {
  if (values) return value.kind === Kind.ENUM && values.has(value.value) ? value.value : undefined;
  if (type === 'JSON') return jsonOf(value);
  if (type === 'Date') return value.kind === Kind.STRING && isDate(value.value) ? value.value : undefined;
  if (type === 'Decimal') {
    const isNumber = value.kind === Kind.STRING || value.kind === Kind.INT || value.kind === Kind.FLOAT;
    return isNumber ? decimalOf(value.value) : undefined;
  }
  switch (value.kind) {
    case Kind.STRING:
      return type === 'String' ? value.value : type === 'DateTime' ? timeOf(value.value) : undefined;
    case Kind.BOOLEAN:
      return type === 'Boolean' ? value.value : undefined;
    case Kind.INT:
    case Kind.FLOAT: {
      const number = Number(value.value);
      const fits = type === 'Int' ? value.kind === Kind.INT && isInt(number) : type === 'Float';
      return fits && Number.isFinite(number) ? number : undefined;
    }
    default:
      return undefined;
  }
}

function jsonOf(node: ConstValueNode): unknown {
  let finite = true;
  const text = JSON.stringify(valueFromASTUntyped(node), (_key, value) => {
    finite &&= typeof value !== 'number' || Number.isFinite(value);
    return value;
  });
  return finite ? JSON.parse(text) : undefined;
}

function timeOf(text: string): string | undefined {
  try {
    const time = GraphQLDateTime.parseValue(text).toISOString();
    return /^(?!0000)\d{4}-/.test(time) ? time : undefined;
  } catch {
    return undefined;
  }
}

const EXAMPLES: Readonly<Record<string, string>> = {
  String: 'Write text in double quotes.',
  Int: 'Write a whole number between -2147483648 and 2147483647, without quotes.',
  Float: 'Write a number, without quotes.',
  Decimal: `Write a number of up to ${MOST_DECIMAL_DIGITS} digits, such as "12.5".`,
  Date: 'Write a day of the calendar, such as "2030-05-17".',
  Boolean: 'Write true or false, without quotes.',
  DateTime: 'Write a time with its offset, such as "2030-05-17T18:00:00Z". Every row has createdAt by itself.',
  JSON: 'Write smaller numbers.',
  File: 'Remove @default: a file comes from an upload.',
};

export function fixFor(
  { type, values }: Pick<DraftField, 'type' | 'values'>,
  value: ConstValueNode,
): string | undefined {
  if (!values) return EXAMPLES[type];
  const written = value.kind === Kind.STRING || value.kind === Kind.ENUM ? value.value : '';
  if (values.has(written)) return `Write ${shown(written)} without quotes.`;
  return suggestion(written, values, `Write ${listed(values)}.`);
}
