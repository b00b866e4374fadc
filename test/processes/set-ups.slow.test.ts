import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, chownSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createDoorlist } from '../../src/index.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { pinned, serving } from '../release/pinned.ts';
import { publish } from '../support/database.ts';
import { hasPgBouncer, startPgBouncer } from '../support/pgbouncer.ts';
import { asAdmin, hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { findProgram } from '../support/services.ts';
import { createUnfriendlyDatabase, UNFRIENDLY_SCHEMA, unfriendlyUrl } from '../support/unfriendly.ts';

describe.skipIf(!hasPostgres)('PostgreSQL as it is really set up', () => {
  const { run } = useProcesses();
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
    await asAdmin(postgres.url, 'CREATE ROLE owner LOGIN', 'CREATE ROLE app LOGIN');
  });
  afterAll(() => postgres.remove());

  const as = (role, url) => url.replace('doorlist@', `${role}@`);
  const schemasOf = async (url) =>
    (await asAdmin(url, `SELECT schemaname FROM pg_tables WHERE tablename = 'Event'`)).map((row) => row.schemaname);
  async function database(name, ...statements) {
    await asAdmin(postgres.url, `CREATE DATABASE ${name}`);
    const url = postgres.url.replace(/postgres$/, name);
    await asAdmin(url, 'SELECT', ...statements);
    return url;
  }
  async function open(url, options) {
    const store = await openPostgres({ url, ...options });
    onTestFinished(store.close);
    return store;
  }
  async function expectWorking(url, options) {
    const { db } = await open(url, options);
    const { id } = await db.user.create({ data: { name: 'Ada', level: 'ADMIN' } });
    await db.user.update({ where: { id }, data: { active: false } });
    expect(await db.$queryRaw`SELECT active FROM "User" WHERE id = ${id}`).toEqual([{ active: false }]);
  }

  describe('with unfriendly defaults', () => {
    let DATABASE_URL;
    const buyers = Array.from({ length: 20 }, (_, n) => `buyer${n}`);
    const apiToken = (id, expiresAt) => {
      const hash = createHash('sha256').update(`doorlist_${id}`).digest('hex');
      return { id, user: 'olga', hash, expiresAt };
    };
    beforeAll(async () => {
      await createUnfriendlyDatabase(postgres.url, 'unfriendly');
      DATABASE_URL = unfriendlyUrl(postgres.url.replace(/postgres$/, 'unfriendly'));
      const data = {
        users: ['olga', ...buyers].map((id) => ({ id })),
        organizations: [{ id: 'o', name: 'Zoé \\ 🎟️', owner: 'olga', visibility: 'PUBLIC' }],
        events: [{ id: 'e', organization: 'o', visibility: 'PUBLIC', status: 'OPEN', startsAt: '2090-02-01T10:00Z' }],
        ticketTiers: [{ id: 't', event: 'e', quantity: 1 }],
        apiTokens: [apiToken('old', '2020-01-20T00:00Z'), apiToken('live', '2090-01-20T00:00Z'), apiToken('odd')],
      };
      expect(await run(['import', '-'], { DATABASE_URL }, JSON.stringify(data))).toMatchObject({ status: 0 });
    });

    test('an expired token is refused, and so is one whose time cannot be read', () =>
      serving(createDoorlist, { databaseUrl: DATABASE_URL }, async (api) => {
        const admin = postgres.url.replace(/postgres$/, 'unfriendly');
        const expire = (time) => `UPDATE "${UNFRIENDLY_SCHEMA}"."ApiToken" SET "expiresAt" = ${time} WHERE id = 'odd'`;
        const statusOf = async (id) => (await api.post('{ viewer { id } }', { token: `doorlist_${id}` })).status;
        expect([await statusOf('old'), await statusOf('live'), await statusOf('odd')]).toEqual([401, 200, 200]);
        for (const time of ["'-infinity'", "'0044-03-15 BC'"]) {
          await asAdmin(admin, expire(time));
          expect(await statusOf('odd'), time).toBe(401);
        }
        await asAdmin(admin, expire('NULL'));
      }));

    test('a deadline before all time has passed', () =>
      serving(createDoorlist, { databaseUrl: DATABASE_URL }, async (api) => {
        const admin = postgres.url.replace(/postgres$/, 'unfriendly');
        const setDeadline = (time) => asAdmin(admin, `UPDATE "${UNFRIENDLY_SCHEMA}"."Event" SET deadline = ${time}`);
        await setDeadline("'-infinity'");
        onTestFinished(() => setDeadline('NULL'));
        const buy = 'mutation { purchaseTicket(tier: "TicketTier:t") { id } }';
        const { errors } = await api.request(buy, { token: await api.token('buyer0') });
        expect(JSON.stringify(errors[0].extensions)).toContain('DEADLINE_PASSED');
      }));

    test('20 buyers get one ticket, and 19 clean refusals', () =>
      serving(createDoorlist, { databaseUrl: DATABASE_URL }, async (api) => {
        const buy = async (buyer) =>
          api.request('mutation { purchaseTicket(tier: "TicketTier:t") { id } }', { token: await api.token(buyer) });
        const codes = (await Promise.all(buyers.map(buy))).map(({ errors }) => errors?.[0].extensions.code ?? 'sold');
        expect(codes.sort()).toEqual([...Array(19).fill('NOT_ELIGIBLE'), 'sold']);
      }));

    test('times and text come back as they went in, and the command names the database', async () => {
      const { stdout, stderr } = await run(['export', '--format', 'json'], { DATABASE_URL });
      const { organizations, events } = JSON.parse(stdout);
      expect([organizations[0].name, new Date(events[0].startsAt)]).toEqual([
        'Zoé \\ 🎟️',
        new Date('2090-02-01T10:00Z'),
      ]);
      expect(stderr).toBe(`doorlist: using PostgreSQL at ${new URL(postgres.url).host}/unfriendly, schema Door list\n`);
    });
  });

  test.each(['LATIN1', 'SQL_ASCII'])('a database in %s is migrated, and ignores western accents', async (encoding) => {
    await asAdmin(postgres.url, `CREATE DATABASE in_${encoding} TEMPLATE template0 ENCODING '${encoding}'`);
    const { db } = await open(postgres.url.replace(/postgres$/, `in_${encoding.toLowerCase()}`));
    expect(await db.$queryRawUnsafe('SELECT doorlist_fold($1) AS folded', 'Zoé NÚÑEZ Straße Ø')).toEqual([
      { folded: 'zoe nunez strasse o' },
    ]);
  });

  test('one role migrates without CREATE on the database, and another only reads and writes', async () => {
    const url = await database('roles', 'GRANT ALL ON SCHEMA public TO owner');
    await expect(open(as('app', url))).rejects.toThrow(/permission denied.*Run doorlist migrate as a role that owns/);
    const env = { DATABASE_URL: as('owner', url) };
    expect((await run(['migrate'], env)).stdout).toMatch(/^Applied 0001_initial, 0002_checks, /);
    expect((await run(['migrate'], env)).stdout).toBe('The database is up to date.\n');
    await asAdmin(url, 'GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO app');
    await expectWorking(as('app', url));
    await serving(createDoorlist, { databaseUrl: as('app', url) }, async ({ origin }) => {
      expect((await fetch(`${origin}/health`)).status).toBe(200);
    });
  });

  test.each([
    ['parameter', '?schema=mine', []],
    ['options', '?options=-csearch_path%3Dmine', []],
    ['path', '', ['CREATE SCHEMA mine', 'ALTER DATABASE path SET search_path = "$user", mine, public']],
  ])('a schema is chosen by the %s, beside another Prisma application', async (name, query, statements) => {
    const theirs = `CREATE TABLE public._prisma_migrations AS SELECT '2024_init' migration_name, now() finished_at`;
    const url = await database(name, 'CREATE TABLE public."User" (theirs int)', theirs, ...statements);
    await expectWorking(url + query);
    expect(await schemasOf(url)).toEqual(['mine']);
    await expect(open(`${url}?schema=public`)).rejects.toThrow(/another Prisma application.*\?schema=doorlist/);
  });

  test('an installation of release 0.1.0 in public is found, whichever schema is named', async () => {
    const url = await database('released', 'CREATE SCHEMA mine');
    execFileSync(findProgram('pg_restore'), ['--no-owner', '--dbname', url], {
      input: pinned('0.1.0', 'postgres.dump'),
    });
    for (const query of ['?schema=mine', '?options=-csearch_path%3Dmine']) {
      const report = vi.fn();
      const { db } = await open(url + query, { report });
      expect((await db.user.findUnique({ where: { id: 'zoe' } })).name).toBe('Zoé Núñez');
      expect(report).toHaveBeenCalledWith(expect.stringContaining('in the schema public'));
    }
    expect(await schemasOf(url)).toEqual(['public']);
  });

  test("installations in two schemas do not hear each other's notices", async () => {
    const url = await database('neighbours');
    const [one, other] = await Promise.all([open(`${url}?schema=one`), open(`${url}?schema=other`)]);
    const heard = new Promise((resolve) => one.notices.listen(resolve));
    await publish(other.db, { topic: 'theirs' });
    await publish(one.db, { topic: 'ours' });
    expect(await heard).toEqual({ topic: 'ours' });
  });

  test('a replica gives an export, and says why it takes no import and no server', async () => {
    await expectWorking(await database('copied'));
    await asAdmin(postgres.url, `ALTER DATABASE copied SET default_transaction_isolation = 'serializable'`);
    const directory = mkdtempSync(join(tmpdir(), 'doorlist-replica-'));
    const { uid, gid } = statSync(postgres.data);
    chownSync(directory, uid, gid);
    const copy = ['-d', postgres.url, '-D', join(directory, 'data'), '-R', '--no-sync', '--checkpoint=fast'];
    execFileSync(findProgram('pg_basebackup'), copy, { uid, gid, cwd: directory });
    const replica = await startPostgres({ directory });
    onTestFinished(replica.remove);

    const DATABASE_URL = replica.url.replace(/postgres$/, 'copied');
    expect(await run(['export'], { DATABASE_URL })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Ada'),
    });
    expect((await run(['import', '-'], { DATABASE_URL }, 'users: [{ id: eve }]')).stderr).toContain(
      'read-only replica',
    );
    await expect(open(DATABASE_URL)).rejects.toThrow('read-only replica');
  });

  test.skipIf(!hasPgBouncer).each([0, 1])('a pooler must be in session mode (round robin %i)', async (robin) => {
    const pooler = await startPgBouncer(await database(`pooled${robin}`), [`server_round_robin = ${robin}`]);
    onTestFinished(pooler.stop);
    for (const mode of ['transaction', 'statement']) {
      await expect(open(pooler.urlOf(mode))).rejects.toThrow('PgBouncer, in transaction mode');
      await Promise.all([1, 2, 3].map(() => asAdmin(pooler.urlOf(mode), 'SELECT pg_sleep(0.1)')));
      await expect(open(pooler.urlOf(mode))).rejects.toThrow('PgBouncer, in transaction mode');
    }
    await expectWorking(pooler.urlOf('session'));
  });

  test('a self-signed certificate is refused with a URL that psql takes too', async () => {
    const [key, certificate] = ['server.key', 'server.crt'].map((name) => join(postgres.data, name));
    const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=db.example.org'];
    execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    const { uid, gid } = statSync(postgres.data);
    chownSync(key, uid, gid);
    chmodSync(key, 0o600);
    await asAdmin(postgres.url, 'ALTER SYSTEM SET ssl = on', 'SELECT pg_reload_conf()');
    const url = await database('encrypted');

    const { stderr } = await run(['migrate'], { DATABASE_URL: `${url}?sslmode=require` });
    expect(
      stderr
        .trim()
        .split('\n')
        .filter((line) => !line.startsWith('doorlist: ')),
    ).toEqual([]);
    const advised = url + /\?sslmode=\S+\.crt/.exec(stderr)[0].replace('/path/to/that.crt', certificate);
    const encrypted = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';
    expect(execFileSync(findProgram('psql'), ['-XAtc', encrypted, advised]).toString()).toBe('t\n');
    expect(await (await open(advised)).db.$queryRawUnsafe(encrypted)).toEqual([{ ssl: true }]);
    await expect(open(advised.replace('verify-ca', 'verify-full'))).rejects.toThrow('altnames');
  });
});
