import { createClient as createStreamClient, NetworkError, type RequestParams } from 'graphql-sse';
import { isDoorlistError, unreachable } from './errors.ts';
import { type Body, type Result, toResult } from './result.ts';
import { type ClientOptions, post, type RequestOptions, readBody } from './transport.ts';

export interface SubscribeOptions extends RequestOptions {
  /** Called whenever the stream has opened. What happened while it was broken is not sent again: reload it here. */
  readonly onConnect?: (reconnected: boolean) => void;
  /** How often in a row a broken stream is opened again, after a wait that doubles each time. The default is 5. */
  readonly reconnects?: number;
}

const EVENT_STREAM = 'text/event-stream';

export async function* subscribe<Data>(
  options: ClientOptions,
  operation: RequestParams,
  settings?: SubscribeOptions,
): AsyncGenerator<Result<Data>, void> {
  for await (const event of eventsOf(options, operation, settings)) yield toResult<Data>(event);
}

/** The events as the server sends them, errors included. */
export async function* eventsOf(
  options: ClientOptions,
  operation: RequestParams,
  { signal, onConnect, reconnects = 5 }: SubscribeOptions = {},
): AsyncGenerator<Body, void> {
  signal?.throwIfAborted();
  let refusal: unknown;

  const open = async (_url: unknown, init: { body: string; signal: AbortSignal }): Promise<Response> => {
    try {
      const response = await post(options, init.body, EVENT_STREAM, init.signal);
      if (response.ok && response.headers.get('content-type')?.startsWith(EVENT_STREAM)) return response;
      await readBody(response, init.signal);
      throw new TypeError('The server did not answer with a stream. Is the operation a subscription?');
    } catch (error) {
      // graphql-sse would try again after any failure, and keep only its message.
      if (!isDoorlistError(error, 'UNAVAILABLE')) {
        refusal = error;
        stream.dispose();
      }
      throw error;
    }
  };
  const stream = createStreamClient({ url: String(options.url), fetchFn: open, retryAttempts: reconnects });

  signal?.addEventListener('abort', stream.dispose);
  try {
    for await (const event of stream.iterate(operation, { connected: onConnect })) {
      signal?.throwIfAborted();
      yield event as Body;
    }
    signal?.throwIfAborted();
    if (refusal) throw refusal;
  } catch (error) {
    throw error instanceof NetworkError ? unreachable(error) : error;
  } finally {
    signal?.removeEventListener('abort', stream.dispose);
    stream.dispose();
  }
}
