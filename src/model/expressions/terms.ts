import type { ASTNode } from '@marcbachmann/cel-js';
import Big from 'big.js';
import { quote } from '../../support/suggest.ts';
import type { DraftField } from '../check/draft.ts';
import { isFileField } from '../check/files.ts';
import { type Comparison, type Expression, type Scale, within } from '../expression.ts';
import { shown } from '../problems.ts';
import { DAY, isNull, numberIn, readDuration, textIn } from './literals.ts';
import {
  insideList,
  isLaterWord,
  isList,
  isPath,
  isWord,
  type Path,
  placed,
  readPath,
  type Scope,
  through,
  written,
} from './paths.ts';
import { Mistake } from './syntax.ts';

// What is compared or computed: fields, literals, sums and differences, sizes and totals.

interface Typed {
  readonly term: Expression;
  /** As a model writes it, for messages and to tell what can be compared. */
  readonly type: string;
  /** Set for what is less or more. */
  readonly scale?: Scale | undefined;
  readonly mayBeEmpty?: boolean;
  readonly isFile?: boolean;
}

const SCALES: ReadonlyMap<string, Scale> = new Map([
  ['Int', 'number'],
  ['Float', 'number'],
  ['Decimal', 'number'],
  ['DateTime', 'time'],
  ['Date', 'day'],
]);

/** A model may have an enum or a type that is called Date or Decimal. */
export function scaleOf({ kind, type, values, list }: DraftField): Scale | undefined {
  return (kind === 'value' || kind === 'computed') && !values && !list ? SCALES.get(type) : undefined;
}

const NOT_ADDING = ['*', '/', '%'];

/** Whether it is more than a literal, `caller`, or `now` and durations. */
function isWorkedOut(scope: Scope, node: ASTNode): boolean {
  switch (node.op) {
    case '.':
      return isPath(node);
    case 'id':
      return [scope.row, ...scope.outer, ...scope.anchors].includes(node.args) || isLaterWord(scope, node, 'today');
    case 'call':
      return node.args[0] === 'size' || node.args[0] === 'date';
    case 'rcall':
      return !isWord(node.args[1], 'caller');
    case '-_':
      return isWorkedOut(scope, node.args);
    case '+':
    case '-':
      return node.args.some((side) => isWorkedOut(scope, side) || numberIn(side) !== undefined);
    default:
      return NOT_ADDING.includes(node.op);
  }
}

/** False for a stored field against a literal, null, the caller or the time, which is a plain test of its column. */
export function needsTerms(scope: Scope, left: ASTNode, right: ASTNode): boolean {
  const [side, second] = [left, right].filter((one) => isWorkedOut(scope, one));
  if (!side || second) return side !== undefined;
  if (side.op !== '.') return !isPath(side) || isLaterWord(scope, side, 'today');
  const field = readPath(scope, side).at(-1) as DraftField;
  const isExact = scaleOf(field) !== undefined && (field.type === 'Decimal' || field.type === 'Date');
  return field.kind === 'computed' || (isExact && ![left, right].some(isNull));
}

/** It reads no row. */
function isFixed({ term }: Typed): boolean {
  return ![...within(term)].some((part) => 'field' in part);
}

function comparing(comparison: Comparison | '==' | '!=', left: Typed, right: Typed): Expression {
  const ofTimes = left.scale === 'time' || left.scale === 'day';
  return { kind: 'compare', comparison, parts: [left.term, right.term], ofTimes };
}

export function compareTerms(scope: Scope, op: Comparison | '==' | '!=', left: ASTNode, right: ASTNode): Expression {
  const [a, b] = [readTerm(scope, left), readTerm(scope, right)];
  const isEquality = op === '==' || op === '!=';
  if (isEquality && [left, right].some(isNull)) return comparing(op, a, b);
  // `today` and `date(…)` are midnight in UTC, so a time can be compared with them.
  const isMidnight = (one: Typed, other: Typed): boolean =>
    one.scale === 'day' && other.scale === 'time' && isFixed(one) && !isFixed(other);
  if (a.scale !== b.scale ? !isMidnight(a, b) && !isMidnight(b, a) : !a.scale && a.type !== b.type) {
    const cause = `${written(left)} is of the type ${shown(a.type)}, and ${written(right)} of the type ${shown(b.type)}.`;
    const fix =
      a.scale === 'day'
        ? "Write another Date, today or date('2030-05-17')."
        : 'Compare two of one type, or two numbers.';
    throw new Mistake(right, `${cause} ${fix}`);
  }
  if (a.type === 'JSON')
    throw new Mistake(left, 'JSON can only be compared with null. Keep what decides in a field of its own.');
  if (a.isFile) throw new Mistake(left, 'Comparing two files is not supported. Compare one with null.');
  if (isEquality || a.scale) return comparing(op, a, b);
  const cause = `Only numbers, times and dates are less or more, and ${written(left)} is of the type ${shown(a.type)}.`;
  throw new Mistake(left, `${cause} Use == or !=.`);
}

function literal(value: string | boolean | null, type: string, scale?: Scale): Typed {
  return { term: { kind: 'literal', value, scale }, type, scale, mayBeEmpty: value === null };
}

function readTerm(scope: Scope, node: ASTNode): Typed {
  if (isWord(node, 'now')) return { term: placed(scope, node, { kind: 'now' }), type: 'DateTime', scale: 'time' };
  if (isLaterWord(scope, node, 'today'))
    return { term: placed(scope, node, { kind: 'today' }), type: 'Date', scale: 'day' };
  if (isPath(node)) return readField(scope, node);
  switch (node.op) {
    case 'value':
      return readLiteral(node);
    case '-_':
      return arithmetic('-', literal('0', 'Int', 'number'), readTerm(scope, node.args), node);
    case '+':
    case '-':
      return arithmetic(node.op, readTerm(scope, node.args[0]), readTerm(scope, node.args[1]), node);
    case 'call': {
      const [name, [argument, extra]] = node.args;
      if (name === 'duration') return literal(String(readDuration(node)), 'duration', 'duration');
      if (name === 'date') return readDate(node, extra ? undefined : argument);
      if (name === 'size' && argument && !extra) return readSize(scope, argument);
      break;
    }
    case 'rcall': {
      const [method, receiver, args] = node.args;
      if (method === 'size' && args.length === 0) return readSize(scope, receiver);
      if (method === 'sum' && args.length === 0) return readSum(scope, receiver);
      if (method === 'filter' || method === 'map') {
        const end = method === 'map' ? 'sum' : 'size';
        throw new Mistake(node, `${written(node)} is a list, which cannot be compared. End it with .${end}().`);
      }
    }
  }
  if (NOT_ADDING.includes(node.op)) throw new Mistake(node, `${node.op} is not supported. An expression has + and -.`);
  if (isWord(node, 'caller')) throw new Mistake(node, 'caller can only be compared with a Profile field. Name one.');
  const forms = 'a field, a literal, size(…), a sum(), or several of these with + and -';
  throw new Mistake(node, `${written(node)} is not supported as a value. Write ${forms}.`);
}

function readLiteral(node: ASTNode & { op: 'value' }): Typed {
  const { args: value } = node;
  if (value === null || typeof value === 'boolean') return literal(value, value === null ? 'null' : 'Boolean');
  if (typeof value === 'string') return literal(textIn(node) as string, 'String');
  if (typeof value === 'bigint') return literal(String(value), 'Int', 'number');
  const number = numberIn(node);
  if (number === undefined) throw new Mistake(node, `${written(node)} is not supported. Write a plain number or text.`);
  // The parser has rounded it, and a Decimal is compared with all its digits.
  const digits = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(node.input.slice(node.start, node.end))?.[0];
  return literal(new Big((number !== 0 && digits) || number).toFixed(), 'Decimal', 'number');
}

function readDate(node: ASTNode, argument: ASTNode | undefined): Typed {
  const text = textIn(argument) ?? '';
  if (/^[1-9]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text))
    return literal(text, 'Date', 'day');
  const what = text ? quote(text) : written(node);
  throw new Mistake(argument ?? node, `${what} is not a date. Write one like date('2030-05-17').`);
}

function arithmetic(kind: '+' | '-', left: Typed, right: Typed, node: ASTNode): Typed {
  const term: Expression = { kind, parts: [left.term, right.term] };
  const mayBeEmpty = left.mayBeEmpty || right.mayBeEmpty;
  if (left.scale === 'number' && right.scale === 'number')
    return { term, mayBeEmpty, scale: 'number', type: left.type === 'Int' ? right.type : left.type };
  const [moved, by] = kind === '+' && left.scale === 'duration' ? [right, left] : [left, right];
  if (by.scale === 'duration' && moved.scale && moved.scale !== 'number') {
    const isPartOfADay = by.term.kind === 'literal' && Number(by.term.value) % DAY !== 0;
    if (moved.scale !== 'day' || !isPartOfADay) return { ...moved, term, mayBeEmpty };
    if (isFixed(moved)) return { term, type: 'DateTime', scale: 'time' };
    throw new Mistake(node, "A Date moves by whole days. Write a multiple of 24 hours, such as duration('48h').");
  }
  if (kind === '-' && left.scale && left.scale === right.scale)
    return { term, mayBeEmpty, scale: 'duration', type: 'duration' };
  const cause = `${shown(left.type)} ${kind} ${shown(right.type)} is not supported.`;
  throw new Mistake(node, `${cause} Use ${kind} on two numbers, or on a time and a duration such as duration('4h').`);
}

/** The same, reached over the references of a path. */
function along(references: Path, typed: Typed): Typed {
  const mayBeEmpty = typed.mayBeEmpty || references.some(({ required }) => !required);
  return { ...typed, mayBeEmpty, term: through(references, typed.term) };
}

function readField(scope: Scope, node: ASTNode): Typed {
  const path = readPath(scope, node);
  const field = path.at(-1);
  if (!field || field.anchor) return along(path, { term: { kind: 'row' }, type: field?.type ?? scope.type.name });
  const { name, type, kind, owner, required } = field;
  if (isList(field))
    throw new Mistake(node, `${written(node)} is a list, which cannot be compared. Write size(${written(node)}).`);
  const scale = scaleOf(field);
  const term: Expression =
    kind === 'computed' ? { kind, type: owner.name, field: name } : { kind: 'field', field: name, scale };
  return along(path.slice(0, -1), {
    term: placed(scope, node, term),
    type,
    scale,
    mayBeEmpty: !required,
    isFile: isFileField(field),
  });
}

const EVERY_ROW: Expression = { kind: 'constant', value: true };

/** A field, and the tests of any `filter` after it. */
function readFiltered(scope: Scope, node: ASTNode): { references: Path; field: DraftField; filter: Expression } {
  if (node.op === 'rcall' && node.args[0] === 'filter') {
    const [, list, args] = node.args;
    const { filter, ...rest } = readFiltered(scope, list);
    const [inside, body] = insideList(scope, rest.field, 'filter', list, args);
    const test = scope.readTest(inside, body);
    return { ...rest, filter: filter === EVERY_ROW ? test : { kind: 'and', parts: [filter, test] } };
  }
  const path = isPath(node) ? readPath(scope, node) : [];
  const field = path.at(-1);
  if (field && !field.anchor) return { references: path.slice(0, -1), field, filter: EVERY_ROW };
  throw new Mistake(node, `${written(node)} is not supported here. Name a field, which .filter(row, …) may follow.`);
}

function readSize(scope: Scope, node: ASTNode): Typed {
  const { references, field, filter } = readFiltered(scope, node);
  const { name, kind, type, required, list } = field;
  const count = { type: 'Int', scale: 'number' } as const;
  if (kind === 'list' || kind === 'inverse')
    return along(references, { ...count, term: { kind: 'total', field: name, type, inner: filter } });
  if (list || type === 'String')
    return along(references, { ...count, term: { kind: 'length', field: name }, mayBeEmpty: !required });
  throw new Mistake(node, `${written(node)} is of the type ${shown(type)}, and has no size. Name a list or a text.`);
}

function readSum(scope: Scope, node: ASTNode): Typed {
  if (node.op !== 'rcall' || node.args[0] !== 'map')
    throw new Mistake(node, `sum follows map. Write ${written(node)}.map(row, row.amount).sum().`);
  const [, list, args] = node.args;
  const { references, field, filter } = readFiltered(scope, list);
  const [inside, body] = insideList(scope, field, 'map', list, args);
  const { term: summed, type, scale } = readTerm(inside, body);
  if (scale !== 'number')
    throw new Mistake(
      body,
      `Only numbers have a sum, and ${written(body)} is of the type ${shown(type)}. Name a number.`,
    );
  return along(references, {
    type,
    scale,
    term: { kind: 'total', field: field.name, type: field.type, inner: filter, summed },
  });
}

export function readComputedFlag(scope: Scope, node: ASTNode, { name, owner }: DraftField): Expression {
  const term = placed(scope, node, { kind: 'computed', type: owner.name, field: name });
  return comparing('==', { term, type: 'Boolean' }, literal(true, 'Boolean'));
}

/** What a computed number is worked out from. */
export function readFormula(scope: Scope, { name, type, required }: DraftField, node: ASTNode): Expression {
  const formula = readTerm(scope, node);
  if (formula.scale !== 'number' || (type === 'Int' && formula.type !== 'Int')) {
    const fix = formula.scale === 'number' ? `Make it a ${formula.type}.` : 'Write a number, or a test for a Boolean.';
    throw new Mistake(
      node,
      `${shown(name)} is of the type ${type}, and this is of the type ${shown(formula.type)}. ${fix}`,
    );
  }
  if (!required || !formula.mayBeEmpty) return formula.term;
  throw new Mistake(
    node,
    `This is empty where a part of it is, and ${shown(name)} is required. Write ${type} without !.`,
  );
}
