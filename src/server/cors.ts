import type { Exchange } from './exchange.ts';
import { LIMIT_HEADERS } from './limits/rate-limiter.ts';
import { VIEW_AS_HEADER } from './view-as.ts';

const REQUEST_HEADERS = `Authorization, Content-Type, Last-Event-ID, X-Request-Id, ${VIEW_AS_HEADER}`;
const RESPONSE_HEADERS = [...LIMIT_HEADERS, 'X-Request-Id'].join(', ');

/** Lets pages of the listed origins read the response. No cookie is ever used, so credentials are not allowed. */
export function allowOrigin({ request, response }: Exchange, origins: readonly string[]): void {
  const { origin } = request.headers;
  if (origin === undefined || !origins.includes(origin)) return;
  response.setHeader('Access-Control-Allow-Origin', origin);
  response.setHeader('Access-Control-Expose-Headers', RESPONSE_HEADERS);
  if (request.method !== 'OPTIONS') return;
  response.setHeader('Access-Control-Allow-Methods', 'GET, POST');
  response.setHeader('Access-Control-Allow-Headers', REQUEST_HEADERS);
  response.setHeader('Access-Control-Max-Age', 7200);
}
