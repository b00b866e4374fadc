import { beforeAll, expect, test } from 'vitest';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { listenersOf } from '../../src/graphql/writes/listeners.ts';
import { assemble } from '../../src/system/assemble.ts';
import { useModelApi } from '../model/tables/support.ts';
import { useFurtherServers } from '../server/fixture.ts';

const api = useModelApi();
const serve = useFurtherServers(api);

const model = `
type Trip @model(parent: "organization")
  @rule(permission: "trip:view", allow: "caller.activeMember")
  @rule(permission: "trip:update", allow: "self.leader == caller")
  @rule(permission: "trip:lead", allow: "caller.activeMember") {
  organization: Organization! @inherited
  name: String! @inherited @unique
  leader: Profile @inherited @writable(requires: "trip:lead")
}
extend type Organization @rule(permission: "trip:create", allow: "caller.activeMember") {
  trips: [Trip!]! @inherited @inverse(of: "organization")
}`;

beforeAll(() =>
  api.load({
    model,
    users: [{ id: 'olga' }, { id: 'mia' }, { id: 'root', level: 'SUPERADMIN' }],
    organizations: ['hikers', 'rowers', 'secret'].map((id) => ({ id, owner: 'olga' })),
    members: ['hikers', 'rowers'].map((organization) => ({ organization, user: 'mia' })),
    events: [{ id: 'gala', organization: 'hikers', status: 'OPEN', visibility: 'PUBLIC' }],
    ticketTiers: [{ id: 'free', event: 'gala' }],
    trips: [{ id: 'rondane', organization: 'hikers', name: 'Rondane' }],
  }),
);

const create = (name, organization = 'hikers', selection = 'name') =>
  `createTrip(organization: "Organization:${organization}", input: { name: "${name}" }) { ${selection} }`;
const update = (input) => `updateTrip(id: "Trip:rondane", input: { ${input} }) { name }`;
const atomic = (...fields) => `mutation @atomic { ${fields.map((field, index) => `f${index}: ${field}`).join('\n')} }`;
const entries = (where) => api.store.db.auditEntry.findMany({ where, orderBy: { id: 'asc' } });

test('each field sees what those before it wrote, rights included, and is audited', async () => {
  expect(await api.refusal(atomic(update('name: "Jotunheimen"')), 'mia')).toMatchObject({ code: 'FORBIDDEN' });
  const count = 'organization { trips { totalCount } }';
  const fields = [update('leader: "User:mia"'), update('name: "Dovre"'), create('Senja', 'hikers', count)];
  expect(await api.data(atomic(...fields), 'mia')).toEqual({
    f0: { name: 'Rondane' },
    f1: { name: 'Dovre' },
    f2: { organization: { trips: { totalCount: 2 } } },
  });
  expect(await entries({ outcome: 'CHANGED' })).toMatchObject([{ action: 'updateTrip', actorId: 'mia' }]);
});

test('a field that fails undoes the others, and only its refusal is audited', async () => {
  await api.store.db.auditEntry.deleteMany();
  const gang = 'createGang(organization: "Organization:hikers", input: { name: "Cooks" }) { id }';
  const query = atomic(update('leader: null'), gang, gang);
  const { data, errors } = await api.request(query, { as: 'mia' });
  expect({ data, errors }).toMatchObject({ data: null, errors: [{ path: ['f1'], extensions: { code: 'FORBIDDEN' } }] });
  expect(await entries({})).toMatchObject([{ action: 'createGang', outcome: 'DENIED', organizationId: 'hikers' }]);
  expect(await api.refusal(query, 'mia')).toMatchObject({ code: 'FORBIDDEN' });
  expect(await api.refusal(atomic(gang, create('Twice'), create('Twice')), 'olga')).toMatchObject({ code: 'CONFLICT' });
});

test('nothing is mailed for a transaction that fails', async () => {
  const server = await serve({ demo: true });
  const invite = 'inviteByEmail(email: "nora@example.org", on: "Organization:hikers") { __typename }';
  const { errors } = await server.request(atomic(invite, create('Again'), create('Again')), { as: 'olga' });
  expect(errors).toMatchObject([{ path: ['f2'] }]);
  expect([await api.store.db.outgoingMail.count(), await api.store.db.emailInvitation.count()]).toEqual([0, 0]);
});

test('a purchase joins the transaction, and the next field finds its ticket', async () => {
  const buy = 'purchaseTicket(tier: "TicketTier:free") { status }';
  const { errors } = await api.request(atomic(buy, buy), { as: 'mia' });
  expect(errors).toMatchObject([{ path: ['f1'], extensions: { reason: 'ALREADY_HAS_TICKET' } }]);
  expect(await api.store.db.ticket.count()).toBe(0);
  expect(await api.data(atomic(buy, create('Lofoten')), 'mia')).toMatchObject({ f0: { status: 'ACTIVE' } });
  expect(await api.store.db.ticket.count()).toBe(1);
});

test.each([
  ['another organization', 'mia', create('B', 'rowers'), 'BAD_USER_INPUT'],
  ['a hidden organization', 'mia', create('B', 'secret'), 'NOT_FOUND'],
  ['the platform', 'root', 'setUserLevel(user: "User:mia", level: ADMIN) { id }', 'BAD_USER_INPUT'],
])('a target in %s is refused', async (_, as, field, code) => {
  expect(await api.refusal(atomic(create('A'), field), as)).toMatchObject({ code });
});

test('it has up to 100 fields, and each ten count as one write', async () => {
  const server = await serve({ writeLimit: 3, maxAliases: 200 });
  const send = async (count, name) => {
    const fields = Array.from({ length: count }, (_, index) => create(`${name} ${index}`, 'rowers'));
    return (await server.request(atomic(...fields), { as: 'mia' })).errors?.[0].extensions.code;
  };
  expect(await send(101, 'Many')).toBe('QUERY_TOO_COMPLEX');
  expect(await send(11, 'Some')).toBeUndefined();
  expect(await send(11, 'More')).toBe('RATE_LIMITED');
});

test('of callers who send the same at once, one writes all and the others nothing', async () => {
  const send = (index) => api.request(atomic(create(`Own ${index}`), create('Shared')), { as: 'olga' });
  const results = await Promise.all([0, 1, 2, 3].map(send));
  expect(results.filter(({ data }) => data)).toHaveLength(1);
  const { trips } = await api.data('{ trips(where: { name: { startsWith: "Own" } }) { totalCount } }', 'olga');
  expect(trips.totalCount).toBe(1);
});

test('the listeners of the end run once for a transaction, with all of its rows', async () => {
  await api.load({ users: [{ id: 'olga' }], organizations: [{ id: 'hikers', owner: 'olga' }] });
  const ends = [];
  const note = (_, changed) => void ends.push(changed.filter(({ table }) => table === 'Gang').length);
  const listening = { tables: [], schema: [(builder) => listenersOf(builder).atEnd(['Gang'], note)] };
  const server = await serve({ system: assemble([...BUILT_IN, listening]) });
  const gang = (name) => `createGang(organization: "Organization:hikers", input: { name: "${name}" }) { id }`;
  await server.request(atomic(gang('Cooks'), gang('Drivers'), gang('Guides')), { as: 'olga' });
  await server.request(`mutation { a: ${gang('Medics')} b: ${gang('Scouts')} }`, { as: 'olga' });
  expect(ends).toEqual([3, 1, 1]);
});
