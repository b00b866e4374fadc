import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { preparing } from '../../src/store/embedded-driver.ts';
import { snapshot } from '../support/embedded-pool.ts';
import { Random } from '../support/random.ts';

let pglite;
let prepared;
beforeAll(async () => {
  pglite = await PGlite.create({ loadDataDir: snapshot() });
  prepared = preparing(pglite);
  await pglite.exec('CREATE TABLE note (id int PRIMARY KEY, text text, tags text[], at timestamptz, data jsonb)');
});
afterAll(() => pglite.close());

const kept = async () => (await pglite.query('SELECT statement FROM pg_prepared_statements')).rows;
const outcomeOf = (sent) => sent.catch(({ code, message }) => ({ code, message }));

test.each([1, 2])("random statements give what PGlite's own query gives, failures too, with seed %i", async (seed) => {
  async function runAll(connection) {
    const random = new Random(seed);
    const id = () => random.pick([1, 2, 3, 4, 5, null, 'no number']);
    const text = () => random.pick(['', "it's", 'ø\\"\n🎻', null]);
    const statements = [
      () => ['INSERT INTO note VALUES ($1, $2, $3, $4, $5)', [id(), text(), [text()], new Date(seed), { a: text() }]],
      () => ['UPDATE note SET text = $2 WHERE id = $1 RETURNING id', [id(), text()]],
      () => ['DELETE FROM note WHERE id = $1', [id()]],
      () => ['SELECT * FROM note ORDER BY id'],
      () => ['SELECT 1 / $1::int', [random.pick([0, 1])]],
      () => ['SELECT FROM nowhere'],
    ];
    const send = (to) => to.query(...random.pick(statements)());
    const inTransaction = () => connection.transaction(async (inside) => [await send(inside), await send(inside)]);
    await pglite.exec('TRUNCATE note');
    const outcomes = [];
    for (let step = 0; step < 200; step++)
      outcomes.push(await outcomeOf(random.chance(0.3) ? inTransaction() : send(connection)));
    return outcomes;
  }
  const plain = await runAll(pglite);
  expect(await runAll(prepared)).toEqual(plain);
  expect(new Set(plain.map(({ code }) => code)).size).toBeGreaterThan(3);
  expect(await kept()).toContainEqual({ statement: 'SELECT * FROM note ORDER BY id' });
});

test("no statement runs in another's transaction, or in one that has ended", async () => {
  await pglite.exec('TRUNCATE note');
  let outside;
  let ended;
  await prepared.transaction(async (inside) => {
    ended = inside;
    await inside.query('INSERT INTO note (id) VALUES (1)');
    outside = prepared.query('INSERT INTO note (id) VALUES (2)');
    await inside.query('SELECT');
    await inside.rollback();
  });
  await outside;
  await expect(ended.query('INSERT INTO note (id) VALUES (3)')).rejects.toThrow('Transaction is closed');
  expect((await prepared.query('SELECT id FROM note')).rows).toEqual([{ id: 2 }]);
});

test('only so much stays prepared, and nothing that came once', async () => {
  const long = (number) => `SELECT ${number} AS number /* ${'x'.repeat(50_000)} */`;
  for (const number of [...Array(20).keys(), 0].flatMap((one) => [one, one]))
    expect((await prepared.query(long(number))).rows).toEqual([{ number }]);
  await prepared.query("SELECT 'once'");
  const texts = (await kept()).map(({ statement }) => statement);
  expect(texts).toContain(long(0));
  expect(texts).not.toContain("SELECT 'once'");
  expect(texts.join('').length).toBeLessThan(300_000);
});
