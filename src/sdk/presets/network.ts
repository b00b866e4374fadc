import { parse } from 'graphql';
import { DoorlistError, failure, isDoorlistError, type ResponseError, unreachable } from '../errors.ts';
import type { Body } from '../result.ts';
import { eventsOf, subscribe } from '../subscribe.ts';
import { type ClientOptions, readBody, send } from '../transport.ts';
import { reconnecting } from '../watch.ts';
import { selectionsOf } from './selections.ts';

export interface Sink<Value = Body> {
  next(value: Value): void;
  error(error: Error): void;
  complete(): void;
}

interface Subscription {
  readonly query: string;
  readonly variables?: Record<string, unknown> | undefined;
  readonly operationName?: string | undefined;
}

/** Those of `createClient`, but a rate-limited request is not sent again unless `retries` says so. */
export interface PresetOptions extends ClientOptions {
  /** A client of graphql-ws, to carry subscriptions in place of server-sent events. */
  readonly webSocket?: {
    subscribe(
      operation: Subscription,
      sink: { next(value: unknown): void; error(error: unknown): void; complete(): void },
    ): () => void;
  };
}

/** A `fetch` that adds the token, and throws a DoorlistError where the whole request was turned away. */
export function fetchWith(options: PresetOptions): typeof fetch {
  return async (url, init = {}) => {
    const response = await send({ retries: 0, ...options }, url as string | URL, init);
    const turnedAway = response.status >= 500 || [401, 403, 404, 413, 429].includes(response.status);
    if (turnedAway) await readBody(response, init.signal ?? undefined);
    return response;
  };
}

type Socket = NonNullable<PresetOptions['webSocket']>;

/** The code with which the server closes a socket whose token it refuses. */
const TOKEN_REFUSED = 4403;

function overSocket(socket: Socket, operation: Subscription, sink: Sink): () => void {
  return socket.subscribe(operation, {
    next: (body) => sink.next(body as Body),
    error: (error) =>
      sink.error(Array.isArray(error) ? new DoorlistError(error as ResponseError[]) : unreachable(error)),
    complete: () => sink.complete(),
  });
}

/** A live query's messages on a socket. Each replaces the one before, so only the latest is kept. */
async function* latestOn(socket: Socket, operation: Subscription, signal: AbortSignal): AsyncGenerator<Body, void> {
  const state: { body?: Body; error?: Error; ended?: boolean } = {};
  let wake = (): void => {};
  const note = (news: typeof state): void => {
    Object.assign(state, news);
    wake();
  };
  const complete = (): void => note({ ended: true });
  const stop = overSocket(socket, operation, {
    next: (body) => note({ body }),
    error: (error) => note({ error }),
    complete,
  });
  signal.addEventListener('abort', complete);
  try {
    while (!signal.aborted) {
      const { body, error, ended } = state;
      state.body = undefined;
      if (body) yield body;
      else if ((error?.cause as { code?: unknown } | undefined)?.code === TOKEN_REFUSED)
        throw failure('The token was refused.', { code: 'UNAUTHENTICATED' }, { cause: error?.cause });
      else if (error) throw error;
      else if (ended) return;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    signal.removeEventListener('abort', complete);
    stop();
  }
}

/** Gives `sink` the events of a subscription until the result is called. It fails with a DoorlistError. */
export function follow(given: PresetOptions, operation: Subscription, sink: Sink): () => void {
  const options = { retries: 0, ...given };
  const { webSocket, token } = options;
  const isLive = selectionsOf(parse(operation.query)).some(({ slot }) => slot === 'live');
  if (webSocket && !isLive) return overSocket(webSocket, operation, sink);
  const leaving = new AbortController();
  const { signal } = leaving;
  const connect = (): AsyncIterable<Body> =>
    webSocket ? latestOn(webSocket, operation, signal) : eventsOf(options, operation, { signal, reconnects: 0 });
  const relay = async (): Promise<void> => {
    if (isLive) {
      // A socket keeps the token that it was opened with.
      for await (const body of reconnecting(connect, !webSocket && typeof token === 'function', { signal }))
        sink.next({ ...body, extensions: { denied: [], ...body.extensions } });
    } else {
      for await (const { data, denied } of subscribe(options, operation, leaving))
        sink.next({ data, extensions: { denied } });
    }
    sink.complete();
  };
  relay().catch((error) => leaving.signal.aborted || sink.error(isDoorlistError(error) ? error : unreachable(error)));
  return () => leaving.abort();
}
