import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { CHOIR, CLUB, callsOf } from '../domains/people/club.ts';
import { useApi } from '../support/api.ts';
import { hasChromium, launchChromium } from '../support/browser.ts';
import { startOpenIdProvider } from '../support/openid.ts';
import { startTestServer } from '../support/server.ts';
import { linkIn, SITE, startSmtp } from '../support/smtp.ts';

const NAME = '<img src=x onerror=alert(1)> Donaudampfschifffahrtsgesellschaftschor $&';

describe.skipIf(!hasChromium)('on a phone', async () => {
  const [smtp, provider] = await Promise.all([startSmtp(), startOpenIdProvider({ ada: { name: 'Ada' } })]);
  const api = useApi({ ...smtp.settings, ...provider.settings, mailSignIn: 'on' });
  const { link, invite, mutate } = callsOf(api);
  let browser;
  let page;
  let faults = [];

  beforeAll(async () => {
    browser = await launchChromium();
    provider.allowRedirects(`${api.origin}/console`);
  });
  afterAll(() => Promise.all([browser.close(), smtp.stop(), provider.stop()]));
  beforeEach(() => {
    [smtp.received, faults] = [[], []];
    return api.load({ ...CLUB, organizations: [{ ...CLUB.organizations[0], name: NAME }] });
  });
  afterEach(() => expect(faults).toEqual([]));

  /** In a browser that has never been here, as when a mail program opens the link. */
  async function open(url, locale, options) {
    await page?.context().close();
    page = await browser.newPage({ locale, viewport: { width: 320, height: 640 }, isMobile: true, ...options });
    page.on('pageerror', ({ message }) => faults.push(message)).on('dialog', () => faults.push('a dialog'));
    await page.goto(url.replace(SITE, api.origin));
  }
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  async function see(name) {
    await page.getByRole('heading', { name, exact: true }).waitFor();
    expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBeLessThanOrEqual(320);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${Date.now()}.png`, fullPage: true });
  }
  const newMembers = async () => {
    const members = await api.store.db.member.findMany({ include: { user: true } });
    return members
      .filter(({ userId }) => !CLUB.members.some(({ user }) => user === userId))
      .map(({ user }) => user.name);
  };

  test('a new person follows a link, signs in by mail in another browser, and joins, in German', async () => {
    const { url } = await link('ivy', 'maxUses: 1');
    await open(url, 'de-AT');
    await see(`Einladung zu ${NAME}`);
    await page.getByLabel('E-Mail-Adresse').fill('nia@example.org');
    await press('Link zusenden');
    await see('Sehen Sie in Ihr Postfach');
    const mail = await smtp.next('nia@example.org');
    expect(mail.subject).toBe('Anmeldung bei club.example.org');

    // A mail scanner runs the page first.
    await open(linkIn(mail), 'en');
    await see('Sign in');
    await open(linkIn(mail), 'de');
    await press('Anmelden');
    await page.getByLabel('Ihr Name').fill('Nia Neu');
    await see(`Einladung zu ${NAME}`);
    await press('Einladung annehmen');
    await see(`Willkommen bei ${NAME}`);
    expect(await newMembers()).toEqual(['Nia Neu']);
    await page.reload();
    await see(`Willkommen bei ${NAME}`);

    await open(url, 'de');
    await see('Diese Einladung gilt nicht mehr');
  });

  test('somebody signs in with the provider, is told that the invitation is not theirs, and takes a link', async () => {
    await invite('ivy', 'gus@example.org');
    await open(linkIn(await smtp.next('gus@example.org')), 'en');
    await page.getByRole('button', { name: /^Sign in with/ }).click();
    await page.getByLabel('Account').fill('ada');
    await press('Sign in');
    await press('Accept the invitation');
    await page.getByText('This invitation is for another e-mail address.').waitFor();
    await see(`You are invited to ${NAME}`);
    await page.goto((await link('ivy')).url.replace(SITE, api.origin));
    await press('Accept the invitation');
    await see(`Welcome to ${NAME}`);
    expect(await newMembers()).toEqual(['Ada']);
  });

  test('a member unsubscribes and changes her mind, in Norwegian and without scripts', async () => {
    await mutate(
      'olga',
      `sendAnnouncement(organization: ${CHOIR}, input: { title: "News", text: "Hi", mail: true }) { id }`,
    );
    await open(linkIn(await smtp.next('mia@example.org')), 'no', { javaScriptEnabled: false });
    await see(`Stoppe e-post fra ${NAME}?`);
    await press('Meld meg av');
    await see(`Du får ikke mer e-post fra ${NAME}`);
    expect(await api.store.db.mailOptOut.count({ where: { userId: 'mia' } })).toBe(1);
    await press('Få e-post igjen');
    await see(`Du får e-post fra ${NAME} igjen`);
    expect(await api.store.db.mailOptOut.count()).toBe(0);
  });

  test('with no settings, a link works with a token', async () => {
    const plain = await startTestServer(api.store);
    try {
      await open(`${plain.origin}/invitation?code=${(await link('ivy')).code}`, 'nb');
      await page.getByLabel('Token').fill('wrong');
      await press('Bruk tokenet');
      await page.getByText('Tokenet er ugyldig.').waitFor();
      await see(`Du er invitert til ${NAME}`);
      await page.getByLabel('Token').fill(await plain.token('gus'));
      await press('Bruk tokenet');
      await press('Takk ja');
      await see(`Velkommen til ${NAME}`);
      expect(await newMembers()).toEqual(['Gus']);
    } finally {
      await plain.close();
    }
  });
});
