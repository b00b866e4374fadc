import { beforeAll, describe, expect, test } from 'vitest';
import { Access } from '../../../src/access/access.ts';
import { Facts } from '../../../src/access/facts.ts';
import { moduleLevel } from '../../../src/domains/conventions/levels.ts';
import { menuOf } from '../../../src/domains/conventions/pages.ts';
import { useApi } from '../../support/api.ts';
import { convention } from './fixture.ts';

const api = useApi();
beforeAll(() => api.load(convention));

const summer = async (as, fields) =>
  (await api.data(`{ node(id: "Event:summer") { ... on Event { ${fields} } } }`, { as })).node;
const menu = async (as) => (await summer(as, 'menu { key }')).menu.map(({ key }) => key);

test.each([
  ['root', 'SUPERADMIN', 'SUPERADMIN'],
  ['olga', 'SUPERADMIN', 'SUPERADMIN'],
  ['super', 'SUPERADMIN', 'SUPERADMIN'],
  ['admin', 'ADMIN', 'ADMIN'],
  ['direct', 'NONE', 'ADMIN'],
  ['deputy', 'ADMIN', 'NONE'],
  ['helper', 'STAFF', 'NONE'],
  ['paused', 'NONE', 'NONE'],
  ['dev', 'NONE', 'NONE'],
  ['anonymous', 'NONE', 'NONE'],
])('%s is %s in the schedule and %s in the shop', async (as, schedule, shop) => {
  expect(await summer(as, 'schedule: level(module: SCHEDULE) shop: level(module: SHOP)')).toEqual({ schedule, shop });
});

test('the menu follows levels and permissions', async () => {
  expect(await menu('anonymous')).toEqual([]);
  expect(await menu('helper')).toEqual(['schedule']);
  expect(await menu('deputy')).toEqual(['schedule', 'schedule/admin', 'vendors', 'vendors/admin']);
  expect(await menu('registrar')).toEqual(['register', 'register/admin', 'register/tickets', 'register/check-in']);
  expect(await menu('dev')).toEqual(['event/diagnostics', 'event/audit']);
  expect((await summer('chief', 'menu { key title module level permission }')).menu).toEqual([
    { key: 'staff', title: 'Staff', module: 'STAFF', level: 'STAFF', permission: null },
    { key: 'staff/admin', title: 'Staff administration', module: 'STAFF', level: 'ADMIN', permission: null },
    { key: 'staff/departments', title: 'Departments', module: 'STAFF', level: null, permission: 'department:manage' },
  ]);
});

test('lists and counts hold only what the caller sees', async () => {
  const lists =
    'departments(filter: { module: SCHEDULE }) { totalCount } records(orderBy: NAME_ASC) { totalCount nodes { name } }';
  const seen = (departments, ...names) => ({
    departments: { totalCount: departments },
    records: { totalCount: names.length, nodes: names.map((name) => ({ name })) },
  });
  expect(await summer('olga', lists)).toEqual(seen(2, 'badges', 'chess', 'keynote'));
  expect(await summer('helper', lists)).toEqual(seen(2, 'keynote'));
  expect(await summer('registrar', lists)).toEqual(seen(0, 'badges'));
  expect(await summer('paused', lists)).toEqual(seen(0));
});

test('a seat that does not count shows to its holder, without its department', async () => {
  const seats = async (as) =>
    (await api.data('{ viewer { seats { nodes { type department { name } } } } }', { as })).viewer.seats.nodes;
  expect(await seats('lead')).toEqual([{ type: 'LEADERSHIP', department: { name: 'panels' } }]);
  expect(await seats('paused')).toEqual([{ type: 'LEADERSHIP', department: null }]);
});

describe('within the limits of a token', () => {
  async function standing(principal) {
    const facts = new Facts(api.store.db);
    const access = await Access.load(facts, { now: new Date(), banScope: 'organization' }, principal);
    const event = await facts.row('Event', 'summer');
    const pages = (await menuOf(access, event)).filter(({ module }) => module === 'SCHEDULE');
    return [await moduleLevel(access, event, 'SCHEDULE'), ...pages.map(({ key }) => key)];
  }

  test('a narrowed token has a level only through a listed .admin that its user holds', async () => {
    const narrowedTo = ['event:view', 'module:schedule.admin'];
    expect(await standing({ userId: 'olga', narrowedTo })).toEqual(['ADMIN', 'schedule', 'schedule/admin']);
    expect(await standing({ userId: 'root', narrowedTo: ['event:view'] })).toEqual(['NONE']);
    expect(await standing({ userId: 'lead', narrowedTo })).toEqual(['NONE']);
  });

  test('viewing as another user gives the lower of the two levels', async () => {
    const viewedBy = { userId: 'admin' };
    expect(await standing({ userId: 'helper', viewedBy })).toEqual(['STAFF', 'schedule']);
    expect(await standing({ userId: 'olga', viewedBy })).toEqual(['ADMIN', 'schedule', 'schedule/admin']);
    expect(await standing({ userId: 'mia', viewedBy })).toEqual(['NONE']);
  });

  test('a ban outweighs a flag and a seat', async () => {
    expect(await standing({ userId: 'ben' })).toEqual(['NONE']);
    await api.store.db.user.update({ where: { id: 'ben' }, data: { level: 'ADMIN' } });
    expect(await standing({ userId: 'ben' })).toEqual(['ADMIN', 'schedule', 'schedule/admin']);
  });
});
