import { afterAll, beforeAll, expect, test } from 'vitest';
import { keyIn } from '../../src/store/key-list.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { selectRows } from '../../src/store/select.ts';
import { openTestDatabase, tableOf } from '../support/database.ts';
import { factsOf } from '../support/system.ts';

const AWKWARD = ['a"b', 'a\\b', 'a,b', '{a}', 'NULL', ' spaced ', "o'clock", 'æøå', '🎟', '$1'];
let store;

beforeAll(async () => {
  store = await openTestDatabase();
  await store.db.venue.createMany({ data: [...AWKWARD, 'other'].map((id) => ({ id, name: id })) });
});
afterAll(() => store.close());

const idsWhere = async (where) =>
  (await selectRows(factsOf(store.db), 'Venue', { where })).map((venue) => venue.id).sort();

test('keys stay text', async () => {
  for (const key of AWKWARD) expect(await idsWhere({ id: keyIn([key]) })).toEqual([key]);
  expect(await idsWhere({ NOT: { id: keyIn(AWKWARD) } })).toEqual(['other']);
});

test('an empty list matches nothing', async () => {
  expect(await idsWhere({ id: keyIn([]) })).toEqual([]);
});

test('100,000 keys are one parameter of the same statement as two', async () => {
  const many = [...Array.from({ length: 100_000 }, (_, index) => `key-${index}`), 'other'];
  const long = await store.statementsOf(async () => expect(await idsWhere({ id: keyIn(many) })).toEqual(['other']));
  expect(long).toEqual(await store.statementsOf(() => idsWhere({ id: keyIn(['a', 'b']) })));
  expect(long).toHaveLength(1);
});

test('the migrations create every column of every model', async () => {
  for (const model of Object.keys(PRISMA_TABLES)) {
    expect(await tableOf(store.db, model).findMany({ where: { id: 'none' } })).toEqual([]);
  }
});
