import { Writable } from 'node:stream';
import { print } from 'graphql';
import { openExchange } from '../exchange.ts';
import { refuse } from '../faults.ts';
import type { Api } from '../graphql/yoga.ts';
import type { Transports } from '../host/types.ts';
import { tooComplex } from '../limits/refusals.ts';
import type { Router } from '../router.ts';
import type { Services } from '../services.ts';

/** Variables and results pass through JSON, so that both are what they would be over HTTP. */
export function executeTransport({ config }: Services, router: Router, api: Api): Transports['execute'] {
  return async (document, options) => {
    const who = options?.token === undefined ? options?.as : options.token;
    if (who !== null && typeof who !== 'string') {
      throw new TypeError("execute needs `as`: a user's key, or null to be anonymous. Or give it a `token`.");
    }
    const { as, token, traits, variables, operationName, language, signal } = options;
    if (token !== undefined && (as !== undefined || traits !== undefined))
      throw new TypeError('A token says who is asking, so execute takes neither `as` nor `traits` with it.');
    signal?.throwIfAborted();
    const query = typeof document === 'object' && 'kind' in document ? print(document) : String(document);
    const params = JSON.stringify({ query, variables, operationName });
    const user = as == null ? undefined : { userId: as.replace(/^User:/, ''), traits };
    // There is no HTTP request, but Yoga's plugins count on having one.
    const web = new Request('doorlist:execute', { signal });
    const headers = { 'accept-language': language, authorization: token == null ? undefined : `Bearer ${token}` };
    const request = { method: 'EXECUTE', headers, socket: {}, inProcess: true };
    const response = new Writable();
    const exchange = openExchange({ ...request, web, user }, response, api.destination);
    if (Buffer.byteLength(params) > config.maxBodyBytes)
      return JSON.parse(refuse(exchange, tooComplex('maxBodyBytes', config.maxBodyBytes)).body as string);

    const running = api.run(exchange, JSON.parse(params));
    router.track(exchange, running);
    const aborted = new Promise<never>((_, reject) =>
      web.signal.addEventListener('abort', () => reject(signal?.reason)),
    );
    const result = await Promise.race([running, aborted]).finally(() => response.end());
    if (Symbol.asyncIterator in result) {
      await result[Symbol.asyncIterator]().return?.();
      throw new TypeError('execute runs queries and mutations. Subscribe through fetch.');
    }
    return JSON.parse(JSON.stringify(result));
  };
}
