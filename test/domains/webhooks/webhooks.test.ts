import { afterAll, afterEach, beforeAll, beforeEach, expect, inject, test, vi } from 'vitest';
import { printPlan } from '../../../src/model/plan/print.ts';
import { planModel } from '../../../src/model/plan.ts';
import { readModel } from '../../../src/model/system.ts';
import { PRISMA_TABLES } from '../../../src/store/rows.ts';
import { locksOf, tryLocks, webhookTypesIn } from '../../../src/store/turns.ts';
import { DAY } from '../../../src/support/time.ts';
import { apply, exportText, importFile, useModelApi } from '../../model/tables/support.ts';
import { clear, keepRows } from '../../support/database.ts';
import { startReceiver } from '../../support/receiver.ts';

const model = `
type Claim @model(parent: "gang")
  @rule(permission: "claim:view", allow: "true", only: "!self.secret")
  @rule(permission: "claim:view_note", allow: "true", only: "self.claimant == caller") {
  gang: Gang! @inherited
  amount: Int! @inherited
  secret: Boolean! @inherited @default(value: false) @writable(requires: "claim:update")
  note: String @permission(requires: "claim:view_note")
  claimant: Profile @inherited @writable(requires: "claim:update")
  follows: Claim @inherited
  witnesses: [Profile!]! @inherited
}
type Item @model(parent: "claim") @rule(permission: "item:view", allow: "true", only: "!self.claim.secret") {
  claim: Claim! @inherited
}`;
const claim = (id, more) => ({ id, gang: 'altos', amount: 1, claimant: 'mia', ...more });
const CLUB = {
  model,
  users: [{ id: 'olga' }, { id: 'adam' }, { id: 'mia', name: 'Mia' }],
  organizations: ['choir', 'band'].map((id) => ({ id, owner: 'olga' })),
  members: ['adam', 'mia'].map((user) => ({ id: user, organization: 'choir', user })),
  grants: [{ user: 'adam', role: 'ADMIN', on: 'Organization:choir', endsAt: '2999-01-01T00:00:00Z' }],
  gangs: [{ id: 'altos', organization: 'choir' }],
  claims: [claim('open'), claim('hidden', { secret: true }), claim('sequel', { follows: 'hidden' })],
  items: ['open', 'hidden'].map((id) => ({ id, claim: id })),
};
const CHOIR = '"Organization:choir"';
const METRICS = 'a-token-for-metrics-that-is-long-enough';

let ahead = 0;
const api = useModelApi({
  webhookAllow: ['127.0.0.1'],
  metricsToken: METRICS,
  clock: () => new Date(Date.now() + ahead),
});
let receiver;
let restore;

beforeAll(async () => {
  receiver = await startReceiver();
  await api.load(CLUB);
  await api.services.systems.reload();
  const { tables } = api.services.systems.current.catalogue;
  const names = [...Object.keys(PRISMA_TABLES), ...tables.names.flatMap((name) => tables.of(name).sqlName ?? [])];
  const putBack = await keepRows(api.store, names);
  restore = () => clear(api.store, names).then(putBack);
});
beforeEach(async () => {
  await restore();
  Object.assign(receiver, { requests: [], answer: () => 200 });
  ahead = 0;
});
afterEach(() => deliver());
afterAll(() => receiver.close());

const deliver = () => api.services.webhooks.deliver();
const senderOf = (who) => (typeof who === 'string' ? { as: who } : who);
const codeOf = async (who, call) =>
  (await api.request(`mutation { ${call} }`, senderOf(who))).errors?.[0].extensions.code;

async function act(who, call) {
  const { data, errors } = await api.request(`mutation { ${call} }`, senderOf(who));
  expect(errors, call).toBeUndefined();
  return Object.values(data)[0];
}

const update = (key, input) => act('olga', `updateClaim(id: "Claim:${key}", input: { ${input} }) { id }`);
const creation = (input) => `createWebhook(organization: ${CHOIR}, input: { ${input} }) { secret webhook { id } }`;

let made = 0;
async function hook(who = 'adam', terms = 'type: "Claim", selection: "{ amount note claimant { name } }"') {
  const path = `/${made++}`;
  const { secret, webhook } = await act(who, creation(`url: "${receiver.url}${path}", ${terms}`));
  const read = async (fields, reader = who) =>
    (await api.request(`{ node(id: "${webhook.id}") { ... on Webhook { ${fields} } } }`, senderOf(reader))).data.node;
  const payloads = () => deliver().then(() => receiver.take(path, secret));
  return {
    id: `id: "${webhook.id}"`,
    path,
    secret,
    read,
    payloads,
    told: async () =>
      (await payloads()).map(({ type, data }) => [type, data.id, ...(data.changed ?? [])].join(' ')).sort(),
    pause: async () => (await read('pausedBecause', 'olga')).pausedBecause,
    deliveries: async () =>
      (await read('deliveries { nodes { id status problem responseStatus tries } }')).deliveries.nodes,
  };
}

test('a change is sent signed, as its author reads it', async () => {
  const { secret, payloads } = await hook();
  expect(secret).toMatch(/^whsec_/);
  await update('open', 'amount: 2');
  const node = { amount: 2, note: null, claimant: { name: 'Mia' } };
  expect(await payloads()).toEqual([
    {
      type: 'Claim.updated',
      timestamp: expect.stringMatching(/Z$/),
      data: { id: 'Claim:open', changed: ['amount'], node },
    },
  ]);
  const { id } = await act('olga', 'createClaim(gang: "Gang:altos", input: { amount: 7351 }) { id }');
  expect((await payloads())[0]).toMatchObject({ type: 'Claim.created', data: { id, node: { amount: 7351 } } });
  const { Webhook, WebhookDelivery } = await api.store.contents();
  expect(JSON.stringify(Webhook)).not.toContain(secret.slice(6));
  expect(WebhookDelivery.flatMap(Object.values)).not.toContain(7351);
  await act('olga', `deleteClaim(id: "${id}")`);
  expect((await payloads()).map(({ type, data }) => [type, data])).toEqual([['Claim.deleted', { id }]]);
  const metrics = await fetch(`${api.origin}/metrics`, { headers: { authorization: `Bearer ${METRICS}` } });
  expect(await metrics.text()).toContain('doorlist_webhook_attempts_total{outcome="DELIVERED"} 3');
});

test('hidden rows, hidden fields and references to hidden rows make no sign', async () => {
  const { told, deliveries } = await hook();
  await update('hidden', 'amount: 2');
  await update('open', 'amount: 1');
  await update('open', 'claimant: "User:olga"');
  expect(await told()).toEqual(['Claim.updated Claim:open claimant']);
  await update('open', 'note: "private"');
  await act('olga', 'deleteClaim(id: "Claim:hidden")');
  expect(await told()).toEqual([]);
  await update('open', 'note: "other", follows: "Claim:sequel", witnesses: { add: ["User:mia"] }');
  expect(await told()).toEqual(['Claim.updated Claim:open follows witnesses']);
  await act('olga', 'deleteClaim(id: "Claim:sequel")');
  expect(await told()).toEqual(['Claim.deleted Claim:sequel', 'Claim.updated Claim:open follows']);
  expect(await deliveries()).toHaveLength(4);
});

test('rows that go with their parent are told of, but not with their organization or by an import', async () => {
  const [items, members] = [await hook('adam', 'type: "Item"'), await hook('olga', 'type: "Member", on: [DELETED]')];
  await importFile(api.store, { items: [{ id: 'imported', claim: 'sequel' }] });
  await act('olga', 'deleteClaim(id: "Claim:open")');
  await act('olga', 'deleteClaim(id: "Claim:hidden")');
  expect(await items.told()).toEqual(['Item.deleted Item:open']);
  await act('olga', `deleteOrganization(id: ${CHOIR})`);
  expect(await members.told()).toEqual([]);
});

test('a transaction sends what it comes to, and nothing if it is rolled back', async () => {
  const { told } = await hook();
  const set = (amount, key = 'open') =>
    `a${amount}: updateClaim(id: "Claim:${key}", input: { amount: ${amount} }) { id }`;
  const atomic = async (...fields) =>
    (await api.request(`mutation @atomic { ${fields} }`, { as: 'olga' })).errors?.length;
  expect([await atomic(set(2), set(3, 'none')), await atomic(set(2), set(1)), await told()]).toEqual([
    1,
    undefined,
    [],
  ]);
  await atomic(set(2), set(3));
  expect(await told()).toEqual(['Claim.updated Claim:open amount']);
});

test('built-in types are followed, also a purchase and a type that is no Node', async () => {
  const [tickets, staff] = [
    await hook('adam', 'type: "Ticket"'),
    await hook('adam', 'type: "Staff", selection: "{ user { name } }"'),
  ];
  await importFile(api.store, {
    events: [{ id: 'gala', organization: 'choir', status: 'OPEN', visibility: 'PUBLIC' }],
    ticketTiers: [{ id: 'free', event: 'gala' }],
    staff: [{ id: 'mia', organization: 'choir', user: 'mia' }],
  });
  const { id } = await act('mia', 'purchaseTicket(tier: "TicketTier:free") { id }');
  expect(await tickets.told()).toEqual([`Ticket.created ${id}`]);
  await act(
    'olga',
    `setStaff(organization: ${CHOIR}, user: "User:mia", permissions: {}, endsAt: "2999-01-01T00:00:00Z") { id }`,
  );
  expect((await staff.payloads()).map(({ data }) => data)).toEqual([
    { id: 'Staff:mia', changed: ['endsAt'], node: { user: { name: 'Mia' } } },
  ]);
});

test('erasure is told of, and takes its own webhooks along', async () => {
  const [claims, members] = [await hook(), await hook('olga', 'type: "Member"')];
  await act('mia', 'deleteAccount');
  expect((await claims.payloads()).map(({ data }) => data.node.claimant.name)).toEqual([
    'Deleted user',
    'Deleted user',
  ]);
  expect(JSON.stringify(await api.data('{ viewer { personalData } }', 'adam'))).toContain(claims.path);
  await act('adam', 'deleteAccount');
  expect(await members.told()).toEqual(['Member.deleted Member:adam', 'Member.deleted Member:mia']);
  expect(await api.store.db.webhook.count()).toBe(1);
});

test('a retry keeps its id, follows no redirect, reads anew, and ends after about three days', async () => {
  const { payloads, deliveries } = await hook();
  receiver.answer = (_, response) => void response.writeHead(307, { location: `${receiver.url}/elsewhere` }).end();
  await update('open', 'amount: 2');
  await deliver();
  expect(await deliveries()).toMatchObject([{ status: 'QUEUED', problem: 'REFUSED', responseStatus: 307, tries: 1 }]);
  await importFile(api.store, { claims: [claim('open', { amount: 3 })] });
  const times = [];
  const queued = () => api.store.db.webhookDelivery.findFirst({ where: { status: 'QUEUED' } });
  for (let next = await queued(); next; next = await queued()) {
    ahead = next.sendAt - Date.now() + 1;
    times.push(ahead);
    await deliver();
  }
  expect([times.filter((time) => time < 60_000).length, Math.round(times.at(-1) / DAY)]).toEqual([3, 3]);
  const [{ id, status }] = await deliveries();
  receiver.answer = () => 204;
  await act('adam', `resendWebhookDelivery(id: "${id}") { id }`);
  await deliver();
  expect(new Set(receiver.requests.map(({ headers }) => `WebhookDelivery:${headers['webhook-id']}`))).toEqual(
    new Set([id]),
  );
  expect((await payloads()).map(({ data }) => data.node.amount)).toEqual([2, ...Array(22).fill(3)]);
  expect([status, (await deliveries())[0].status, receiver.requests]).toEqual(['FAILED', 'DELIVERED', []]);
  ahead += 31 * DAY;
  await deliver();
  expect(await deliveries()).toEqual([]);
});

test('a retry is not sent once its row is hidden', async () => {
  const { told, deliveries } = await hook();
  receiver.answer = () => 500;
  await update('open', 'amount: 2');
  expect(await told()).toHaveLength(1);
  await update('open', 'secret: true');
  ahead = 6000;
  expect(await told()).toEqual([]);
  expect(await deliveries()).toMatchObject([{ status: 'FAILED', problem: 'WITHDRAWN' }]);
});

test('a 410 turns it off, other managers may only pause it, and all of that is audited', async () => {
  const { id, told, pause, read, path } = await hook();
  receiver.answer = () => 410;
  await update('open', 'amount: 2');
  expect([(await told()).length, await pause()]).toEqual([1, 'GONE']);
  receiver.answer = () => 200;
  await update('open', 'amount: 3');
  await act('adam', `resumeWebhook(${id}) { id }`);
  await act('olga', `pauseWebhook(${id}) { id }`);
  expect([await told(), await pause()]).toEqual([[], 'BY_MANAGER']);
  expect(await read('editable deliveries { totalCount }', 'olga')).toEqual({ editable: false, deliveries: null });
  const entries = await api.store.db.auditEntry.findMany({
    where: { action: { endsWith: 'Webhook' } },
    orderBy: { id: 'asc' },
  });
  expect(entries.map(({ action, actorId }) => `${actorId} ${action}`)).toEqual([
    'adam createWebhook',
    'null pauseWebhook',
    'adam resumeWebhook',
    'olga pauseWebhook',
  ]);
  expect(JSON.stringify(entries)).not.toContain(`${receiver.port}${path}`);
});

test("it is paused outside its author's term, and what waited is sent afterwards", async () => {
  const { told, pause } = await hook();
  receiver.answer = () => 500;
  await update('open', 'amount: 2');
  await told();
  receiver.answer = () => 200;
  await api.store.db.grant.updateMany({ data: { endsAt: new Date(Date.now() + 5000) } });
  ahead = 6000;
  await update('sequel', 'amount: 2');
  expect([await told(), await pause()]).toEqual([[], 'AUTHOR_LACKS_PERMISSION']);
  await api.store.db.grant.updateMany({ data: { endsAt: null } });
  ahead = 20_000;
  expect([await told(), await pause()]).toEqual([['Claim.updated Claim:open amount'], null]);
});

test("a token's webhook keeps to its list and ends with it, and the token reaches no other", async () => {
  const tokenFor = async (list) => {
    const { token, apiToken } = await act(
      'adam',
      `createApiToken(input: { name: "Books", narrowedTo: ${list} }) { token apiToken { id } }`,
    );
    return { token, id: apiToken.id };
  };
  const [blind, seeing] = [await tokenFor('["webhook:manage"]'), await tokenFor('["webhook:manage", "claim:view"]')];
  const [none, some, personal] = [
    await hook({ token: blind.token }),
    await hook({ token: seeing.token }),
    await hook(),
  ];
  await update('open', 'claimant: "User:adam"');
  await act('adam', 'updateClaim(id: "Claim:open", input: { note: "private" }) { id }');
  expect([await none.told(), (await personal.told()).length]).toEqual([[], 2]);
  expect((await some.payloads()).map(({ data }) => [data.changed, data.node.note])).toEqual([[['claimant'], null]]);
  expect(await some.deliveries()).toHaveLength(1);
  expect(await personal.read('deliveries { totalCount }', { token: seeing.token })).toEqual({ deliveries: null });
  const edit = ({ id }) => `updateWebhook(${id}, input: { on: [UPDATED] }) { id }`;
  const whole = await tokenFor('null');
  expect([
    await codeOf(seeing, edit(some)),
    await codeOf(seeing, edit(personal)),
    await codeOf(whole, edit(personal)),
  ]).toEqual([undefined, 'FORBIDDEN', 'FORBIDDEN']);
  await act('adam', `revokeApiToken(apiToken: "${seeing.id}") { id }`);
  await update('open', 'amount: 5');
  expect([await some.told(), await some.pause()]).toEqual([[], 'TOKEN_ENDED']);
  expect(await codeOf('adam', `resumeWebhook(${some.id}) { id }`)).toBe('CONFLICT');
});

test('whoever views as its author neither sees its deliveries nor makes one', async () => {
  const { read } = await hook();
  await importFile(api.store, { users: [{ id: 'root', level: 'SUPERADMIN' }] });
  const viewer = { as: 'root', headers: { 'Doorlist-View-As': 'adam' } };
  expect(await read('type deliveries { totalCount }', viewer)).toEqual({ type: 'Claim', deliveries: null });
  expect(await codeOf(viewer, creation(`url: "${receiver.url}", type: "Claim"`))).toBe('FORBIDDEN');
});

test('a slow receiver holds up no other, whatever waits for it', async () => {
  const [slow, quick] = [await hook(), await hook('adam', 'type: "Gang"')];
  let release;
  const held = new Promise((resolve) => {
    release = () => resolve(200);
  });
  receiver.answer = ({ path }) => (path === slow.path ? held : 200);
  const creations = Array.from(
    { length: 30 },
    (_, n) => `c${n}: createClaim(gang: "Gang:altos", input: { amount: 1 }) { id }`,
  );
  await api.data(`mutation @atomic { ${creations} }`, 'olga');
  await act('olga', 'updateGang(id: "Gang:altos", input: { name: "Low voices" }) { id }');
  await vi.waitFor(() => expect(receiver.take(quick.path, quick.secret)).toHaveLength(1), 10_000);
  expect(receiver.requests.length).toBeLessThan(20);
  release();
  expect(await slow.told()).toHaveLength(30);
});

test('bad input is refused, and names its field', async () => {
  const deep = `${'{ follows '.repeat(30)}{ id }${' }'.repeat(30)}`;
  const wide =
    '{ gang { organization { events(first: 100) { nodes { tickets(first: 100) { nodes { event { tickets(first: 100) { nodes { id } } } } } } } } } }';
  const bad = {
    type: ['"User"', '"Nothing"', '"Webhook"', '"Claim.witnesses"'],
    on: ['[]'],
    selection: [
      '',
      'amount',
      '{ nothing }',
      '{ id } { id }',
      'mutation { id }',
      '{ id } } x',
      '{ witnesses(first: 101) { totalCount } }',
      deep,
      wide,
    ].map((one) => JSON.stringify(one)),
    // These are the receiver too, so that nothing else is named even if the refusal were missing.
    url: [
      `"ftp://127.0.0.1:${receiver.port}"`,
      `"http://a:b@127.0.0.1:${receiver.port}"`,
      `"http://[::ffff:127.0.0.1]:${receiver.port}"`,
    ],
  };
  for (const [field, values] of Object.entries(bad)) {
    for (const value of values) {
      const input = Object.entries({ url: `"${receiver.url}"`, type: '"Claim"', [field]: value }).map((one) =>
        one.join(': '),
      );
      const { errors } = await api.request(`mutation { ${creation(input)} }`, { as: 'adam' });
      expect(errors?.[0].extensions, value).toMatchObject({ code: 'BAD_USER_INPUT', field: `input.${field}` });
    }
  }
  expect(await api.store.db.webhook.count()).toBe(0);
});

test('a write costs no statement for the webhooks of other organizations or types', async () => {
  const rename = (name) => act('olga', `updateGang(id: "Gang:altos", input: { name: "${name}" }) { id }`);
  const count = async (name) => {
    await rename('Warm');
    // The worker's own looks run beside it.
    return (await api.store.statementsOf(() => rename(name))).filter((sql) => !sql.includes('WITH due')).length;
  };
  const without = await count('One');
  await hook();
  await act('olga', creation(`url: "${receiver.url}", type: "Gang"`).replace('choir', 'band'));
  await deliver();
  expect(await count('Two')).toBe(without);
});

test.runIf(inject('postgresUrl'))(
  'a write that waited for its turn knows of a webhook that was made meanwhile',
  async () => {
    const { db } = api.store;
    const locks = locksOf('organization', 'choir');
    let waiting;
    await db.$transaction(async (holder) => {
      await tryLocks(holder, locks, 0);
      waiting = db.$transaction((inside) => tryLocks(inside, locks, 5000).then(() => [...webhookTypesIn(inside)]));
      const blocked = () =>
        holder.$queryRaw`SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
      await vi.waitFor(async () => expect(await blocked()).toHaveLength(1), 4000);
      await holder.webhook.create({
        data: { organizationId: 'choir', authorId: 'olga', url: receiver.url, type: 'Gang', on: [] },
      });
    });
    expect(await waiting).toEqual(['Gang']);
  },
);

test('a restored webhook is paused, and keeps its secret where the installation has', async () => {
  const { id, told, pause, secret } = await hook();
  const backup = await exportText(api.store);
  expect(backup).not.toContain(secret.slice(6));
  await restore();
  await importFile(api.store, backup);
  await update('open', 'amount: 2');
  expect([await told(), await pause()]).toEqual([[], 'RESTORED']);
  await act('adam', `resumeWebhook(${id}) { id }`);
  await update('open', 'amount: 3');
  expect(await told()).toHaveLength(1);
  await api.store.db.webhook.updateMany({ data: { sealed: 'of another installation' } });
  expect(await pause()).toBe('UNREADABLE_SECRET');
  await act('adam', `rotateWebhookSecret(${id}) { secret }`);
  expect(await pause()).toBe(null);
});

test('`model plan` names the webhooks that a change breaks, and those wait until they are mended', async () => {
  const [broken] = [await hook(), await hook('adam', 'type: "Claim", on: [DELETED]')];
  const renamed = model.replace('amount: Int! @inherited', 'cents: Int! @inherited @renamed(from: "amount")');
  const plan = await planModel(api.store.db, readModel(renamed), { now: new Date(), banScope: 'organization' });
  expect(plan.webhooks).toEqual([expect.stringContaining(broken.id.slice(5, -1))]);
  expect(printPlan(plan)).toMatch(/Webhooks that would break.*\n.*Cannot query field "amount"/);
  await apply(api.store, renamed);
  await update('open', 'cents: 2');
  expect([await broken.told(), await broken.pause(), await broken.deliveries()]).toEqual([[], 'INVALID_SELECTION', []]);
  await act('adam', `updateWebhook(${broken.id}, input: { selection: "{ cents }" }) { id }`);
  expect(await broken.told()).toEqual(['Claim.updated Claim:open cents']);
});
