import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../messages/say.ts';
import { DoorlistError, notFound, unavailable } from '../support/errors.ts';
import { Slots } from '../support/slots.ts';
import { type Answer, type Destination, type Exchange, type Outgoing, type Route, VIEW_AS_HEADER } from './exchange.ts';
import { refuse, toPublicError } from './faults.ts';
import type { Services } from './services.ts';

const LONGEST_LOGGED_PATH = 200;
/** As nginx logs a request whose client left before the answer. */
const CLIENT_LEFT = 499;
const REQUEST_HEADERS = `Authorization, Content-Type, Last-Event-ID, X-Request-Id, ${VIEW_AS_HEADER}`;
const RESPONSE_HEADERS = 'RateLimit-Limit, RateLimit-Remaining, RateLimit-Reset, Retry-After, X-Request-Id';

/** Sends the status, the exchange's headers and the body. A streamed body is then piped to the exchange's response. */
type Send = (status: number, body: string | Buffer | undefined, streamed: boolean) => void;

function matches({ path }: Route, requested: string): boolean {
  return path.endsWith('/*') ? `${requested}/`.startsWith(path.slice(0, -1)) : path === requested;
}

/** Lets pages of the listed origins read the response. No cookie is ever used, so credentials are not allowed. */
function allowOrigin({ request, headers, route }: Exchange, origins: readonly string[]): void {
  const { origin } = request.headers;
  if (origin === undefined || !origins.includes(origin)) return;
  headers['Access-Control-Allow-Origin'] = origin;
  const further = route?.corsHeaders ? `, ${route.corsHeaders}` : '';
  headers['Access-Control-Expose-Headers'] = RESPONSE_HEADERS + further;
  if (request.method !== 'OPTIONS') return;
  headers['Access-Control-Allow-Methods'] = 'GET, POST';
  headers['Access-Control-Allow-Headers'] = REQUEST_HEADERS + further;
  headers['Access-Control-Max-Age'] = 7200;
}

/** Finds each request's route, and keeps track of the request until it is logged. */
export class Router {
  readonly #services: Services;
  readonly #routes: readonly Route[];
  readonly #inFlight = new Slots<{ readonly response: Outgoing; readonly done: Promise<void> }>();

  constructor(services: Services, routes: readonly Route[]) {
    this.#services = services;
    this.#routes = routes;
  }

  /** `url` is a path with its query string. */
  locate(url: string): Destination {
    const { basePath } = this.#services.config;
    const mark = url.includes('?') ? url.indexOf('?') : url.length;
    const [whole, search] = [url.slice(0, mark), url.slice(mark)];
    if (!`${whole}/`.startsWith(`${basePath}/`)) return { route: undefined, path: whole, search };
    const path = whole.slice(basePath.length);
    return { route: this.#routes.find((route) => matches(route, path)), path, search };
  }

  /** Answers an HTTP request, with 404 where there is no route. */
  serve(exchange: Exchange, send: Send): void {
    const { response, headers } = exchange;
    const cutOff = (error: unknown): void => {
      toPublicError(this.#services, exchange, error);
      response.destroy();
    };
    const deliver = ({ status, type, body }: Answer): void => {
      exchange.status = status;
      if (type) headers['Content-Type'] = type;
      if (typeof body !== 'object' || !('pipe' in body)) {
        if (body !== undefined) headers['Content-Length'] = Buffer.byteLength(body);
        send(status, body, false);
      } else if (response.destroyed) body.destroy();
      else {
        response.once('close', () => body.destroy());
        send(status, undefined, true);
        body.on('error', (error) => response.destroyed || cutOff(error)).pipe(response);
      }
    };
    this.track(exchange, this.#dispatch(exchange).then(deliver).catch(cutOff));
  }

  /** Waits for both, because a write goes on after its client has left, and a response after its route has returned. */
  track(exchange: Exchange, work: Promise<unknown>): void {
    const { response } = exchange;
    const closed = new Promise<number | undefined>((resolve) =>
      response.closed ? resolve(undefined) : response.once('close', () => resolve(exchange.status)),
    );
    const record = (): Promise<void> =>
      closed.then((status) => {
        this.#inFlight.delete(slot);
        this.#record(exchange, status ?? CLIENT_LEFT);
      });
    const slot = this.#inFlight.add({ response, done: work.then(record, record) });
  }

  /** Refuses new requests, ends the streams, and waits for requests in flight. False if it had to cut some off. */
  async drain(): Promise<boolean> {
    this.#services.streams.closeAll();
    const finished = await Promise.race([
      Promise.all(this.#inFlight.values().map(({ done }) => done)).then(() => true),
      sleep(this.#services.config.shutdownTimeoutMs, false, { ref: false }),
    ]);
    if (!finished) for (const { response } of this.#inFlight.values()) response.destroy();
    return finished;
  }

  async #dispatch(exchange: Exchange): Promise<Answer> {
    const { request, route } = exchange;
    try {
      allowOrigin(exchange, this.#services.config.corsOrigins);
      if (!route) throw notFound('URL');
      if (this.#services.streams.closing && !route.quiet) throw unavailable();
      if (route.methods.includes(request.method === 'HEAD' ? 'GET' : request.method))
        return await route.handle(exchange);
      const allowed = route.methods.join(', ');
      exchange.headers.Allow = allowed;
      if (request.method === 'OPTIONS') return { status: 204 };
      return refuse(exchange, new DoorlistError('BAD_USER_INPUT', say('wrongMethod', allowed)), 405);
    } catch (error) {
      return refuse(exchange, toPublicError(this.#services, exchange, error));
    }
  }

  /** The query string is left out of the log: a GET has its variables there, and a page its authorization code. */
  #record(exchange: Exchange, status: number): void {
    const { id, request, route, sender, logged } = exchange;
    // A file's address can also arrive under a wrong base path, where it has no route.
    const path = exchange.path.replace(/\/files\/.+/, '/files/*');
    const { log, metrics } = this.#services;
    const ms = performance.now() - exchange.startedAt;
    const streamed = logged.operation?.startsWith('subscription');
    metrics?.observe(route?.path ?? 'none', status, logged.code, streamed ? undefined : ms / 1000);
    const line = { requestId: id, method: request.method, path: path.slice(0, LONGEST_LOGGED_PATH), status };
    log[route?.quiet ? 'debug' : 'info']({ ...line, ms: Math.round(ms), user: sender?.id, ...logged }, 'request');
  }
}
