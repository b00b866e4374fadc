import { parse, subscribe } from 'graphql';
import { describe, expect, test } from 'vitest';
import { boardTerms } from '../../../src/cli/demo.ts';
import { createContext } from '../../../src/graphql/request/context.ts';
import { useApi } from '../../support/api.ts';
import { loadsCaller } from '../../support/database.ts';
import { catalogue, importData, schema } from '../../support/system.ts';
import { CLUB, day, IN_CLUB, toolsFor } from './club.ts';

const api = useApi();
const { start, act, refused, days, ofClub } = toolsFor(api);
const TERM = '{ startsAt endsAt }';
const ending = (number) => `endsAt: "${day(number)}"`;
const starting = (number) => `startsAt: "${day(number)}"`;
const grant = (user, role, term = '', on = CLUB) =>
  `grantRole(user: "User:${user}", role: "${role}", on: "${on}" ${term}) ${TERM}`;
const status = (user, to) => `setMemberStatus(${IN_CLUB}, user: "User:${user}", status: ${to}) { status }`;
const grantsOf = async (user, filter = '') =>
  (await api.data(`{ grants(filter: { user: "User:${user}" ${filter} }) { nodes { role endsAt } } }`, { as: 'olga' }))
    .grants.nodes;
const UNTIL_THE_20TH = { code: 'FORBIDDEN', until: day(20) };

describe('a term', () => {
  test('starts and ends for a remembered caller, with no write', async () => {
    await start({ grants: [{ user: 'mia', role: 'Clerk', on: CLUB, startsAt: day(12), endsAt: day(14) }] });
    await api.can('mia', 'member:view', CLUB);
    const statements = await api.store.statementsOf(async () => {
      expect(await days('mia', 'case_document:view', 'CaseDocument:budget', [11, 12, 13, 14, 12])).toEqual([
        12, 13, 12,
      ]);
    });
    expect(statements.filter(loadsCaller)).toEqual([]);
  });

  test('is followed by lists and whoCan', async () => {
    await start();
    const query = `{ whoCan(permission: "role:manage", on: "${CLUB}") { users { totalCount nodes { user { name } } } } }`;
    const seen = async () => [
      (await api.data(query, { as: 'olga' })).whoCan.users.nodes.map(({ user }) => user.name),
      (await api.data('{ accessible(permission: "case_document:view") { totalCount } }', { as: 'tess' })).accessible,
    ];
    expect(await seen()).toEqual([['olga', 'perry', 'tess'], { totalCount: 1 }]);
    api.setClock(day(20));
    expect(await seen()).toEqual([['olga', 'perry'], { totalCount: 0 }]);
  });

  test('is named by `explain` where it is the cause', async () => {
    await start({ staff: [ofClub('mia', { startsAt: day(25) })] });
    api.setClock(day(21));
    const summary = async (permission, user) =>
      (
        await api.data(`{ explain(permission: "${permission}", on: "Event:gala", as: "User:${user}") { summary } }`, {
          as: 'olga',
        })
      ).explain.summary;
    expect(await summary('event:delete', 'tess')).toMatch(/ADMIN.* ended .*20/);
    expect(await summary('ticket:check_in', 'mia')).toMatch(/staff.* starts .*25/);
  });

  test("of the demo's board has ended, ends soon or is to come, whenever it is loaded", async () => {
    api.setClock(day(10));
    await api.load({
      users: ['olga', 'lars', 'tove', 'nora'].map((id) => ({ id })),
      organizations: [{ id: 'society', owner: 'olga' }],
      roles: ['Treasurer', 'Secretary'].map((name) => ({ organization: 'society', name, permissions: [] })),
      ...boardTerms(new Date(day(10))),
    });
    expect(await grantsOf('lars', 'ended: true')).toHaveLength(1);
    expect(await grantsOf('tove')).toEqual([{ role: 'Treasurer', endsAt: day(31) }]);
    expect(await grantsOf('nora')).toHaveLength(1);
  });

  test('ends an open subscription in which nothing is sent', async () => {
    await start({ grants: [{ user: 'sam', role: 'viewer', on: 'World:expo', endsAt: day(11) }] });
    api.setClock(new Date(day(11)).getTime() - 20);
    const sender = { store: api.store, catalogue, settings: api.services.settings, principal: { userId: 'sam' } };
    const document = parse('subscription { messageSent(room: "Room:lobby") { text } }');
    const events = await subscribe({ schema, document, contextValue: await createContext(sender) });
    const next = events.next();
    await act('olga', 'sendMessage(room: "Room:lobby", text: "in time") { id }');
    expect((await next).value.data.messageSent.text).toBe('in time');
    api.setClock(day(11));
    await expect(events.next()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  test('keeps what is left out, clears what is null, and refuses an end that is not after its start', async () => {
    await start();
    const set = async (term) => (await act('olga', grant('mia', 'Clerk', term)))[0];
    expect(await set(`${starting(12)} ${ending(14)}`)).toEqual({ startsAt: day(12), endsAt: day(14) });
    expect(await set('')).toEqual({ startsAt: day(12), endsAt: day(14) });
    for (const term of [ending(12), starting(15)]) {
      expect(await refused('olga', grant('mia', 'Clerk', term))).toMatchObject({
        code: 'BAD_USER_INPUT',
        field: 'endsAt',
      });
    }
    expect(await set('startsAt: null')).toEqual({ startsAt: null, endsAt: day(14) });
    expect(await set('endsAt: null')).toEqual({ startsAt: null, endsAt: null });
  });

  test('stays as history once it has ended, whatever follows', async () => {
    await start({ grants: [{ user: 'mia', role: 'Clerk', on: CLUB, startsAt: day(1), endsAt: day(5) }] });
    const mia = `user: "User:mia", on: "${CLUB}"`;
    expect(await grantsOf('mia')).toEqual([]);
    expect(await act('olga', `revokeRole(${mia}, role: "Clerk")`)).toBe(false);
    expect(await act('olga', `setRoles(${mia}, roles: []) { id }`)).toEqual([]);
    expect(await act('olga', grant('mia', 'Clerk', ending(11)))).toEqual([{ startsAt: null, endsAt: day(11) }]);
    api.setClock(day(12));
    expect(await act('olga', `setRoles(${mia}, roles: ["Clerk"]) ${TERM}`)).toEqual([{ startsAt: null, endsAt: null }]);
    await act('olga', `removeMember(${IN_CLUB}, user: "User:mia")`);
    expect(await grantsOf('mia')).toEqual([]);
    expect((await grantsOf('mia', 'ended: true')).map(({ endsAt }) => endsAt).sort()).toEqual([day(5), day(11)]);
    expect(await grantsOf('tess', `endsBefore: "${day(21)}"`)).toEqual([{ role: 'ADMIN', endsAt: day(20) }]);
    expect(await grantsOf('perry', `endsBefore: "${day(21)}"`)).toEqual([]);
  });

  test('of a staff record changes without its map, and an ended one is not continued', async () => {
    await start({ staff: [ofClub('sam', { permissions: { default: { create_event: true } }, endsAt: day(12) })] });
    const setStaff = (term) => act('olga', `setStaff(${IN_CLUB}, user: "User:sam" ${term}) ${TERM}`);
    await setStaff(ending(14));
    expect(await days('sam', 'event:create', CLUB, [13, 14])).toEqual([13]);
    api.setClock(day(15));
    expect(await act('olga', `removeStaff(${IN_CLUB}, user: "User:sam")`)).toBe(false);
    expect(await setStaff('')).toEqual({ startsAt: null, endsAt: null });
    expect(await api.can('sam', 'event:create', CLUB)).toBe(false);
    const lists = `{ node(id: "${CLUB}") { ... on Organization { staff { totalCount } past: staff(filter: { ended: true }) { nodes { endsAt } } } } }`;
    expect((await api.data(lists, { as: 'olga' })).node).toEqual({
      staff: { totalCount: 1 },
      past: { nodes: [{ endsAt: day(14) }] },
    });
  });

  test.each([
    ['ended', { endsAt: day(5) }],
    ['future', { startsAt: day(15) }],
  ])('of a staff record that is %s keeps nobody their roles', async (_when, term) => {
    const users = ['mia', 'sam'];
    await start({
      staff: users.map((user) => ofClub(user, term)),
      grants: users.map((user) => ({ user, role: 'Clerk', on: CLUB })),
      membershipInvitations: [ofClub('sam')],
    });
    expect((await refused('olga', grant('sam', 'INTERVIEWER'))).code).toBe('BAD_USER_INPUT');
    await act('olga', `removeMember(${IN_CLUB}, user: "User:mia")`);
    await act('sam', `acceptMembershipInvitation(${IN_CLUB}) { status }`);
    expect([await grantsOf('mia'), await grantsOf('sam')]).toEqual([[], []]);
  });

  test('is checked in a data file, against what is stored too', async () => {
    await start();
    const tess = { user: 'tess', role: 'ADMIN', on: CLUB };
    await expect(importData(api.store, { grants: [{ ...tess, startsAt: day(20) }] })).rejects.toThrow(/must be after/);
    await importData(api.store, { grants: [{ ...tess, endsAt: day(30) }] });
    expect(await grantsOf('tess')).toEqual([{ role: 'ADMIN', endsAt: day(30) }]);
  });
});

describe('nobody hands out anything for longer than they hold it', () => {
  test.each(['Clerk', 'CREW_APPROVER'])('a grant of %s', async (role) => {
    await start();
    for (const term of ['', ending(21)])
      expect(await refused('tess', grant('mia', role, term))).toMatchObject(UNTIL_THE_20TH);
    const setRoles = `setRoles(user: "User:mia", on: "${CLUB}", roles: ["${role}"]) { id }`;
    expect(await refused('tess', setRoles)).toMatchObject(UNTIL_THE_20TH);
    await act('tess', grant('mia', role, ending(20)));
    expect(await refused('tess', grant('mia', role, 'endsAt: null'))).toMatchObject(UNTIL_THE_20TH);
  });

  test('their own term, of which the refusal names the end', async () => {
    await start();
    const { errors } = await api.request(`mutation { ${grant('tess', 'ADMIN', ending(30))} }`, { as: 'tess' });
    expect(errors[0].message).toContain(day(20));
  });

  test('but terms that follow each other add up, and those with a gap do not', async () => {
    await start({
      grants: [
        { user: 'tess', role: 'ADMIN', on: 'Gang:north', startsAt: day(20), endsAt: day(25) },
        { user: 'tess', role: 'ADMIN', on: 'Section:web', startsAt: day(26) },
      ],
    });
    expect(await refused('tess', grant('mia', 'Clerk', '', 'Section:web'))).toMatchObject({ until: day(25) });
    await act('tess', grant('mia', 'Clerk', ending(25), 'Section:web'));
  });

  test("a grant lasts no longer than its holder's good standing", async () => {
    await start({
      staff: [ofClub('sam', { endsAt: day(15) })],
      grants: [{ user: 'sam', role: 'MEMBER_MANAGER', on: CLUB }],
      membershipInvitations: [ofClub('sam')],
    });
    expect(await refused('sam', grant('mia', 'CREW_APPROVER'))).toMatchObject({ until: day(15) });
    expect(await act('tess', grant('sam', 'Clerk'))).toEqual([{ startsAt: null, endsAt: day(15) }]);
    expect(await refused('tess', status('sam', 'ACTIVE'))).toMatchObject(UNTIL_THE_20TH);
    await act('sam', `acceptMembershipInvitation(${IN_CLUB}) { status }`);
    expect(await days('sam', 'member:manage', CLUB, [14, 15])).toEqual([14]);
  });

  const miaOn =
    (on, role = 'Clerk') =>
    (endsAt) => ({ grants: [{ user: 'mia', role, on, endsAt }] });
  const samWith =
    (more, on = CLUB, role = 'Clerk') =>
    (endsAt) => ({ ...more, grants: [{ user: 'sam', role, on, endsAt }] });
  const banned = { members: [ofClub('sam', { status: 'BANNED' })], staff: [ofClub('sam', { endsAt: day(12) })] };

  test.each([
    [
      'an added permission',
      miaOn(CLUB),
      'updateRole(id: "Role:clerk", input: { permissions: ["event:create"] }) { id }',
    ],
    [
      "one added to a world's role",
      miaOn('World:expo', 'attendee'),
      'setWorldRole(world: "World:expo", name: "attendee", permissions: ["world:view", "room:view"]) { id }',
    ],
    ['a moved section', miaOn('Gang:south'), 'moveSection(id: "Section:web", gang: "Gang:south") { id }'],
    [
      'a moved document',
      miaOn('Gang:south'),
      'moveCaseDocument(id: "CaseDocument:budget", owner: "Gang:south") { id }',
    ],
    ['the end of a pause', samWith({ members: [ofClub('sam', { status: 'PAUSED' })] }), status('sam', 'ACTIVE')],
    ['the end of a ban', samWith(banned), status('sam', 'ACTIVE')],
    [
      'a lifted blacklist entry',
      samWith({ members: [ofClub('sam')], blacklist: [ofClub('sam', { id: 'entry' })] }),
      'removeFromBlacklist(id: "BlacklistEntry:entry")',
    ],
    [
      'a lifted silence',
      samWith({ worldUsers: [{ world: 'expo', user: 'sam', status: 'SILENCED' }] }, 'World:expo', 'speaker'),
      'setWorldUserStatus(world: "World:expo", user: "User:sam", status: NORMAL)',
    ],
  ])('%s, which gives until the last grant ends', async (_what, rows, call) => {
    await start(rows(day(21)));
    expect(await refused('tess', call)).toMatchObject(UNTIL_THE_20TH);
    await act('perry', call);
    await start(rows(day(20)));
    await act('tess', call);
  });

  test.each([
    ['a trait grant', 'setTraitGrant(on: "World:expo", input: { role: "viewer", traits: [["ticket"]] })'],
    ['a seat for oneself', 'setSeat(department: "Department:stall", user: "User:tess", type: STAFF) { id }'],
  ])('%s, which has no end', async (_what, call) => {
    await start();
    expect(await refused('tess', call)).toMatchObject(UNTIL_THE_20TH);
    await act('perry', call);
  });

  test('nor do they move a row to where they keep it after their term', async () => {
    await start({
      records: [{ id: 'till', event: 'gala', module: 'SHOP' }],
      seats: [{ department: 'stall', user: 'tess' }],
    });
    const move = 'updateModuleRecord(id: "ModuleRecord:till", input: { department: "Department:stall" }) { id }';
    expect(await refused('tess', move)).toMatchObject(UNTIL_THE_20TH);
  });

  test("a creator's role ends with their right to create", async () => {
    await start();
    await act('tess', `createWorld(${IN_CLUB}, input: { name: "Fair" }) { id }`);
    await act('tess', 'createChatRoom(world: "World:expo", input: { name: "Den" }) { id }');
    expect(await grantsOf('tess')).toEqual(
      expect.arrayContaining(['admin', 'room_owner'].map((role) => ({ role, endsAt: day(20) }))),
    );
  });

  test('taking away, and what gives nothing, needs only cover now', async () => {
    await start({ members: [ofClub('sam', { status: 'PAUSED' })], grants: [{ user: 'mia', role: 'Clerk', on: CLUB }] });
    await act('tess', status('sam', 'ACTIVE'));
    await act('tess', grant('perry', 'ADMIN', ending(30)));
    await act('tess', 'updateRole(id: "Role:clerk", input: { permissions: [] }) { id }');
    await act('tess', status('perry', 'BANNED'));
    expect(await act('tess', `revokeRole(user: "User:mia", role: "Clerk", on: "${CLUB}")`)).toBe(true);
  });

  test('cover over a person includes terms that are yet to start, and not those that have ended', async () => {
    await start({
      grants: [
        { user: 'noah', role: 'MEMBER_MANAGER', on: CLUB },
        { user: 'mia', role: 'ADMIN', on: CLUB, startsAt: day(25) },
      ],
    });
    expect((await refused('noah', status('mia', 'BANNED'))).code).toBe('FORBIDDEN');
    api.setClock(day(20));
    await act('noah', status('tess', 'BANNED'));
  });
});

describe('a handover', () => {
  const handOver = (from, to, term = '') => `handOver(${IN_CLUB}, from: "User:${from}", to: "User:${to}" ${term})`;
  const office = {
    staff: [ofClub('mia', { permissions: { default: { create_event: true } }, endsAt: day(30) })],
    seats: [{ department: 'stall', user: 'mia', type: 'LEADERSHIP' }],
    grants: [
      { user: 'mia', role: 'Clerk', on: 'Gang:north', endsAt: day(25) },
      { user: 'mia', role: 'viewer', on: 'World:expo' },
      { user: 'mia', role: 'ADMIN', on: CLUB, endsAt: day(2) },
    ],
  };

  test('moves grants, seats and the staff record with their terms, even to somebody who is no member', async () => {
    await start(office);
    expect(await act('olga', handOver('mia', 'sam'))).toBe(true);
    expect(await days('sam', 'case_document:view', 'CaseDocument:budget', [10, 24, 25])).toEqual([10, 24]);
    expect(await days('sam', 'event:create', CLUB, [10, 29, 30])).toEqual([10, 29]);
    expect(await api.can('sam', 'world:view', 'World:expo')).toBe(true);
    expect(await api.store.db.seat.findMany()).toMatchObject([{ userId: 'sam', type: 'LEADERSHIP' }]);
    expect([await grantsOf('mia'), await grantsOf('sam', 'ended: true')]).toEqual([[], []]);
    expect(await act('olga', handOver('mia', 'sam'))).toBe(false);
  });

  test("with a start, ends the predecessor's terms then, as its preview says", async () => {
    await start(office);
    const call = handOver('mia', 'noah', `${starting(15)} ${ending(40)}`);
    const changes = 'at changes { user { name } permission gained }';
    const preview = `{ preview: ${call.replace('h', 'previewH')} { ${changes} later { ${changes} } } }`;
    const { later, ...now } = (await api.data(preview, { as: 'olga' })).preview;
    const creating = ({ changes }) => changes.filter(({ permission }) => permission === 'event:create');
    expect([creating(now), later.at]).toEqual([[], day(15)]);
    expect(creating(later).map(({ user, gained }) => [user.name, gained])).toEqual([
      ['mia', false],
      ['noah', true],
    ]);

    await act('olga', call);
    expect(await days('mia', 'event:create', CLUB, [14, 15])).toEqual([14]);
    expect(await days('mia', 'world:view', 'World:expo', [14, 15])).toEqual([14]);
    expect(await days('noah', 'case_document:view', 'CaseDocument:budget', [14, 15, 39, 40])).toEqual([15, 39]);
  });

  test('is judged as the single changes would be, all or nothing', async () => {
    await start(office);
    expect(await refused('perry', handOver('mia', 'noah'))).toMatchObject({ permission: 'staff:manage' });
    expect(await refused('tess', handOver('perry', 'noah'))).toMatchObject(UNTIL_THE_20TH);
    expect(await refused('tess', handOver('tess', 'noah', ending(40)))).toMatchObject(UNTIL_THE_20TH);
    for (const call of [handOver('tess', 'sam'), handOver('tess', 'tess'), handOver('tess', 'noah', starting(20))]) {
      expect((await refused('olga', call)).code).toBe('BAD_USER_INPUT');
    }
    await act('tess', handOver('tess', 'noah'));
    expect([await grantsOf('tess'), await grantsOf('noah')]).toEqual([[], [{ role: 'ADMIN', endsAt: day(20) }]]);
  });

  test("never shortens the successor's own term, or fills a gap", async () => {
    await start({ grants: [{ user: 'mia', role: 'ADMIN', on: CLUB, startsAt: day(25) }] });
    expect((await refused('olga', handOver('mia', 'tess'))).code).toBe('CONFLICT');
    await act('olga', handOver('tess', 'perry'));
    expect(await grantsOf('perry')).toEqual([{ role: 'ADMIN', endsAt: null }]);
  });
});

describe('one person at a glance', () => {
  const rows = {
    users: [{ id: 'dev' }, { id: 'gone', active: false }],
    members: [ofClub('dev', { developer: true })],
    organizations: [{ id: 'other', owner: 'mia', visibility: 'PUBLIC' }],
    events: [
      { id: 'secret', organization: 'club' },
      { id: 'open', organization: 'club', status: 'OPEN', visibility: 'PUBLIC' },
    ],
    staff: [ofClub('mia', { permissions: { event_overrides: { secret: { edit_event: true } } }, startsAt: day(15) })],
    seats: [{ department: 'stall', user: 'mia' }],
    grants: [
      { user: 'mia', role: 'admin_event', on: 'Event:gala', endsAt: day(25) },
      { user: 'mia', role: 'admin_event', on: 'Event:secret' },
      { user: 'mia', role: 'viewer', on: 'World:expo' },
    ],
  };
  const glance = (as, user) =>
    api.request(
      `{ personAccess(${IN_CLUB} ${user ? `user: "User:${user}"` : ''}) { user { name } status inGoodStanding banned
        staff { startsAt permissions } grants { totalCount } worldRoles { totalCount } seats { totalCount } } }`,
      { as },
    );

  test('has all that the caller may inspect and see, and all of their own', async () => {
    await start(rows);
    const whole = (await glance('olga', 'mia')).data.personAccess;
    expect(whole).toMatchObject({
      status: 'ACTIVE',
      staff: { startsAt: day(15), permissions: { event_overrides: { secret: { edit_event: true } } } },
      grants: { totalCount: 2 },
      worldRoles: { totalCount: 1 },
      seats: { totalCount: 1 },
    });
    expect((await glance('mia')).data.personAccess).toEqual(whole);
    const partial = (await glance('dev', 'mia')).data.personAccess;
    expect(partial).toMatchObject({
      grants: { totalCount: 1 },
      worldRoles: { totalCount: 0 },
      seats: { totalCount: 1 },
    });
    expect(JSON.stringify(partial)).not.toContain('secret');
    expect(await glance('noah', 'mia')).toMatchObject({
      data: { personAccess: null },
      extensions: { denied: [{ permission: 'access:inspect' }] },
    });
    expect((await glance('dev', 'nobody')).data.personAccess).toMatchObject({ status: null, inGoodStanding: false });
  });

  test('`accessible(as:)` lists only what the caller sees and may inspect', async () => {
    await start(rows);
    const listed = async (as, user, permission) =>
      (
        await api.data(`{ accessible(permission: "${permission}", as: "User:${user}") { nodes { id } } }`, { as })
      ).accessible.nodes.map(({ id }) => id);
    expect(await listed('olga', 'mia', 'event:update')).toEqual(['Event:gala', 'Event:secret']);
    expect(await listed('mia', 'mia', 'event:update')).toEqual(['Event:gala', 'Event:secret']);
    expect(await listed('dev', 'mia', 'event:update')).toEqual(['Event:gala']);
    expect(await listed('noah', 'mia', 'event:update')).toEqual([]);
    expect(await listed('olga', 'mia', 'organization:view')).toEqual([CLUB]);
    for (const user of ['gone', 'nobody']) expect(await listed('dev', user, 'event:view')).toEqual(['Event:open']);
    for (const permission of catalogue.permissions) await listed('olga', 'tess', permission);
  });
});
