import { createHash, timingSafeEqual } from 'node:crypto';
import { bearerToken } from '../../identity/authenticate.ts';
import { invalidToken } from '../../identity/credential.ts';
import { type Exchange, type Route, send } from '../exchange.ts';
import type { Services } from '../services.ts';

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

export function metricsRoutes({ config: { metricsToken }, metrics }: Services): Route[] {
  if (!metrics || metricsToken === undefined) return [];
  const handle = async ({ request, response }: Exchange): Promise<void> => {
    const given = bearerToken(request.headers.authorization ?? '') ?? '';
    if (!timingSafeEqual(digest(given), digest(metricsToken))) throw invalidToken();
    send(response, 200, metrics.registry.contentType, await metrics.registry.metrics());
  };
  return [{ path: '/metrics', methods: ['GET'], quiet: true, handle }];
}
