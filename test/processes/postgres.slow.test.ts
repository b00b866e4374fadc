import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { shippedMigrations } from '../../src/store/migrate.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { takeTurn } from '../../src/store/turns.ts';
import { answerOf, data, followLobby, HELLO, refused, SAY_HELLO, VIEWER } from '../server/fixture.ts';
import { clientOf } from '../support/client.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { importData } from '../support/system.ts';
import { expectWholeWorlds, killDuringWrites } from './crash.ts';

const PATIENTLY = { timeout: 60_000, interval: 50 };
const UNAVAILABLE = refused(503, 'UNAVAILABLE', 'The service is unavailable. Try again shortly.');
const revoke = (user, role, on) => `mutation { revokeRole(user: "User:${user}", role: "${role}", on: "${on}") }`;

describe.skipIf(!hasPostgres)('instances on PostgreSQL', () => {
  const processes = useProcesses();
  let postgres;
  let opening;
  let store;
  let one;
  let two;

  /** No secret is set, so the instances agree on one through the database. */
  async function start(name, env, args) {
    const server = await processes.serve({ DATABASE_URL: postgres.url, DOORLIST_DATA_DIR: name, ...env }, args);
    opening ??= openPostgres({ url: postgres.url });
    store = await opening;
    return { ...server, ...clientOf(server.origin, (await store.db.generatedSecret.findFirstOrThrow()).value) };
  }

  beforeAll(async () => {
    postgres = await startPostgres();
    [one, two] = await Promise.all([start('one'), start('two', {}, ['--demo'])]);
  });
  afterAll(async () => {
    await store?.close();
    await postgres?.remove();
  });

  /** Holds the choir's turn, so that its writes queue in the order in which they were sent. */
  async function holdWrites() {
    let release;
    let holding;
    await new Promise((held) => {
      holding = store.db.$transaction(async (db) => {
        await takeTurn(db, 'organization', 'choir');
        await new Promise((resolve) => {
          release = resolve;
          held();
        });
      });
    });
    const waiting = async () => (await store.db.$queryRaw`SELECT pid FROM pg_locks WHERE NOT granted`).length;
    return {
      queued: (count) => vi.waitFor(async () => expect(await waiting()).toBe(count), PATIENTLY),
      release() {
        release();
        return holding;
      },
    };
  }

  test('two that start together migrate once, load no demo, and accept the same tokens', async () => {
    const history = await store.db.$queryRaw`SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1`;
    expect(history.map(({ name }) => name)).toEqual(shippedMigrations());
    expect(await store.db.user.count()).toBe(0);
    await importData(store, data);
    const token = (await processes.run(['token', 'mia'], { DATABASE_URL: postgres.url })).stdout.trim();
    for (const server of [one, two]) {
      expect(await server.request(VIEWER, { token })).toEqual({ data: { viewer: { id: 'User:mia' } } });
    }
  });

  test('a revocation on one holds for the next request on the other, and ends a stream there', async () => {
    await importData(store, { grants: [{ user: 'mod', role: 'viewer', on: 'World:expo' }] });
    const stream = await followLobby(two, { as: 'mod' });
    await one.request(SAY_HELLO, { as: 'olga' });
    expect(await stream.next()).toEqual(HELLO);
    const lobby = async () => (await two.request('{ node(id: "Room:lobby") { id } }', { as: 'mod' })).data.node;
    expect(await lobby()).toEqual({ id: 'Room:lobby' });

    expect(await one.request(revoke('mod', 'viewer', 'World:expo'), { as: 'olga' })).not.toHaveProperty('errors');
    expect(await lobby()).toBeNull();
    expect((await stream.next()).errors.map(({ extensions }) => extensions.code)).toEqual(['NOT_FOUND']);
    expect(await stream.next()).toBeUndefined();
  });

  test("a grant that races its grantor's revocation does not succeed after it", async () => {
    const choir = 'Organization:choir';
    await importData(store, {
      members: [{ organization: 'choir', user: 'dora' }],
      grants: [{ user: 'mia', role: 'MEMBER_MANAGER', on: choir }],
    });
    const writes = await holdWrites();
    const revocation = one.request(revoke('mia', 'MEMBER_MANAGER', choir), { as: 'olga' });
    await writes.queued(1);
    // To be waiting, this one has been admitted and has passed its first check, with the role still held.
    const granting = two.request(
      `mutation { grantRole(user: "User:dora", role: "CREW_APPROVER", on: "${choir}") { __typename } }`,
      { as: 'mia' },
    );
    await writes.queued(2);
    await writes.release();
    expect(await revocation).not.toHaveProperty('errors');
    expect((await granting).errors[0].extensions).toEqual({ code: 'FORBIDDEN', permission: 'role:grant' });
    expect(await store.db.grant.count({ where: { userId: 'dora' } })).toBe(0);
  });

  test('an instance that loses its listening connection checks its streams again', async () => {
    await importData(store, { grants: [{ user: 'mod', role: 'viewer', on: 'World:expo' }] });
    const [lost, kept] = [await followLobby(two, { as: 'mod' }), await followLobby(two, { as: 'mia' })];
    // No notice is sent of this, just as if it had been missed.
    await store.db.grant.deleteMany({ where: { userId: 'mod' } });
    await store.db
      .$executeRaw`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'doorlist listener'`;
    expect((await lost.next()).errors).toHaveLength(1);
    await two.printed(/listening to the database again/);
    await one.request(SAY_HELLO, { as: 'olga' });
    expect(await kept.next()).toEqual(HELLO);
    await kept.close();
  });

  test.each(['fast', 'immediate'])(
    'while PostgreSQL is down (%s) nothing is allowed, and it is used again when it returns',
    async (mode) => {
      const writes = await holdWrites();
      const interrupted = one.request(SAY_HELLO, { as: 'olga' });
      await writes.queued(1);
      await postgres.stop(mode);
      await writes.release().catch(() => {});

      const codes = ({ errors }) => errors.map(({ extensions }) => extensions.code);
      expect(codes(await interrupted)).toEqual(['UNAVAILABLE']);
      expect(await answerOf(one.post(VIEWER, { as: 'mia' }))).toEqual(UNAVAILABLE);
      const anonymous = await one.request('{ organizations { nodes { id } } }');
      expect([anonymous.data, codes(anonymous)]).toEqual([null, ['UNAVAILABLE']]);
      expect(await answerOf(fetch(`${one.origin}/health`))).toEqual(UNAVAILABLE);
      expect((await fetch(`${one.origin}/health/live`)).status).toBe(200);

      await postgres.start();
      const listeners = () =>
        store.db
          .$queryRaw`SELECT pid FROM pg_stat_activity WHERE application_name = 'doorlist listener' AND query <> '' AND state = 'idle'`;
      await vi.waitFor(async () => expect(await listeners()).toHaveLength(3), PATIENTLY);
      const stream = await followLobby(two, { as: 'mia' });
      expect(await one.request(SAY_HELLO, { as: 'olga' })).toEqual({ data: { sendMessage: { text: 'Hello' } } });
      expect(await stream.next()).toEqual(HELLO);
      await stream.close();
    },
  );

  test('SIGTERM finishes a request in flight, closes streams and takes no new connection', async () => {
    const stream = await followLobby(two, { as: 'mia' });
    const writes = await holdWrites();
    const inFlight = two.request(SAY_HELLO, { as: 'olga' });
    await writes.queued(1);
    const stopped = two.stop('SIGTERM');
    expect([await stream.next(), await stream.next()]).toEqual([{ errors: UNAVAILABLE.errors }, undefined]);
    expect(
      await two.post(VIEWER).then(
        ({ status }) => status,
        () => 'refused',
      ),
    ).toBeOneOf([503, 'refused']);
    await writes.release();
    expect(await inFlight).toEqual({ data: { sendMessage: { text: 'Hello' } } });
    expect(await stopped).toMatchObject({ status: 0, stderr: '' });
  });

  test('kill -9 during writes loses nothing that was acknowledged, and leaves nothing half done', async () => {
    const acknowledged = await killDuringWrites(one, await one.token('olga'));
    // A commit that was on its way is over once the choir's turn is free.
    await (await holdWrites()).release();
    await expectWholeWorlds(store.db, acknowledged);
  });

  test('a request that outlasts the time for shutting down is cut off', async () => {
    const server = await start('three', { DOORLIST_SHUTDOWN_TIMEOUT_MS: '1', DOORLIST_STATEMENT_TIMEOUT_MS: '0' });
    const writes = await holdWrites();
    const inFlight = server.request(SAY_HELLO, { as: 'olga' }).catch(() => 'cut off');
    await writes.queued(1);
    expect([(await server.stop()).status, await inFlight]).toEqual([1, 'cut off']);
    await writes.release();
  });

  test('a database from a newer Doorlist, or one that is out of reach, stops start-up', async () => {
    await store.db
      .$executeRaw`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('', '', '9999_later', now())`;
    const complaint = async (DATABASE_URL) => (await processes.run(['serve'], { DATABASE_URL })).stderr;
    expect(await complaint(postgres.url)).toBe(
      'doorlist: The database has the migration 9999_later, so it needs a newer Doorlist.\n',
    );
    expect(await complaint(`${postgres.url}_none`)).toBe(
      'doorlist: Cannot connect to the database at DATABASE_URL: database "postgres_none" does not exist\n',
    );
  });
});
