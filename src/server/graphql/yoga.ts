import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { createYoga, type GraphQLParams, type Plugin } from 'graphql-yoga';
import { say } from '../../messages/say.ts';
import { DoorlistError, unavailable } from '../../support/errors.ts';
import { markInexactNumbers, markLongNumbers } from '../../support/exact-numbers.ts';
import { readBody } from '../body.ts';
import type { Answer, Destination, Exchange, Route } from '../exchange.ts';
import { refuse } from '../faults.ts';
import type { Plugins } from '../host/types.ts';
import type { Services } from '../services.ts';
import { atomicPlugin } from './atomic.ts';
import { documentCache, documentsPlugin } from './documents.ts';
import { compilingExecutor, compilingPlugin } from './executor.ts';
import { limitsPlugin } from './limits.ts';
import { PersistedQueries } from './persisted.ts';
import { type Outcome, resultsPlugin, untranslated, withoutHttp } from './results.ts';
import { type Arrival, type OwnPlugin, signInPlugin } from './sign-in.ts';
import { subscriptionsPlugin } from './subscriptions.ts';

/** The one way in. Every transport hands its operations to the same Yoga. */
export interface Api {
  /** For HTTP and server-sent events, which Yoga speaks itself. */
  readonly route: Route;
  /** For an operation that came in another way. A failure is in the result. */
  run(exchange: Exchange, params: GraphQLParams): Promise<Outcome>;
  readonly destination: Destination;
  dispose(): unknown;
}

/** A page on another site can make a browser post a form or plain text, but not JSON. So only JSON is read. */
const JSON_TYPE = /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?;?$/i;
/** Yoga's event streams say `no-cache`, which still lets a cache keep them. The others are set when the answer is sent. */
const OWN_HEADERS = /^(cache-control|connection|transfer-encoding|content-length|content-type)$/;
const utf8 = new TextDecoder('utf-8', { fatal: true });

function badBody(problem: 'expectedJsonBody' | 'noBatching' | 'bodyTaken'): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', say(problem));
}

/** `body` is bytes, or what the host has made of them. */
function paramsIn(body: unknown, { parsedBodies }: Services, { response }: Exchange): GraphQLParams {
  let params: unknown;
  try {
    const json =
      body instanceof Uint8Array ? markInexactNumbers(utf8.decode(body)) : JSON.stringify(body, markLongNumbers);
    const release = parsedBodies.hold(json);
    if (response.closed) release?.();
    else if (release) response.once('close', release);
    params = JSON.parse(json);
  } catch (error) {
    // Any other is refused below, like every body that is no JSON object.
    if (error instanceof DoorlistError) throw error;
  }
  if (Array.isArray(params)) throw badBody('noBatching');
  if (typeof params !== 'object' || params === null) throw badBody('expectedJsonBody');
  return params;
}

/** The body is read before signing in, because rights that were loaded before a slow upload could be gone when it ends. */
function jsonBodyPlugin(services: Services): OwnPlugin {
  return {
    onRequestParse({ request, serverContext: { exchange }, setRequestParser }) {
      if (request.method !== 'POST') return;
      setRequestParser(() =>
        readBody(exchange.request, services.config.maxBodyBytes, request).then((body) =>
          paramsIn(body, services, exchange),
        ),
      );
    },
  };
}

/** Turns off two checks of Yoga's that have no switch. */
const withoutYogasChecks: Plugin = {
  // The router has matched the path already, wherever the host has mounted it.
  onYogaInit: ({ yoga }) => void Object.assign(yoga, { graphqlEndpoint: '' }),
  // After parsing, Yoga refuses a mutation if the context's request is a GET, as that of every WebSocket is.
  // `limitsPlugin` has that check, so the request is hidden from the last hook of parsing until parsing is over.
  onParse: () => hideRequest,
  instrumentation: {
    parse({ context }, parse) {
      const { request } = context;
      try {
        parse();
      } finally {
        Object.assign(context, { request });
      }
    },
  },
};

function hideRequest({ context }: { context: object }): void {
  Object.assign(context, { request: undefined });
}

async function answerOf({ headers }: Exchange, response: Response): Promise<Answer> {
  const { status } = response;
  const type = response.headers.get('content-type') ?? undefined;
  response.headers.forEach((value, key) => {
    const name = key.toLowerCase();
    if (!OWN_HEADERS.test(name)) headers[name] = name === 'set-cookie' ? response.headers.getSetCookie() : value;
  });
  if (type?.includes('json') && !headers['content-encoding']) return { status, type, body: await response.text() };
  // Yoga's bodies are Node's streams, but they are the web's in Next.js, Bun and Deno.
  const body: object | null = response.body;
  return {
    status,
    type,
    body: body === null ? undefined : 'pipe' in body ? (body as Readable) : Readable.fromWeb(body as never),
  };
}

export function createApi(services: Services, plugins: Plugins): Api {
  const persisted = new PersistedQueries();
  const execute = compilingExecutor(services);
  const yoga = createYoga<Arrival>({
    // An operation's life, in order.
    plugins: [
      jsonBodyPlugin(services),
      signInPlugin(services, persisted),
      persisted.plugin,
      documentsPlugin(services),
      limitsPlugin(services),
      compilingPlugin(execute),
      subscriptionsPlugin(services, execute),
      ...(plugins as Plugin[]),
      // After the host's, one of which may replace the executor.
      atomicPlugin(services),
      resultsPlugin(),
      withoutYogasChecks,
    ],
    parserAndValidationCache: { documentCache: documentCache(), errorCache: documentCache(), validationCache: false },
    // Doorlist does these itself, for all of its routes. Yoga's health check has no switch, so it gets an impossible path.
    healthCheckEndpoint: '\n',
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    multipart: false,
    maskedErrors: false,
    maxRequestBodySize: false,
  });
  const { handleRequest, handleNodeRequestAndResponse, getResultForParams, waitUntil, dispose } = yoga;

  async function handle(exchange: Exchange): Promise<Answer> {
    const { method, headers, node, web, parsed } = exchange.request;
    if (method === 'POST') {
      if (!JSON_TYPE.test(headers['content-type'] ?? '')) return refuse(exchange, badBody('expectedJsonBody'), 415);
      if (parsed && parsed.body === undefined && node?.readableDidRead) throw badBody('bodyTaken');
    }
    const res = exchange.response as ServerResponse;
    try {
      // Yoga's own listener would answer a fault with its stack trace, so the router sends the response.
      const response = await (node
        ? handleNodeRequestAndResponse(node, res, { services, exchange, req: node, res, waitUntil } as Arrival)
        : handleRequest(web as Request, { services, exchange }));
      return answerOf(exchange, response);
    } catch (error) {
      throw (error as NodeJS.ErrnoException)?.code === 'ERR_INVALID_URL' ? untranslated('Invalid Host header.') : error;
    }
  }

  const route = { path: '/graphql', methods: ['GET', 'POST'], handle };
  return {
    route,
    destination: { route, path: route.path, search: '' },
    run(exchange, params) {
      const { web: request, node: req } = exchange.request;
      const context = { services, exchange, request, req, waitUntil };
      return withoutHttp(context, async () => {
        if (services.streams.closing) throw unavailable();
        return getResultForParams({ params, request: request as Request }, context as never) as Outcome;
      });
    },
    dispose,
  };
}
