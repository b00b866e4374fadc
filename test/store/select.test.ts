import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyIn } from '../../src/store/key-list.ts';
import { relationOf } from '../../src/store/rows.ts';
import { countChildren, countRows, selectChildren, selectRows } from '../../src/store/select.ts';
import { openTestDatabase, tableOf } from '../support/database.ts';
import { factsOf, importData } from '../support/system.ts';

const AWKWARD = `it's "50%" {a,b} \\ _ $1\n`;
const NOON = new Date('2035-06-01T12:00:00.123Z');
const BY_ID = { column: 'id', descending: false };
const MANY = Array.from({ length: 500 }, (_, index) => `other-${index}`);

let store;
beforeAll(async () => {
  store = await openTestDatabase();
  await importData(store, {
    users: [{ id: 'olga', permissions: ['user:list', 'venue:create'] }, { id: 'mia' }],
    organizations: ['band', 'choir', 'empty'].map((id) => ({ id, owner: 'olga' })),
    series: [{ id: 'season', organization: 'choir', name: 'Season' }],
    events: [
      { id: 'a', organization: 'choir', series: 'season', status: 'OPEN', capacity: 10, startsAt: NOON.toISOString() },
      { id: 'b', organization: 'choir', name: 'Gala', place: 'NULL', potluckOpen: true, capacity: 20 },
      { id: 'c', organization: 'choir', name: 'gala night', status: 'CLOSED', startsAt: '2020-01-01T00:00:00Z' },
      { id: 'd', organization: 'band', status: 'OPEN' },
    ],
    invitations: [
      { event: 'a', user: 'mia' },
      { event: 'd', user: 'olga' },
    ],
  });
  await store.db.event.update({ where: { id: 'd' }, data: { place: AWKWARD } });
  await store.db.organization.update({ where: { id: 'band' }, data: { disabledFeatures: ['WORLDS'] } });
});
afterAll(() => store.close());

const FILTERS = [
  ['Event', {}, 'a b c d'],
  ['Event', { place: AWKWARD }, 'd'],
  ['Event', { place: { in: [AWKWARD, 'NULL'] } }, 'b d'],
  ['Event', { place: { notIn: ['NULL'] } }, 'd'],
  ['Event', { place: null }, 'a c'],
  ['Event', { place: { not: null } }, 'b d'],
  ['Event', { NOT: { place: 'NULL' } }, 'd'],
  ['Event', { NOT: [{ id: 'a' }, { id: 'b' }] }, 'c d'],
  ['Event', { id: { in: [] } }, ''],
  ['Event', { OR: [] }, ''],
  ['Event', { OR: [{ id: keyIn([...MANY, 'c']) }, { potluckOpen: true }] }, 'b c'],
  ['Event', { NOT: { seriesId: keyIn(MANY) } }, 'a'],
  ['Event', { status: { not: 'OPEN' } }, 'b c'],
  ['Event', { status: { in: ['OPEN', 'CLOSED'] }, organizationId: { equals: 'choir' } }, 'a c'],
  ['Event', { capacity: { gt: 10, lte: 20 } }, 'b'],
  ['Event', { startsAt: { gte: NOON } }, 'a'],
  ['Event', { startsAt: { lt: NOON } }, 'c'],
  ['Event', { name: { contains: 'ala' } }, 'b c'],
  ['Event', { name: { startsWith: 'gala' } }, 'c'],
  ['Event', { name: { endsWith: 'ala' } }, 'b'],
  ['User', { world: null }, 'mia olga'],
  ['Event', { series: { name: 'Season' } }, 'a'],
  ['User', { world: { isNot: null } }, ''],
  ['Event', { series: { isNot: { name: 'Season' } } }, 'b c d'],
  ['Event', { NOT: { series: { is: { name: 'Season' } } } }, 'b c d'],
  ['Event', { invitations: { some: { user: { is: { id: 'mia' } } } } }, 'a'],
  ['Event', { invitations: { none: {} } }, 'b c'],
  ['Event', { invitations: { every: { userId: 'mia' } } }, 'a b c'],
  [
    'Event',
    { OR: [...MANY.slice(0, 8).map((userId) => ({ invitations: { some: { userId } } })), { series: { is: {} } }] },
    'a',
  ],
  [
    'Event',
    { NOT: { OR: [...MANY.slice(0, 8), 'mia'].map((userId) => ({ invitations: { some: { userId } } })) } },
    'b c d',
  ],
  ['User', { permissions: { has: 'user:list' } }, 'olga'],
  ['User', { permissions: { hasSome: ['user:list', AWKWARD] } }, 'olga'],
  ['User', { permissions: { hasSome: [] } }, ''],
  ['User', { permissions: { hasEvery: ['user:list', AWKWARD] } }, ''],
  ['User', { permissions: { isEmpty: true } }, 'mia'],
  ['Organization', { disabledFeatures: { has: 'WORLDS' } }, 'band'],
];

test.each(FILTERS)('filter %# on %s gives the rows and values that Prisma gives', async (table, where, ids) => {
  const rows = await selectRows(factsOf(store.db), table, { where, order: BY_ID });
  expect(rows.map(({ id }) => id).join(' ')).toBe(ids);
  expect(rows).toEqual(await tableOf(store.db, table).findMany({ where, orderBy: { id: 'asc' } }));
  expect(await store.db.$transaction((db) => selectRows(factsOf(db), table, { where, order: BY_ID }))).toEqual(rows);
  expect(await countRows(factsOf(store.db), table, where)).toBe(rows.length);
});

test.each([
  [{ id: undefined }, 'a value of the type undefined'],
  [{ AND: [undefined] }, 'no object'],
  [{ id: { in: undefined } }, 'a list that is none'],
  [{ id: { search: 'a' } }, 'the test search'],
  [{ name: { equals: 'a', mode: 'insensitive' } }, 'the test mode'],
  [{ status: "OPEN' OR ''='" }, 'no EventStatus'],
  [{ 'id" IS NOT NULL --': 'a' }, 'has no relation'],
  [{ invitations: { is: {} } }, 'is on invitations'],
])('the filter %j is refused, and not left out', async (where, message) => {
  await expect(selectRows(factsOf(store.db), 'Event', { where })).rejects.toThrow(message);
});

test("children are sorted, limited and counted for each parent, in the parents' order", async () => {
  const events = relationOf('Organization', 'events');
  const selection = { where: {}, order: { column: 'startsAt', descending: true }, take: 2 };
  const idsOf = async (parents) =>
    (await selectChildren(factsOf(store.db), events, parents, selection)).map((rows) => rows.map(({ id }) => id));
  expect(await idsOf(['empty', 'choir', 'gone', 'band'])).toEqual([[], ['a', 'c'], [], ['d']]);
  expect(await idsOf(['choir'])).toEqual([['a', 'c']]);
  expect(await countChildren(factsOf(store.db), events, ['empty', 'choir', 'band'], { id: { not: 'a' } })).toEqual([
    0, 2, 1,
  ]);
});

test.each([
  '1000-01-01T00:00:00.001Z',
  '1969-12-31T23:59:59.999Z',
  '2035-06-01T12:00:00.007Z',
  '9999-12-31T23:59:59.999Z',
])('the time %s is read to the millisecond', async (time) => {
  await store.db.event.update({ where: { id: 'd' }, data: { deadline: new Date(time) } });
  expect((await selectRows(factsOf(store.db), 'Event', { where: { id: 'd' } }))[0].deadline.toISOString()).toBe(time);
});

test('a transaction reads its own writes', async () => {
  const undo = new Error('Undo');
  const change = store.db.$transaction(async (db) => {
    await db.event.delete({ where: { id: 'b' } });
    expect(await countRows(factsOf(db), 'Event', {})).toBe(3);
    throw undo;
  });
  await expect(change).rejects.toBe(undo);
});
