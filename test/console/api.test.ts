import { beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';

// The parts of the API that the console's chores rest on.

const api = useApi();
const organization = 'choir';
const CHOIR = 'organization: "Organization:choir"';

beforeEach(() =>
  api.load({
    users: ['olga', 'keeper', 'auditor', 'chief', 'mia', 'ben', 'gus', 'asker'].map((id) => ({
      id,
      name: id.toUpperCase(),
    })),
    organizations: [
      { id: 'choir', name: 'Choir', owner: 'olga', visibility: 'PUBLIC' },
      { id: 'rival', name: 'Rival', owner: 'olga' },
    ],
    membershipTiers: [{ id: 'gold', organization, name: 'Gold' }],
    members: ['keeper', 'auditor', 'chief', 'mia', 'ben'].map((user) => ({
      organization,
      user,
      superuser: user === 'chief',
    })),
    membershipRequests: ['choir', 'rival'].map((id) => ({ organization: id, user: 'asker' })),
    gangs: ['bar', 'press'].map((id) => ({ id, organization, name: id })),
    events: [{ id: 'retreat', organization, name: 'Retreat', status: 'DRAFT' }],
    roles: [{ organization, name: 'Auditor', permissions: ['audit:view'] }],
    grants: [
      { user: 'keeper', role: 'MEMBER_MANAGER', on: 'Organization:choir' },
      { user: 'auditor', role: 'Auditor', on: 'Organization:choir' },
      { user: 'mia', role: 'ADMIN', on: 'Gang:press' },
    ],
  }),
);

describe('a bulk change', () => {
  const users = (...keys) => `${CHOIR}, users: ${JSON.stringify(keys.map((key) => `User:${key}`))}`;

  test.each([
    ['chief', 'FORBIDDEN'],
    ['olga', 'FORBIDDEN'],
    ['keeper', 'FORBIDDEN'],
    ['nobody', 'NOT_FOUND'],
  ])('writes nothing where the single change of %s is refused', async (key, code) => {
    for (const [single, bulk, more] of [
      ['setMemberStatus', 'setMemberStatuses', ', status: BANNED'],
      ['removeMember', 'removeMembers', ''],
    ]) {
      const alone = await api.refusal(
        `mutation { ${single}(${CHOIR}, user: "User:${key}"${more}) ${more && '{ id }'} }`,
        { as: 'keeper' },
      );
      const together = await api.refusal(`mutation { ${bulk}(${users('ben', key)}${more}) }`, { as: 'keeper' });
      expect(together).toEqual({ ...alone, code, item: `User:${key}` });
    }
  });

  test('is previewed, audited once for each person, and limited', async () => {
    const args = `${users('ben', 'mia', 'ben')}, status: BANNED`;
    const { preview } = await api.data(`{ preview: previewSetMemberStatuses(${args}) { changes { user { name } } } }`, {
      as: 'olga',
    });
    expect(new Set(preview.changes.map(({ user }) => user.name))).toEqual(new Set(['BEN', 'MIA']));
    await api.data(`mutation { setMemberStatuses(${args}) }`, { as: 'olga' });
    expect((await api.store.db.auditEntry.findMany()).map(({ subjectId }) => subjectId).sort()).toEqual(['ben', 'mia']);
    expect(
      await api.refusal(`mutation { removeMembers(${users(...Array(101).fill('ben'))}) }`, { as: 'olga' }),
    ).toMatchObject({ field: 'users' });
  });

  test('does not reach the requests to another organization', async () => {
    const { id } = await api.store.db.membershipRequest.findFirst({ where: { organizationId: 'rival' } });
    const review = `mutation { reviewMembershipRequests(${CHOIR}, requests: ["MembershipRequest:${id}"], approve: true) }`;
    expect((await api.refusal(review, { as: 'keeper' })).code).toBe('NOT_FOUND');
    expect((await api.refusal(review, { as: 'olga' })).code).toBe('BAD_USER_INPUT');
  });
});

test('a list is filtered by a permission that the caller holds', async () => {
  const led = async (as) =>
    (await api.data('{ gangs(filter: { holding: "role:grant" }) { nodes { name } } }', { as })).gangs.nodes.map(
      ({ name }) => name,
    );
  expect([await led('mia'), await led('keeper'), await led('ben')]).toEqual([['press'], ['bar', 'press'], []]);
  expect(await api.refusal('{ gangs(filter: { holding: "event:view" }) { totalCount } }')).toMatchObject({
    field: 'filter.holding',
  });
});

test('ids are named only to those who may know them', async () => {
  const ids = [
    'Event:retreat',
    'Organization:rival',
    'Gang:bar',
    'Gang:none',
    'User:mia',
    'User:gus',
    'Profile:mia',
    'nonsense',
  ];
  const names = async (as) =>
    (await api.data(`{ names(ids: ${JSON.stringify(ids)}, ${CHOIR}) { name } }`, { as })).names.map(({ name }) => name);
  expect(await names('olga')).toEqual(['Retreat', 'Rival', 'bar', 'MIA']);
  expect(await names('ben')).toEqual(['bar']);
  expect(await names('anonymous')).toEqual(['bar']);
});

test('the audit log is filtered by a person in either part, and names what its reader sees', async () => {
  await api.data('mutation { grantRole(user: "User:ben", role: "admin_event", on: "Event:retreat") { id } }', {
    as: 'olga',
  });
  await api.data(`mutation { setMemberTier(${CHOIR}, user: "User:mia", tier: "MembershipTier:gold") { id } }`, {
    as: 'keeper',
  });
  async function names(as, person) {
    const log = `auditLog(filter: { person: "User:${person}" }) { nodes { names { name } } }`;
    const { node } = await api.data(`{ node(id: "Organization:choir") { ... on Organization { ${log} } } }`, { as });
    return node.auditLog.nodes.map((entry) => entry.names.map(({ name }) => name));
  }
  expect(await names('olga', 'ben')).toEqual([['Retreat']]);
  // To a reader who does not see the event, the entry does not say whom it is about.
  expect(await names('auditor', 'ben')).toEqual([]);
  expect(await names('auditor', 'olga')).toEqual([[]]);
  expect(await names('auditor', 'keeper')).toEqual([['Choir', 'Gold']]);
});

test('the matrix gives the row of one person, if they are tied to the organization', async () => {
  const row = async (key) =>
    (
      await api.data(`{ accessMatrix(on: "Gang:press") { people(user: "User:${key}") { nodes { user { name } } } } }`, {
        as: 'olga',
      })
    ).accessMatrix.people.nodes;
  expect([await row('mia'), await row('gus')]).toEqual([[{ user: { name: 'MIA' } }], []]);
});

describe('the audit log', () => {
  const log = async (as, filter = '') =>
    (
      await api.data(
        `{ node(id: "Organization:choir") { ... on Organization { auditLog(filter: { ${filter} }) {
          nodes { action before targetName deletedName } } } } }`,
        { as },
      )
    ).node.auditLog.nodes;

  test('keeps the name of what was deleted, for those who would have seen it', async () => {
    await api.data('mutation { deleteGang(id: "Gang:press") deleteEvent(id: "Event:retreat") }', { as: 'olga' });
    const names = async (as) => (await log(as)).map(({ deletedName }) => deletedName).sort();
    expect(await names('olga')).toEqual(['Retreat', 'press', 'press']);
    expect(await names('auditor')).toEqual([null, 'press', 'press']);
    expect(await log('olga', 'search: "retr"')).toEqual([
      { action: 'deleteEvent', before: null, targetName: null, deletedName: 'Retreat' },
    ]);
    expect(await log('auditor', 'search: "retr"')).toEqual([]);
  });

  test('is searched by a role’s name or title', async () => {
    for (const role of ['Auditor', 'admin_event']) {
      await api.data(`mutation { grantRole(user: "User:ben", role: "${role}", on: "Organization:choir") { id } }`, {
        as: 'olga',
      });
    }
    expect(await log('olga', 'search: "audit"')).toHaveLength(1);
    expect(await log('olga', 'search: "event admin"')).toHaveLength(1);
    expect(await log('olga', 'name: "audit"')).toEqual([]);
  });
});

describe('a preview’s effects', () => {
  const effects = async (field) =>
    (
      await api.data(`{ preview: ${field} { effects { kind user { name } role on { name } before after } } }`, {
        as: 'olga',
      })
    ).preview.effects;

  test('have what goes with a membership, and with a gang', async () => {
    const lost = { kind: 'GRANT', user: { name: 'MIA' }, role: 'ADMIN', on: { name: 'press' }, after: null };
    expect(await effects(`previewRemoveMember(${CHOIR}, user: "User:mia")`)).toMatchObject([
      { kind: 'MEMBERSHIP', before: { status: 'ACTIVE' }, after: null },
      lost,
    ]);
    expect(await effects('previewDeleteGang(id: "Gang:press")')).toMatchObject([lost]);
    expect(await api.store.db.grant.count({ where: { userId: 'mia' } })).toBe(1);
  });

  test('have an invitation and a request that end, but not an invitation by address', async () => {
    await api.store.db.user.update({
      where: { id: 'asker' },
      data: { email: 'a@example.org', emailKey: 'a@example.org' },
    });
    await api.data(
      `mutation { inviteMember(${CHOIR}, user: "User:asker") { id } inviteByEmail(on: "Organization:choir", email: "a@example.org") { id } }`,
      { as: 'olga' },
    );
    const found = await effects(`previewSetMemberStatus(${CHOIR}, user: "User:asker", status: BANNED)`);
    expect(found.map(({ kind }) => kind)).toEqual(['MEMBERSHIP', 'INVITATION', 'REQUEST']);
  });
});

describe('door duty', () => {
  const give = (user) => `mutation { grantDoorDuty(user: "User:${user}", on: "Event:retreat") { role gives } }`;

  test('takes no role of that name which gives more, and is made once', async () => {
    await api.store.db.role.create({
      data: { organizationId: 'choir', name: 'door duty', permissions: ['ticket:manage'] },
    });
    for (const user of ['ben', 'mia']) {
      expect(await api.data(give(user), { as: 'olga' })).toEqual({
        grantDoorDuty: [{ role: 'Door duty 2', gives: ['ticket:check_in'] }],
      });
    }
  });

  test('is refused without cover, and then leaves no role', async () => {
    expect(await api.refusal(give('ben'), { as: 'keeper' })).toMatchObject({
      code: 'FORBIDDEN',
      permission: 'ticket:check_in',
    });
    expect(await api.store.db.role.count()).toBe(1);
  });
});
