import { beforeEach, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';

const api = useApi();

beforeEach(() =>
  api.load({
    users: [
      { id: 'olga' },
      { id: 'sam' },
      { id: 'gus' },
      { id: 'maker', permissions: ['event:create', 'event:invite'] },
    ],
    organizations: [
      { id: 'choir', owner: 'olga' },
      { id: 'rival', owner: 'olga' },
    ],
    staff: [
      { organization: 'choir', user: 'sam', permissions: { default: { create_event: true, manage_event: false } } },
    ],
    series: [
      { id: 'season', organization: 'choir' },
      { id: 'theirs', organization: 'rival' },
    ],
    events: [
      { id: 'draft', organization: 'choir', visibility: 'PUBLIC' },
      {
        id: 'gala',
        organization: 'choir',
        series: 'season',
        status: 'OPEN',
        visibility: 'PUBLIC',
        place: 'Hall',
        notes: 'soloist',
        startsAt: '2035-01-20T18:00:00Z',
      },
    ],
  }),
);

const update = (input) =>
  `mutation { updateEvent(id: "Event:gala", input: { ${input} }) { name place startsAt series { id } } }`;

test('an omitted field keeps its value, null clears it, and times are returned in UTC', async () => {
  expect(await api.data(update('place: null, startsAt: "2035-01-20T20:30:00+01:00"'), { as: 'sam' })).toEqual({
    updateEvent: { name: 'gala', place: null, startsAt: '2035-01-20T19:30:00.000Z', series: { id: 'Series:season' } },
  });
});

test.each([
  ['name: null', 'input.name'],
  ['name: "  "', 'input.name'],
  [`name: "${'x'.repeat(201)}"`, 'input.name'],
  ['visibility: null', 'input.visibility'],
  ['capacity: -1', 'input.capacity'],
  ['endsAt: "2035-01-20T17:59:59Z"', 'input.endsAt'],
  ['series: "Series:theirs"', 'input.series'],
  ['series: "Event:gala"', 'input.series'],
])('updateEvent refuses %s', async (input, field) => {
  expect(await api.refusal(update(input), { as: 'olga' })).toEqual({ code: 'BAD_USER_INPUT', field });
});

test('an anonymous caller is asked to sign in, whatever the id', async () => {
  for (const id of ['Event:gala', 'Event:none', 'Series:season', 'gala']) {
    expect(await api.refusal(`mutation { updateEvent(id: "${id}", input: {}) { id } }`)).toEqual({
      code: 'UNAUTHENTICATED',
    });
  }
});

test('a hidden series is answered like a missing one', async () => {
  const hidden = await api.request(update('series: "Series:theirs"'), { as: 'sam' });
  expect(hidden.errors[0].extensions).toEqual({ code: 'NOT_FOUND', field: 'input.series' });
  expect(hidden).toEqual(await api.request(update('series: "Series:nobody"'), { as: 'sam' }));
});

test('only opening publishes a draft', async () => {
  for (const name of ['closeEvent', 'cancelEvent']) {
    expect(await api.refusal(`mutation { ${name}(id: "Event:draft") { status } }`, { as: 'sam' })).toEqual({
      code: 'CONFLICT',
    });
  }
  const steps = ['openEvent', 'closeEvent', 'cancelEvent'].map((name) => `${name}(id: "Event:draft") { status }`);
  expect(await api.data(`mutation { ${steps.join(' ')} }`, { as: 'sam' })).toEqual({
    openEvent: { status: 'OPEN' },
    closeEvent: { status: 'CLOSED' },
    cancelEvent: { status: 'CANCELLED' },
  });
  expect(await api.can('anonymous', 'event:view', 'Event:draft')).toBe(true);
});

test.each([
  ['olga', { notes: 'soloist', seriesId: 'season' }],
  ['sam', { notes: null, seriesId: 'season' }],
  ['maker', { notes: null, seriesId: null }],
])('a duplicate by %s is a draft with what they may read', async (as, copied) => {
  await api.data('mutation { duplicateEvent(id: "Event:gala", input: { name: "Encore" }) { id } }', { as });
  expect(await api.store.db.event.findFirst({ where: { name: 'Encore' } })).toMatchObject({
    ...copied,
    place: 'Hall',
    status: 'DRAFT',
  });
});

test('event:create does not duplicate an event that the caller does not see', async () => {
  expect(await api.refusal('mutation { duplicateEvent(id: "Event:draft") { id } }', { as: 'maker' })).toEqual({
    code: 'NOT_FOUND',
  });
});

test('deleting a series keeps its events', async () => {
  await api.data('mutation { deleteSeries(id: "Series:season") }', { as: 'olga' });
  expect(await api.store.db.event.findUnique({ where: { id: 'gala' } })).toMatchObject({
    organizationId: 'choir',
    seriesId: null,
  });
});

test('an invitation opens a private event once it is published, and until it is revoked', async () => {
  const both = 'event: "Event:draft", user: "User:gus"';
  const seen = () => api.data('{ viewer { invitations { nodes { event { id } } } } }', { as: 'gus' });
  const invitations = (...nodes) => ({ viewer: { invitations: { nodes } } });
  await api.data(
    `mutation { updateEvent(id: "Event:draft", input: { visibility: PRIVATE }) { id } inviteToEvent(${both}) { id } }`,
    { as: 'sam' },
  );
  expect(await seen()).toEqual(invitations({ event: null }));
  await api.data('mutation { openEvent(id: "Event:draft") { id } }', { as: 'sam' });
  expect(await seen()).toEqual(invitations({ event: { id: 'Event:draft' } }));
  await api.data(`mutation { revokeInvitation(${both}) }`, { as: 'sam' });
  expect(await api.can('gus', 'event:view', 'Event:draft')).toBe(false);
});

test('event:invite does not open a hidden event to its holder', async () => {
  const invite = (user) => `mutation { inviteToEvent(event: "Event:draft", user: "User:${user}") { id } }`;
  expect(await api.refusal(invite('maker'), { as: 'maker' })).toEqual({ code: 'FORBIDDEN', permission: 'event:view' });
  expect((await api.data(invite('gus'), { as: 'maker' })).inviteToEvent).not.toBeNull();
});
