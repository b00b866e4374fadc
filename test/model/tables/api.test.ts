import { beforeAll, describe, expect, test } from 'vitest';
import { exported, useModelApi } from './support.ts';

const api = useModelApi();

const model = `
enum State { NEW WORN BROKEN }
type Gear @model(parent: "organization", plural: "gear")
  @rule(permission: "gear:view", allow: "caller.insider && !self.secret || self.keeper == caller")
  @rule(permission: "gear:update", allow: "self.keeper == caller")
  @rule(permission: "gear:assign", allow: "caller in self.stewards")
  @rule(permission: "loan:create", allow: "caller.member") {
  organization: Organization! @inherited
  name: String! @inherited @unique
  state: State! @inherited @default(value: NEW)
  weight: Float @public
  balance: Int @inherited
  notes: JSON @inherited
  cost: Int @permission(requires: "gear:update")
  keeper: Profile @inherited @writable(requires: "gear:assign")
  secret: Boolean! @inherited @default(value: false) @writable(requires: "gear:update")
  stewards: [Profile!]! @inherited @writable(requires: "gear:assign")
  parts: [Gear!]! @inherited
  partOf: [Gear!]! @inherited @inverse(of: "parts")
  spare: Gear @inherited
  heir: Gear @permission(requires: "gear:update")
  heirOf: [Gear!]! @inherited @inverse(of: "heir")
  case: Gear @inherited @writable(requires: "gear:update", ofValue: "gear:update")
  event: Event @inherited
  loans: [Loan!]! @inherited @inverse(of: "gear")
}
type Loan @model(parent: "gear") @rule(permission: "loan:view", allow: "self.borrower == caller")
  @rule(permission: "loan:update", allow: "self.borrower == caller") {
  gear: Gear! @inherited
  borrower: Profile! @inherited @creator
  dueAt: DateTime @permission(requires: "loan:update")
}
type Stamp @model(parent: "loan") { loan: Loan! @inherited }
type Repair @model(parent: "organization") { organization: Organization! @inherited  of: Gear! @inherited }
type Chart @model(parent: "section") { section: Section! @inherited  title: String @inherited }
type Mark @model(parent: "chart") { chart: Chart! @inherited  about: Chart! @inherited }
extend type Organization @rule(permission: "gear:create", allow: "caller.member") { gear: [Gear!]! @inherited @inverse(of: "organization") }`;

const club = {
  model,
  users: [{ id: 'root', level: 'SUPERADMIN' }, ...['olga', 'kim', 'bea', 'gil', 'sam'].map((id) => ({ id }))],
  organizations: [
    { id: 'club', owner: 'olga' },
    { id: 'other', owner: 'sam' },
  ],
  members: ['kim', 'bea', 'gil'].map((user) => ({ organization: 'club', user })),
  gangs: ['north', 'south'].map((id) => ({ id, organization: 'club' })),
  sections: [{ id: 'maps', gang: 'north' }],
  events: [{ id: 'trip', organization: 'club' }],
  roles: [{ organization: 'club', name: 'Reader', permissions: ['chart:view', 'mark:view'] }],
  grants: [{ user: 'gil', role: 'Reader', on: 'Gang:south' }],
  gear: [
    {
      id: 'tent',
      organization: 'club',
      name: 'Tent',
      keeper: 'kim',
      cost: 240,
      state: 'WORN',
      balance: -3,
      parts: ['peg', 'safe'],
      spare: 'safe',
      heir: 'peg',
      stewards: ['gil'],
      event: 'trip',
    },
    { id: 'peg', organization: 'club', name: 'éperon', state: 'BROKEN', balance: 5 },
    { id: 'axe', organization: 'club', name: 'Axe', keeper: 'kim', case: 'peg' },
    { id: 'safe', organization: 'club', name: 'Safe', secret: true },
    { id: 'oar', organization: 'other', name: 'Oar' },
  ],
  loans: [{ id: 'weekend', gear: 'tent', borrower: 'bea' }],
  repairs: [{ id: 'sharpen', organization: 'club', of: 'axe' }],
  charts: [{ id: 'coast', section: 'maps' }],
  marks: [{ id: 'reef', chart: 'coast', about: 'coast' }],
};

const ids = ({ nodes }) => nodes.map(({ id }) => id.split(':')[1]);
const list = async (args, as = 'bea') => ids((await api.data(`{ gear${args} { nodes { id } } }`, as)).gear);
const edit = (id, input) => `mutation { updateGear(id: "Gear:${id}", input: { ${input} }) { id } }`;
const create = (input) => `mutation { createGear(organization: "Organization:club", input: { ${input} }) { id } }`;
const stored = async (id) => (await exported(api.store)).gear.find((row) => row.id === id);
const audit = () => api.store.db.auditEntry.findMany({ where: { outcome: 'CHANGED' }, orderBy: { id: 'asc' } });

describe('reading', () => {
  beforeAll(() => api.load(club));

  test('lists, references and guarded fields follow the rules', async () => {
    const query = `{ node(id: "Gear:tent") { ... on Gear { name state cost permissions keeper { name } spare { id }
      stewards { totalCount nodes { id } } parts { totalCount nodes { id partOf { nodes { id } } heirOf { totalCount } } }
      loans { totalCount } } } }`;
    const { data, extensions } = await api.request(query, { as: 'bea' });
    expect(data.node).toEqual({
      ...{ name: 'Tent', state: 'WORN', cost: null, keeper: { name: 'kim' }, spare: null },
      permissions: ['gear:view', 'loan:create'],
      stewards: { totalCount: 1, nodes: [{ id: 'User:gil' }] },
      parts: {
        totalCount: 1,
        nodes: [{ id: 'Gear:peg', partOf: { nodes: [{ id: 'Gear:tent' }] }, heirOf: { totalCount: 0 } }],
      },
      loans: { totalCount: 1 },
    });
    expect(extensions.denied).toEqual([{ path: ['node', 'cost'], permission: 'gear:update' }]);
    const { node } = await api.data(query, 'kim');
    expect([node.cost, node.loans.totalCount, node.parts.nodes[0].heirOf.totalCount]).toEqual([240, 0, 1]);
    expect(await api.data(query, 'sam')).toEqual({ node: null });
    expect(await api.data('{ gear { totalCount } }')).toEqual({ gear: { totalCount: 0 } });
  });

  test.each([
    ['name: "EPER"', ['peg']],
    ['state: [NEW, BROKEN]', ['axe', 'peg']],
    ['balanceFrom: -3, balanceTo: 4', ['tent']],
    ['keeper: "User:kim"', ['axe', 'tent']],
    ['stewards: "User:gil"', ['tent']],
    ['parts: "Gear:peg"', ['tent']],
    ['parts: "Gear:safe"', []],
    ['spare: "Gear:safe"', []],
    ['organization: "Organization:club", createdBefore: "2999-01-01T00:00:00Z"', ['axe', 'peg', 'tent']],
    ['holding: "gear:update"', []],
  ])('the filter %s', async (filter, expected) => expect(await list(`(filter: { ${filter} })`)).toEqual(expected));

  test('a guarded field is no filter', async () => {
    for (const args of ['filter: { cost: 240 }', 'filter: { heir: "Gear:peg" }'])
      expect((await api.request(`{ gear(${args}) { totalCount } }`, { as: 'olga' })).errors).toHaveLength(1);
  });

  test.each([
    ['NAME_ASC', ['axe', 'peg', 'tent']],
    ['STATE_ASC', ['axe', 'tent', 'peg']],
    ['BALANCE_DESC', ['peg', 'tent', 'axe']],
    ['SECRET_DESC', ['tent', 'peg', 'axe']],
  ])('%s pages in order', async (order, expected) => {
    const seen = [];
    for (let after = null; seen.length < 3; ) {
      const query = `query ($after: String) { gear(first: 1, after: $after, orderBy: ${order}) { nodes { id } pageInfo { endCursor } } }`;
      const { gear } = await api.data(query, 'bea', { after });
      seen.push(ids(gear)[0]);
      after = gear.pageInfo.endCursor;
    }
    expect(seen).toEqual(expected);
  });

  test('statements do not grow with the rows, and a known caller adds none for the model', async () => {
    const count = async (first) => {
      const query = `{ gear(first: ${first}) { nodes { parts { nodes { id } } stewards { nodes { id } } loans { totalCount } } } }`;
      await api.data(query, 'olga');
      return api.store.statementsOf(() => api.data(query, 'olga'));
    };
    const [one, all] = [await count(1), await count(4)];
    expect(all.length).toBe(one.length);
    expect(all.filter((sql) => !/own_|RightsStamp/.test(sql))).toEqual([]);
  });

  test('the engine’s own queries know own types', async () => {
    const answer = await api.data(
      `{ accessible(permission: "gear:assign") { totalCount }
         whoCan(permission: "gear:update", on: "Gear:tent") { users { nodes { user { id } } } }
         previewGrantRole(user: "User:bea", role: "Reader", on: "Section:maps") { changes { permission } } }`,
      'olga',
    );
    expect(answer.accessible.totalCount).toBe(4);
    expect(answer.whoCan.users.nodes.map(({ user }) => user.id)).toEqual(['User:kim', 'User:olga']);
    expect(answer.previewGrantRole.changes).toEqual([{ permission: 'chart:view' }, { permission: 'mark:view' }]);
    const gate = async (as) =>
      (await fetch(`${api.origin}/gate?permission=gear:update&on=Gear:tent`, { headers: await api.headersFor({ as }) }))
        .status;
    expect([await gate('kim'), await gate('bea')]).toEqual([204, 403]);
  });

  test('the model is described to those who are signed in', async () => {
    const query = `{ ownTypes { name updateMutation fields { name kind filter order enumValues } } ownPermissions { name target allow } }`;
    const { ownTypes, ownPermissions } = await api.data(query, 'sam');
    expect(ownTypes.find(({ name }) => name === 'Stamp').updateMutation).toBeNull();
    expect(ownTypes[0].fields[2]).toEqual({
      name: 'state',
      kind: 'VALUE',
      filter: 'state',
      order: 'STATE',
      enumValues: ['NEW', 'WORN', 'BROKEN'],
    });
    expect(ownPermissions).toContainEqual({
      name: 'gear:update',
      target: 'Gear',
      allow: [expect.stringContaining('keeper')],
    });
    expect(await api.data(query)).toEqual({ ownTypes: null, ownPermissions: null });
  });
});

describe('refused writes', () => {
  beforeAll(() => api.load(club));

  test.each([
    ['sam', create('name: "Map"'), { code: 'NOT_FOUND' }],
    [undefined, create('name: "Map"'), { code: 'UNAUTHENTICATED' }],
    // No input authorizes itself.
    ['bea', create('name: "Map", stewards: ["User:bea"], keeper: "User:bea"'), { permission: 'gear:assign' }],
    ['bea', create('name: "Map", cost: 1'), { permission: 'gear:update' }],
    ['bea', create('name: "Tent"'), { code: 'CONFLICT', field: 'input.name' }],
    ['olga', edit('axe', 'name: "Tent"'), { code: 'CONFLICT', field: 'input.name' }],
    ['bea', create('name: "Map", state: null'), { code: 'BAD_USER_INPUT', field: 'input.state' }],
    ['bea', edit('tent', ''), { permission: 'gear:update' }],
    ['bea', edit('safe', 'name: "Box"'), { code: 'NOT_FOUND' }],
    ['kim', edit('tent', 'name: "Hut", keeper: "User:bea"'), { permission: 'gear:assign' }],
    ['gil', edit('tent', 'keeper: "User:gil", name: "Hut"'), { permission: 'gear:update' }],
    ['gil', edit('tent', 'keeper: "User:gil", cost: null'), { permission: 'gear:update' }],
    ['kim', edit('tent', 'case: "Gear:peg"'), { permission: 'gear:update' }],
    ['kim', edit('axe', 'case: "Gear:tent"'), { permission: 'gear:update' }],
    ['kim', edit('axe', 'case: null'), { permission: 'gear:update' }],
    ['kim', edit('tent', 'parts: { remove: ["Gear:safe"] }'), { code: 'NOT_FOUND' }],
    ['kim', edit('tent', 'parts: { add: ["Gear:axe"], remove: ["Gear:axe"] }'), { code: 'BAD_USER_INPUT' }],
    ['root', edit('tent', 'spare: "Gear:oar"'), { code: 'BAD_USER_INPUT', field: 'input.spare' }],
    ['kim', 'mutation { deleteGear(id: "Gear:tent") }', { permission: 'gear:delete' }],
    ['olga', 'mutation { deleteGear(id: "Gear:axe") }', { code: 'CONFLICT' }],
    ['olga', 'mutation { deleteSection(id: "Section:maps") }', { code: 'CONFLICT' }],
    ['olga', 'mutation { deleteGang(id: "Gang:north") }', { code: 'CONFLICT' }],
  ])('%s: %s', async (as, query, expected) => expect(await api.refusal(query, as)).toMatchObject(expected));

  test('a hidden row and a stranger are refused as missing ones are', async () => {
    const refusal = (as, input) => api.refusal(edit('tent', input), as);
    expect(await refusal('kim', 'spare: "Gear:safe"')).toEqual(await refusal('kim', 'spare: "Gear:none"'));
    expect(await refusal('gil', 'keeper: "User:sam"')).toEqual(await refusal('gil', 'keeper: "User:none"'));
  });

  test('the database itself keeps a reference in its organization', async () => {
    const update = api.store.db.$executeRawUnsafe(`UPDATE "own_Gear" SET "spareId" = 'oar' WHERE id = 'peg'`);
    await expect(update).rejects.toThrow(/foreign key/);
  });
});

describe('writes', () => {
  beforeAll(() => api.load(club));

  test('a plain field needs only create, and what is left out gets its default', async () => {
    const input = {
      name: `'); DROP TABLE "own_Gear"; --${'é'.repeat(3000)}`,
      balance: -1,
      weight: 0.1,
      notes: ['a', { b: null }],
      parts: ['Gear:peg'],
    };
    const query = `mutation ($input: CreateGearInput!) { createGear(organization: "Organization:club", input: $input) {
      name balance weight notes state secret parts { totalCount } } }`;
    const { createGear } = await api.data(query, 'bea', { input });
    expect(createGear).toEqual({ ...input, state: 'NEW', secret: false, parts: { totalCount: 1 } });
  });

  test('the creator is set, and counts when the input is judged', async () => {
    const query = `mutation { createLoan(gear: "Gear:tent", input: { dueAt: "2030-01-02T03:04:05.678Z" }) { id dueAt borrower { id } } }`;
    const { createLoan } = await api.data(query, 'gil');
    expect(createLoan).toMatchObject({ dueAt: '2030-01-02T03:04:05.678Z', borrower: { id: 'User:gil' } });
    const { createStamp } = await api.data(
      `mutation { createStamp(loan: "${createLoan.id}") { loan { id } } }`,
      'olga',
    );
    expect(createStamp.loan.id).toBe(createLoan.id);
  });

  test('a list keeps its hidden items, and only deciding fields are audited', async () => {
    await api.store.db.auditEntry.deleteMany();
    await api.data(edit('tent', 'cost: 7, parts: { add: ["Gear:axe"], remove: ["Gear:peg"] }'), 'kim');
    expect((await stored('tent')).parts.sort()).toEqual(['axe', 'safe']);
    expect(await audit()).toEqual([]);
    await api.data(edit('tent', 'keeper: "User:bea", stewards: { add: ["User:kim"], remove: ["User:gil"] }'), 'gil');
    expect(await audit()).toMatchObject([
      {
        ...{ action: 'updateGear', target: 'Gear:tent', organizationId: 'club', permission: 'gear:assign' },
        before: { keeper: 'User:kim', stewards: ['User:gil'] },
        after: { keeper: 'User:bea', stewards: ['User:kim'] },
      },
    ]);
  });

  test('a section that moves takes its rows along', async () => {
    const seen = async () => Object.values(await api.data('{ charts { totalCount } marks { totalCount } }', 'gil'));
    expect(await seen()).toEqual([{ totalCount: 0 }, { totalCount: 0 }]);
    await api.data('mutation { moveSection(id: "Section:maps", gang: "Gang:south") { id } }', 'olga');
    expect(await seen()).toEqual([{ totalCount: 1 }, { totalCount: 1 }]);
  });

  test('deleting clears references, leaves lists, and takes children along', async () => {
    await api.data('mutation { deleteGear(id: "Gear:safe") deleteEvent(id: "Event:trip") }', 'olga');
    const tent = await stored('tent');
    expect([tent.spare, tent.event, tent.parts]).toEqual([undefined, undefined, ['axe']]);
    // The mark requires the chart, and goes with it.
    const lent = (await exported(api.store)).loans.filter(({ gear }) => gear === 'tent').length;
    await api.data('mutation { deleteGear(id: "Gear:tent") deleteChart(id: "Chart:coast") }', 'olga');
    const { node } = await api.data(
      '{ node(id: "Organization:club") { ... on Organization { auditLog(filter: { action: "deleteGear", target: "Gear:tent" }) { nodes { before } } } } }',
      'olga',
    );
    expect(lent).toBeGreaterThan(0);
    expect(node.auditLog.nodes).toEqual([{ before: { deletedWith: { Loan: lent } } }]);
    const { loans, stamps, marks } = await exported(api.store);
    expect([loans, stamps, marks]).toEqual([undefined, undefined, undefined]);
  });

  test('the rows of an erased person name a deleted user', async () => {
    await api.load(club);
    await api.data('mutation { deleteAccount }', 'bea');
    const { loans } = await api.data('{ loans { nodes { borrower { name } } } }', 'olga');
    expect(loans.nodes).toEqual([{ borrower: { name: 'Deleted user' } }]);
  });

  test('an organization goes with all of its rows', async () => {
    await api.load(club);
    await api.data('mutation { deleteOrganization(id: "Organization:club") }', 'root');
    const { gear, charts, repairs } = await exported(api.store);
    expect([gear.map(({ id }) => id), charts, repairs]).toEqual([['oar'], undefined, undefined]);
  });
});
