import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Listeners } from '../../src/graphql/writes/listeners.ts';
import { writeTogether } from '../../src/graphql/writes/together.ts';
import { inDirectTransaction, selectJson, sendText } from '../../src/store/client.ts';
import { openDataDirectory } from '../../src/store/data-directory.ts';
import { isOutage } from '../../src/store/outage.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { countRows } from '../../src/store/select.ts';
import { tryLock } from '../../src/store/sharing/lock.ts';
import { inTurn, takeTurn } from '../../src/store/turns.ts';
import { newJournal, withWriter } from '../../src/store/writer.ts';
import { openTestDatabase, publish } from '../support/database.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { startTestServer } from '../support/server.ts';
import { factsOf, system } from '../support/system.ts';

describe('the lock on a data directory', () => {
  function newDirectory() {
    const directory = mkdtempSync(join(tmpdir(), 'doorlist-lock-'));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    return directory;
  }
  const hangUp = (socket) => socket.destroy();

  test('goes to at most one of those who ask together, and to the next when it is released', async () => {
    const directory = newDirectory();
    const attempts = await Promise.all(Array.from({ length: 8 }, () => tryLock(directory, hangUp)));
    expect(attempts.filter((attempt) => attempt.release).length).toBeLessThanOrEqual(1);
    for (const { release, holder } of attempts) (release ?? (() => holder?.destroy()))();

    const first = await tryLock(directory, hangUp);
    const second = await tryLock(directory, hangUp);
    expect([Object.keys(first), Object.keys(second)]).toEqual([['release'], ['holder']]);
    second.holder.destroy();
    first.release();
    expect(readdirSync(join(directory, 'lock'))).toEqual([]);
  });

  test('is waited for only so long', async () => {
    const dataDir = newDirectory();
    onTestFinished((await tryLock(dataDir, () => {})).release);
    await expect(openDataDirectory({ dataDir, role: 'command', maxWaitMs: 50 })).rejects.toThrow('is in use by');
  });
});

test('a commit that fails is reported, and a notice that is not ours is ignored', async () => {
  const { db, notices, close } = await openTestDatabase();
  onTestFinished(close);
  await db.$executeRaw`CREATE TABLE late (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)`;
  await expect(db.$transaction((tx) => tx.$executeRaw`INSERT INTO late VALUES (1), (1)`)).rejects.toThrow();
  expect(await db.$queryRaw`SELECT n FROM late`).toEqual([]);

  const heard = new Promise((resolve) => notices.listen(resolve));
  for (const payload of ['', '{', 'null', '{}']) await db.$executeRaw`SELECT pg_notify('doorlist', ${payload})`;
  await publish(db, { topic: 'ours' });
  expect(await heard).toEqual({ topic: 'ours' });
});

describe.skipIf(!hasPostgres)('connections to PostgreSQL', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres({ settings: ['fsync=off', 'timezone=Asia/Tokyo'] });
  });
  afterAll(() => postgres.remove());
  async function open(options) {
    const store = await openPostgres({ url: postgres.url, ...options });
    onTestFinished(store.close);
    return store;
  }

  test('are in UTC, whatever the server and the URL say', async () => {
    const { db } = await open({ url: `${postgres.url}?options=-c%20work_mem%3D8MB` });
    expect(await db.$queryRaw`SELECT current_setting('TimeZone') AS zone`).toEqual([{ zone: 'UTC' }]);
  });

  test('keep a bounded number of prepared statements', async () => {
    const { db } = await open({ poolSize: 1, mostPreparedStatements: 5 });
    const counts = [];
    for (let n = 0; n < 20; n++) {
      const [{ count }] = await db.$queryRawUnsafe(`SELECT count(*)::int, ${n} FROM pg_prepared_statements`);
      counts.push(count);
    }
    expect(Math.max(...counts)).toBe(6);
  });

  test('leave no timer behind for an answered statement if the URL has a query_timeout', async () => {
    const { db } = await open({ url: `${postgres.url}?query_timeout=60000` });
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
    const before = timers();
    for (let n = 0; n < 20; n++) await selectJson(db, 'SELECT $1::text AS json', [`${n}`]);
    expect(timers() - before).toBeLessThan(10);
  });

  test.each(['a statement', 'the commit'])('that are lost before %s write nothing, and are replaced', async (next) => {
    const [{ db }, other] = [await open({ poolSize: 1 }), await open()];
    const writing = inDirectTransaction(db, async (inside) => {
      const insert = `INSERT INTO "User" (id, name) VALUES ('lost', 'Lost') RETURNING pg_backend_pid()::text AS json`;
      const [pid] = await sendText(inside, insert, []);
      await other.db.$queryRaw`SELECT pg_terminate_backend(${pid}::text::int, 5000)`;
      if (next === 'a statement') await inside.user.count();
    });
    expect(await writing.catch(isOutage)).toBe(true);
    expect(await db.user.count({ where: { id: 'lost' } })).toBe(0);
  });

  test('stop a statement that takes too long, and the caller is told the limit', async () => {
    const store = await open({ statementTimeoutMs: 200 });
    const schema = buildSchema('type Query { slow: Int }');
    schema.getQueryType().getFields().slow.resolve = () => store.db.$executeRaw`SELECT pg_sleep(100)`;
    const server = await startTestServer(store, { system: { ...system, schema }, statementTimeoutMs: 200 });
    onTestFinished(server.close);
    const { errors } = await server.request('{ slow }');
    expect(errors[0].extensions).toEqual({
      code: 'QUERY_TOO_COMPLEX',
      limit: 'DOORLIST_STATEMENT_TIMEOUT_MS',
      maximum: 200,
    });
  });

  test('are not all needed to tell that the database answers', async () => {
    const store = await open({ poolSize: 1 });
    const server = await startTestServer(store);
    onTestFinished(server.close);
    await store.db.$transaction(async () => expect((await fetch(`${server.origin}/health`)).status).toBe(200));
  });

  test("give a write's statement up as UNAVAILABLE, unless it deletes", async () => {
    const store = await open({ statementTimeoutMs: 200, poolSize: 1 });
    const request = { turn: 'organization', organizationId: 'o', maxWaitMs: 60_000, lockTimeoutMs: 60_000 };
    const write = (prepare) =>
      inTurn(store, request, async (db) => {
        await prepare?.(db);
        return db.$executeRaw`SELECT pg_sleep(0.3)`;
      });
    expect(await write((db) => withWriter(db, (writer) => writer.delete('Organization', { id: 'o' })))).toBe(1);
    await expect(write()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  });

  test('keep a later buyer waiting for the turn when an earlier one has given up', async () => {
    const [store, other] = [await open(), await open()];
    const settings = { turns: { lockTimeoutMs: 60_000, mayBlock: false } };
    const buy = (msLeft) => {
      const budget = { msLeft, inShare: (_use, run) => run() };
      const context = { store, settings, budget, access: { facts: factsOf(store.db) } };
      return writeTogether(
        context,
        { action: 'buy', organizationId: 'o', listeners: new Listeners() },
        'event',
        async (db) => ({
          result: 'bought',
          journal: newJournal(db),
        }),
      );
    };
    const { later } = await other.db.$transaction(async (db) => {
      await takeTurn(db, 'organization', 'o');
      const [first, later] = [buy(50), buy(60_000)];
      await expect(first).rejects.toMatchObject({ code: 'UNAVAILABLE' });
      return { later };
    });
    expect(await later).toBe('bought');
  });

  test.each([
    ['the login is refused', 'ALTER ROLE refused NOLOGIN', 'refused'],
    ['the database is gone', 'DROP DATABASE gone WITH (FORCE)', 'gone'],
  ])('that cannot be made because %s are an outage', async (_, change, name) => {
    const admin = (await open()).db;
    await admin.$executeRawUnsafe(`CREATE ROLE ${name} LOGIN`);
    await admin.$executeRawUnsafe(`CREATE DATABASE ${name} OWNER ${name}`);
    // It has read nothing yet, so its pool has no connection.
    const { db } = await open({ url: postgres.url.replace('doorlist@', `${name}@`).replace(/postgres$/, name) });
    await admin.$executeRawUnsafe(change);
    await expect(countRows(factsOf(db), 'Event', {})).rejects.toSatisfy(isOutage);
  });

  test('are given up when the network goes silent, and replaced', async () => {
    const url = new URL(postgres.url);
    const { port } = url;
    const sockets = [];
    const relay = createServer((near) => {
      const far = connect(port, '127.0.0.1');
      sockets.push(near, far);
      near
        .on('error', () => {})
        .pipe(far.on('error', () => {}))
        .pipe(near);
    });
    await once(relay.listen(0, '127.0.0.1'), 'listening');
    url.port = relay.address().port;
    const { db } = await open({ url: url.href, poolSize: 1, statementTimeoutMs: 500 });
    onTestFinished(() => {
      relay.close();
      for (const socket of sockets) socket.destroy();
    });

    const cutOff = db.$transaction(async (tx) => {
      await tx.venue.create({ data: { id: 'hall', name: 'Hall' } });
      for (const socket of sockets) socket.unpipe();
      await tx.venue.count();
    });
    await expect(cutOff).rejects.toSatisfy(isOutage);
    expect(await db.venue.count()).toBe(0);
  });
});
