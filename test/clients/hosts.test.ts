import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { getConnInfo } from '@hono/node-server/conninfo';
import express from 'express';
import Fastify from 'fastify';
import { createClient as createSocketClient } from 'graphql-ws';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { createDoorlist } from '../../src/index.ts';
import { createClient, GetViewerDocument } from '../../src/sdk/index.ts';
import { bytesOf, noise } from '../files/club.ts';
import { data, FOLLOW_LOBBY, HELLO, SAY_HELLO, VIEWER } from '../server/fixture.ts';

const PHOTOS =
  'type Photo @model(parent: "organization") { organization: Organization! @inherited picture: File! @inherited }';
const directory = mkdtempSync(join(tmpdir(), 'doorlist-hosts-'));
let doorlist;
beforeAll(async () => {
  writeFileSync(join(directory, 'data.json'), JSON.stringify({ ...data, model: PHOTOS }));
  execFileSync(process.execPath, [resolve('dist/cli/main.js'), 'import', 'data.json'], { cwd: directory, env: {} });
  doorlist = await createDoorlist({
    env: {},
    dataDir: join(directory, '.doorlist'),
    logLevel: 'silent',
    rateLimit: 100,
  });
});
afterAll(async () => {
  await doorlist.close();
  rmSync(directory, { recursive: true });
});

const listening = async (server) => (await once(server, 'listening')) && server;
const ownHealth = (app) => app.get('/health', (_, reply) => void reply.send('mine'));
const expressWith = (mount) => () => {
  const app = express();
  mount(app);
  return listening(ownHealth(app).listen(0, '127.0.0.1'));
};
const fastifyWith = (mount) => async () => {
  const app = Fastify();
  mount(app);
  await ownHealth(app).listen({ port: 0, host: '127.0.0.1' });
  return app.server;
};

describe.each([
  ['Express', '', expressWith((app) => app.use(doorlist.handler))],
  [
    'Express, below a path and after its JSON parser',
    '/club',
    expressWith((app) => app.use(express.json()).use('/club', doorlist.handler)),
  ],
  ['a Fastify hook', '', fastifyWith((app) => app.addHook('onRequest', doorlist.handler))],
  [
    'a Fastify route',
    '',
    fastifyWith((app) => {
      app.addContentTypeParser('application/octet-stream', (_request, _body, done) => done(null));
      app.all('/*', doorlist.handler);
    }),
  ],
  [
    'Hono',
    '',
    () => {
      const app = new Hono().get('/health', (c) => c.text('mine'));
      app.all('*', (c) => doorlist.fetch(c.req.raw, { clientAddress: getConnInfo(c).remote.address }));
      return listening(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }));
    },
  ],
])('in %s', (_, prefix, start) => {
  let server;
  let origin;
  beforeAll(async () => {
    server = await start();
    origin = `http://127.0.0.1:${server.address().port}`;
    if (!prefix) doorlist.serveWebSockets(server);
  });
  afterAll(() => void server.close().closeAllConnections());

  test("the API and the pages are served, and /health stays the host's", async () => {
    const client = createClient({ url: `${origin}${prefix}/graphql`, token: await doorlist.token('mia') });
    expect((await client.request(GetViewerDocument)).data.viewer.id).toBe('User:mia');
    expect(await (await fetch(`${origin}/health`)).text()).toBe('mine');
    expect(await (await fetch(`${origin}${prefix}/health/ready`)).json()).toEqual({ status: 'ok' });
    expect((await (await fetch(`${origin}${prefix}/assets/console.js`)).text()).length).toBeGreaterThan(10_000);
  });

  test('a file goes up and comes down', async () => {
    const client = createClient({ url: `${origin}${prefix}/graphql`, token: await doorlist.token('olga') });
    const bytes = noise(2_000_000);
    const { data } = await client.request(
      'mutation ($id: ID!) { createPhoto(organization: "Organization:choir", input: { picture: $id }) { picture { url } } }',
      await client.upload(new File([bytes], 'a.json', { type: 'application/json' })),
    );
    expect((await bytesOf(await fetch(data.createPhoto.picture.url))).equals(bytes)).toBe(true);
  });

  test('a subscription gets its events', async () => {
    const client = createClient({ url: `${origin}${prefix}/graphql`, token: await doorlist.token('mia') });
    const onConnect = () => doorlist.execute(SAY_HELLO, { as: 'mia' });
    const events = client.subscribe(FOLLOW_LOBBY, {}, { onConnect });
    expect((await events.next()).value).toMatchObject(HELLO);
    await events.return();
  });

  test.skipIf(prefix)('graphql-ws connects', async () => {
    const connectionParams = { authorization: `Bearer ${await doorlist.token('mia')}` };
    const url = `${origin.replace('http', 'ws')}/graphql`;
    const socket = createSocketClient({ url, webSocketImpl: WebSocket, connectionParams });
    onTestFinished(() => socket.dispose());
    expect((await socket.iterate({ query: VIEWER }).next()).value).toEqual({ data: { viewer: { id: 'User:mia' } } });
  });
});

test.each([
  ['Express', () => listening(express().use(doorlist.handler).listen(0, '127.0.0.1'))],
  [
    'Fastify',
    async (app = Fastify()) =>
      (await app.addHook('onRequest', doorlist.handler).listen({ port: 0, host: '127.0.0.1' })) && app.server,
  ],
])('in %s with no /health of its own, Doorlist answers there', async (_, start) => {
  const server = await start();
  onTestFinished(() => void server.close().closeAllConnections());
  const response = await fetch(`http://127.0.0.1:${server.address().port}/health`);
  expect([response.status, await response.json()]).toEqual([200, { status: 'ok' }]);
});

test("a host's own /attend stays the host's, and so does /files while the model has no file", async () => {
  const plain = await createDoorlist({ env: {}, dataDir: join(directory, 'plain'), logLevel: 'silent' });
  onTestFinished(() => plain.close());
  const answersOf = async (app, requests) => {
    const server = await listening(app.listen(0, '127.0.0.1'));
    onTestFinished(() => void server.close().closeAllConnections());
    const answer = async ([method, path]) =>
      (await fetch(`http://127.0.0.1:${server.address().port}${path}`, { method })).text();
    return Promise.all(requests.map(answer));
  };
  const requests = [
    ['GET', '/attend?event=gala'],
    ['POST', '/files'],
    ['GET', '/files/report.pdf'],
  ];
  const host = express()
    .use(plain.handler)
    .use((_, reply) => void reply.send('mine'));
  expect(await answersOf(host, requests)).toEqual(['mine', 'mine', 'mine']);
  expect(await answersOf(express().use(plain.handler), [requests[0]])).toEqual([expect.stringContaining('data-texts')]);
});

describe('server code', () => {
  const NOTES = '{ node(id: "Organization:choir") { ... on Organization { paymentAccount } } }';

  test("runs an operation with a user's rights, as often as it likes", async () => {
    expect(await doorlist.execute(NOTES, { as: 'olga' })).toEqual({ data: { node: { paymentAccount: 'acct_1' } } });
    for (let count = 0; count <= 100; count++) {
      expect((await doorlist.execute(NOTES, { as: null })).extensions.denied).toHaveLength(1);
    }
    const refusal = await doorlist.execute(SAY_HELLO, { as: null, language: 'de' });
    expect(refusal.errors).toMatchObject([{ message: 'Dafür ist eine Anmeldung nötig.' }]);
    expect((await doorlist.execute(VIEWER, { as: 'idle' })).errors[0].extensions.code).toBe('UNAUTHENTICATED');
    await expect(doorlist.execute(VIEWER, {})).rejects.toThrow('needs `as`');
    await expect(doorlist.execute(FOLLOW_LOBBY, { as: 'mia' })).rejects.toThrow('queries and mutations');
  });

  test('creates a newcomer once, and changes nobody who exists', async () => {
    const nora = { id: 'auth|nora', name: 'Nora New', email: 'Nora@example.org', language: 'nb-NO' };
    const created = await Promise.all([nora, nora, nora].map(doorlist.ensureUser));
    expect(created.filter(Boolean)).toHaveLength(1);
    expect(await doorlist.ensureUser({ ...nora, name: 'Another' })).toBe(false);
    const answer = await doorlist.execute('{ viewer { name email level language } }', { as: nora.id });
    expect(answer.data.viewer).toEqual({ name: 'Nora New', email: 'Nora@example.org', level: 'USER', language: 'nb' });

    expect(await doorlist.ensureUser({ id: 'plain' })).toBe(true);
    expect(await doorlist.ensureUser({ id: 'idle' })).toBe(false);
    await expect(doorlist.ensureUser({ id: '' })).rejects.toThrow('id must be');
    await expect(doorlist.ensureUser({ id: 'x', email: 'nowhere' })).rejects.toThrow('email: expected');
    for (const as of ['idle', 'x']) expect((await doorlist.execute(VIEWER, { as })).errors).toHaveLength(1);
  });
});
