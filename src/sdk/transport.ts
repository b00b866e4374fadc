import { DoorlistError, failure, unreachable } from './errors.ts';
import type { ErrorCode } from './generated/vocabulary.ts';
import type { Body } from './result.ts';

type Token = string | null | undefined;

export interface ClientOptions {
  /** The GraphQL endpoint, such as `https://doorlist.example.org/graphql`. */
  readonly url: string | URL;
  /** A function is asked before every attempt, so it can renew a token. Without a token the client is anonymous. */
  readonly token?: Token | (() => Token | Promise<Token>);
  /** The id of a user (`User:sam`) as whom a platform ADMIN reads. */
  readonly viewAs?: string | null;
  /** Further headers, such as `Accept-Language`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How often a rate-limited request is sent again, after the wait that the server names. The default is 2. */
  readonly retries?: number;
  /** In seconds. If the server asks for a longer wait, the request fails at once. The default is 60. */
  readonly longestWait?: number;
  /** Called before each such wait. */
  readonly onRateLimit?: (seconds: number) => void;
  readonly fetch?: typeof fetch;
}

export interface RequestOptions {
  /** Aborting rejects with the signal's reason, as `fetch` does, also during a wait. */
  readonly signal?: AbortSignal | undefined;
}

export const ACCEPT = 'application/graphql-response+json, application/json';

/** What a status means where the answer is a proxy's and not Doorlist's. */
const CODE_OF_STATUS: Readonly<Record<number, ErrorCode>> = {
  401: 'UNAUTHENTICATED',
  403: 'FORBIDDEN',
  413: 'BAD_USER_INPUT',
  429: 'RATE_LIMITED',
};

async function headersOf(
  { token, viewAs, headers: further }: ClientOptions,
  own: RequestInit['headers'],
): Promise<Headers> {
  const headers = new Headers(own);
  for (const [name, value] of Object.entries(further ?? {})) headers.set(name, value);
  const bearer = typeof token === 'function' ? await token() : token;
  if (bearer) headers.set('authorization', `Bearer ${bearer}`);
  if (viewAs) headers.set('doorlist-view-as', encodeURIComponent(viewAs));
  return headers;
}

/** `Retry-After` is a number of seconds or a date. */
function secondsToWait({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(value) ? Number(value) : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

export function wait(seconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, seconds * 1000);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Sends a request with the caller's token. A 429 is given before anything runs, so a mutation too can be sent again. */
export async function send(options: ClientOptions, url: string | URL, init: RequestInit): Promise<Response> {
  const { retries = 2, longestWait = 60, onRateLimit, fetch: fetchOnce = fetch } = options;
  const signal = init.signal ?? undefined;
  for (let attempt = 0; ; attempt++) {
    const headers = await headersOf(options, init.headers);
    const response = await fetchOnce(url, { ...init, headers }).catch((cause: unknown) => {
      throw signal?.aborted ? signal.reason : unreachable(cause);
    });
    const seconds = response.status === 429 && attempt < retries ? secondsToWait(response) : undefined;
    if (seconds === undefined || seconds > longestWait) return response;
    await response.body?.cancel();
    onRateLimit?.(seconds);
    await wait(seconds, signal);
  }
}

export function post(
  options: ClientOptions,
  body: string,
  accept: string,
  signal: AbortSignal | undefined,
): Promise<Response> {
  return send(options, options.url, {
    method: 'POST',
    headers: { accept, 'content-type': 'application/json' },
    body,
    signal,
  });
}

/** The body of a response in which an operation ran. Any other response is thrown as an error. */
export async function readBody(response: Response, signal: AbortSignal | undefined): Promise<Body> {
  const body = (await response.json().catch(() => signal?.throwIfAborted())) as Body | null | undefined;
  if (response.ok && body?.data) return body;

  const { status } = response;
  const circumstances = { status, retryAfter: secondsToWait(response), data: body?.data };
  if (Array.isArray(body?.errors) && body.errors.length > 0) throw new DoorlistError(body.errors, circumstances);
  const code = CODE_OF_STATUS[status] ?? 'UNAVAILABLE';
  throw failure(`The server answered with HTTP ${status} and no GraphQL response.`, { code }, circumstances);
}
