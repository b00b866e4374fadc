import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { formatPlace } from '../../../src/data-file/problems.ts';
import { readModelScenario, runModelScenario } from '../../../src/model/data/scenarios.ts';
import { runSteps } from '../../../src/server/scenario-steps.ts';
import { empty, useModelApi } from './support.ts';

const api = useModelApi();
let directory;
beforeAll(async () => {
  directory = await mkdtemp(join(tmpdir(), 'steps-'));
});
afterAll(() => rm(directory, { recursive: true }));

const KEY = '7b0e3a52-1c9d-4e6f-8a41-5d2c9f0b6e13';
const START = `data:
  model: |
    enum State { OPEN PAID }
    type Claim @model(parent: "organization") @rule(permission: "claim:view", allow: "self.due < now") @check(name: "small", that: "!(self.amount > 100)") {
      organization: Organization! @inherited
      amount: Decimal @inherited
      due: DateTime @inherited @writable(requires: "claim:update")
      state: State! @inherited @default(value: OPEN) @transition(from: OPEN, to: PAID, requires: "claim:update")
    }
  users: [{ id: olga }, { id: ada }]
  organizations: [{ id: club, owner: olga }]
  claims: [{ id: bus, organization: club, amount: 12.5, due: 2090-01-01T00:00:00Z }]
steps:
`;
const PAY = `run: 'mutation { updateClaim(id: "Claim:bus", input: { state: PAID }) { id state } }'`;
const LIST = `run: '{ claims { nodes { amount } } }'`;

async function run(...steps) {
  const file = join(directory, 's.yaml');
  await writeFile(file, START + steps.map((step) => `  - { ${step} }\n`).join(''));
  const scenario = await readModelScenario(file);
  await empty(api.store);
  await runModelScenario(api.store, scenario);
  const failures = await runSteps(api.store, scenario);
  return failures.map(
    ({ check, expected, explanation }) => `${formatPlace(check).split(':').at(-1)} ${expected} ${explanation}`,
  );
}

test('steps run in order, each as its person and at its time', async () => {
  const create = `mutation ($key: ID) { createClaim(organization: "Organization:club", key: $key, input: {}) { id } }`;
  const failures = await run(
    `as: anonymous, ${PAY}, code: UNAUTHENTICATED, data: { updateClaim: null }`,
    `as: ada, ${LIST}, data: { claims: { nodes: [] } }`,
    `as: ada, at: 2091-01-01T00:00:00Z, ${LIST}, data: { claims: { nodes: [{ amount: 12.5 }] } }`,
    `as: olga, run: '${create}', variables: { key: ${KEY} }, data: { createClaim: { id: "Claim:${KEY}" } }`,
    `as: olga, ${PAY}, data: { updateClaim: { state: PAID } }`,
    `as: olga, ${PAY}, code: conflict, reason: NO_TRANSITION`,
    `as: olga, run: 'mutation { updateClaim(id: "Claim:bus", input: { amount: "100.01" }) { id } }', code: BAD_USER_INPUT, check: small`,
    `as: olga, ${LIST}, data: { claims: { nodes: [{}, { amount: 12 }] } }`,
    `as: olga, ${PAY}`,
  );
  expect(failures).toEqual(['21 olga should get other data. data.claims.nodes.1.amount is "12.5", and should be 12.']);
});

test.each([
  [`as: ada, ${PAY}`, /^14 ada should succeed. The answer is NOT_FOUND: /],
  [`as: olga, ${PAY}, code: CONFLICT`, /^14 olga should get CONFLICT. It succeeded with .*PAID/],
  [`as: ada, ${PAY}, code: NOT_FOUND, check: covered`, /^14 ada should get NOT_FOUND, check covered. The answer is/],
])('%s fails', async (step, failure) => {
  expect(await run(step)).toEqual([expect.stringMatching(failure)]);
});

test.each([
  [`as: adda, ${PAY}, code: NOT_FOUND`, /:14: .*Did you mean "?ada/],
  [`as: ada, run: '{ claims { nodes { amont } } }', code: BAD_USER_INPUT`, /:14: .*Did you mean "amount"/],
  [`as: ada, run: '{ claims'`, /:14: .*Syntax Error/],
  ['as: ada, run: { viewer }', /:14: .*in quotes/],
  [`as: ada, ${PAY}, code: DENIED`, /:14: .*Expected one of/],
  ['as: ada', /:14: .*run is required/],
])('%s is a bad file', async (step, problem) => {
  await expect(run(step)).rejects.toThrow(problem);
});
