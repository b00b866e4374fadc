import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test, vi } from 'vitest';
import { parse } from 'yaml';
import { nestingsOf, withNested } from '../../src/data-file/collection.ts';
import { exportPages, printExport } from '../../src/data-file/export.ts';
import { DataFileError } from '../../src/data-file/problems.ts';
import { parseSource } from '../../src/data-file/source.ts';
import { importSources, TABLES_LEFT_OUT } from '../../src/domains/data.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { exportData } from '../support/data-files.ts';
import { openTestDatabase } from '../support/database.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { collections, importData, system } from '../support/system.ts';

const BASE = {
  users: [{ id: 'olga' }, { id: 'sam', name: 'Sam', email: 'Sam@Example.org' }],
  organizations: [
    { id: 'choir', owner: 'olga' },
    { id: 'band', owner: 'olga' },
  ],
  membershipTiers: [{ id: 'roadie', organization: 'band' }],
  gangs: [
    { id: 'bar', organization: 'choir' },
    { id: 'press', organization: 'choir' },
    { id: 'stage', organization: 'band' },
  ],
  sections: [{ id: 'web', gang: 'press' }],
  events: [
    { id: 'gala', organization: 'choir' },
    { id: 'picnic', organization: 'choir' },
    { id: 'gig', organization: 'band' },
  ],
  recruitments: [{ id: 'autumn', organization: 'choir' }],
  worlds: [
    { id: 'expo', organization: 'choir' },
    { id: 'fair', organization: 'choir' },
  ],
  rooms: [{ id: 'lobby', world: 'expo' }],
};

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

const load = (...texts) =>
  importSources(
    store,
    system,
    texts.map((text, index) => parseSource(`${'fg'[index]}.yaml`, text)),
  );
const rowsOf = async (name) => (await exportData(store))[name];

async function refusal(...texts) {
  const before = await store.contents();
  const error = await load(...texts).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DataFileError);
  expect(await store.contents()).toEqual(before);
  return error.message;
}

async function printed(format) {
  let text = '';
  await printExport(store, system, format, (part) => {
    text += part;
  });
  return text;
}

describe('into a database that has rows', () => {
  beforeEach(async () => {
    await store.clear();
    await importData(store, BASE);
  });

  test('references point forward, into other files and at stored rows, and defaults are filled in', async () => {
    await load(
      'members: [{ organization: choir, user: ada, tier: gold }]\nusers: [{ id: ada }]',
      'membershipTiers: [{ id: gold, organization: choir }]',
    );
    expect(await rowsOf('members')).toMatchObject([{ user: 'ada', tier: 'gold', status: 'ACTIVE', superuser: false }]);
    expect((await rowsOf('users'))[0]).toMatchObject({ id: 'ada', name: 'ada', level: 'USER', active: true });
  });

  test('names and values are read in any letter case, and permissions in any spelling', async () => {
    await load(`
      Users: [{ ID: ada, Level: 75, active: No, permissions: [Event:View, edit_event, docs.change_casedocument] }]
      staff: [{ organization: choir, user: ada, permissions: { Default: { EDIT_EVENT: no } } }]
      grants: [{ user: ada, role: INTERVIEWER, on: section:web }]`);
    const { users, staff, grants } = await exportData(store);
    const permissions = ['event:view', 'event:update', 'case_document:update'];
    expect(users[0]).toMatchObject({ id: 'ada', level: 'ADMIN', active: false, permissions });
    expect(staff[0].permissions).toEqual({ default: { edit_event: false }, event_overrides: {} });
    expect(grants).toMatchObject([{ role: 'INTERVIEWER', on: 'Section:web' }]);
  });

  test('a stored row is updated in place: omitted fields stay, and null clears', async () => {
    await load('members: [{ organization: choir, user: sam, status: PAUSED }]');
    const [member] = await rowsOf('members');
    const tally = await load(`
      users: [{ id: sam, email: null }]
      events: [{ id: gala }]
      members: [{ organization: choir, user: sam, developer: true }]`);
    expect(tally).toEqual({ created: 0, updated: 2, unchanged: 1, removed: 0 });
    expect(await rowsOf('members')).toEqual([{ ...member, developer: true }]);
    expect(await store.db.user.findUnique({ where: { id: 'sam' } })).toMatchObject({ name: 'Sam', emailKey: null });
  });

  test('a list or a staff map that is given replaces the stored one, and one that is omitted stays', async () => {
    const staff = (map) => `staff: [{ organization: choir, user: sam${map ? `, permissions: ${map}` : ''} }]`;
    await load(staff('{ default: { create_event: true }, event_overrides: { gala: { edit_event: true } } }'));
    expect(await load(staff())).toMatchObject({ unchanged: 1, removed: 0 });
    await load(staff('{ event_overrides: { Event:picnic: {} } }'));
    expect((await rowsOf('staff'))[0].permissions).toEqual({ default: {}, event_overrides: { picnic: {} } });

    await load('questionnaires: [{ id: a, organization: choir }, { id: b, organization: choir }]');
    for (const list of [['a'], ['b'], []]) {
      await importData(store, { events: [{ id: 'gala', questionnaires: list }] });
      expect((await rowsOf('events'))[0].questionnaires).toEqual(list);
    }
  });

  test("a world's roles are added, replaced and removed by name, and its rooms keep their trait grants", async () => {
    await load('rooms: [{ id: lobby, trait_grants: { viewer: [a, [b, 007], []] } }]');
    await load(`worlds:
      - id: expo
        roles: { builder: [world:rooms.create], attendee: [], speaker: null }
        trait_grants: { builder: [] }`);
    const { worlds, rooms } = await exportData(store);
    expect(worlds[0].roles).toEqual({
      ...worlds[1].roles,
      builder: ['world:rooms.create.stage', 'world:rooms.create.chat', 'world:rooms.create.bbb'],
      attendee: [],
      speaker: null,
    });
    expect(worlds[0].trait_grants).toEqual({ builder: [] });
    expect(rooms[0].trait_grants).toEqual({ viewer: ['a', ['b', '007'], []] });
  });

  test('a role group becomes its eight grants, beside one that is written out', async () => {
    await load(`grants:
      - { user: sam, role: ORGANIZATION_ADMIN, on: Organization:choir }
      - { user: sam, role: ADMIN, on: Organization:choir }`);
    expect(await rowsOf('grants')).toHaveLength(8);
  });

  test('what belongs to a row follows it when it moves', async () => {
    await load(`
      grants: [{ user: sam, role: INTERVIEWER, on: Section:web }]
      positions: [{ id: p, recruitment: autumn, section: web }]
      applications: [{ id: a, position: p, applicant: sam }]
      caseDocuments: [{ id: d, section: web }]
      ticketTiers: [{ id: door, event: gala }]
      tickets: [{ id: t, tier: door, user: sam }]`);
    await load(`
      sections: [{ id: web, gang: bar }]
      interviews: [{ id: i, application: a }]
      ticketTiers: [{ id: door, event: picnic }]`);
    const { Grant, Position, Application, Interview, CaseDocument, Ticket } = await store.contents();
    for (const rows of [Grant, Position, Application, Interview, CaseDocument]) {
      expect(rows).toMatchObject([{ gangId: 'bar', sectionId: 'web' }]);
    }
    expect(Ticket).toMatchObject([{ eventId: 'picnic' }]);
    expect(await load('caseDocuments: [{ id: d, gang: null }]')).toMatchObject({ unchanged: 1 });

    await load('positions: [{ id: p, gang: press }]\ncaseDocuments: [{ id: d, organization: choir }]');
    expect(await store.contents()).toMatchObject({
      Interview: [{ gangId: 'press', sectionId: null }],
      CaseDocument: [{ organizationId: 'choir', gangId: null, sectionId: null }],
    });
  });

  test('rows may refer to each other in a circle', async () => {
    const tally = await load(`
      users: [{ id: u, world: w, uid: 1 }]
      organizations: [{ id: o, owner: u }]
      worlds: [{ id: w, organization: o }]`);
    expect(tally).toMatchObject({ updated: 0, unchanged: 0 });
    expect((await rowsOf('users')).at(-1)).toMatchObject({ id: 'u', world: 'w', uid: '1' });
  });

  test('untidy data is accepted', async () => {
    const tally = await load(`
      members: [{ organization: choir, user: olga, status: BANNED }, { organization: band, user: sam, status: CANCELLED, superuser: true }]
      grants: [{ user: sam, role: admin_shop, on: Gang:bar }]
      ticketTiers: [{ id: free, event: gig, membershipTiers: [roadie] }]
      tickets: [{ id: t, tier: free, user: sam, status: PENDING }]
      departments: [{ id: d, event: gala }]
      records: [{ id: r, event: gala, module: shop, department: d }]`);
    expect(tally).toMatchObject({ created: 8 });
  });

  test.each([
    ['[]', 'Expected a map from collection to rows, such as `users: [{ id: ada }]`, but found a list.'],
    [
      'tenancies: []',
      'tenancies: Unknown collection "tenancies". If it is a type of your own, apply its model first: none is stored.',
    ],
    ['usres: []', 'usres: Unknown collection "usres". Did you mean "users"?'],
    ['users: { id: ada }', 'users: Expected a list of rows, but found a map.'],
    ['users: [ada]', 'users[0]: Expected a row, which is a map of fields, but found "ada".'],
    ['users: [{ name: Ada }]', 'users[0]: The field id is required.'],
    ['users: [{ id: a, emial: b }]', 'users[0].emial: Unknown field "emial". Did you mean "email"?'],
    ['users: [{ id: a, name: b, Name: c }]', 'users[0].Name: name is given twice, in different letter case.'],
    ['users: [{ id: a, email: b }]', 'users[0].email: Expected an e-mail address, such as ada@example.org.'],
    ['users: [{ id: a }, { id: a }]', 'users[1]: Duplicate: the same key "a" is at f.yaml:1.'],
    ['events: [{ id: new }]', 'events[0]: The field organization is required.'],
    [
      'events: [{ id: gala, status: OPN }]',
      'events[0].status: Unknown value "OPN". Did you mean "OPEN"? Expected one of DRAFT, OPEN, CLOSED, CANCELLED.',
    ],
    [
      'events: [{ id: gala, organization: band }]',
      `events[0].organization: This row is stored in "choir". A stored row's organization cannot change.`,
    ],
    [
      'sections: [{ id: web, gang: stage }]',
      `sections[0].gang: The gang "stage" belongs to "band", but this row belongs to "choir". A stored row's organization cannot change.`,
    ],
    ['members: [{ organization: choir, user: samm }]', 'members[0].user: Unknown user "samm". Did you mean "sam"?'],
    [
      'members: [{ organization: choir, user: sam, tier: roadie }]',
      'members[0].tier: The membership tier "roadie" belongs to "band", but this row belongs to "choir". A reference cannot cross organizations.',
    ],
    [
      'staff: [{ organization: choir, user: sam, permissions: { default: { edit_evnt: true } } }]',
      'staff[0].permissions.default.edit_evnt: Unknown staff flag "edit_evnt". Did you mean "edit_event"?',
    ],
    [
      'staff: [{ organization: choir, user: sam, permissions: { event_overrides: { gig: {} } } }]',
      'staff[0].permissions: The event "gig" belongs to "band", but this row belongs to "choir". A reference cannot cross organizations.',
    ],
    ['blacklist: [{ organization: choir, user: sam, email: a@b }]', 'blacklist[0]: Give only one of user and email.'],
    ['blacklist: [{ organization: choir }]', 'blacklist[0]: One of the fields user, email is required.'],
    [
      'blacklist: [{ organization: choir, email: a@b }, { organization: choir, email: A@B }]',
      'blacklist[1]: Duplicate: the same blacklist entry is at f.yaml:1.',
    ],
    ['caseDocuments: [{ id: d, gang: press, section: web }]', 'caseDocuments[0]: Give only one of gang and section.'],
    [
      'roles: [{ organization: choir, name: ADMIN, permissions: [] }]',
      'roles[0].name: "ADMIN" would shadow a built-in role or group. Choose another name.',
    ],
    [
      'grants: [{ user: sam, role: admin, on: Organization:choir }]',
      'grants[0].role: Unknown role "admin". Did you mean "ADMIN"?',
    ],
    [
      'roles: [{ organization: choir, name: Boss, permissions: [staff:manage] }]',
      'roles[0].permissions[0]: No role can give staff:manage: it is reserved, or its target belongs to no organization.',
    ],
    [
      'grants: [{ user: sam, role: INTERVEIWER, on: Gang:bar }]',
      'grants[0].role: Unknown role "INTERVEIWER". Did you mean "INTERVIEWER"?',
    ],
    [
      'grants: [{ user: sam, role: ADMIN, on: Room:lobby }]',
      'grants[0].role: Unknown world role "ADMIN". Did you mean "admin"?',
    ],
    [
      'grants: [{ user: sam, role: ADMIN, on: Event:galla }]',
      'grants[0].on: Unknown event "galla". Did you mean "gala"?',
    ],
    [
      'rooms: [{ id: lobby, trait_grants: { veiwer: [] } }]',
      'rooms[0].trait_grants: Unknown world role "veiwer". Did you mean "viewer"?',
    ],
    ['rooms: [{ id: lobby, world: fair }]', 'rooms[0].world: The world of a stored room cannot change.'],
  ])('%s is refused, and nothing changes', async (text, message) => {
    expect(await refusal(text)).toBe(`f.yaml:1: ${message}`);
  });

  test('several mistakes are reported at once, each on its line, and none for what follows from another', async () => {
    const first = `
events:
  - id: fete
    organization: chior
    capacity: many
ticketTiers:
  - { id: door, event: fete }
  - { id: vip, event: fette }
users: [{ id: ada }]`;
    expect((await refusal(first, '\nusers: [{ id: ada }]')).split('\n')).toEqual([
      'f.yaml:4: events[0].organization: Unknown organization "chior". Did you mean "choir"?',
      'f.yaml:5: events[0].capacity: Expected a whole number from 0 to 2147483647, but found "many".',
      'f.yaml:8: ticketTiers[1].event: Unknown event "fette". Did you mean "fete"?',
      'g.yaml:2: users[0]: Duplicate: the same key "ada" is at f.yaml:9.',
    ]);
    expect(await refusal(`users: [${'{},'.repeat(1000)}]`)).toMatch(/^(.*\n){25}Stopped after 25 problems\.$/);
  });

  test.each(['members-only', 'Members only', ' MEMBERS–ONLY '])('%j is read as MEMBERS_ONLY', async (written) => {
    await load(`events: [{ id: gala, visibility: "${written}" }]`);
    expect((await store.db.event.findUnique({ where: { id: 'gala' } })).visibility).toBe('MEMBERS_ONLY');
  });

  test.each([
    'events: [{ id: gala, visibility: members }]',
    'members: [{ organization: choir, user: sam, status: inactive }]',
    'roles: [{ organization: choir, name: Clerk, permissions: ["equipment:lend"] }]',
    'roles: [{ organization: choir, name: Clerk, permissions: ["tool:view"] }]',
    'members: [{ organization: choir, user: bob }]',
  ])('nothing far-fetched is suggested for %s', async (text) => {
    expect(await refusal(text)).toMatch(/^f.yaml:1: \S+ Unknown [^?]+$/);
  });

  test('every unknown permission of a role is named, and the role is not unknown to what uses it', async () => {
    const text = `
worlds:
  - id: expo
    roles:
      host:
        - room:poll.vote
        - room:view
        - room:question.ask
      guide: [world:exhibition.contact]
    trait_grants: { host: [crew] }
rooms: [{ id: lobby, trait_grants: { guide: [] } }]
grants: [{ user: sam, role: host, on: Room:lobby }, { user: sam, role: Clerk, on: Gang:bar }]
roles: [{ organization: choir, name: Clerk, permissions: [equipment:lend, equipment:mend] }]`;
    expect((await refusal(text)).split('\n')).toEqual([
      'f.yaml:6: worlds[0].roles.host[0]: Unknown permission "room:poll.vote".',
      'f.yaml:8: worlds[0].roles.host[2]: Unknown permission "room:question.ask".',
      'f.yaml:9: worlds[0].roles.guide[0]: Unknown permission "world:exhibition.contact".',
      'f.yaml:13: roles[0].permissions[0]: Unknown permission "equipment:lend".',
      'f.yaml:13: roles[0].permissions[1]: Unknown permission "equipment:mend".',
    ]);
  });

  test('a padded key and an empty name are imported, with a warning on their lines', async () => {
    const warnings = [];
    const source = parseSource('f.yaml', 'users:\n  - { id: sam }\n  - { id: "sam " }\n  - { id: ada, name: "" }');
    const tally = await importSources(store, system, [source], undefined, (line) => warnings.push(line));
    expect(tally).toMatchObject({ created: 2 });
    expect(warnings).toEqual([
      'f.yaml:3: users[1].id: "sam " has a space or an unseen character, so it is not "sam".',
      'f.yaml:4: users[2].name: The name is empty.',
    ]);
  });

  test('a row that only the database refuses is found, and what was written before it is undone', async () => {
    const users = ['a', 'b', 'c', 'b', 'd'].map((uid, index) => `  - { id: u${index}, world: expo, uid: ${uid} }`);
    expect(await refusal(`users:\n${users.join('\n')}`)).toBe(
      'f.yaml:5: users[3]: Duplicate: another user has the same world and uid.',
    );
  });

  const code = 'A'.repeat(20);
  const hash = 'a'.repeat(64);
  // biome-ignore format: a table
  test.each([
    ['raceTimeAccounts', '{ user: sam, raceTimeId: r }', '{ user: olga, raceTimeId: r }', 'race time account has the same raceTimeId'],
    ['apiTokens', `{ id: a, user: sam, hash: ${hash} }`, `{ id: b, user: sam, hash: ${hash} }`, 'api token has the same hash'],
    ['tickets', `{ id: a, tier: t, user: sam, code: ${code} }`, `{ id: b, tier: t, user: olga, code: ${code} }`, 'ticket has the same code'],
    ['submissions', '{ id: a, questionnaire: q, user: sam }', '{ id: b, questionnaire: q, user: sam }', 'submission has the same questionnaire, user and attempt'],
    ['rsvps', '{ id: a, event: gala, user: sam }', '{ id: a, event: gala, user: olga }', 'rsvp has the same id'],
  ])('%s: a value that a stored row has taken is named by its field', async (name, stored, given, message) => {
    await load(`ticketTiers: [{ id: t, event: gala }]\nquestionnaires: [{ id: q, organization: choir }]\n${name}: [${stored}]`);
    expect(await refusal(`${name}: [${given}]`)).toBe(`f.yaml:1: ${name}[0]: Duplicate: another ${message}.`);
  });

  test('an import that changes something is audited, and tells every instance that rights changed', async () => {
    const notices = [];
    const stop = store.notices.listen((notice) => notices.push(notice));
    await load('users: [{ id: sam, level: ADMIN }]');
    await vi.waitFor(() => expect(notices).toContainEqual({ topic: 'rights', organizationId: null }), 10_000);
    stop();
    await load('users: [{ id: sam, level: ADMIN }]');
    expect(await rowsOf('auditEntries')).toMatchObject([
      { action: 'import', outcome: 'CHANGED', after: { files: ['f.yaml'], created: 0, updated: 1, removed: 0 } },
    ]);
  });

  test('imports that run at once take turns', async () => {
    const member = { members: [{ organization: 'choir', user: 'sam' }] };
    const tallies = await Promise.all([1, 2, 3].map(() => importData(store, member)));
    expect(tallies.map(({ created }) => created).sort()).toEqual([0, 0, 1]);
  });

  test('the number of statements follows batches, not rows, and progress reaches the total', async () => {
    const statementsFor = (count, onProgress) => {
      const users = Array.from({ length: count }, (_, index) => ({ id: `${count}-${index}` }));
      const grants = users.map(({ id }) => ({ user: id, role: 'viewer', on: 'Room:lobby' }));
      const staff = users.map(({ id }) => ({
        organization: 'choir',
        user: id,
        permissions: { event_overrides: { gala: {} } },
      }));
      const source = parseSource('f.json', JSON.stringify({ users, grants, staff }));
      return store.statementsOf(() => importSources(store, system, [source], onProgress));
    };
    await statementsFor(1);
    const progress = [];
    const [few, many] = [await statementsFor(2), await statementsFor(200, (step) => progress.push(step))];
    expect(many.length).toBe(few.length);
    expect(progress.at(-1)).toEqual({ stage: 'writing', done: 800, total: 800 });
  });
});

describe('export', () => {
  /** Without what the declarations leave out, and without the made-up keys of nested rows. */
  async function state() {
    const contents = await store.contents();
    const nested = Object.values(collections).flatMap((one) => withNested(one).slice(1));
    const keyless = nested.filter(({ identity }) => identity.length > 0 && !identity.includes('id'));
    const madeUp = new Set(keyless.flatMap(({ table }) => (contents[table] ?? []).map(({ id }) => id)));
    const leftOut = (model) =>
      Object.values(collections)
        .flatMap(withNested)
        .flatMap((one) => (one.table === model ? Object.keys(one.leftOut) : []));
    const describeRow = (model, row) =>
      JSON.stringify(row, (column, value) =>
        madeUp.has(value) || leftOut(model).includes(column) ? undefined : value,
      );
    const tableNames = Object.keys(contents).filter((model) => !(model in TABLES_LEFT_OUT));
    return Object.fromEntries(
      tableNames.map((model) => [model, contents[model]?.map((row) => describeRow(model, row)).sort()]),
    );
  }

  test.each([
    [1, 'yaml'],
    [2, 'json'],
  ])('then import reproduces the random data of seed %i, through %s', async (seed, format) => {
    await store.clear();
    await importSources(store, system, [parseSource('random.json', JSON.stringify(randomData(seed)))]);
    const [before, text] = [await state(), await printed(format)];
    expect((format === 'json' ? JSON.parse : parse)(text)).toEqual(await exportData(store));
    expect(await load(text)).toMatchObject({ created: 0, updated: 0, removed: 0 });

    await store.clear();
    await load(text);
    expect(await state()).toEqual(before);
    expect(await printed(format)).toBe(text);
  });

  test('of an empty database can be imported, and a long collection comes whole', async () => {
    await store.clear();
    expect(await load(await printed('yaml'), await printed('json'))).toMatchObject({ created: 0 });
    await importData(store, { venues: Array.from({ length: 5001 }, (_, id) => ({ id })) });
    expect(new Set(JSON.parse(await printed('json')).venues.map(({ id }) => id)).size).toBe(5001);
  });

  test.runIf(inject('postgresUrl'))('reads one snapshot, whatever is written meanwhile', async () => {
    await store.clear();
    await importData(store, BASE);
    const late = { users: [{ id: 'late' }], members: [{ organization: 'choir', user: 'late' }] };
    const names = [];
    await exportPages(store, system, async (name) => {
      if (names.push(name) === 1) await importData(store, late);
    });
    expect(names).toContain('events');
    expect(names).not.toContain('members');
  });

  test('holds every model and column, apart from those that are left out with a reason', () => {
    const held = new Set();
    const hold = (model, columns) => {
      for (const column of columns) held.add(`${model}.${column}`);
    };
    const derived = ({ relation, inherit }) => [...inherit, ...(relation.sameOrganization ? ['organizationId'] : [])];
    for (const collection of Object.values(collections).flatMap(withNested)) {
      hold(collection.table, Object.keys(collection.leftOut));
      for (const { columns, links = [] } of collection.fields.values()) {
        hold(collection.table, [...columns, ...links.flatMap(derived)]);
      }
      for (const nesting of nestingsOf(collection)) {
        const { relation, where, position } = nesting;
        hold(relation.to, [relation.key, position, ...Object.keys(where), ...derived(nesting)]);
      }
    }
    const forgotten = Object.entries(PRISMA_TABLES)
      .filter(([model]) => !TABLES_LEFT_OUT[model])
      .flatMap(([model, { columns }]) => [...columns.keys()].map((column) => `${model}.${column}`))
      .filter((column) => !held.has(column));
    expect(forgotten, "declare them in their table's fields, or give the reason in leftOut or TABLES_LEFT_OUT").toEqual(
      [],
    );
  });

  test('is tried on rows of every collection', () => {
    const data = [randomData(1), randomData(2)];
    const untried = Object.keys(collections).filter((name) => !data.some((one) => one[name]?.length > 0));
    expect(untried, 'extend the generators in test/support/generators').toEqual([]);
  });
});

test('a damaged data file is imported or refused, and never crashes the import', async () => {
  await store.clear();
  await importData(store, randomData(1));
  const exported = await exportData(store);
  const odd = [
    null,
    '',
    'a\0',
    '\ud800',
    1e300,
    -1,
    true,
    [],
    [[]],
    [null],
    {},
    { a: null },
    'org1',
    'user3',
    'x'.repeat(300),
  ];
  const values = [...odd, ...fc.sample(fc.jsonValue({ maxDepth: 2 }), { seed: 1, numRuns: 15 })];
  const random = new Random('damage');
  const outcomes = new Set();
  for (const [name, rows] of Object.entries(exported)) {
    for (let round = 0; round < 4; round++) {
      const row = { ...random.pick(rows), [random.pick([...collections[name].fields.keys()])]: random.pick(values) };
      const outcome = await importData(store, { [name]: [row] }).then(
        () => 'imported',
        (error) => (error instanceof DataFileError ? 'refused' : `${name} ${JSON.stringify(row)}: ${error.stack}`),
      );
      outcomes.add(outcome);
    }
  }
  expect([...outcomes].sort()).toEqual(['imported', 'refused']);
});
