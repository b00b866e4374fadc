import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/browser.ts';
import { startPostgres } from '../support/postgres.ts';
import { freePort } from '../support/services.ts';
import { linkIn, startSmtp } from '../support/smtp.ts';
import { openProject } from './project.ts';

// Does what the guide says, page by page. Only addresses are replaced: by those of a free port and of local servers.

const PAGES = readdirSync('docs/guide')
  .filter((name) => /^\d/.test(name))
  .sort();
const STEP = /([^\n]*)\n\n```(\w+)\n(.*?)^```(?:\n\n```json\n(.*?)^```)?|^\| `(\w+)` \| ([^\n]*) \|$/gms;

let project;
let postgres;
let smtp;
let browser;
let origin;
let invitationCode;

beforeAll(async () => {
  [project, postgres, smtp, browser] = await Promise.all([
    openProject(),
    startPostgres(),
    startSmtp(),
    launchChromium(),
  ]);
  project.env.PORT = String(await freePort());
  origin = `http://127.0.0.1:${project.env.PORT}`;
});
afterAll(async () => {
  await project?.close();
  await Promise.all([browser?.close(), smtp?.stop(), postgres?.remove()]);
});

/** `…` stands for anything. */
function patternOf(text) {
  const parts = text.trim().split('…');
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, (mark) => `[\\${mark}]`)).join('.*')}$`, 's');
}

const tokens = new Map();
async function tokenOf(user) {
  if (!tokens.has(user)) tokens.set(user, (await project.run(`npx doorlist token ${user}`)).stdout.trim());
  return tokens.get(user);
}

async function type(session) {
  for (const [, command, output] of session.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
    if (/ serve$| server\.js$/.test(command)) {
      tokens.clear();
      await project.start(command, `${origin}/health`);
    } else {
      const { stdout } = await project.run(command);
      if (output) expect(stdout.trim(), command).toMatch(patternOf(output));
    }
  }
}

async function ask(user, query, expected) {
  const authorization = user === 'anonymous' ? {} : { authorization: `Bearer ${await tokenOf(user)}` };
  const body = JSON.stringify({ query: query.replace('CODE', invitationCode) });
  const headers = { 'content-type': 'application/json', ...authorization };
  const answer = await (await fetch(`${origin}/graphql`, { method: 'POST', headers, body })).text();
  invitationCode = /code=([^"]+)/.exec(answer)?.[1] ?? invitationCode;
  const elided = (_, value) => (typeof value === 'string' ? expect.stringMatching(patternOf(value)) : value);
  expect(JSON.parse(answer), query).toEqual(JSON.parse(expected, elided));
}

async function look(user, listed) {
  const page = await browser.newPage();
  await page.goto(`${origin}/console`);
  await page.getByLabel(/token/i).fill(await tokenOf(user));
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => sessionStorage.length > 0);
  await page.goto(origin);
  await page.getByRole('listitem').first().waitFor();
  expect((await page.getByRole('listitem').allTextContents()).join(' · '), user).toBe(listed);
  await page.close();
}

test.each(PAGES)('%s', { timeout: 600_000 }, async (name) => {
  const text = readFileSync(join('docs/guide', name), 'utf8')
    .replaceAll('4000', project.env.PORT)
    .replace(/(?<=^DATABASE_URL=).*/m, postgres.url)
    .replace(/(?<=^SMTP_URL=).*/m, smtp.settings.smtpUrl);
  const steps = [...text.matchAll(STEP)];
  expect(steps.length).toBeGreaterThan(0);
  for (const [whole, lead, language, code, answer, viewer, listed] of steps) {
    if (/Ctrl-C/.test(lead)) await project.stop();
    const [, file] = /save this as `(.+)`:$/i.exec(lead) ?? [];
    const [, longer] = /add this to `(.+)`:$/i.exec(lead) ?? [];
    const [, user] = / as `(\w+)`[^`]*:$/.exec(lead) ?? [];
    if (viewer) await look(viewer, listed);
    else if (file) writeFileSync(join(project.folder, file), code);
    else if (longer) appendFileSync(join(project.folder, longer), code);
    else if (language === 'console') await type(code);
    else if (user && answer) await ask(user, code, answer);
    else throw new Error(`This is no step that a reader could take:\n${whole}`);
  }
});

test('the mail for signing in arrives, with a link to the site', async () => {
  expect(linkIn(await smtp.next('ada@example.org'))).toMatch(/^https:\/\/hikers\.example\.org\/sign-in\?code=/);
});
