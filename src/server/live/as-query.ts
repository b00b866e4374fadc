import { type DocumentNode, type ExecutionResult, GraphQLError, Kind, OperationTypeNode, visit } from 'graphql';
import type { Denial } from '../../graphql/request/context.ts';
import { cached } from '../../support/cached.ts';
import { type Outline, responseKey, type Selected } from '../limits/outline.ts';

// `subscription { live { … } }` is run as `query { … }`, so it is compiled and planned exactly as that query is.

const isLive = ({ field }: Selected): boolean => field.extensions.doorlistLive === true;

/** The name of `live` in the answer, if the operation is a live query. */
export function liveKeyOf({ roots }: Outline): string | undefined {
  const key = roots[0] && responseKey(roots[0]);
  return roots.every((root) => isLive(root) && responseKey(root) === key) ? key : undefined;
}

const queries = new WeakMap<Outline, DocumentNode>();

/** Its fields are the document's own nodes, so errors keep their places in the text. */
export function asQuery(document: DocumentNode, outline: Outline): DocumentNode {
  return cached(queries, outline, () => {
    const live = new Set(outline.roots.map(({ node }) => node));
    const { definitions } = document;
    const own = definitions.filter((one) => one.kind !== Kind.OPERATION_DEFINITION || one === outline.definition);
    return visit(
      { ...document, definitions: own },
      {
        OperationDefinition: { leave: (node) => ({ ...node, operation: OperationTypeNode.QUERY }) },
        NamedType: (node) =>
          node.name.value === 'Subscription' ? { ...node, name: { ...node.name, value: 'Query' } } : undefined,
        Field: (node) =>
          live.has(node)
            ? { kind: Kind.INLINE_FRAGMENT, directives: node.directives, selectionSet: node.selectionSet }
            : false,
      },
    );
  });
}

/** A query's finished result, as that of the field `key`. */
export function under(key: string, { data, errors, extensions }: ExecutionResult): ExecutionResult {
  const result: ExecutionResult = {};
  if (errors) {
    result.errors = errors.map(
      ({ message, nodes, source, positions, path, extensions: details }) =>
        new GraphQLError(message, { nodes, source, positions, path: path && [key, ...path], extensions: details }),
    );
  }
  if (data !== undefined) result.data = data && { [key]: data };
  const denied = (extensions?.denied as Denial[] | undefined)?.map((one) => ({ ...one, path: [key, ...one.path] }));
  if (extensions) result.extensions = { ...extensions, ...(denied && { denied }) };
  return result;
}
