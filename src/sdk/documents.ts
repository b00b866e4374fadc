import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { type DocumentNode, print } from 'graphql';

export type { ResultOf, VariablesOf } from '@graphql-typed-document-node/core';

/** An operation with its types, as GraphQL Code Generator or gql.tada makes it, or as plain text with none. */
export type TypedDocument<Data = unknown, Variables = Record<string, unknown>> =
  (DocumentTypeDecoration<Data, Variables> & (DocumentNode | { readonly length: number })) | string;

export function textOf(document: TypedDocument<unknown, never>): string {
  return typeof document === 'object' && 'kind' in document ? print(document) : String(document);
}

/** Narrows what `node` or `accessible` returned to one type. Null for anything else. Select `__typename` for it. */
export function asType<Node extends { readonly __typename: string }, const Type extends Node['__typename']>(
  node: Node | null | undefined,
  type: Type,
): (Node & { readonly __typename: Type }) | null {
  return node?.__typename === type ? (node as Node & { readonly __typename: Type }) : null;
}
