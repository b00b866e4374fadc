import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { hasChromium, launchChromium } from '../support/browser.ts';
import { startOpenIdProvider } from '../support/openid.ts';
import { startTestServer } from '../support/server.ts';

const HTML_NAME = '<img src=x onerror="document.title=1">Eve';

const data = {
  users: [
    { id: 'root', name: 'Root', level: 'ADMIN' },
    { id: 'olga', name: 'Olga' },
    { id: 'sam', name: 'Sam' },
    { id: 'mia', name: 'Mia' },
    { id: 'eve', name: HTML_NAME },
  ],
  organizations: [{ id: 'choir', name: 'The <b>Choir</b>', owner: 'olga', visibility: 'PUBLIC', notes: 'flowerpot' }],
  members: ['mia', 'eve'].map((user) => ({ organization: 'choir', user })),
  staff: [
    { organization: 'choir', user: 'sam', permissions: { event_overrides: { gala: { check_in_attendees: true } } } },
  ],
  events: [{ id: 'gala', organization: 'choir', name: 'Winter Gala', visibility: 'PUBLIC', status: 'OPEN' }],
  roles: [{ organization: 'choir', name: 'Herald', permissions: ['announcement:send'] }],
  grants: [{ user: 'eve', role: 'Herald', on: 'Organization:choir' }],
};

describe.skipIf(!hasChromium)('in Chromium', () => {
  const api = useApi();
  let browser;
  let page;
  let faults;
  let requests;

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  beforeEach(async () => {
    await api.load(data);
    page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    page.setDefaultTimeout(60_000);
    [faults, requests] = [[], []];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on('request', (request) => requests.push(request.url()));
  });
  afterEach(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
    expect(requests.filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url))).toEqual([]);
  });

  const button = (name) => page.getByRole('button', { name, exact: true });
  const see = (text, within = page) => within.getByText(text).first().waitFor();
  const tab = (name) => page.getByRole('link', { name, exact: true }).click();
  const tabs = () => page.getByRole('navigation').getByRole('link').allTextContents();
  const dialog = () => page.getByRole('dialog');

  async function signIn(user) {
    await page.getByLabel('Token').fill(await api.token(user));
    await button('Sign in').click();
    await see('Signed in as');
  }

  async function openChoir(user) {
    await page.goto(`${api.origin}/console`);
    await signIn(user);
    await page.getByRole('link', { name: 'The <b>Choir</b>' }).click();
    await page.getByRole('heading', { name: 'The <b>Choir</b>' }).waitFor();
  }

  async function previewAndSave(expected, label = 'Save') {
    if (label === 'Save') await button('Preview').click();
    await see(expected, dialog());
    await button(label).click();
    await dialog().waitFor({ state: 'detached' });
  }

  test('an owner has a denial explained, previews and saves a grant, and sees the cell change', async () => {
    await openChoir('olga');
    await page.getByLabel('Target').selectOption('Event:gala');
    await button('Sam, event:update: denied').click();
    await see(
      "Denied: Sam's override for Winter Gala replaces the default staff map and leaves out edit_event",
      dialog(),
    );
    await page.keyboard.press('Escape');

    await button('Grant a role').click();
    await dialog().getByLabel('Person').selectOption('User:sam');
    await dialog().getByLabel('Role', { exact: true }).selectOption('admin_event');
    await button('Preview').click();
    await see('gains event:update on Winter Gala', dialog());
    expect(await api.can('sam', 'event:update', 'Event:gala')).toBe(false);
    await button('Save').click();
    await button('Sam, event:update: allowed').waitFor();

    await tab('Who can');
    await see('admin_event');
    await tab('Scopes and grants');
    await button('Revoke admin_event of Sam').click();
    await previewAndSave('loses event:update on Winter Gala', 'Revoke');
    await tab('Audit log');
    await see('Olga: revokeRole for Sam on Winter Gala');

    // The default limit is 60 a minute, and nobody clicks this fast.
    expect(requests.filter((url) => url.endsWith('/graphql')).length).toBeLessThan(30);
  });

  test('roles, staff maps and statuses are saved only after their preview', async () => {
    await openChoir('olga');
    await tab('Roles');
    await button('Edit Herald').click();
    await dialog().getByLabel('event:delete', { exact: true }).check();
    await button('Preview').click();
    await button('Save').waitFor();
    await dialog().getByLabel('event:close', { exact: true }).check();
    expect(await button('Save').count()).toBe(0);
    await previewAndSave('gains event:close on Winter Gala');
    expect(await api.can('eve', 'event:delete', 'Event:gala')).toBe(true);

    await tab('Staff');
    await button('Edit Sam').click();
    await dialog()
      .getByRole('group', { name: /Winter Gala/ })
      .getByLabel('edit_event')
      .check();
    await previewAndSave('gains event:update on Winter Gala');
    expect(await api.can('sam', 'event:update', 'Event:gala')).toBe(true);

    await tab('Members');
    await button('Change the status of Mia').click();
    await dialog().getByLabel('Status', { exact: true }).selectOption('BANNED');
    await previewAndSave('loses organization:view');
    await see('BANNED');
  });

  test('the matrix works by keyboard and on a phone, and names stay text', async () => {
    await page.setViewportSize({ width: 375, height: 700 });
    await openChoir('olga');
    await page.getByRole('rowheader', { name: HTML_NAME }).waitFor();
    await button(`${HTML_NAME}, access:inspect: denied`).focus();
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('heading', { name: 'Mia: announcement:send on The <b>Choir</b>' }).waitFor();
    await page.keyboard.press('Escape');
    await dialog().waitFor({ state: 'detached' });
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Mia, announcement:send: denied');

    for (const name of await tabs()) {
      await tab(name);
      await page.locator('main .card, main .empty').first().waitFor();
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.images.length])).toEqual([
        375, 0,
      ]);
    }
  });

  test('only what will work is offered, and view-as offers no change', async () => {
    await openChoir('mia');
    await see(HTML_NAME);
    expect(await tabs()).toEqual(['Members']);
    expect(await page.locator('main').getByRole('button').count()).toBe(0);

    await button('Sign out').click();
    await signIn('root');
    await button('Grant a role').waitFor();
    await page.getByLabel('View as').fill('olga');
    await button('Switch').click();
    await see('viewing as Olga');
    await button('Olga, staff:manage: allowed').waitFor();
    expect(await button('Grant a role').count()).toBe(0);
  });

  test('a bad token, a failed request and an ended session each say so', async () => {
    await page.goto(`${api.origin}/console`);
    await page.getByLabel('Token').fill('nonsense');
    await button('Sign in').click();
    await page.getByRole('alert').waitFor();

    await openChoir('olga');
    await page.context().setOffline(true);
    await tab('Audit log');
    await see('The server could not be reached.');
    await page.context().setOffline(false);
    while ((await button('Try again').count()) > 0) await button('Try again').first().click();
    await see('No entries match.');

    await api.store.db.user.update({ where: { id: 'olga' }, data: { active: false } });
    await tab('Staff');
    await button('Sign in').waitFor();
    await page.getByRole('alert').waitFor();
  });

  test('GraphiQL answers one example differently for two users, and lists what was denied', async () => {
    await page.goto(`${api.origin}/graphiql`);
    const run = () => page.getByRole('button', { name: /^Execute query/ }).click();
    const denials = page.getByRole('complementary', { name: 'Denied fields' });
    await see('WhatISee', page.locator('.graphiql-query-editor'));

    await signIn('mia');
    await run();
    await see('organizations.nodes.0.notes', denials);
    await see('needs organization:view_details', denials);

    await button('Sign out').click();
    await signIn('olga');
    await run();
    await see('flowerpot', page.locator('.result-window'));
    expect(await denials.count()).toBe(0);

    await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
    await page.getByRole('link', { name: 'Organization', exact: true }).click();
    await see('Access: requires organization:payments.');
  });

  test('both pages sign in through an OpenID provider', async () => {
    const provider = await startOpenIdProvider({ ada: { name: 'Ada' } });
    const server = await startTestServer(api.store, provider.settings);
    try {
      provider.allowRedirects(`${server.origin}/console`, `${server.origin}/graphiql`);
      await page.goto(`${server.origin}/console#organization=Organization%3Achoir`);
      await page.getByRole('button', { name: /^Continue with/ }).click();
      await page.getByLabel('Account').fill('ada');
      await button('Sign in').click();
      await see('Signed in as Ada');
      expect(page.url()).toBe(`${server.origin}/console#organization=Organization%3Achoir`);

      await button('Sign out').click();
      await tab('GraphiQL');
      await page.getByRole('button', { name: /^Continue with/ }).click();
      await see('Signed in as Ada');
    } finally {
      await server.close();
      await provider.stop();
    }
  });
});
