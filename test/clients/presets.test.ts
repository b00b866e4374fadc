import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gql } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { persistedExchange } from '@urql/exchange-persisted';
import { createClient as createSocketClient } from 'graphql-ws';
import relay from 'relay-runtime';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { fieldOf } from '../../src/sdk/index.ts';
import { useModelApi } from '../model/tables/support.ts';
import { data as base, SAY_HELLO, useFurtherServers } from '../server/fixture.ts';
import { schema } from '../support/system.ts';
import { apolloClient, artifact, documentOf, relayClient, urqlClient } from './adapters.ts';

const api = useModelApi();
const serverWith = useFurtherServers(api);
const event = (id) => ({ id, organization: 'choir', visibility: 'PUBLIC', status: 'OPEN', notes: 'At five' });
const data = { ...base, events: [event('gala')] };

beforeAll(() => {
  const compile =
    'node ../../../dist/cli/main.js schema --model model.graphql > schema.graphql && ../node_modules/.bin/relay-compiler --noWatchman';
  execSync(compile, { cwd: 'test/clients/relay' });
});
beforeEach(() => api.load(data));

let complaints;
beforeEach(() => {
  complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level));
});
afterEach(() => {
  const calls = complaints.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect(calls).toEqual([]);
});

const as = (user, server = api) => ({ url: server.url, token: () => server.token(user) });
const DENIED = { state: 'denied', permission: 'event:manage' };
const eventually = (check) => vi.waitFor(check, 20_000);
const streamsReach = (size) => eventually(() => expect(api.services.streams.size).toBe(size));

describe.each([
  ['Apollo Client', apolloClient],
  ['urql', urqlClient],
  ['Relay', relayClient],
])('%s', (_, connect) => {
  test('tells denied from empty, in an answer and in what other queries find in the cache', async () => {
    const client = connect(as('mia'));
    for (const answer of [await client.fetch('Events'), await client.cached('Events')]) {
      const [gala] = answer.events.nodes;
      expect([fieldOf(gala, 'notes'), fieldOf(gala, 'place').state]).toEqual([DENIED, 'empty']);
    }
    expect(fieldOf((await client.cached('Alias')).events.nodes[0], 'secret')).toEqual(DENIED);
    await client.fetch('Users');
    expect(fieldOf(await client.cached('Users'), 'users').state).toBe('denied');
  });

  test('forgets a denial once the field has been read, by whatever query', async () => {
    const client = connect(as('mia'));
    await client.fetch('Events');
    await api.load({
      ...data,
      events: [{ ...event('gala'), notes: null }],
      organizations: [{ id: 'choir', owner: 'mia' }],
    });
    expect((await client.fetch('Gala')).node.id).toBe('Event:gala');
    expect(fieldOf((await client.cached('Events')).events.nodes[0], 'notes')).toEqual({ state: 'empty' });
  });

  test('does not call a field empty whose denial may not have been listed', async () => {
    await api.load({ ...data, events: Array.from({ length: 60 }, (_, index) => event(`e${index}`)) });
    const client = connect(as('mia'));
    await client.fetch('Many');
    const states = (await client.cached('Many')).events.nodes.map((node) => fieldOf(node, 'notes').state);
    expect(new Set(states)).toEqual(new Set(['denied', 'unknown']));
  });

  test('keeps User, Viewer and Profile apart, and their names in step', async () => {
    const client = connect(as('olga'));
    for (const name of ['User', 'Owners', 'Viewer']) await client.fetch(name);
    expect((await client.cached('User')).node).toMatchObject({ name: 'olga', createdAt: expect.any(String) });
    const shown = vi.fn();
    await client.watch('Owners', ({ organizations } = {}) => shown(organizations?.nodes[0].owner.name));
    await client.mutate('Rename', { name: 'Olga Owner' });
    await eventually(() => expect(shown).toHaveBeenLastCalledWith('Olga Owner'));
    expect((await client.cached('User')).node.name).toBe('Olga Owner');
    expect((await client.cached('Viewer')).viewer.name).toBe('Olga Owner');
  });

  test('adds up what queries select of types that have no id', async () => {
    const client = connect(as('mia'));
    for (const name of ['Count', 'Events', 'Cursor']) await client.fetch(name);
    expect((await client.cached('Count')).events).toMatchObject({ totalCount: 1, pageInfo: { hasNextPage: false } });
  });

  test("fits a model's own types", async () => {
    const model = readFileSync('test/clients/relay/model.graphql', 'utf8');
    await api.load({ ...data, model, equipment: [{ id: 'tent', organization: 'choir', name: 'Tent', cost: 240 }] });
    const client = connect(as('mia'));
    for (const name of ['Equipment', 'Tent']) await client.fetch(name);
    const [listed] = (await client.cached('Equipment')).equipment.nodes;
    const [found] = (await client.cached('Tent')).nodes;
    const denied = { state: 'denied', permission: 'equipment:update' };
    expect([fieldOf(listed, 'cost'), fieldOf(found, 'cost'), fieldOf(listed, 'colour').state]).toEqual([
      denied,
      denied,
      'empty',
    ]);
    expect(found).toMatchObject({ id: 'Equipment:tent', permissions: ['equipment:view'] });
  });

  test('names a rate limit and a bad token', async () => {
    const client = connect(as('mia', await serverWith({ rateLimit: 1 })));
    await client.fetch('Viewer');
    const limited = { name: 'DoorlistError', code: 'RATE_LIMITED', retryAfter: expect.any(Number) };
    await expect(client.fetch('Events')).rejects.toMatchObject(limited);
    await expect(connect({ url: api.url, token: 'wrong' }).fetch('Viewer')).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  });

  test.each(['server-sent events', 'graphql-ws'])(
    'subscribes over %s, until it leaves or its right goes',
    async (how) => {
      const connectionParams = () => api.headersFor({ as: 'mia' });
      const socket = createSocketClient({
        url: api.url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams,
      });
      onTestFinished(() => socket.dispose());
      const client = connect({ ...as('mia'), webSocket: how === 'graphql-ws' ? socket : undefined });
      const sink = { next: vi.fn(), error: vi.fn() };
      const first = await client.subscribe('Lobby', sink);
      await streamsReach(1);
      first.unsubscribe();
      await streamsReach(0);

      await client.subscribe('Lobby', sink);
      await streamsReach(1);
      await api.request(SAY_HELLO, { as: 'mia' });
      await eventually(() => expect(sink.next.mock.calls).toMatchObject([[{ messageSent: { text: 'Hello' } }]]));
      await api.request('mutation { revokeRole(user: "User:mia", role: "participant", on: "World:expo") }', {
        as: 'olga',
      });
      await eventually(() =>
        expect(sink.error.mock.calls).toMatchObject([
          [{ name: 'DoorlistError', code: expect.stringMatching(/FORBIDDEN|NOT_FOUND/) }],
        ]),
      );
      await streamsReach(0);
    },
  );

  test.each(['server-sent events', 'a WebSocket'])(
    'keeps the denials of a live query over %s, and reconnects',
    async (way) => {
      const first = await serverWith();
      let server = first;
      const webSocket = createSocketClient({
        url: () => server.url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams: async () => ({ token: await api.token('mia') }),
      });
      onTestFinished(() => webSocket.dispose());
      const transport = way === 'a WebSocket' ? { webSocket } : { fetch: (_url, init) => fetch(server.url, init) };
      const client = connect({ ...as('mia'), ...transport });
      const sink = { next: vi.fn(), error: vi.fn() };
      const live = await client.subscribe('Live', sink);
      const latest = () => sink.next.mock.lastCall[0].live;
      const notes = () => fieldOf(latest().events.nodes[0], 'notes');
      await eventually(() => expect([notes(), fieldOf(latest(), 'users').state]).toEqual([DENIED, 'denied']));

      server = api;
      first.services.streams.closeAll();
      const role = 'user: "User:mia", role: "ADMIN", on: "Organization:choir"';
      await api.data(`mutation { grantRole(${role}) { role } }`, 'olga');
      await eventually(() => expect(notes()).toEqual({ state: 'present', value: 'At five' }));
      await api.data(`mutation { revokeRole(${role}) }`, 'olga');
      await eventually(() => expect(notes()).toEqual(DENIED));
      expect(sink.error).not.toHaveBeenCalled();
      live.unsubscribe();
      await streamsReach(0);
    },
  );
});

test('Node is the only abstract type, which the presets count on', () => {
  const types = Object.values(schema.getTypeMap());
  expect(types.filter((type) => 'resolveType' in type).map(String)).toEqual(['Node']);
});

test("Apollo's denials reach fragments, travel with an extracted cache, and go with a reset", async () => {
  const [server, browser] = [apolloClient(as('mia')), apolloClient(as('mia'))];
  await server.fetch('Events');
  browser.client.cache.restore(JSON.parse(JSON.stringify(server.client.cache.extract())));
  const fragment = gql`fragment Notes on Event { notes }`;
  const id = browser.client.cache.identify({ __typename: 'Event', id: 'Event:gala' });
  expect(fieldOf(browser.client.readFragment({ id, fragment }), 'notes')).toEqual(DENIED);
  await browser.client.clearStore();
  browser.client.writeFragment({ id, fragment, data: { __typename: 'Event', notes: null } });
  expect(fieldOf(browser.client.readFragment({ id, fragment }), 'notes')).toEqual({ state: 'empty' });
});

test("urql's cached results list their denials", async () => {
  const { client, fetch } = urqlClient(as('mia'));
  await fetch('Events');
  const { extensions, operation } = await client.query(documentOf('Alias'), {});
  expect(operation.context.meta.cacheOutcome).toBe('hit');
  expect(extensions.denied).toEqual([{ path: ['events', 'nodes', 0, 'secret'], permission: 'event:manage' }]);
});

test("Relay's denials reach fragments", async () => {
  const { client, fetch } = relayClient(as('mia'));
  const [node] = (await fetch('Spread')).events.nodes;
  expect(fieldOf(client.lookup(relay.getSelector(await artifact('Event'), node)).data, 'notes')).toEqual(DENIED);
});

test('Relay refetches a Member, and pages a connection backward', async () => {
  await api.load({ ...data, events: ['a', 'b', 'c', 'd', 'e'].map(event) });
  const { client, fetch } = relayClient(as('mia'));
  const [member] = (await fetch('Memberships')).viewer.memberships.nodes;
  await api.request(
    'mutation { setMemberStatus(organization: "Organization:choir", user: "User:mia", status: PAUSED) { id } }',
    { as: 'olga' },
  );
  await relay.fetchQuery(client, await artifact('RefetchQuery'), { id: member.__id }).toPromise();
  expect(client.lookup(relay.getSelector(await artifact('Member'), member)).data.status).toBe('PAUSED');

  const pages = [];
  for (let events; events?.pageInfo.hasPreviousPage !== false; ) {
    const before = events?.pageInfo.startCursor;
    ({ events } = await relay.fetchQuery(client, await artifact('EarlierQuery'), { before }).toPromise());
    pages.push(events.edges.map(({ node }) => node.name).join(''));
    for (const { node } of events.edges) expect(fieldOf(node, 'notes')).toEqual(DENIED);
  }
  expect(pages).toEqual(['de', 'bcde', 'abcde']);
});

const sha256 = async (text) => createHash('sha256').update(text).digest('hex');
test.each([
  [
    'Apollo Client',
    (options) => apolloClient(options, new PersistedQueryLink({ sha256, useGETForHashedQueries: true })),
  ],
  ['urql', (options) => urqlClient({ ...options, exchanges: [persistedExchange({ generateHash: sha256 })] })],
])("%s's persisted queries work on two instances", async (_, connect) => {
  const servers = [await serverWith({}), await serverWith({})];
  const sentText = [];
  let server;
  const client = connect({
    ...as('mia'),
    fetch(url, init) {
      sentText.push(`${url}${init.body}`.includes('viewer'));
      return fetch(server.url + new URL(url).search, init);
    },
  });
  for (server of [...servers, ...servers]) expect((await client.fetch('Viewer')).viewer.id).toBe('User:mia');
  expect(sentText).toEqual([false, true, false, true, false, false]);
});
