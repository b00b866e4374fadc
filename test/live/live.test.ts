import { beforeEach, expect, inject, test } from 'vitest';
import { strangerRecord } from '../../src/access/callers/caller.ts';
import { addCallerReads, selectCallers } from '../../src/access/callers/caller-record.ts';
import { createClient, fieldOf } from '../../src/sdk/index.ts';
import { asLive } from '../../src/sdk/watch.ts';
import { apply, importFile, useModelApi } from '../model/tables/support.ts';
import { connect, useFurtherServers } from '../server/fixture.ts';
import { ACCEPT_EVENTS } from '../support/events.ts';
import { eventually, expectCurrent, settled, watch } from '../support/live.ts';
import { CLAIMS, clubs, MODEL } from './clubs.ts';

const api = useModelApi({ metricsToken: 'm'.repeat(32) });
const serverWith = useFurtherServers(api);
beforeEach(async () => {
  api.setClock();
  await eventually(() => expect(api.services.watchers.size).toBe(0));
  await api.load(clubs);
});

const write = (call, as = 'olga') => api.data(`mutation { ${call} }`, as);
const setAmount = (club, amount) => write(`updateClaim(id: "Claim:${club}", input: { amount: ${amount} }) { id }`);
const CLERK = 'on: "Gang:choir", user: "User:ben", role: "Clerk"';
const countIs = (watcher, count) => eventually(() => expect(watcher.latest().data.live.claims.totalCount).toBe(count));
const codeOf = ({ errors }) => errors?.[0].extensions.code;
const endOf = (watcher) => watcher.ended.then(() => codeOf(watcher.latest()));
const runs = () => Object.values(api.services.watchers.runs).reduce((sum, count) => sum + count);

test('rows come with a right and go with it, over a WebSocket, under an alias and with fragments', async () => {
  const client = await connect(api);
  client.send({ type: 'connection_init', payload: { token: await api.token('ben') } });
  await client.next();
  client.subscribe(
    'a',
    'subscription { ...Root } fragment Root on Subscription { now: live { ...All } } fragment All on Query { claims { nodes { note } } }',
  );
  const nothing = { data: { now: { claims: { nodes: [] } } } };
  expect((await client.next()).payload).toEqual(nothing);
  await write(`grantRole(${CLERK}) { role }`);
  expect((await client.next()).payload).toEqual({
    data: { now: { claims: { nodes: [{ note: null }] } } },
    extensions: { denied: [{ path: ['now', 'claims', 'nodes', 0, 'note'], permission: 'claim:update' }] },
  });
  await write(`revokeRole(${CLERK})`);
  expect((await client.next()).payload).toEqual(nothing);
});

test('a hidden value or row, and a write that is rolled back, make no sign', async () => {
  const mia = await watch(api, CLAIMS, { as: 'mia' });
  await write('updateClaim(id: "Claim:choir", input: { note: "Secret" }) { id }');
  await write('createClaim(gang: "Gang:choir", input: { amount: 5 }) { id }');
  const undone =
    'mutation @atomic { updateClaim(id: "Claim:choir", input: { amount: 6 }) { id } deleteClaim(id: "Claim:none") }';
  expect(codeOf(await api.request(undone, { as: 'olga' }))).toBe('NOT_FOUND');
  await settled(api);
  await setAmount('choir', 7);
  await eventually(() => expect(mia.messages.map(({ data }) => data.live.claims.nodes[0].amount)).toEqual([1, 7]));
});

test('a write costs no statement for watchers of another organization or of other tables', async () => {
  await write(`grantRole(${CLERK}) { role }`);
  const inChess = async (n) => {
    await setAmount('chess', n);
    await write(
      `updateTeam(id: "Team:chess0", input: { people: { ${n % 2 ? 'add' : 'remove'}: ["User:eva"] } }) { id }`,
    );
    await write(`setRsvp(event: "Event:chess", status: ${n % 2 ? 'YES' : 'NO'}) { id }`, 'eva');
    await write('grantRole(on: "Gang:chess", user: "User:eva", role: "Clerk") { role }');
    await write('revokeRole(on: "Gang:chess", user: "User:eva", role: "Clerk")');
    const { createGang } = await write(
      `createGang(organization: "Organization:chess", input: { name: "${n}" }) { id }`,
    );
    await write(`createSection(gang: "${createGang.id}", input: { name: "Other" }) { id }`);
    await write(
      `deleteSheet(id: "${(await write('createSheet(team: "Team:chess1", input: {}) { id }')).createSheet.id}")`,
    );
    await write(`createPoster(organization: "Organization:choir", input: { until: "2090-01-01T00:00:00Z" }) { id }`);
    await settled(api);
  };
  await inChess(1);
  const alone = await api.store.statementsOf(() => inChess(2));
  await inChess(3);
  await Promise.all([
    watch(api, CLAIMS, { as: 'mia' }),
    watch(api, CLAIMS, { as: 'ben' }),
    watch(api, '{ node(id: "Event:choir") { ... on Event { name placesLeft } } }'),
    watch(api, '{ node(id: "Team:choir0") { ... on Team { sheets { totalCount } } } }', { as: 'mia' }),
    watch(
      api,
      '{ node(id: "Organization:choir") { ... on Organization { events { nodes { name } } members { totalCount } } } }',
      { as: 'mia' },
    ),
  ]);
  await settled(api);
  const before = runs();
  expect(await api.store.statementsOf(() => inChess(4))).toHaveLength(alone.length);
  expect(runs()).toBe(before);
});

test('watchers who ask the same share their statements', async () => {
  const query = '{ node(id: "Event:choir") { ... on Event { name placesLeft } } }';
  const rename = (name) =>
    write(`updateEvent(id: "Event:choir", input: { name: "${name}" }) { id }`).then(() => settled(api));
  const crowd = (people) => Promise.all(people.map((as) => watch(api, query, { as })));
  await crowd(['mia']);
  await rename('One');
  const few = await api.store.statementsOf(() => rename('Two'));
  const watchers = await crowd(['mia', 'ben', 'eva', 'sam'].flatMap((as) => [as, as, as]));
  await rename('Three');
  expect((await api.store.statementsOf(() => rename('Four'))).length).toBeLessThanOrEqual(few.length + 1);
  await expectCurrent(api, watchers);
});

test('the reads of a caller name every table that a caller is read from', () => {
  const named = new Set();
  addCallerReads({ add: (table) => named.add(table) }, 'mia', strangerRecord('mia'));
  const read = [...selectCallers('$1').matchAll(/(?:FROM|JOIN) "(\w+)"/g)].map(([, table]) => table);
  expect(new Set(read)).toEqual(named.add('StoredModel'));
});

test('it follows an import, an erasure and the model, and ends where the model lacks a field', async () => {
  const olga = await watch(api, '{ claims { totalCount nodes { amount claimant { name } } } }', { as: 'olga' });
  const [mia, ben] = await Promise.all(['mia', 'ben'].map((as) => watch(api, CLAIMS, { as })));
  await importFile(api.store, { claims: [{ id: 'more', gang: 'choir', claimant: 'mia' }] });
  await countIs(mia, 2);
  await write('deleteUser(id: "User:mia")', 'root');
  expect(await endOf(mia)).toBe('UNAUTHENTICATED');
  await expectCurrent(api, [olga]);
  await apply(api.store, MODEL.replace('self.claimant == caller', 'caller.member'));
  await eventually(() => expect(ben.latest().data.live.claims.totalCount).toBeGreaterThan(0));
  await apply(api.store, MODEL.replace('amount: Int @inherited', ''), { allowDataLoss: true });
  expect(await endOf(ben)).toBe('UNAVAILABLE');
});

test("it follows anybody's term and a rule that reads the time, and ends when its token expires", async () => {
  api.setClock('2030-01-01T00:00:00Z');
  await write(`grantRole(${CLERK}, startsAt: "2030-01-01T00:00:10Z") { role }`);
  await write('createPoster(organization: "Organization:choir", input: { until: "2030-01-01T00:00:20Z" }) { id }');
  const ben = await watch(api, CLAIMS, { token: await api.token('ben', { expiresIn: 30 }) });
  const holders = await watch(
    api,
    '{ whoCan(permission: "claim:view", on: "Claim:choir") { users { nodes { user { name } } } } }',
    { as: 'olga' },
  );
  const posters = await watch(api, '{ posters { totalCount } }');
  api.setClock('2030-01-01T00:00:10Z');
  await countIs(ben, 1);
  await eventually(() =>
    expect(holders.messages.map((one) => JSON.stringify(one).includes('ben'))).toEqual([false, true]),
  );
  api.setClock('2030-01-01T00:01:00Z');
  await eventually(() => expect(posters.messages.map(({ data }) => data.live.posters.totalCount)).toEqual([1, 0]));
  expect(await endOf(ben)).toBe('UNAUTHENTICATED');
});

test('it keeps to a narrowed token and ends with it, and viewing as somebody ends with the right to', async () => {
  const made = 'createApiToken(input: { name: "Books", narrowedTo: ["claim:view"] }) { token apiToken { id } }';
  const { token, apiToken } = (await write(made)).createApiToken;
  const narrowed = await watch(api, CLAIMS, { token });
  const viewing = await watch(api, CLAIMS, { as: 'admin', headers: { 'Doorlist-View-As': 'mia' } });
  await setAmount('choir', 8);
  await settled(api);
  expect(await api.store.db.auditEntry.count({ where: { action: 'viewAs' } })).toBe(1);
  await expectCurrent(api, [narrowed, viewing]);
  expect(narrowed.latest().extensions.denied).toHaveLength(2);
  await write(`revokeApiToken(apiToken: "${apiToken.id}") { id }`);
  await write('setUserLevel(user: "User:admin", level: USER) { id }', 'root');
  expect([await endOf(narrowed), await endOf(viewing)]).toEqual(['UNAUTHENTICATED', 'FORBIDDEN']);
});

test("it has a query's limits, refuses what counts as a write, and counts anonymous watchers by address", async () => {
  const server = await serverWith({
    maxDepth: 3,
    maxAnswerBytes: 2000,
    maxSubscriptionsPerUser: 2,
    trustedProxies: '127.0.0.1',
  });
  const refusal = async (query, sender) => codeOf((await watch(server, query, sender)).latest());
  const preview = '{ previewRemoveMember(organization: "Organization:choir", user: "User:mia") { __typename } }';
  expect(await refusal(preview, { as: 'olga' })).toBe('BAD_USER_INPUT');
  expect(await refusal('{ claims { nodes { gang { id } } } }', { as: 'ben' })).toBe('QUERY_TOO_COMPLEX');
  expect(
    await refusal('query ($n: Int) { claims(first: $n) { totalCount } }', { as: 'ben', variables: { n: 'x' } }),
  ).toBe('BAD_USER_INPUT');
  const growing = await watch(server, CLAIMS, { as: 'root' });
  await write(`updateClaim(id: "Claim:choir", input: { note: "${'x'.repeat(4000)}" }) { id }`);
  expect(await endOf(growing)).toBe('QUERY_TOO_COMPLEX');

  const from = (address) => ({ headers: { ...ACCEPT_EVENTS, 'x-forwarded-for': address } });
  for (const address of ['192.0.2.1', '192.0.2.1', '192.0.2.2'])
    expect(await refusal(CLAIMS, from(address))).toBeUndefined();
  expect(await (await server.post(asLive(CLAIMS), from('192.0.2.1'))).text()).toContain('RATE_LIMITED');
});

test("it follows what a resolver reads, and renews a file's address in time", async () => {
  api.setClock('2030-01-01T00:00:00Z');
  const model = MODEL.replace('amount: Int', 'receipt: File @inherited amount: Int');
  await apply(api.store, `${model} extend type Query { claimed: Int @public @resolved }`);
  const claimed = async (_root, _args, { execute }) => (await execute(CLAIMS)).claims.nodes[0].amount;
  const server = await serverWith({ code: { resolvers: { Query: { claimed } } }, clock: api.services.settings.clock });
  const resolved = await watch(server, '{ claimed }', { as: 'mia' });
  const files = await watch(server, '{ claims { nodes { receipt { url } } } }', {
    token: await api.token('mia', { expiresIn: 1e5 }),
  });
  const upload = { method: 'POST', headers: await api.headersFor({ as: 'olga' }), body: 'Paid' };
  const { id } = await (await fetch(`${api.origin}/files?name=receipt.txt`, upload)).json();
  await write(`updateClaim(id: "Claim:choir", input: { amount: 9, receipt: "${id}" }) { id }`);
  await eventually(() => expect(resolved.messages.map(({ data }) => data.live.claimed)).toEqual([1, 9]));
  await eventually(() => expect(files.messages).toHaveLength(2));
  api.setClock('2030-01-01T00:31:00Z');
  await eventually(() => expect(files.messages).toHaveLength(3));
});

test('metrics count the watchers and their runs', async () => {
  await watch(api, CLAIMS);
  const metrics = await api.services.metrics.registry.metrics();
  expect(metrics).toMatch(/^doorlist_live_queries 1$/m);
  expect(metrics).toMatch(/^doorlist_live_runs_total{outcome="sent"} [1-9]/m);
});

test.skipIf(!inject('postgresUrl'))('after a lost connection it is answered anew', async () => {
  const mia = await watch(api, CLAIMS, { as: 'mia' });
  const claims = api.services.systems.current.catalogue.tables.sqlName('Claim');
  // Nothing announces this write, like one that was made while nobody listened.
  await api.store.db.$executeRawUnsafe(`UPDATE ${claims} SET "claimantId" = 'mia'`);
  await api.store.db.$queryRawUnsafe(
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  await countIs(mia, 2);
});

test('the SDK watches a plain query with its denials, and goes on with a renewed token and on another server', async () => {
  const first = await serverWith();
  let server = first;
  const connections = [];
  const client = createClient({
    url: api.url,
    token: () => api.token('mia', { expiresIn: 600 }),
    fetch: (_, init) => fetch(server.url, init),
  });
  const answers = client.watch(CLAIMS, {}, { onConnect: (again) => connections.push(again) });
  const amountOf = async (next) => (await next).value.data.claims.nodes[0].amount;
  const { data, denied } = (await answers.next()).value;
  expect(denied).toEqual([{ path: ['claims', 'nodes', 0, 'note'], permission: 'claim:update' }]);
  expect(fieldOf(data.claims.nodes[0], 'note').state).toBe('denied');

  server = api;
  first.services.streams.closeAll();
  const second = answers.next();
  await eventually(() => expect(connections).toEqual([false, true]));
  await setAmount('choir', 3);
  expect(await amountOf(second)).toBe(3);

  const third = answers.next();
  api.setClock(Date.now() + 601_000);
  await eventually(() => expect(connections).toHaveLength(3));
  await setAmount('choir', 4);
  expect(await amountOf(third)).toBe(4);
  await answers.return();
});
