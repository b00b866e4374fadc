import { snakeCase } from '../names.ts';
import { shown } from '../problems.ts';
import { argumentOf, type Draft, type DraftField, directiveOf } from './draft.ts';

/** A field that decides access says who writes it: else whoever may edit a title could make themselves the owner. */
export function checkDecidingFields(draft: Draft): void {
  for (const [field, offset] of draft.reads) {
    const line = draft.problems.lineOf(offset);
    if (field.of) checkAttaching(draft, field, field.of, line);
    if (directiveOf(field.node, 'transition')) continue;
    if (!field.node || field.kind === 'inverse' || isFixed(field) || directiveOf(field.node, 'writable')) continue;
    const creator = field.kind === 'reference' && field.type === 'Profile' && field.required;
    const fix = `Add @writable(requires: "${updateOf(field.owner.name)}") or a stricter permission`;
    const cause = `${nameOf(field)} decides access, as line ${line} reads it, but does not say who writes it.`;
    draft.problems.add(field.node.name, `${cause} ${fix}${creator ? ', or @creator' : ''}.`);
  }
}

function checkAttaching(draft: Draft, list: DraftField, field: DraftField, line: number): void {
  const writable = directiveOf(field.node, 'writable');
  if (!field.node || isFixed(field) || argumentOf(writable, 'ofValue')) return;
  const ofValue = `ofValue: "${updateOf(field.type)}"`;
  const fix = writable
    ? `Add ${ofValue} to its @writable.`
    : `Add @writable(requires: "${updateOf(field.owner.name)}", ${ofValue}).`;
  const cause = `${nameOf(field)} decides access, as line ${line} reads it through ${nameOf(list)}`;
  draft.problems.add(field.node.name, `${cause}, but anyone could attach a row of theirs with it. ${fix}`);
}

/** A type whose parent is wrong gets the benefit of the doubt, until that is mended. */
function isFixed(field: DraftField): boolean {
  const { parent } = field.owner;
  const mayBeParent = parent ? field === parent : field.kind === 'reference' && field.type !== 'Profile';
  return mayBeParent || directiveOf(field.node, 'creator') !== undefined;
}

function nameOf({ owner, name }: DraftField): string {
  return `${shown(owner.name)}.${shown(name)}`;
}

function updateOf(type: string): string {
  return `${shown(snakeCase(type))}:update`;
}
