import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { createLog } from '../../src/server/log.ts';
import { assemble } from '../../src/system/assemble.ts';
import { useApi } from '../support/api.ts';
import { ACCEPT_EVENTS, eventsOf } from '../support/events.ts';
import { answerOf, data, FOLLOW_LOBBY, HELLO, refused, SAY_HELLO, useFurtherServers, VIEWER } from './fixture.ts';

const api = useApi();
const serverWith = useFurtherServers(api);
beforeAll(() => api.load(data));

const JSON_TYPE = { 'content-type': 'application/json' };
const posting = (body, headers) => ({
  method: 'POST',
  headers: { ...JSON_TYPE, ...headers },
  body: JSON.stringify(body),
});
const through = (server, path, init, clientAddress = '192.0.2.1') =>
  server.handler.fetch(new Request(`http://site.test${path}`, init), { clientAddress });

async function host(listener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

describe('fetch', () => {
  test('answers as the listener does', async () => {
    const mia = await api.headersFor({ as: 'mia' });
    const cases = [
      ['/graphql', posting({ query: '{ organizations { nodes { name paymentAccount } } }' }, mia)],
      ['/graphql', posting({ query: '{ nothing }' }, { accept: 'application/graphql-response+json' })],
      ['/graphql', posting({ query: VIEWER }, { authorization: 'Bearer wrong', 'accept-language': 'de' })],
      ['/graphql', posting({ query: 1 })],
      ['/graphql', { method: 'POST', headers: JSON_TYPE }],
      ['/graphql', { method: 'POST', body: 'text' }],
      ['/graphql', { method: 'DELETE' }],
      ['/graphql', { method: 'OPTIONS' }],
      [`/graphql?query=${encodeURIComponent(VIEWER)}`, { headers: mia }],
      ['/graphql?query={__typename}&variables={', {}],
      ['/gate?permission=organization:view&on=Organization:choir', { headers: mia }],
      ['/health', {}],
      ['/health', { method: 'HEAD' }],
      ['/console', {}],
      ['/console/', { redirect: 'manual' }],
      ['/elsewhere', {}],
    ];
    // A page has a new nonce each time.
    const steady = (text) => text.replace(/(nonce-|nonce=")[\w+/]+==/g, '$1');
    const summary = async (response) => ({
      status: response.status,
      body: steady(await response.text()),
      headers: [...response.headers]
        .filter(([name]) => !/^(date|connection|transfer-enc|x-request-id|ratelimit-re)/.test(name))
        .map(([name, value]) => [name, steady(value)]),
    });
    for (const [path, init] of cases) {
      expect(await summary(await through(api, path, init)), path).toEqual(
        await summary(await fetch(api.origin + path, init)),
      );
    }
  });

  test.each(['cancels the body', 'aborts'])('streams a subscription, until its client %s', async (how) => {
    const leaving = new AbortController();
    const headers = await api.headersFor({ as: 'mia', headers: ACCEPT_EVENTS });
    const init = { ...posting({ query: FOLLOW_LOBBY }, headers), signal: leaving.signal };
    const events = eventsOf(await through(api, '/graphql', init));
    await api.data(SAY_HELLO, { as: 'mia' });
    expect(await events.next()).toEqual(HELLO);
    expect(api.services.streams.size).toBe(1);
    await (how === 'aborts' ? leaving.abort() : events.close());
    await vi.waitFor(() => expect(api.services.streams.size).toBe(0), 20_000);
  });

  test('counts anonymous callers by the address that it is given, and by what a trusted proxy says', async () => {
    const server = await serverWith({ rateLimit: 1, trustedProxies: ['192.0.2.9'] });
    const status = async (address, headers) =>
      (await through(server, '/graphql', posting({ query: VIEWER }, headers), address)).status;
    const forwarded = { 'x-forwarded-for': '192.0.2.1' };
    expect([await status('192.0.2.1'), await status('192.0.2.1')]).toEqual([200, 429]);
    expect([await status('192.0.2.2', forwarded), await status('192.0.2.9', forwarded)]).toEqual([200, 429]);
  });

  test('refuses a body without end, and stops reading it', async () => {
    const server = await serverWith({ maxBodyBytes: 5000 });
    let chunks = 0;
    const body = new ReadableStream({
      async pull(controller) {
        await new Promise(setImmediate);
        controller.enqueue(new Uint8Array(1000).fill(32, 0, ++chunks));
      },
    });
    const response = await through(server, '/graphql', { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' });
    expect(response.status).toBe(413);
    expect(await server.handler.drain()).toBe(true);
    expect(chunks).toBeLessThan(100);
  });

  test('does not wait at shutdown for an answer that nobody reads', async () => {
    const server = await serverWith({ shutdownTimeoutMs: 5000 });
    await through(server, '/console');
    expect(await server.handler.drain()).toBe(true);
  });
});

describe('in another server', () => {
  test('a base path moves every route, and leaves the rest to the host', async () => {
    const server = await serverWith({ basePath: '/club/' });
    const origin = await host((request, response) => server.handler(request, response, () => response.end('mine')));
    const text = async (path) => (await fetch(origin + path)).text();
    expect(await text('/club/graphql?query={__typename}')).toBe('{"data":{"__typename":"Query"}}');
    expect(await text('/club/health')).toBe('{"status":"ok"}');
    expect((await fetch(`${origin}/club/console/`)).url).toBe(`${origin}/club/console`);
    for (const path of ['/graphql', '/health', '/console', '/clubs/graphql', '/club/x'])
      expect(await text(path)).toBe('mine');
    expect((await through(server, '/health')).status).toBe(404);
    const gate = '/club/gate?permission=organization:view&on=Organization:choir';
    expect((await through(server, gate)).status).toBe(204);
  });

  test.each([
    ['its own answer', (response) => response.writeHead(503).end('mine'), 503, 'mine'],
    ["Doorlist's, where it has none", (response) => response.writeHead(404).end('no'), 200, '{"status":"ok"}'],
    [
      "Doorlist's, where it streams a 404",
      (response) => {
        response.setHeader('Content-Length', 2).statusCode = 404;
        response.write('n');
        setImmediate(() => response.end('o'));
      },
      200,
      '{"status":"ok"}',
    ],
  ])('/health is %s', async (_, own, status, text) => {
    const origin = await host((request, response) => api.handler(request, response, () => own(response)));
    const response = await fetch(`${origin}/health`);
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test('a body that the host has read is used, and one that it kept is named as the cause', async () => {
    let keep;
    const origin = await host(async (request, response) => {
      request.body = keep(Buffer.concat(await request.toArray()));
      api.handler(request, response);
    });
    const ask = () => answerOf(fetch(`${origin}/graphql`, posting({ query: VIEWER })));
    for (keep of [(bytes) => bytes, String, JSON.parse]) expect((await ask()).data).toEqual({ viewer: null });
    keep = () => undefined;
    expect((await ask()).errors[0].message).toMatch(/^The surrounding server read the body/);
  });

  // Node declines it in one way up to version 20, and in another since.
  test.each(['with', 'after'])('an offer of HTTP/2 is declined, and a body that comes %s it is read', async (when) => {
    const offer = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' };
    const headers = { ...JSON_TYPE, ...offer, ...(when === 'after' && { expect: '100-continue' }) };
    const sent = httpRequest(api.url, { method: 'POST', headers });
    if (when === 'after') await once(sent, 'continue');
    sent.end('{"query":"{__typename}"}');
    const [response] = await once(sent, 'response');
    expect(String(Buffer.concat(await response.toArray()))).toBe('{"data":{"__typename":"Query"}}');
  });
});

describe('execute', () => {
  const NOTES = '{ node(id: "Organization:choir") { ... on Organization { paymentAccount } } }';

  test('gives what HTTP gives, with every limit but the rates', async () => {
    const { handler } = await serverWith({ rateLimit: 1, maxBodyBytes: 200 });
    for (const as of ['olga', 'mia', 'dora', 'idle', 'nobody'])
      for (const query of [NOTES, '{ nothing }', '{ node(id: "x") { id } }'])
        expect(await handler.execute(query, { as })).toStrictEqual(await (await api.post(query, { as })).json());
    const { errors } = await handler.execute(VIEWER.padEnd(200), { as: null });
    expect(errors[0].extensions.limit).toBe('DOORLIST_MAX_BODY_BYTES');
  });

  test('throws for a subscription and when it is aborted, and keeps nothing open', async () => {
    const { handler, services } = await serverWith({});
    await expect(handler.execute(FOLLOW_LOBBY, { as: 'mia' })).rejects.toThrow('queries and mutations');
    const leaving = new AbortController();
    const running = handler.execute(NOTES, { as: 'mia', signal: leaving.signal });
    leaving.abort(new Error('Enough'));
    await expect(running).rejects.toThrow('Enough');
    expect(services.streams.size).toBe(0);
    expect(await handler.drain()).toBe(true);
    expect((await handler.execute(NOTES, { as: 'mia' })).errors[0].extensions.code).toBe('UNAVAILABLE');
  });
});

test('a Host header that is no host is bad input', async () => {
  const [response] = await once(
    httpRequest(`${api.url}?query={__typename}`, { headers: { host: 'a b' } }).end(),
    'response',
  );
  expect(response.resume().statusCode).toBe(400);
});

test('a fault in writing an answer is sent with no detail', async () => {
  const unsendable = (builder) =>
    builder.queryField('unsendable', (t) => t.field({ type: 'JSON', guard: 'public', resolve: () => 1n }));
  const system = assemble([{ tables: [], schema: [unsendable] }, ...BUILT_IN]);
  const server = await serverWith({ system, log: createLog('silent') });
  expect(await answerOf(server.post('{ unsendable }'))).toEqual(
    refused(500, 'INTERNAL_SERVER_ERROR', 'Unexpected error.'),
  );
});

test('a batch is refused by name', async () => {
  const { status, errors } = await answerOf(fetch(api.url, posting([{ query: VIEWER }, { query: VIEWER }])));
  expect([status, errors[0].message]).toEqual([400, expect.stringMatching(/^Batching is not supported/)]);
});

describe('persisted queries', () => {
  const extensionsOf = (query) => ({
    persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') },
  });
  const ask = (server, body, headers) => answerOf(through(server, '/graphql', posting(body, headers)));
  const NOT_FOUND = {
    status: 200,
    errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
  };

  test('each instance asks for a query once, and runs it with the rights of whoever names it', async () => {
    const extensions = extensionsOf(VIEWER);
    for (const server of [api, await serverWith({})]) {
      expect(await ask(server, { extensions })).toEqual(NOT_FOUND);
      await ask(server, { query: VIEWER, extensions }, await api.headersFor({ as: 'olga' }));
      const headers = await api.headersFor({ as: 'mia' });
      const got = await fetch(`${server.url}?extensions=${JSON.stringify(extensions)}`, { headers });
      expect(await got.json()).toEqual({ data: { viewer: { id: 'User:mia' } } });
    }
  });

  test('a query is not kept under the hash of another, and a mutation is not run by GET', async () => {
    const extensions = extensionsOf(SAY_HELLO);
    const planted = await ask(api, { query: VIEWER, extensions });
    expect([planted.status, planted.errors[0].extensions.field]).toEqual([400, 'extensions.persistedQuery']);
    expect(await ask(api, { extensions })).toEqual(NOT_FOUND);
    await ask(api, { query: SAY_HELLO, extensions });
    expect((await fetch(`${api.url}?extensions=${JSON.stringify(extensions)}`)).status).toBe(405);
  });

  test('the oldest make way for new ones', async () => {
    const queries = Array.from({ length: 50 }, (_, index) => `{ __typename } # ${index} ${'x'.repeat(90_000)}`);
    for (const query of queries) await ask(api, { query, extensions: extensionsOf(query) });
    expect(await ask(api, { extensions: extensionsOf(queries[0]) })).toEqual(NOT_FOUND);
    expect((await ask(api, { extensions: extensionsOf(queries[49]) })).data).toEqual({ __typename: 'Query' });
  });
});
