import { type TypedDocument, textOf } from './documents.ts';
import { failure } from './errors.ts';
import { type Result, toResult } from './result.ts';
import { type SubscribeOptions, subscribe } from './subscribe.ts';
import { ACCEPT, type ClientOptions, post, type RequestOptions, readBody } from './transport.ts';
import { type Uploadable, type UploadOptions, upload } from './upload.ts';
import { type WatchOptions, watch } from './watch.ts';

/** Variables can be left out only where none is required. */
type Arguments<Variables, Options> =
  Record<never, never> extends Variables
    ? [variables?: Variables, options?: Options]
    : [variables: Variables, options?: Options];

export interface Connection<Node> {
  readonly nodes: readonly Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor?: string | null };
}

/** Every method fails with a DoorlistError if the response has an error. A denied field is not an error. */
export interface Client {
  /** Runs a query or a mutation. */
  request<Data, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Arguments<NoInfer<Variables>, RequestOptions>
  ): Promise<Result<Data>>;

  /**
   * Every node of the connection that `select` picks, fetched a page at a time through the query's `$after`.
   * A connection that is denied is FORBIDDEN, and one whose parent is hidden or missing is NOT_FOUND.
   */
  paginate<Data, Variables extends { readonly after?: string | null }, Node>(
    document: TypedDocument<Data, Variables>,
    variables: NoInfer<Variables>,
    select: (data: Data) => Connection<Node> | null | undefined,
    options?: RequestOptions,
  ): AsyncGenerator<Node, void>;

  /** The events of a subscription. It opens when the loop over it starts, and closes when that is left. */
  subscribe<Data, Variables = Record<string, unknown>>(
    document: TypedDocument<Data, Variables>,
    ...rest: Arguments<NoInfer<Variables>, SubscribeOptions>
  ): AsyncGenerator<Result<Data>, void>;

  /** Uploads a file. Its id is the input for one `File` field, within a day. */
  upload(file: Uploadable, options?: UploadOptions): Promise<{ id: string }>;

  /**
   * A query's answer, and the whole answer again whenever it differs. It connects again by itself, also with a renewed
   * token if `token` is a function. It opens when the loop over it starts, and closes when that is left.
   */
  watch<Data, Variables = Record<string, unknown>>(
    query: TypedDocument<Data, Variables>,
    ...rest: Arguments<NoInfer<Variables>, WatchOptions>
  ): AsyncGenerator<Result<Data>, void>;

  /** A client with which a platform ADMIN reads as another user (`User:sam`). Null is oneself again. */
  viewAs(user: string | null): Client;
}

export function createClient(options: ClientOptions): Client {
  async function request<Data>(
    document: TypedDocument<Data, never>,
    variables?: unknown,
    { signal }: RequestOptions = {},
  ): Promise<Result<Data>> {
    const response = await post(options, JSON.stringify({ query: textOf(document), variables }), ACCEPT, signal);
    return toResult(await readBody(response, signal), response.status);
  }

  return {
    request: (document, ...[variables, settings]) => request(document, variables, settings),

    async *paginate(document, variables, select, settings) {
      let { after } = variables;
      for (;;) {
        const { data, denied } = await request(document, { ...variables, after }, settings);
        const connection = select(data);
        if (!connection) {
          const [denial] = denied;
          if (!denial) throw failure('The list was not found.', { code: 'NOT_FOUND' });
          throw failure('You may not read this list.', { code: 'FORBIDDEN', permission: denial.permission });
        }
        const { hasNextPage, endCursor } = connection.pageInfo;
        if (hasNextPage && (!endCursor || endCursor === after)) {
          throw new TypeError('The list does not advance. Pass $after to it, select endCursor, and ask for first > 0.');
        }
        yield* connection.nodes;
        if (!hasNextPage) return;
        after = endCursor;
      }
    },

    subscribe: (document, ...[variables, settings]) =>
      subscribe(options, { query: textOf(document), variables: variables as Record<string, unknown> }, settings),

    upload: (file, settings) => upload(options, file, settings),

    watch: (query, ...[variables, settings]) =>
      watch(options, textOf(query), variables as Record<string, unknown>, settings),

    viewAs: (user) => createClient({ ...options, viewAs: user }),
  };
}
