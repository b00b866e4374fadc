import { useEffect, useState } from 'preact/hooks';
import { type Connection, isDoorlistError, type TypedDocument } from '../sdk/index.ts';
import { client, currentSession, messageOf, signOut, useSession } from './session.ts';

export interface Loading<Data> {
  /** After a save, the earlier answer stays here until the new one has come. */
  readonly data: Data | undefined;
  readonly error: string | undefined;
  readonly busy: boolean;
  retry(): void;
}

export interface Paged<Data, Node> extends Loading<Data> {
  readonly nodes: readonly Node[];
  readonly total: number;
  /** Undefined on the last page. */
  readonly more: (() => void) | undefined;
}

/** Going back and forth between tabs and cells reuses answers, which keeps the console within the rate limit. */
const FRESH_FOR_MS = 20_000;
const answers = new Map<string, Promise<unknown>>();

function ask<Data, Variables>(document: TypedDocument<Data, Variables>, variables: Variables): Promise<Data> {
  const key = JSON.stringify([currentSession().revision, String(document), variables]);
  const known = answers.get(key);
  if (known) return known as Promise<Data>;

  const answer = client()
    .request(document, variables as never)
    .then(({ data }) => data);
  answers.set(key, answer);
  setTimeout(() => answers.delete(key), FRESH_FOR_MS);
  answer.catch((error: unknown) => {
    answers.delete(key);
    if (isDoorlistError(error) && error.status === 401) signOut(error.message);
  });
  return answer;
}

/** Runs `load` whenever `subject` or the session changes. An answer is never shown for another subject or user. */
function useLoaded<Data>(subject: unknown, load: () => Promise<Data>, extent = 0): Loading<Data> {
  const { revision, token, viewAs } = useSession();
  const key = JSON.stringify([token, viewAs, subject]);
  const [attempt, setAttempt] = useState(0);
  const run = JSON.stringify([key, revision, extent, attempt]);
  const [last, setLast] = useState<{ key: string; run: string; data?: Data; error?: string }>();

  useEffect(() => {
    let wanted = true;
    load().then(
      (data) => wanted && setLast({ key, run, data }),
      (error: unknown) => wanted && setLast({ key, run, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [run]);

  return {
    data: last?.key === key ? last.data : undefined,
    error: last?.run === run ? last.error : undefined,
    busy: last?.run !== run,
    retry: () => setAttempt(attempt + 1),
  };
}

export function useQuery<Data, Variables>(
  document: TypedDocument<Data, Variables>,
  variables: NoInfer<Variables>,
): Loading<Data> {
  return useLoaded([String(document), variables], () => ask(document, variables));
}

/** A connection that grows by a page at each `more`. `data` is the first page's answer. */
export function usePages<Data, Variables extends { after?: string | null }, Node>(
  document: TypedDocument<Data, Variables>,
  variables: NoInfer<Variables>,
  select: (data: Data) => (Connection<Node> & { readonly totalCount: number }) | null | undefined,
): Paged<Data, Node> {
  const subject = JSON.stringify([String(document), variables]);
  const [asked, setAsked] = useState({ subject, pages: 1 });
  const count = asked.subject === subject ? asked.pages : 1;

  const load = async (): Promise<Data[]> => {
    const pages: Data[] = [];
    let after: string | null | undefined;
    do {
      const page = await ask(document, { ...variables, after });
      const pageInfo = select(page)?.pageInfo;
      pages.push(page);
      after = pageInfo?.hasNextPage ? pageInfo.endCursor : null;
    } while (after && pages.length < count);
    return pages;
  };
  const { data: pages = [], ...state } = useLoaded(subject, load, count);
  const connections = pages.map(select);
  return {
    ...state,
    data: pages[0],
    nodes: connections.flatMap((connection) => connection?.nodes ?? []),
    total: connections[0]?.totalCount ?? 0,
    more: connections.at(-1)?.pageInfo.hasNextPage ? () => setAsked({ subject, pages: count + 1 }) : undefined,
  };
}
