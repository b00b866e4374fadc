import type { StringValueNode } from 'graphql';
import { snakeCase } from '../names.ts';
import { listed, shown } from '../problems.ts';
import {
  allDeclaredFields,
  chainOf,
  type DeclaredField,
  type Draft,
  type DraftType,
  directiveOf,
  textOf,
} from './draft.ts';
import { findPermission } from './permissions.ts';
import { checkUniqueWith } from './unique.ts';

export const READ_GUARDS = ['inherited', 'authenticated', 'public', 'permission'] as const;

/** Every field says who reads it, and what it says of writing fits its kind. */
export function checkGuards(draft: Draft): void {
  for (const field of allDeclaredFields(draft)) {
    checkReading(draft, field);
    if (field.kind === 'unknown' || field.kind === 'computed') continue;
    checkWriting(draft, field);
    checkUnique(draft, field);
    checkUniqueWith(draft, field);
  }
}

function checkReading(draft: Draft, { name, node, owner }: DeclaredField): void {
  const [first, second] = READ_GUARDS.flatMap((guard) => directiveOf(node, guard) ?? []).sort(
    (a, b) => (a.loc?.start ?? 0) - (b.loc?.start ?? 0),
  );
  if (!first) {
    const fix = 'Add @inherited for whoever sees the row, or @authenticated, @public or @permission(requires: "…").';
    draft.problems.add(node.name, `${shown(owner.name)}.${shown(name)} does not say who reads it. ${fix}`);
  } else if (second) {
    const both = `@${first.name.value} and @${second.name.value}`;
    draft.problems.add(second, `A field says once who reads it, and this one has ${both}. Remove one.`);
  }
  checkHeldOn(draft, textOf(directiveOf(node, 'permission'), 'requires'), owner);
}

function checkWriting(draft: Draft, field: DeclaredField): void {
  const { node, owner, kind, type } = field;
  const creator = directiveOf(node, 'creator');
  if (creator && !(kind === 'reference' && type === 'Profile' && field.required)) {
    draft.problems.add(creator, '@creator stands on a field of the type Profile!. Change the type, or remove it.');
  }
  const writable = directiveOf(node, 'writable');
  if (!writable) return;
  const fixed =
    (kind === 'inverse' && 'An @inverse list is not stored') ||
    (field === owner.parent && 'A parent never changes') ||
    (creator && 'A @creator never changes');
  if (fixed) {
    draft.problems.add(writable, `${fixed}, so nobody writes it. Remove @writable.`);
    return;
  }
  checkHeldOn(draft, textOf(writable, 'requires'), owner);
  const ofValue = textOf(writable, 'ofValue');
  const named = draft.types.get(type);
  if (named) checkHeldOn(draft, ofValue, named);
  else if (ofValue) {
    const cause = `ofValue is a permission on the rows that a field names, and a ${shown(type)} is no such row.`;
    draft.problems.add(ofValue, `${cause} Remove ofValue.`);
  }
}

function checkUnique(draft: Draft, { node, kind, list }: DeclaredField): void {
  const unique = directiveOf(node, 'unique');
  if (unique && list) {
    draft.problems.add(unique, 'A list cannot be @unique. Remove it, or use an own type with a row for each item.');
  } else if (unique && (kind === 'list' || kind === 'inverse')) {
    draft.problems.add(unique, 'A list cannot be @unique. Remove it: a list holds each item once anyway.');
  } else if (unique && directiveOf(node, 'permission')) {
    const cause = 'A field with @permission cannot be @unique, as a conflict would give its value away.';
    draft.problems.add(unique, `${cause} Remove one of the two.`);
  }
}

export function checkHeldOn(draft: Draft, node: StringValueNode | undefined, type: DraftType): void {
  const permission = node && findPermission(draft, node.value, node);
  if (!node || !permission?.targets) return;
  const { name, targets } = permission;
  const chain = chainOf(draft, type).map((link) => link.name);
  if (chain.at(-1) !== 'Organization' || chain.some((link) => targets.includes(link))) return;
  const heldOn = targets.length > 0 ? listed(targets) : 'the platform';
  const fix = `Name a permission on ${listed(chain)}, such as ${shown(snakeCase(type.name))}:update.`;
  draft.problems.add(node, `${shown(name)} is held on ${heldOn}, which ${shown(type.name)} does not belong to. ${fix}`);
}
