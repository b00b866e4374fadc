import { once } from 'node:events';
import { request } from 'node:http';
import { beforeEach, expect, test } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { useApi } from '../support/api.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { data, useFurtherServers, VIEWER } from './fixture.ts';

// On a busy server a query starts on remembered rights. Nothing of a run on rights that have changed may show.

const api = useApi();
const serve = useFurtherServers(api);
beforeEach(() => api.load(data));

const run = (sql) => api.store.db.$executeRawUnsafe(sql);
const NOTES = '{ organizations { nodes { id notes } } }';
const readsOrganizations = (sql) => sql.includes('FROM "Organization" t0');
const asksForStamp = (sql) => sql.includes('"RightsStamp"');

/** It has a request in flight until it closes: one whose body never comes. */
async function busy(overrides = {}) {
  const server = await serve(overrides);
  const headers = { 'content-type': 'application/json', 'content-length': 10, expect: '100-continue' };
  await once(
    request(server.url, { method: 'POST', headers }).on('error', () => {}),
    'continue',
  );
  return server;
}

/** The first request teaches a server the Accept header, the text and the caller. */
async function practised(query, sender, overrides = {}) {
  const server = await busy(overrides);
  await server.request(query, sender);
  return server;
}

test('after random changes by SQL, a response is that of a server that remembers nobody', async () => {
  const random = new Random('confirmed late');
  const rows = randomData(2);
  await api.load(rows);
  const servers = [await busy({ recheckRows: false }), await serve({ rememberedCallers: 0 })];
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
  expect(repeated).toBeGreaterThan(3);
});

test('a known query is read before its sender is confirmed, and a mutation after', async () => {
  const rename = 'mutation { updateOrganization(id: "Organization:choir", input: { name: "Choir" }) { id } }';
  const server = await practised(NOTES, { as: 'olga' });
  const query = await api.store.statementsOf(() => server.request(NOTES, { as: 'olga' }));
  expect(query.findIndex(readsOrganizations)).toBeLessThan(query.findLastIndex(asksForStamp));
  expect(query).toHaveLength(2);

  await server.request(rename, { as: 'olga' });
  await server.request(VIEWER, { as: 'olga' });
  const mutation = await api.store.statementsOf(() => server.request(rename, { as: 'olga' }));
  expect(mutation.findIndex(asksForStamp)).toBe(0);
});

test('a query that is alone waits for the confirmation, and so never runs twice', async () => {
  const server = await serve({});
  await server.request(NOTES, { as: 'mia' });
  await run('DELETE FROM "Member"');
  const sent = await api.store.statementsOf(() => server.request(NOTES, { as: 'mia' }));
  expect(sent.filter(readsOrganizations)).toHaveLength(1);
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
  const server = await busy();
  expect((await server.request(preview, { as: 'olga' })).errors).toBeUndefined();
  const sent = await api.store.statementsOf(() => server.request(preview, { as: 'olga' }));
  expect(sent.findIndex(asksForStamp)).toBe(0);
});

test('a query that runs again is counted once, against the limit that holds now', async () => {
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

test('the log has one line for it, without the denials of the run that was dropped', async () => {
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
