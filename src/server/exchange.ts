import type { IncomingMessage, ServerResponse } from 'node:http';
import type { CallerRecord } from '../access/caller-record.ts';
import type { Language } from '../support/language.ts';

/** One request and its response. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The URL's path, still percent-encoded. */
  readonly path: string;
  /** In every log line about the request, and in the response's `X-Request-Id`. */
  readonly id: string;
  /** From `Accept-Language`, until the user's own is known. */
  language: Language;
  /** The user whose token it carries, once `admit` has found them. */
  sender: CallerRecord | null;
  /** What the request's log line says besides method, path and status. Never a token, a variable or a result. */
  readonly logged: Record<string, string | undefined>;
}

export interface Route {
  /** Matched exactly. A path that ends in `/*` matches everything below it as well. */
  readonly path: string;
  /** GET includes HEAD. */
  readonly methods: readonly string[];
  /** For probes: logged only at the level debug, and still answered while the server shuts down. */
  readonly quiet?: boolean;
  /** A DoorlistError that this throws is sent as JSON, with the HTTP status of its code. */
  handle(exchange: Exchange): void | Promise<void>;
}

export function send(response: ServerResponse, status: number, contentType: string, body: string | Buffer): void {
  response.writeHead(status, { 'Content-Type': contentType, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  send(response, status, 'application/json; charset=utf-8', JSON.stringify(body));
}
