import type { ASTNode } from '@marcbachmann/cel-js';
import { calledBy } from '../check/call-graph.ts';
import { callables, type Draft, type DraftCallable, type DraftClause } from '../check/draft.ts';
import { type Expression, within } from '../expression.ts';
import { MODEL_LIMITS } from '../limits.ts';
import { shown, suggestion } from '../problems.ts';
import { readCallerCall, readHolds, readStanding, readTieCall } from './calls.ts';
import { readComparison, readMembership, testField } from './comparisons.ts';
import { insideList, isLaterWord, isWord, type Scope, written } from './paths.ts';
import { Mistake, offsetsIn, parseExpression, TOO_DEEP, WORDS } from './syntax.ts';
import { readComputedFlag, readFormula } from './terms.ts';

const ANCHORS: { readonly [Role in DraftClause['role']]?: Scope['anchors'] } = {
  check: ['self'],
  onWrite: ['self', 'old'],
};

/** Reads every expression of the model. Each test in one is checked by itself, so that all mistakes are found. */
export function checkExpressions(draft: Draft): void {
  const readsOf = new Map<DraftCallable, Scope['reads']>();
  for (const callable of callables(draft)) {
    const { type, name, clauses } = callable;
    const reads: Scope['reads'] = new Map();
    readsOf.set(callable, reads);
    for (const clause of clauses) {
      const offsets = offsetsIn(draft.text, clause.source);
      const offsetOf = (index: number): number => offsets[Math.min(index, offsets.length - 1)] as number;
      const whole = {
        draft,
        role: clause.role,
        root: type,
        anchors: ANCHORS[clause.role] ?? [],
        reads,
        readTest: readInner,
        offsetOf,
      };
      const scope: Scope = { ...whole, row: 'self', type, outer: [], level: 0 };
      const field = clause.role === 'computed' ? type.fields.get(name) : undefined;
      clause.expression = reporting(scope, () => {
        const node = parseExpression(clause.source.value);
        return field && field.type !== 'Boolean' ? readFormula(scope, field, node) : readTest(scope, node);
      });
    }
  }
  const deciding = decidingCallables(draft);
  for (const [callable, reads] of readsOf) {
    for (const [field, offset] of deciding.has(callable) ? reads : [])
      if (field.kind !== 'computed' && !draft.reads.has(field)) draft.reads.set(field, offset);
  }
}

/** The permissions and all that they call. A tie that nothing calls counts too, and one that only checks call does not. */
function decidingCallables(draft: Draft): Set<DraftCallable> {
  const reachedFrom = (starts: readonly DraftCallable[]): Set<DraftCallable> => {
    const reached = new Set(starts);
    for (const { clauses } of reached) {
      const parts = clauses.flatMap(({ expression }) => [...within(expression)]);
      for (const callee of parts.flatMap((part) => calledBy(draft, part) ?? [])) reached.add(callee);
    }
    return reached;
  };
  const ofChecks = reachedFrom([...draft.checks, ...draft.computed.values()]);
  return reachedFrom([...draft.permissions.values(), ...[...draft.ties.values()].filter((tie) => !ofChecks.has(tie))]);
}

function reporting(scope: Scope, read: () => Expression): Expression {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    if (error.message) scope.draft.problems.add(scope.offsetOf(error.index), error.message);
    return { kind: 'constant', value: false };
  }
}

function readInner(scope: Scope, node: ASTNode): Expression {
  return reporting(scope, () => readTest({ ...scope, level: scope.level + 1 }, node));
}

/** `a || b || c` is one level, though the parser nests it. */
function operands(node: ASTNode, op: '&&' | '||'): ASTNode[] {
  return node.op === op ? node.args.flatMap((side) => operands(side, op)) : [node];
}

function readTest(scope: Scope, node: ASTNode): Expression {
  if (scope.level > MODEL_LIMITS.expressionLevels) throw new Mistake(node, TOO_DEEP);
  switch (node.op) {
    case '&&':
    case '||': {
      const parts = operands(node, node.op).map((part) => readInner(scope, part));
      return { kind: node.op === '&&' ? 'and' : 'or', parts };
    }
    case '!_':
      return { kind: 'not', inner: readInner(scope, node.args) };
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return readComparison(scope, node.op, ...node.args);
    case 'in':
      return readMembership(scope, ...node.args);
    case 'call':
      return node.args[0] === 'holds' ? readHolds(scope, node, node.args[1]) : readTieCall(scope, node, ...node.args);
    case 'rcall': {
      const [method, receiver, args] = node.args;
      if (isWord(receiver, 'caller')) return readCallerCall(scope, node, method, args);
      return readQuantifier(scope, method, receiver, args);
    }
    case '.':
      return isWord(node.args[0], 'caller') ? readStanding(scope, node, node.args[1]) : readFlag(scope, node);
    case '?:':
      throw new Mistake(node, 'An expression has no ? and :. Write (a && b) || (!a && c).');
    default:
      if (node.op === 'value' && typeof node.args === 'boolean') return { kind: 'constant', value: node.args };
      if (scope.anchors.includes('old') && isLaterWord(scope, node, 'creating')) return { kind: 'creating' };
      if (node.op === 'id' && !WORDS.includes(node.args) && !isLaterWord(scope, node, 'today'))
        return readFlag(scope, node);
      throw new Mistake(
        node,
        `${written(node)} is neither true nor false. Write a test, such as ${scope.row}.keeper == caller.`,
      );
  }
}

function readFlag(scope: Scope, node: ASTNode): Expression {
  return testField(scope, node, (field) => {
    const { name, kind, type } = field;
    if (type === 'Boolean' && kind === 'computed') return readComputedFlag(scope, node, field);
    if (type === 'Boolean') return { kind: 'oneOf', field: name, values: [true] };
    const path = written(node);
    const ofList = type === 'Profile' ? `caller in ${path}` : `${path}.exists(row, …)`;
    const ofOne = `${path} ${type === 'Profile' ? '== caller' : '!= null'}`;
    const example = kind === 'list' || kind === 'inverse' ? ofList : ofOne;
    throw new Mistake(
      node,
      `${path} is not a Boolean, so is neither true nor false. Write a test, such as ${example}.`,
    );
  });
}

function readQuantifier(scope: Scope, method: string, list: ASTNode, args: readonly ASTNode[]): Expression {
  const at = list.input.indexOf(method, list.end);
  if (method !== 'exists' && method !== 'all') {
    const fix =
      (scope.draft.ties.has(`${scope.type.name}.${method}`) &&
        `A tie is called like ${shown(method)}(${written(list)}).`) ||
      (['size', 'sum', 'filter', 'map'].includes(method) && `Compare its size or sum with a number, or use exists.`) ||
      (args.length === 1 && args.every((one) => isWord(one, 'caller')) && `Write caller in ${written(list)}.`) ||
      suggestion(method, ['exists', 'all'], 'A list has exists and all, and a value is compared with ==, in or <.');
    throw new Mistake(at, `${shown(method)} after a dot is not supported as a test. ${fix}`);
  }
  if (list.op === 'rcall') {
    const fix = `Write one ${method}, and join the tests with ${method === 'all' ? '||' : '&&'}.`;
    throw new Mistake(at, `${method} after ${shown(list.args[0])} is not supported. ${fix}`);
  }
  return testField(scope, list, (field) => {
    const inner = readInner(...insideList(scope, field, method, list, args));
    return { kind: method, field: field.name, type: field.type, inner };
  });
}
