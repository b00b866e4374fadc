import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import config from '../../examples/makerspace/doorlist.config.js';
import { readModelScenario, runModelScenario } from '../../src/model/data/scenarios.ts';
import { runSteps } from '../../src/server/scenario-steps.ts';
import { empty, useModelApi } from '../model/tables/support.ts';

const SCENARIOS = 'examples/makerspace/scenarios';
const api = useModelApi({ code: config });

async function failuresOf(name) {
  const scenario = await readModelScenario(join(SCENARIOS, name));
  await empty(api.store);
  const ofChecks = await runModelScenario(api.store, scenario);
  const ofSteps = await runSteps(api.store, scenario, undefined, config);
  return [...ofChecks, ...ofSteps].map(({ expected, explanation }) => `${expected} ${explanation}`);
}

test.each(readdirSync(SCENARIOS).filter((name) => name !== 'bookings.yaml'))(
  'the makerspace holds to %s',
  async (name) => {
    expect(await failuresOf(name)).toEqual([]);
  },
);

test('the makerspace holds to bookings.yaml, and reads the bookings for a page of resolved fields in one statement', async () => {
  expect(await failuresOf('bookings.yaml')).toEqual([]);
  const statementsOf = async (first) => {
    const ask = () => api.data(`{ spaces(first: ${first}) { nodes { nextBookedAt } } }`, 'ada');
    expect((await ask()).spaces.nodes).toEqual(Array(first).fill({ nextBookedAt: expect.any(String) }));
    return api.store.statementsOf(ask);
  };
  const [ofOne, ofTwo] = [await statementsOf(1), await statementsOf(2)];
  expect(ofTwo.filter((sql) => sql.includes('own_Booking'))).toHaveLength(1);
  expect(ofTwo).toHaveLength(ofOne.length);
});
