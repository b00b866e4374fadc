import type { Route } from './exchange.ts';
import { gateRoutes } from './routes/gate.ts';
import { graphqlRoutes } from './routes/graphql.ts';
import { healthRoutes } from './routes/health.ts';
import { metricsRoutes } from './routes/metrics.ts';
import { pageRoutes } from './routes/pages.ts';
import { signInRoutes } from './routes/sign-in.ts';
import type { Services } from './services.ts';

/** To add a route, give it a file in ./routes and a line here. */
export function createRoutes(services: Services): Route[] {
  return [
    ...graphqlRoutes(services),
    // For operators.
    ...healthRoutes(services),
    ...metricsRoutes(services),
    // For pages.
    ...gateRoutes(services),
    ...signInRoutes(services),
    ...pageRoutes(services),
  ];
}
