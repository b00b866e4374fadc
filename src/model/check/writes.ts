import { type ConstDirectiveNode, Kind, type StringValueNode } from 'graphql';
import { quote } from '../../support/suggest.ts';
import { computedKey, type Expression, partsOf } from '../expression.ts';
import { scaleOf } from '../expressions/terms.ts';
import type { Check, WriteRule } from '../model.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { calledBy } from './call-graph.ts';
import {
  allDeclaredFields,
  argumentOf,
  callables,
  type Draft,
  type DraftCallable,
  type DraftClause,
  type DraftField,
  type DraftType,
  directiveOf,
  textOf,
} from './draft.ts';
import { isFileField } from './files.ts';
import { checkHeldOn } from './guards.ts';
import { findPermission } from './permissions.ts';
import { grantedWord } from './rule-limits.ts';

// `@computed`, `@check`, `@noOverlap` and `@onWrite`.

const COMPUTED_TYPES = ['Int', 'Float', 'Decimal', 'Boolean'];
const OF_STORED_FIELDS = ['writable', 'default', 'unique', 'creator', 'inverse', 'transition', 'personal'];

function clauseOf(role: DraftClause['role'], directive: ConstDirectiveNode, argument: string): DraftClause[] {
  const source = textOf(directive, argument);
  return source ? [{ role, directive, source, expression: { kind: 'constant', value: false } }] : [];
}

/** A computed field is one number or Boolean, and nobody writes it. */
export function checkComputedFields(draft: Draft): void {
  for (const field of allDeclaredFields(draft).filter(({ kind }) => kind === 'computed')) {
    const { name, node, owner, type } = field;
    for (const directive of OF_STORED_FIELDS.flatMap((one) => directiveOf(node, one) ?? []))
      draft.problems.add(directive, `A @computed field is not stored. Remove @${directive.name.value}.`);
    const isSingle = (node.type.kind === Kind.NON_NULL_TYPE ? node.type.type : node.type).kind === Kind.NAMED_TYPE;
    if (!isSingle || !COMPUTED_TYPES.includes(type) || draft.enums.has(type) || draft.types.has(type)) {
      draft.problems.add(
        node.type,
        `A @computed field of this type is not supported. Write ${listed(COMPUTED_TYPES)}.`,
      );
      owner.fields.set(name, { ...field, kind: 'unknown' });
      continue;
    }
    const key = computedKey(owner.name, name);
    const clauses = clauseOf('computed', directiveOf(node, 'computed') as ConstDirectiveNode, 'as');
    draft.computed.set(key, { key, name, type: owner, node: node.name, clauses });
  }
}

/** Each has a name of its own on its type, and names fields that the type has. */
export function checkWriteDirectives(draft: Draft): void {
  for (const type of draft.types.values()) {
    const names = new Map<string, StringValueNode>();
    for (const directive of type.directives) {
      const word = directive.name.value;
      if (word !== 'check' && word !== 'noOverlap' && word !== 'onWrite') continue;
      if (!type.node && word !== 'check') {
        draft.problems.add(
          directive,
          `@${word} on an extension is not supported. Move it to an own type, or use @check.`,
        );
        continue;
      }
      const node = textOf(directive, 'name');
      if (node) checkName(draft, names, node);
      const field = textOf(directive, 'field');
      if (field) fieldNamed(draft, type, field);
      if (word === 'noOverlap') checkRange(draft, type, directive);
      if (word === 'onWrite') checkHeldOn(draft, textOf(directive, 'requires'), type);
      const clauses = clauseOf(word === 'onWrite' ? word : 'check', directive, word === 'check' ? 'that' : 'when');
      const name = node?.value ?? `this @${word}`;
      const key = `@${directive.loc?.start}`;
      draft.checks.push({ key, name, type, node: node ?? directive.name, clauses, directive });
    }
  }
}

function checkName(draft: Draft, taken: Map<string, StringValueNode>, node: StringValueNode): void {
  const earlier = taken.get(node.value);
  if (node.value.trim() === '') draft.problems.add(node, 'This name is empty. Write one that errors can carry.');
  else if (!earlier) taken.set(node.value, node);
  else {
    const line = draft.problems.lineOf(earlier);
    draft.problems.add(node, `This type already has a check ${quote(node.value)}, on line ${line}. Rename one.`);
  }
}

function fieldNamed(draft: Draft, { name, fields }: DraftType, node: StringValueNode): DraftField | undefined {
  const field = fields.get(node.value);
  if (field) return field.kind === 'unknown' ? undefined : field;
  const fix = suggestion(node.value, fields.keys(), `It has ${listed(fields.keys(), 'and')}.`);
  draft.problems.add(node, `${shown(name)} has no field ${quote(node.value)}. ${fix}`);
  return undefined;
}

function textsOf(directive: ConstDirectiveNode, name: string): StringValueNode[] {
  const value = argumentOf(directive, name);
  return (value?.kind === Kind.LIST ? value.values : [value]).filter((one) => one?.kind === Kind.STRING);
}

function checkRange(draft: Draft, type: DraftType, directive: ConstDirectiveNode): void {
  const [from, to] = ['from', 'to'].map((argument) => {
    const node = textOf(directive, argument);
    const field = node && fieldNamed(draft, type, node);
    if (!node || !field) return undefined;
    if (field.kind === 'value' && scaleOf(field)) return { node, field };
    const cause = `${shown(field.name)} is not a stored time, date or number, so it cannot bound a range.`;
    draft.problems.add(node, `${cause} Name a field that is.`);
    return undefined;
  });
  if (from && to && from.field === to.field) {
    draft.problems.add(
      to.node,
      'A range that ends where it starts overlaps nothing. Name another field, or use @unique.',
    );
  } else if (from && to && scaleOf(from.field) !== scaleOf(to.field)) {
    const cause = `This range starts at a ${from.field.type} and ends at a ${to.field.type}.`;
    draft.problems.add(to.node, `${cause} Name two times, two dates or two numbers.`);
  }
  for (const node of textsOf(directive, 'per')) {
    const field = fieldNamed(draft, type, node);
    if (
      !field ||
      field.kind === 'reference' ||
      (field.kind === 'value' && !field.list && field.type !== 'JSON' && !isFileField(field))
    )
      continue;
    draft.problems.add(node, `${shown(field.name)} is not supported in per. Name a stored value or a reference.`);
  }
}

/** A part that may not stand somewhere gives its word. */
type Finder = (part: Expression) => string | undefined;

function aboutCaller({ kind }: Expression): string | undefined {
  if (kind === 'holds') return kind;
  return ['namesCaller', 'standing', 'trait', 'tier', 'attends'].includes(kind) ? 'caller' : undefined;
}

function aboutTime(part: Expression): string | undefined {
  return part.kind === 'time' ? 'now' : part.kind === 'now' || part.kind === 'today' ? part.kind : undefined;
}

/** What each kind of expression may not read, not even through a tie or a computed field. */
export function checkWhatIsRead(draft: Draft): void {
  const recursion: Finder = (part) => (calledBy(draft, part)?.cycle === undefined ? undefined : 'recursion');
  const inFilter = refuser(
    (part) => grantedWord(part) ?? recursion(part),
    'may not stand inside filter, where it could count against somebody. Use exists, or filter by a field.',
  );
  const inCheck = refuser(
    (part) => aboutCaller(part) ?? aboutTime(part),
    'may not stand in a check, which is true whoever asks and whenever. Use @onWrite to judge a write.',
  );
  const inComputed = refuser(
    aboutCaller,
    'may not stand in a @computed field, which is the same for everybody. Move this test to a @rule.',
  );
  const inWriteRule = refuser(
    grantedWord,
    'stands only under ! in @onWrite: a grant would otherwise take something away. Negate it, or use requires.',
  );
  const filters = (part: Expression, place: StringValueNode): void => {
    if (part.kind === 'total') inFilter(part.inner, place);
    for (const inner of partsOf(part)) if (part.kind !== 'total' || inner !== part.inner) filters(inner, place);
  };
  for (const { name, node, clauses, cycle } of callables(draft)) {
    for (const { role, expression, source } of clauses) {
      if (role === 'computed' && cycle !== undefined) {
        draft.problems.add(
          node,
          `${shown(name)} is computed from itself, which is not supported. Store one of the fields.`,
        );
        continue;
      }
      filters(expression, source);
      if (role === 'check') inCheck(expression, source);
      if (role === 'computed') inComputed(expression, source);
      if (role === 'onWrite') inWriteRule(expression, source, true);
    }
  }

  /** With `unlessNegated`, an odd number of `!` excuses a part. */
  function refuser(find: Finder, fix: string) {
    const wordIn = (start: DraftCallable): string | undefined => {
      const pending = new Set(start.clauses.map(({ expression }) => expression));
      for (const part of pending) {
        const word = find(part);
        if (word !== undefined) return word;
        for (const inner of partsOf(part)) pending.add(inner);
        for (const { expression } of calledBy(draft, part)?.clauses ?? []) pending.add(expression);
      }
      return undefined;
    };
    const walk = (
      part: Expression,
      outer: number | StringValueNode = 0,
      unlessNegated = false,
      negated = false,
    ): void => {
      const place = draft.offsets.get(part) ?? outer;
      const callee = calledBy(draft, part);
      const [direct, called] = [find(part), callee && wordIn(callee)];
      const what = direct ?? (callee && called && `${shown(callee.name)} uses ${called}, so it`);
      if (what && !(unlessNegated && negated)) draft.problems.add(place, `${what} ${fix}`);
      if (unlessNegated && part.kind === 'compare') return;
      for (const inner of partsOf(part)) walk(inner, place, unlessNegated, negated !== (part.kind === 'not'));
    };
    return walk;
  }
}

/** As plain data, for a draft that has no problems. */
export function finishChecks(draft: Draft): { checks: Check[]; writeRules: WriteRule[] } {
  const [checks, writeRules]: [Check[], WriteRule[]] = [[], []];
  for (const { name, type, directive, clauses } of draft.checks) {
    const text = (argument: string): string | undefined => textOf(directive, argument)?.value;
    const { source, expression = { kind: 'constant', value: true } } = clauses[0] ?? ({} as Partial<DraftClause>);
    const stated = {
      ...{ name, type: type.name, message: text('message') || undefined, field: text('field') },
      ...{ source: source?.value ?? 'true', expression },
    };
    const [from, to, requires] = [text('from'), text('to'), text('requires')];
    const per = textsOf(directive, 'per').map(({ value }) => value);
    if (directive.name.value !== 'onWrite')
      checks.push({ ...stated, range: from && to ? { from, to, per } : undefined });
    else writeRules.push({ ...stated, requires: requires && findPermission(draft, requires, 0)?.name });
  }
  return { checks, writeRules };
}
