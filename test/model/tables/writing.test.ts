import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { unrestrictedTypes } from '../../../src/model/check/slips.ts';
import { planModel } from '../../../src/model/plan.ts';
import { readModel } from '../../../src/model/system.ts';
import { apply, importFile, useModelApi } from './support.ts';

const api = useModelApi();
const HOME = 'organization: Organization! @inherited';
const OWN_CLAIM = 'Nobody approves their own claim.';

const model = `
enum State { DRAFT SUBMITTED APPROVED PAID }
type Budget @model(parent: "event")
  @rule(permission: "budget:view", allow: "caller.member")
  @rule(permission: "budget:audit", only: "!self.closed", message: "This budget is closed.")
  @rule(permission: "claim:create", allow: "caller.member") {
  event: Event! @inherited
  closed: Boolean! @inherited @default(value: false) @writable(requires: "budget:update")
}
type Claim @model(parent: "budget", onParentDelete: RESTRICT)
  @rule(permission: "claim:view", allow: "self.claimant == caller")
  @rule(permission: "claim:update", allow: "self.claimant == caller", only: "self.state == 'DRAFT'")
  @rule(permission: "claim:approve", only: "self.claimant != caller", message: "${OWN_CLAIM}")
  @rule(permission: "claim:pay") {
  budget: Budget! @inherited
  claimant: Profile! @inherited @creator
  amount: Int @inherited
  note: String @inherited @writable(requires: "budget:audit")
  state: State! @inherited @default(value: DRAFT)
    @transition(from: DRAFT, to: SUBMITTED, requires: "claim:update")
    @transition(from: SUBMITTED, to: APPROVED, requires: "claim:approve")
    @transition(from: [SUBMITTED, APPROVED], to: DRAFT, requires: "claim:approve")
    @transition(from: APPROVED, to: PAID, requires: "claim:pay")
}
type Review @model(parent: "key") @rule(permission: "review:view", allow: "true") @rule(permission: "review:read")
  @rule(permission: "review:send", allow: "true") {
  key: Organization! @inherited
  state: State! @permission(requires: "review:read") @default(value: DRAFT)
    @transition(from: DRAFT, to: SUBMITTED, requires: "review:send")
}
type Chair @model(parent: "organization") {
  ${HOME}
  number: Int @inherited @unique(with: ["row", "holder"])
  row: String @inherited
  holder: Profile @inherited
}
type Card @model(parent: "organization") @rule(permission: "card:view", allow: "self.holder == caller") {
  ${HOME}
  holder: Profile @inherited @personal @writable(requires: "card:update")
  name: String @inherited
  level: Int @inherited
  remark: String @permission(requires: "card:update")
  guests: [Profile!]! @inherited
}
type Stamp @model(parent: "card") @rule(permission: "stamp:view", allow: "!self.secret") {
  card: Card! @inherited
  title: String @inherited
  secret: Boolean! @inherited @writable(requires: "stamp:update")
}
type Locker @model(parent: "organization") { ${HOME} card: Card @inherited }`;

const NAMED = '7b0e3a52-1c9d-4e6f-8a41-5d2c9f0b6e13';
const claim = (id, state, claimant = 'ada') => ({ id, budget: 'trip', claimant, state });
const inClub = (row) => ({ organization: 'club', ...row });

beforeAll(() =>
  api.load({
    model,
    users: [...['olga', 'ada', 'bob', 'tess', 'val'].map((id) => ({ id })), { id: 'root', level: 'SUPERADMIN' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    members: ['ada', 'bob', 'tess', 'val'].map((user) => inClub({ user })),
    roles: [
      inClub({ name: 'Treasurer', permissions: ['claim:view', 'claim:approve', 'claim:pay'] }),
      inClub({ name: 'Viewer', permissions: ['claim:view'] }),
    ],
    grants: [
      { user: 'tess', role: 'Treasurer', on: 'Organization:club' },
      { user: 'val', role: 'Viewer', on: 'Organization:club' },
    ],
    events: ['hike', 'fair'].map((id) => inClub({ id })),
    budgets: [
      { id: 'trip', event: 'hike' },
      { id: 'old', event: 'hike', closed: true },
      { id: 'unused', event: 'fair' },
    ],
    claims: [claim('sent', 'SUBMITTED'), claim('due', 'APPROVED'), claim('tess', 'SUBMITTED', 'tess')],
    reviews: [{ id: 'one', key: 'club' }],
    cards: [
      inClub({ id: 'bobs', holder: 'bob', level: 2, remark: 'Late', guests: ['ada', 'bob'] }),
      inClub({ id: 'adas', holder: 'ada', guests: ['bob'] }),
      inClub({ id: NAMED }),
    ],
    stamps: [
      { id: 'open', card: 'bobs', secret: false },
      { id: 'secret', card: 'bobs', secret: true },
      { id: 'other', card: 'adas', secret: false },
    ],
    lockers: [inClub({ id: 'first', card: 'bobs' })],
  }),
);

const CLUB = 'organization: "Organization:club"';
const write = async (as, field) => (await api.data(`mutation { result: ${field} }`, as)).result;
const refusal = (as, field) => api.refusal(`mutation { ${field} }`, as);
const move = (id, state, more = '') =>
  `updateClaim(id: "Claim:${id}", input: { state: ${state} ${more} }) { state stateMoves }`;
const ids = async (plural) =>
  (await api.data(`{ ${plural} { nodes { id } } }`, 'root'))[plural].nodes.map(({ id }) => id);

describe('key', () => {
  const create = (key) => `createChair(${CLUB}, key: "${key}", input: {}) { id }`;

  test('gives the id in lower case, and a request that is sent twice creates one row', async () => {
    const key = randomUUID();
    expect(await write('olga', create(key.toUpperCase()))).toEqual({ id: `Chair:${key}` });
    expect(await refusal('olga', create(key))).toMatchObject({ code: 'CONFLICT', field: 'key' });
    await write('olga', `deleteChair(id: "Chair:${key}")`);
    expect(await write('olga', create(key))).toEqual({ id: `Chair:${key}` });
  });

  test.each(['', 'front', `Chair:${NAMED}`, `${NAMED} `, NAMED.replaceAll('-', '')])('%j is no key', async (key) => {
    expect(await refusal('olga', create(key))).toMatchObject({ code: 'BAD_USER_INPUT', field: 'key' });
  });

  test('stays taken while the audit log names it, as a target or in details', async () => {
    const key = randomUUID();
    const card = (one) => `createCard(${CLUB}, key: "${one}", input: {}) { id }`;
    await write('olga', card(key));
    await write('olga', `deleteCard(id: "Card:${key}")`);
    await api.store.db.auditEntry.create({
      data: { action: 'updateLocker', outcome: 'CHANGED', after: { cards: [`Card:${NAMED}`] } },
    });
    await api.store.db.$executeRaw`DELETE FROM "own_Card" WHERE id = ${NAMED}`;
    for (const one of [key, NAMED]) expect(await refusal('olga', card(one))).toMatchObject({ code: 'CONFLICT' });
  });

  test('needs no input, and yields to a parent of its name', async () => {
    const key = randomUUID();
    expect(await write('olga', `createReview(key: "Organization:club", key_: "${key}") { id state }`)).toEqual({
      id: `Review:${key}`,
      state: 'DRAFT',
    });
  });
});

describe('@transition', () => {
  test('each move needs its own permission, on the row as it was', async () => {
    const key = randomUUID();
    const created = await write(
      'ada',
      `createClaim(budget: "Budget:trip", key: "${key}", input: {}) { state stateMoves }`,
    );
    expect(created).toEqual({ state: 'DRAFT', stateMoves: ['SUBMITTED'] });
    expect(await write('ada', move(key, 'SUBMITTED', 'amount: 5'))).toEqual({ state: 'SUBMITTED', stateMoves: [] });
    expect(await refusal('ada', move(key, 'DRAFT'))).toMatchObject({ code: 'FORBIDDEN', permission: 'claim:approve' });
    expect(await refusal('tess', move(key, 'APPROVED', 'amount: 9'))).toMatchObject({ permission: 'claim:update' });
    expect(await write('tess', move(key, 'APPROVED'))).toEqual({ state: 'APPROVED', stateMoves: ['DRAFT', 'PAID'] });
    const log = await api.store.db.auditEntry.findMany({
      where: { target: `Claim:${key}`, outcome: 'CHANGED' },
      orderBy: { id: 'asc' },
    });
    expect(log.at(-1)).toMatchObject({ permission: 'claim:approve', after: { state: 'APPROVED' } });
  });

  test.each(['root', 'tess', 'ada', 'val'])('any other value is a CONFLICT for %s', async (as) => {
    for (const state of ['PAID', 'SUBMITTED'])
      expect(await refusal(as, move('sent', state))).toMatchObject({ code: 'CONFLICT', reason: 'NO_TRANSITION' });
  });

  test('a hidden row is not found, null is bad input, and a new row has no choice', async () => {
    for (const state of ['PAID', 'APPROVED', null])
      expect(await refusal('bob', move('sent', state))).toMatchObject({ code: 'NOT_FOUND' });
    expect(await refusal('root', move('sent', null))).toMatchObject({ code: 'BAD_USER_INPUT', field: 'input.state' });
    const { message } = await refusal('root', 'createClaim(budget: "Budget:trip", input: { state: PAID }) { id }');
    expect(message).toContain('"state" is not defined');
  });

  test('of those who pay one claim at once, one succeeds', async () => {
    const payers = ['tess', 'olga', 'root', 'tess'];
    const answers = await Promise.all(payers.map((as) => api.request(`mutation { ${move('due', 'PAID')} }`, { as })));
    expect(answers.map(({ errors }) => errors?.[0].extensions.reason ?? 'PAID').sort()).toEqual([
      ...Array(3).fill('NO_TRANSITION'),
      'PAID',
    ]);
  });

  test("the field's own @permission comes first, and guards its moves", async () => {
    for (const state of ['SUBMITTED', 'PAID']) {
      const update = `updateReview(id: "Review:one", input: { state: ${state} }) { id }`;
      expect(await refusal('ada', update)).toMatchObject({ code: 'FORBIDDEN', permission: 'review:read' });
    }
    const query = '{ node(id: "Review:one") { ... on Review { stateMoves } } }';
    expect((await api.data(query, 'ada')).node).toEqual({ stateMoves: null });
    expect((await api.data(query, 'olga')).node).toEqual({ stateMoves: ['SUBMITTED'] });
  });

  test('descriptions, ownTypes and explanations know them', async () => {
    const query = `{ __type(name: "Claim") { fields { name description } }
      ownTypes { name createInput restrictsParentDelete fields { name moves transitions { from to requires } } }
      explain(permission: "claim:pay", on: "Claim:sent") { summary } ownPermissions { name moves } }`;
    const { data } = await api.request(query, { as: 'tess', headers: { 'Accept-Language': 'de' } });
    const named = (list, name) => list.find((one) => one.name === name);
    expect(named(data.__type.fields, 'state').description).toContain('From APPROVED to PAID needs `claim:pay`.');
    expect(named(data.__type.fields, 'note').description).toContain('Writing: a change requires `budget:audit`.');
    expect(named(data.ownTypes, 'Claim').restrictsParentDelete).toBe(true);
    expect(named(data.ownTypes, 'Review')).toMatchObject({
      createInput: null,
      fields: [{}, { moves: 'stateMoves', transitions: [{ from: 'DRAFT', to: 'SUBMITTED', requires: 'review:send' }] }],
    });
    expect(named(data.ownPermissions, 'claim:pay').moves).toEqual(['ändert Claim.state von APPROVED zu PAID']);
    expect(data.explain.summary).toContain('(claim:pay ändert Claim.state von APPROVED zu PAID)');
  });
});

test("a rule's message is shown where its only refuses, and nowhere else", async () => {
  expect(await refusal('tess', move('tess', 'APPROVED'))).toMatchObject({
    code: 'FORBIDDEN',
    permission: 'claim:approve',
    message: OWN_CLAIM,
  });
  expect((await refusal('val', move('tess', 'APPROVED'))).message).toContain('claim:approve');
  const noted = (budget) => `createClaim(budget: "Budget:${budget}", input: { note: "Seen" }) { id }`;
  expect(await refusal('olga', noted('old'))).toMatchObject({ code: 'FORBIDDEN', message: 'This budget is closed.' });
  expect((await refusal('ada', noted('trip'))).message).toContain('budget:audit');
});

describe('@unique(with:)', () => {
  const chair = (input) => `createChair(${CLUB}, input: { ${input} }) { id }`;

  test('only all its fields together clash, and empty values never do', async () => {
    const taken = 'number: 1, row: "A", holder: "User:ada"';
    const free = ['number: 1, row: "a", holder: "User:ada"', 'number: 1, row: "A"', 'number: 1, row: "A"'];
    for (const input of [taken, ...free]) await write('olga', chair(input));
    expect(await refusal('olga', chair(taken))).toMatchObject({ code: 'CONFLICT', field: 'input.number' });
    const chairs = [inClub({ id: 'again', number: 1, row: 'A', holder: 'ada' })];
    await expect(importFile(api.store, { chairs })).rejects.toThrow(/has the same .*number, row,? and holder/);
  });

  test('a narrower one is refused while rows repeat', async () => {
    const narrower = model.replace('["row", "holder"]', '"row"');
    await expect(apply(api.store, narrower)).rejects.toThrow(/@unique with row, but would repeat .* in 3 rows/);
    const { changes } = await planModel(api.store.db, readModel(narrower), {
      now: new Date(),
      banScope: 'organization',
    });
    expect(changes).toEqual([expect.stringMatching(/Chair.number .* to: Int @inherited @unique\(with: \["row"\]\)$/)]);
  });
});

describe('@personal', () => {
  test('personalData has what they may read of the row, and of all that belongs to it', async () => {
    const { Card, Stamp } = (await api.data('{ viewer { personalData } }', 'bob')).viewer.personalData;
    expect(Card).toEqual([expect.objectContaining({ id: 'Card:bobs', level: 2, guests: ['User:ada', 'User:bob'] })]);
    expect(Card[0]).not.toHaveProperty('remark');
    expect(Stamp.map(({ id }) => id)).toEqual(['Stamp:open']);
  });

  test('the audit log keeps no name of such a row, or of one below it, for an erasure to miss', async () => {
    const card = await write('olga', `createCard(${CLUB}, input: { holder: "User:bob", name: "Bob Berg" }) { id }`);
    const stamp = await write('olga', `createStamp(card: "${card.id}", input: { title: "Berg", secret: true }) { id }`);
    await write('olga', `deleteStamp(id: "${stamp.id}")`);
    await write('olga', `deleteCard(id: "${card.id}")`);
    const entries = await api.store.db.auditEntry.findMany({ where: { target: { in: [card.id, stamp.id] } } });
    expect(entries.map(({ action }) => action)).toEqual(expect.arrayContaining(['deleteStamp', 'deleteCard']));
    expect(JSON.stringify(entries)).not.toContain('Berg');
  });

  test('the row goes with the erased person, and others stay', async () => {
    await write('root', 'deleteUser(id: "User:bob")');
    expect([await ids('cards'), await ids('stamps')]).toEqual([['Card:adas'], ['Stamp:other']]);
    expect((await api.data('{ lockers { nodes { card { id } } } }', 'root')).lockers.nodes).toEqual([{ card: null }]);
  });
});

describe('onParentDelete: RESTRICT', () => {
  test('a type with an only on delete is warned of without it', () => {
    const bound = model.replace(
      '@rule(permission: "claim:pay")',
      '$& @rule(permission: "claim:delete", only: "false")',
    );
    expect(unrestrictedTypes(readModel(bound))).toEqual([]);
    expect(unrestrictedTypes(readModel(bound.replace(', onParentDelete: RESTRICT', '')))).toEqual([
      expect.stringMatching(/^claim:delete has an only.* add onParentDelete: RESTRICT/),
    ]);
  });

  test('keeps the parent and what is above it, but not the organization', async () => {
    for (const field of ['deleteBudget(id: "Budget:trip")', 'deleteEvent(id: "Event:hike")'])
      expect(await refusal('root', field)).toMatchObject({ code: 'CONFLICT' });
    expect(await write('root', 'deleteEvent(id: "Event:fair")')).toBe(true);
    expect(await write('olga', 'deleteOrganization(id: "Organization:club")')).toBe(true);
    expect(await ids('claims')).toEqual([]);
  });
});
