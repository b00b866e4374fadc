import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Facts } from '../../../src/access/decisions/facts.ts';
import { printPlan } from '../../../src/model/plan/print.ts';
import { planModel } from '../../../src/model/plan.ts';
import { readModel, storedSystem } from '../../../src/model/system.ts';
import { ACCEPT_EVENTS, eventsOf } from '../../support/events.ts';
import { startTestServer } from '../../support/server.ts';
import { apply, exported, importFile, rowsOf, useModelApi } from './support.ts';

const api = useModelApi();

const gear = ({
  name = 'Gear',
  view = 'caller.member',
  rules = '@rule(permission: "gear:assign")',
  fields = '',
  states = 'NEW WORN',
} = {}) => `
enum State { ${states} }
type ${name} @model(parent: "organization", plural: "gear") ${rules}
  @rule(permission: "${name.split(' ')[0].toLowerCase()}:view", allow: "${view}") {
  organization: Organization! @inherited
  name: String! @inherited
  keeper: Profile @inherited @writable(requires: "organization:update")
  state: State @inherited
  ${fields || 'size: String @inherited'}
}
extend type Organization { gear: [${name.split(' ')[0]}!]! @inherited @inverse(of: "organization") }`;

const club = {
  model: gear(),
  users: [
    { id: 'olga', name: 'Olga' },
    { id: 'kim', name: 'Kim' },
    { id: 'bea', name: 'Bea' },
    { id: 'dan', name: 'Dan', permissions: ['gear:assign'] },
  ],
  organizations: [{ id: 'club', owner: 'olga' }],
  members: ['kim', 'bea'].map((user) => ({ organization: 'club', user })),
  roles: [{ organization: 'club', name: 'Steward', permissions: ['gear:update', 'gear:assign'] }],
  grants: [{ user: 'bea', role: 'Steward', on: 'Organization:club' }],
  worlds: [{ id: 'expo', organization: 'club' }],
  rooms: [{ id: 'lobby', world: 'expo' }],
  gear: [
    { id: 'tent', organization: 'club', name: 'Tent', keeper: 'kim', state: 'WORN', size: '3' },
    { id: 'axe', organization: 'club', name: 'Axe', state: 'NEW', size: '3' },
    { id: 'rope', organization: 'club', name: 'Rope', size: 'long' },
  ],
};
const plan = (text) => planModel(api.store.db, readModel(text), { now: new Date(), banScope: 'organization' });
const COUNT = '{ gear { totalCount } }';

describe('a change that would harm stored rows', () => {
  test('is refused with their number, and changes nothing', async () => {
    await api.load(club);
    const before = await rowsOf(api.store);
    for (const [text, message, allowDataLoss] of [
      ['', 'Dropping Gear loses 3 rows.'],
      [gear({ fields: 'colour: String @inherited' }), 'Dropping Gear.size loses its value in 3 rows.'],
      [gear({ states: 'NEW' }), 'Dropping WORN from Gear.state loses it in 1 row.'],
      [gear({ rules: '' }), 'Dropping gear:assign takes it from 1 role.\nDropping gear:assign takes it from 1 user.'],
      [
        gear({ fields: 'size: String @inherited age: Int! @inherited' }),
        'Gear.age is required, but would be empty in 3 rows.',
        true,
      ],
      [gear({ fields: 'size: Int @inherited' }), 'Gear.size becomes Int, which does not fit 1 row.', true],
      [gear({ fields: 'size: [Gear!]! @inherited' }), 'which does not fit 3 rows.', true],
      [gear({ fields: 'size: String @inherited @unique' }), 'would repeat within one organization in 2 rows.', true],
    ]) {
      await expect(apply(api.store, text, { allowDataLoss })).rejects.toThrow(message);
    }
    expect(await rowsOf(api.store)).toBe(before);
    expect(await api.store.db.auditEntry.count()).toBe(0);
  });

  test('undoes the whole import that it is part of, as a bad row undoes the model', async () => {
    const before = await rowsOf(api.store);
    const model = gear({ fields: 'size: String @inherited age: Int @inherited' });
    await expect(importFile(api.store, { model, gear: [{ id: 'axe', age: 'old' }] })).rejects.toThrow('gear[0].age');
    await expect(importFile(api.store, { model: '', gangs: [{ id: 'a', organization: 'club' }] })).rejects.toThrow(
      'loses 3 rows',
    );
    expect(await rowsOf(api.store)).toBe(before);
  });
});

test('a mistake in a data file’s model is placed in that file', async () => {
  const file = `users: []\nmodel: |\n  type Gear @model(parent: "organization") {\n    organization: Organisation! @inherited\n  }\n`;
  await expect(importFile(api.store, file)).rejects.toThrow(/^data\.yaml:4:19: /m);
});

test('a plan names who would gain and lose, and only reads', async () => {
  const next = gear({
    name: 'Kit @renamed(from: "Gear")',
    view: 'self.keeper == caller',
    rules: '@rule(permission: "kit:borrow", allow: "self.state == \'USED\' && caller.member")',
    states: 'NEW USED @renamed(from: "WORN")',
  }).replace('state: State @inherited', 'state: State @inherited @writable(requires: "kit:update")');
  let made;
  const statements = await api.store.statementsOf(async () => {
    made = await plan(next);
  });
  expect(statements.filter((sql) => !/^\s*(SELECT|WITH)/.test(sql))).toEqual([]);
  expect(made.changes).toContain('Rename the type Gear to Kit');
  expect(made.sql).toContain('ALTER TABLE "own_Gear" RENAME TO "own_Kit"');
  expect(
    printPlan(made)
      .split('Access:\n')[1]
      .split('\n')
      .map((line) => line.trim().replace(/ \(\S+\)/g, ''))
      .sort(),
  ).toEqual([
    '+ Bea gains kit:borrow on Tent',
    '+ Kim gains kit:borrow on Tent',
    '+ Olga gains kit:borrow on Axe, Rope, Tent',
    '- Bea loses gear:assign on Axe, Rope, Tent',
    '- Bea loses kit:view on Axe, Rope, Tent',
    '- Dan loses gear:assign on Axe, Rope, Tent',
    '- Kim loses kit:view on Axe, Rope',
    '- Olga loses gear:assign on Axe, Rope, Tent',
  ]);
  expect((await plan(gear({ view: 'true' }))).access.changes.map(({ user }) => user.name)).toEqual([
    'Signed-in strangers',
    'Dan',
  ]);
  expect(printPlan(await plan(gear()))).toBe('No changes: this is the stored model.');
});

test('a dropped permission leaves its holders for good, and a renamed type’s keep theirs', async () => {
  const create = 'mutation { createApiToken(input: { name: "Script", narrowedTo: ["gear:assign"] }) { token } }';
  const { token } = (await api.data(create, 'bea')).createApiToken;
  const held = async (options) =>
    (
      await api.request(
        '{ check(checks: [{ permission: "gear:assign", on: "Gear:tent" }, { permission: "organization:view", on: "Organization:club" }]) { allowed } }',
        options,
      )
    ).data.check.map(({ allowed }) => allowed);
  expect(await held({ token })).toEqual([true, false]);

  await apply(api.store, gear({ rules: '' }), { allowDataLoss: true });
  await apply(api.store, gear());
  expect([await held({ token }), await held({ as: 'bea' })]).toEqual([
    [false, false],
    [false, true],
  ]);

  await apply(api.store, gear({ name: 'Kit @renamed(from: "Gear")' }));
  const { roles, users, auditEntries } = await exported(api.store);
  expect([roles[0].permissions, users.flatMap(({ permissions }) => permissions)]).toEqual([['kit:update'], []]);
  expect(auditEntries.filter(({ action }) => action === 'applyModel')).toHaveLength(3);
  await api.data('mutation { updateKit(id: "Kit:tent", input: { name: "Hut" }) { name } }', 'bea');
});

test('audit entries about hidden rows stay hidden when their type is renamed', async () => {
  const view = 'self.keeper == caller';
  const details = { item: 'Gear:tent', note: 'say "Gear:tent"' };
  await api.load({
    ...club,
    model: gear({ view }),
    roles: [{ organization: 'club', name: 'Steward', permissions: ['audit:view'] }],
  });
  const about = { organizationId: 'club', action: 'updateGear', outcome: 'CHANGED', after: details };
  await api.store.db.auditEntry.createMany({
    data: ['Gear:tent', 'Organization:club'].map((target, index) => ({ ...about, id: `e${index}`, target })),
  });
  const read = async (as) => {
    const log = 'auditLog(orderBy: CREATED_AT_ASC) { nodes { target after } }';
    return (await api.data(`{ node(id: "Organization:club") { ... on Organization { ${log} } } }`, as)).node.auditLog
      .nodes;
  };
  const hidden = [
    { target: null, after: null },
    { target: 'Organization:club', after: { note: details.note } },
  ];
  expect(await read('bea')).toEqual(hidden);

  await apply(api.store, gear({ view, name: 'Kit @renamed(from: "Gear")' }));
  expect(await read('bea')).toEqual(hidden);
  expect(await api.store.db.auditEntry.findUnique({ where: { id: 'e0' } })).toMatchObject({
    target: 'Kit:tent',
    after: { ...details, item: 'Kit:tent' },
  });
});

test('the audit log loses the values of a field that gets a guard, under whichever name they were logged', async () => {
  const model = (type, field, read) => `
    type ${type} @model(parent: "organization", plural: "bids")
      @rule(permission: "offer:match", allow: "self.open && self.${field.split(':')[0]} > 5") {
      organization: Organization! @inherited
      open: Boolean @inherited @writable(requires: "organization:update")
      ${field} ${read} @writable(requires: "organization:update")
    }`;
  await api.load({
    model: model('Bid', 'sum: Int', '@inherited'),
    users: [{ id: 'olga' }],
    organizations: club.organizations,
    bids: [{ id: 'first', organization: 'club', sum: 1, open: false }],
  });
  await api.data('mutation { updateBid(id: "Bid:first", input: { sum: 77, open: true }) { id } }', 'olga');
  const log = 'auditLog(filter: { action: "updateBid" }) { nodes { before after } }';
  const read = async () =>
    (await api.data(`{ node(id: "Organization:club") { ... on Organization { ${log} } } }`, 'olga')).node.auditLog
      .nodes;

  await apply(api.store, model('Bid', 'price: Int @renamed(from: "sum")', '@inherited'));
  expect(await read()).toEqual([{ before: { open: false, price: 1 }, after: { open: true, price: 77 } }]);
  const guard = '@permission(requires: "organization:update")';
  await apply(api.store, model('Tender @renamed(from: "Bid")', 'cost: Int @renamed(from: "price")', guard));
  expect(await read()).toEqual([
    { before: { open: false, cost: '(guarded)' }, after: { open: true, cost: '(guarded)' } },
  ]);
});

describe('a running instance', () => {
  test('serves a new model from its next request, signed in or not', async () => {
    await api.load(club);
    expect(await api.data(COUNT, 'kim')).toEqual({ gear: { totalCount: 3 } });
    await apply(api.store, gear({ view: 'self.keeper == caller' }));
    expect(await api.data(COUNT, 'kim')).toEqual({ gear: { totalCount: 1 } });
    await apply(
      api.store,
      gear({
        rules: '@rule(permission: "gear:assign") @rule(permission: "gear:view", allow: "true", anonymous: true)',
      }),
    );
    expect(await api.data(COUNT)).toEqual({ gear: { totalCount: 3 } });
  });

  test('never judges the rows of one model by the rules of another', async () => {
    const { catalogue } = await storedSystem(api.store.db);
    await apply(api.store, gear());
    await expect(new Facts(api.store.db, catalogue).row('Gear', 'tent')).rejects.toThrow('The model has been replaced');
  });

  test('runs a request again that a new model overtakes', async () => {
    const { limitRate } = api.services;
    const overtaken = async (query, next) => {
      // The rate is counted once the caller and the model have been read.
      api.services.limitRate = () => {
        api.services.limitRate = limitRate;
        return apply(api.store, next);
      };
      return api.request(query, { as: 'kim' });
    };
    expect(await overtaken(COUNT, gear({ view: 'self.keeper == caller' }))).toEqual({
      data: { gear: { totalCount: 1 } },
    });
    const open = `${gear()} extend type Organization @rule(permission: "gear:create", allow: "caller.member")`;
    await apply(api.store, open);
    const { errors } = await overtaken(
      'mutation { createGear(organization: "Organization:club", input: { name: "Map" }) { id } }',
      gear(),
    );
    expect(errors[0].extensions).toEqual({ code: 'FORBIDDEN', permission: 'gear:create' });
  });

  test('does not run a request again that has asked for a sign-in link', async () => {
    await api.store.db.user.update({
      where: { id: 'bea' },
      data: { email: 'bea@a.example', emailKey: 'bea@a.example' },
    });
    const server = await startTestServer(api.store, { demo: true, mailSignIn: 'on' });
    onTestFinished(server.close);
    const { limitRate } = server.services;
    server.services.limitRate = () => {
      server.services.limitRate = limitRate;
      return apply(api.store, gear({ view: 'self.keeper == caller' }));
    };
    const query = 'mutation { requestSignIn(email: "bea@a.example") deleteGear(id: "Gear:missing") }';
    const { errors } = await server.request(query, { as: 'olga' });
    expect(await api.store.db.signInCode.count()).toBe(1);
    expect(errors[0].extensions.code).toBe('UNAVAILABLE');
  });

  test('moves a subscription to the new model, and ends it when that lacks its fields', async () => {
    const query =
      'subscription { messageSent(room: "Room:lobby") { room { world { organization { gear { nodes { size } } } } } } }';
    const events = await eventsOf(await api.post(query, { as: 'olga', headers: ACCEPT_EVENTS }));
    const next = async () => {
      await api.data('mutation { sendMessage(room: "Room:lobby", text: "Hello") { id } }', 'olga');
      return events.next();
    };
    const rows = ({ data }) => data.messageSent.room.world.organization.gear.nodes;
    expect(rows(await next())).toHaveLength(3);
    await apply(
      api.store,
      gear({ rules: '@rule(permission: "gear:assign") @rule(permission: "gear:view", only: "self.keeper != null")' }),
    );
    expect(rows(await next())).toEqual([{ size: '3' }]);
    await apply(api.store, gear({ fields: 'length: String @inherited @renamed(from: "size")' }));
    expect((await events.next()).errors[0].extensions.code).toBe('UNAVAILABLE');
    await events.close();
  });

  test('lets go of the schema of a replaced model', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const schemas = [];
    for (const view of ['caller.staff', 'caller.officer', 'caller.insider']) {
      await apply(api.store, gear({ view, fields: 'length: String @inherited' }));
      for (let run = 0; run < 4; run++)
        await api.data('{ gear { nodes { name permissions organization { name } } } }', 'olga');
      schemas.push(new WeakRef(api.services.systems.current.schema));
    }
    await setImmediate();
    collect();
    expect(schemas.map((schema) => schema.deref() !== undefined)).toEqual([false, false, true]);
  });
});

test('awkward names and literals reach SQL as they are', async () => {
  const long = 'Long'.repeat(20);
  const text = `'); DROP TABLE "User"; -- \\ $1`;
  const types = ['A', 'B'].map(
    (end) => `
    type ${long}${end} @model(parent: "select", plural: "rows${end}") {
      select: Organization! @inherited
      ${long}1: String! @inherited @unique @default(value: ${JSON.stringify(text)})
      ${long}2: Kind! @inherited @default(value: ${long}X)
      ${long}3: [Profile!]! @inherited
      organizationId: Int @inherited
      OR: Boolean @inherited
      xmin: JSON @inherited @default(value: { quote: "it's" })
      next: ${long}${end}! @inherited
    }`,
  );
  await api.load({
    ...club,
    ...{ model: `enum Kind { ${long}Y ${long}X } ${types.join('')}`, gear: undefined, roles: [], grants: [] },
    users: club.users.map(({ id }) => ({ id })),
    rowsB: [
      { id: 'one', select: 'club', next: 'two', organizationId: 7, OR: true, [`${long}3`]: ['kim'] },
      { id: 'two', select: 'club', next: 'one', [`${long}1`]: 'other' },
    ],
  });
  const query = `{ rowsB(filter: { OR: true, organizationId: 7 }, orderBy: ORGANIZATION_ID_ASC) { nodes {
    text: ${long}1 kind: ${long}2 people: ${long}3 { totalCount } organizationId xmin next { id } } } }`;
  expect((await api.data(query, 'olga')).rowsB.nodes).toEqual([
    {
      text,
      kind: `${long}X`,
      people: { totalCount: 1 },
      organizationId: 7,
      xmin: { quote: "it's" },
      next: { id: `${long}B:two` },
    },
  ]);
  await expect(importFile(api.store, { rowsB: [{ id: 'three', select: 'club' }] })).rejects.toThrow(
    'The field next is required.',
  );
});

test('a field may be named as a member of every object is', async () => {
  const names = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'toJSON', 'then', 'length'];
  await api.load({
    model: `type Car @model(parent: "organization") { organization: Organization! @inherited
      ${names.map((name) => `${name}: String @inherited`).join(' ')} }`,
    users: [{ id: 'olga' }],
    organizations: club.organizations,
    cars: [{ id: 'old', organization: 'club', valueOf: 'little' }],
  });
  const create = `mutation ($input: CreateCarInput!) { createCar(organization: "Organization:club", input: $input) { id } }`;
  await api.data(create, 'olga', { input: { constructor: 'Lotus' } });
  const query = `query ($filter: CarFilter) { cars(filter: $filter, orderBy: CONSTRUCTOR_ASC) { nodes { ${names} } } }`;
  const { cars } = await api.data(query, 'olga', { filter: {} });
  expect(cars.nodes.map((car) => Object.entries(car).filter(([, value]) => value !== null))).toEqual([
    [['constructor', 'Lotus']],
    [['valueOf', 'little']],
  ]);
});

test('the audit log outlives the types that it names', async () => {
  await api.load({ ...club, users: [...club.users, { id: 'root', level: 'SUPERADMIN' }] });
  await api.data('mutation { updateGear(id: "Gear:axe", input: { keeper: "User:bea" }) { id } }', 'olga');
  await api.request('mutation { deleteGear(id: "Gear:axe") }', { as: 'kim' });
  await apply(api.store, '', { allowDataLoss: true });
  const query = `{ node(id: "Organization:club") { ... on Organization { auditLog { nodes { action permission target targetName } } } } }`;
  expect((await api.data(query, 'root')).node.auditLog.nodes.map(({ action }) => action)).toContain('deleteGear');
});

test('rows can be given another parent, whose scopes they then carry', async () => {
  const model = (parent, fields) => `
    type Chart @model(parent: "${parent}") { ${fields} }
    type Mark @model(parent: "chart") { chart: Chart! @inherited }`;
  await api.load({
    model: model('organization', 'organization: Organization! @inherited section: Section! @inherited'),
    users: [{ id: 'olga' }, { id: 'gil' }],
    organizations: club.organizations,
    members: [{ organization: 'club', user: 'gil' }],
    gangs: ['north', 'south'].map((id) => ({ id, organization: 'club' })),
    sections: [{ id: 'maps', gang: 'north' }],
    roles: [{ organization: 'club', name: 'Reader', permissions: ['mark:view'] }],
    grants: [{ user: 'gil', role: 'Reader', on: 'Gang:north' }],
    charts: [{ id: 'coast', organization: 'club', section: 'maps' }],
    marks: [{ id: 'reef', chart: 'coast' }],
  });
  const seen = async () => (await api.data('{ marks { totalCount } }', 'gil')).marks.totalCount;
  const next = model('section', 'section: Section! @inherited');
  expect(await seen()).toBe(0);
  expect((await plan(next)).access.changes).toMatchObject([
    { user: { id: 'User:gil' }, permission: 'mark:view', gained: true },
    { permission: 'chart:create', gained: true, targets: [{ id: 'Section:maps' }] },
    { permission: 'chart:create', gained: false, targets: [{ id: 'Organization:club' }] },
  ]);
  await apply(api.store, next);
  expect(await seen()).toBe(1);
  await importFile(api.store, { sections: [{ id: 'maps', gang: 'south' }] });
  expect(await seen()).toBe(0);
});

test('a query that was sent under one model reads the columns that the next one tests', async () => {
  const updatedBy = (allow) =>
    gear({
      rules: `@rule(permission: "gear:update", allow: "${allow}")`,
      fields: 'lent: Boolean @inherited @writable(requires: "gear:update")',
    });
  await api.load({
    model: updatedBy('caller.member'),
    users: [{ id: 'olga' }, { id: 'kim' }],
    organizations: club.organizations,
    members: [{ organization: 'club', user: 'kim' }],
    gear: ['axe', 'saw'].map((id) => ({ id, organization: 'club', name: id, lent: id === 'saw' })),
  });
  const editable = async () =>
    (await api.data('{ gear { nodes { id permissions } } }', 'kim')).gear.nodes
      .filter(({ permissions }) => permissions.includes('gear:update'))
      .map(({ id }) => id)
      .sort();
  expect(await editable()).toEqual(['Gear:axe', 'Gear:saw']);
  await apply(api.store, updatedBy('caller.member && self.lent == true'));
  expect(await editable()).toEqual(['Gear:saw']);
});
