import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { exportPages } from '../../../src/data-file/export.ts';
import { importData } from '../../../src/domains/data.ts';
import { applyWithin, ModelRefused } from '../../../src/model/apply.ts';
import { readModel, storedSystem, systemOf } from '../../../src/model/system.ts';
import { openTestDatabase } from '../../support/database.ts';
import { Random } from '../../support/random.ts';
import { World } from './random-changes.ts';
import { empty } from './support.ts';

const SEEDS = Number(process.env.DOORLIST_TEST_SEEDS ?? 2);
const STEPS = 20;

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

/** Without building a schema, which would take most of the time. */
function outcomeOf(text, allowDataLoss = false) {
  const model = readModel(text);
  const system = systemOf({ model, version: randomUUID() });
  return store.db
    .$transaction((db) => applyWithin(db, model, system, { allowDataLoss }))
    .then(() => 'applied')
    .catch((error) => {
      if (!(error instanceof ModelRefused)) throw error;
      return error.findings.refusals.length > 0 ? 'unfit' : 'loses';
    });
}

async function storedRows() {
  const { catalogue, collections } = await storedSystem(store.db);
  const own = Object.entries(collections).filter(([name]) => name.startsWith('rowsOf'));
  const found = {};
  await exportPages(store, { catalogue, collections: Object.fromEntries(own) }, (name, rows) => {
    found[name] = rows.map(({ createdAt, updatedAt, ...row }) => {
      for (const value of Object.values(row)) if (Array.isArray(value)) value.sort();
      return row;
    });
  });
  return found;
}

const structure = () => store.db.$queryRaw`
  SELECT concat_ws(' ', table_name, column_name, data_type, collation_name, is_nullable, column_default) AS line
    FROM information_schema.columns WHERE table_name LIKE 'own%'
  UNION ALL SELECT indexdef FROM pg_indexes WHERE tablename LIKE 'own%'
  UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE conname LIKE 'own%~%' AND contype <> 'n'
  ORDER BY 1`;

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))(
  'random changes lose only what they are told to (%i)',
  async (seed) => {
    const random = new Random(`model changes ${seed}`);
    await empty(store);
    let world = new World(random);
    for (let count = 0; count < 3; count++) world.addType();
    expect(await outcomeOf(world.text())).toBe('applied');
    const people = { users: [{ id: 'olga' }, { id: 'kim' }], organizations: [{ id: 'club', owner: 'olga' }] };
    const outcomes = new Set();

    for (let step = 0; step < STEPS; step++) {
      if (step % 4 === 0) {
        world.fill();
        await importData(store, await storedSystem(store.db), { ...people, ...world.rows() });
      }
      const next = new World(random, world);
      next.change();
      const text = next.text();
      const expected = next.unfit ? 'unfit' : next.loses ? 'loses' : 'applied';
      outcomes.add(expected);
      expect(await outcomeOf(text), text).toBe(expected);
      if (expected !== 'applied') {
        expect(await storedRows()).toEqual(world.rows());
        expect(await outcomeOf(text, true), text).toBe(next.unfit ? 'unfit' : 'applied');
      }
      if (!next.unfit) world = next;
      expect(await storedRows(), text).toEqual(world.rows());
    }
    expect(outcomes.size).toBeGreaterThan(1);

    // The tables are those that the last model would have made in an empty database.
    const changed = await structure();
    await empty(store);
    await outcomeOf(world.text());
    expect(changed).toEqual(await structure());
  },
);
