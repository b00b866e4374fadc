import { Writable } from 'node:stream';
import { openExchange } from '../exchange.ts';
import type { Transports } from '../host/types.ts';
import type { Router } from '../router.ts';
import type { Services } from '../services.ts';

const NO_ADDRESS = 'doorlist.fetch was given no clientAddress, so anonymous callers share one rate limit';

/** What is written to `response` is read from `stream`. A write counts as sent when the reader asks for more. */
function openStream(signal: AbortSignal): { response: Writable; stream: ReadableStream } {
  let reader: ReadableStreamDefaultController | undefined;
  let sent: (() => void) | undefined;
  const response = new Writable({
    write(chunk, _encoding, done) {
      sent = done;
      reader?.enqueue(chunk);
    },
    destroy(_error, done) {
      // The host would log a body that fails, so it ends quietly where the client has left.
      if (response.writableFinished || signal.aborted) reader?.close();
      else reader?.error(new Error('The response was cut off.'));
      done();
    },
  });
  const source: UnderlyingDefaultSource = {
    start(controller) {
      reader = controller;
    },
    pull() {
      const done = sent;
      sent = undefined;
      done?.();
    },
    cancel() {
      reader = undefined;
      response.destroy();
    },
  };
  return { response, stream: new ReadableStream(source, { highWaterMark: 0 }) };
}

export function fetchTransport({ log }: Services, router: Router): Transports['fetch'] {
  let warned = false;
  return (web, options) =>
    new Promise((resolve) => {
      if (web.bodyUsed)
        throw new TypeError('The body of this request has been read. Give Doorlist a clone of the request.');
      const socket = { remoteAddress: options?.clientAddress ?? undefined };
      if (!warned && !socket.remoteAddress) log.warn(NO_ADDRESS);
      warned ||= !socket.remoteAddress;

      const { response, stream } = openStream(web.signal);
      const leave = (): void => void response.destroy();
      // Closing over the request also keeps it from being collected, after which its signal would never fire.
      response.once('close', () => {
        web.signal.removeEventListener('abort', leave);
        resolve(new Response(null, { status: 503 }));
      });
      if (web.signal.aborted) return leave();
      web.signal.addEventListener('abort', leave);

      // Compression is left to the host: Next.js drops a `Content-Encoding`, and would compress twice.
      const { 'accept-encoding': _, ...headers } = Object.fromEntries(web.headers);
      const { pathname, search } = new URL(web.url);
      const { method } = web;
      const exchange = openExchange({ method, headers, socket, web }, response, router.locate(pathname + search));
      router.serve(exchange, (status, body, streamed) => {
        const answered = new Headers();
        for (const [name, values] of Object.entries(exchange.headers))
          for (const value of [values].flat()) answered.append(name, `${value}`);
        resolve(
          new Response(method === 'HEAD' ? null : streamed ? stream : (body as BodyInit), {
            status,
            headers: answered,
          }),
        );
        if (!streamed) response.end();
        else if (method === 'HEAD') leave();
      });
    });
}
