import type { Route } from './exchange.ts';
import { downloadRoute } from './files/download.ts';
import { uploadRoute } from './files/upload.ts';
import { createApi } from './graphql/yoga.ts';
import type { NodeListener, Plugins, Transports } from './host/types.ts';
import { metricsRoutes } from './metrics.ts';
import { Router } from './router.ts';
import { downloadRoutes } from './routes/downloads.ts';
import { gateRoutes } from './routes/gate.ts';
import { healthRoutes } from './routes/health.ts';
import { linkPageRoutes } from './routes/link-pages.ts';
import { mailboxRoutes } from './routes/mailbox.ts';
import { pageRoutes } from './routes/pages.ts';
import { signInRoutes } from './routes/sign-in.ts';
import { unsubscribeRoutes } from './routes/unsubscribe.ts';
import type { Services } from './services.ts';
import { executeTransport } from './transports/execute.ts';
import { fetchTransport } from './transports/fetch.ts';
import { nodeTransport } from './transports/node.ts';
import { webSocketTransport } from './transports/websocket.ts';
import { composeMessage } from './webhooks/compose.ts';

export interface Handler extends NodeListener, Transports {
  /** Refuses new requests, ends the streams, and waits for requests in flight. False if it had to cut some off. */
  drain(): Promise<boolean>;
}

/** Joins the routes and the transports. To add a route, give it a file in ./routes and a line here. */
export function createHandler(services: Services, further: readonly Route[] = [], plugins: Plugins = []): Handler {
  const api = createApi(services, plugins);
  services.webhooks.serve((delivery) => composeMessage(services, delivery));
  const router = new Router(services, [
    api.route,
    ...downloadRoutes(services),
    uploadRoute(services),
    downloadRoute(services),
    ...healthRoutes(services),
    ...metricsRoutes(services.metrics, services.config.metricsToken),
    ...gateRoutes(services),
    ...signInRoutes(services),
    ...pageRoutes(services),
    ...linkPageRoutes(services),
    ...unsubscribeRoutes(services),
    ...mailboxRoutes(services),
    ...further,
  ]);
  const webSockets = webSocketTransport(services, router, api);
  return Object.assign(nodeTransport(services, router), {
    fetch: fetchTransport(services, router),
    execute: executeTransport(services, router, api),
    serveWebSockets: webSockets.serve,
    async drain() {
      const finished = await router.drain();
      await webSockets.close();
      await api.dispose();
      return finished;
    },
  });
}
