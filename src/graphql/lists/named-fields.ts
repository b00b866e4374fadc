import { type GraphQLResolveInfo, Kind, type OperationDefinitionNode, visit } from 'graphql';
import { cached } from '../../support/cached.ts';

const named = new WeakMap<OperationDefinitionNode, ReadonlySet<string>>();

/** Of any type and at any place in the operation, so that what follows from them is the same for a whole request. */
export function namedFields({ operation, fragments }: GraphQLResolveInfo): ReadonlySet<string> {
  return cached(named, operation, () => {
    const names = new Set<string>();
    for (const definition of [operation, ...Object.values(fragments)])
      visit(definition, { [Kind.FIELD]: ({ name }) => void names.add(name.value) });
    return names;
  });
}
