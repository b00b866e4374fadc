import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, onTestFailed, test } from 'vitest';
import { hasChromium, launchChromium } from '../support/browser.ts';
import { useProcesses } from '../support/processes.ts';
import { freePort } from '../support/services.ts';
import { linkIn, startSmtp } from '../support/smtp.ts';
import { withControls } from './controls.ts';
import { DESKTOP, PHONE } from './driver.ts';

const MINUTE = 60_000;
const asTyped = (time) => new Date(time).toISOString().slice(0, 16);

describe.skipIf(!hasChromium)('from an empty database', async () => {
  const processes = useProcesses();
  const [smtp, browser, port] = await Promise.all([startSmtp(), launchChromium(), freePort()]);
  afterAll(() => Promise.all([browser.close(), smtp.stop()]));
  const site = `http://127.0.0.1:${port}`;
  const env = {
    PORT: String(port),
    SMTP_URL: smtp.settings.smtpUrl,
    DOORLIST_MAIL_FROM: smtp.settings.mailFrom,
    DOORLIST_PUBLIC_URL: site,
    DOORLIST_MAIL_SIGN_IN: 'on',
  };
  const faults = [];

  async function personAt(url, viewport) {
    const page = await browser.newPage({ viewport, locale: 'en-GB', timezoneId: 'UTC', reducedMotion: 'reduce' });
    page.setDefaultTimeout(15_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('response', (response) => response.status() === 429 && faults.push('429'));
    onTestFailed(async () => console.error(await page.locator('body').ariaSnapshot()));
    await page.goto(url);
    return withControls({ page });
  }

  test('a club is founded, and a member joins, works the door and leaves', { timeout: 5 * MINUTE }, async () => {
    expect((await processes.run(['bootstrap', 'ada', '--email', 'ada@example.org'], env)).status).toBe(0);
    await processes.launch(['serve'], env).printed(/"url":/);

    const ada = await personAt(site, DESKTOP);
    await ada.follow('Open the console');
    await ada.page.getByLabel('E-mail address').fill('ada@example.org');
    await ada.press('Send me a link');
    await ada.page.goto(linkIn(await smtp.next('ada@example.org')));
    await ada.press('Sign in');
    await ada.follow('Continue to Doorlist');
    await ada.press('New organization');
    await ada.field('Name').fill('Fernhollow Rowers');
    await ada.save('Fernhollow Rowers is founded.', 'Create');

    await ada.follow('People');
    await ada.press('Upload roster');
    await ada.field('Roster file').setInputFiles({
      name: 'members.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('Name;E-mail\r\nNia Newcomer;nia@example.org\r\nOle Other;ole@example.org\r\n'),
    });
    await ada.press('Invite 2 people');
    await ada.dialog().waitFor({ state: 'detached' });

    const nia = await personAt(linkIn(await smtp.next('nia@example.org')), PHONE);
    await nia.page.getByLabel('E-mail address').fill('nia@example.org');
    await nia.press('Send me a link');
    await nia.page.goto(linkIn(await smtp.next('nia@example.org', 2)));
    await nia.press('Sign in');
    await nia.press('Accept the invitation');
    await nia.see('Welcome to Fernhollow Rowers');

    await ada.follow('Events');
    await ada.press('New event');
    await ada.field('Name').fill('Club night');
    await ada.field('Starts').fill(asTyped(Date.now() + 60 * MINUTE));
    await ada.save('Club night is saved.', 'Create draft');
    await ada.press('Publish');
    await ada.save('Club night is published.', 'Publish');
    await ada.follow('Roles');
    await ada.press('New role');
    await ada.field('Name').fill('Door duty');
    await ada.field('Find a permission').fill('ticket');
    await ada.dialog().locator('[name="ticket:check_in"]').check();
    await ada.save('The role Door duty is saved.');

    await ada.follow('Overview');
    await ada.press('Give access');
    await ada.pick('Who', 'Nia', 'Nia Newcomer');
    await ada.pick('What', 'door', 'Door duty');
    await ada.field('Where').selectOption('Event');
    await ada.pick('Event', 'Club night');
    // The form takes whole minutes, and the server runs on the real clock.
    const end = Math.ceil((Date.now() + 30_000) / MINUTE) * MINUTE;
    await ada.field('Until').fill(asTyped(end));
    await ada.preview('Gains');
    await ada.save('Nia Newcomer has the role Door duty on Club night until ');

    await nia.follow('Continue to Doorlist');
    await nia.page.setViewportSize(DESKTOP);
    await nia.follow('Fernhollow Rowers');
    await nia.follow('Events');
    await nia.follow('Club night');
    await nia.follow('Open the door page');
    await nia.button('Check in').waitFor();

    await sleep(end - Date.now() + 100);
    await nia.page.reload();
    await nia.see('Club night');
    await nia.settled();
    expect(await nia.button('Check in').count()).toBe(0);

    await nia.page.getByRole('button', { name: /Nia Newcomer/ }).click();
    await nia.page.getByRole('menuitem', { name: 'Your account' }).click();
    await nia.press('Delete my account');
    await nia.press('Delete for good');
    await nia.page.getByLabel('E-mail address').waitFor();
    await ada.follow('Audit log');
    await ada.see('gave Deleted user the role Door duty on Club night.');
    expect(await ada.page.locator('main').innerText()).not.toMatch(/Nia|nia@/);
    expect(faults).toEqual([]);
  });
});
