import { beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';

const api = useApi();

const people = ['olga', 'keeper', 'sam', 'chief', 'paused', 'crew', 'lead', 'ben', 'gus'];
const data = {
  users: [
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'mia', email: 'Mia@Example.org' },
    ...people.map((id) => ({ id })),
  ],
  organizations: [
    { id: 'choir', name: 'The Choir', owner: 'olga' },
    { id: 'rival', owner: 'olga', visibility: 'PUBLIC' },
  ],
  membershipTiers: [
    { id: 'gold', organization: 'choir' },
    { id: 'theirs', organization: 'rival' },
  ],
  events: [
    { id: 'gala', organization: 'choir' },
    { id: 'away', organization: 'rival' },
  ],
  staff: [{ organization: 'choir', user: 'sam' }],
  members: [
    ...['keeper', 'sam', 'mia', 'crew'].map((user) => ({ organization: 'choir', user })),
    { organization: 'choir', user: 'lead', developer: true },
    { organization: 'choir', user: 'chief', superuser: true },
    { organization: 'choir', user: 'paused', status: 'PAUSED' },
    { organization: 'choir', user: 'ben', status: 'BANNED' },
  ],
  worlds: [{ id: 'expo', organization: 'choir' }],
  departments: [{ id: 'stage', event: 'gala' }],
  seats: ['lead', 'sam'].map((user) => ({ department: 'stage', user })),
  grants: [
    { user: 'keeper', role: 'MEMBER_MANAGER', on: 'Organization:choir' },
    { user: 'paused', role: 'admin_event', on: 'Event:gala' },
    { user: 'crew', role: 'CREW_APPROVER', on: 'Organization:choir' },
    { user: 'crew', role: 'admin', on: 'World:expo' },
    { user: 'lead', role: 'admin_shop', on: 'Event:gala' },
    { user: 'lead', role: 'viewer', on: 'World:expo' },
    { user: 'sam', role: 'admin_shop', on: 'Event:gala' },
  ],
};

const call = (name, args = '', selection = '') =>
  `mutation { result: ${name}(organization: "Organization:choir", ${args}) ${selection} }`;
const setStatus = (user, status) => call('setMemberStatus', `user: "User:${user}", status: ${status}`, '{ status }');
const invite = (user, more = '') => call('inviteMember', `user: "User:${user}" ${more}`, '{ organizationName }');
const accept = call('acceptMembershipInvitation', '', '{ status tier { id } }');
const leave = call('leaveOrganization');
const run = async (as, query) => (await api.data(query, { as })).result;

async function holdings(userId) {
  const { db } = api.store;
  const member = await db.member.findFirst({ where: { userId } });
  return {
    status: member?.status,
    developer: member?.developer ?? false,
    staff: await db.staff.count({ where: { userId } }),
    seats: await db.seat.count({ where: { userId } }),
    roles: (await db.grant.findMany({ where: { userId } })).map((grant) => grant.role).sort(),
  };
}

beforeEach(() => api.load(data));

describe.each([
  ['setMemberStatus', (user) => setStatus(user, 'BANNED')],
  ['removeMember', (user) => call('removeMember', `user: "User:${user}"`)],
  ['addToBlacklist', (user) => call('addToBlacklist', `user: "User:${user}"`, '{ id }')],
])('%s', (_name, against) => {
  test('needs cover of the staff map, flags and roles, counted or not', async () => {
    for (const user of ['sam', 'chief', 'lead', 'paused']) {
      expect((await api.refusal(against(user), { as: 'keeper' })).code).toBe('FORBIDDEN');
    }
    for (const user of ['sam', 'lead', 'paused']) expect(await run('chief', against(user))).toBeTruthy();
  });

  test('leaves delegated roles and worlds out of that', async () => {
    expect(await run('keeper', against('crew'))).toBeTruthy();
    expect(await api.can('crew', 'organization:view', 'Organization:choir')).toBe(false);
  });

  test('never reaches the owner or oneself, whoever asks', async () => {
    for (const [as, user] of [
      ['root', 'olga'],
      ['olga', 'olga'],
      ['chief', 'chief'],
      ['root', 'root'],
    ]) {
      expect(await api.refusal(against(user), { as })).toEqual({ code: 'FORBIDDEN', permission: 'member:manage' });
    }
  });
});

test('switching rights back on needs the same cover', async () => {
  expect((await api.refusal(setStatus('paused', 'ACTIVE'), { as: 'keeper' })).code).toBe('FORBIDDEN');
  const { id } = await run('olga', call('addToBlacklist', 'user: "User:chief"', '{ id }'));
  const lift = `mutation { result: removeFromBlacklist(id: "${id}") }`;
  expect((await api.refusal(lift, { as: 'keeper' })).code).toBe('FORBIDDEN');
  expect(await run('olga', lift)).toBe(true);
  expect(await api.can('chief', 'organization:update', 'Organization:choir')).toBe(true);
});

test.each([
  ['being CANCELLED', 'olga', setStatus('lead', 'CANCELLED')],
  ['being removed', 'olga', call('removeMember', 'user: "User:lead"')],
  ['leaving', 'lead', leave],
])('%s costs flags, seats and grants outside worlds, and joining brings nothing back', async (_how, as, query) => {
  await run(as, query);
  await run('keeper', invite('lead'));
  await run('lead', accept);
  expect(await holdings('lead')).toEqual({ status: 'ACTIVE', developer: false, staff: 0, seats: 0, roles: ['viewer'] });
});

test('staff keep seats and grants when removed, until they stop being staff', async () => {
  await run('olga', call('removeMember', 'user: "User:sam"'));
  expect(await holdings('sam')).toEqual({
    status: undefined,
    developer: false,
    staff: 1,
    seats: 1,
    roles: ['admin_shop'],
  });
  await run('olga', call('removeStaff', 'user: "User:sam"'));
  expect(await holdings('sam')).toEqual({ status: undefined, developer: false, staff: 0, seats: 0, roles: [] });
});

test('leaving drops the staff record, but not a ban', async () => {
  await run('olga', setStatus('sam', 'BANNED'));
  expect(await run('sam', leave)).toBe(true);
  expect(await holdings('sam')).toEqual({ status: 'BANNED', developer: false, staff: 0, seats: 0, roles: [] });
});

test('to somebody who is CANCELLED, leaving a hidden organization is answered as to a stranger', async () => {
  await run('olga', setStatus('mia', 'CANCELLED'));
  for (const as of ['mia', 'gus']) expect(await api.refusal(leave, { as })).toEqual({ code: 'NOT_FOUND' });
});

describe('joining', () => {
  test("an invitee learns the organization's name and nothing more, then joins on the tier", async () => {
    await run('keeper', invite('gus', ', input: { tier: "MembershipTier:gold" }'));
    const query =
      '{ viewer { membershipInvitations { nodes { organizationName tier { id } } } } node(id: "Organization:choir") { id } }';
    expect(await api.data(query, { as: 'gus' })).toEqual({
      viewer: { membershipInvitations: { nodes: [{ organizationName: 'The Choir', tier: null }] } },
      node: null,
    });
    expect(await run('gus', accept)).toEqual({ status: 'ACTIVE', tier: { id: 'MembershipTier:gold' } });
  });

  test('neither an invitation nor a request changes a PAUSED or BANNED record', async () => {
    await api.load({
      ...data,
      membershipInvitations: ['paused', 'ben'].map((user) => ({ organization: 'choir', user })),
    });
    const request = call('requestMembership', '', '{ id }');
    for (const query of [accept, request]) {
      expect(await api.refusal(query, { as: 'paused' })).toEqual({ code: 'CONFLICT' });
      expect(await api.refusal(query, { as: 'ben' })).toEqual({ code: 'NOT_FOUND' });
    }
  });

  test('inviting does not tell of a ban, to somebody who may only invite', async () => {
    await api.load({
      ...data,
      users: data.users.map((user) => (user.id === 'mia' ? { id: 'mia', permissions: ['member:invite'] } : user)),
    });
    expect(await run('mia', invite('ben'))).toEqual(await run('mia', invite('gus')));
    expect(await api.refusal(invite('gus', ', input: { tier: "MembershipTier:gold" }'), { as: 'mia' })).toEqual({
      code: 'FORBIDDEN',
      permission: 'member:manage',
    });
  });

  test('an invitation from before a decision does not undo it', async () => {
    await run('keeper', invite('gus'));
    await run('keeper', setStatus('gus', 'CANCELLED'));
    expect(await api.refusal(accept, { as: 'gus' })).toEqual({ code: 'NOT_FOUND' });
  });

  test('rights left on somebody who was no member do not start to count', async () => {
    await api.load({ ...data, grants: [...data.grants, { user: 'gus', role: 'ADMIN', on: 'Organization:choir' }] });
    await run('keeper', invite('gus'));
    await run('gus', accept);
    expect((await holdings('gus')).roles).toEqual([]);
  });
});

test('an entry by address bans in any letter case, spares officers, and says nothing of whom it matches', async () => {
  const list = (email) => run('keeper', call('addToBlacklist', `email: "${email}"`, '{ user { id } }'));
  expect(await list('MIA@example.ORG')).toEqual(await list('nobody@example.org'));
  expect(await api.can('mia', 'organization:view', 'Organization:choir')).toBe(false);
  expect(JSON.stringify(await api.store.db.auditEntry.findMany())).not.toMatch(/mia|example/i);
  await run('olga', call('setStaff', 'user: "User:mia"', '{ id }'));
  expect(await api.can('mia', 'organization:view', 'Organization:choir')).toBe(true);
});

describe('setStaff', () => {
  const setStaff =
    'mutation ($map: JSON) { setStaff(organization: "Organization:choir", user: "User:gus", permissions: $map) { permissions } }';

  test('takes an event by key or id, replaces the whole map, and is audited with both', async () => {
    const map = { default: { create_event: true }, event_overrides: { gala: { delete_event: true } } };
    const written = { ...map, event_overrides: { 'Event:gala': { delete_event: true } } };
    expect(await api.data(setStaff, { as: 'olga', variables: { map: written } })).toEqual({
      setStaff: { permissions: map },
    });
    expect([
      await api.can('gus', 'event:delete', 'Event:gala'),
      await api.can('gus', 'event:update', 'Event:gala'),
    ]).toEqual([true, false]);

    const stock = { default: {}, event_overrides: {} };
    expect(await api.data(setStaff, { as: 'olga' })).toEqual({ setStaff: { permissions: stock } });
    expect(await api.store.db.auditEntry.findFirst({ orderBy: { createdAt: 'desc' } })).toMatchObject({
      action: 'setStaff',
      outcome: 'CHANGED',
      actorId: 'olga',
      subjectId: 'gus',
      organizationId: 'choir',
      before: { staff: map },
      after: { staff: stock },
    });
  });

  test.each([
    [{ defaults: {} }, 'permissions'],
    [{ default: { edit_evnt: true } }, 'permissions.default'],
    [{ default: { edit_event: 'yes' } }, 'permissions.default.edit_event'],
    [{ event_overrides: { gala: {}, 'Event:gala': {} } }, 'permissions.event_overrides'],
    [{ event_overrides: { away: {} } }, 'permissions.event_overrides.away'],
    [[], 'permissions'],
  ])('refuses %j', async (map, field) => {
    expect(await api.refusal(setStaff, { as: 'olga', variables: { map } })).toEqual({ code: 'BAD_USER_INPUT', field });
  });
});

test("a tier must be the organization's own, and stays while a ticket tier is restricted to it", async () => {
  const setTier = call('setMemberTier', 'user: "User:mia", tier: "MembershipTier:theirs"', '{ id }');
  expect(await api.refusal(setTier, { as: 'olga' })).toEqual({ code: 'BAD_USER_INPUT', field: 'tier' });
  expect(await api.refusal(setTier, { as: 'keeper' })).toEqual({ code: 'NOT_FOUND', field: 'tier' });

  await api.load({
    ...data,
    ticketTiers: [{ id: 'vip', event: 'gala', purchasableBy: 'MEMBERS', membershipTiers: ['gold'] }],
  });
  expect(await api.refusal('mutation { deleteMembershipTier(id: "MembershipTier:gold") }', { as: 'olga' })).toEqual({
    code: 'CONFLICT',
  });
});

test('a transfer moves the reserved permissions at once', async () => {
  expect(await run('olga', call('transferOrganization', 'user: "User:mia"', '{ id }'))).toBeNull();
  expect(await api.can('mia', 'organization:payments', 'Organization:choir')).toBe(true);
  expect(await api.can('olga', 'organization:view', 'Organization:choir')).toBe(false);
});

test('deleting an organization takes its rows, and leaves its log to the platform', async () => {
  await run('keeper', setStatus('mia', 'PAUSED'));
  await run('olga', 'mutation { result: deleteOrganization(id: "Organization:choir") }');
  expect(JSON.stringify(await api.store.contents())).not.toContain('choir');
  expect(
    await api.store.db.auditEntry.findMany({
      select: { action: true, organizationId: true },
      orderBy: { createdAt: 'asc' },
    }),
  ).toEqual([
    { action: 'setMemberStatus', organizationId: null },
    { action: 'deleteOrganization', organizationId: null },
  ]);
});
