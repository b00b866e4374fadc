import type { Denial } from './denials.ts';
import { DoorlistError, isDoorlistError } from './errors.ts';
import { type Body, type Result, toResult } from './result.ts';
import { eventsOf } from './subscribe.ts';
import { type ClientOptions, type RequestOptions, wait } from './transport.ts';

export interface WatchOptions extends RequestOptions {
  /** Called with the first answer of each connection. */
  readonly onConnect?: (reconnected: boolean) => void;
  /** Called when the connection is lost or cannot be made. The last answer may be outdated until `onConnect`. */
  readonly onDisconnect?: (error: DoorlistError) => void;
  /** How often in a row it connects again, after a wait that doubles up to ten seconds. The default is no limit. */
  readonly reconnects?: number;
}

/** In seconds. */
const [FIRST_WAIT, LONGEST_WAIT] = [0.25, 10];

/** A string, a comment, a bracket or a name. */
const TOKEN = /"""(?:\\"""|[\s\S])*?"""|"(?:\\.|[^"\\])*"|#.*|[{}()]|\w+/g;

/** Puts a query's selection into `subscription { live }`. It works on the text, so that a page needs no parser. */
export function asLive(text: string): string {
  let depth = 0;
  let keyword: RegExpExecArray | undefined;
  let start = 0;
  for (const match of text.matchAll(TOKEN)) {
    const [token] = match;
    if (/^["#]/.test(token)) continue;
    keyword ??= match;
    if (token === '{' && depth === 0) start = match.index;
    if (token === '{' || token === '(') depth++;
    if (token === '}' || token === ')') depth--;
    if (token !== '}' || depth > 0) continue;
    if (keyword[0] === 'query' || keyword[0] === '{') {
      const heading = text.slice(keyword.index, start).replace(/^query/, '');
      const selection = text.slice(start, match.index + 1);
      return `${text.slice(0, keyword.index)}subscription${heading}{ live ${selection} }${text.slice(match.index + 1)}`;
    }
    keyword = undefined;
  }
  throw new TypeError('watch needs a query. Use subscribe for a subscription.');
}

/** The messages of a live query, over one connection after another. None repeats the one before it. */
export async function* reconnecting(
  connect: () => AsyncIterable<Body>,
  renewsToken: boolean,
  { signal, onConnect, onDisconnect, reconnects = Infinity }: WatchOptions,
): AsyncGenerator<Body, void> {
  let last: string | undefined;
  for (let failures = 0; ; failures++) {
    let answered = false;
    try {
      for await (const body of connect()) {
        if (body.errors?.length && body.data === undefined) throw new DoorlistError(body.errors);
        if (!answered) onConnect?.(last !== undefined);
        const text = JSON.stringify(body);
        const isNew = text !== last;
        [answered, failures, last] = [true, 0, text];
        if (isNew) yield body;
      }
      return;
    } catch (error) {
      signal?.throwIfAborted();
      if (!isDoorlistError(error)) throw error;
      const { code, retryAfter = 0 } = error;
      const temporary = code === 'UNAVAILABLE' || (code === 'RATE_LIMITED' && last !== undefined);
      // A token that ended while it was in use may have a successor. One that is refused at once has none.
      const renewable = code === 'UNAUTHENTICATED' && answered && renewsToken;
      if (!(temporary || renewable) || failures >= reconnects) throw error;
      onDisconnect?.(error);
      // The wait varies, so that the watchers of a server that restarts do not all return at once.
      const seconds = Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT) * (0.5 + Math.random() / 2);
      await wait(Math.max(seconds, retryAfter), signal);
    }
  }
}

function withoutLive({ data, errors, extensions }: Body): Body {
  return {
    data: (data as { live?: unknown } | null)?.live ?? null,
    errors: errors?.map((error) => (error.path ? { ...error, path: error.path.slice(1) } : error)),
    extensions: { denied: extensions?.denied?.map((one): Denial => ({ ...one, path: one.path.slice(1) })) },
  };
}

export async function* watch<Data>(
  options: ClientOptions,
  query: string,
  variables: Record<string, unknown> | undefined,
  settings: WatchOptions = {},
): AsyncGenerator<Result<Data>, void> {
  const operation = { query: asLive(query), variables };
  const connect = (): AsyncIterable<Body> => eventsOf(options, operation, { signal: settings.signal, reconnects: 0 });
  for await (const body of reconnecting(connect, typeof options.token === 'function', settings))
    yield toResult<Data>(withoutLive(body));
}
