import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { openPostgres } from '../../src/store/postgres.ts';
import { takeTurn } from '../../src/store/turns.ts';
import { folderWith } from '../model/rules/folders.ts';
import { apply } from '../model/tables/support.ts';
import { connect } from '../server/fixture.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { TEST_SECRET } from '../support/server.ts';
import { importData } from '../support/system.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const LONG = 'x'.repeat(20_000);
const rename = (key) => `mutation { updateOrganization(id: "Organization:${key}", input: { name: "New" }) { name } }`;
const MODEL = folderWith(`
  @tie(name: "reader", when: "self.owner == caller || reader(self.within)")
  @rule(permission: "folder:view", allow: "reader(self)")`).replace(/}$/, 'extra: JSON @inherited }');
const codeOf = ({ errors }) => errors?.[0].extensions.code ?? 'ok';

describe.skipIf(!hasPostgres)('a server with a heap of 512 MB, and an organization of 20,000', () => {
  const processes = useProcesses();
  let postgres;
  let store;
  let server;
  let folders;
  const start = (env) =>
    processes.serve({
      DATABASE_URL: postgres.url,
      DOORLIST_JWT_SECRET: TEST_SECRET,
      NODE_OPTIONS: '--max-old-space-size=512',
      ...env,
    });
  const ask = (query, as = 'olga') => server.request(query, { as });

  beforeAll(async () => {
    postgres = await startPostgres();
    store = await openPostgres({ url: postgres.url });
    const users = times(20_000, (n) => ({ id: `u${n}` }));
    await importData(store, {
      users: [{ id: 'olga' }, ...users],
      organizations: ['o', 'other', ...times(20, (n) => `small${n}`)].map((id) => ({
        id,
        owner: 'olga',
        visibility: 'PUBLIC',
      })),
      members: users.map(({ id }) => ({ organization: 'o', user: id })),
      events: times(500, (n) => ({
        id: `e${n}`,
        organization: 'o',
        status: 'OPEN',
        visibility: n < 100 ? 'PUBLIC' : n < 200 ? 'MEMBERS_ONLY' : 'PRIVATE',
        description: n < 100 ? LONG : null,
      })),
      roles: [
        { id: 'crew', organization: 'o', name: 'crew', permissions: ['event:view', 'event:update', 'event:manage'] },
      ],
      grants: times(100, (n) => ({ user: `u${n}`, role: 'crew', on: 'Organization:o' })),
    });
    folders = (await apply(store, MODEL)).system.catalogue.tables.sqlName('Folder');
    server = await start({ DOORLIST_STATEMENT_TIMEOUT_MS: '60000', DOORLIST_REQUEST_TIMEOUT_MS: '90000' });
  });
  afterAll(async () => {
    await server?.stop('SIGKILL');
    await store?.close();
    await postgres?.remove();
  });

  /** `within` and `extra` are SQL over the number `n`. The first folder is u1's. */
  const addFolders = (organization, count, within, extra = 'NULL') =>
    store.db.$executeRawUnsafe(
      `INSERT INTO ${folders} (id, "organizationId", "ownerId", "withinId", extra)
       SELECT $1 || '-' || n, $1, CASE n WHEN 0 THEN 'u1' END, $1 || '-' || (${within}), ${extra}
       FROM generate_series(0, ${count - 1}) n`,
      organization,
    );

  const hold = (turn, organizationId) => holdUntilReleased((db) => takeTurn(db, turn, organizationId));

  async function holdUntilReleased(take) {
    let release;
    let holding;
    await new Promise((held) => {
      holding = store.db.$transaction(async (db) => {
        await take(db);
        await new Promise((resolve) => {
          release = resolve;
          held();
        });
      });
    });
    return () => Promise.all([release(), holding]);
  }

  test('outlives many huge answers at once', async () => {
    const huge = [
      `{ events(first: 100) { nodes { ${times(90, (n) => `d${n}: description`)} } } }`,
      `{ ${times(30, (n) => `e${n}: events(first: ${100 - n}) { nodes { description } }`)} }`,
      `{ events(first: 100) { nodes { ${times(16, (n) => `d${n}: description`)} } } }`,
    ];
    const codes = await Promise.all(times(30, async (n) => codeOf(await ask(huge[n % 3], 'anonymous'))));
    expect(codes.filter((code, n) => code === 'ok' && n % 3 < 2)).toEqual([]);
    expect(['ok', 'QUERY_TOO_COMPLEX', 'UNAVAILABLE']).toEqual(expect.arrayContaining([...new Set(codes)]));
    expect(codeOf(await ask(huge[2], 'anonymous'))).toBe('ok');
  });

  test('outlives eight WebSockets that ask for 30 MB each, and stop reading', async () => {
    const query = `query stalled { events(first: 100) { nodes { ${times(15, (n) => `d${n}: description`)} } } }`;
    const clients = await Promise.all(times(8, () => connect(server)));
    for (const client of clients) {
      client.send({ type: 'connection_init' });
      await client.next();
      client.socket.pause();
      client.subscribe('a', query);
    }
    // An operation is logged when its answer has been sent, so those that are held have no line yet.
    const refused = () => server.output.stdout.match(/"query stalled".*"UNAVAILABLE"/g)?.length ?? 0;
    await vi.waitFor(() => expect(refused()).toBeGreaterThanOrEqual(4), { timeout: 60_000 });
    expect(codeOf(await ask('{ viewer { id } }'))).toBe('ok');
    expect(refused()).toBeLessThan(8);
    for (const { socket } of clients) socket.terminate();
    await vi.waitFor(() => expect(server.output.stdout.match(/"query stalled"/g)).toHaveLength(8), { timeout: 60_000 });
    expect(codeOf(await ask(query, 'anonymous'))).toBe('ok');
  });

  test('counts the holders of a permission, again and again', async () => {
    const counting = (n) =>
      `a${n}: whoCan(permission: "event:${n % 2 ? 'view' : 'update'}", on: "Event:e${100 + n}") { users(first: 1) { totalCount } }`;
    const { data } = await ask(`{ ${times(20, counting)} }`);
    expect(Object.values(data).map(({ users }) => users.totalCount)).toEqual(times(20, (n) => (n % 2 ? 20_001 : 101)));
    expect(codeOf(await ask(`{ ${times(100, counting)} }`))).toBe('QUERY_TOO_COMPLEX');
  });

  test('previews the end of a role with 100 holders among 500 events', async () => {
    const { data } = await ask(
      '{ previewDeleteRole(id: "Role:crew") { complete changes { permission targetCount } } }',
    );
    expect(data.previewDeleteRole.changes).toContainEqual({ permission: 'event:update', targetCount: 500 });
  });

  test("serves others while 200 writers wait for one organization's turn", async () => {
    const release = await hold('organization', 'o');
    let answered = 0;
    const waiting = times(200, () => ask(rename('o')).finally(() => answered++));
    await vi.waitFor(
      async () => expect(await store.db.$queryRaw`SELECT pid FROM pg_locks WHERE NOT granted`).toHaveLength(1),
      { timeout: 60_000, interval: 20 },
    );
    for (let round = 0; round < 10; round++) {
      expect((await fetch(`${server.origin}/health`)).status).toBe(200);
      expect(codeOf(await ask('{ node(id: "Organization:o") { id } }'))).toBe('ok');
      expect(codeOf(await ask(rename('other')))).toBe('ok');
    }
    expect(answered).toBe(0);
    await release();
    expect(new Set((await Promise.all(waiting)).map(codeOf))).toEqual(new Set(['ok']));
  });

  test('reads while an import holds every turn, and gives a wait up as UNAVAILABLE', async () => {
    const impatient = await start({ DOORLIST_STATEMENT_TIMEOUT_MS: '2000', DOORLIST_DATABASE_POOL: '2' });
    const release = await hold('platform', null);
    const waiting = times(60, (n) => impatient.request(rename(`small${n % 20}`), { as: 'olga' }));
    expect(codeOf(await impatient.request('{ viewer { id } }', { as: 'olga' }))).toBe('ok');
    expect(new Set((await Promise.all(waiting)).map(codeOf))).toEqual(new Set(['UNAVAILABLE']));
    await release();
    expect(await store.db.organization.count({ where: { id: { startsWith: 'small' }, name: 'New' } })).toBe(0);
  });

  test('explains and counts along a chain of 2,000 folders, and serves others meanwhile', async () => {
    await addFolders('o', 2000, 'nullif(n, 0) - 1');
    const on = (n) => `permission: "folder:view", on: "Folder:o-${1999 - n}"`;
    let answered = false;
    const explaining = ask(`{ ${times(100, (n) => `a${n}: explain(${on(n)}) { summary }`)} }`, 'u1').finally(() => {
      answered = true;
    });
    let served = 0;
    for (; !answered; served++) expect(codeOf(await ask('{ viewer { id } }'))).toBe('ok');
    expect(served).toBeGreaterThan(20);
    expect(Object.values((await explaining).data).map(({ summary }) => /through (\d+) more/.exec(summary)[1])).toEqual(
      times(100, (n) => String(1988 - n)),
    );

    const inspecting = (n) => `w${n}: whoCan(${on(n)}) { users(first: 5) { nodes { summary } } }
      m${n}: accessMatrix(on: "Folder:o-${1999 - n}") { people(first: 100) { nodes { permissions } } }`;
    const { data } = await ask(`{ ${times(4, inspecting)} }`);
    expect(data.w3.users.nodes).toHaveLength(2);
    expect(data.m3.people.nodes).toHaveLength(100);
  });

  test('outlives JSON that parses to far more than its text, stored or sent', async () => {
    await addFolders('other', 28, 'NULL::int', `(SELECT jsonb_agg('{}'::jsonb) FROM generate_series(1, 240000))`);
    const list = (fields) => ask(`{ folders(last: 28) { nodes { ${fields} } } }`);
    expect(codeOf(await list('extra'))).toBe('QUERY_TOO_COMPLEX');
    const one = (n) => ask(`{ node(id: "Folder:other-${n}") { ... on Folder { extra } } }`);
    const extra = times(240_000, () => ({}));
    const create = () =>
      server.request(
        'mutation ($extra: JSON) { createFolder(organization: "Organization:other", input: { extra: $extra }) { id } }',
        {
          as: 'olga',
          variables: { extra },
        },
      );
    for (const send of [one, create]) {
      const codes = (await Promise.all(times(28, send))).map(codeOf);
      expect(codes).toContain('ok');
      expect(['ok', 'UNAVAILABLE']).toEqual(expect.arrayContaining([...new Set(codes)]));
    }
    expect((await one(0)).data.node.extra).toHaveLength(240_000);
  });

  test("leaves most connections to others while one member's statements hang", async () => {
    const release = await holdUntilReleased((db) => db.$executeRaw`LOCK TABLE "Event"`);
    const lists = `{ ${times(40, (n) => `e${n}: events(first: ${n + 1}) { nodes { id } }`)} }`;
    const waiting = times(3, () => ask(lists, 'u1'));
    const hanging = () => store.db.$queryRaw`SELECT pid FROM pg_locks WHERE NOT granted`;
    await vi.waitFor(async () => expect(await hanging()).toHaveLength(4), { timeout: 60_000 });
    for (let round = 0; round < 10; round++) expect(codeOf(await ask('{ node(id: "Folder:o-0") { id } }'))).toBe('ok');
    expect(await hanging()).toHaveLength(4);
    await release();
    expect((await Promise.all(waiting)).map(codeOf)).toEqual(['ok', 'ok', 'ok']);
  });

  test('deletes an organization with 100,000 rows, which takes longer than a statement may', async () => {
    await addFolders('small0', 100_000, 'CASE WHEN n > 0 THEN 0 END');
    const impatient = await start({ DOORLIST_STATEMENT_TIMEOUT_MS: '500' });
    expect(
      await impatient.request('mutation { deleteOrganization(id: "Organization:small0") }', { as: 'olga' }),
    ).toEqual({
      data: { deleteOrganization: true },
    });
    expect(await store.db.$queryRawUnsafe(`SELECT id FROM ${folders} WHERE "organizationId" = 'small0'`)).toEqual([]);
  });
});
