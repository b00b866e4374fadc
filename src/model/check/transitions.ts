import { type ConstDirectiveNode, type ConstValueNode, Kind } from 'graphql';
import type { Transition } from '../model.ts';
import { shown } from '../problems.ts';
import { fixFor } from './defaults.ts';
import {
  allDeclaredFields,
  argumentOf,
  type DeclaredField,
  type Draft,
  directiveOf,
  itemsOf,
  textOf,
} from './draft.ts';
import { checkHeldOn } from './guards.ts';
import { findPermission } from './permissions.ts';

function directivesOf({ node }: DeclaredField): ConstDirectiveNode[] {
  return (node.directives ?? []).filter(({ name }) => name.value === 'transition');
}

/** `@transition` stands on a required enum field with a default, and lists each move once. */
export function checkTransitions(draft: Draft): void {
  for (const field of allDeclaredFields(draft)) {
    const [first] = directivesOf(field);
    if (!first || field.kind === 'unknown' || directiveOf(field.node, 'computed')) continue;
    if (field.kind === 'value' && field.values && !field.list) {
      checkField(draft, field);
      checkMoves(draft, field);
    } else {
      const cause = `@transition stands on a field that holds one value of an enum, and ${shown(field.name)} does not.`;
      draft.problems.add(first, `${cause} Give it an enum as its type, or use @writable.`);
    }
  }
}

function checkField(draft: Draft, { name, node, type, required, values }: DeclaredField): void {
  if (!required) draft.problems.add(node.type, `A field with @transition is never empty. Write ${shown(type)}!.`);
  if (!directiveOf(node, 'default')) {
    const fix = `Add @default(value: ${shown([...(values ?? [])][0] ?? '…')}).`;
    draft.problems.add(node.name, `${shown(name)} has @transition, but no value for a new row to start with. ${fix}`);
  }
  const writable = directiveOf(node, 'writable');
  if (writable) draft.problems.add(writable, 'Each @transition says who writes this field. Remove @writable.');
}

function checkMoves(draft: Draft, field: DeclaredField): void {
  const readValue = (node: ConstValueNode): string | undefined => {
    if (node.kind === Kind.ENUM && field.values?.has(node.value)) return node.value;
    draft.problems.add(node, `This is no value of ${shown(field.type)}. ${fixFor(field, node)}`);
    return undefined;
  };
  const moves = new Map<string, ConstValueNode>();
  for (const directive of directivesOf(field)) {
    checkHeldOn(draft, textOf(directive, 'requires'), field.owner);
    const [from, to] = [argumentOf(directive, 'from'), argumentOf(directive, 'to')];
    if (from?.kind === Kind.LIST && from.values.length === 0)
      draft.problems.add(from, 'This list is empty, so the move starts nowhere. List the values that it starts from.');
    if (to?.kind === Kind.LIST) draft.problems.add(to, 'A move ends at one value. Write a @transition for each.');
    const end = to && to.kind !== Kind.LIST ? readValue(to) : undefined;
    for (const node of itemsOf(from)) {
      const start = readValue(node);
      if (start === undefined || end === undefined) continue;
      const move = `from ${shown(start)} to ${shown(end)}`;
      const earlier = moves.get(`${start} ${end}`);
      if (!earlier) moves.set(`${start} ${end}`, node);
      else {
        const cause = `The move ${move} is already listed on line ${draft.problems.lineOf(earlier)}.`;
        draft.problems.add(node, `${cause} Remove one: a move needs one permission, which several rules can give.`);
      }
    }
  }
}

/** For a draft that has no problems. Undefined if the field has none. */
export function transitionsOf(draft: Draft, field: DeclaredField): Transition[] | undefined {
  const nameOf = (node: ConstValueNode | undefined): string => (node as { value: string }).value;
  const moves = directivesOf(field).flatMap((directive) => {
    const to = nameOf(argumentOf(directive, 'to'));
    const requires = findPermission(draft, nameOf(argumentOf(directive, 'requires')), 0)?.name as string;
    return itemsOf(argumentOf(directive, 'from')).map((from) => ({ from: nameOf(from), to, requires }));
  });
  return moves.length > 0 ? moves : undefined;
}
