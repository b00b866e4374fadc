import { type ConstValueNode, Kind } from 'graphql';
import { type Accepted, MEDIA_TYPE } from '../../values/files.ts';
import { isInt } from './defaults.ts';
import { allDeclaredFields, argumentOf, type Draft, type DraftField, directiveOf } from './draft.ts';

export function isFileField({ kind, type, values }: DraftField): boolean {
  return kind === 'value' && type === 'File' && !values;
}

function given({ node }: DraftField, name: string): ConstValueNode | undefined {
  const value = argumentOf(directiveOf(node, 'accept'), name);
  return value?.kind === Kind.NULL ? undefined : value;
}

/** As anywhere in GraphQL, one value stands for a list of it. */
function itemsOf(value: ConstValueNode): readonly ConstValueNode[] {
  return value.kind === Kind.LIST ? value.values : [value];
}

function checkAccept(draft: Draft, field: DraftField): void {
  const [types, maxBytes] = [given(field, 'types'), given(field, 'maxBytes')];
  if (types && itemsOf(types).length === 0)
    draft.problems.add(types, 'With no types, no file would fit. List some, or leave types out to take any.');
  for (const item of types ? itemsOf(types) : []) {
    if (item.kind === Kind.STRING && MEDIA_TYPE.test(item.value.replace(/\/\*$/, '/any'))) continue;
    draft.problems.add(item, 'This is no type of file. Write one such as "application/pdf" or "image/*".');
  }
  if (maxBytes && !(maxBytes.kind === Kind.INT && isInt(+maxBytes.value) && +maxBytes.value > 0))
    draft.problems.add(maxBytes, 'maxBytes of @accept must be a whole number from 1 to 2147483647, without quotes.');
}

/** `@accept` stands on files, and what compares values does not. */
export function checkFiles(draft: Draft): void {
  for (const field of allDeclaredFields(draft)) {
    const [accept, unique] = [directiveOf(field.node, 'accept'), directiveOf(field.node, 'unique')];
    if (isFileField(field)) {
      checkAccept(draft, field);
      if (unique) draft.problems.add(unique, 'A File cannot be @unique. Remove it: no two rows share a file anyway.');
    } else if (accept && field.kind !== 'unknown') {
      const cause = field.type === 'File' ? ", and here File is the model's own" : '';
      draft.problems.add(accept, `@accept stands on a field of Doorlist's type File${cause}. Remove it.`);
    }
  }
}

export function acceptedBy(field: DraftField): Accepted | undefined {
  const [types, maxBytes] = [given(field, 'types'), given(field, 'maxBytes')];
  const textOf = (node: ConstValueNode): string => ('value' in node ? String(node.value).toLowerCase() : '');
  if (!types && !maxBytes) return undefined;
  return { types: types && itemsOf(types).map(textOf), maxBytes: maxBytes && Number(textOf(maxBytes)) };
}
