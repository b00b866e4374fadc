import { createHash, randomUUID, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Readable, Writable } from 'node:stream';
import type { CallerRecord } from '../access/callers/caller-record.ts';
import { bearerToken, type NamedUser } from '../identity/authenticate.ts';
import { invalidToken } from '../identity/credential.ts';
import type { Language } from '../messages/say.ts';
import type { MaybePromise } from '../support/maybe-promise.ts';
import { acceptedLanguage } from './language.ts';

/** What a transport knows of a request. */
export interface Incoming {
  readonly method: string;
  readonly headers: IncomingHttpHeaders;
  readonly socket: {
    readonly remoteAddress?: string | undefined;
    readonly localAddress?: string | undefined;
    readonly localPort?: number | undefined;
  };
  /** The request as it arrived, which is what Yoga gets. */
  readonly node?: IncomingMessage;
  readonly web?: Request;
  /** The path that the host has taken off the URL. */
  readonly mountedAt?: string;
  /** Present if the host has read the body. It has what the host made of it, unless the host kept that to itself. */
  readonly parsed?: { readonly body: unknown } | undefined;
  /** Made by the host's own code, whose rate is not limited, and which may name a user in place of a token. */
  readonly inProcess?: boolean;
  readonly user?: NamedUser | undefined;
}

/** Closes when the answer has been sent or the client has left. Destroying it cuts the answer off. */
export type Outgoing = Writable;

export interface Destination {
  readonly route: Route | undefined;
  /** The URL's path below the base path, still percent-encoded. */
  readonly path: string;
  /** The URL's query string with its `?`, or empty. */
  readonly search: string;
}

/** One request and its response. Each operation on a WebSocket, and each call of `execute`, is one too. */
export interface Exchange extends Destination {
  readonly request: Incoming;
  readonly response: Outgoing;
  /** In every log line about the request, and in the response's `X-Request-Id`. */
  readonly id: string;
  readonly startedAt: number;
  /** The response's headers. Any step may add some until the answer is sent. */
  readonly headers: OutgoingHttpHeaders;
  /** The response's status, once there is an answer. */
  status: number | undefined;
  /** From `Accept-Language`, until the user's own is known. */
  language: Language;
  /** The signed-in user, once `admit` has found them. */
  sender: CallerRecord | null;
  /** What the request's log line says besides method, path and status. Never a token, a variable or a result. */
  readonly logged: Record<string, string | undefined>;
}

export interface Answer {
  readonly status: number;
  readonly type?: string | undefined;
  readonly body?: string | Buffer | Readable | undefined;
}

export interface Route {
  /** Matched exactly. A path that ends in `/*` matches everything below it as well. */
  readonly path: string;
  /** GET includes HEAD. */
  readonly methods: readonly string[];
  /** For probes: logged only at the level debug, and still answered while the server shuts down. */
  readonly quiet?: boolean;
  /** Further headers that a page of a listed origin may send and read. */
  readonly corsHeaders?: string;
  /** A DoorlistError that this throws is sent as JSON, with the HTTP status of its code. */
  handle(exchange: Exchange): MaybePromise<Answer>;
}

/** Requests made as another user that share its value share an audit entry, for up to an hour. */
export const VISIT_HEADER = 'Doorlist-Visit';
export const VIEW_AS_HEADER = 'Doorlist-View-As';

const VARY = `Authorization, Origin, Accept, Accept-Language, ${VIEW_AS_HEADER}`;

export function openExchange(request: Incoming, response: Outgoing, { route, path, search }: Destination): Exchange {
  const given = request.headers['x-request-id'];
  const id = typeof given === 'string' && /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
  return {
    request,
    response,
    route,
    path,
    search,
    id,
    startedAt: performance.now(),
    // Most answers depend on who asks. A route whose answer does not may change these.
    headers: { 'X-Request-Id': id, 'Cache-Control': 'no-store', Vary: VARY, 'X-Content-Type-Options': 'nosniff' },
    status: undefined,
    language: acceptedLanguage(request.headers['accept-language']),
    sender: null,
    logged: {},
  };
}

export function json(body: unknown, status = 200): Answer {
  return { status, type: 'application/json; charset=utf-8', body: JSON.stringify(body) };
}

/** For a route that one fixed secret opens. */
export function requireBearer(request: Incoming, secret: string): void {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const given = bearerToken(request.headers.authorization ?? '') ?? '';
  if (!timingSafeEqual(digest(given), digest(secret))) throw invalidToken();
}
