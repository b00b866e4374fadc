import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import { type Duplex, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { Server as TlsServer } from 'node:tls';
import { type ExecutionResult, parse } from 'graphql';
import { CloseCode, handleProtocols, makeServer } from 'graphql-ws';
import type { GraphQLParams } from 'graphql-yoga';
import { type WebSocket, WebSocketServer } from 'ws';
import { markInexactNumbers } from '../../support/exact-numbers.ts';
import { admit } from '../admit.ts';
import { type Exchange, type Incoming, openExchange, VIEW_AS_HEADER } from '../exchange.ts';
import { refuse, toPublicError } from '../faults.ts';
import { fieldError } from '../graphql/results.ts';
import type { Api } from '../graphql/yoga.ts';
import type { Router } from '../router.ts';
import type { Services } from '../services.ts';

const [NORMAL, GOING_AWAY, TRY_AGAIN_LATER] = [1000, 1001, 1013];
const INIT_WAIT_MS = 10_000;
const PING_MS = 12_000;
const GOODBYE_MS = 1000;
/** Limits count operations, so a socket that has none is not kept for good. Clients connect again when they need to. */
const LONGEST_IDLE_MS = 300_000;
const LONGEST_REASON_BYTES = 123;
/** For a message's id and type, around a payload of the largest size. */
const ENVELOPE_BYTES = 1024;
/** With more than this unsent, the socket is not read from until the peer has caught up. */
const MOST_UNSENT_BYTES = 65_536;
/** What a client may say in `connectionParams`, in place of the headers that a browser cannot set. */
const CALLERS_HEADERS = ['authorization', 'accept-language', VIEW_AS_HEADER.toLowerCase()];
/** graphql-ws wants a document before it calls `execute`. The real one is parsed by Yoga, after signing in. */
const PLACEHOLDER = parse('{ __typename }');

/** The request that opened the socket, with the headers that `connectionParams` adds. */
function requestOf(node: IncomingMessage, params: Record<string, unknown> = {}): Incoming {
  const headers = { ...node.headers };
  if (params.token != null) headers.authorization = `Bearer ${params.token}`;
  for (const [name, value] of Object.entries({ ...(params.headers as object), ...params })) {
    if (value != null && CALLERS_HEADERS.includes(name.toLowerCase())) headers[name.toLowerCase()] = `${value}`.trim();
  }
  const web = new Request(`ws://${headers.host}${node.url}`, { headers: headers as Record<string, string> });
  return { method: 'WEBSOCKET', headers, socket: node.socket, node, web };
}

/** Serves one connection. Each operation is an exchange of its own, which stays open until its last result is sent. */
function serveSocket(services: Services, router: Router, api: Api, socket: WebSocket, upgrade: IncomingMessage): void {
  const running = new Set<Writable>();
  let greeting: Exchange;
  let allSent: Promise<void> | undefined;
  let idleTimer: NodeJS.Timeout | undefined;

  function close(code?: number, reason = ''): void {
    const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(LONGEST_REASON_BYTES));
    socket.close(code, reason.slice(0, read));
  }

  function send(message: string): Promise<void> {
    allSent = new Promise((resolve) => {
      socket.send(message, () => {
        if (socket.isPaused && socket.bufferedAmount <= MOST_UNSENT_BYTES) socket.resume();
        resolve();
      });
    });
    if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.pause();
    return allSent;
  }

  function open(request: Incoming): Exchange {
    const response = new Writable().once('close', () => {
      running.delete(response);
      // It was cut off. Only closing the connection frees a message that is partly sent.
      if (!response.writableEnded) socket.terminate();
      if (running.size > 0 || socket.readyState !== socket.OPEN) return;
      idleTimer = setTimeout(() => close(NORMAL, 'Idle'), LONGEST_IDLE_MS);
    });
    running.add(response);
    clearTimeout(idleTimer);
    return openExchange(request, response, api.destination);
  }

  /** Tries the token, and counts as a request. */
  async function greet(): Promise<boolean> {
    try {
      await admit(services, greeting);
      greeting.status = 200;
    } catch (thrown) {
      const error = toPublicError(services, greeting, thrown);
      greeting.status = refuse(greeting, error).status;
      const temporary = greeting.status === 429 || greeting.status >= 500;
      close(temporary ? TRY_AGAIN_LATER : CloseCode.Forbidden, error.messages[greeting.language]);
    }
    greeting.response.end();
    return greeting.status === 200;
  }

  async function* resultsOf(exchange: Exchange, params: GraphQLParams): AsyncGenerator<ExecutionResult> {
    try {
      const started = api.run(exchange, params);
      router.track(exchange, started);
      const outcome = await started;
      for await (const result of Symbol.asyncIterator in outcome ? outcome : [outcome]) {
        if (exchange.response.writableEnded) return;
        // The protocol has a message of its own for errors that come with no data. `onError` unwraps them.
        if (!('data' in result)) throw new AggregateError(result.errors ?? []);
        yield result;
      }
    } finally {
      exchange.response.end();
    }
  }

  const protocol = makeServer({
    connectionInitWaitTimeout: INIT_WAIT_MS,
    onConnect({ connectionParams }) {
      greeting = open(requestOf(upgrade, connectionParams));
      const greeted = greet();
      router.track(greeting, greeted);
      return greeted;
    },
    onSubscribe: (_, _id, params) => ({
      schema: services.systems.current.schema,
      document: PLACEHOLDER,
      rootValue: params,
    }),
    execute({ rootValue }) {
      const exchange = open(greeting.request);
      const results = resultsOf(exchange, rootValue as GraphQLParams);
      const stop = results.return.bind(results);
      // A generator cannot be stopped while it waits, so its exchange is ended first.
      return Object.assign(results, {
        async return() {
          await allSent;
          exchange.response.end();
          return stop(undefined);
        },
      });
    },
    onError(_, _id, _params, [error]) {
      const cause = error?.originalError;
      return cause instanceof AggregateError ? cause.errors : [fieldError({ services, exchange: greeting }, cause)];
    },
  });
  const onMessage = (receive: (message: string) => Promise<void>): void =>
    void socket.on('message', (data) => {
      if (socket.readyState !== socket.OPEN) return;
      const json = markInexactNumbers(String(data));
      try {
        const release = services.parsedBodies.hold(json);
        // It settles when the message's operation has ended.
        receive(json)
          .catch(() => close(CloseCode.BadRequest, 'Invalid message received'))
          .finally(release);
      } catch (error) {
        close(TRY_AGAIN_LATER, (error as Error).message);
      }
    });
  const closed = protocol.opened({ protocol: socket.protocol, send, close, onMessage }, undefined);

  // Pings keep proxies from closing a quiet connection, and find a peer who has gone or stopped reading.
  let answered = true;
  const pings = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS).unref();
  socket.on('pong', () => {
    answered = true;
  });
  // After an error, `ws` closes the socket by itself, with the code that fits.
  socket.on('error', () => {});
  socket.once('close', () => {
    clearInterval(pings);
    clearTimeout(idleTimer);
    for (const response of running) response.end();
    closed().catch((error) => toPublicError(services, greeting, error));
  });
}

/** Browsers apply no CORS to WebSockets, so the server keeps out the pages that could not read its answers over HTTP. */
function isFromAllowedPage({ headers }: IncomingMessage, origins: readonly string[]): boolean {
  const { origin, host } = headers;
  if (origin === undefined || origins.includes(origin)) return true;
  return URL.canParse(origin) && [host, headers['x-forwarded-host']].includes(new URL(origin).host);
}

/** Hands a request back to the server without its offer of an upgrade. Node 20 has no other way to decline one. */
function declineUpgrade(server: Server, request: IncomingMessage, socket: Duplex, head: Buffer): void {
  const { method, url, httpVersion, rawHeaders } = request;
  const lines = rawHeaders.flatMap((name, index) =>
    index % 2 === 1 || name.toLowerCase() === 'upgrade' ? [] : `${name}: ${rawHeaders[index + 1]}\r\n`,
  );
  const start = Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${lines.join('')}\r\n`, 'latin1');
  socket.unshift(Buffer.concat([start, head]));
  server.emit(server instanceof TlsServer ? 'secureConnection' : 'connection', socket);
}

interface WebSockets {
  serve(server: Server & { shouldUpgradeCallback?(request: IncomingMessage): boolean }): void;
  close(): Promise<void>;
}

export function webSocketTransport(services: Services, router: Router, api: Api): WebSockets {
  const { corsOrigins, publicUrl, maxBodyBytes } = services.config;
  const origins = publicUrl === undefined ? corsOrigins : [...corsOrigins, new URL(publicUrl).origin];
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: maxBodyBytes + ENVELOPE_BYTES,
    handleProtocols,
    verifyClient: ({ req }, accept) => accept(isFromAllowedPage(req, origins), 403),
  });
  const isOurs = ({ url = '/', headers }: IncomingMessage): boolean =>
    router.locate(url).route === api.route && headers.upgrade?.toLowerCase() === 'websocket';

  return {
    serve(server) {
      // Once a server listens for upgrades, Node gives it every request that offers one, such as curl's offer of HTTP/2.
      // Those that nobody else listens for are declined, and so answered like any other request.
      const isUnwanted = (request: IncomingMessage): boolean =>
        !isOurs(request) && server.listenerCount('upgrade') === 1;
      const hostAccepts = server.shouldUpgradeCallback?.bind(server);
      if (hostAccepts) server.shouldUpgradeCallback = (request) => !isUnwanted(request) && hostAccepts(request);
      server.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
        if (isUnwanted(request)) declineUpgrade(server, request, stream, head);
        else if (isOurs(request))
          sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(services, router, api, socket, request));
      });
    },
    async close() {
      sockets.close();
      // Lets graphql-ws send the last message of each operation that has just ended.
      await setImmediate();
      const signal = AbortSignal.timeout(GOODBYE_MS);
      const goodbyes = [...sockets.clients].map((socket) => {
        socket.close(GOING_AWAY, 'The server is shutting down');
        return once(socket, 'close', { signal }).catch(() => socket.terminate());
      });
      await Promise.all(goodbyes);
    },
  };
}
