import { setTimeout as sleep } from 'node:timers/promises';
import { decodeJwt } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasChromium } from '../support/browser.ts';
import { startOpenIdProvider } from '../support/openid.ts';
import { startSmtp } from '../support/smtp.ts';
import { useConsole } from './driver.ts';

const data = {
  users: [{ id: 'olga', name: 'Olga' }],
  organizations: [{ id: 'choir', name: 'Choir', owner: 'olga', visibility: 'PUBLIC' }],
};

describe.skipIf(!hasChromium)("a provider's short tokens", () => {
  const ui = useConsole(data);
  const PLACE = '/console#organization=Organization%3Achoir';
  const tokenOf = (page) => page.evaluate(() => sessionStorage.getItem('doorlist token'));
  const visits = () => ui.requests.map((one) => new URL(one.url())).filter(({ pathname }) => pathname === '/auth');

  async function signIn(options, settings = {}, account = 'ada') {
    const provider = await startOpenIdProvider({ ada: { name: 'Ada' } }, { lifetime: 8, ...options });
    onTestFinished(provider.stop);
    await ui.serve({ ...provider.settings, oidcClientSecret: options.clientSecret, ...settings });
    provider.allowRedirects(`${ui.server.origin}/console`);
    await ui.page.goto(ui.server.origin + PLACE);
    await ui.page.getByRole('button', { name: /^Continue with/ }).click();
    await ui.page.getByLabel('Account').fill(account);
    await ui.press('Sign in');
    if (account === 'ada') await ui.see('Ask to join');
    return provider;
  }

  async function tokenEnds(page = ui.page) {
    const token = await tokenOf(page);
    // Asking all the while would use up the user's allowance of requests.
    await sleep(decodeJwt(token).exp * 1000 - Date.now());
    const status = async () => (await ui.server.post('{ viewer { name } }', { token })).status;
    await vi.waitFor(async () => expect(await status()).toBe(401), { timeout: 20_000, interval: 500 });
  }

  async function askToJoin() {
    await ui.press('Ask to join');
    await ui.dialog().locator('button[type=submit]').click();
  }

  const requestsToJoin = () => ui.api.store.db.membershipRequest.count();

  test('are renewed within the page, after a reload, in a duplicated tab and on a link page', async () => {
    const smtp = await startSmtp();
    onTestFinished(smtp.stop);
    await signIn({ refreshTokens: true }, { ...smtp.settings, mailSignIn: 'on' });
    expect(visits()[0].searchParams.get('nonce')).toMatch(/.{20}/);
    await ui.press('Ask to join');
    await tokenEnds();
    await ui.dialog().locator('button[type=submit]').click();
    await vi.waitFor(async () => expect(await requestsToJoin()).toBe(1), 20_000);
    await ui.api.store.db.membershipRequest.deleteMany();

    // A tab that a page opens gets a copy of its sessionStorage, as a duplicated one does.
    const [copy] = await Promise.all([ui.page.waitForEvent('popup'), ui.page.evaluate(() => void open(location.href))]);
    await ui.see('Ask to join', copy);
    await tokenEnds(copy);
    await tokenEnds();
    for (const page of [ui.page, copy]) {
      await page.reload();
      await ui.see('Ask to join', page);
    }

    await tokenEnds();
    await ui.page.goto(`${ui.server.origin}/sign-in`);
    await ui.see('Ada');
    // Had the copy spent the same refresh token, the provider would have ended this tab's too.
    expect(visits()).toHaveLength(1);
  }, 180_000);

  test('are renewed through Doorlist where the client has a secret, and an outage signs nobody out', async () => {
    const provider = await signIn({ refreshTokens: true, clientSecret: 'hush' }, { oidcAudience: undefined });
    await tokenEnds();
    await provider.stop();
    await ui.page.reload();
    await ui.see('could not be renewed just now');
    await provider.start();
    await ui.page.reload();
    await ui.see('Ask to join');
    expect(visits()).toHaveLength(1);
  });

  test('with no refresh token are renewed by a visit to the provider, until it has forgotten the person', async () => {
    await signIn({});
    await tokenEnds();
    await askToJoin();
    await ui.see('your last change was not saved');
    await ui.see('Ask to join');
    expect([ui.page.url(), await requestsToJoin()]).toEqual([ui.server.origin + PLACE, 0]);
    expect(visits()[1].searchParams.get('prompt')).toBe('none');

    await ui.page.context().clearCookies();
    await tokenEnds();
    await ui.page.reload();
    await ui.see(/could not be renewed: .*login_required/);
    expect([ui.page.url(), await tokenOf(ui.page)]).toEqual([ui.server.origin + PLACE, null]);
  });

  test("a refusal is shown in the provider's words", async () => {
    await signIn({}, {}, 'nobody');
    await ui.see('Signing in failed: No such <b>account</b> (access_denied)');
  });
});
