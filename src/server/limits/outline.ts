import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { getFieldDef } from 'graphql/execution/execute.js';
import type { Config } from '../config.ts';
import { tooComplex } from './refusals.ts';

/** A field where an operation selects it. Fragments are written out, and `@skip` and `@include` are not heeded. */
export interface Selected {
  readonly node: FieldNode;
  readonly field: GraphQLField<unknown, unknown>;
  readonly parentType: GraphQLNamedType;
  readonly children: readonly Selected[];
}

export interface Outline {
  readonly definition: OperationDefinitionNode;
  readonly roots: readonly Selected[];
  /** It selects `__schema` or `__type`. */
  readonly introspects: boolean;
}

type Limits = Pick<Config, 'maxTokens' | 'maxDepth' | 'maxAliases' | 'maxRepeats'>;

export function responseKey({ node }: Pick<Selected, 'node'>): string {
  return (node.alias ?? node.name).value;
}

/** How many tokens a field has besides its selection. */
function tokensOf({ loc, selectionSet }: FieldNode): number {
  const end = selectionSet?.loc?.startToken ?? loc?.endToken.next;
  let count = 0;
  for (let token = loc?.startToken ?? null; token && token !== end; token = token.next) count++;
  return count;
}

/** Outlines each operation of a valid document, and stops as soon as it is past a limit. */
export function outlineOperations(schema: GraphQLSchema, document: DocumentNode, limits: Limits): Outline[] {
  const fragments = new Map(
    document.definitions.flatMap((one) => (one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one]] : [])),
  );
  const within = (name: keyof Limits, count: number): number => {
    if (count > limits[name]) throw tooComplex(name, limits[name]);
    return count;
  };
  // Tokens are counted with fragments written out, because each fragment that spreads another twice doubles the work.
  let tokens = 0;

  function outline(definition: OperationDefinitionNode): Outline {
    const repeats = new Map<string, number>();
    let aliases = 0;
    let introspects = false;

    function select(node: FieldNode, parentType: GraphQLNamedType, above: string, depth: number): Selected {
      const path = `${above}.${responseKey({ node })}`;
      within('maxDepth', depth);
      repeats.set(path, within('maxRepeats', (repeats.get(path) ?? 0) + 1));
      if (node.alias) aliases = within('maxAliases', aliases + 1);
      if (node.name.value === '__schema' || node.name.value === '__type') introspects = true;

      const field = getFieldDef(schema, parentType as never, node) as Selected['field'];
      const type = getNamedType(field.type);
      // A live query may be as deep as the plain one.
      const below = field.extensions.doorlistLive ? depth : depth + 1;
      const children = isCompositeType(type) && node.selectionSet ? walk(node.selectionSet, type, path, below) : [];
      return { node, field, parentType, children };
    }

    function walk({ selections }: SelectionSetNode, type: GraphQLNamedType, path: string, depth: number): Selected[] {
      return selections.flatMap((node) => {
        tokens = within('maxTokens', tokens + (node.kind === Kind.FIELD ? tokensOf(node) : 1));
        if (node.kind === Kind.FIELD) return select(node, type, path, depth);
        const { typeCondition, selectionSet } =
          node.kind === Kind.INLINE_FRAGMENT ? node : (fragments.get(node.name.value) as FragmentDefinitionNode);
        return walk(selectionSet, (typeCondition && schema.getType(typeCondition.name.value)) ?? type, path, depth);
      });
    }

    const rootType = schema.getRootType(definition.operation);
    const roots = rootType ? walk(definition.selectionSet, rootType, '', 1) : [];
    return { definition, roots, introspects };
  }

  return document.definitions.flatMap((one) => (one.kind === Kind.OPERATION_DEFINITION ? outline(one) : []));
}
