import { Kind, type StringValueNode } from 'graphql';
import { quote } from '../../support/suggest.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { argumentOf, type DeclaredField, type Draft, declaredFields, directiveOf, itemsOf } from './draft.ts';

/** An index has at most 32 columns, and the parent and the field itself take two. */
const MOST_FIELDS_WITH = 30;

/** The names in a field's `@unique(with:)`. */
export function uniqueWith({ node }: DeclaredField): StringValueNode[] {
  return itemsOf(argumentOf(directiveOf(node, 'unique'), 'with')).filter((item) => item.kind === Kind.STRING);
}

/** `with` names other single, stored fields of the type, each once, that hide nothing. */
export function checkUniqueWith(draft: Draft, field: DeclaredField): void {
  const fields = new Map(declaredFields(field.owner).map((one) => [one.name, one]));
  const seen = new Set<string>();
  const faultOf = (name: string): string | undefined => {
    const other = fields.get(name);
    if (!other) {
      const fix = suggestion(
        name,
        fields.keys(),
        `Name ${listed([...fields.keys()].filter((one) => one !== field.name))}.`,
      );
      return `${shown(field.owner.name)} declares no field ${quote(name)}. ${fix}`;
    }
    if (other === field) return `${shown(name)} is the field that @unique stands on. List only the others.`;
    if (seen.has(name)) return `${shown(name)} is listed twice. Remove one.`;
    if (other.kind === 'unknown') return undefined;
    if (other.list || (other.kind !== 'value' && other.kind !== 'reference'))
      return `${shown(name)} is not supported in with. Name a stored field that holds one value or reference.`;
    return directiveOf(other.node, 'permission')
      ? `${shown(name)} has @permission, and a conflict would give its value away. Remove it here, or its @permission.`
      : undefined;
  };
  for (const [index, node] of uniqueWith(field).entries()) {
    const isExtra = index === MOST_FIELDS_WITH;
    const fault = isExtra ? `with lists more than ${MOST_FIELDS_WITH} fields. Remove some.` : faultOf(node.value);
    if (fault) draft.problems.add(node, fault);
    seen.add(node.value);
  }
}
