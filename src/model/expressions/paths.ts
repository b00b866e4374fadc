import type { ASTNode } from '@marcbachmann/cel-js';
import type { Draft, DraftClause, DraftField, DraftType } from '../check/draft.ts';
import { type Expression, tieKey } from '../expression.ts';
import { MODEL_LIMITS } from '../limits.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { Mistake, TOO_DEEP, WORDS } from './syntax.ts';

/** Where a part of an expression stands. */
export interface Scope {
  readonly draft: Draft;
  readonly role: DraftClause['role'];
  /** The one row in reach: `self`, or the variable of the innermost `exists` or `all`. */
  readonly row: string;
  readonly type: DraftType;
  /** The rows that the variable has put out of reach. */
  readonly outer: readonly string[];
  /** In a check: its own type, and the words that lead back to its row from anywhere. */
  readonly root: DraftType;
  readonly anchors: readonly ('self' | 'old')[];
  /** The fields that the expression reads, each with the first place that does. */
  readonly reads: Map<DraftField, number>;
  /** Reads a test inside another part, and reports its mistakes. */
  readonly readTest: (scope: Scope, node: ASTNode) => Expression;
  readonly level: number;
  readonly offsetOf: (index: number) => number;
}

/** The fields that lead from the row in reach to something. All but the last are references. */
export type Path = readonly DraftField[];

export function isWord(node: ASTNode, word: string): boolean {
  return node.op === 'id' && node.args === word;
}

/** A word that a stored model may have as the name of a variable, which then comes first. */
export function isLaterWord({ row, outer }: Scope, node: ASTNode, word: string): boolean {
  return isWord(node, word) && row !== word && !outer.includes(word);
}

/** Remembers where it stands, for the checks that look at several expressions together. */
export function placed(scope: Scope, node: ASTNode, expression: Expression): Expression {
  scope.draft.offsets.set(expression, scope.offsetOf(node.start));
  return expression;
}

export function isList({ kind, list }: DraftField): boolean {
  return kind === 'list' || kind === 'inverse' || list === true;
}

/** As it was written, for messages. */
export function written(node: ASTNode): string {
  return shown(node.input.slice(node.start, node.end).replace(/[\s\p{Cc}]+/gu, ' '));
}

export function isPath(node: ASTNode): boolean {
  return node.op === '.' ? isPath(node.args[0]) : node.op === 'id' && node.args !== 'caller' && node.args !== 'now';
}

export function readPath(scope: Scope, node: ASTNode): Path {
  if (node.op === 'id' && node.args === scope.row) return [];
  const anchor = scope.anchors.find((word) => (word === 'self' ? isWord(node, word) : isLaterWord(scope, node, word)));
  const { root } = scope;
  if (anchor)
    return [{ name: anchor, anchor, owner: root, kind: 'reference', type: root.name, required: anchor === 'self' }];
  if (node.op === 'id') throw unknownRow(scope, node, node.args);
  if (node.op !== '.') throw new Mistake(node, `${written(node)} is not a row. Write ${scope.row}, or a path from it.`);

  const [from, name] = node.args;
  const before = readPath(scope, from);
  if (before.length >= MODEL_LIMITS.expressionLevels) throw new Mistake(node.pos, TOO_DEEP);
  const type = typeAt(scope, before, from, node.pos);
  const field = type.fields.get(name);
  if (!field && scope.draft.ties.has(tieKey(type.name, name))) {
    throw new Mistake(node.pos, `${shown(name)} is a tie, not a field. Write ${shown(name)}(${written(from)}).`);
  }
  if (!field && scope.draft.code.fields.some((one) => one.owner === type.name && one.node.name.value === name)) {
    const cause = `${shown(name)} is @resolved, and an expression cannot run code.`;
    throw new Mistake(node.pos, `${cause} Store the value, or make it @computed.`);
  }
  if (!field) throw new Mistake(node.pos, unknownField(type, name));
  if (field.kind === 'unknown') throw new Mistake(node);
  if (before.at(-1)?.anchor === 'old' && field.kind !== 'value' && field.kind !== 'reference') {
    const fix = `old has the values and references of the row. Write self.${shown(name)}.`;
    throw new Mistake(node.pos, `old.${shown(name)} is not supported: ${fix}`);
  }
  if (!scope.reads.has(field)) scope.reads.set(field, scope.offsetOf(node.pos));
  return [...before, field];
}

/** The type of the one row that a path leads to. */
export function typeAt(scope: Scope, path: Path, node: ASTNode, index = node.start): DraftType {
  const last = path.at(-1);
  if (!last) return scope.type;
  const type = scope.draft.types.get(last.type);
  if (type && last.kind === 'reference') return type;
  throw new Mistake(index, `${written(node)} is ${notARow(scope, last, written(node))}`);
}

function notARow({ role }: Scope, { kind, name, type }: DraftField, path: string): string {
  if (kind === 'value' || kind === 'computed')
    return `a ${shown(type)}, not a row, and has no fields. Compare it with a value.`;
  if (kind === 'reference') {
    // A check has no caller to compare with.
    const fix =
      role === 'check'
        ? `To count a person's rows, filter a list of the parent by row.${shown(name)} == ${path}.`
        : `Write ${path} == caller.`;
    return `a Profile, which has no fields here and is no row. ${fix}`;
  }
  if (type === 'Profile') return `a list of people, not a row. Write caller in ${path}.`;
  return `a list, not one row. Write ${path}.exists(row, …) or ${path}.all(row, …).`;
}

/** A test of the row that the references lead to. It is false if one of them is empty. */
export function through(references: Path, test: Expression): Expression {
  return references.reduceRight(
    (inner: Expression, { name, type, anchor }): Expression =>
      anchor ? { kind: 'on', anchor, type, inner } : { kind: 'through', field: name, type, inner },
    test,
  );
}

/** For `list.exists(row, …)` and the like: where the second argument stands, and that argument. */
export function insideList(
  scope: Scope,
  { kind, type, list: ofValues }: DraftField,
  method: string,
  list: ASTNode,
  args: readonly ASTNode[],
): [Scope, ASTNode] {
  const path = written(list);
  if (ofValues) {
    throw new Mistake(list, `${method} on a list of values is not supported. Write '…' in ${path}, or size(${path}).`);
  }
  if (kind !== 'list' && kind !== 'inverse')
    throw new Mistake(list, `${path} is not a list. Test it without ${method}.`);
  if (type === 'Profile') {
    throw new Mistake(list, `${method} is for lists of rows, and ${path} is one of people. Write caller in ${path}.`);
  }
  const [variable, body] = args;
  if (variable?.op !== 'id' || !body || args.length > 2) {
    const cause = `${method} takes a name for the row, and a ${method === 'map' ? 'number' : 'test'} of it.`;
    throw new Mistake(list.input.indexOf(method, list.end), `${cause} Write ${path}.${method}(row, …).`);
  }
  if (WORDS.includes(variable.args)) {
    throw new Mistake(variable, `${variable.args} has a meaning already. Give the row another name.`);
  }
  const rows = scope.draft.types.get(type) as DraftType;
  return [{ ...scope, row: variable.args, type: rows, outer: [...scope.outer, scope.row] }, body];
}

function unknownRow({ row, type, outer, draft }: Scope, node: ASTNode, name: string): Mistake {
  if (outer.includes(name)) {
    const fix = `Move this test out of the parentheses, or reach the row from ${row}.`;
    return new Mistake(
      node,
      `Inside exists, all, filter or map, ${row} is the only row in reach, and ${name} is not. ${fix}`,
    );
  }
  if (name === 'caller' || name === 'now')
    return new Mistake(node, `${name} is not a row. Write ${row}, or a path from it.`);
  if ((name === 'old' || name === 'creating') && !type.fields.has(name))
    return new Mistake(
      node,
      `${name} stands only in the when of @onWrite, which judges a write. Move this test there.`,
    );
  const otherwise = `Write ${row} for the row, caller for who asks, and text in single quotes.`;
  const fix =
    (type.fields.has(name) && `Write ${row}.${name}.`) ||
    (draft.ties.has(`${type.name}.${name}`) && `Write ${name}(${row}).`) ||
    suggestion(name, [row, 'caller', 'now', 'true', 'false', 'null'], otherwise);
  return new Mistake(node, `Unknown name ${shown(name)}. ${fix}`);
}

function unknownField(type: DraftType, name: string): string {
  const fields = listed(type.fields.keys(), 'and');
  const fix = suggestion(name, type.fields.keys(), `${type.node ? 'It has' : 'It can read only'} ${fields}.`);
  if (!type.node) return `An expression cannot read ${shown(name)} of the built-in type ${type.name}. ${fix}`;
  if (name === 'updatedAt') {
    return 'updatedAt cannot be read, as every edit changes it. Use createdAt, or a DateTime field with @writable.';
  }
  if (name === 'id') return 'An expression cannot read id. Mark the row with a field, and test that.';
  if (name === 'permissions') return "An expression cannot read permissions. Write holds('resource:action', self).";
  return `${shown(type.name)} has no field ${shown(name)}. ${fix}`;
}
