import { beforeEach, expect, test } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { useApi } from '../support/api.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { data, useFurtherServers, VIEWER } from './fixture.ts';

// A server remembers its callers, and confirms them before anything runs. Rights that have changed never show.

const api = useApi();
const serve = useFurtherServers(api);
beforeEach(() => api.load(data));

const run = (sql) => api.store.db.$executeRawUnsafe(sql);
const NOTES = '{ organizations { nodes { id notes } } }';
const readsOrganizations = (sql) => sql.includes('FROM "Organization" t0');
const asksForStamp = (sql) => sql.includes('"RightsStamp"');

/** The first request makes the server remember the caller. */
async function practised(query, sender, overrides = {}) {
  const server = await serve(overrides);
  await server.request(query, sender);
  return server;
}

test('after random changes by SQL, a response is that of a server that remembers nobody', async () => {
  const random = new Random('remembered');
  const rows = randomData(2);
  await api.load(rows);
  const servers = [await serve({ recheckRows: false }), await serve({ rememberedCallers: 0 })];
  const queries = [
    NOTES,
    '{ events(first: 30) { totalCount nodes { id notes permissions } } }',
    '{ viewer { id } organizations(first: 101) { totalCount } }',
  ];
  const organization = () => `'${random.pick(rows.organizations).id}'`;
  const changes = [
    (id) => `UPDATE "User" SET active = NOT active WHERE id = ${id}`,
    (id) => `UPDATE "User" SET level = '${random.pick(['USER', 'USER', 'ADMIN'])}' WHERE id = ${id}`,
    (id) => `UPDATE "User" SET language = ${random.pick(['NULL', "'de'", "'nb'"])} WHERE id = ${id}`,
    (id) => `UPDATE "Member" SET status = '${random.pick(['ACTIVE', 'BANNED'])}' WHERE "userId" = ${id}`,
    (id) => `UPDATE "Organization" SET "ownerId" = ${id} WHERE id = ${organization()}`,
    (id) => `DELETE FROM "${random.pick(['Staff', 'Grant'])}" WHERE "userId" = ${id}`,
  ];
  const responseOf = async (server, query, as) => {
    const response = await server.post(query, { as, headers: { 'x-request-id': 'same' } });
    const headers = [...response.headers].filter(([name]) => name !== 'date');
    return { status: response.status, headers, text: await response.text() };
  };
  let [differed, repeated] = [0, 0];
  for (let round = 0; round < 50; round++) {
    const [as, query] = [random.pick(rows.users).id, random.pick(queries)];
    const before = await responseOf(servers[0], query, as);
    for (const change of [random.pick(changes), ...random.some(changes, 0.2)]) await run(change(`'${as}'`));
    let after;
    const sent = await api.store.statementsOf(async () => {
      after = await responseOf(servers[0], query, as);
    });
    expect(after, `${as}: ${query}`).toEqual(await responseOf(servers[1], query, as));
    differed += Number(after.text !== before.text);
    repeated += Number(sent.filter(readsOrganizations).length > 1);
  }
  expect(differed).toBeGreaterThan(10);
  expect(repeated).toBe(0);
});

test('queries that arrive together are confirmed by one statement, before any of them reads', async () => {
  const server = await practised(NOTES, { as: 'olga' });
  const ask = () => server.handler.execute(NOTES, { as: 'olga' });
  const sent = await api.store.statementsOf(() => Promise.all([ask(), ask(), ask()]));
  expect(sent.map(asksForStamp)).toEqual([true, false, false, false]);
});

test('a query whose caller has changed runs once, and only its answer is in the ledger', async () => {
  const held = [];
  const plugin = { onResponse: () => void held.push(server.services.ledger.held) };
  const server = await serve({ plugins: [plugin] });
  await server.request(NOTES, { as: 'mia' });
  await run(`UPDATE "Organization" SET "ownerId" = 'mia'`);
  const sent = await api.store.statementsOf(() => server.request(NOTES, { as: 'mia' }));
  await server.request(NOTES, { as: 'mia' });
  expect(sent.filter(readsOrganizations)).toHaveLength(1);
  expect(held[1]).toBeGreaterThan(0);
  expect(held[1]).toBe(held[2]);
  await expect.poll(() => server.services.ledger.held).toBe(0);
});

test('somebody who is no ADMIN any more is audited once for viewing as another, as refused', async () => {
  const sender = { as: 'admin', headers: { 'doorlist-view-as': 'mia' } };
  const server = await practised(NOTES, sender);
  await run('DELETE FROM "AuditEntry"');
  await run(`UPDATE "User" SET level = 'USER' WHERE id = 'admin'`);
  expect((await server.post(NOTES, sender)).status).toBe(403);
  expect(await api.store.db.auditEntry.findMany()).toMatchObject([{ outcome: 'DENIED' }]);
});

test('a preview takes no turn before its sender is confirmed', async () => {
  const preview = `{ previewSetMemberStatus(organization: "Organization:choir", user: "User:mia", status: PAUSED) { complete } }`;
  const server = await serve();
  expect((await server.request(preview, { as: 'olga' })).errors).toBeUndefined();
  const sent = await api.store.statementsOf(() => server.request(preview, { as: 'olga' }));
  expect(sent.findIndex(asksForStamp)).toBe(0);
});

test('a query whose caller has changed is counted once, against the limit that holds now', async () => {
  const server = await practised(VIEWER, { as: 'mia' }, { rateLimit: 100 });
  const afterSetting = async (limit) => {
    await run(`UPDATE "User" SET "rateLimit" = ${limit} WHERE id = 'mia'`);
    const { status, headers } = await server.post(VIEWER, { as: 'mia' });
    return [status, headers.get('ratelimit-remaining'), headers.has('retry-after')];
  };
  expect(await afterSetting(10)).toEqual([200, '8', false]);
  expect(await afterSetting(2)).toEqual([429, '0', true]);
  expect(await afterSetting(5)).toEqual([200, '1', false]);
  expect(await afterSetting(0)).toEqual([200, null, false]);
});

test('a query that mentions a check-in is counted once against each limit', async () => {
  const query = `${VIEWER} # checkInTicket(`;
  const server = await practised(query, { as: 'mia' }, { rateLimit: 10 });
  await run(`UPDATE "User" SET language = 'de' WHERE id = 'mia'`);
  expect((await server.post(query, { as: 'mia' })).headers.get('ratelimit-remaining')).toBe('8');
});

test('the log has one line for each query, with the denials of the rights that hold now', async () => {
  const lines = [];
  const log = createLog('info', { write: (line) => lines.push(JSON.parse(line)) });
  const server = await practised(NOTES, { as: 'mia' }, { log });
  await run(`UPDATE "Organization" SET "ownerId" = 'mia'`);
  await server.request(NOTES, { as: 'mia' });
  await expect
    .poll(() => lines.map(({ user, denied }) => [user, denied]))
    .toEqual([
      ['mia', 'organization:view_details'],
      ['mia', undefined],
    ]);
});

test('nothing is answered if the sender cannot be confirmed', async () => {
  const server = await practised(NOTES, { as: 'olga' }, { log: createLog('silent') });
  await run('ALTER TABLE "RightsStamp" RENAME TO "Elsewhere"');
  const response = await server
    .post(NOTES, { as: 'olga' })
    .finally(() => run('ALTER TABLE "Elsewhere" RENAME TO "RightsStamp"'));
  expect(response.status).toBe(500);
  expect(await response.json()).not.toHaveProperty('data');
});
