import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { DoorlistError, notFound } from '../support/errors.ts';
import type { Exchange, Route } from './exchange.ts';
import { refuse, toPublicError } from './faults.ts';
import { acceptedLanguage } from './language.ts';
import { createRoutes } from './routes.ts';
import type { Services } from './services.ts';

/** A listener for `node:http`, and a middleware: with `next`, paths that are not Doorlist's are passed on. */
export type Handler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

function matches({ path }: Route, requested: string): boolean {
  return path.endsWith('/*') ? `${requested}/`.startsWith(path.slice(0, -1)) : path === requested;
}

function wrongMethod(allowed: string): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', {
    en: `This path takes ${allowed} only.`,
    de: `Dieser Pfad erlaubt nur ${allowed}.`,
    nb: `Denne stien tillater bare ${allowed}.`,
  });
}

function openExchange(request: IncomingMessage, response: ServerResponse, path: string): Exchange {
  const given = request.headers['x-request-id'];
  const id = typeof given === 'string' && /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
  response.setHeader('X-Request-Id', id);
  // Most answers depend on who asks. A route whose answer does not may say otherwise.
  response.setHeader('Cache-Control', 'no-store');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  return { request, response, path, id, language: acceptedLanguage(request.headers['accept-language']), logged: {} };
}

export function createHandler(services: Services): Handler {
  const routes = createRoutes(services);

  async function dispatch(exchange: Exchange, route: Route | undefined): Promise<void> {
    const { request, response } = exchange;
    try {
      if (!route) return refuse(exchange, notFound('URL'));
      const { methods } = route;
      if (methods.includes(request.method === 'HEAD' ? 'GET' : (request.method ?? ''))) await route.handle(exchange);
      else {
        response.setHeader('Allow', methods.join(', '));
        refuse(exchange, wrongMethod(methods.join(', ')), 405);
      }
    } catch (thrown) {
      const error = toPublicError(services, exchange, thrown);
      if (response.headersSent) response.destroy();
      else refuse(exchange, error);
    }
  }

  return (request, response, next) => {
    const path = request.url?.split('?', 1)[0] ?? '/';
    const route = routes.find((candidate) => matches(candidate, path));
    if (!route && next) next();
    else void dispatch(openExchange(request, response, path), route);
  };
}
