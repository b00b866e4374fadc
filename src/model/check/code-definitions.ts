import { type DefinitionNode, type FieldDefinitionNode, Kind } from 'graphql';
import { ROOT_TYPES } from '../code.ts';
import { type Draft, directiveOf } from './draft.ts';

/** Moves what is declared for code into `draft.code`, and returns the rest, which is about stored rows. */
export function setCodeAside({ code, problems }: Draft, definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const isResolved = (field: FieldDefinitionNode): boolean => directiveOf(field, 'resolved') !== undefined;
  return definitions.flatMap((node): DefinitionNode[] => {
    if (
      node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION ||
      (node.kind === Kind.OBJECT_TYPE_DEFINITION && directiveOf(node, 'result'))
    ) {
      code.types.push(node);
      return [];
    }
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) return [node];
    const { name, fields = [], directives = [], interfaces = [] } = node;
    const isRoot = node.kind === Kind.OBJECT_TYPE_EXTENSION && ROOT_TYPES.includes(name.value);
    for (const field of fields) if (isRoot || isResolved(field)) code.fields.push({ owner: name.value, node: field });
    if (!isRoot) return [{ ...node, fields: fields.filter((field) => !isResolved(field)) }];
    for (const extra of [...directives, ...interfaces])
      problems.add(extra, `An extension of ${name.value} adds only @resolved fields. Remove this.`);
    return [];
  });
}
