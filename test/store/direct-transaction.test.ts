import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { withSavepoint } from '../../src/graphql/writes/transaction.ts';
import { inDirectTransaction, selectJson, sendLast, sendText } from '../../src/store/client.ts';
import { DirectTransaction } from '../../src/store/direct-transaction.ts';
import { codesOf } from '../../src/store/outage.ts';
import { clear, openTestDatabase } from '../support/database.ts';
import { Random } from '../support/random.ts';

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());
beforeEach(() => clear(store));

const INSERT = 'INSERT INTO "User" (id, name) VALUES ($1, $1) RETURNING id AS json';
const COUNT = 'SELECT count(*)::text AS json FROM "User"';
const users = async (db = store.db) => (await db.user.findMany({ orderBy: { id: 'asc' } })).map(({ id }) => id);

/** A key that is taken fails its statement. */
const STEPS = [
  (db, key) => sendText(db, INSERT, [key]),
  async (db, key) => (await db.user.create({ data: { id: key, name: key } })).id,
  async (db, key) => (await db.user.deleteMany({ where: { id: key } })).count,
  (db) => selectJson(db, COUNT, []),
  (db) => users(db),
  (db, key) => Promise.all([selectJson(db, COUNT, []), selectJson(db, `${COUNT} WHERE id = $1`, [key])]),
];

test("random transactions read, write and fail as Prisma's own do", async () => {
  const random = new Random('transactions');
  const key = () => random.pick([...'abcdefgh']);
  const plans = Array.from({ length: 60 }, () => ({
    steps: Array.from({ length: random.pick([0, 1, 3, 5]) }, () => [random.pick(STEPS), key()]),
    last: random.chance(0.5) && key(),
    throws: random.chance(0.2),
  }));
  async function runAll(inTransaction) {
    await clear(store);
    const outcomes = [];
    for (const { steps, last, throws } of plans) {
      const answers = [];
      const work = async (db) => {
        for (const [step, key] of steps) answers.push(await step(db, key));
        if (throws) throw new Error('Given up');
        if (last) await sendLast(db, INSERT, [last]);
      };
      const [{ status }] = await Promise.allSettled([inTransaction(work)]);
      outcomes.push({ answers, status, stored: await users() });
    }
    return outcomes;
  }
  const plain = await runAll((work) => store.db.$transaction(work));
  expect(await runAll((work) => inDirectTransaction(store.db, work))).toEqual(plain);
  expect(new Set(plain.map(({ status }) => status)).size).toBe(2);
});

test('Prisma joins the right one of several transactions', async () => {
  const run = (key) =>
    inDirectTransaction(store.db, async (db) => {
      await sendText(db, INSERT, [key]);
      await db.user.update({ where: { id: key }, data: { name: 'Renamed' } });
      if (key === 'b') throw new Error('Given up');
    });
  await Promise.allSettled([...'abcd'].map(run));
  expect(await store.db.user.count({ where: { name: 'Renamed' } })).toBe(3);
  expect(await users()).toEqual(['a', 'c', 'd']);
});

test('nothing is sent for a transaction that has ended', async () => {
  const joined = await inDirectTransaction(store.db, async (db) => (await users(db)) && [db]);
  const unjoined = await inDirectTransaction(store.db, async (db) => [db]);
  for (const [db] of [joined, unjoined]) {
    await expect(sendText(db, INSERT, ['a'])).rejects.toThrow();
    await expect(db.user.create({ data: { id: 'b', name: 'b' } })).rejects.toThrow();
  }
  expect(await users()).toEqual([]);
});

test('a statement that is still waiting does not keep a savepoint from being restored', async () => {
  const direct = new DirectTransaction({
    opening: [],
    send: () => Promise.reject(new Error('current transaction is aborted')),
    queryable: async () => ({ executeRaw: async () => 0 }),
  });
  const lent = await direct.lend();
  const afterRead = (sql) => Promise.allSettled([direct.read(COUNT, []), lent.executeRaw({ sql })]);
  expect(await afterRead('RELEASE step')).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }]);
  expect(await afterRead('ROLLBACK TO step')).toMatchObject([{ status: 'rejected' }, { status: 'fulfilled' }]);
});

test('a round trip that fails halfway is undone with its savepoint, and its statements work afterwards', async () => {
  const named = `${COUNT} WHERE name = $1`;
  await inDirectTransaction(store.db, async (db) => {
    await sendText(db, INSERT, ['a']);
    const failing = () =>
      Promise.all([sendText(db, INSERT, ['b']), sendText(db, INSERT, ['a']), selectJson(db, named, ['a'])]);
    expect(await withSavepoint({ db, steps: [] }, failing).catch(codesOf)).toContain('23505');
    expect(await selectJson(db, named, ['a'])).toEqual([1]);
  });
  expect(await users()).toEqual(['a']);
});
