import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Access, PLATFORM } from '../../src/access/decisions/access.ts';
import { covers, stakeOf } from '../../src/access/decisions/cover.ts';
import { explain } from '../../src/access/explanations/explanation.ts';
import { innermost, scopeOf } from '../../src/access/vocabulary/scopes.ts';
import { moduleLevel } from '../../src/domains/conventions/levels.ts';
import { BY_KEY, countRows, selectRows } from '../../src/store/select.ts';
import { openTestDatabase } from '../support/database.ts';
import { catalogue, factsOf, importData } from '../support/system.ts';

const MEMBERS = ['officer', 'plain', 'named', 'gangster', 'guest', 'lead', 'ejected'];
const SALE = { start: new Date('2030-01-01T00:00:00Z'), end: new Date('2030-02-01T00:00:00Z') };

const DATA = {
  users: [
    ...[...MEMBERS, 'olga', 'sam', 'door', 'ben', 'paused', 'super'].map((id) => ({ id, email: `${id}@example.org` })),
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    { id: 'gone', level: 'SUPERADMIN', active: false },
    { id: 'direct', permissions: ['event:delete', 'staff:manage', 'user:view_email', 'user:list'] },
    { id: 'bearer', world: 'expo', uid: 'ticket-1' },
  ],
  organizations: [
    { id: 'choir', owner: 'olga', visibility: 'PUBLIC' },
    { id: 'band', owner: 'ben', visibility: 'PUBLIC' },
    { id: 'club', owner: 'olga', visibility: 'PUBLIC' },
  ],
  members: [
    ...MEMBERS.map((user) => ({ organization: 'choir', user })),
    ...['ben', 'olga', 'admin'].map((user) => ({ organization: 'choir', user, status: 'BANNED' })),
    { organization: 'choir', user: 'paused', status: 'PAUSED', developer: true },
    { organization: 'choir', user: 'super', superuser: true },
  ],
  staff: [
    { organization: 'choir', user: 'sam' },
    { organization: 'choir', user: 'ben' },
    { organization: 'choir', user: 'door', permissions: { event_overrides: { gala: { delete_event: true } } } },
  ],
  blacklist: [
    ...['OFFICER', 'Plain', 'sam', 'guest', 'paused'].map((name) => ({
      organization: 'choir',
      email: `${name}@EXAMPLE.org`,
    })),
    { organization: 'choir', user: 'named' },
    { organization: 'choir', user: 'ejected' },
  ],
  gangs: [{ id: 'press', organization: 'choir' }],
  sections: [{ id: 'web', gang: 'press' }],
  events: ['gala', 'picnic'].map((id) => ({ id, organization: 'choir', visibility: 'PUBLIC', status: 'OPEN' })),
  ticketTiers: [{ id: 'door', event: 'gala', salesStart: SALE.start, salesEnd: SALE.end }],
  invitations: [{ event: 'gala', user: 'lead' }],
  departments: [{ id: 'stall', event: 'gala', modules: ['shop'] }],
  seats: ['lead', 'ejected', 'paused'].map((user) => ({ department: 'stall', user, type: 'DEPUTY' })),
  worlds: ['expo', 'fair'].map((id) => ({ id, organization: 'choir', trait_grants: { attendee: [], viewer: [[]] } })),
  rooms: [{ id: 'lobby', world: 'expo', trait_grants: { speaker: ['crew'] } }],
  grants: [
    { user: 'officer', role: 'CREW_APPROVER', on: 'Section:web' },
    { user: 'named', role: 'ADMIN', on: 'Organization:choir' },
    { user: 'gangster', role: 'INTERVIEWER', on: 'Gang:press' },
    { user: 'guest', role: 'admin', on: 'World:expo' },
    { user: 'lead', role: 'admin', on: 'Room:lobby' },
    { user: 'paused', role: 'admin_shop', on: 'Event:gala' },
    { user: 'paused', role: 'MEMBER_MANAGER', on: 'Organization:choir' },
    { user: 'paused', role: 'viewer', on: 'World:fair' },
  ],
};

let store;
beforeAll(async () => {
  store = await openTestDatabase();
  await importData(store, DATA);
});
afterAll(() => store.close());

function accessOf(userId, { banScope = 'organization', now = new Date(), ...token } = {}) {
  return Access.load(factsOf(store.db), { now, banScope }, userId && { userId, ...token });
}

async function targetOf(access, id) {
  const [type, key] = id?.split(':') ?? [];
  return type ? [type, await access.facts.row(type, key)] : [null, PLATFORM];
}

async function visibleKeys(access, table) {
  const rows = await selectRows(access.facts, table, { where: access.visible(table), order: BY_KEY });
  return rows.map(({ id }) => id);
}

const platformBans = { banScope: 'platform' };
const only = (...narrowedTo) => ({ narrowedTo });
const at = (time, shift) => ({ now: new Date(time.getTime() + shift) });

test.each([
  // Bans, under both scopes.
  ['ben', 'event:update', 'Event:gala', {}, false, 8],
  ['ben', 'organization:view', 'Organization:club', {}, true, 10],
  ['ben', 'organization:view', 'Organization:club', platformBans, false, 8],
  ['ben', 'organization:update', 'Organization:band', platformBans, true, 6],
  ['ben', 'organization_request:create', undefined, platformBans, true, 10],
  ['olga', 'organization:update', 'Organization:choir', {}, true, 6],
  ['admin', 'organization:update', 'Organization:choir', platformBans, true, 5],
  // The blacklist: by user it binds officers too, by address it does not, and it never spreads.
  ['named', 'organization:view', 'Organization:choir', {}, false, 8],
  ['named', 'organization:view', 'Organization:club', platformBans, true, 10],
  ['plain', 'organization:view', 'Organization:choir', {}, false, 8],
  ['officer', 'organization:view', 'Organization:choir', {}, true, 10],
  ['sam', 'organization:view', 'Organization:choir', {}, true, 10],
  ['guest', 'world:view', 'World:expo', {}, false, 8],
  ['paused', 'organization:view', 'Organization:choir', {}, false, 8],
  // Levels, marks and direct permissions.
  ['gone', 'organization:view', 'Organization:choir', {}, false, 1],
  ['deleted', 'organization:view', 'Organization:choir', {}, false, 1],
  ['root', 'staff:manage', 'Organization:choir', {}, true, 3],
  ['direct', 'event:delete', 'Event:gala', {}, true, 10],
  ['direct', 'user:list', undefined, {}, true, 10],
  ['direct', 'staff:manage', 'Organization:choir', {}, false, 7],
  ['direct', 'user:view_email', 'User:sam', {}, false, 4],
  ['direct', 'member:view', 'Organization:choir', {}, false, 11],
  ['super', 'user:view', 'User:sam', {}, false, 11],
  // A narrowed token. What a step asks in turn is judged on its user.
  ['root', 'event:update', 'Event:gala', only('event:view'), false, 1],
  ['sam', 'event:view', 'Event:gala', only(), false, 1],
  ['sam', 'event:delete', 'Event:gala', only('event:delete'), false, 11],
  ['lead', 'event:rsvp', 'Event:gala', only('event:rsvp'), true, 10],
  ['lead', 'room:update', 'Room:lobby', only('room:update'), true, 10],
  // Worlds.
  ['lead', 'world:update', 'World:expo', {}, false, 11],
  ['gangster', 'room:view', 'Room:lobby', { traits: ['Crew', ''] }, false, 11],
  ['bearer', 'room:bbb.moderate', 'Room:lobby', { traits: ['crew'] }, true, 10],
  ['bearer', 'world:view', 'World:fair', {}, false, 1],
  ['bearer', 'event:view', 'Event:gala', {}, true, 10],
  ['bearer', 'event:rsvp', 'Event:gala', {}, false, 11],
  ['bearer', 'user:view', 'User:bearer', {}, false, 11],
  // A sale window includes both of its ends.
  ['root', 'ticket:purchase', 'TicketTier:door', at(SALE.start, -1), false, 2],
  ['lead', 'ticket:purchase', 'TicketTier:door', at(SALE.start, 0), true, 10],
  ['lead', 'ticket:purchase', 'TicketTier:door', at(SALE.end, 0), true, 10],
  ['lead', 'ticket:purchase', 'TicketTier:door', at(SALE.end, 1), false, 2],
])('%s, %s on %s with %j: %s at step %i', async (user, permission, id, options, allowed, step) => {
  const access = await accessOf(user, options);
  const [type, row] = await targetOf(access, id);
  const explanation = await explain(access, permission, type, row);
  expect([await access.passes(permission, type, row), explanation.steps.at(-1).number]).toEqual([allowed, step]);
  if (!type) return;
  const where = { AND: [{ id: row.id }, access.filter(permission, type)] };
  expect(await countRows(access.facts, type, where)).toBe(Number(allowed));
});

test("a narrowed token does not see rows through its user's own ties", async () => {
  expect(await visibleKeys(await accessOf('lead'), 'Invitation')).toHaveLength(1);
  expect(await visibleKeys(await accessOf('lead', only('event:view', 'event:invite')), 'Invitation')).toEqual([]);
  expect(await visibleKeys(await accessOf('sam', only('event:invite')), 'Invitation')).toHaveLength(1);
});

test('viewing as somebody shows only what both may see', async () => {
  const access = await accessOf('olga', { viewedBy: { userId: 'admin' } });
  const held = await access.permissionsOn(...(await targetOf(access, 'Organization:choir')));
  expect(held).toContain('organization:delete');
  expect(held).not.toContain('organization:payments');
  expect(await visibleKeys(access, 'User')).toEqual(['olga']);
});

test.each([
  ['lead', {}, 'ADMIN'],
  ['lead', { hrSimulation: true }, 'STAFF'],
  ['ejected', {}, 'NONE'],
  ['admin', {}, 'ADMIN'],
  ['root', {}, 'SUPERADMIN'],
  ['gone', {}, 'NONE'],
])('the level of %s in a module, with %j, is %s', async (user, options, level) => {
  const access = await accessOf(user);
  expect(await moduleLevel(access, await access.facts.row('Event', 'gala'), 'SHOP', options)).toBe(level);
});

describe('covering', () => {
  test.each([
    ['sam', 'event:update', 'Organization:choir', {}, true],
    ['sam', 'event:update', 'Organization:club', {}, false],
    ['sam', 'event:update', 'Organization:choir', only('event:view'), false],
    // An override withholds on its own event, and so on the organization.
    ['door', 'event:update', 'Organization:choir', {}, false],
    ['door', 'event:update', 'Event:gala', {}, false],
    ['door', 'event:update', 'Event:picnic', {}, true],
    ['door', 'event:delete', 'Event:gala', {}, true],
    ['door', 'event:delete', 'Organization:choir', {}, false],
    ['door', 'questionnaire:evaluate', 'Organization:choir', {}, true],
    // A tie is no source, even where it gives the permission on every row.
    ['sam', 'event:view', 'Event:gala', {}, false],
    ['gangster', 'interview:view', 'Section:web', {}, true],
    ['gangster', 'interview:view', 'Organization:choir', {}, false],
    ['gangster', 'event:update', 'Gang:press', {}, true],
    ['super', 'race:review', 'Organization:choir', {}, true],
    ['super', 'staff:manage', 'Organization:choir', {}, false],
    ['admin', 'staff:manage', 'Organization:choir', {}, false],
    ['olga', 'staff:manage', 'Organization:choir', {}, true],
    ['direct', 'event:delete', 'Organization:band', {}, true],
    ['paused', 'module:shop.admin', 'Event:gala', {}, false],
    ['lead', 'room:update', 'Room:lobby', {}, true],
    ['lead', 'room:update', 'World:expo', {}, false],
    ['bearer', 'room:bbb.moderate', 'Room:lobby', { traits: ['crew'] }, true],
    ['bearer', 'room:bbb.moderate', 'World:expo', { traits: ['crew'] }, false],
  ])('%s covers %s on %s with %j: %s', async (user, permission, id, options, covered) => {
    const access = await accessOf(user, options);
    expect(await covers(access, { permission, scope: scopeOf(...(await targetOf(access, id))) })).toBe(covered);
  });

  test("a person's stake is what they would hold once ACTIVE, without delegated roles and worlds", async () => {
    const stake = stakeOf(catalogue, await factsOf(store.db).callerRecord('paused'), 'choir', new Date());
    expect(stake.map(({ permission, scope }) => `${permission} ${innermost(scope).key}`)).toEqual([
      'access:inspect choir',
      'audit:view choir',
      'event:view gala',
      'module:shop.admin gala',
    ]);
  });
});

test('a caller with 50,000 memberships, or as many bans, loads in one statement and filters in one', async () => {
  await store.clear();
  await store.db.$executeRawUnsafe(`DO $$ BEGIN
    SET LOCAL session_replication_role = replica;
    INSERT INTO "User" (id, name) VALUES ('olga', 'Olga'), ('joiner', 'Joiner');
    INSERT INTO "Organization" (id, "ownerId", name) SELECT n, 'olga', n FROM generate_series(1, 50002) n;
    INSERT INTO "Member" (id, "organizationId", "userId") SELECT n, n, 'joiner' FROM generate_series(1, 50000) n;
    ANALYZE "Organization", "Member";
  END $$`);
  async function organizationsSeen() {
    let count;
    const statements = await store.statementsOf(async () => {
      const access = await accessOf('joiner');
      count = await countRows(access.facts, 'Organization', access.visible('Organization'));
    });
    expect(statements).toHaveLength(2);
    return count;
  }
  expect(await organizationsSeen()).toBe(50_000);

  await store.db.member.updateMany({ data: { status: 'BANNED' } });
  await store.db.organization.updateMany({
    where: { id: { in: ['1', '50000', '50001'] } },
    data: { visibility: 'PUBLIC' },
  });
  expect(await organizationsSeen()).toBe(1);
});
