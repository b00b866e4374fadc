import { useReducer } from 'react';
import type { Connection, TypedDocument } from '../../sdk/index.ts';
import { type Loading, type QueryOptions, useQuery } from './use-query.ts';

export type Counted<Node> = Connection<Node> & { readonly totalCount: number };

export interface Page<Data, Node> extends Loading<Data> {
  readonly nodes: readonly Node[];
  readonly total: number;
  /** How many rows are on the pages before this one. */
  readonly skipped: number;
  readonly previous: (() => void) | undefined;
  readonly next: (() => void) | undefined;
}

type Steps = readonly { readonly after: string; readonly skipped: number }[];

/** The cursors that led to a page of a list. */
interface Trail {
  readonly steps: Steps;
  readonly after: string | null;
  walk(to: Steps): void;
}

/** Trails by subject. They are kept with the history's entry, and so survive Back and a reload. */
export function useTrails(): (subject: string) => Trail {
  const [, redraw] = useReducer((times: number) => times + 1, 0);
  return (subject) => {
    const steps: Steps = history.state?.[subject] ?? [];
    function walk(to: Steps): void {
      history.replaceState({ ...history.state, [subject]: to }, '');
      redraw();
    }
    return { steps, after: steps.at(-1)?.after ?? null, walk };
  };
}

export function pageOf<Data, Node>(
  query: Loading<Data>,
  connection: Counted<Node> | null | undefined,
  { steps, walk }: Trail,
): Page<Data, Node> {
  const skipped = steps.at(-1)?.skipped ?? 0;
  const { nodes = [], totalCount = 0, pageInfo } = connection ?? {};
  const cursor = pageInfo?.hasNextPage ? pageInfo.endCursor : null;
  return {
    ...query,
    nodes,
    total: totalCount,
    skipped,
    previous: steps.length > 0 ? () => walk(steps.slice(0, -1)) : undefined,
    next: cursor ? () => walk([...steps, { after: cursor, skipped: skipped + nodes.length }]) : undefined,
  };
}

/** One page of a connection. */
export function usePage<Data, Variables extends { after?: string | null }, Node>(
  document: TypedDocument<Data, Variables>,
  variables: NoInfer<Variables>,
  select: (data: Data) => Counted<Node> | null | undefined,
  { live }: Pick<QueryOptions, 'live'> = {},
): Page<Data, Node> {
  const trail = useTrails()(JSON.stringify([/query (\w+)/.exec(String(document))?.[1], variables]));
  const query = useQuery(document, { ...variables, after: trail.after }, { keepEarlier: true, live });
  return pageOf(query, query.data && select(query.data), trail);
}
