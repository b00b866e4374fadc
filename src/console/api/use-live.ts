import { useEffect, useRef, useSyncExternalStore } from 'react';
import { isDoorlistError, type TypedDocument } from '../../sdk/index.ts';
import { answersTo } from './request.ts';

/** Opening a stream counts against the rate limit, so a page that is only passed through opens none. */
const OPENS_AFTER_MS = 1500;
const RETRY_MS = 30_000;

function onVisibility(listener: () => void): () => void {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

/**
 * Hands over each new answer to a query, for as long as `key` stays the same and is not null. Over HTTP/1.1 all tabs
 * share six connections, so a page follows one query, and only while it is in sight.
 */
export function useLive<Data, Variables>(
  key: string | null,
  query: TypedDocument<Data, Variables>,
  variables: Variables,
  onAnswer: (data: Data) => void,
): void {
  const inSight = useSyncExternalStore(onVisibility, () => !document.hidden);
  const latest = useRef({ query, variables, onAnswer });
  latest.current = { query, variables, onAnswer };
  useEffect(() => {
    if (key === null || !inSight) return;
    const wanted = latest.current;
    const stop = new AbortController();
    async function follow(): Promise<void> {
      try {
        for await (const { data } of answersTo(wanted.query, wanted.variables, stop.signal)) wanted.onAnswer(data);
      } catch (error) {
        // A query that is refused has said so on the page. Only the limits lift by themselves.
        if (!stop.signal.aborted && isDoorlistError(error) && error.status === 429)
          timer = setTimeout(follow, RETRY_MS);
      }
    }
    let timer = setTimeout(follow, OPENS_AFTER_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key, inSight]);
}
