import { buildSchema, getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { sendPage } from '../../src/server/pages.ts';
import { useApi } from '../support/api.ts';
import { system } from '../support/system.ts';
import { answerOf, data, followLobby, HELLO, refused, SAY_HELLO, useFurtherServers, VIEWER } from './fixture.ts';

const api = useApi();
const serve = useFurtherServers(api);
beforeEach(() => api.load(data));

const STRICT = { accept: 'application/graphql-response+json' };
const postRaw = (body, type = 'application/json') =>
  answerOf(fetch(api.url, { method: 'POST', body, headers: { ...STRICT, 'content-type': type } }));

function capturedLog(level = 'info') {
  const lines = [];
  return { lines, log: createLog(level, { write: (line) => lines.push(JSON.parse(line)) }) };
}

test('every MUST and SHOULD of the GraphQL over HTTP audit passes', async () => {
  const required = (await auditServer({ url: api.url })).filter(({ name }) => /^(MUST|SHOULD)/.test(name));
  expect(required.length).toBeGreaterThan(30);
  expect(required.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

describe('errors', () => {
  const MISSING = 'mutation { revokeApiToken(apiToken: "ApiToken:none") { id } }';

  test.each([
    ['mia', undefined, 'ApiToken not found.'],
    ['mia', 'de-AT', 'ApiToken nicht gefunden.'],
    ['mia', 'fr, de;q=0.5, no;q=0.8', 'ApiToken ble ikke funnet.'],
    ['mia', 'de;q=0, constructor, *', 'ApiToken not found.'],
    ['dora', 'nb', 'ApiToken nicht gefunden.'],
  ])('%s, accepting %s, reads %j', async (as, accepted, message) => {
    expect(await api.request(MISSING, { as, headers: accepted && { 'accept-language': accepted } })).toEqual({
      data: { revokeApiToken: null },
      errors: [
        { message, path: ['revokeApiToken'], locations: [{ line: 1, column: 12 }], extensions: { code: 'NOT_FOUND' } },
      ],
    });
  });

  test.each([
    ['{ viewer', 'Syntax Error: Expected Name, found <EOF>.'],
    ['{ viewr { id } }', 'Cannot query field "viewr" on type "Query". Did you mean "viewer"?'],
    [
      'query ($n: Int!) { events(first: $n) { totalCount } }',
      'Variable "$n" of required type "Int!" was not provided.',
    ],
    [
      'query a { __typename } query b { __typename }',
      "operationName: expected the name of one of the document's operations.",
    ],
  ])('%s is bad input', async (query, message) => {
    const answer = await answerOf(api.post(query, { headers: STRICT }));
    expect(answer).toMatchObject(refused(400, 'BAD_USER_INPUT', message));
  });

  test('a null for a variable that has a default is bad input', async () => {
    const { errors } = await api.request('query ($id: ID = "User:mia") { node(id: $id) { id } }', {
      variables: { id: null },
    });
    expect(errors.map(({ extensions }) => extensions)).toEqual([{ code: 'BAD_USER_INPUT' }]);
  });

  test.each([
    ['{ explain(permission: "event:veiw") { __typename } }', undefined],
    ['query ($p: Permission!) { explain(permission: $p) { __typename } }', { p: 'event:veiw' }],
  ])("a scalar's own refusal is translated: %s", async (query, variables) => {
    const { errors } = await api.request(query, { as: 'dora', variables });
    expect(errors.map(({ message, extensions }) => [extensions.code, message])).toEqual([
      ['BAD_USER_INPUT', 'Unbekannte Berechtigung "event:veiw". Gemeint ist vielleicht "event:view"?'],
    ]);
  });

  test.each([
    '',
    '{',
    'null',
    '[{"query":"{__typename}"}]',
    '{"query":1}',
    '{"query":"{__typename}","variables":[]}',
    '{"query":"{__typename}","operationName":{}}',
    Buffer.from('{"query":"{__typename} #\xff"}', 'latin1'),
  ])('the body %s is bad input', async (body) => {
    expect(await postRaw(body)).toMatchObject(refused(400, 'BAD_USER_INPUT', expect.any(String)));
  });

  test.each(['', '?query={__typename}&variables={', '?query={__typename}&extensions=x'])(
    'GET /graphql%s is bad input',
    async (search) => {
      expect(await answerOf(fetch(api.url + search))).toEqual(refused(400, 'BAD_USER_INPUT', expect.any(String)));
    },
  );

  test('an empty operationName is no name', async () => {
    const answer = await postRaw('{"query":"query Q { __typename }","operationName":""}');
    expect(answer).toEqual({ status: 200, data: { __typename: 'Query' } });
  });

  test('a refused value is not repeated at length', async () => {
    const query = 'query ($n: Int) { events(first: $n) { totalCount } }';
    const { errors } = await api.request(query, { variables: { n: 'x'.repeat(100_000) } });
    expect(errors[0].message.length).toBeLessThan(1100);
  });

  test('an unexpected error reaches neither the caller nor the log with its message', async () => {
    const schema = buildSchema('type Query { broken: Int }');
    schema.getQueryType().getFields().broken.resolve = () => api.store.db.$queryRaw`SELECT ${'flowerpot'}::text::int`;
    const { lines, log } = capturedLog();
    const server = await serve({ system: { ...system, schema }, log });
    const where = { path: ['broken'], locations: [{ line: 1, column: 3 }] };
    expect(await server.request('{ broken }')).toEqual({
      data: { broken: null },
      errors: [{ message: 'Unexpected error.', ...where, extensions: { code: 'INTERNAL_SERVER_ERROR' } }],
    });
    expect(lines[0]).toMatchObject({ level: 'error', fault: { codes: expect.arrayContaining(['22P02']) } });
    expect(JSON.stringify(lines)).not.toContain('flowerpot');
  });

  test('other paths and methods are refused', async () => {
    expect(await answerOf(fetch(`${api.origin}/graphql/x`))).toEqual(refused(404, 'NOT_FOUND', 'URL not found.'));
    expect(await answerOf(fetch(api.url, { method: 'PUT' }))).toEqual(
      refused(405, 'BAD_USER_INPUT', 'This path takes GET, POST only.'),
    );
  });
});

describe('browsers and caches', () => {
  test.each(['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data; boundary=x'])(
    'a form cannot post as %s',
    async (type) => {
      expect((await postRaw('{"query":"{__typename}"}', type)).status).toBe(415);
    },
  );

  test('a link cannot run a mutation', async () => {
    const headers = await api.headersFor({ as: 'olga' });
    const answer = await answerOf(fetch(`${api.url}?query=${encodeURIComponent(SAY_HELLO)}`, { headers }));
    expect(answer).toEqual(refused(405, 'BAD_USER_INPUT', 'A mutation must be sent with POST.'));
    expect(await api.store.db.message.count()).toBe(0);
  });

  test('only listed origins may read a response, a refusal included', async () => {
    const listed = 'https://app.example.org';
    const server = await serve({ corsOrigins: [listed] });
    const allowed = (response) => response.headers.get('access-control-allow-origin');
    const preflight = (origin) => fetch(server.url, { method: 'OPTIONS', headers: { origin } });
    expect((await preflight(listed)).headers.get('access-control-allow-headers')).toContain('Authorization');
    for (const origin of [listed, `${listed}.example.com`, 'null']) {
      const responses = [await preflight(origin), await server.post(VIEWER, { token: 'bad', headers: { origin } })];
      expect(responses.map(allowed)).toEqual(Array(2).fill(origin === listed ? listed : null));
    }
    expect(allowed(await api.post(VIEWER, { headers: { origin: listed } }))).toBeNull();
  });

  test.each(['application/json', 'text/event-stream'])('no cache may keep an answer in %s', async (accept) => {
    const { headers } = await fetch(`${api.url}?query={__typename}`, { headers: { accept } });
    expect(headers.get('content-type')).toContain(accept);
    expect(headers.get('cache-control')).toBe('no-store');
    expect(headers.get('vary')).toContain('Authorization');
  });

  test('a page may load only what the server has, and what it asks for besides', async () => {
    const extra = { 'style-src': ["'unsafe-inline'"], 'worker-src': ['blob:'] };
    const headers = {};
    await sendPage(api.services, { headers }, '<p>', extra);
    expect(headers['Content-Security-Policy'].split('; ')).toEqual([
      "default-src 'none'",
      "script-src 'self'",
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data:",
      "font-src 'self'",
      "connect-src 'self'",
      "base-uri 'none'",
      "form-action 'self'",
      "frame-ancestors 'none'",
      'worker-src blob:',
    ]);
  });
});

test.each([
  ['everyone', ['anonymous', 'mod', 'admin']],
  ['signed-in', ['mod', 'admin']],
  ['admins', ['admin']],
  ['nobody', []],
])('with introspection for %s, only %j get it or suggestions', async (introspection, allowed) => {
  const server = await serve({ introspection });
  for (const as of ['anonymous', 'mod', 'admin']) {
    const hidden = '{ ...F } fragment F on Query { t: __type(name: "Query") { name } }';
    const { errors } = await server.request(hidden, { as });
    expect(errors?.[0].extensions.code).toBe(allowed.includes(as) ? undefined : 'FORBIDDEN');
    const misspelt = await server.request('{ viewr { id } }', { as });
    expect(misspelt.errors[0].message.includes('"viewer"')).toBe(allowed.includes(as));
    expect(await server.request('{ __typename }', { as })).toEqual({ data: { __typename: 'Query' } });
  }
  const whole = await server.request(getIntrospectionQuery());
  expect('data' in whole).toBe(allowed.includes('anonymous'));
});

describe('viewing as another user', () => {
  const viewing = (user, sender = { as: 'admin' }) => ({ ...sender, headers: { 'doorlist-view-as': user } });
  const audit = () =>
    api.store.db.auditEntry.findMany({ select: { action: true, outcome: true, actorId: true, target: true } });
  const ORGANIZATIONS = '{ viewer { id email } organizations { nodes { id notes paymentAccount } } }';

  test('shows what the user sees, and is audited', async () => {
    const nodes = [{ id: 'Organization:choir', notes: null, paymentAccount: null }];
    expect((await api.request(ORGANIZATIONS, viewing('User:mia'))).data).toEqual({
      viewer: { id: 'User:mia', email: null },
      organizations: { nodes },
    });
    expect(await audit()).toEqual([{ action: 'viewAs', outcome: 'VIEWED_AS', actorId: 'admin', target: 'User:mia' }]);
  });

  test('shows nothing that the ADMIN may not see', async () => {
    const { viewer, organizations } = (await api.request(ORGANIZATIONS, viewing('olga'))).data;
    expect(viewer).toEqual({ id: 'User:olga', email: null });
    expect(organizations.nodes[0]).toEqual({
      id: 'Organization:choir',
      notes: 'under the flowerpot',
      paymentAccount: null,
    });
  });

  test('is read-only, and opens no stream', async () => {
    expect(await api.refusal(SAY_HELLO, viewing('olga'))).toEqual({ code: 'FORBIDDEN', permission: null });
    const stream = await followLobby(api, viewing('mia'));
    const { errors } = refused(200, 'FORBIDDEN', 'Viewing as another user is read-only.', { permission: null });
    expect([await stream.next(), await stream.next()]).toEqual([{ errors }, undefined]);
  });

  test('is refused to anybody else, whether or not the user exists', async () => {
    const narrowed = 'mutation { createApiToken(input: { name: "x", narrowedTo: ["platform:admin"] }) { token } }';
    const { token } = (await api.data(narrowed, { as: 'admin' })).createApiToken;
    const statusOf = async (...args) => (await api.post(VIEWER, viewing(...args))).status;
    expect(await statusOf('mia', {})).toBe(401);
    expect([await statusOf('mia', { as: 'mod' }), await statusOf('none', { as: 'mod' })]).toEqual([403, 403]);
    expect(await statusOf('mia', { token })).toBe(403);
    expect([await statusOf('none'), await statusOf('%00'), await statusOf('%')]).toEqual([404, 400, 400]);
    const attempts = (await audit()).filter(({ action }) => action === 'viewAs');
    expect(attempts.map(({ outcome }) => outcome)).toEqual(['DENIED', 'DENIED', 'DENIED']);
  });
});

describe('operating', () => {
  test('a request is one line of the log, with its id and nothing secret', async () => {
    const { lines, log } = capturedLog();
    const server = await serve({ log });
    const query = 'query Notes($id: ID!) { node(id: $id) { ... on Organization { notes } } }';
    const search = new URLSearchParams({ query, variables: '{"id":"Organization:choir"}' });
    const headers = await server.headersFor({ as: 'olga', headers: { 'x-request-id': 'from-the-proxy' } });
    await fetch(`${server.origin}/health`);
    expect(await (await fetch(`${server.url}?${search}`, { headers })).text()).toContain('flowerpot');
    const rejected = await server.post(VIEWER, { token: 'bad', headers: { 'x-request-id': 'not an "id"' } });
    const line = { level: 'info', time: expect.any(String), msg: 'request', path: '/graphql', ms: expect.any(Number) };
    await vi.waitFor(() => expect(lines).toHaveLength(2));
    expect(lines).toEqual([
      { ...line, requestId: 'from-the-proxy', method: 'GET', status: 200, user: 'olga', operation: 'query Notes' },
      {
        ...line,
        requestId: rejected.headers.get('x-request-id'),
        method: 'POST',
        reason: expect.stringContaining('not a signed JWT'),
        status: 401,
        code: 'UNAUTHENTICATED',
      },
    ]);
    expect(lines[1].requestId).toMatch(/^[0-9a-f-]{36}$/);
  });

  test('metrics are off unless they have a token, and need it', async () => {
    const metricsToken = 'a token for the metrics, long enough'.replaceAll(' ', '-');
    const server = await serve({ metricsToken });
    const scrape = ({ origin }, token) => fetch(`${origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });
    expect((await scrape(api, metricsToken)).status).toBe(404);
    expect((await scrape(server, await server.token('root'))).status).toBe(401);
    const stream = await followLobby(server, { as: 'mia' });
    await server.request(SAY_HELLO, { as: 'olga' });
    expect(await stream.next()).toEqual(HELLO);
    expect((await (await scrape(server, metricsToken)).text()).split('\n')).toEqual(
      expect.arrayContaining([
        'doorlist_request_duration_seconds_count{route="/graphql",status="200"} 1',
        'doorlist_errors_total{code="UNAUTHENTICATED"} 1',
        'doorlist_open_subscriptions 1',
      ]),
    );
    await stream.close();
  });

  test('an instance that is shutting down is alive but not ready', async () => {
    const server = await serve();
    const statuses = () =>
      Promise.all(['', '/ready', '/live'].map(async (path) => (await fetch(`${server.origin}/health${path}`)).status));
    expect(await statuses()).toEqual([200, 200, 200]);
    server.services.streams.closeAll();
    expect(await statuses()).toEqual([503, 503, 200]);
  });
});
