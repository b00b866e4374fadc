import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test } from 'vitest';
import { loadCallerRecords } from '../../src/access/callers/caller-record.ts';
import { RecentCallers } from '../../src/access/callers/recent-callers.ts';
import { loadRightsStamp } from '../../src/access/callers/rights-stamp.ts';
import { NoticeEmitter } from '../../src/store/notices.ts';
import { useApi } from '../support/api.ts';
import { loadsCaller } from '../support/database.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { startTestServer } from '../support/server.ts';

const api = useApi();
const DATA = {
  users: [{ id: 'olga' }, { id: 'mia', email: 'mia@example.org' }],
  organizations: [
    { id: 'choir', owner: 'olga' },
    { id: 'band', owner: 'olga' },
  ],
  members: [{ organization: 'choir', user: 'mia' }],
  events: [{ id: 'gala', organization: 'choir' }],
  staff: [{ organization: 'choir', user: 'mia', permissions: { event_overrides: { gala: { edit_event: true } } } }],
  roles: [{ organization: 'choir', name: 'host', permissions: ['event:view'] }],
  worlds: [{ id: 'expo', organization: 'choir' }],
  grants: [
    { user: 'mia', role: 'host', on: 'Organization:choir' },
    { user: 'mia', role: 'participant', on: 'World:expo' },
  ],
  departments: [{ id: 'door', event: 'gala' }],
  seats: [{ department: 'door', user: 'mia' }],
};
beforeEach(() => api.load(DATA));

const remembering = (places = 10) => new RecentCallers(api.store, places);
const run = (sql) => api.store.db.$executeRawUnsafe(sql);
const stamp = async () => (await loadRightsStamp(api.store.db)).stamp;

const CHANGES = [
  `UPDATE "User" SET level = 'ADMIN' WHERE id = 'mia'`,
  `UPDATE "Organization" SET "ownerId" = 'mia' WHERE id = 'band'`,
  `UPDATE "Organization" SET visibility = 'STAFF_ONLY'`,
  `INSERT INTO "Organization" (id, name, "ownerId") VALUES ('new', 'New', 'mia')`,
  `DELETE FROM "Member"`,
  `INSERT INTO "BlacklistEntry" (id, "organizationId", email, "emailKey") SELECT 'b', 'band', email, "emailKey" FROM "User" WHERE id = 'mia'`,
  `UPDATE "Staff" SET flags = '{"edit_event": false}'`,
  `UPDATE "StaffOverride" SET flags = '{"open_event": true}'`,
  `TRUNCATE "Grant"`,
  `UPDATE "Role" SET permissions = '{}'`,
  `UPDATE "WorldRole" SET permissions = '{}'`,
  `UPDATE "Seat" SET type = 'LEADERSHIP'`,
  `UPDATE "Department" SET modules = enum_range(NULL::"Module")`,
  `INSERT INTO "WorldUser" (id, "organizationId", "worldId", "userId", status) VALUES ('w', 'choir', 'expo', 'mia', 'BANNED')`,
  // Past what is noted: many statements, and many rows.
  `DO $$ BEGIN FOR n IN 1..150 LOOP UPDATE "User" SET name = n WHERE id = 'olga'; END LOOP; DELETE FROM "Seat"; END $$`,
  `INSERT INTO "BlacklistEntry" (id, "organizationId", email, "emailKey") SELECT n, 'band', e, e FROM generate_series(1500, 0, -1) n, concat(CASE n WHEN 0 THEN 'mia' ELSE n::text END, '@example.org') e`,
  `DO $$ BEGIN DELETE FROM "Seat"; DELETE FROM "RightsChange"; END $$`,
  // It reaches the seat and the override by cascade.
  `DELETE FROM "Event"`,
  `DO $$ BEGIN SET LOCAL session_replication_role = replica; DELETE FROM "Seat"; END $$`,
  `DO $$ BEGIN BEGIN DELETE FROM "Member"; RAISE 'undo'; EXCEPTION WHEN OTHERS THEN END; DELETE FROM "Seat"; END $$`,
  `DO $$ BEGIN DELETE FROM "Seat"; DELETE FROM "RightsStamp"; END $$`,
];

test.each(CHANGES)('a remembered caller follows %s', async (change) => {
  const callers = remembering();
  const before = await callers.load('mia');
  expect(await callers.load('mia')).toBe(before);
  await run(change);
  const { record } = await callers.load('mia');
  expect(record).not.toEqual(before.record);
  expect([record]).toEqual(await loadCallerRecords(api.store.db, ['mia']));
});

test('every table that a caller is read from stamps its changes', async () => {
  const [sql] = await api.store.statementsOf(() => loadCallerRecords(api.store.db, ['mia']));
  const read = new Set([...sql.matchAll(/(?:FROM|JOIN) "(\w+)"/g)].map(([, table]) => table));
  const stamping = async (name) => {
    const rows = await api.store.db
      .$queryRaw`SELECT relname::text FROM pg_trigger JOIN pg_class ON tgrelid = pg_class.oid
      WHERE tgname = ${name} AND tgenabled = 'A'`;
    return new Set(rows.map(({ relname }) => relname));
  };
  expect(await stamping('stamp_changes')).toEqual(read);
  expect((await stamping('stamp_additions')).add('User')).toEqual(read);
});

test('a change forgets only those whom it can affect', async () => {
  const callers = remembering();
  const both = () => Promise.all([callers.load('mia'), callers.load('olga')]);
  await run(`INSERT INTO "User" (id, name) VALUES ('new', 'New')`);
  const [mia, olga] = await both();
  await run(`INSERT INTO "Member" (id, "organizationId", "userId") VALUES ('m', 'choir', 'new')`);
  await run(`INSERT INTO "Role" (id, "organizationId", name) VALUES ('r', 'band', 'roadie')`);
  expect((await both()).map((one, index) => one === [mia, olga][index])).toEqual([true, true]);
  await run(`UPDATE "Role" SET permissions = '{}' WHERE name = 'host'`);
  expect((await both()).map((one, index) => one === [mia, olga][index])).toEqual([false, true]);
});

test('a change still holds for a caller who stays away while thousands of others change', async () => {
  const callers = remembering();
  const [, olga] = [await callers.load('mia'), await callers.load('olga')];
  await run(`DELETE FROM "Seat"`);
  for (const batch of [1, 2, 3]) {
    await run(`INSERT INTO "BlacklistEntry" (id, "organizationId", email, "emailKey")
      SELECT e, 'band', e, e FROM generate_series(1, 400) n, concat(n, '-${batch}@example.org') e`);
    expect(await callers.load('olga')).toBe(olga);
  }
  expect((await callers.load('mia')).record.seats).toEqual([]);
});

test('after random changes by SQL, remembered callers are what loading them gives', async () => {
  const random = new Random('remembered');
  const data = randomData(3);
  await api.load(data);
  const users = data.users.map(({ id }) => id);
  const callers = remembering(1000);
  const one = (table) => `(SELECT id FROM "${table}" ORDER BY md5(ctid::text || ${random.next()}) LIMIT 1)`;
  const set = (table, change) => `UPDATE "${table}" SET ${change} WHERE id = ${one(table)}`;
  const changes = [
    () => set('User', `"emailKey" = (SELECT "emailKey" FROM "BlacklistEntry" WHERE id = ${one('BlacklistEntry')})`),
    () => set('BlacklistEntry', `"organizationId" = ${one('Organization')}`),
    () => set('Organization', `visibility = '${random.pick(['STAFF_ONLY', 'PUBLIC'])}'`),
    () => set('Organization', `"ownerId" = ${one('User')}`),
    () => set('Member', `status = '${random.pick(['ACTIVE', 'PAUSED', 'BANNED'])}'`),
    () => set(random.pick(['Member', 'Staff', 'Grant', 'Seat', 'WorldUser']), `"userId" = ${one('User')}`),
    () => set('WorldUser', `status = '${random.pick(['NORMAL', 'BANNED'])}'`),
    () => set(random.pick(['Role', 'WorldRole']), 'permissions = permissions[2:]'),
    () => set('StaffOverride', `flags = '{"open_event": ${random.chance()}}'`),
    () => set('Department', 'modules = modules[2:]'),
    () =>
      ((table) => `DELETE FROM "${table}" WHERE id = ${one(table)}`)(
        random.pick(['Grant', 'Role', 'Department', 'Staff', 'Event']),
      ),
  ];
  const sorted = (record) =>
    JSON.parse(JSON.stringify(record), (_, value) =>
      Array.isArray(value) ? value.map((item) => JSON.stringify(item)).sort() : value,
    );
  const seen = new Set();
  const ROUNDS = 60;
  for (let round = 0; round < ROUNDS; round++) {
    // A change that breaks a constraint is no change.
    for (const change of [random.pick(changes), ...random.some(changes, 0.05)])
      await run(change()).catch((error) => expect(String(error)).toMatch(/violates/));
    const found = await Promise.all(users.map((id) => callers.load(id)));
    expect(found.map(({ record }) => sorted(record))).toEqual(
      (await loadCallerRecords(api.store.db, users)).map(sorted),
    );
    for (const caller of found) seen.add(caller);
  }
  expect(seen.size).toBeGreaterThan(users.length + ROUNDS / 2);
  expect(seen.size).toBeLessThan((users.length * ROUNDS * 2) / 3);
});

test('one caller being read again does not make another one current', async () => {
  const callers = remembering();
  await callers.load('mia');
  await run(`UPDATE "User" SET active = false WHERE id = 'mia'`);
  await callers.load('olga');
  expect((await callers.load('mia')).record.active).toBe(false);
});

test('a user is found as soon as they exist, and not after they are deleted', async () => {
  const callers = remembering();
  expect(await callers.load('new')).toBeNull();
  await run(`INSERT INTO "User" (id, name) VALUES ('new', 'New')`);
  expect((await callers.load('new')).id).toBe('new');
  await run(`DELETE FROM "User" WHERE id = 'new'`);
  expect(await callers.load('new')).toBeNull();
});

test('requests that arrive together share one statement, and a later one sends its own', async () => {
  const callers = remembering();
  const both = () => Promise.all([callers.load('mia'), callers.load('olga')]);
  await both();
  expect((await api.store.statementsOf(both)).map(loadsCaller)).toEqual([false]);
  const apart = await api.store.statementsOf(async () => {
    const first = callers.load('mia');
    await new Promise(setImmediate);
    await Promise.all([first, callers.load('olga')]);
  });
  expect(apart.map(loadsCaller)).toEqual([false, false]);
});

test.each([0, 1])('with %i places, a caller who has been pushed out is read again', async (places) => {
  const callers = remembering(places);
  for (const id of ['mia', 'olga']) await callers.load(id);
  expect((await api.store.statementsOf(() => callers.load('mia'))).map(loadsCaller)).toEqual([true]);
});

test('chatting, signing up and editing an event forget nobody', async () => {
  const { createChatRoom: room } = await api.data(
    'mutation { createChatRoom(world: "World:expo", input: { name: "Lobby" }) { id } }',
    { as: 'olga' },
  );
  const chat = () => api.data(`mutation { sendMessage(room: "${room.id}", text: "Hello") { id } }`, { as: 'olga' });
  const before = await stamp();
  await chat();
  await run(`INSERT INTO "User" (id, name) VALUES ('new', 'New')`);
  await api.data('mutation { updateEvent(id: "Event:gala", input: { name: "Ball" }) { id } }', { as: 'olga' });
  expect(before).not.toBeNull();
  expect(await stamp()).toBe(before);
});

describe('on another instance', () => {
  let other;
  beforeAll(async () => {
    other = await startTestServer({ ...api.store, notices: new NoticeEmitter() });
  });
  afterAll(() => other.close());

  test('a change of rights holds for the very next request, with no notice', async () => {
    const sees = async () =>
      (await other.request('{ node(id: "Organization:choir") { id } }', { as: 'mia' })).data.node !== null;
    await api.store.db.staff.deleteMany();
    for (const status of ['BANNED', 'ACTIVE', 'CANCELLED', 'ACTIVE']) {
      await sees();
      expect((await api.store.statementsOf(sees)).some(loadsCaller)).toBe(false);
      await api.data(
        `mutation { setMemberStatus(organization: "Organization:choir", user: "User:mia", status: ${status}) { id } }`,
        { as: 'olga' },
      );
      expect(await sees()).toBe(status === 'ACTIVE');
    }
  });

  test("a token's traits are not remembered with its user", async () => {
    await api.load({ ...DATA, grants: [], worlds: [{ ...DATA.worlds[0], trait_grants: { participant: ['paid'] } }] });
    const chats = (traits) => api.can('mia', 'room:chat.send', 'Room:lobby', traits);
    await api.store.db.room.create({ data: { id: 'lobby', name: 'Lobby', organizationId: 'choir', worldId: 'expo' } });
    expect([await chats(['paid']), await chats([]), await chats(['paid'])]).toEqual([true, false, true]);
  });
});

test.runIf(inject('postgresUrl'))(
  'writers do not wait for each other, and each commit counts, in any order',
  async () => {
    const [{ name, path }] = await api.store.db
      .$queryRaw`SELECT current_database()::text AS name, current_setting('search_path') AS path`;
    const slow = new pg.Client(inject('postgresUrl').replace(/postgres$/, name));
    await slow.connect();
    try {
      const callers = remembering();
      await slow.query(`SET search_path = ${path}; BEGIN; DELETE FROM "Seat"`);
      await run(`DELETE FROM "Member"`);
      expect((await callers.load('mia')).record).toMatchObject({ activeIn: [], seats: [{ departmentId: 'door' }] });
      await slow.query('COMMIT');
      expect((await callers.load('mia')).record.seats).toEqual([]);
    } finally {
      await slow.end();
    }
  },
);
