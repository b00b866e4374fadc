import type { ASTNode } from '@marcbachmann/cel-js';
import type { DraftField } from '../check/draft.ts';
import type { Comparison, Expression } from '../expression.ts';
import { shown } from '../problems.ts';
import { readStanding } from './calls.ts';
import { isNull, literalFor, numberIn, offsetFromNow } from './literals.ts';
import { isPath, isWord, placed, readPath, type Scope, through, written } from './paths.ts';
import { Mistake } from './syntax.ts';
import { compareTerms, needsTerms } from './terms.ts';

const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** Reads the path, and makes a test of its last field from `test`. */
export function testField(scope: Scope, node: ASTNode, test: (field: DraftField) => Expression): Expression {
  const path = readPath(scope, node);
  const field = path.at(-1);
  const row = written(node);
  if (!field || field.anchor) throw new Mistake(node, `${row} is the row itself. Test one of its fields: ${row}.name.`);
  return through(path.slice(0, -1), placed(scope, node, test(field)));
}

function isField(node: ASTNode): boolean {
  return node.op === '.' && isPath(node);
}

/** Two values, or a field against a literal, null, the caller or the request's time, either way round. */
export function readComparison(scope: Scope, op: keyof typeof MIRRORED, left: ASTNode, right: ASTNode): Expression {
  if (needsTerms(scope, left, right)) return compareTerms(scope, op, left, right);
  if (!isField(left) && (isField(right) || (isPath(right) && !isPath(left)))) {
    return readComparison(scope, MIRRORED[op], right, left);
  }
  if (!isPath(left)) throw new Mistake(left, noField(scope, left, right));
  return testField(scope, left, (field) => {
    if (field.list) {
      throw new Mistake(left, `${written(left)} is a list, which cannot be compared. Write '…' in ${written(left)}.`);
    }
    if (field.kind === 'list' || field.kind === 'inverse') {
      const list = written(left);
      const fix = field.type === 'Profile' ? `caller in ${list}` : `${list}.exists(row, true)`;
      throw new Mistake(left, `${list} is a list, which cannot be compared. Write ${fix}.`);
    }
    if (op !== '==' && op !== '!=') return ordering(field, op, left, right);
    const equal = equality(field, right);
    return op === '==' ? equal : { kind: 'not', inner: equal };
  });
}

function noField(scope: Scope, left: ASTNode, right: ASTNode): string {
  if ([left, right].some(isNull) && [left, right].some((side) => isWord(side, 'caller'))) {
    return 'caller cannot be compared with null. Remove the test: allow is for signed-in callers, unless anonymous: true.';
  }
  if (left.op === '!_') return '! applies to what follows it, before the comparison. Write !(a == b), or a != b.';
  for (const side of [left, right]) {
    // An unknown word of the caller is the likelier mistake, and has its own advice.
    if (side.op === '.' && isWord(side.args[0], 'caller')) {
      readStanding(scope, side, side.args[1]);
      return `${written(side)} is a test by itself, and cannot be compared. Write it alone, or after !.`;
    }
  }
  const { row } = scope;
  return `A comparison reads a field on one side, and ${written(left)} is none. Write it like ${row}.keeper == caller.`;
}

function equality(field: DraftField, other: ASTNode): Expression {
  const { name, kind, type } = field;
  if (isNull(other)) return { kind: 'empty', field: name };
  if (kind === 'value') return { kind: 'oneOf', field: name, values: [literalFor(field, other)] };
  if (type === 'Profile' && isWord(other, 'caller')) return { kind: 'namesCaller', field: name };
  const fix =
    type === 'Profile' ? 'Compare it with caller or null.' : 'Compare it with null, or test one of its fields.';
  throw new Mistake(other, `${shown(name)} refers to a ${shown(type)}, and cannot equal ${written(other)}. ${fix}`);
}

function ordering({ name, type }: DraftField, comparison: Comparison, left: ASTNode, right: ASTNode): Expression {
  if (type === 'DateTime') return { kind: 'time', field: name, comparison, offset: offsetFromNow(right) };
  if (type !== 'Int' && type !== 'Float') {
    const cause = `Only numbers, times and dates are less or more, and ${shown(name)} is of the type ${shown(type)}.`;
    throw new Mistake(left, `${cause} Use ==, != or in.`);
  }
  const value = numberIn(right);
  if (value !== undefined) return { kind: 'number', field: name, comparison, value };
  throw new Mistake(
    right,
    `${shown(name)} is a number, and ${written(right)} is none. Write a plain one, such as 500.`,
  );
}

/** `caller in self.editors`, `'vegan' in self.tags`, or `self.status in ['OPEN', 'CLOSED']`. */
export function readMembership(scope: Scope, item: ASTNode, list: ASTNode): Expression {
  if (isWord(item, 'caller') && isPath(list)) {
    return testField(scope, list, ({ name, kind, type }) => {
      if (kind === 'list' && type === 'Profile') return { kind: 'namesCaller', field: name };
      const path = written(list);
      const fix =
        (type === 'Profile' && `Write ${path} == caller.`) ||
        (kind === 'list' || kind === 'inverse' ? `Write ${path}.exists(row, …).` : 'Name a [Profile!]! field.');
      throw new Mistake(list, `${path} is not a list of people. ${fix}`);
    });
  }
  if (item.op === '!_') {
    const fix = `Write !(${written(item.args)} in ${written(list)}).`;
    throw new Mistake(item, `! applies to what follows it, before in. ${fix}`);
  }
  if (item.op === 'value' && isPath(list)) {
    return testField(scope, list, (field) => {
      if (field.list) return { kind: 'has', field: field.name, value: literalFor(field, item) as string };
      throw new Mistake(list, `${written(list)} is not a list of values. Compare it with ==, or name such a list.`);
    });
  }
  if (list.op === 'list' && list.args.some((one) => needsTerms(scope, item, one) && !isNull(one))) {
    return { kind: 'or', parts: list.args.map((one) => compareTerms(scope, '==', item, one)) };
  }
  if (!isPath(item) || list.op !== 'list') {
    const { row } = scope;
    const forms = `caller in ${row}.editors, 'vegan' in ${row}.tags, and ${row}.status in ['OPEN', 'CLOSED']`;
    throw new Mistake(
      item,
      `This use of in is not supported. It has three forms: ${forms}. Write one of them, or join comparisons with ||.`,
    );
  }
  return testField(scope, item, (field) => {
    const path = written(item);
    if (field.kind !== 'value' || field.list) {
      throw new Mistake(item, `${path} is not a scalar or enum field, so has no literal value. Test one that is.`);
    }
    const empty = list.args.find(isNull);
    if (empty) throw new Mistake(empty, `A list of values cannot hold null. Add || ${path} == null.`);
    return { kind: 'oneOf', field: field.name, values: [...new Set(list.args.map((one) => literalFor(field, one)))] };
  });
}
