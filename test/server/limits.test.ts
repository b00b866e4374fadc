import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { getIntrospectionQuery } from 'graphql';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { useApi } from '../support/api.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import {
  answerOf,
  data,
  FOLLOW_LOBBY,
  followLobby,
  HELLO,
  refused,
  SAY_HELLO,
  useFurtherServers,
  VIEWER,
} from './fixture.ts';

const api = useApi();
const serve = useFurtherServers(api);
const users = [...data.users, { id: 'busy', rateLimit: 4 }, { id: 'free', rateLimit: 0 }];
beforeEach(() => api.load({ ...data, users }));

const PATIENTLY = { timeout: 30_000, interval: 100 };
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('the size of an operation', () => {
  const limitOf = async (query, variables, server = api) =>
    (await server.request(query, { as: 'olga', variables })).errors?.[0].extensions.limit;
  const nested = (args = '', leaf = 'id') =>
    `{ organizations${args} { nodes { events${args} { nodes { invitations${args} { nodes { ${leaf} } } } } } } }`;

  test.each([
    ['introspection', getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, oneOf: true })],
    ['three connections at default page sizes', nested('', times(10, (n) => `f${n}: id`).join(' '))],
    [
      'the permissions of 100 events in each of 20 organizations',
      '{ organizations { nodes { events(first: 100) { nodes { id name permissions } } } } }',
    ],
  ])('%s is within the default limits', async (_, query) => {
    expect((await api.request(query, { as: 'olga' })).errors).toBeUndefined();
  });

  const doubling = times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`).join(' ');
  test.each([
    ['TOKENS', 'a long document', `{ ${'__typename '.repeat(5000)} }`],
    [
      'TOKENS',
      'long arguments in a fragment that is used often',
      `{ ${'...F '.repeat(50)} } fragment F on Query { check(checks: [${'{ permission: "user:list" }'.repeat(50)}]) { allowed } }`,
    ],
    ['REPEATS', 'fragments that double', `{ ...F0 } ${doubling} fragment F40 on Query { __typename }`],
    ['REPEATS', 'one field over and over', `{ ${`viewer { ${'id '.repeat(60)} }`.repeat(60)} }`],
    [
      'DEPTH',
      'a deep query',
      `{ events(first: 1) { nodes { ${'organization { events(first: 1) { nodes {'.repeat(7)} id ${'}}}'.repeat(7)} } } }`,
    ],
    ['ALIASES', 'many aliases', `{ ${times(101, (n) => `a${n}: __typename`).join(' ')} }`],
    [
      'ALIASES',
      'aliases multiplied by a fragment',
      `{ ${times(11, (n) => `v${n}: viewer { ...F }`).join(' ')} } fragment F on Viewer { ${times(10, (n) => `a${n}: id`).join(' ')} }`,
    ],
    ['COST', 'three connections of 100', nested('(first: 100)')],
    ['COST', 'the same in a fragment', `{ ...F } fragment F on Query ${nested('(first: 100)')}`],
    ['COST', 'the same by a default', `query ($n: Int = 100) ${nested('(first: $n)')}`],
    [
      'COST',
      'the schema many times',
      `{ ${times(100, (n) => `s${n}: __schema { types { fields { name description args { name } } } }`).join(' ')} }`,
    ],
  ])('DOORLIST_MAX_%s stops %s before any statement but that of the caller', async (limit, _, query) => {
    const statements = await api.store.statementsOf(async () =>
      expect(await limitOf(query)).toBe(`DOORLIST_MAX_${limit}`),
    );
    expect(statements).toHaveLength(1);
  });

  test('variables count, each time anew', async () => {
    const query = `query ($n: Int) ${nested('(first: $n)')}`;
    expect([
      await limitOf(query, { n: 5 }),
      await limitOf(query, { n: 100 }),
      await limitOf(query, { n: null }),
    ]).toEqual([undefined, 'DOORLIST_MAX_COST', undefined]);
    const offset = `{ a: ${nested('(first: 100)').slice(1, -1)} b: ${nested('(first: -100)').slice(1, -1)} }`;
    expect(await limitOf(offset)).toBe('DOORLIST_MAX_COST');
  });

  test('a refusal names the limit and the cost, and the limit is a setting', async () => {
    const server = await serve({ maxCost: 69 });
    const check = 'query ($checks: [CheckInput!]!) { check(checks: $checks) { allowed } }';
    const checks = (count) => ({ checks: times(count, () => ({ permission: 'user:list' })) });
    expect(await limitOf(check, checks(9), server)).toBeUndefined();
    const sent = server.post(check, {
      variables: checks(10),
      headers: { accept: 'application/graphql-response+json' },
    });
    const message = 'With its page sizes multiplied through, the operation costs more than 69 (DOORLIST_MAX_COST).';
    expect(await answerOf(sent)).toEqual(
      refused(400, 'QUERY_TOO_COMPLEX', message, { limit: 'DOORLIST_MAX_COST', maximum: 69, cost: 70 }),
    );
  });

  test.each([
    ['a cycle of fragments', '{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }', undefined],
    ['a deeply nested literal', `{ node(id: ${'['.repeat(2400)}${']'.repeat(2400)}) { id } }`, undefined],
    [
      'a deeply nested variable',
      'query ($id: ID!) { node(id: $id) { id } }',
      `{"id":${'['.repeat(1e5)}${']'.repeat(1e5)}}`,
    ],
    ['a huge number', 'query ($n: Int) { events(first: $n) { totalCount } }', '{"n":1e999}'],
  ])('%s is the fault of the caller', async (_, query, variables = '{}') => {
    const body = `{"query":${JSON.stringify(query)},"variables":${variables}}`;
    const headers = { 'content-type': 'application/json' };
    const { errors } = await (await fetch(api.url, { method: 'POST', headers, body })).json();
    expect(['BAD_USER_INPUT', 'QUERY_TOO_COMPLEX']).toContain(errors[0].extensions.code);
  });

  test('a body is limited whether or not it states its length', async () => {
    const server = await serve({ maxBodyBytes: 100 });
    const send = (body) =>
      answerOf(
        fetch(server.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body, duplex: 'half' }),
      );
    const sized = (bytes) => '{"query":"{__typename}"}'.padEnd(bytes);
    const message = 'The request body is larger than 100 bytes (DOORLIST_MAX_BODY_BYTES).';
    const tooLarge = refused(413, 'QUERY_TOO_COMPLEX', message, { limit: 'DOORLIST_MAX_BODY_BYTES', maximum: 100 });
    for (const wrap of [String, (body) => new Blob([body]).stream()]) {
      expect((await send(wrap(sized(100)))).status).toBe(200);
      expect(await send(wrap(sized(101)))).toEqual(tooLarge);
    }
  });
});

describe('rate limits', () => {
  async function statuses(server, count, sender, query = VIEWER) {
    const seen = [];
    while (seen.length < count) seen.push((await server.post(query, sender)).status);
    return seen;
  }
  const from = (address) => ({ headers: { 'x-forwarded-for': address } });

  test('each user has an allowance, and is told what is left of it', async () => {
    const server = await serve({ rateLimit: 2 });
    const header = ({ headers }, name) => Number(headers.get(name));
    const first = await server.post(VIEWER, { as: 'mia' });
    expect(['limit', 'remaining', 'reset'].map((name) => header(first, `ratelimit-${name}`))).toEqual([2, 1, 60]);
    await server.post(VIEWER, { as: 'mia' });
    const third = await server.post(VIEWER, { as: 'mia' });
    expect(header(third, 'retry-after')).toBeGreaterThan(0);
    expect(await answerOf(third)).toEqual(
      refused(429, 'RATE_LIMITED', 'More than 2 requests in a minute (DOORLIST_RATE_LIMIT).', {
        limit: 'DOORLIST_RATE_LIMIT',
        maximum: 2,
        retryAfter: header(third, 'retry-after'),
      }),
    );
    expect(await statuses(server, 3, { as: 'olga' })).toEqual([200, 200, 429]);
    expect(await statuses(server, 5, { as: 'busy' })).toEqual([200, 200, 200, 200, 429]);
    expect(await statuses(server, 5, { as: 'free' })).toEqual([200, 200, 200, 200, 200]);
    expect(await statuses(api, 5, { as: 'busy' })).toEqual([200, 200, 200, 200, 200]);
  });

  test('bad tokens count against their address, and good ones from there are still served', async () => {
    const server = await serve({ rateLimit: 2 });
    expect(await statuses(server, 3, { token: 'bad' })).toEqual([401, 401, 429]);
    expect(await statuses(server, 1, {})).toEqual([429]);
    expect(await statuses(server, 1, { as: 'mia' })).toEqual([200]);
    expect((await fetch(`${server.origin}/health`)).status).toBe(200);
  });

  test.each([
    [[], '192.0.2.1', '192.0.2.2', 429],
    [['10.0.0.0/8'], '192.0.2.1', '192.0.2.2', 429],
    [['127.0.0.1'], '192.0.2.1', '192.0.2.2', 200],
    [['127.0.0.1'], '198.51.100.1, 192.0.2.1', '198.51.100.2, 192.0.2.1', 429],
    [['127.0.0.1', '10.0.0.0/8'], '192.0.2.1, 10.0.0.1', '192.0.2.2, 10.0.0.1', 200],
    [['127.0.0.1'], '192.0.2.1:1000', '::ffff:192.0.2.1', 429],
    [['127.0.0.1'], '2001:db8::1', '[2001:DB8:0:0:1::2]:443', 429],
    [['127.0.0.1'], '2001:db8::1', '2001:db8:0:1::1', 200],
    [['127.0.0.1'], 'unknown', 'other', 429],
  ])('trusting %j, after a request for %s one for %s gets %i', async (trustedProxies, first, second, status) => {
    const server = await serve({ rateLimit: 1, trustedProxies });
    await server.post(VIEWER, from(first));
    expect((await server.post(VIEWER, from(second))).status).toBe(status);
  });

  test('mutation fields are counted before any runs, and scale with the limit of the user', async () => {
    const server = await serve({ rateLimit: 2, writeLimit: 3 });
    const fields = (count) => times(count, (n) => `m${n}: updateViewer(input: { name: "N${count}" }) { id }`).join(' ');
    const write = (as, count) => server.post(`mutation { __typename ... { ${fields(count)} } }`, { as });
    const tooMany = await write('mia', 4);
    expect([tooMany.status, tooMany.headers.has('retry-after')]).toEqual([429, true]);
    expect((await tooMany.json()).errors[0].extensions.limit).toBe('DOORLIST_WRITE_LIMIT');
    expect((await api.data('{ viewer { name } }', { as: 'mia' })).viewer.name).toBe('mia');
    expect((await write('mia', 3)).status).toBe(200);
    expect([(await write('busy', 6)).status, (await write('busy', 1)).status]).toEqual([200, 429]);
  });

  test.skipIf(!hasRedis)('instances share counts through Redis, count alone without it, and share again', async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const settings = { rateLimit: 3, redisUrl: redis.url, trustedProxies: ['127.0.0.1'] };
    const [one, two] = [await serve(settings), await serve(settings)];
    let clients = 0;
    async function expectShared() {
      const client = from(`192.0.2.${++clients}`);
      expect([...(await statuses(one, 2, client)), ...(await statuses(two, 2, client))]).toEqual([200, 200, 200, 429]);
    }
    await vi.waitFor(expectShared, PATIENTLY);
    expect(await statuses(one, 2, { as: 'mia' })).toEqual([200, 200]);
    await redis.stop();
    expect(await statuses(one, 2, { as: 'mia' })).toEqual([200, 429]);
    expect(await statuses(two, 4, { as: 'mia' })).toEqual([200, 200, 200, 429]);
    await redis.start();
    await vi.waitFor(expectShared, PATIENTLY);
  });
});

/** Sends mia's request on a socket that nothing reads. */
async function unreadRequest(server, query, accept) {
  const socket = connect(new URL(server.url).port, '127.0.0.1').pause();
  onTestFinished(() => socket.destroy());
  const head = `Host: test\r\nAccept: ${accept}\r\nAuthorization: Bearer ${await server.token('mia')}`;
  socket.write(`GET /graphql?query=${encodeURIComponent(query)} HTTP/1.1\r\n${head}\r\n\r\n`);
  return socket;
}

function sayAtLength() {
  const send = 'mutation ($text: String!) { sendMessage(room: "Room:lobby", text: $text) { id } }';
  return api.data(send, { as: 'olga', variables: { text: '€'.repeat(4000) } });
}

describe('open subscriptions', () => {
  test('are limited for each user and in all, and one that closes frees its place', async () => {
    const server = await serve({ maxSubscriptionsPerUser: 1, maxSubscriptions: 2 });
    const refusalOf = async (as) => {
      const answer = await answerOf(server.post(FOLLOW_LOBBY, { as }));
      return [answer.status, answer.errors[0].extensions.limit];
    };
    const first = await followLobby(server, { as: 'mia' });
    expect(await refusalOf('mia')).toEqual([429, 'DOORLIST_MAX_SUBSCRIPTIONS_PER_USER']);
    await followLobby(server, { as: 'olga' });
    expect(await refusalOf('root')).toEqual([429, 'DOORLIST_MAX_SUBSCRIPTIONS']);
    await first.close();
    await vi.waitFor(() => expect(server.services.streams.size).toBe(1), PATIENTLY);
    const again = await followLobby(server, { as: 'mia' });
    await server.request(SAY_HELLO, { as: 'olga' });
    expect(await again.next()).toEqual(HELLO);
  });

  test('one that is refused, or that the client cannot read, keeps no place', async () => {
    const server = await serve();
    expect((await server.post(FOLLOW_LOBBY, { as: 'mia', headers: { accept: 'application/json' } })).status).toBe(406);
    expect((await (await followLobby(server, { as: 'dora' })).next()).errors[0].extensions.code).toBe('NOT_FOUND');
    await vi.waitFor(() => expect(server.services.streams.size).toBe(0), PATIENTLY);
  });

  test('a subscriber who stops reading is hung up on when they lose the right', async () => {
    const server = await serve({ maxAliases: 500 });
    const query = `subscription{messageSent(room:"Room:lobby"){${times(500, (n) => `t${n}:text`).join(',')}}}`;
    const socket = await unreadRequest(server, query, 'text/event-stream');
    await vi.waitFor(() => expect(server.services.streams.size).toBe(1), PATIENTLY);
    // Each event is 6 MB, which is more than the buffers on the way hold.
    for (let sent = 0; sent < 4; sent++) await sayAtLength();
    await api.data('mutation { revokeRole(user: "User:mia", role: "participant", on: "World:expo") }', { as: 'olga' });
    await vi.waitFor(() => expect(server.services.streams.size).toBe(0), PATIENTLY);
    expect(await text(socket)).not.toContain('event: complete');
  });
});

test('a request whose client leaves in the middle of a long answer is over', async () => {
  const lines = [];
  const server = await serve({ maxAliases: 500, log: createLog('info', { write: (line) => lines.push(line) }) });
  for (let sent = 0; sent < 3; sent++) await sayAtLength();
  const texts = times(500, (n) => `t${n}:text`).join(',');
  const socket = await unreadRequest(server, `{node(id:"Room:lobby"){...on Room{messages{nodes{${texts}}}}}}`, '*/*');
  await once(socket, 'readable');
  expect(Number(/content-length: (\d+)/i.exec(socket.read())[1])).toBeGreaterThan(18e6);
  socket.destroy();
  await vi.waitFor(() => expect(lines).toHaveLength(1), PATIENTLY);
});
