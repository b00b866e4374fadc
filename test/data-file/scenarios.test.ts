import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { dataFileSchema, scenarioSchema } from '../../src/data-file/json-schema.ts';
import { parseScenario } from '../../src/data-file/scenario.ts';
import { parseSource } from '../../src/data-file/source.ts';
import { MODULE_LEVELS } from '../../src/domains/conventions/levels.ts';
import { runScenario } from '../../src/domains/scenarios.ts';
import { readModelScenario } from '../../src/model/data/scenarios.ts';
import { exportData, importFiles } from '../support/data-files.ts';
import { openTestDatabase } from '../support/database.ts';
import { migratedDirectory } from '../support/embedded-pool.ts';
import { useProcesses } from '../support/processes.ts';
import { randomData } from '../support/random-data.ts';
import { importData, system } from '../support/system.ts';

const filesIn = (directory) => readdirSync(directory).map((name) => join(directory, name));
const SCENARIOS = filesIn('test/scenarios').filter((file) => file.endsWith('.yaml'));
/** The JSON Schemas know the built-in collections only. */
const DEMO = filesIn('examples/demo').filter((file) => !/model|own-types/.test(file));
const DATA = `data:
  users: [{ id: olga }, { id: sam }]
  organizations: [{ id: choir, owner: olga }]
  events: [{ id: gala, organization: choir }]
  staff: [{ organization: choir, user: sam, permissions: { event_overrides: { gala: { manage_tickets: true } } } }]
expect:
`;

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

const run = async (text, banScope) =>
  runScenario(store, system, parseScenario(system, parseSource('s.yaml', text), MODULE_LEVELS), banScope);

test.each(SCENARIOS)('%s holds, and leaves the database empty', async (file) => {
  expect(await runScenario(store, system, await readModelScenario(file))).toEqual([]);
  expect(await exportData(store)).toEqual({});
});

test('an expectation is a check for each caller, target and outcome', async () => {
  const text = `${DATA}  - { AS: [sam, anonymous], on: event:gala, traits: [007], deny: edit_event, levels: { Shop: none } }`;
  const { checks } = parseScenario(system, parseSource('s.yaml', text), MODULE_LEVELS);
  const common = { target: { type: 'Event', key: 'gala' }, traits: ['007'] };
  expect(checks).toMatchObject(
    ['sam', null].flatMap((user) => [
      { ...common, user, permission: 'event:update', allowed: false },
      { ...common, user, module: 'SHOP', level: 'NONE' },
    ]),
  );
});

test('a failed level says which seats count', async () => {
  const seats = `  departments: [{ id: stall, event: gala, modules: [shop] }]
  seats: [{ department: stall, user: sam, type: STAFF }]
expect:`;
  expect(
    await run(`${DATA.replace('expect:', seats)}  - { as: sam, on: Event:gala, levels: { shop: ADMIN } }`),
  ).toMatchObject([
    {
      expected: 'sam should have the level ADMIN in shop on Event:gala.',
      explanation: expect.stringContaining(
        'The level is STAFF. Counted seats in its departments: STAFF in Department:stall.',
      ),
    },
  ]);
});

test('a scenario runs under the ban scope that it is given', async () => {
  const text = `data:
  users: [{ id: olga }, { id: ben }]
  organizations: [{ id: a, owner: olga }, { id: b, owner: olga, visibility: PUBLIC }]
  members: [{ organization: a, user: ben, status: BANNED }]
expect: [{ as: ben, on: Organization:b, allow: [organization:view] }]`;
  expect(await run(text, 'organization')).toEqual([]);
  expect(await run(text, 'platform')).toMatchObject([{ explanation: expect.stringMatching(/^Denied: ben is banned/) }]);
});

test.each([
  ['{ as: samm, on: Event:gala, deny: [event:update] }', '.as: Unknown user "samm". Did you mean "sam"?'],
  ['{ as: sam, on: Event:galla, deny: [event:update] }', '.on: Unknown event "galla". Did you mean "gala"?'],
  ['{ as: sam, on: Evnt:gala, deny: [event:update] }', '.on: Unknown type "Evnt". Did you mean "Event"?'],
  [
    '{ as: sam, on: Event:gala, deny: [event:updat] }',
    '.deny[0]: Unknown permission "event:updat". Did you mean "event:update"?',
  ],
  ['{ as: sam, on: Event:gala, deny: [member:view] }', '.deny[0]: member:view is held on Organization, not on Event.'],
  ['{ as: sam, deny: [event:update] }', '.deny[0]: event:update is held on Event, so it needs `on`.'],
  ['{ as: sam, on: Event:gala, deny: [user:list] }', '.deny[0]: user:list has no target. Check it with no `on`.'],
  ['{ as: sam, on: Event:gala, alow: [event:view] }', '.alow: Unknown field "alow". Did you mean "allow"?'],
  ['{ as: sam, on: Event:gala, allow: [] }', ': This expectation checks nothing. Give it allow, deny or levels.'],
  ['{ as: [], on: Event:gala, allow: [event:view] }', '.as: The list is empty, so this expectation checks nothing.'],
  ['{ as: sam, on: [], allow: [event:view] }', '.on: The list is empty, so this expectation checks nothing.'],
  ['{ on: Event:gala, allow: [event:view] }', ": The field as is required: a user's key, anonymous, or a list."],
  ['{ as: sam, on: Organization:choir, levels: { shop: NONE } }', '.levels.shop: A level is held on an Event.'],
])('%s is a bad file', async (expectation, message) => {
  await expect(run(`${DATA}  - ${expectation}`)).rejects.toMatchObject({ message: `s.yaml:7: expect[0]${message}` });
});

test.each([
  [DATA, 's.yaml:6: expect: A scenario needs at least one expectation or step.'],
  [
    'data:\n  users: [{ id: anonymous }]\nexpect: [{ as: anonymous, deny: [user:list] }]',
    's.yaml:3: expect[0].as: This is ambiguous: a user has the key anonymous. Rename that user.',
  ],
  [
    'data:\n  organizations: [{ id: a }]\nexpect: [{ as: anonymous, deny: [user:list] }]',
    's.yaml:2: data.organizations[0]: The field owner is required.',
  ],
])('a scenario as a whole can be bad (%#)', async (text, message) => {
  await expect(run(text)).rejects.toMatchObject({ message });
});

describe('the JSON Schemas', () => {
  const schemas = { data: dataFileSchema(system), scenario: scenarioSchema(system, MODULE_LEVELS) };
  const ajv = new Ajv({ allowUnionTypes: true, strictRequired: false, inlineRefs: false, code: { optimize: false } });
  const errorsOf = (name, content) => (ajv.validate(schemas[name], content) ? [] : ajv.errors);

  test.each(Object.keys(schemas))('schemas/%s.schema.json is what `npm run generate` writes', (name) => {
    expect(JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8'))).toEqual(schemas[name]);
  });

  test.each([...SCENARIOS.map((file) => [file, 'scenario']), ...DEMO.map((file) => [file, 'data'])])(
    'accept %s',
    (file, name) => {
      expect(errorsOf(name, parse(readFileSync(file, 'utf8'), { merge: true }))).toEqual([]);
    },
  );

  test('accept the export of the demo and of random data', async () => {
    for (const load of [() => importFiles(store, DEMO), () => importData(store, randomData(1))]) {
      await load();
      const exported = await exportData(store).finally(() => store.clear());
      expect(errorsOf('data', exported)).toEqual([]);
    }
  });

  test.each([
    ['data', { user: [] }],
    ['data', { users: [{ name: 'No key' }] }],
    ['data', { users: [{ id: 'ada', level: 'KING' }] }],
    ['data', { users: [{ id: 'ada', permissions: ['event:updat'] }] }],
    ['data', { staff: [{ organization: 'a', user: 'b', permissions: { default: { edit_evnt: true } } }] }],
    ['scenario', { expect: [{ as: 'ada' }] }],
  ])('refuse the %s %j', (name, content) => {
    expect(errorsOf(name, content)).not.toEqual([]);
  });
});

describe('the commands', () => {
  const { directory, run } = useProcesses();

  async function doorlist(args, { files = {}, env = {}, input = '' } = {}) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    const { status, ...output } = await run(args, env, input);
    return { code: status, ...output };
  }

  test('test exits 1 with the line and the explanation, and touches no configured database', async () => {
    const files = {
      'good.yaml': `name: Tickets\n${DATA}  - { as: sam, on: Event:gala, allow: [ticket:manage] }`,
      'wrong.yaml': `${DATA}  - as: sam\n    on: Event:gala\n    allow:\n      - ticket:manage\n      - event:update`,
    };
    const env = { DOORLIST_DATA_DIR: 'untouched' };
    expect(await doorlist(['test', 'good.yaml', 'wrong.yaml'], { files, env })).toEqual({
      code: 1,
      stdout: `ok   good.yaml: Tickets (1 check)
FAIL wrong.yaml (1 of 2 checks)
  wrong.yaml:11: sam should be allowed event:update on Event:gala.
    Denied: sam's override for gala replaces the default staff map and leaves out edit_event; setting edit_event in sam's override for gala would allow it.
1 passed, 1 failed.
`,
      stderr: '',
    });
    expect(existsSync(join(directory, 'untouched'))).toBe(false);
  });

  test('test exits 2 on bad files', async () => {
    expect(await doorlist(['test', 'missing.yaml', 'empty.yaml'], { files: { 'empty.yaml': '' } })).toEqual({
      code: 2,
      stdout: '0 passed, 0 failed, 2 bad files.\n',
      stderr: 'missing.yaml: Cannot read it: no such file or directory.\nempty.yaml: The file is empty.\n',
    });
  });

  test('import refuses a pipe past the size limit before it creates a database', async () => {
    const env = { DOORLIST_MAX_FILE_BYTES: '10', DOORLIST_DATA_DIR: 'untouched' };
    expect(await doorlist(['import', '-'], { env, input: 'users: [{ id: ada }]' })).toEqual({
      code: 2,
      stdout: '',
      stderr: 'standard input: The file is larger than DOORLIST_MAX_FILE_BYTES, which is 10.\nNothing was imported.\n',
    });
    expect(existsSync(join(directory, 'untouched'))).toBe(false);
  });

  test('export prints what import loaded from several files', async () => {
    const files = { 'a.yaml': 'organizations: [{ id: 007, owner: no }]', 'b.json': '{ "users": [{ "id": "no" }] }' };
    await migratedDirectory(join(directory, '.doorlist'));
    expect(await doorlist(['import', 'a.yaml', 'b.json'], { files })).toEqual({
      code: 0,
      stdout: 'Imported: 2 created, 0 updated, 0 unchanged.\n',
      stderr: expect.stringMatching(/^doorlist: using the embedded database in .*\n$/),
    });
    expect(parse((await doorlist(['export'])).stdout)).toMatchObject({
      users: [{ id: 'no' }],
      organizations: [{ id: '007', owner: 'no' }],
      auditEntries: [{ action: 'import', after: { files: ['a.yaml', 'b.json'], created: 2 } }],
    });
  });
});
