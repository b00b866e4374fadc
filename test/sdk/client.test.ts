import { once } from 'node:events';
import { createServer } from 'node:http';
import { parse } from 'graphql';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as sdk from '../../src/sdk/index.ts';
import { useApi } from '../support/api.ts';
import { startTestServer } from '../support/server.ts';

const { asType, createClient, fieldOf, GetEventDocument, GetViewerDocument, ListEventsDocument } = sdk;
const api = useApi();
const open = { organization: 'choir', visibility: 'PUBLIC', status: 'OPEN' };
const keys = Array.from({ length: 101 }, (_, index) => `e${String(index).padStart(3, '0')}`);

beforeAll(() =>
  api.load({
    users: [{ id: 'root', level: 'ADMIN' }, { id: 'olga' }, { id: 'mia' }, { id: 'gus' }, { id: 'åsa 山' }],
    organizations: [{ id: 'choir', owner: 'olga', visibility: 'PUBLIC' }],
    members: [{ organization: 'choir', user: 'mia' }],
    events: [
      ...keys.map((id) => ({ id, ...open, ...(id === 'e000' && { notes: 'Tune the piano' }) })),
      { id: 'retreat', organization: 'choir' },
    ],
    worlds: [{ id: 'expo', organization: 'choir' }],
    rooms: [{ id: 'lobby', world: 'expo' }],
    grants: ['mia', 'gus'].map((user) => ({ user, role: 'viewer', on: 'World:expo' })),
  }),
);

const clientOf = (user, options) => createClient({ url: api.url, token: user && (() => api.token(user)), ...options });
const errorOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const eventFor = async (user, id) =>
  asType((await clientOf(user).request(GetEventDocument, { id })).data.node, 'Event');

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe('request', () => {
  test('takes plain text, a syntax tree and a generated document', async () => {
    const text = '{ viewer { id } }';
    for (const document of [text, parse(text), new sdk.TypedDocumentString(text)]) {
      expect(await clientOf('mia').request(document)).toEqual({ data: { viewer: { id: 'User:mia' } }, denied: [] });
    }
  });

  test('is anonymous without a token', async () => {
    expect(await clientOf(null).request(GetViewerDocument)).toEqual({
      data: { viewer: null },
      denied: [{ path: ['viewer'], permission: null }],
    });
  });

  test('asType keeps only the type that is asked for', async () => {
    expect(await eventFor('mia', 'Event:e000')).toMatchObject({ __typename: 'Event', name: 'e000' });
    expect(await eventFor('mia', 'Organization:choir')).toBeNull();
    expect(await eventFor('mia', 'Event:retreat')).toBeNull();
  });
});

describe('errors', () => {
  const rename = (user, id, name = 'Ball') =>
    errorOf(clientOf(user).request(sdk.UpdateEventDocument, { id, input: { name } }));

  test('carry the code and its details', async () => {
    expect(await rename('mia', 'Event:e000')).toMatchObject({
      name: 'DoorlistError',
      code: 'FORBIDDEN',
      permission: 'event:update',
      data: { updateEvent: null },
    });
    expect(await rename('mia', 'Event:retreat')).toMatchObject({ code: 'NOT_FOUND', message: 'Event not found.' });
    expect(await rename('olga', 'Event:e000', ' ')).toMatchObject({ code: 'BAD_USER_INPUT', field: 'input.name' });
    expect(await errorOf(clientOf('mia').request('{ nothing }'))).toMatchObject({
      code: 'BAD_USER_INPUT',
      status: 400,
    });
  });

  test('a bad token is UNAUTHENTICATED, in the language asked for', async () => {
    const client = createClient({ url: api.url, token: 'nonsense', headers: { 'Accept-Language': 'de' } });
    const error = await errorOf(client.request(GetViewerDocument));
    const sent = await api.request('{ viewer { id } }', { token: 'nonsense', headers: { 'Accept-Language': 'de' } });
    expect(error).toMatchObject({ status: 401, message: sent.errors[0].message });
    expect([sdk.isDoorlistError(error, 'UNAUTHENTICATED'), sdk.isDoorlistError(error, 'FORBIDDEN')]).toEqual([
      true,
      false,
    ]);
  });
});

describe('fieldOf', () => {
  test('tells present, empty and denied apart', async () => {
    expect(fieldOf(await eventFor('olga', 'Event:e000'), 'notes')).toEqual({
      state: 'present',
      value: 'Tune the piano',
    });
    expect(fieldOf(await eventFor('olga', 'Event:e001'), 'notes')).toEqual({ state: 'empty' });
    expect(fieldOf(await eventFor('mia', 'Event:e001'), 'notes')).toEqual({
      state: 'denied',
      permission: 'event:manage',
    });
  });

  test('never calls a field empty whose denial the server left off its list', async () => {
    const { data } = await clientOf('mia').request('{ events(first: 60) { nodes { a: notes b: notes } } }');
    const states = data.events.nodes.flatMap((event) => [fieldOf(event, 'a').state, fieldOf(event, 'b').state]);
    expect(states.sort()).toEqual([...Array(100).fill('denied'), ...Array(20).fill('unknown')]);
  });
});

describe('paginate', () => {
  test('yields every visible node, and fetches a page only when it is reached', async () => {
    let requests = 0;
    const client = clientOf('mia', { fetch: (...args) => ++requests && fetch(...args) });
    const events = () => client.paginate(ListEventsDocument, { first: 50 }, (data) => data.events);
    expect((await collect(events())).map(({ name }) => name)).toEqual(keys);
    expect(requests).toBe(3);
    for await (const _first of events()) break;
    expect(requests).toBe(4);
  });

  test('a denied list and a missing one are errors, not empty', async () => {
    const members = (user, organization) =>
      collect(
        clientOf(user).paginate(
          sdk.ListMembersDocument,
          { organization },
          (data) => asType(data.node, 'Organization')?.members,
        ),
      );
    expect(await members('mia', 'Organization:choir')).toHaveLength(1);
    expect(await errorOf(members('gus', 'Organization:choir'))).toMatchObject({
      code: 'FORBIDDEN',
      permission: 'member:view',
    });
    expect(await errorOf(members('gus', 'Organization:missing'))).toMatchObject({ code: 'NOT_FOUND' });
  });

  test('refuses a list that does not advance', async () => {
    const stuck = '{ events(first: 1) { nodes { id } pageInfo { hasNextPage endCursor } } }';
    await expect(collect(clientOf('mia').paginate(stuck, {}, (data) => data.events))).rejects.toThrow(
      'does not advance',
    );
  });
});

test('viewAs reads as another user, and leaves the client that it came from as it was', async () => {
  const root = clientOf('root');
  const idOf = async (client) => (await client.request(GetViewerDocument)).data.viewer.id;
  expect(await idOf(root.viewAs('User:åsa 山'))).toBe('User:åsa 山');
  expect([await idOf(root), await idOf(root.viewAs('User:mia').viewAs(null))]).toEqual(['User:root', 'User:root']);
  const write = root.viewAs('User:olga').request(sdk.CloseEventDocument, { id: 'Event:e000' });
  expect(await errorOf(write)).toMatchObject({ code: 'FORBIDDEN', permission: null });
});

/** A proxy that answers each request with the next of `answers` by itself, and then lets them through. */
async function behindProxy(...answers) {
  const proxy = createServer((_request, response) => answers.shift()(response));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  return { fetch: (url, init) => fetch(answers.length > 0 ? `http://127.0.0.1:${proxy.address().port}` : url, init) };
}
const answer = (status, headers) => (response) => response.writeHead(status, headers).end('<h1>From the proxy</h1>');

describe('rate limits', () => {
  async function limited(options) {
    const server = await startTestServer(api.store, { rateLimit: 1 });
    onTestFinished(server.close);
    const client = clientOf('mia', { url: server.url, ...options });
    await client.request(GetViewerDocument);
    return client;
  }

  test('a request waits as long as Retry-After says, in seconds or as a date, and is sent again', async () => {
    const onRateLimit = vi.fn();
    const proxy = await behindProxy(
      answer(429, { 'Retry-After': 1 }),
      answer(429, { 'Retry-After': new Date(0).toUTCString() }),
    );
    const { data } = await clientOf('mia', { ...proxy, onRateLimit }).request(GetViewerDocument);
    expect([data.viewer.id, onRateLimit.mock.calls]).toEqual(['User:mia', [[1], [0]]]);
  });

  test('it gives up after the retries that it is allowed', async () => {
    const proxy = await behindProxy(...Array(2).fill(answer(429, { 'Retry-After': 0 })));
    const error = await errorOf(clientOf('mia', { ...proxy, retries: 1 }).request(GetViewerDocument));
    expect(error).toMatchObject({ code: 'RATE_LIMITED', retryAfter: 0 });
  });

  test('a wait that is too long fails at once, and says how long it would be', async () => {
    const error = await errorOf((await limited({ longestWait: 0 })).request(GetViewerDocument));
    expect(error).toMatchObject({ code: 'RATE_LIMITED', status: 429, retryAfter: expect.any(Number) });
  });

  test('a signal ends the wait', async () => {
    const stop = new AbortController();
    const client = await limited({ onRateLimit: () => queueMicrotask(() => stop.abort('enough')) });
    expect(await errorOf(client.request(GetViewerDocument, {}, stop))).toBe('enough');
  });
});

describe('a broken connection', () => {
  test.each([
    ['a page of the proxy', answer(502), 502],
    ['a page that is not the API', answer(200), 200],
    ['no answer', (response) => response.destroy(), undefined],
  ])('%s is UNAVAILABLE, and is not sent again', async (_what, first, status) => {
    const error = await errorOf(clientOf('mia', await behindProxy(first)).request(GetViewerDocument));
    expect(error).toMatchObject({ code: 'UNAVAILABLE', status });
  });

  test('a signal ends a request in flight', async () => {
    const stop = new AbortController();
    const client = clientOf('mia', await behindProxy(() => stop.abort('enough')));
    expect(await errorOf(client.request(GetViewerDocument, {}, stop))).toBe('enough');
  });
});

describe('subscribe', () => {
  const lobby = { room: 'Room:lobby' };
  const follow = (client, options) => client.subscribe(sdk.OnMessageSentDocument, lobby, options);
  const send = (text) => clientOf('olga').request(sdk.SendMessageDocument, { ...lobby, text });

  test('a refusal is thrown with its code, and is not tried again', async () => {
    const counted = vi.fn(fetch);
    const refusalFor = async (user, options) =>
      (await errorOf(follow(clientOf(user, { fetch: counted, ...options })).next())).code;
    expect(await refusalFor('åsa 山')).toBe('NOT_FOUND');
    expect(await refusalFor(null)).toBe('UNAUTHENTICATED');
    expect(await refusalFor(null, { token: 'nonsense' })).toBe('UNAUTHENTICATED');
    expect(counted).toHaveBeenCalledTimes(3);
  });

  test('it ends with an error when the right is lost', async () => {
    const revoke = () =>
      clientOf('olga').request(sdk.RevokeRoleDocument, { user: 'User:gus', role: 'viewer', on: 'World:expo' });
    expect(await errorOf(follow(clientOf('gus'), { onConnect: revoke }).next())).toMatchObject({ code: 'NOT_FOUND' });
  });

  test('it opens again after a break, and says so', async () => {
    const cutOff = (response) => response.writeHead(200, { 'Content-Type': 'text/event-stream' }).end(':\n\n');
    const onConnect = vi.fn((reconnected) => reconnected && send('Back'));
    for await (const { data } of follow(clientOf('mia', await behindProxy(cutOff)), { onConnect })) {
      expect(data.messageSent.text).toBe('Back');
      break;
    }
    expect(onConnect.mock.calls).toEqual([[false], [true]]);
  });

  test('leaving the loop and aborting both close the connection', async () => {
    const signals = [];
    const client = clientOf('mia', { fetch: (url, init) => signals.push(init.signal) && fetch(url, init) });
    for await (const _event of follow(client, { onConnect: () => send('Hello') })) break;
    const stop = new AbortController();
    const onConnect = () => stop.abort('enough');
    expect(await errorOf(follow(client, { signal: stop.signal, onConnect }).next())).toBe('enough');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });
});
