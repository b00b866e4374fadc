import type { ASTNode } from '@marcbachmann/cel-js';
import { quote } from '../../support/suggest.ts';
import { isInt } from '../check/defaults.ts';
import type { DraftField } from '../check/draft.ts';
import type { Literal } from '../expression.ts';
import { MODEL_LIMITS } from '../limits.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { isWord, written } from './paths.ts';
import { Mistake } from './syntax.ts';

export function isNull(node: ASTNode): boolean {
  return node.op === 'value' && node.args === null;
}

export function textIn(node: ASTNode | undefined): string | undefined {
  if (node?.op !== 'value' || typeof node.args !== 'string') return undefined;
  if (/[\0\p{Cs}]/u.test(node.args))
    throw new Mistake(node, 'This text has a NUL in it, which no field can. Remove it.');
  return node.args;
}

export function numberIn(node: ASTNode): number | undefined {
  if (node.op === '-_' && node.args.op === 'value') {
    const number = numberIn(node.args);
    return number && -number;
  }
  if (node.op !== 'value' || (typeof node.args !== 'number' && typeof node.args !== 'bigint')) return undefined;
  const number = Number(node.args);
  if (!Number.isFinite(number)) throw new Mistake(node, 'This number is too large. Write a smaller one.');
  return number;
}

const EXAMPLES: Readonly<Record<string, string>> = {
  String: 'Write text in single quotes.',
  Int: 'Write a whole number between -2147483648 and 2147483647.',
  Float: 'Write a number.',
  Boolean: 'Write true or false.',
  DateTime: "Compare it by <, <=, > or >= with now, or with now - duration('24h').",
  File: 'A File can only be compared with null.',
  JSON: 'JSON can only be compared with null. Keep what decides in a field of its own.',
};

/** A value that the field can have. */
export function literalFor(field: DraftField, node: ASTNode): Literal {
  const { name, type, values } = field;
  const [text, number] = [textIn(node), numberIn(node)];
  if (text !== undefined && (values ? values.has(text) : type === 'String')) return text;
  if (number !== undefined && (type === 'Float' || (type === 'Int' && isInt(number)))) return number;
  if (node.op === 'value' && typeof node.args === 'boolean' && type === 'Boolean') return node.args;
  if (!values) {
    throw new Mistake(
      node,
      `${shown(name)} is of the type ${type}, and cannot equal ${written(node)}. ${EXAMPLES[type]}`,
    );
  }
  const meant = text ?? (node.op === 'id' ? node.args : '');
  const fix = values.has(meant)
    ? `Write it in single quotes: '${shown(meant)}'.`
    : suggestion(meant, values, `Write ${listed(values)}, in single quotes.`);
  throw new Mistake(node, `${written(node)} is not a value of ${shown(type)}. ${fix}`);
}

const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
const UNITS: Readonly<Record<string, number>> = { h: HOUR, m: 60_000, s: 1000, ms: 1, us: 1e-3, µs: 1e-3, ns: 1e-6 };
const PART = /(\d+(?:\.\d*)?|\.\d+)(ms|us|µs|ns|h|m|s)/gy;

/** The milliseconds from the request's time to `now`, `now - duration('24h')` and the like. */
export function offsetFromNow(node: ASTNode): number {
  const offset = sumOf(node);
  if (!(Math.abs(offset) <= MODEL_LIMITS.durationYears * 366 * 24 * HOUR)) {
    throw new Mistake(
      node,
      `This is more than ${MODEL_LIMITS.durationYears} years from now. Write a shorter duration.`,
    );
  }
  return Math.round(offset);
}

/** In milliseconds. */
export function readDuration(node: ASTNode): number {
  const length = durationIn(node);
  if (Math.abs(length) <= MODEL_LIMITS.durationYears * 366 * DAY) return Math.round(length);
  throw new Mistake(node, `This is more than ${MODEL_LIMITS.durationYears} years. Write a shorter duration.`);
}

function sumOf(node: ASTNode): number {
  if (isWord(node, 'now')) return 0;
  if (node.op === '+' || node.op === '-') {
    const [left, right] = node.args;
    if (node.op === '+' && left.op === 'call') return sumOf(right) + durationIn(left);
    return sumOf(left) + (node.op === '+' ? 1 : -1) * durationIn(right);
  }
  const fix = "Write now, now - duration('24h'), date('2030-05-17') or another DateTime field.";
  throw new Mistake(node, `A DateTime is compared with a time, not with ${written(node)}. ${fix}`);
}

function durationIn(node: ASTNode): number {
  const [argument, extra] = node.op === 'call' && node.args[0] === 'duration' ? node.args[1] : [];
  const text = extra ? undefined : textIn(argument);
  if (!argument || text === undefined) {
    throw new Mistake(node, `${written(node)} is not a duration. Write one like duration('24h').`);
  }
  const unsigned = text.replace(/^[+-]/, '');
  const parts = [...unsigned.matchAll(PART)];
  if (unsigned !== '0' && (parts.length === 0 || parts.map(([part]) => part).join('') !== unsigned)) {
    const days = /^(\d{1,6})\s*(d|w)/.exec(unsigned);
    const example = days ? `${Number(days[1]) * (days[2] === 'w' ? 168 : 24)}h` : '1h30m';
    throw new Mistake(argument, `${quote(text)} is not a duration. The units are h, m, s and ms: write '${example}'.`);
  }
  const sum = parts.reduce((total, [, amount, unit]) => total + Number(amount) * (UNITS[unit as string] as number), 0);
  return text.startsWith('-') ? -sum : sum;
}
