import type { IncomingMessage, ServerResponse } from 'node:http';
import { fileColumnsOf } from '../../files/columns.ts';
import { openExchange, type Route } from '../exchange.ts';
import type { NodeListener } from '../host/types.ts';
import type { Router } from '../router.ts';
import type { Services } from '../services.ts';

/** Express takes the path that a middleware is mounted at off `url`, and keeps the whole as `originalUrl`. */
type Mounted = IncomingMessage & { readonly originalUrl?: string };

/** Paths at the root that a host may well have itself. */
const HOST_FIRST = /^\/(health|attend)(\?|$)/;

/** Lets the host answer first. If it says 404, that is held back and `otherwise` answers. */
function unlessHostAnswers(response: ServerResponse, next: () => void, otherwise: () => void): void {
  const { writeHead, write, end } = response;
  const headers = response.getHeaders();
  let declined = false;
  const intercept =
    (method: (...args: never[]) => unknown) =>
    (...args: unknown[]): unknown => {
      declined ||= (method === writeHead ? args[0] : response.statusCode) === 404;
      if (!declined || method === end) Object.assign(response, { writeHead, write, end });
      if (!declined) return Reflect.apply(method, response, args);
      if (method !== end) return response;
      for (const name of response.getHeaderNames()) if (!(name in headers)) response.removeHeader(name);
      response.statusMessage = '';
      otherwise();
      return response;
    };
  Object.assign(response, { writeHead: intercept(writeHead), write: intercept(write), end: intercept(end) });
  next();
}

export function nodeTransport({ config, streams, systems }: Services, router: Router): NodeListener {
  // A host may have a /files of its own. It cannot be asked first, because it would read the upload.
  const isUnused = ({ path }: Route): boolean =>
    path.startsWith('/files') && fileColumnsOf(systems.current.catalogue.tables).size === 0;

  return (given, reply, next) => {
    const node = ('hijack' in reply ? (given as { raw: IncomingMessage }).raw : given) as Mounted;
    const response = 'hijack' in reply ? reply.raw : reply;
    const { method = 'GET', url = '/', originalUrl = url, headers, socket } = node;
    const ours = url.startsWith(`${config.basePath}/`) ? url : originalUrl;
    const destination = router.locate(ours);
    if (next && (!destination.route || isUnused(destination.route))) return next();

    function answer(): void {
      const parsed = node.readableEnded ? { body: (given as { body?: unknown }).body } : undefined;
      const mountedAt = originalUrl.endsWith(ours) ? originalUrl.slice(0, -ours.length) : '';
      const exchange = openExchange({ method, headers, socket, node, parsed, mountedAt }, response, destination);
      router.serve(exchange, (status, body, streamed) => {
        if (streams.closing) exchange.headers.Connection = 'close';
        response.writeHead(status, exchange.headers);
        if (!streamed) response.end(body);
      });
    }
    if (next && HOST_FIRST.test(originalUrl)) return unlessHostAnswers(response, next, answer);
    if ('hijack' in reply) reply.hijack();
    answer();
  };
}
