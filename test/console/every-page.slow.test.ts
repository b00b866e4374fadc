import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { boardTerms } from '../../src/cli/demo.ts';
import { readImportFiles } from '../../src/model/data/files.ts';
import { importFiles } from '../../src/model/data/transfer.ts';
import { readConfig } from '../../src/server/config.ts';
import { hasChromium } from '../support/browser.ts';
import { startReceiver } from '../support/receiver.ts';
import { startSmtp } from '../support/smtp.ts';
import { importData } from '../support/system.ts';
import { audit } from './axe.ts';
import { crawler } from './crawler.ts';
import { PHONE, useConsole } from './driver.ts';
import { jargonIn } from './jargon.ts';

const EMPTY = {
  users: [{ id: 'founder', name: 'Frida Founder' }],
  organizations: [{ id: 'empty', name: 'Empty Club', owner: 'founder' }],
};

async function loadDemo(store) {
  await importFiles(store, await readImportFiles(['examples/demo'], readConfig({}).maxFileBytes));
  await importData(store, { ...boardTerms(new Date()), ...EMPTY });
}

/** Every tab that the console's router has. */
async function routedTabs() {
  // The console reads its session when it is loaded.
  vi.stubGlobal('location', new URL('http://127.0.0.1/console'));
  vi.stubGlobal('sessionStorage', { getItem: () => null });
  const { organizationTabs, PLATFORM_TABS } = await import('../../src/console/shell/tabs.ts');
  vi.unstubAllGlobals();
  return [
    // An entry of the blacklist is shown whole in its list, so nothing links to its page.
    ...Object.keys(organizationTabs([]))
      .filter((tab) => tab !== 'blacklist.row')
      .map((tab) => `club ${tab}`),
    ...Object.keys(PLATFORM_TABS).map((tab) => `platform ${tab}`),
  ];
}

test('the check of words knows each kind of jargon', () => {
  const jargon = ['Ticket:01a2', 'Mia #mia', 'input.endsAt', 'needs event:view', 'admin_event', 'is a DRAFT'];
  jargon.push('a TicketTier', '2026-12-25T16:12:12.536Z', 'at 16:12 UTC', 'Joined undefined');
  expect(jargon.filter((line) => jargonIn([line]).length === 0)).toEqual([]);
  expect(jargonIn(['Denied: Mia is a member.', 'Download CSV', '19:00 GMT+1', 'mia@example.org'])).toEqual([]);
});

describe.skipIf(!hasChromium)('in Kathmandu, every page and dialog is in plain words, and axe finds nothing', () => {
  const ui = useConsole(loadDemo, { timezoneId: 'Asia/Kathmandu' });
  const visit = crawler(ui);

  async function signIn(user, settings) {
    // Nobody reads as fast as this.
    await ui.serve({ rateLimit: 0, ...settings });
    await visit.prepare();
    await ui.open(user, { organization: '' });
  }

  test('in the demo, for a superadmin, who may open everything', { timeout: 600_000 }, async () => {
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    await signIn('root', { webhookAllow: ['127.0.0.1'] });
    const hook = `createWebhook(organization: "Organization:choir", input: { url: "${receiver.url}", type: "Ticket" })`;
    expect((await ui.server.request(`mutation { ${hook} { secret } }`, { as: 'olga' })).errors).toBeUndefined();
    await visit.crawl('#tab=organizations&view=all');
    expect((await routedTabs()).filter((tab) => !visit.tabs.has(tab))).toEqual([]);
    expect([...visit.dialogs]).toEqual(expect.arrayContaining(['Give access', 'New user', 'New invitation link']));
  });

  test('in the demo, for a member, who is refused much', { timeout: 300_000 }, async () => {
    await signIn('tilda');
    await visit.crawl('#organization=Organization:choir');
  });

  test('in an empty club, for its owner', { timeout: 300_000 }, async () => {
    await signIn('founder');
    await visit.crawl('#organization=Organization:empty');
  });

  test('on the pages for members, signed out and in', async () => {
    const smtp = await startSmtp();
    onTestFinished(smtp.stop);
    await ui.serve({ rateLimit: 0, ...smtp.settings, mailSignIn: 'on' });
    await visit.prepare();
    const events = await ui.api.store.db.event.findMany();
    async function check(...paths) {
      for (const path of paths) {
        await ui.page.goto(`${ui.server.origin}/${path}`);
        await visit.checkScreen(path);
      }
    }
    await check('console', 'sign-in', 'sign-in?code=used', 'invitation?code=used', 'attend', 'attend?event=gala');
    await ui.open('tilda', { organization: '' });
    await check('sign-in', 'attend', ...events.map(({ id }) => `attend?event=${id}`));
  });

  test('in a preview, in a phone’s navigation, and with a time on the reader’s own clock', async () => {
    await signIn('olga');
    await ui.go({ organization: 'Organization:choir', tab: 'person', id: 'User:mia' });
    await audit(ui, 'a page with its navigation');
    await ui.press('Give access');
    await ui.pick('What', 'Admin');
    await ui.field('Until').fill('2040-07-01T19:00');
    await ui.preview('Gains');
    await visit.checkScreen('a preview');
    await audit(ui, 'a preview');
    await ui.press('Cancel');

    await ui.api.store.db.auditEntry.updateMany({ data: { createdAt: new Date('2020-07-01T12:00:00Z') } });
    await ui.open('root', { organization: '', tab: 'audit' });
    await ui.see('17:45');
    await ui.page.setViewportSize(PHONE);
    await ui.press('Menu');
    await audit(ui, 'the navigation', [PHONE]);
  });
});
