import { parse } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import * as sdk from '../../src/sdk/index.ts';
import { useApi } from '../support/api.ts';

const { asType, createClient, fieldOf, GetEventDocument, GetViewerDocument, ListEventsDocument } = sdk;
const api = useApi();
const open = { organization: 'choir', visibility: 'PUBLIC', status: 'OPEN' };
const keys = Array.from({ length: 101 }, (_, index) => `e${String(index).padStart(3, '0')}`);

beforeAll(() =>
  api.load({
    users: [{ id: 'root', level: 'ADMIN' }, { id: 'olga' }, { id: 'mia' }, { id: 'gus' }],
    organizations: [{ id: 'choir', owner: 'olga', visibility: 'PUBLIC' }],
    members: [{ organization: 'choir', user: 'mia' }],
    events: [
      ...keys.map((id) => ({ id, ...open, ...(id === 'e000' && { notes: 'Tune the piano' }) })),
      { id: 'retreat', organization: 'choir' },
    ],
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

  test('refuses a list that does not advance', async () => {
    const stuck = '{ events(first: 1) { nodes { id } pageInfo { hasNextPage endCursor } } }';
    await expect(collect(clientOf('mia').paginate(stuck, {}, (data) => data.events))).rejects.toThrow(
      'does not advance',
    );
  });
});
