import { useOpenTelemetry } from '@envelop/opentelemetry';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { GraphQLError, NoSchemaIntrospectionCustomRule } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { useApi } from '../support/api.ts';
import { ACCEPT_EVENTS, eventsOf } from '../support/events.ts';
import { connect, data, FOLLOW_LOBBY, followLobby, HELLO, SAY_HELLO, useFurtherServers, VIEWER } from './fixture.ts';

const api = useApi();
const serve = useFurtherServers(api);
beforeAll(() => api.load(data));

const OWN_HEADER = { 'x-app': 'kiosk' };
const MIA = { data: { viewer: { id: 'User:mia' } } };

async function socketOf(server) {
  const client = await connect(server, { headers: OWN_HEADER });
  client.send({ type: 'connection_init', payload: { token: await server.token('mia') } });
  await client.next();
  return client;
}

/** Each sends one operation as Mia, and gives its result. */
const TRANSPORTS = {
  http: (server, query) => server.request(query, { as: 'mia', headers: OWN_HEADER }),
  async events(server, query) {
    return eventsOf(await server.post(query, { as: 'mia', headers: { ...OWN_HEADER, ...ACCEPT_EVENTS } })).next();
  },
  async socket(server, query) {
    const client = await socketOf(server);
    client.subscribe('a', query);
    const { type, payload } = await client.next();
    return type === 'error' ? { errors: payload } : payload;
  },
  async fetch(server, query) {
    const headers = await server.headersFor({ as: 'mia', headers: OWN_HEADER });
    const request = new Request(`http://site.test/graphql?${new URLSearchParams({ query })}`, { headers });
    return (await server.handler.fetch(request, { clientAddress: '192.0.2.1' })).json();
  },
  execute: (server, query) => server.handler.execute(query, { as: 'mia' }),
};

function tracing() {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  return { spans: () => exporter.getFinishedSpans(), plugin: useOpenTelemetry({ traceIdInResult: 'trace' }, provider) };
}

test("Envelop's plugin for OpenTelemetry traces an operation on each transport", async () => {
  const { spans, plugin } = tracing();
  const server = await serve({ plugins: [plugin] });
  for (const [name, send] of Object.entries(TRANSPORTS)) {
    const { extensions } = await send(server, `query ${name} { organizations { nodes { paymentAccount } } }`);
    const span = spans().at(-1);
    expect([span.name, span.spanContext().traceId]).toEqual([`query.${name}`, extensions.trace]);
    expect(extensions.denied).toHaveLength(1);
  }
  expect(spans()).toHaveLength(5);
});

test('it traces a subscription until its client leaves', async () => {
  const { spans, plugin } = tracing();
  const server = await serve({ plugins: [plugin] });
  const [events, client] = [await followLobby(server, { as: 'mia' }), await socketOf(server)];
  client.subscribe('a', FOLLOW_LOBBY);
  await expect.poll(() => server.services.streams.size).toBe(2);
  await server.request(VIEWER);
  await api.data(SAY_HELLO, { as: 'mia' });
  const traced = { ...HELLO, extensions: { trace: expect.any(String) } };
  expect([await events.next(), (await client.next()).payload]).toEqual([traced, traced]);
  const ended = () => spans().filter(({ name }) => name === 'subscription.anonymous').length;
  expect(ended()).toBe(0);
  await events.close();
  client.send({ type: 'complete', id: 'a' });
  await expect.poll(ended).toBe(2);
});

test.each(Object.keys(TRANSPORTS))('by %s, a plugin sees each step, the caller and the request', async (name) => {
  const seen = [];
  const note =
    (step) =>
    ({ context }) =>
      void seen.push([step, context.principal.userId, context.request.headers.get('x-app')]);
  const steps = ['onParse', 'onValidate', 'onExecute'];
  const server = await serve({
    compileAfter: 2,
    plugins: [Object.fromEntries(steps.map((step) => [step, note(step)]))],
  });
  // By the last run, the document is cached and the query compiled.
  for (let run = 0; run < 3; run++) {
    expect(await TRANSPORTS[name](server, VIEWER)).toEqual(MIA);
    expect(seen.splice(0)).toEqual(steps.map((step) => [step, 'mia', name === 'execute' ? null : 'kiosk']));
  }
});

test("a plugin's refusal reaches the client on each transport, and its fault does not", async () => {
  const plugin = {
    onValidate: ({ addValidationRule }) => addValidationRule(NoSchemaIntrospectionCustomRule),
    onParams({ params }) {
      if (params.query.includes('early')) throw new Error('under the flowerpot');
    },
    onExecute({ context: { params } }) {
      if (params.query.includes('late')) throw new Error('under the flowerpot');
      throw new GraphQLError('We are closed.', { extensions: { code: 'CLOSED' } });
    },
  };
  const server = await serve({ plugins: [plugin], log: createLog('silent') });
  const unexpected = { errors: [{ message: 'Unexpected error.', extensions: { code: 'INTERNAL_SERVER_ERROR' } }] };
  for (const [name, send] of Object.entries(TRANSPORTS)) {
    expect(await send(server, VIEWER)).toEqual({
      errors: [{ message: 'We are closed.', extensions: { code: 'CLOSED' } }],
    });
    expect((await send(server, '{ __schema { description } }')).errors[0].message).toMatch(
      /introspection has been disabled/,
    );
    expect(await send(server, `query late ${VIEWER}`)).toEqual(unexpected);
    // A refusal of the whole request is no event stream.
    if (name !== 'events') expect(await send(server, `query early ${VIEWER}`)).toEqual(unexpected);
  }
});

test('a rule that a plugin adds for some requests holds for those, whoever has sent the query before', async () => {
  let strict = false;
  const onValidate = ({ addValidationRule }) => void (strict && addValidationRule(NoSchemaIntrospectionCustomRule));
  const server = await serve({ plugins: [{ onValidate }] });
  for (strict of [false, true, true, false]) {
    const { errors = [] } = await TRANSPORTS.execute(server, '{ __schema { description } }');
    expect(errors.length > 0).toBe(strict);
  }
});

test("Yoga's hooks read the body and change the response, and a plugin is disposed of at the end", async () => {
  const seen = [];
  const plugin = {
    onRequest: async ({ request }) => void seen.push((await request.clone().json()).query),
    onResponse({ request, response }) {
      if (request.headers.has('x-fail')) throw new Error('under the flowerpot');
      for (const cookie of ['a=1', 'b=2']) response.headers.append('set-cookie', cookie);
    },
    onDispose: () => void seen.push('disposed'),
  };
  const server = await serve({ plugins: [plugin], log: createLog('silent') });
  const response = await server.post(VIEWER, { as: 'mia' });
  expect([await response.json(), response.headers.getSetCookie()]).toEqual([MIA, ['a=1', 'b=2']]);
  expect((await server.request(VIEWER, { headers: { 'x-fail': '1' } })).errors[0].message).toBe('Unexpected error.');
  await server.handler.drain();
  expect(seen).toEqual([VIEWER, VIEWER, 'disposed']);
});
