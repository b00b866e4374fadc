import { QueryClient, useQuery as useCachedQuery } from '@tanstack/react-query';
import type { TypedDocument } from '../../sdk/index.ts';
import { useSession } from '../session.ts';
import { problemOf, request } from './request.ts';
import { useLive } from './use-live.ts';

/** Going back and forth reuses answers, and nothing is asked unprompted: that keeps the console within the rate limit. */
export const queries = new QueryClient({
  // Answers are kept as they came, since the SDK tells a denied field from an empty one by its object.
  defaultOptions: {
    queries: {
      staleTime: 30_000,
      retry: false,
      refetchOnWindowFocus: false,
      networkMode: 'always',
      structuralSharing: false,
    },
  },
});

export interface Loading<Data> {
  readonly data: Data | undefined;
  readonly error: string | undefined;
  readonly busy: boolean;
  retry(): void;
}

export interface QueryOptions {
  /** For what a save in the console does not change, such as the descriptions of permissions. */
  readonly lasting?: boolean;
  /** Goes on showing the answer for the earlier variables until the new one has come. */
  readonly keepEarlier?: boolean;
  /** Follows what others change. A page has one such query at most. */
  readonly live?: boolean | undefined;
}

/** Part of every key, so that an answer is never shown to another user. */
export function useAsker(): string {
  const { token, renewal, viewAs } = useSession();
  return JSON.stringify([renewal?.id ?? token, viewAs]);
}

/** With null for `variables`, nothing is asked. */
export function useQuery<Data, Variables>(
  document: TypedDocument<Data, Variables>,
  variables: NoInfer<Variables> | null,
  { lasting = false, keepEarlier = false, live = false }: QueryOptions = {},
): Loading<Data> {
  const asker = useAsker();
  const queryKey = [asker, String(document), variables];
  const { data, error, isFetching, refetch } = useCachedQuery<Data>({
    queryKey,
    queryFn: () => request(document, variables as Variables),
    enabled: variables !== null,
    meta: { lasting },
    ...(lasting && { staleTime: Number.POSITIVE_INFINITY }),
    placeholderData: (earlier, query) => (keepEarlier && query?.queryKey[0] === asker ? earlier : undefined) as never,
  });
  useLive(live && variables !== null ? JSON.stringify(queryKey) : null, document, variables as Variables, (answer) => {
    // An answer that is still on its way may be older than this one.
    void queries.cancelQueries({ queryKey, exact: true }).then(() => queries.setQueryData(queryKey, answer));
  });
  return { data, error: error ? problemOf(error) : undefined, busy: isFetching, retry: () => void refetch() };
}

/** After a save: asks again for what is on the screen, and for the rest when it next is. */
export function refresh(): void {
  void queries.invalidateQueries({ predicate: ({ meta }) => meta?.lasting !== true });
}

/** As `refresh`, for one query. */
export function refreshOnly<Data, Variables>(document: TypedDocument<Data, Variables>): void {
  void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[1] === String(document) });
}

/** As `refresh`, but what is on the screen is left as it is. */
export function forget(): void {
  void queries.invalidateQueries({ predicate: ({ meta }) => meta?.lasting !== true, refetchType: 'none' });
}
