// Records a release. It ran once for each, in the form that it had then, and needs a built checkout, PostgreSQL and tar:
//   npx tsx test/release/make.ts CHECKOUT 0.2.0
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { brotliCompressSync, constants } from 'node:zlib';
import { startPostgres } from '../support/postgres.ts';
import { findProgram } from '../support/services.ts';
import { codeIn, startSmtp } from '../support/smtp.ts';
import { dataOf, decisionsOf, pinnedPath, serving, usageIn } from './pinned.ts';

const checkout = resolve(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), 'doorlist-release-'));
const load = (path) => import(join(checkout, path));
const read = (path) => readFileSync(join(checkout, path), 'utf8');
const output = (program, args, options = {}) => execFileSync(program, args, { maxBuffer: 2 ** 28, ...options });
const doorlist = (args, env = {}, input = '') =>
  output(process.execPath, [join(checkout, 'dist/cli/main.js'), ...args], { env, input, cwd: scratch }).toString();

function pin(name, content) {
  const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 9 };
  writeFileSync(pinnedPath(process.argv[3], name), brotliCompressSync(content, { params }));
}

async function surface() {
  const { SETTINGS, readConfig } = await load('dist/server/config.js');
  const under = (...words) => doorlist([...words, '--help']).match(/(?<=^ {2})(?!help)[a-z][a-z-]+/gm);
  const commands = [...under(), ...under('model').map((name) => `model ${name}`)];
  const typesIn = (...files) =>
    files
      .flatMap((file) => read(file).match(/^export (interface \w+|type \w+|type \{.*\}|\{.*\})/gm))
      .flatMap((line) => line.match(/^export type \{/.test(line) ? /\b[A-Z]\w+/g : /(?<=(interface|type) )\w+/g) ?? []);
  const { bin, exports } = JSON.parse(read('package.json'));
  const sdk = await load('dist/sdk/index.js');
  return {
    bin,
    exports,
    values: { doorlist: Object.keys(await load('dist/index.js')), 'doorlist/sdk': Object.keys(sdk) },
    types: {
      doorlist: typesIn('src/index.ts'),
      'doorlist/sdk': typesIn(
        ...['index', 'generated/operations', 'generated/vocabulary'].map((it) => `src/sdk/${it}.ts`),
      ),
    },
    documents: Object.fromEntries(
      Object.entries(sdk).flatMap(([name, it]) => (/Document$/.test(name) ? [[name, `${it}`]] : [])),
    ),
    vocabulary: { PERMISSIONS: sdk.PERMISSIONS, ERROR_CODES: sdk.ERROR_CODES },
    commands: Object.fromEntries(commands.map((name) => [name, usageIn(doorlist([...name.split(' '), '--help']))])),
    variables: Object.fromEntries(Object.entries(SETTINGS).map(([key, [variable]]) => [key, variable])),
    defaults: readConfig({}),
    schemas: readdirSync(join(checkout, 'schemas')),
  };
}

/** Every permission, on the choir's own rows and on up to three rows of each other type. */
function questionsOn({ catalogue, collections }, exported) {
  const checks = catalogue.permissionsOn(null).map((permission) => ({ permission }));
  for (const [name, { model }] of Object.entries(collections)) {
    const rows = (exported[name] ?? []).filter(({ id }) => id !== undefined);
    const step = catalogue.tables.of(model).table ? 1 : Math.ceil(rows.length / 3);
    for (const { id } of rows.filter((_, at) => at % step === 0))
      checks.push(...catalogue.permissionsOn(model).map((permission) => ({ permission, on: `${model}:${id}` })));
  }
  const lists = ['organizations', 'events', 'tickets', 'worlds', 'teams', 'folders', 'files', 'webhooks'];
  return { users: ['anonymous', ...exported.users.map(({ id }) => id)], checks, lists };
}

const OWN_ROWS = `{
  teams { nodes { id name people { nodes { id name } } subteams { nodes { id } } } }
  folders(orderBy: NAME_ASC) { nodes { id up { id } teams { totalCount } files { nodes { id } } } }
  files { nodes { __typename id name date size price due extra locked author { id } event { id } folder { name } } }
  autumn: files(filter: { date: [AUTUMN], sizeFrom: 1 }) { totalCount }
  node(id: "Organization:choir") { ... on Organization { webhooks { nodes { __typename id url } } } }
}`;

/** Lists with no ties in their order. */
const PAGED = [
  ...['NAME_ASC', 'SIZE_DESC', 'DUE_ASC'].map((order) => `{ list: files(orderBy: ${order}, PAGE }`),
  '{ list: folders(PAGE }',
  '{ node(id: "Team:altos") { ... on Team { list: people(PAGE } } }',
  '{ node(id: "Organization:cafe") { ... on Organization { list: events(orderBy: NAME_ASC, PAGE } } }',
  '{ node(id: "Organization:choir") { ... on Organization { list: members(orderBy: NAME_DESC, PAGE } } }',
];

/** Queries with their answers: the own rows as each person reads them, and what follows a cursor. */
async function answersOf(api) {
  const asked = ['zoe', 'ada', 'bo', 'cy', 'li', 'rex', null].map((user) => ({ user, query: OWN_ROWS }));
  for (const list of PAGED) {
    const page = (rest) => `query ($after: String) ${list.replace('PAGE', `after: $after, ${rest}`)}`;
    const first = await dataOf(api, 'zoe', page('first: 1) { pageInfo { endCursor } }'));
    const variables = { after: (first.node ?? first).list.pageInfo.endCursor };
    asked.push({ user: 'zoe', query: page('first: 9) { nodes { id } }'), variables });
  }
  for (const one of asked) one.data = await dataOf(api, one.user, one.query, one.variables);
  return asked;
}

async function until(find) {
  for (let waited = 0; !(await find()); waited++) {
    assert(waited < 600, `In vain: ${find}`);
    await setTimeout(100);
  }
  return find();
}

/** Does what no data file can, and leaves mail in the queue. Gives the codes and tokens that people then hold. */
async function useChoir(api, smtp) {
  const write = async (user, field) => Object.values(await dataOf(api, user, `mutation { ${field} }`))[0];
  const mailed = async (field) => {
    const count = smtp.received.length;
    await write('zoe', field);
    return until(() => smtp.received[count]);
  };
  const choir = '"Organization:choir"';
  const invite = (email) => `inviteByEmail(on: ${choir}, email: "${email}") { id }`;
  const signInCode = codeIn(await mailed('requestSignIn(email: "li@bücher.example")'));
  const held = {
    session: (await write(null, `signIn(code: "${signInCode}") { token }`)).token,
    apiToken: (await write('zoe', 'createApiToken(input: { name: "Tür" }) { token }')).token,
    link: (await write('zoe', `createInvitationLink(on: ${choir}, input: { maxUses: 5 }) { code }`)).code,
    invitation: codeIn(await mailed(invite('jo@bücher.example'))),
    unsubscribe: codeIn(await mailed('messageAttendees(event: "Event:gala", subject: "Dress", text: "Black.")')),
  };
  await write('bo', `setMailWanted(organization: ${choir}, wanted: false)`);
  await write('vic', 'deleteAccount');

  smtp.replyTo = () => 451;
  await write('zoe', invite('nia@example.org'));
  await write('zoe', 'messageAttendees(event: "Event:gala", subject: "Doors", text: "They open at six.")');
  await write(
    'zoe',
    `sendAnnouncement(organization: ${choir}, input: { title: "News", text: "We sing.", mail: true }) { id }`,
  );
  await write(null, 'requestSignIn(email: "cy@example.org")');
  await until(async () => (await dataOf(api, 'zoe', '{ mailFailures { totalCount } }')).mailFailures.totalCount >= 5);
  return held;
}

const here = (name) => new URL(name, import.meta.url).pathname;
pin('schema.graphql', read('schema.graphql'));
pin('own-schema.graphql', doorlist(['schema', '--model', here('choir.graphql')]));
pin('later-schema.graphql', doorlist(['schema', '--model', here('later-names.graphql')]));
pin('model.graphql', read('schemas/model.graphql'));
pin('surface.json', JSON.stringify(await surface()));

// In a process of its own, since it loads the sources, and Pothos takes each plugin once.
const printing = "import('./test/support/random-data.ts').then((it) => console.log(JSON.stringify(it.randomData(1))))";
const randomData = output(process.execPath, ['--import', 'tsx', '--eval', printing], { cwd: checkout });
const { createDoorlist } = await load('dist/index.js');
const { readModel, systemOf } = await load('dist/model/system.js');
const system = systemOf({ model: readModel(readFileSync(here('choir.graphql'), 'utf8')), version: null });

/** Fills one database, and gives what it must still answer. */
async function record(kind, settings, env) {
  doorlist(['import', '-', ...['names.yaml', 'choir.graphql', 'choir.yaml'].map(here)], env, randomData);
  const token = doorlist(['token', 'zoe', '--expires-in', '36500d'], env).trim();
  const smtp = await startSmtp();
  const mailing = { ...settings, ...smtp.settings, mailSignIn: 'on' };
  const held = await serving(createDoorlist, mailing, (api) => useChoir(api, smtp)).finally(smtp.stop);
  const stoppedAt = new Date();
  const json = doorlist(['export', '--format', 'json'], env);
  pin(`${kind}-export.json`, json);
  const questions = questionsOn(system, JSON.parse(json));
  return serving(createDoorlist, settings, async (api) => {
    const [decisions, answers] = [await decisionsOf(api, questions), await answersOf(api)];
    return { stoppedAt, held: { ...held, token }, questions, decisions, answers };
  });
}

const postgres = await startPostgres();
try {
  const dataDir = join(scratch, '.doorlist');
  const stored = {
    postgres: await record('postgres', { databaseUrl: postgres.url }, { DATABASE_URL: postgres.url }),
    embedded: await record('embedded', { dataDir }, {}),
  };
  pin('stored.json', JSON.stringify(stored));
  pin('postgres-export.yaml', doorlist(['export'], { DATABASE_URL: postgres.url }));
  pin('postgres.dump', output(findProgram('pg_dump'), ['--format=custom', '--compress=0', postgres.url]));
  pin('embedded.tar', output('tar', ['-cf', '-', '--sort=name', '-C', dataDir, 'database', 'secret']));
} finally {
  await postgres.remove();
  rmSync(scratch, { recursive: true });
}
