import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { parseSource } from '../../../src/data-file/source.ts';
import { likelyLeaks } from '../../../src/model/checks/warnings.ts';
import { importFiles } from '../../../src/model/data/transfer.ts';
import { planModel } from '../../../src/model/plan.ts';
import { readModel } from '../../../src/model/system.ts';
import { apply, exported, importFile, useModelApi } from '../tables/support.ts';
import { book, claim, club, model, signUp } from './club.ts';

const api = useModelApi();
const write = async (field, as = 'olga') => Object.values(await api.data(`mutation { ${field} }`, as))[0];
const refusal = (field, as = 'olga') => api.refusal(`mutation { ${field} }`, as);
const update = (id, input) => `update${id.split(':')[0]}(id: "${id}", input: { ${input} }) { id }`;

describe('in a club', () => {
  beforeAll(() => api.load({ ...club(['mia', 'noa']), rsvps: [{ event: 'fair', user: 'mia', status: 'YES' }] }));

  test('a check of its own row is bad input, and an overlap is a conflict', async () => {
    expect(await refusal(book(10, 9))).toEqual({
      code: 'BAD_USER_INPUT',
      check: 'forwards',
      field: 'input.endsAt',
      message: 'It is required that the ends at of this booking is after the starts at of this booking.',
    });
    const first = await write(book(10, 12), 'mia');
    await write(book(12, 13), 'noa');
    expect(await refusal(book(11, 12), 'noa')).toMatchObject({ code: 'CONFLICT', check: 'free' });
    await write(update(first.id, 'cancelled: true'));
    await write(book(11, 12), 'noa');
    expect(await refusal(update(first.id, 'cancelled: false'))).toMatchObject({ check: 'free' });
  });

  test('the checks of a write take one statement together, and none where it cannot change them', async () => {
    const ofChecks = async (field) => {
      const statements = await api.store.statementsOf(() => write(field));
      return statements.filter((sql) => /json_build_array\(\d+, t0\.id\)/.test(sql)).length;
    };
    expect(await ofChecks(book(15, 16))).toBe(1);
    expect(await ofChecks(update('Shift:door', 'places: 6, startsAt: null'))).toBe(1);
    expect(await ofChecks(update('Shift:door', 'places: 6'))).toBe(0);
    await write(update('Shift:door', 'places: 5'));
  });

  test('a rule reads attendance, a computed field and the day, and is explained in each language', async () => {
    const explain = async (as, language) => {
      const query = '{ explain(permission: "shift:lead", on: "Shift:bar") { allowed summary } }';
      return (await api.request(query, { as, headers: { 'accept-language': language } })).data.explain;
    };
    expect(await explain('noa', 'en')).toMatchObject({ allowed: false });
    expect((await explain('mia', 'en')).summary).toMatch(
      /is an attendee of fair.*free of .* is more than 0.*is after today/,
    );
    expect((await explain('mia', 'de')).summary).toMatch(/nimmt an fair teil.*ist größer als 0.*später als heute/);
    expect((await explain('mia', 'nb')).summary).toMatch(/er deltaker.*er mer enn 0.*senere enn i dag/);
  });

  test('a check is judged whichever row a write touches, and at the end of a group', async () => {
    await write(signUp('bar'), 'mia');
    expect(await refusal(signUp('bar'), 'noa')).toEqual({
      code: 'CONFLICT',
      check: 'places',
      message: 'This shift is full.',
    });
    expect(await refusal(update('Shift:bar', 'places: 0'))).toMatchObject({ check: 'places' });
    expect(await refusal(update('Event:fair', 'startsAt: "2099-05-17T10:00:00Z"'))).toMatchObject({ check: 'inside' });
    expect(await refusal('createShift(event: "Event:fair", input: { places: 1 }) { id }')).toMatchObject({
      check: 'few',
    });
    expect(await refusal('deleteGang(id: "Gang:board")')).toMatchObject({ check: 'kept' });
    await api.data(`mutation @atomic { ${signUp('bar')} ${update('Shift:bar', 'places: 2')} }`, 'olga');
  });

  test('@onWrite asks for a permission, or refuses everybody', async () => {
    const needs = { code: 'FORBIDDEN', check: 'large', permission: 'claim:approve_large' };
    expect(await refusal(claim('501'), 'mia')).toMatchObject(needs);
    const { id } = await write(claim('600.50', 'DRAFT'), 'mia');
    expect(await refusal(update(id, 'state: APPROVED'), 'mia')).toMatchObject(needs);
    await write(update(id, 'state: APPROVED'));
    await write(update(id, 'amount: "600.5"'), 'mia');
    expect(await refusal(update(id, 'amount: "1"'))).toMatchObject({
      code: 'BAD_USER_INPUT',
      check: 'fixed',
      field: 'input.amount',
    });
    const { message } = await refusal(claim('400'), 'mia');
    expect(message).toBe('It is required that the spent of this budget meets the rule.');
  });

  test('computed fields count hidden rows, and are filtered, sorted and summed as their guard allows', async () => {
    const query = `query ($after: String) {
      shifts(orderBy: FREE_DESC, first: 1, after: $after) { nodes { free upcoming event { shiftCount } } pageInfo { endCursor } }
      full: shifts(where: { free: { in: [0] }, upcoming: { equals: true } }) { totalCount signups: nodes { signups { totalCount } } }
      all: shifts { totals { sum { free } } groups(by: [UPCOMING]) { key { upcoming } totals { max { free } } } }
      budgets(where: { spent: { gt: "600" } }) { totals { sum { spent } } } }`;
    const { shifts, full, all, budgets } = await api.data(query, 'noa');
    expect(shifts.nodes).toEqual([{ free: 5, upcoming: false, event: { shiftCount: 2 } }]);
    expect(full).toEqual({ totalCount: 1, signups: [{ signups: { totalCount: 0 } }] });
    expect(all.totals.sum.free).toBe(5);
    expect(all.groups.map(({ key, totals }) => [key.upcoming, totals.max.free])).toEqual([
      [false, 5],
      [true, 0],
    ]);
    expect(budgets.totals.sum.spent).toBe('0');
    const next = await api.data(query, 'olga', { after: shifts.pageInfo.endCursor });
    expect([next.shifts.nodes[0].free, next.budgets.totals.sum.spent]).toEqual([0, '600.5']);
  });

  test('setting, renaming or deleting a tier that a rule asks for is a delegation', async () => {
    const setTier = (user, tier) =>
      `setMemberTier(organization: "Organization:club", user: "User:${user}", tier: ${tier}) { id }`;
    for (const field of [
      setTier('clerk', '"MembershipTier:full"'),
      setTier('mia', null),
      update('MembershipTier:basic', 'name: "Full"'),
      update('MembershipTier:full', 'name: "Other"'),
      'deleteMembershipTier(id: "MembershipTier:full")',
      'createInvitationLink(on: "Organization:club", input: { tier: "MembershipTier:full" }) { code }',
    ])
      expect(await refusal(field, 'clerk'), field).toMatchObject({ code: 'FORBIDDEN', permission: 'booking:create' });
    await write(setTier('clerk', '"MembershipTier:basic"'), 'clerk');
    expect(await refusal(book(20, 21), 'clerk')).toMatchObject({ code: 'FORBIDDEN' });
    await write(update('MembershipTier:basic', 'name: "Full"'));
    await write(book(20, 21), 'clerk');
    const where = { action: 'updateMembershipTier', outcome: 'CHANGED' };
    expect(await api.store.db.auditEntry.findMany({ where })).toMatchObject([
      { before: { name: 'Basic' }, after: { name: 'Full' } },
    ]);
  });

  test('ownTypes and descriptions know checks', async () => {
    const query =
      '{ ownTypes { name checks { name kind message } fields { name role } } __type(name: "Booking") { description } }';
    const { ownTypes, __type } = await api.data(query, 'mia');
    const { checks, fields } = ownTypes.find(({ name }) => name === 'Shift');
    expect(checks[0]).toEqual({ name: 'places', kind: 'CHECK', message: 'This shift is full.' });
    expect(fields).toContainEqual({ name: 'free', role: 'COMPUTED' });
    expect(__type.description).toContain('`free`: From "starts at" to "ends at", one booking may not overlap another');
  });

  test('a model or an import that stored rows would not meet is refused', async () => {
    const stricter = model.replace(', when: "!self.cancelled"', '').replace('"free", from', '"alone", from');
    await expect(apply(api.store, stricter)).rejects.toThrow('The check "alone" of Booking is not met by 2 rows.');
    const plan = await planModel(api.store.db, readModel(stricter), { now: new Date(), banScope: 'organization' });
    expect(plan.changes).toContain('Add the check Booking.alone: no overlap from startsAt to endsAt');
    expect(plan.refusals).toMatchObject([{ subject: 'Booking.alone', count: 2 }]);
    await expect(
      importFile(
        api.store,
        'signups:\n  - { id: a, shift: door, person: mia }\n  - { id: b, shift: bar, person: noa }',
      ),
    ).rejects.toThrow(/data\.yaml:3: .*Shift:bar does not meet the check "places"/);
  });

  test('an erasure is never refused, and the row that it leaves failing can be written and restored', async () => {
    const staffed = '@check(name: "staffed", that: "self.places != 1 || size(self.signups) == 1") $&';
    await write(signUp('door'), 'noa');
    await write(update('Shift:door', 'places: 1'));
    await apply(api.store, model.replace('@check(name: "places"', staffed));
    await write('deleteAccount', 'noa');
    await write(update('Shift:door', 'places: 1, startsAt: "2099-05-17T11:00:00Z"'));
    const { model: text, ...rows } = await exported(api.store);
    await expect(api.load({ ...rows, model: text, auditEntries: undefined })).rejects.toThrow(
      'Shift:door does not meet',
    );
    const warnings = [];
    const source = parseSource('export.json', JSON.stringify(rows));
    await importFiles(
      api.store,
      { sources: [source], model: readModel(text) },
      { onWarning: (line) => warnings.push(line) },
    );
    expect(warnings).toEqual([expect.stringContaining('Shift:door does not meet the check "staffed"')]);
    await write(signUp('door'), 'mia');
    await write('deleteOrganization(id: "Organization:club")');
  });
});

test('ranges of dates and of numbers, and writes that are judged by other rows', async () => {
  await api.load({
    model: `type Lease @model(parent: "organization")
      @noOverlap(name: "days", from: "first", to: "last", per: ["shelf"])
      @noOverlap(name: "numbers", from: "low", to: "high")
      @onWrite(name: "twin", when: "self.organization.leases.exists(l, l != self && l.note == self.note && l.note != null)")
      @onWrite(name: "moved", when: "!(old.within.low < 5) && old.within != null") {
      organization: Organization! @inherited
      shelf: String @inherited, first: Date @inherited, last: Date @inherited
      low: Float! @inherited, high: Decimal! @inherited, note: String @inherited, within: Lease @inherited
    }
    extend type Organization { leases: [Lease!]! @inherited @inverse(of: "organization") }`,
    users: [{ id: 'olga' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    leases: [{ id: 'a', organization: 'club', shelf: 'top', first: '2030-01-10', low: 5, high: '5.1', note: 'mine' }],
  });
  const lease = (input) => `createLease(organization: "Organization:club", input: { ${input} }) { id }`;
  const backward = 'low: 9, high: 1';
  expect(await refusal(lease(`${backward}, shelf: "top", last: "2030-01-11"`))).toMatchObject({ check: 'days' });
  await write(lease(`${backward}, shelf: "top", last: "2030-01-10"`));
  await write(lease(backward));
  expect(await refusal(lease('low: 5.09, high: 6'))).toMatchObject({ check: 'numbers' });
  expect(await refusal(lease(`${backward}, note: "mine"`))).toMatchObject({ code: 'CONFLICT', check: 'twin' });
  const { id } = await write(lease('low: 5.1, high: 6, within: "Lease:a"'));
  expect(await refusal(update(id, 'within: null'))).toMatchObject({ code: 'CONFLICT', check: 'moved' });
  await write(update('Lease:a', 'low: 4'));
  await write(update(id, 'within: null'));
});

test('the example of the docs is a model', () => {
  const [, example] = /```graphql\n(.*?)```/s.exec(readFileSync('docs/reference/checks.md', 'utf8'));
  expect(readModel(example).checks.map(({ name }) => name)).toEqual(['forwards', 'places', 'alone']);
});

test("the docs' limit for each person counts only their open rows", async () => {
  const [, limit] = /```text\n(.*?)\n```/s.exec(readFileSync('docs/reference/checks.md', 'utf8'));
  const loan = (id, borrower, returned) => ({ id, organization: 'club', borrower, returned });
  await api.load({
    model: `type Loan @model(parent: "organization") @check(name: "two", that: "${limit}") {
      organization: Organization! @inherited borrower: Profile! @inherited @creator
      returned: Boolean! @inherited @default(value: false) }
      extend type Organization { loans: [Loan!]! @inherited @inverse(of: "organization") }`,
    users: [{ id: 'olga' }, { id: 'mia' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    loans: [loan('a', 'olga', true), loan('b', 'olga', false), loan('c', 'mia', false), loan('d', 'mia', false)],
  });
  const borrow = () =>
    api.request('mutation { createLoan(organization: "Organization:club", input: {}) { id } }', { as: 'olga' });
  expect((await borrow()).errors).toBeUndefined();
  expect((await borrow()).errors).toMatchObject([{ extensions: { code: 'CONFLICT', check: 'two' } }]);
});

test('a computed Int that outgrows its type says so, in a row and in totals', async () => {
  await api.load({
    model: `type Pile @model(parent: "organization") {
      organization: Organization! @inherited n: Int @inherited twice: Int @inherited @computed(as: "self.n + self.n") }`,
    users: [{ id: 'olga' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    piles: [{ id: 'high', organization: 'club', n: 2_000_000_000 }],
  });
  const { errors } = await api.request('{ piles { nodes { twice } totals { max { twice } } } }', { as: 'olga' });
  expect(errors.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringMatching(/too large for an Int/)));
});

test('the plan warns of checks and computed fields that read a guarded field', () => {
  expect(likelyLeaks(readModel(model))).toEqual([
    'The check Budget.covered reads Budget.spent, which has @permission. Repeated refusals can reveal its value.',
  ]);
});

test.each([
  ['@check(name: "a", that: "self.owner == caller")', '', /^2:\d+: caller may not stand in a check/],
  ['@check(name: "a", that: "self.due < now")', '', /now may not stand in a check.*Use @onWrite/],
  ['@check(name: "a", that: "late(self)") @tie(name: "late", when: "self.due < today")', '', /late uses today/],
  ['@check(name: "a", that: "true") @check(name: "a", that: "true")', '', /already has a check "a"/],
  ['@check(name: "a", that: "true", field: "ownr")', '', /Did you mean owner\?/],
  ['@check(name: "a", that: "self.n * 2 > 1")', '', /\* is not supported/],
  ['@check(name: "a", that: "self.n > self.due")', '', /Compare two of one type/],
  ['@check(name: "a", that: "old.n > 1")', '', /old stands only in the when of @onWrite/],
  ['@noOverlap(name: "a", from: "n", to: "due")', '', /Name two times, two dates or two numbers/],
  ['@noOverlap(name: "a", from: "n", to: "n", per: [1])', '', /per of @noOverlap must be text/],
  ['@onWrite(name: "a", when: "caller.officer")', '', /stands only under !/],
  ['@onWrite(name: "a", when: "size(old.notes) > 1")', '', /old.notes is not supported/],
  [
    '@rule(permission: "note:view", allow: "size(self.notes.filter(n, caller.officer)) > 0")',
    '',
    /may not stand inside filter/,
  ],
  ['@rule(permission: "note:view", allow: "self.notes.exists(n, n != self)")', '', /only row in reach/],
  [
    '@rule(permission: "note:view", allow: "self.x > 0")',
    'x: Int @inherited @computed(as: "self.n")',
    /Note.n decides access/,
  ],
  ['', 'x: Int @inherited @computed(as: "self.x + 1")', /computed from itself/],
  ['', 'x: Int! @inherited @computed(as: "self.n + 1")', /Write Int without !/],
  ['', 'x: Int @inherited @computed(as: "self.n + 0.5")', /Make it a Decimal/],
  ['', 'x: String @inherited @computed(as: "1")', /not supported/],
  ['', 'x: Boolean @inherited @computed(as: "caller.staff")', /same for everybody/],
])('a mistake has its place, cause and fix: %s %s', (directives, field, expected) => {
  const text = `type Note @model(parent: "organization")
    ${directives} { organization: Organization! @inherited, n: Int @inherited, due: DateTime @inherited
    owner: Profile @inherited, notes: [Note!]! @inherited ${field} }`;
  const problems = () => {
    try {
      return readModel(text) && '';
    } catch (error) {
      return error.problems.map(({ line, column, message }) => `${line}:${column}: ${message}`).join('\n');
    }
  };
  expect(problems()).toMatch(expected);
});
