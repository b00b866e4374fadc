import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import type { DocumentNode, GraphQLFormattedError } from 'graphql';

// The types that a host's code sees. They import nothing of Doorlist's, so its compiler need not read the rest.

/** Plugins of GraphQL Yoga or Envelop. Their own type would make every host's compiler check Yoga's declarations. */
export type Plugins = readonly object[];

/** A listener for `node:http`, and a middleware. It also takes the request and the reply that Fastify wraps those in. */
export type NodeListener = (
  request: IncomingMessage | { readonly raw: IncomingMessage; readonly body?: unknown },
  response: ServerResponse | { readonly raw: ServerResponse; hijack(): unknown },
  next?: () => void,
) => void;

export interface Transports {
  /** Serves the same as `handler`, to a server that deals in `Request` and `Response`. */
  fetch(request: Request, options?: FetchOptions): Promise<Response>;
  /** Takes the graphql-ws connections that `server` gets at the API's path. */
  serveWebSockets(server: Server): void;
  /** Runs a query or a mutation in this process, with a user's rights. Every limit applies but the rates. */
  execute<Data = Record<string, unknown>, Variables = Record<string, unknown>>(
    document: Document<Data, Variables>,
    options: ExecuteOptions<NoInfer<Variables>>,
  ): Promise<ExecuteResult<Data>>;
}

export interface FetchOptions {
  /** Of the connection that the request came over. Without it, anonymous callers share one rate limit. */
  readonly clientAddress?: string | null | undefined;
}

/** An operation as text, or with its types as the SDK, GraphQL Code Generator or gql.tada makes it. */
export type Document<Data, Variables> =
  (DocumentTypeDecoration<Data, Variables> & (DocumentNode | { readonly length: number })) | string;

export type ExecuteOptions<Variables> = (AsUser | WithToken) & OperationOptions<Variables>;

interface AsUser {
  /** The key of the user whose full rights apply, such as `ada`. Null is an anonymous caller. */
  readonly as: string | null;
  readonly traits?: readonly string[];
  readonly token?: undefined;
}

interface WithToken {
  /** A token as its bearer sent it, without `Bearer`. Its narrowing and traits apply. Null is an anonymous caller. */
  readonly token: string | null;
  readonly as?: undefined;
  readonly traits?: undefined;
}

interface OperationOptions<Variables> {
  readonly variables?: Variables;
  readonly operationName?: string;
  /** As in `Accept-Language`, for a user who has chosen none. */
  readonly language?: string;
  readonly signal?: AbortSignal;
}

/** What a client would get over HTTP. */
export interface ExecuteResult<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly GraphQLFormattedError[];
  readonly extensions?: {
    readonly denied?: readonly { readonly path: readonly (string | number)[]; readonly permission: string | null }[];
  };
}

/** Somebody whom the surrounding server has signed in. */
export interface NewUser {
  /** Their key, such as your own id for them. In the API they are `User:` and this key. */
  readonly id: string;
  /** Without it, the key. */
  readonly name?: string | null | undefined;
  /** Give only an address that you have verified: blacklists and invitations go by it. */
  readonly email?: string | null | undefined;
  /** A tag such as `de` or `nb-NO`. */
  readonly language?: string | null | undefined;
}
