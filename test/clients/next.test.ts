import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/sdk/index.ts';
import { PNG } from '../files/club.ts';
import { data, FOLLOW_LOBBY, HELLO, SAY_HELLO } from '../server/fixture.ts';
import { launchChromium } from '../support/browser.ts';
import { freePort } from '../support/services.ts';
import { openProject } from './project.ts';

let project;
let origin;

/** The recipe's route for the Pages Router. The example has the App Router's at that path, so this one is reached by another. */
function addPagesRoute(folder) {
  const [, route] = /^\/\/ pages\/api\/.*?\n(.*?)^```/ms.exec(readFileSync('docs/recipes/next.md', 'utf8'));
  mkdirSync(join(folder, 'pages/api/paged'), { recursive: true });
  const moved = route.replace('(request, response) {', "$& request.url = request.url.replace('paged', 'club');");
  writeFileSync(join(folder, 'pages/api/paged/[...path].js'), moved);
}

beforeAll(async () => {
  project = await openProject();
  cpSync('examples/next', project.folder, { recursive: true });
  addPagesRoute(project.folder);
  const { worlds, rooms, grants } = data;
  writeFileSync(join(project.folder, 'chat.json'), JSON.stringify({ users: [{ id: 'mia' }], worlds, rooms, grants }));
  await project.run(`npm install '${project.tarball}'; npx doorlist import club.yaml chat.json; npm run build`);
  origin = `http://127.0.0.1:${await freePort()}`;
  await project.start(`PORT=${new URL(origin).port} npm start`, `${origin}/api/club/health`);
}, 900_000);
afterAll(() => project?.close());

async function openAs(browser, name) {
  const page = await browser.newPage();
  await page.goto(origin);
  await page.getByRole('button', { name: `Sign in as ${name}` }).click();
  await page.getByRole('heading', { name: `Events for ${name}` }).waitFor();
  return page;
}

test('two callers see different things in Chromium', async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  async function seenBy(name) {
    const page = await openAs(browser, name);
    return () => page.getByRole('listitem').allTextContents();
  }
  const [olga, gus] = [await seenBy('Olga Owner'), await seenBy('Gus Guest')];
  const patience = { timeout: 20_000 };
  await expect
    .poll(olga, patience)
    .toEqual(['Winter Gala: The soloist arrives at five.', 'Dress Rehearsal: No notes.']);
  await expect.poll(gus, patience).toEqual(['Winter Gala: Notes need event:manage.']);

  const page = await browser.newPage();
  await page.goto(`${origin}/api/club/console`);
  await page
    .getByRole('button', { name: /sign in/i })
    .first()
    .waitFor();
});

test("a picture arrives on another's screen, and leaves it with their right", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const [olga, bea] = [await openAs(browser, 'Olga Owner'), await openAs(browser, 'Bea Baritone')];
  await bea.getByText('No photos for you.').waitFor();
  await olga.getByText('No photos for you.').waitFor();

  await olga.getByLabel('Add a photo').setInputFiles({ name: 'Café.png', mimeType: 'image/png', buffer: PNG });
  await olga.getByText(`Sent ${PNG.length} of ${PNG.length} bytes.`).waitFor();
  const picture = bea.getByRole('img', { name: 'Café.png' });
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth), { timeout: 20_000 }).toBe(1);
  const address = await picture.getAttribute('src');
  const status = () => bea.evaluate(async (url) => (await fetch(url)).status, address);
  expect(await status()).toBe(200);

  const token = (await project.run('npx doorlist token olga')).stdout.trim();
  await createClient({ url: `${origin}/api/club/graphql`, token }).request(
    'mutation { removeMember(organization: "Organization:choir", user: "User:bea") }',
  );
  await picture.waitFor({ state: 'detached' });
  expect([await status(), await olga.getByRole('img', { name: 'Café.png' }).count()]).toEqual([404, 1]);
});

test.each([
  ['App', 'club'],
  ['Pages', 'paged'],
])('the %s Router takes posts, streams events, and sends no detail of a failure', async (_, path) => {
  const url = `${origin}/api/${path}/graphql`;
  const client = createClient({ url, token: (await project.run('npx doorlist token mia')).stdout.trim() });
  const events = client.subscribe(FOLLOW_LOBBY, {}, { onConnect: () => client.request(SAY_HELLO) });
  expect((await events.next()).value).toMatchObject(HELLO);
  await events.return();

  const refused = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{' });
  const errors = [{ message: expect.stringMatching(/^The body must be/), extensions: { code: 'BAD_USER_INPUT' } }];
  expect([refused.status, await refused.json()]).toEqual([400, { errors }]);
});
