import { type Route, sendJson } from '../exchange.ts';
import type { Services } from '../services.ts';

export function healthRoutes({ store }: Services): Route[] {
  return [
    {
      path: '/health',
      methods: ['GET'],
      async handle({ response }) {
        await store.db.$queryRaw`SELECT 1`;
        sendJson(response, 200, { status: 'ok' });
      },
    },
  ];
}
