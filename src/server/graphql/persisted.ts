import { createHash } from 'node:crypto';
import { GraphQLError } from 'graphql';
import type { GraphQLParams, Plugin } from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';

const MOST_QUERIES = 2000;
/** In characters. A longer query than `LONGEST_QUERY` runs, but is not kept. */
const MOST_TEXT = 4_000_000;
const LONGEST_QUERY = 100_000;

function hashIn({ extensions }: GraphQLParams): string {
  const hash: unknown = extensions?.persistedQuery?.sha256Hash;
  return typeof hash === 'string' ? hash.toLowerCase() : '';
}

/** Automatic persisted queries. Instances share nothing: one that lacks a query asks for it, once. */
export class PersistedQueries {
  readonly #queries = new LRUCache<string, string>({
    max: MOST_QUERIES,
    maxSize: MOST_TEXT,
    maxEntrySize: LONGEST_QUERY,
    sizeCalculation: (query) => query.length + 1,
  });

  /** The query that the parameters hold or name. It keeps nothing and refuses nothing, so it may precede signing in. */
  peek(params: GraphQLParams): unknown {
    return params.query || this.#queries.peek(hashIn(params));
  }

  readonly plugin: Plugin = {
    onParams: ({ params, setParams }) => {
      const persisted = params.extensions?.persistedQuery;
      if (persisted == null) return;
      const hash = hashIn(params);
      const sent = typeof params.query === 'string' && params.query;
      // A query is only ever kept under its own hash, so nobody can plant one for others to run.
      const fits = sent
        ? createHash('sha256').update(sent).digest('hex') === hash
        : persisted.version === 1 && /^[\da-f]{64}$/.test(hash);
      if (!fits) throw badInput('extensions.persistedQuery', say('wrongQueryHash'));
      if (sent) return void this.#queries.set(hash, sent);
      const query = this.#queries.get(hash);
      // Clients know this error by its message or its code, and send the query again in full.
      if (!query)
        throw new GraphQLError('PersistedQueryNotFound', { extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } });
      setParams({ ...params, query });
    },
  };
}
