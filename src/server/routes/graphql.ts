import type { ExecutionResult } from 'graphql';
import { createYoga, type GraphQLParams, type Plugin } from 'graphql-yoga';
import { admit } from '../admit.ts';
import type { Exchange, Route } from '../exchange.ts';
import { refuse } from '../faults.ts';
import { isJson, notJson, readJsonBody } from '../graphql/body.ts';
import { requestError, untranslated } from '../graphql/errors.ts';
import { operationRunner } from '../graphql/operation.ts';
import type { Visit } from '../graphql/result.ts';
import type { Services } from '../services.ts';

interface ServerContext {
  readonly visit: Visit;
  /** Of a POST. */
  readonly body: GraphQLParams | undefined;
  /** The operation has been handed over, so its errors are fit to send. */
  reached?: boolean;
  /** Called when the answer is made, and only sending it is left. */
  readonly answered: () => void;
}

function doorlistPlugin(services: Services): Plugin<object, ServerContext> {
  const runOperation = operationRunner(services);
  return {
    onRequestParse({ serverContext: { body }, setRequestParser }) {
      if (body) setRequestParser(() => body);
    },
    onParams({ setParamsHandler, context }) {
      setParamsHandler(({ params }) => {
        context.reached = true;
        return runOperation(context.visit, params);
      });
    },
    // Yoga itself refuses parameters that are missing or malformed, with codes of its own.
    onResultProcess({ result, setResult, serverContext: { visit, reached } }) {
      if (reached) return;
      const errors = (result as ExecutionResult).errors?.map(({ message }) =>
        requestError(services, visit.exchange, untranslated(message), 400),
      );
      setResult({ errors });
    },
    onResponse({ response, serverContext }) {
      // Yoga's event streams say `no-cache`, which still lets a cache keep them.
      response.headers.delete('Cache-Control');
      serverContext.answered();
    },
  };
}

/** Yoga speaks GraphQL over HTTP and server-sent events. What happens to the operation is in ../graphql. */
export function graphqlRoutes(services: Services): Route[] {
  const yoga = createYoga<ServerContext>({
    plugins: [doorlistPlugin(services)],
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    multipart: false,
    maskedErrors: false,
    maxRequestBodySize: false,
    parserAndValidationCache: false,
  });

  async function handle(exchange: Exchange): Promise<void> {
    const { request, response } = exchange;
    const posted = request.method === 'POST';
    if (posted && !isJson(request)) return refuse(exchange, notJson(), 415);
    // The body comes first: rights that were loaded before a slow upload could be long gone when it ends.
    const body = posted ? await readJsonBody(request, services.config.maxBodyBytes) : undefined;
    const visit = { services, exchange, context: await admit(services, exchange) };
    // Yoga's own promise never settles if the client leaves while a long answer is being sent.
    await new Promise<void>((answered, failed) => {
      Promise.resolve(yoga.handle(request, response, { visit, body, answered })).then(() => answered(), failed);
    });
  }

  return [{ path: '/graphql', methods: ['GET', 'POST'], handle }];
}
