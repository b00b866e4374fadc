import type { IncomingHttpHeaders } from 'node:http';
import type { FormattedExecutionResult } from 'graphql';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { markInexactNumbers } from '../../support/exact-numbers.ts';
import { VIEW_AS_HEADER } from '../view-as.ts';

// https://github.com/enisdenjo/graphql-ws/blob/master/PROTOCOL.md
export const PROTOCOL = 'graphql-transport-ws';

export type Post = (init: { headers: Headers; body: string; signal?: AbortSignal }) => Promise<Response>;

const CLOSE = {
  normal: 1000,
  tryAgainLater: 1013,
  badMessage: 4400,
  notAcknowledged: 4401,
  forbidden: 4403,
  wrongProtocol: 4406,
  tooSlow: 4408,
  idInUse: 4409,
  initialisedTwice: 4429,
} as const;

const INIT_WAIT_MS = 10_000;
/** Limits count operations, so a socket that has none is not kept for good. Clients connect again when they need to. */
const LONGEST_IDLE_MS = 300_000;
const LONGEST_REASON_BYTES = 123;
/** With more than this unsent, the socket is not read from until the peer has caught up. */
const MOST_UNSENT_BYTES = 65_536;
/** What a client may say in `connectionParams`, in place of the headers that a browser cannot set. */
const CALLERS_HEADERS = ['authorization', 'accept-language', VIEW_AS_HEADER.toLowerCase()];

const record = z.record(z.string(), z.unknown());
const id = z.string().min(1).max(200);
const MESSAGE = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['connection_init', 'ping', 'pong']), payload: record.nullish() }),
  z.object({ type: z.literal('subscribe'), id, payload: record }),
  z.object({ type: z.literal('complete'), id }),
]);

function headersOf(upgrade: IncomingHttpHeaders, params: Record<string, unknown>): Headers {
  const headers = new Headers({ accept: 'text/event-stream', 'content-type': 'application/json' });
  for (const name of [...CALLERS_HEADERS, 'x-forwarded-for']) {
    if (upgrade[name] !== undefined) headers.set(name, String(upgrade[name]));
  }
  if (params.token != null) headers.set('authorization', `Bearer ${params.token}`);
  for (const [name, value] of Object.entries({ ...(params.headers as object), ...params })) {
    if (value != null && CALLERS_HEADERS.includes(name.toLowerCase())) headers.set(name, String(value));
  }
  return headers;
}

/** The results in an answer: each event of a stream, or the one refusal. */
async function* resultsOf(answer: Response): AsyncGenerator<FormattedExecutionResult> {
  if (!answer.body || !answer.headers.get('content-type')?.startsWith('text/event-stream')) {
    yield (await answer.json()) as FormattedExecutionResult;
    return;
  }
  const decoder = new TextDecoder();
  let unfinished = '';
  for await (const chunk of answer.body) {
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
    unfinished = lines.pop() as string;
    for (const line of lines) if (line.startsWith('data: ')) yield JSON.parse(line.slice('data: '.length));
  }
}

/** One client's connection, in the protocol of graphql-ws. */
export class SocketSession {
  readonly #socket: WebSocket;
  readonly #upgrade: IncomingHttpHeaders;
  readonly #post: Post;
  readonly #running = new Map<string, AbortController>();
  readonly #unsettled = new Set<Promise<void>>();
  /** Runs whenever no operation does. */
  #idleTimer: NodeJS.Timeout;
  #initialised = false;
  /** Of every operation, once the connection is acknowledged. */
  #headers: Headers | undefined;

  constructor(socket: WebSocket, upgrade: IncomingHttpHeaders, post: Post) {
    this.#socket = socket;
    this.#upgrade = upgrade;
    this.#post = post;
    this.#idleTimer = setTimeout(() => this.#close(CLOSE.tooSlow, 'Connection initialisation timeout'), INIT_WAIT_MS);
    // The library has closed the socket by then, with the code that fits.
    socket.on('error', () => this.#stopAll());
    socket.on('close', () => this.#stopAll());
    socket.on('message', (data) => {
      const handled = this.#receive(String(data))
        .catch(() => this.#close(CLOSE.badMessage, 'Invalid message'))
        .finally(() => this.#unsettled.delete(handled));
      this.#unsettled.add(handled);
    });
    if (socket.protocol !== PROTOCOL) this.#close(CLOSE.wrongProtocol, `The subprotocol must be ${PROTOCOL}`);
  }

  /** Resolves when every operation has sent its last message. */
  async settled(): Promise<void> {
    await Promise.all(this.#unsettled);
  }

  async #receive(text: string): Promise<void> {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    const message = MESSAGE.parse(JSON.parse(text));
    if (message.type === 'connection_init') await this.#initialise(message.payload ?? {});
    else if (message.type === 'subscribe')
      await this.#run(message.id, JSON.stringify(JSON.parse(markInexactNumbers(text)).payload));
    else if (message.type === 'complete') this.#stop(message.id);
    else if (message.type === 'ping') await this.#send({ type: 'pong', payload: message.payload });
  }

  async #initialise(params: Record<string, unknown>): Promise<void> {
    if (this.#initialised) return this.#close(CLOSE.initialisedTwice, 'Too many initialisation requests');
    this.#initialised = true;
    clearTimeout(this.#idleTimer);
    const headers = headersOf(this.#upgrade, params);
    // The smallest query tries the token, and counts against the caller's rate.
    const answer = await this.#post({ headers, body: '{"query":"{__typename}"}' });
    for await (const { errors } of resultsOf(answer)) {
      const passing = answer.status === 429 || answer.status >= 500;
      if (errors) return this.#close(passing ? CLOSE.tryAgainLater : CLOSE.forbidden, errors[0]?.message ?? '');
    }
    this.#headers = headers;
    this.#watchIdleness();
    await this.#send({ type: 'connection_ack' });
  }

  async #run(id: string, body: string): Promise<void> {
    if (!this.#headers) return this.#close(CLOSE.notAcknowledged, 'Unauthorized');
    if (this.#running.has(id)) return this.#close(CLOSE.idInUse, `Subscriber for ${id} already exists`);
    const operation = new AbortController();
    const { signal } = operation;
    this.#running.set(id, operation);
    this.#watchIdleness();
    let last: object = { id, type: 'complete' };
    try {
      for await (const result of resultsOf(await this.#post({ headers: this.#headers, body, signal }))) {
        if (signal.aborted) return;
        if ('data' in result) await this.#send({ id, type: 'next', payload: result });
        else last = { id, type: 'error', payload: result.errors };
      }
    } catch {
      // As over HTTP, whoever is too slow to fetch the error that ended their stream loses the connection.
      if (!signal.aborted) this.#close(CLOSE.tryAgainLater, 'An answer was cut off');
    }
    if (signal.aborted) return;
    this.#running.delete(id);
    this.#watchIdleness();
    await this.#send(last);
  }

  #send(message: object): Promise<void> {
    const socket = this.#socket;
    return new Promise((resolve) => {
      socket.send(JSON.stringify(message), () => {
        if (socket.isPaused && socket.bufferedAmount <= MOST_UNSENT_BYTES) socket.resume();
        resolve();
      });
      if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.pause();
    });
  }

  #watchIdleness(): void {
    clearTimeout(this.#idleTimer);
    if (this.#running.size > 0 || this.#socket.readyState !== this.#socket.OPEN) return;
    this.#idleTimer = setTimeout(() => this.#close(CLOSE.normal, 'Idle'), LONGEST_IDLE_MS);
  }

  #stop(id: string): void {
    this.#running.get(id)?.abort();
    this.#running.delete(id);
    this.#watchIdleness();
  }

  #stopAll(): void {
    clearTimeout(this.#idleTimer);
    for (const id of [...this.#running.keys()]) this.#stop(id);
  }

  #close(code: number, reason: string): void {
    const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(LONGEST_REASON_BYTES));
    this.#socket.close(code, reason.slice(0, read));
    this.#stopAll();
  }
}
