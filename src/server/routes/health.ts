import { unavailable } from '../../support/errors.ts';
import { type Answer, json, type Route } from '../exchange.ts';
import type { Services } from '../services.ts';

export function healthRoutes({ store, streams }: Services): Route[] {
  // Anybody may ask, as often as they like, so those who ask together share one statement.
  let probe: Promise<unknown> | undefined;

  const alive = (): Answer => json({ status: 'ok' });
  const ready = async (): Promise<Answer> => {
    if (streams.closing) throw unavailable();
    probe ??= (store.probe?.() ?? store.db.$queryRaw`SELECT 1`).finally(() => {
      probe = undefined;
    });
    await probe;
    return alive();
  };
  return Object.entries({ '/health': ready, '/health/ready': ready, '/health/live': alive }).map(([path, handle]) => ({
    path,
    methods: ['GET'],
    quiet: true,
    handle,
  }));
}
