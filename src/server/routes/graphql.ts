import { createYoga, type Plugin } from 'graphql-yoga';
import { admit } from '../admit.ts';
import type { Route } from '../exchange.ts';
import { runOperation, type Visit } from '../graphql/operation.ts';
import type { Services } from '../services.ts';

interface ServerContext {
  readonly visit: Visit;
}

const operations: Plugin<object, ServerContext> = {
  onParams({ setParamsHandler, context }) {
    setParamsHandler(({ params }) => runOperation(context.visit, params));
  },
};

/** Yoga speaks HTTP and server-sent events. What happens to an operation in between is `runOperation`. */
export function graphqlRoutes(services: Services): Route[] {
  const yoga = createYoga<ServerContext>({
    plugins: [operations],
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    multipart: false,
    maxRequestBodySize: services.config.maxBodyBytes,
  });
  return [
    {
      path: '/graphql',
      methods: ['GET', 'POST'],
      async handle(exchange) {
        const context = await admit(services, exchange);
        await yoga.handle(exchange.request, exchange.response, { visit: { services, exchange, context } });
      },
    },
  ];
}
