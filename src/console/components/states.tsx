import type { ComponentChildren, JSX } from 'preact';
import type { Loading, Paged } from '../use-query.ts';

export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="empty">{children}</p>;
}

export function Problem({ message, retry }: { message: string; retry?: () => void }): JSX.Element {
  return (
    <p class="problem" role="alert">
      <span>{message}</span>
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </p>
  );
}

export function Waiting(): JSX.Element {
  return (
    <p class="waiting" role="status">
      Loading…
    </p>
  );
}

/** Shows a query's error or its wait, and else what `children` makes of its answer. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Loading<Data>;
  children: (data: Data) => ComponentChildren;
}): JSX.Element {
  if (query.error !== undefined) return <Problem message={query.error} retry={query.retry} />;
  return query.data === undefined ? <Waiting /> : <div aria-busy={query.busy}>{children(query.data)}</div>;
}

export function More({ list }: { list: Paged<unknown, unknown> }): JSX.Element | null {
  if (!list.more) return null;
  return (
    <p class="more">
      <button type="button" disabled={list.busy} onClick={list.more}>
        Show more
      </button>
      <span class="hint">
        {list.nodes.length} of {list.total}
      </span>
    </p>
  );
}

/** A list with all of its states: failed, loading, empty, and with more to come. */
export function Listed<Data>({
  list,
  empty,
  children,
}: {
  list: Paged<Data, unknown>;
  empty: string;
  children: (data: Data) => ComponentChildren;
}): JSX.Element {
  return (
    <Loaded query={list}>
      {(data) => (
        <>
          {list.nodes.length === 0 ? <Empty>{empty}</Empty> : children(data)}
          <More list={list} />
        </>
      )}
    </Loaded>
  );
}

export function PlatformNote({ shown }: { shown: boolean | undefined }): JSX.Element | null {
  return shown ? <p class="hint">Other people's platform levels and direct permissions are left out.</p> : null;
}
