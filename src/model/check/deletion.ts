import { type ConstValueNode, Kind } from 'graphql';
import { shown, suggestion } from '../problems.ts';
import {
  allDeclaredFields,
  argumentOf,
  chainOf,
  type DeclaredField,
  type Draft,
  type DraftType,
  declaredFields,
  directiveOf,
  ownTypes,
} from './draft.ts';

// `onParentDelete` and `@personal`: what goes when something else does.

const CHOICES = ['CASCADE', 'RESTRICT'];

/** The word RESTRICT in a type's `@model`, if it is there. */
export function restrictionOf(type: DraftType): ConstValueNode | undefined {
  const value = argumentOf(directiveOf(type, 'model'), 'onParentDelete');
  return value?.kind === Kind.ENUM && value.value === 'RESTRICT' ? value : undefined;
}

function isPersonal({ node, kind, type }: DeclaredField): boolean {
  return kind === 'reference' && type === 'Profile' && directiveOf(node, 'personal') !== undefined;
}

export function checkDeletion(draft: Draft): void {
  for (const type of ownTypes(draft)) {
    const value = argumentOf(directiveOf(type, 'model'), 'onParentDelete');
    if (!value || value.kind === Kind.NULL) continue;
    const written = value.kind === Kind.ENUM || value.kind === Kind.STRING ? value.value : '';
    if (value.kind === Kind.ENUM && CHOICES.includes(written)) continue;
    const fix = CHOICES.includes(written)
      ? `Write ${written} without quotes.`
      : suggestion(written, CHOICES, 'Write RESTRICT, or leave it out to let rows go with their parent.');
    draft.problems.add(value, `onParentDelete is CASCADE or RESTRICT. ${fix}`);
  }
  for (const field of allDeclaredFields(draft)) {
    const personal = directiveOf(field.node, 'personal');
    if (!personal || isPersonal(field) || field.kind === 'unknown' || directiveOf(field.node, 'computed')) continue;
    const cause = '@personal stands on a field of the type Profile, which names the one person whom the row is about.';
    draft.problems.add(personal, `${cause} Move it there, or remove it.`);
  }
  checkNothingStopsErasure(draft);
}

/** Erasing a person is never refused, so nothing may hold on to a row that goes with them. */
function checkNothingStopsErasure(draft: Draft): void {
  const whyErased = (name: string): string | undefined => {
    const type = draft.types.get(name);
    const field = type && chainOf(draft, type).flatMap(declaredFields).find(isPersonal);
    return (
      field &&
      `${shown(name)} goes with an erased person, as ${shown(field.owner.name)}.${shown(field.name)} is @personal`
    );
  };
  for (const type of ownTypes(draft)) {
    for (const field of declaredFields(type)) {
      const why = field.kind === 'reference' && field.required ? whyErased(field.type) : undefined;
      if (why === undefined) continue;
      const restriction = restrictionOf(type);
      if (field !== type.parent) {
        const fix = `Make it optional: write ${shown(field.type)}, without the !.`;
        draft.problems.add(field.node.type, `${why}, and this required reference could stop that. ${fix}`);
      } else if (restriction) {
        draft.problems.add(restriction, `${why}, and RESTRICT could stop that. Remove onParentDelete, or @personal.`);
      }
    }
  }
}
