import { readFileSync } from 'node:fs';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { useApi } from '../support/api.ts';
import { connect, data, FOLLOW_LOBBY, followLobby, HELLO, SAY_HELLO, useFurtherServers, VIEWER } from './fixture.ts';

// The protocol, message by message. test/clients drives the same with the client of graphql-ws.

const api = useApi();
const serverWith = useFurtherServers(api);
beforeAll(() => api.load(data));

async function signedIn(server, as, expiresIn) {
  const client = await connect(server);
  client.send({ type: 'connection_init', payload: { Authorization: `Bearer ${await api.token(as, { expiresIn })}` } });
  expect(await client.next()).toEqual({ type: 'connection_ack' });
  return client;
}

const streamsReach = (server, size) => vi.waitFor(() => expect(server.services.streams.size).toBe(size), 20_000);
const failure = (id, extensions) => ({
  id,
  type: 'error',
  payload: [expect.objectContaining({ extensions: expect.objectContaining(extensions) })],
});

test("the recipe's parameters are those of an anonymous caller while there is no token", async () => {
  const [, code] = /connectionParams: (.*),/.exec(readFileSync('docs/recipes/graphql-ws.md', 'utf8'));
  const paramsFor = (token) => new Function('sessionStorage', `return ${code}`)({ getItem: () => token })();
  for (const token of [null, await api.token('mia')]) {
    const client = await connect(api);
    client.send({ type: 'connection_init', payload: paramsFor(token) });
    expect(await client.next()).toEqual({ type: 'connection_ack' });
    client.subscribe('a', '{ viewer { id } }');
    expect((await client.next()).payload.data.viewer).toEqual(token && { id: 'User:mia' });
  }
});

test('queries, refusals and subscriptions share a socket', async () => {
  const client = await signedIn(api, 'mia');
  client.subscribe('a', '{ organizations { nodes { name paymentAccount } } }');
  expect((await client.next()).payload.extensions.denied).toHaveLength(1);
  expect(await client.next()).toEqual({ id: 'a', type: 'complete' });
  client.subscribe('a', '{ nothing }');
  expect(await client.next()).toEqual(failure('a', { code: 'BAD_USER_INPUT' }));

  client.subscribe('b', FOLLOW_LOBBY);
  await streamsReach(api, 1);
  client.send({ type: 'ping' });
  expect(await client.next()).toEqual({ type: 'pong' });
  await api.data(SAY_HELLO, { as: 'mia' });
  expect(await client.next()).toEqual({ id: 'b', type: 'next', payload: HELLO });
  client.send({ id: 'b', type: 'complete' });
  await streamsReach(api, 0);
});

test('a mutation runs, although the request that opened the socket was a GET', async () => {
  const client = await signedIn(api, 'mia');
  client.subscribe('a', SAY_HELLO);
  expect(await client.next()).toEqual({ id: 'a', type: 'next', payload: { data: { sendMessage: { text: 'Hello' } } } });
});

test('open subscriptions and requests are counted together with those over HTTP', async () => {
  const server = await serverWith({ maxSubscriptionsPerUser: 1, rateLimit: 3 });
  const events = await followLobby(server, { as: 'mia' });
  const client = await signedIn(server, 'mia');
  client.subscribe('a', FOLLOW_LOBBY);
  expect(await client.next()).toEqual(failure('a', { limit: 'DOORLIST_MAX_SUBSCRIPTIONS_PER_USER' }));
  client.subscribe('b', VIEWER);
  expect(await client.next()).toEqual(failure('b', { limit: 'DOORLIST_RATE_LIMIT' }));
  await events.close();
});

test('a token that expires ends the subscription, and starts no other', async () => {
  const server = await serverWith({});
  const client = await signedIn(server, 'mia', 60);
  client.subscribe('a', FOLLOW_LOBBY);
  await streamsReach(server, 1);
  await server.request(VIEWER);
  server.setClock(Date.now() + 120_000);
  await api.data(SAY_HELLO, { as: 'mia' });
  expect(await client.next()).toEqual(failure('a', { code: 'UNAUTHENTICATED' }));
  client.subscribe('b', VIEWER);
  expect(await client.next()).toEqual(failure('b', { code: 'UNAUTHENTICATED' }));
});

const INIT = { type: 'connection_init' };
test.each([
  ['a bad token', 4403, [{ ...INIT, payload: { authorization: 'Bearer wrong' } }]],
  ['a token that is no text', 4403, [{ ...INIT, payload: { token: 7 } }]],
  ['an operation before the greeting', 4401, [{ type: 'subscribe', id: 'a', payload: { query: VIEWER } }]],
  ['two greetings', 4429, [INIT, INIT]],
  ['no JSON', 4400, ['{']],
  ['an unknown message', 4400, [{ type: 'start' }]],
  ['a message past the size limit', 1009, [' '.repeat(1_100_000)]],
])('%s closes the socket with %i', async (_, code, messages) => {
  const client = await connect(api);
  messages.forEach(client.send);
  expect(await client.closed).toBe(code);
});

test('an id in use, or no subprotocol, closes the socket', async () => {
  const client = await signedIn(api, 'mia');
  client.subscribe('a', FOLLOW_LOBBY);
  client.subscribe('a', FOLLOW_LOBBY);
  expect(await client.closed).toBe(4409);
  await streamsReach(api, 0);
  expect(await (await connect(api, { protocol: null })).closed).toBe(4406);
});

test('a socket is closed after five minutes with no operation, and not while it has one', async () => {
  const [idle, busy] = [await signedIn(api, 'mia'), await signedIn(api, 'mia')];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  for (const client of [idle, busy]) {
    client.subscribe('a', VIEWER);
    await client.next();
    await client.next();
  }
  busy.subscribe('b', FOLLOW_LOBBY);
  await streamsReach(api, 1);
  // An event shows that the stream's first check is over, which would otherwise time out as the clock jumps.
  await api.data(SAY_HELLO, { as: 'mia' });
  expect((await busy.next()).payload).toEqual(HELLO);
  vi.advanceTimersByTime(300_000);
  vi.useRealTimers();
  expect(await idle.closed).toBe(1000);
  busy.send({ type: 'ping' });
  expect(await busy.next()).toEqual({ type: 'pong' });
});

test('pages of other origins connect only if they are listed', async () => {
  const server = await serverWith({ corsOrigins: ['https://app.example.org'] });
  await connect(server, { origin: 'https://app.example.org' });
  await connect(server, { origin: server.origin });
  await expect(connect(server, { origin: 'https://other.example.org' })).rejects.toThrow('403');
});

test('a shutdown ends subscriptions with an error, and then the socket', async () => {
  const server = await serverWith({});
  const client = await signedIn(server, 'mia');
  client.subscribe('a', FOLLOW_LOBBY);
  await streamsReach(server, 1);
  expect(await server.handler.drain()).toBe(true);
  expect(await client.next()).toEqual(failure('a', { code: 'UNAVAILABLE' }));
  expect(await client.closed).toBe(1001);
});

test('JSON that parses to far more than its text is refused while other such bodies have the room', async () => {
  const server = await serverWith({ maxAnswerBytes: 1_500_000 });
  const variables = { unused: Array.from({ length: 25_000 }, () => ({})) };
  const statusOf = async (given) => (await server.post(VIEWER, { as: 'mia', variables: given })).status;
  expect([await statusOf(variables), await statusOf(variables)]).toEqual([200, 200]);

  const holder = await signedIn(server, 'mia');
  holder.send({ id: 'a', type: 'subscribe', payload: { query: FOLLOW_LOBBY, variables } });
  await streamsReach(server, 1);
  expect([await statusOf(variables), await statusOf({ unused: 'x'.repeat(500_000) })]).toEqual([503, 200]);
  const second = await signedIn(server, 'mia');
  second.send({ id: 'b', type: 'subscribe', payload: { query: VIEWER, variables } });
  expect(await second.closed).toBe(1013);

  holder.send({ id: 'a', type: 'complete' });
  await expect.poll(() => statusOf(variables)).toBe(200);
});
