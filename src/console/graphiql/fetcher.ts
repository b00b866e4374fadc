import { createClient } from 'graphql-sse';
import type { Denial } from '../../sdk/index.ts';
import { sessionHeaders } from '../open-id.ts';
import { API_URL } from '../session.ts';
import { type Introspection, withAccessFirst } from './access-notes.ts';

interface Operation {
  readonly query: string;
  readonly operationName?: string | null;
  readonly variables?: Record<string, unknown>;
}

interface Extras {
  readonly headers?: Record<string, string>;
  readonly documentAST?: { readonly definitions: readonly { operation?: string; name?: { value: string } }[] };
}

interface Response {
  readonly data?: unknown;
  readonly extensions?: { readonly denied?: readonly Denial[] };
}

export type Fetcher = (operation: Operation, extras?: Extras) => Promise<Response> | AsyncIterable<Response>;

function isSubscription({ operationName }: Operation, { documentAST }: Extras): boolean {
  const chosen = documentAST?.definitions.find(
    ({ operation, name }) => operation && (!operationName || name?.value === operationName),
  );
  return chosen?.operation === 'subscription';
}

/** What is typed in GraphiQL's own headers pane wins over the signed-in session. */
async function headersFor(typed: Extras['headers'] = {}): Promise<Record<string, string>> {
  return {
    ...(await sessionHeaders()),
    ...Object.fromEntries(Object.entries(typed).map(([name, value]) => [name.toLowerCase(), value])),
  };
}

/** Gives GraphiQL each response as it came, errors and all, and reports its denials on the side. */
export function createFetcher(report: (denied: readonly Denial[]) => void): Fetcher {
  async function request(operation: Operation, typed: Extras['headers']): Promise<Response> {
    const headers = { 'content-type': 'application/json', accept: 'application/json', ...(await headersFor(typed)) };
    const response = (await (
      await fetch(API_URL, { method: 'POST', headers, body: JSON.stringify(operation) })
    ).json()) as Response;
    if (operation.operationName !== 'IntrospectionQuery') report(response.extensions?.denied ?? []);
    else if (response.data) withAccessFirst(response.data as Introspection);
    return response;
  }

  function subscribe(operation: Operation, typed: Extras['headers']): AsyncIterable<Response> {
    const events = createClient({ url: API_URL, headers: () => headersFor(typed), retryAttempts: 0 }).iterate({
      ...operation,
      operationName: operation.operationName ?? undefined,
    });
    // Not a generator: one of those could not be stopped while it waits in a quiet room.
    const iterator: AsyncIterator<Response> = {
      async next() {
        const event = (await events.next()) as IteratorResult<Response>;
        if (!event.done) report(event.value.extensions?.denied ?? []);
        return event;
      },
      return: () => events.return?.() as Promise<IteratorResult<Response>>,
    };
    return { [Symbol.asyncIterator]: () => iterator };
  }

  return (operation, extras = {}) =>
    (isSubscription(operation, extras) ? subscribe : request)(operation, extras.headers);
}
