import { once } from 'node:events';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { useProcesses } from '../support/processes.ts';

const { directory, run, serve } = useProcesses();
const write = (name, content) => writeFileSync(join(directory, name), content);
const env = { DOORLIST_JWT_SECRET: 'a secret for tests, and long enough' };

beforeAll(async () => {
  mkdirSync(join(directory, 'node_modules'));
  symlinkSync(resolve('.'), join(directory, 'node_modules/doorlist'));
  expect(await run(['model', 'init', '--code'])).toMatchObject({ status: 0 });
});

test("`test` runs a scenario's steps through the starter's code", async () => {
  const borrow = 'mutation { borrow(equipment: "Equipment:tent") { borrower { id } } }';
  const steps = [
    { as: 'bea', run: borrow, data: { borrow: { borrower: { id: 'User:bea' } } } },
    { as: 'kim', run: borrow, code: 'CONFLICT' },
  ];
  appendFileSync(join(directory, 'model.test.yaml'), `steps: ${JSON.stringify(steps)}\n`);
  // The second run would find the tent lent if it got the first one's database.
  const { status, stdout, stderr } = await run(['test', 'model.test.yaml', 'model.test.yaml']);
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: expect.stringMatching(/2 steps.*2 steps.*2 passed/s),
    stderr: '',
  });
});

test('`serve` refuses code that does not fit, reloads what is saved, and runs afterWrite again after a crash', async () => {
  const posts = [];
  const chat = createServer(async (request, response) => {
    // The first is never answered, so its hook is still running when the server is killed.
    if (posts.push(JSON.parse(await text(request))) > 1) response.end();
  });
  await once(chat.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void chat.close().closeAllConnections());
  const settings = { ...env, CHAT_URL: `http://127.0.0.1:${chat.address().port}` };
  write('chat.mjs', /^```js\n(.*?)^```/ms.exec(readFileSync('docs/recipes/chat-channel.md', 'utf8'))[1]);
  write('word.mjs', 'export default "one";');
  write(
    'own.mjs',
    `import chat from './chat.mjs';
     import starter from './doorlist.config.mjs';
     import word from './word.mjs';
     export default { ...chat, resolvers: { ...starter.resolvers, Query: { word: () => word } } };`,
  );
  appendFileSync(join(directory, 'model.graphql'), 'extend type Query { word: String @public @resolved }');
  const data = {
    model: readFileSync(join(directory, 'model.graphql'), 'utf8'),
    users: [{ id: 'olga', name: '@everyone *Olga*' }],
    organizations: [{ id: 'hikers', owner: 'olga' }],
    equipment: [{ id: 'tent', organization: 'hikers', name: 'Tent' }],
  };
  write('data.json', JSON.stringify(data));
  expect(await run(['import', 'data.json'], env)).toMatchObject({ status: 0 });
  const refused = await run(['serve'], env);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('Query.word is @resolved') });

  const server = await serve(settings, ['--config', 'own.mjs', '--watch', 'model.graphql']);
  const word = async () => (await server.request('{ word }')).data.word;
  expect(await word()).toBe('one');
  write('word.mjs', 'export default "two');
  await vi.waitFor(() => expect(server.output.stderr).toContain('is still served'), { timeout: 20_000 });
  expect(await word()).toBe('one');
  write('word.mjs', 'export default "three";');
  await server.printed(/code reloaded/);
  expect(await word()).toBe('three');

  await server.request('mutation { borrow(equipment: "Equipment:tent") { id } }', { as: 'olga' });
  await vi.waitFor(() => expect(posts).toHaveLength(1), { timeout: 20_000 });
  await server.stop('SIGKILL');
  await serve(settings, ['--config', 'own.mjs']);
  await vi.waitFor(() => expect(posts).toHaveLength(2), { timeout: 60_000, interval: 250 });
  const content = String.raw`\@everyone \*Olga\* has borrowed Tent.`;
  expect(posts[1]).toEqual({ content, allowed_mentions: { parse: [] } });
}, 200_000);
