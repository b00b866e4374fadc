import { Readable } from 'node:stream';
import { type ExecutionResult, GraphQLError } from 'graphql';
import { createYoga, type GraphQLParams, type Plugin } from 'graphql-yoga';
import { DoorlistError } from '../../support/errors.ts';
import { type Admission, admit } from '../admit.ts';
import type { Exchange, Outgoing, Route } from '../exchange.ts';
import { send } from '../exchange.ts';
import { refuse } from '../faults.ts';
import { allowanceFor } from '../graphql/allowances.ts';
import { isJson, notJson, readJsonBody } from '../graphql/body.ts';
import { confirmingLate } from '../graphql/confirmed-late.ts';
import { requestError, untranslated } from '../graphql/errors.ts';
import { createOperations, type Operations, type Outcome } from '../graphql/operation.ts';
import type { PersistedQueries } from '../graphql/persisted.ts';
import { persistedQueries, persistedQueryNotFound } from '../graphql/persisted.ts';
import { PlainAnswers } from '../graphql/plain-answers.ts';
import type { Visit } from '../graphql/result.ts';
import type { Services } from '../services.ts';
import { viewedIn } from '../view-as.ts';

interface ServerContext {
  readonly visit: Visit;
  /** Of a POST. */
  readonly body: GraphQLParams | undefined;
  /** Doorlist's own answer, which is fit to send. Any other result is Yoga's. */
  outcome?: unknown;
}

/** Yoga refuses parameters that are missing or malformed. It would also send the message of any other fault. */
function refusalIn({ message, originalError }: GraphQLError): unknown {
  if (originalError instanceof DoorlistError) return originalError;
  if (!originalError || originalError instanceof GraphQLError || originalError instanceof SyntaxError) {
    return untranslated(message);
  }
  throw originalError;
}

function doorlistPlugin(
  services: Services,
  operations: Operations,
  withQuery: PersistedQueries,
): Plugin<object, ServerContext> {
  return {
    onRequestParse({ serverContext: { body }, setRequestParser }) {
      if (body) setRequestParser(() => body);
    },
    onParams({ params: sent, setParams, setParamsHandler, context }) {
      const params = withQuery(sent);
      // Yoga insists on a query even where none is going to run.
      setParams(params ?? { query: '{__typename}' });
      setParamsHandler(async () => {
        context.outcome ??= params ? await operations.run(context.visit, params) : persistedQueryNotFound();
        return context.outcome as ExecutionResult;
      });
    },
    onResultProcess({ result, setResult, serverContext: { visit, outcome } }) {
      if (result === outcome) return;
      const errors = (result as ExecutionResult).errors?.map((error) =>
        requestError(services, visit.exchange, refusalIn(error), 400),
      );
      setResult({ errors });
    },
  };
}

async function forward(answer: Response, response: Outgoing): Promise<void> {
  const type = answer.headers.get('content-type') ?? '';
  const streamed = /^(text\/event-stream|multipart\/mixed)/.test(type);
  const text = streamed ? undefined : await answer.text();
  answer.headers.forEach((value, name) => {
    // Yoga's event streams say `no-cache`, which still lets a cache keep them. The connection is the transport's affair.
    if (!/^(cache-control|connection|transfer-encoding)$/i.test(name)) response.setHeader(name, value);
  });
  if (text !== undefined) {
    response.writeHead(answer.status, { 'Content-Length': Buffer.byteLength(text) }).end(text);
    return;
  }
  // Yoga's bodies are Node's streams, but the web's where it finds itself in Next.js, Bun or Deno.
  const body = answer.body as unknown as Readable;
  const events = 'pipe' in body ? body : Readable.fromWeb(body);
  events.once('error', () => response.destroy());
  if (response.closed) return void events.destroy();
  response.once('close', () => events.destroy());
  events.pipe(response.writeHead(answer.status));
}

/** Yoga speaks GraphQL over HTTP and server-sent events. What happens to the operation is in ../graphql. */
export function graphqlRoutes(services: Services): Route[] {
  const persisted = persistedQueries();
  const operations = createOperations(services);
  const plain = new PlainAnswers();
  const yoga = createYoga<ServerContext>({
    plugins: [doorlistPlugin(services, operations, persisted)],
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    multipart: false,
    maskedErrors: false,
    maxRequestBodySize: false,
    parserAndValidationCache: false,
  });

  let inFlight = 0;

  async function respond(exchange: Exchange): Promise<void> {
    const { request, response, search } = exchange;
    const { method, headers } = request;
    const posted = method === 'POST';
    if (posted && !isJson(request)) return refuse(exchange, notJson(), 415);
    // The body comes first: rights that were loaded before a slow upload could be long gone when it ends.
    const body = posted ? await readJsonBody(request, services.config.maxBodyBytes) : undefined;
    const allowance = allowanceFor(persisted.peek(body));
    const accept = headers.accept ?? '*/*';
    const type = plain.typeFor(accept, body);
    const params = body as GraphQLParams;
    async function admitAndRun(admission?: Admission): Promise<{ visit: Visit; outcome: Outcome | undefined }> {
      const visit = { services, exchange, allowance, context: await admit(services, exchange, allowance, admission) };
      return { visit, outcome: type ? await operations.run(visit, params) : undefined };
    }
    // A request that is alone has nobody to share a statement with. Viewing as somebody is audited, and so leaves a trace.
    const late = type && inFlight > 1 && viewedIn(request) === undefined && operations.isKnownToOnlyRead(params);
    const { visit, outcome } = await (late ? confirmingLate(services, exchange, admitAndRun) : admitAndRun());
    if (type && outcome && 'data' in outcome && !outcome.errors)
      return send(response, 200, type, JSON.stringify(outcome));
    // Yoga gets no more than it needs. Its own adapter for Node would answer a fault with a stack trace.
    const asked = new yoga.fetchAPI.Request(`http://doorlist/graphql${posted ? '' : search}`, {
      method,
      headers: { accept },
    });
    const answer = await yoga.handleRequest(asked, { visit, body, outcome });
    plain.learn(accept, answer);
    await forward(answer, response);
  }

  function handle(exchange: Exchange): Promise<void> {
    inFlight++;
    return respond(exchange).finally(() => inFlight--);
  }

  return [{ path: '/graphql', methods: ['GET', 'POST'], handle }];
}
