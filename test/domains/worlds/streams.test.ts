import { once } from 'node:events';
import { request } from 'node:http';
import { parse, subscribe } from 'graphql';
import { createClient } from 'graphql-sse';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createContext } from '../../../src/graphql/request/context.ts';
import { hubOf, LONGEST_QUEUE, LONGEST_ROUND_MS } from '../../../src/graphql/streams/stream.ts';
import { rightsChanged } from '../../../src/store/notices.ts';
import { useApi } from '../../support/api.ts';
import { catalogue, factsOf, schema } from '../../support/system.ts';
import { expo, shopToken } from './fixture.ts';

const api = useApi();
const LOBBY = 'subscription { messageSent(room: "Room:lobby") { text author { name } } }';
const DIRECT = 'subscription { directMessageSent(world: "World:expo") { text } }';
const ticketHolder = { as: 'gus', traits: ['ticket'] };
const stops = [];

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
const openStreams = () => hubOf(api.store).size;
const act = (mutation, as = 'root') => api.data(`mutation { ${mutation} }`, { as });
const send = (text, room = 'lobby') => act(`sendMessage(room: "Room:${room}", text: "${text}") { id }`);
const sent = (text) => ({ data: { messageSent: { text, author: { name: 'root' } } } });

/** With the real client. Resolves once the server has answered. */
async function listen(query, sender) {
  const client = createClient({ url: api.url, headers: await api.headersFor(sender), retryAttempts: 0 });
  let events;
  await new Promise((connected) => {
    events = client.iterate({ query }, { connected });
  });
  const stream = {
    next: async () => (await events.next()).value,
    /** The code of the error that comes next, after which the stream must end. */
    async ending() {
      const { data, errors } = await stream.next();
      expect(data).toBeUndefined();
      expect((await events.next()).done).toBe(true);
      return errors[0].extensions.code;
    },
    stop: () => events.return(),
  };
  stops.push(stream.stop);
  return stream;
}

const contextFor = (principal, credential, facts) =>
  createContext({ store: api.store, catalogue, settings: api.services.settings, principal, credential }, facts);

/** Without HTTP, so that the test decides when an event is fetched. */
async function listenInProcess(query, principal, credential, facts) {
  const contextValue = await contextFor(principal, credential, facts);
  const events = await subscribe({ schema, document: parse(query), contextValue });
  stops.push(() => events.return());
  return events;
}

/** The notice of a new message, which can be delivered again and again. */
async function noticeOf(text) {
  let stop;
  const notice = new Promise((heard) => {
    stop = api.store.notices.listen((one) => one.topic === 'event' && heard(one));
  });
  await send(text);
  return notice.finally(stop);
}

beforeEach(() => api.load(expo()));

afterEach(async () => {
  api.setClock();
  await Promise.all(stops.splice(0).map((stop) => stop()));
  await eventually(() => expect(openStreams()).toBe(0));
});

describe('events', () => {
  test("a subscriber gets their room's messages in order, and no others", async () => {
    const stream = await listen(LOBBY, ticketHolder);
    await send('one');
    await send('elsewhere', 'backstage');
    await send('two');
    expect([await stream.next(), await stream.next()]).toEqual([sent('one'), sent('two')]);
  });

  test('a long message arrives whole, and its notice carries keys only', async () => {
    const stream = await listen(LOBBY, { as: 'vic' });
    const text = 'é'.repeat(20_000);
    expect(JSON.stringify(await noticeOf(text))).not.toContain('é');
    expect(await stream.next()).toEqual(sent(text));
  });

  test("a moderator's delete is told by id", async () => {
    const stream = await listen('subscription { messageDeleted(room: "Room:lobby") }', { as: 'vic' });
    const { id } = (await send('rude')).sendMessage;
    await act(`deleteMessage(id: "${id}")`, 'mod');
    expect(await stream.next()).toEqual({ data: { messageDeleted: id } });
  });

  test('announcements to a hidden room are left out', async () => {
    const query = 'subscription { it: worldAnnouncementSent(world: "World:expo") { text room { id } } }';
    const stream = await listen(query, ticketHolder);
    await act('announceToRoom(room: "Room:backstage", text: "Crew only") { id }');
    await act('announceToRoom(room: "Room:lobby", text: "Coffee") { id }');
    await act('announceToWorld(world: "World:expo", text: "Welcome") { id }');
    expect([await stream.next(), await stream.next()]).toEqual([
      { data: { it: { text: 'Coffee', room: { id: 'Room:lobby' } } } },
      { data: { it: { text: 'Welcome', room: null } } },
    ]);
  });

  test('a direct message reaches its two participants, and not a SUPERADMIN', async () => {
    const [sender, recipient, root] = await Promise.all(['admin', 'pat', 'root'].map((as) => listen(DIRECT, { as })));
    const direct = (text) => ({ data: { directMessageSent: { text } } });
    await act('sendDirectMessage(world: "World:expo", to: "User:pat", text: "private") { id }', 'admin');
    await act('sendDirectMessage(world: "World:expo", to: "User:vic", text: "my own") { id }', 'root');
    expect([await sender.next(), await recipient.next()]).toEqual([direct('private'), direct('private')]);
    expect(await root.next()).toEqual(direct('my own'));
  });

  test("each event's guarded fields are judged afresh", async () => {
    const stream = await listen('subscription { messageSent(room: "Room:lobby") { room { traitGrants { role } } } }', {
      as: 'admin',
      traits: ['ticket'],
    });
    await send('one');
    expect(await stream.next()).toEqual({
      data: { messageSent: { room: { traitGrants: [{ role: 'participant' }] } } },
    });
    await act('revokeRole(user: "User:admin", role: "admin", on: "World:expo")');
    const denied = [{ path: ['messageSent', 'room', 'traitGrants'], permission: 'room:update' }];
    for (const text of ['two', 'three']) {
      await send(text);
      expect(await stream.next()).toEqual({
        data: { messageSent: { room: { traitGrants: null } } },
        extensions: { denied },
      });
    }
  });
});

describe('starting', () => {
  test.each([
    ['an anonymous caller', LOBBY, {}, 'UNAUTHENTICATED'],
    ['a hidden room', LOBBY, { as: 'gus' }, 'NOT_FOUND'],
    ['a missing room', LOBBY.replace('lobby', 'nowhere'), { as: 'root' }, 'NOT_FOUND'],
    ['an id of another type', LOBBY.replace('Room:', 'World:'), { as: 'root' }, 'BAD_USER_INPUT'],
  ])('is refused for %s', async (_name, query, sender, code) => {
    expect(await (await listen(query, sender)).ending()).toBe(code);
  });

  test('a world token does not subscribe in another world', async () => {
    const stream = await listen(LOBBY.replace('lobby', 'hall'), { token: await shopToken('a') });
    expect(await stream.ending()).toBe('NOT_FOUND');
  });

  test('a narrowed token does not follow direct messages', async () => {
    const principal = { userId: 'admin', narrowedTo: ['world:view', 'world:chat.direct'] };
    const contextValue = await contextFor(principal);
    const { errors } = await subscribe({ schema, document: parse(DIRECT), contextValue });
    expect(errors[0].originalError.code).toBe('FORBIDDEN');
  });

  test('a right that was lost since the request was admitted ends the stream', async () => {
    const contextValue = await contextFor({ userId: 'vic' });
    await api.store.db.grant.deleteMany({ where: { userId: 'vic' } });
    const events = await subscribe({ schema, document: parse(LOBBY), contextValue });
    await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});

describe('in a quiet room, the stream ends', () => {
  const vic = { as: 'vic' };
  test.each([
    ['a revocation', vic, 'revokeRole(user: "User:vic", role: "viewer", on: "World:expo")', 'NOT_FOUND'],
    [
      'a ban in the world',
      vic,
      'setWorldUserStatus(world: "World:expo", user: "User:vic", status: BANNED)',
      'NOT_FOUND',
    ],
    [
      'a ban in the organization',
      vic,
      'addToBlacklist(organization: "Organization:conf", user: "User:vic") { id }',
      'NOT_FOUND',
    ],
    [
      'a role edit',
      vic,
      'setWorldRole(world: "World:expo", name: "viewer", permissions: ["world:view", "room:view"]) { id }',
      'FORBIDDEN',
    ],
    ["a role's deletion", vic, 'deleteWorldRole(world: "World:expo", name: "viewer")', 'NOT_FOUND'],
    ['a deactivation', vic, 'setUserActive(user: "User:vic", active: false) { id }', 'UNAUTHENTICATED'],
    [
      'a new trait list',
      ticketHolder,
      'setTraitGrant(on: "Room:lobby", input: { role: "participant", traits: ["vip"] })',
      'NOT_FOUND',
    ],
    ["the room's deletion", vic, 'deleteRoom(id: "Room:lobby")', 'NOT_FOUND'],
    ["the world's deletion", vic, 'deleteWorld(id: "World:expo")', 'NOT_FOUND'],
    ["the organization's deletion", vic, 'deleteOrganization(id: "Organization:conf")', 'NOT_FOUND'],
  ])('on %s', async (_name, sender, mutation, code) => {
    const stream = await listen(LOBBY, sender);
    await send('before');
    expect(await stream.next()).toEqual(sent('before'));
    await act(mutation);
    expect(await stream.ending()).toBe(code);
  });

  test("for world tokens, and for no others, when the world's secret is replaced", async () => {
    const [guest, other] = [await listen(LOBBY, { token: await shopToken('a') }), await listen(LOBBY, vic)];
    await act('rotateWorldSecret(world: "World:expo") { id }');
    expect(await guest.ending()).toBe('UNAUTHENTICATED');
    await send('after');
    expect(await other.next()).toEqual(sent('after'));
  });

  test('when its API token is revoked', async () => {
    const { made } = await act('made: createApiToken(input: { name: "bot" }) { token apiToken { id } }', 'vic');
    const stream = await listen(LOBBY, { token: made.token });
    await send('before');
    expect(await stream.next()).toEqual(sent('before'));
    await act(`revokeApiToken(apiToken: "${made.apiToken.id}") { id }`, 'vic');
    expect(await stream.ending()).toBe('UNAUTHENTICATED');
  });

  test('when its token expires', async () => {
    api.setClock('2030-01-01T00:00:00.900Z');
    const stream = await listen(LOBBY, { token: await api.token('vic', { expiresIn: 1 }) });
    await send('before');
    expect(await stream.next()).toEqual(sent('before'));
    api.setClock('2030-01-01T00:00:01Z');
    expect((await stream.next()).errors[0].message).toBe('The token has expired.');
  });

  test('when the check cannot be made, and other streams go on', async () => {
    let fault;
    const credential = { expiresAt: null, stillGood: async () => (fault ? Promise.reject(fault) : true) };
    const failing = await listenInProcess(LOBBY, { userId: 'vic' }, credential);
    const other = await listen(LOBBY, vic);
    await send('before');
    expect([(await failing.next()).value, await other.next()]).toEqual([sent('before'), sent('before')]);
    fault = new Error('no answer');
    api.store.notices.deliver(rightsChanged(null));
    await expect(failing.next()).rejects.toBe(fault);
    await send('after');
    expect(await other.next()).toEqual(sent('after'));
  });

  test('when the check never answers, and later rounds go on', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');
    stops.push(() => timers.mockRestore());
    const stillGood = vi.fn(() => new Promise(() => {}));
    const hanging = await listenInProcess(LOBBY, { userId: 'vic' }, { expiresAt: null, stillGood });
    await eventually(() => expect(stillGood).toHaveBeenCalled());
    const [giveUp] = timers.mock.calls.findLast(([, delay]) => delay === LONGEST_ROUND_MS);
    giveUp();
    await expect(hanging.next()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    const other = await listen(LOBBY, vic);
    await send('after');
    expect(await other.next()).toEqual(sent('after'));
  });
});

test('silencing leaves the stream open', async () => {
  const stream = await listen(LOBBY, { as: 'pat' });
  await act('setWorldUserStatus(world: "World:expo", user: "User:pat", status: SILENCED)');
  await send('still here');
  expect(await stream.next()).toEqual(sent('still here'));
});

test('an event is judged afresh even if no notice told of the revocation', async () => {
  const stream = await listen(LOBBY, { as: 'vic' });
  await send('before');
  expect(await stream.next()).toEqual(sent('before'));
  await api.store.db.grant.deleteMany({ where: { userId: 'vic' } });
  await send('after');
  expect(await stream.ending()).toBe('NOT_FOUND');
});

describe('a slow subscriber', () => {
  test('does not get what was queued before a revocation', async () => {
    const events = await listenInProcess(LOBBY, { userId: 'vic' });
    await noticeOf('one');
    await noticeOf('two');
    expect((await events.next()).value).toEqual(sent('one'));
    await api.store.db.grant.deleteMany({ where: { userId: 'vic' } });
    await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
    expect((await events.next()).done).toBe(true);
  });

  test('does not get a message that was deleted while it was queued', async () => {
    const events = await listenInProcess(LOBBY, { userId: 'vic' });
    await act(`deleteMessage(id: "${(await send('rude')).sendMessage.id}")`);
    await send('polite');
    expect((await events.next()).value).toEqual(sent('polite'));
  });

  test('is dropped at the limit of its queue', async () => {
    const events = await listenInProcess(LOBBY, { userId: 'vic' });
    const notice = await noticeOf('again');
    for (let queued = 1; queued < LONGEST_QUEUE; queued++) api.store.notices.deliver(notice);
    expect(openStreams()).toBe(1);
    api.store.notices.deliver(notice);
    expect(openStreams()).toBe(0);
    await expect(events.next()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  });

  test('whose socket is not read is dropped and disconnected, and holds up nobody', async () => {
    const copies = Array.from({ length: 50 }, (_, index) => `copy${index}: text`).join(' ');
    const headers = {
      'content-type': 'application/json',
      accept: 'text/event-stream',
      ...(await api.headersFor({ as: 'vic' })),
    };
    const stalled = request(api.url, { method: 'POST', headers });
    stalled.end(JSON.stringify({ query: `subscription { messageSent(room: "Room:lobby") { ${copies} } }` }));
    await once(stalled, 'response');
    stops.push(() => stalled.destroy());
    const healthy = await listen('subscription { messageSent(room: "Room:lobby") { id } }', { as: 'pat' });
    const notice = await noticeOf('x'.repeat(20_000));

    // Each event is a megabyte for the stalled subscriber, so the socket's buffers hold far fewer than 100.
    for (let count = 0; count < LONGEST_QUEUE + 100 && openStreams() === 2; count++) {
      expect((await healthy.next()).errors).toBeUndefined();
      api.store.notices.deliver(notice);
    }
    expect(openStreams()).toBe(1);
    await eventually(() => expect(api.services.streams.size).toBe(1));
  });
});

test('the statements for one message do not grow with the subscribers', async () => {
  const crowd = Array.from({ length: 1000 }, (_, index) => `fan${index}`);
  await api.load(
    expo({
      users: crowd.map((id, index) => (index % 2 ? { id } : { id, world: 'expo', uid: id })),
      grants: crowd.filter((_, index) => index % 5 === 0).map((user) => ({ user, role: 'viewer', on: 'World:expo' })),
    }),
  );
  const facts = factsOf(api.store.db);
  const { credential } = await api.services.authenticate(`Bearer ${await shopToken('fan0')}`, facts, new Date());
  const query = 'subscription { messageSent(room: "Room:lobby") { text author { name } room { name } } }';
  const notice = await noticeOf('hello');
  const streams = [];

  async function statementsWith(count) {
    const joining = crowd.slice(streams.length, count);
    // Each has a trait of their own, so no two decisions are the same question.
    const join = (userId) => listenInProcess(query, { userId, traits: ['ticket', userId] }, credential, facts);
    streams.push(...(await Promise.all(joining.map(join))));
    const deliver = async () => {
      const events = Promise.all(streams.map((stream) => stream.next()));
      api.store.notices.deliver(notice);
      expect((await events).map(({ value }) => value.data.messageSent.text)).toEqual(streams.map(() => 'hello'));
    };
    // The first also waits for the checks of those who have just joined.
    await deliver();
    return (await api.store.statementsOf(deliver)).length;
  }

  const few = await statementsWith(10);
  expect(await statementsWith(1000)).toBe(few);
  expect(few).toBeLessThan(15);
});
