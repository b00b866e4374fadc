import { isAnonymousOn } from '../../graphql/guards/authorize.ts';
import { forbidden, unauthenticated } from '../../support/errors.ts';
import { admit } from '../admit.ts';
import type { Exchange, Route } from '../exchange.ts';
import { noteDenied } from '../faults.ts';
import { authorizationFromCookie } from '../gate/cookie.ts';
import { readQuestion } from '../gate/question.ts';
import type { Services } from '../services.ts';

/** A proxy in front may have a sign-in of its own, such as Basic, and passes its header on. */
const OTHER_SCHEME = /^(?!Bearer )[a-z][\w-]* +\S/i;

/** Lets a reverse proxy ask before it serves a page: 204, 401 or 403. */
export function gateRoutes(services: Services): Route[] {
  async function handle(exchange: Exchange): Promise<void> {
    const { request, response, search } = exchange;
    const { authorization, cookie } = request.headers;
    response.setHeader('Vary', `${response.getHeader('Vary')}, Cookie`);
    const ours = OTHER_SCHEME.test(authorization ?? '') ? undefined : authorization;
    const presented = ours ?? authorizationFromCookie(cookie, services.config.gateCookie) ?? null;
    const { access } = await admit(services, exchange, 'gateLimit', { authorization: presented });

    const { guard, type, row } = await readQuestion(access, new URLSearchParams(search));
    // A refusal is made of the caller and the question alone, so a hidden target reads like a missing one.
    if (row === null || !(await access.passes(guard, type, row))) {
      if (typeof guard === 'string') noteDenied(exchange, [guard]);
      throw isAnonymousOn(access, type) ? unauthenticated() : forbidden(typeof guard === 'string' ? guard : null);
    }
    response.writeHead(204).end();
  }

  return [{ path: '/gate', methods: ['GET'], handle }];
}
