import { beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';

const api = useApi();

const data = {
  users: [
    { id: 'olga' },
    { id: 'sam' },
    { id: 'mia', email: 'mia@example.org' },
    { id: 'ben' },
    { id: 'gus' },
    { id: 'dora', language: 'de' },
  ],
  organizations: [
    { id: 'choir', owner: 'olga', visibility: 'PUBLIC', notes: 'keys', paymentAccount: '1234' },
    { id: 'lodge', owner: 'olga', visibility: 'PRIVATE' },
  ],
  staff: [{ organization: 'choir', user: 'sam', permissions: { event_overrides: { gala: { edit_event: true } } } }],
  members: [
    { organization: 'choir', user: 'mia' },
    { organization: 'choir', user: 'ben', status: 'BANNED' },
  ],
  series: [{ id: 'rites', organization: 'lodge' }],
  events: [
    { id: 'draft', organization: 'choir', visibility: 'PUBLIC', notes: 'soon' },
    { id: 'fair', organization: 'lodge', visibility: 'PUBLIC', status: 'OPEN', series: 'rites' },
    { id: 'gala', organization: 'choir', visibility: 'PUBLIC', status: 'OPEN', notes: 'soloist' },
    { id: 'social', organization: 'choir', visibility: 'MEMBERS_ONLY', status: 'OPEN', notes: 'cake' },
  ],
};

beforeEach(() => api.load(data));

describe('one query, five callers', () => {
  const query = `{ node(id: "Organization:choir") { ... on Organization {
    notes paymentAccount members { totalCount } events { totalCount nodes { name notes } }
  } } }`;
  const denied = (permission, ...path) => ({ path: ['node', ...path], permission });
  const notesOf = (index) => denied('event:manage', 'events', 'nodes', index, 'notes');
  const [notes, payments] = [
    denied('organization:view_details', 'notes'),
    denied('organization:payments', 'paymentAccount'),
  ];
  const events = (...nodes) => ({
    totalCount: nodes.length,
    nodes: nodes.map(([name, notes = null]) => ({ name, notes })),
  });

  test.each([
    [
      'olga',
      {
        notes: 'keys',
        paymentAccount: '1234',
        members: { totalCount: 2 },
        events: events(['draft', 'soon'], ['gala', 'soloist'], ['social', 'cake']),
      },
    ],
    [
      'sam',
      {
        notes: 'keys',
        paymentAccount: null,
        members: { totalCount: 1 },
        events: events(['draft', 'soon'], ['gala'], ['social', 'cake']),
      },
      [payments, notesOf(1)],
    ],
    [
      'mia',
      { notes: null, paymentAccount: null, members: { totalCount: 1 }, events: events(['gala'], ['social']) },
      [notes, payments, notesOf(0), notesOf(1)],
    ],
    ['ben', null],
    [
      'anonymous',
      { notes: null, paymentAccount: null, members: null, events: events(['gala']) },
      [notes, payments, denied('member:view', 'members'), notesOf(0)],
    ],
  ])('%s', async (as, node, denied) => {
    expect(await api.request(query, { as })).toEqual({ data: { node }, ...(denied && { extensions: { denied } }) });
  });
});

test('a hidden object is answered like a missing one', async () => {
  const ask = (id) => api.request(`{ node(id: "${id}") { id } }`, { as: 'gus' });
  expect(await ask('Event:draft')).toEqual({ data: { node: null } });
  expect(await ask('Event:none')).toEqual({ data: { node: null } });

  const update = (id) =>
    api.request(`mutation { updateEvent(id: "${id}", input: { name: "x" }) { id } }`, { as: 'gus' });
  expect((await update('Event:draft')).errors[0].extensions).toEqual({ code: 'NOT_FOUND' });
  expect(await update('Event:draft')).toEqual(await update('Event:nonex'));
});

test('a public event of a private organization is listed without it, and no filter tells whose it is', async () => {
  const query = `{
    node(id: "Event:fair") { ... on Event { organization { id } series { id } } }
    byOrganization: events(filter: { organization: "Organization:lodge" }) { totalCount }
    bySeries: events(filter: { series: "Series:rites" }) { totalCount }
  }`;
  const answer = (node, totalCount) => ({ data: { node, byOrganization: { totalCount }, bySeries: { totalCount } } });
  expect(await api.request(query, { as: 'gus' })).toEqual(answer({ organization: null, series: null }, 0));
  expect(await api.request(query, { as: 'olga' })).toEqual(
    answer({ organization: { id: 'Organization:lodge' }, series: { id: 'Series:rites' } }, 1),
  );
});

test('viewer is null and denied for an anonymous caller', async () => {
  const query = '{ viewer { id name email level permissions } }';
  expect(await api.request(query)).toEqual({
    data: { viewer: null },
    extensions: { denied: [{ path: ['viewer'], permission: null }] },
  });
  expect(await api.request(query, { as: 'mia' })).toEqual({
    data: {
      viewer: {
        id: 'User:mia',
        name: 'mia',
        email: 'mia@example.org',
        level: 'USER',
        permissions: ['organization_request:create'],
      },
    },
  });
});

test('only the first 100 denials are listed', async () => {
  const events = Array.from({ length: 60 }, (_, n) => ({
    id: `e${n}`,
    organization: 'choir',
    visibility: 'PUBLIC',
    status: 'OPEN',
  }));
  await api.load({ ...data, events, staff: [] });
  const { data: result, extensions } = await api.request('{ events(first: 60) { nodes { notes again: notes } } }');
  expect(result.events.nodes).toEqual(events.map(() => ({ notes: null, again: null })));
  expect(extensions.denied).toHaveLength(100);
});

test('a guarded input field needs its own permission, even to be cleared', async () => {
  for (const notes of ['"mine"', 'null']) {
    const update = `mutation { updateEvent(id: "Event:gala", input: { name: "Ball", notes: ${notes} }) { name } }`;
    expect(await api.refusal(update, { as: 'sam' })).toEqual({ code: 'FORBIDDEN', permission: 'event:manage' });
  }
  expect(
    await api.data('mutation { updateEvent(id: "Event:gala", input: { name: "Ball" }) { name } }', { as: 'sam' }),
  ).toEqual({
    updateEvent: { name: 'Ball' },
  });
});

test('a guarded input field of a new row is judged on that row', async () => {
  const staff = [
    { organization: 'choir', user: 'sam', permissions: { default: { create_event: true, manage_event: false } } },
  ];
  await api.load({ ...data, staff });
  const create =
    'mutation { createEvent(organization: "Organization:choir", input: { name: "New", notes: "x" }) { notes } }';
  expect(await api.refusal(create, { as: 'sam' })).toEqual({ code: 'FORBIDDEN', permission: 'event:manage' });
  expect(await api.data(create, { as: 'olga' })).toEqual({ createEvent: { notes: 'x' } });
});

test('a right that a mutation costs is gone for the rest of the request', async () => {
  const { data: result, errors } = await api.request(
    `mutation {
      before: updateEvent(id: "Event:social", input: { name: "One" }) { name notes }
      leaveOrganization(organization: "Organization:choir")
      after: updateEvent(id: "Event:social", input: { name: "Two" }) { name }
    }`,
    { as: 'sam' },
  );
  expect(result).toEqual({ before: { name: 'One', notes: 'cake' }, leaveOrganization: true, after: null });
  expect(errors.map((error) => error.extensions.code)).toEqual(['NOT_FOUND']);
});

test('check answers in order, reads other spellings, and refuses what is not a question', async () => {
  const check = (checks) => `{ check(checks: [${checks}]) { allowed } }`;
  const asked =
    check(`{ permission: "edit_event", on: "Event:gala" }, { permission: "events.delete_event", on: "Event:gala" },
    { permission: "event:view", on: "Event:none" }, { permission: "organization_request:create" }`);
  expect((await api.data(asked, { as: 'sam' })).check.map(({ allowed }) => allowed)).toEqual([
    true,
    false,
    false,
    true,
  ]);

  const { errors } = await api.request(check('{ permission: "event:updaet", on: "Event:gala" }'));
  expect(errors[0].message).toContain('Did you mean "event:update"?');
  expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  for (const wrong of ['"event:view"', '"event:view", on: "Series:rites"', '"platform:admin", on: "Event:gala"']) {
    expect(await api.refusal(check(`{ permission: ${wrong} }`))).toEqual({
      code: 'BAD_USER_INPUT',
      field: 'checks.0.on',
    });
  }

  const many = (length) => ({
    variables: { checks: Array(length).fill({ permission: 'event:view', on: 'Event:gala' }) },
  });
  const byVariable = 'query ($checks: [CheckInput!]!) { check(checks: $checks) { allowed } }';
  expect((await api.data(byVariable, many(1000))).check).toHaveLength(1000);
  expect(await api.refusal(byVariable, many(1001))).toEqual({ code: 'BAD_USER_INPUT', field: 'checks' });
});

test('accessible pages through every target type of a permission, or one', async () => {
  const query = `query ($after: String, $type: String) {
    accessible(permission: "role:grant", type: $type, first: 4, after: $after) { totalCount nodes { id } pageInfo { hasNextPage endCursor } }
  }`;
  const page = async (variables) => (await api.data(query, { as: 'olga', variables })).accessible;
  const first = await page({});
  const second = await page({ after: first.pageInfo.endCursor });
  expect([first.totalCount, first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([6, true, false]);
  expect([...first.nodes, ...second.nodes].map(({ id }) => id).sort()).toEqual([
    ...data.events.map(({ id }) => `Event:${id}`),
    'Organization:choir',
    'Organization:lodge',
  ]);
  expect((await page({ type: 'Organization' })).totalCount).toBe(2);
  expect(await api.refusal(query, { variables: { type: 'Series' } })).toEqual({
    code: 'BAD_USER_INPUT',
    field: 'type',
  });
});

test.each([
  ['{ node(id: "gala") { id } }', 'id'],
  ['{ node(id: "Event:") { id } }', 'id'],
  ['{ node(id: "constructor:x") { id } }', 'id'],
  ['{ node(id: "Event:a\\u0000") { id } }', 'id'],
  ['{ events(filter: { name: "a\\u0000" }) { totalCount } }', 'filter.name'],
  ['{ events(filter: { startsFrom: "0000-01-01T00:00:00Z" }) { totalCount } }', 'filter.startsFrom'],
  ['{ events(filter: { organization: "Event:gala" }) { totalCount } }', 'filter.organization'],
  ['{ events(first: -1) { totalCount } }', 'first'],
  ['{ events(first: 101) { totalCount } }', 'first'],
  ['{ events(after: "") { totalCount } }', 'after'],
])('%s names the field that is wrong', async (query, field) => {
  expect(await api.refusal(query)).toEqual({ code: 'BAD_USER_INPUT', field });
});

test("messages follow the user's language, else Accept-Language", async () => {
  const message = async (as, language) => {
    const { errors } = await api.request('mutation { deleteEvent(id: "Event:gala") }', {
      as,
      headers: { 'accept-language': language },
    });
    return errors[0].message;
  };
  expect(await message('gus', 'fr')).toBe('You need the permission event:delete to do this.');
  expect(await message('gus', 'nb-NO, en;q=0.5')).toBe('Du trenger tillatelsen event:delete for å gjøre dette.');
  expect(await message('dora', 'nb')).toBe('Dafür ist die Berechtigung event:delete nötig.');
});
