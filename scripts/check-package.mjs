// Installs Doorlist in a project outside the checkout, and uses it there:
//   node scripts/check-package.mjs        from the tarball of `npm pack`
//   node scripts/check-package.mjs git    from this repository's last commit, by a git URL
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'doorlist-package-'));
const doorlist = join(project, 'node_modules/.bin/doorlist');
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(DOORLIST_|DATABASE_URL|REDIS_URL|HOST$)/.test(name),
);
const env = { ...Object.fromEntries(inherited), PORT: '0' };

const MOUNTING = `
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createDoorlist, type DoorlistOptions } from 'doorlist';
import * as sdk from 'doorlist/sdk';

// @ts-expect-error The settings are typed.
export const wrong: DoorlistOptions = { banScope: 'everywhere' };

const doorlist = await createDoorlist({ banScope: 'platform', logLevel: 'silent' });
const server = createServer((request, response) => doorlist.handler(request, response, () => response.end('mine')));
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = 'http://127.0.0.1:' + (server.address() as AddressInfo).port;
const headers = { authorization: 'Bearer ' + (await doorlist.token('newcomer')) };
const answers = [await fetch(origin + '/graphql?query={viewer{id}}', { headers }), await fetch(origin + '/other')];
console.log(...(await Promise.all(answers.map((answer) => answer.text()))), Object.keys(sdk).length > 0);
server.close();
await doorlist.close();
`;

const CONFIG = `
import { defineConfig } from 'doorlist';
import { LendDocument } from './gql/graphql.js';
import type { Model } from './model.js';

export default defineConfig<Model>({
  resolvers: {
    Mutation: {
      async borrow(_, { equipment, days }, context) {
        if (days > 30) context.refuse('Too long.');
        return (await context.execute(LendDocument, { equipment })).createLoan;
      },
    },
  },
  hooks: {
    Loan: {
      onWrite({ changed, after }, context) {
        if (changed.includes('borrower') && after?.borrower === 'User:sam') context.refuse('Not Sam.');
      },
    },
  },
});
`;

/** In the config, each of these must keep it from compiling. */
const MISSPELLINGS = [
  ['async borrow', 'async borow'],
  ['days }', 'dais: days }'],
  ['.createLoan', '.createLone'],
  ['Loan: {', 'Lone: {'],
  ["includes('borrower')", "includes('borower')"],
  ['after?.borrower', 'after?.borower'],
];

const TSC_OPTIONS = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
const tsc = join(checkout, 'node_modules/.bin/tsc');

function run(program, args, cwd = project) {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

function pack() {
  const [{ filename, files }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', project], checkout));
  const stray = files.map(({ path }) => path).filter((path) => /^(src|test|bench|scripts|\.)/.test(path));
  assert.deepEqual(stray, [], 'the tarball holds only what an installation needs');
  return join(project, filename);
}

function install(source) {
  const { devDependencies } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  const packages = [source, `@types/node@${devDependencies['@types/node']}`];
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', ...packages]);
}

async function checkPage(url) {
  const page = await fetch(url);
  assert.equal(page.status, 200, url);
  for (const [, path] of (await page.text()).matchAll(/(?:src|href)="(?!data:|#)([^"]+)"/g)) {
    const file = await fetch(new URL(path, page.url));
    assert.equal(file.status, 200, `${path} of ${url}`);
    await file.arrayBuffer();
  }
}

/** The starter model replaces the demo's, under a server that is running. */
async function checkModel(url) {
  run(doorlist, ['model', 'init']);
  run(doorlist, ['test', 'model.test.yaml']);
  run(doorlist, ['model', 'apply', 'model.graphql', '--allow-data-loss']);
  const query = '{equipment(filter:{name:"piano"}){nodes{cost retired}}}';
  for (const [user, cost] of Object.entries({ sam: 9400, mia: null })) {
    const headers = { authorization: `Bearer ${run(doorlist, ['token', user])}` };
    const { data } = await (await fetch(`${url}?query=${encodeURIComponent(query)}`, { headers })).json();
    assert.deepEqual(data.equipment.nodes, [{ cost, retired: false }]);
  }
  assert.match(run(doorlist, ['explain', 'sam', 'equipment:update', 'Equipment:piano']), /^Allowed: .* is its keeper/);
}

async function serving(args, check) {
  const server = spawn(doorlist, ['serve', ...args], { cwd: project, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
    assert.equal(typeof line, 'string', 'the server starts');
    await check(JSON.parse(line).url);
  } finally {
    server.kill();
    await ended;
  }
  assert.equal(server.exitCode, 0);
}

async function checkServing(url) {
  const headers = { authorization: `Bearer ${run(doorlist, ['token', 'newcomer'])}` };
  const answer = await fetch(`${url}?query={viewer{id}}`, { headers });
  assert.deepEqual(await answer.json(), { data: { viewer: { id: 'User:newcomer' } } });
  await checkModel(url);
  for (const page of ['graphiql', 'console']) await checkPage(new URL(page, url).href);
}

/** Follows the recipe for types, with the checkout's code generator, and gives the compiled config. */
function compileConfig() {
  const folder = join(project, 'code');
  const write = (name, text) => writeFileSync(join(folder, name), text);
  run(doorlist, ['model', 'init', 'code', '--code']);
  run(doorlist, ['test', 'model.test.yaml'], folder);
  for (const name of ['src', 'node_modules']) mkdirSync(join(folder, name));
  // The generator looks for its preset where it is run.
  symlinkSync(join(checkout, 'node_modules/@graphql-codegen'), join(folder, 'node_modules/@graphql-codegen'));
  write(
    'codegen.ts',
    /^```ts\n(.*?)^```/ms.exec(readFileSync(join(checkout, 'docs/recipes/typed-code.md'), 'utf8'))[1],
  );
  write('src/lend.graphql', 'mutation Lend($equipment: ID!) { createLoan(equipment: $equipment, input: {}) { id } }');
  write('schema.graphql', run(doorlist, ['schema', '--model', 'model.graphql'], folder));
  write('src/model.ts', run(doorlist, ['schema', '--model', 'model.graphql', '--code'], folder));
  run(join(checkout, 'node_modules/.bin/graphql-codegen'), [], folder);
  write('src/doorlist.config.ts', CONFIG);
  run(tsc, [...TSC_OPTIONS, 'src/doorlist.config.ts'], folder);

  const wrong = MISSPELLINGS.map((_, index) => `src/wrong${index}.ts`);
  for (const [index, pair] of MISSPELLINGS.entries()) write(wrong[index], CONFIG.replace(...pair));
  const { stdout } = spawnSync(tsc, [...TSC_OPTIONS, '--noEmit', ...wrong], { cwd: folder, encoding: 'utf8' });
  for (const [index, file] of wrong.entries()) assert.ok(stdout.includes(file), `${MISSPELLINGS[index][1]} compiles`);
  return join(folder, 'src/doorlist.config.js');
}

async function checkCode(url) {
  async function borrow(user, days) {
    const headers = { authorization: `Bearer ${run(doorlist, ['token', user])}`, 'content-type': 'application/json' };
    const query = `mutation { borrow(equipment: "Equipment:piano", days: ${days}) { borrower { id } } }`;
    const { data, errors } = await (
      await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })
    ).json();
    return errors?.[0].message ?? data.borrow.borrower.id;
  }
  assert.equal(await borrow('mia', 31), 'Too long.');
  assert.equal(await borrow('sam', 3), 'Not Sam.');
  assert.equal(await borrow('mia', 3), 'User:mia');
}

function checkMounting() {
  writeFileSync(join(project, 'mount.ts'), MOUNTING);
  run(tsc, [...TSC_OPTIONS, 'mount.ts']);
  assert.equal(run(process.execPath, ['mount.js']), '{"data":{"viewer":{"id":"User:newcomer"}}} mine true');
}

try {
  const commit = () => run('git', ['rev-parse', 'HEAD'], checkout);
  install(process.argv[2] === 'git' ? `git+${pathToFileURL(checkout.slice(0, -1))}#${commit()}` : pack());
  writeFileSync(join(project, 'people.yaml'), 'users: [{ id: newcomer }]');
  run(doorlist, ['import', 'node_modules/doorlist/examples/demo', 'people.yaml']);
  checkMounting();
  await serving([], checkServing);
  const config = compileConfig();
  run(doorlist, ['model', 'apply', 'code/model.graphql']);
  await serving(['--config', config], checkCode);
  console.log('The installed package imports, serves, takes a model and its code, and mounts.');
} finally {
  rmSync(project, { recursive: true, force: true });
}
