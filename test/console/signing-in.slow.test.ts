import { describe, expect, test } from 'vitest';
import { hasChromium } from '../support/browser.ts';
import { startOpenIdProvider } from '../support/openid.ts';
import { useProcesses } from '../support/processes.ts';
import { startTestServer } from '../support/server.ts';
import { audit } from './axe.ts';
import { useConsole } from './driver.ts';

const data = {
  users: ['Olga', 'Sam', 'Mia'].map((name) => ({ id: name.toLowerCase(), name })),
  organizations: [{ id: 'choir', name: 'The <b>Choir</b>', owner: 'olga', visibility: 'PUBLIC', notes: 'flowerpot' }],
  members: ['mia', 'sam'].map((user) => ({ organization: 'choir', user })),
};

describe.skipIf(!hasChromium)('signing in', () => {
  const ui = useConsole(data);
  const processes = useProcesses();

  async function signIn(user) {
    await ui.page.getByLabel('Token').fill(await ui.api.token(user));
    await ui.press('Sign in');
    await ui.see('Signed in');
  }

  test('the demo’s address leads to an explained denial in one click, and each trial opens', async () => {
    const demo = await processes.serve({ DOORLIST_RATE_LIMIT: '60', DOORLIST_WRITE_LIMIT: '30' }, ['--demo']);
    await ui.page.goto(demo.origin);
    await ui.see('Open the console');
    await ui.page.goto(`${demo.origin}/#demo=guess`);
    await ui.see('This address does not open the demo.');

    await ui.page.goto(/http\S+#demo=\S+/.exec(demo.output.stdout)[0]);
    await ui.see('Three things to try');
    expect(ui.page.url()).toBe(`${demo.origin}/`);
    await audit(ui, 'the front page');
    for (const [button, outcome] of [
      ['Why can’t Mia see', /^Denied.*draft/i],
      ['Give Mia access', 'Membership'],
      ['Work the door', '0 of 3 checked in'],
      ['Gwen Gangleader', 'Roles on this gang'],
    ]) {
      await ui.page.getByRole('button', { name: button }).click();
      await ui.see(outcome);
      await ui.page.goto(demo.origin);
    }
    await demo.stop();
  });

  test('a bad token, a failed request and an ended session each say so', async () => {
    await ui.page.goto(`${ui.server.origin}/console`);
    await ui.page.getByLabel('Token').fill('nonsense');
    await ui.press('Sign in');
    await ui.page.getByRole('alert').waitFor();

    await signIn('sam');
    await ui.follow('The <b>Choir</b>');
    await ui.see('Active members');
    await ui.page.context().setOffline(true);
    await ui.follow('Events');
    await ui.see('The server could not be reached.');
    await ui.page.context().setOffline(false);
    while ((await ui.button('Try again').count()) > 0) await ui.button('Try again').first().click();
    await ui.see('No events match.');

    await ui.api.store.db.user.update({ where: { id: 'sam' }, data: { active: false } });
    await ui.follow('People');
    await ui.button('Sign in').waitFor();
    await ui.page.getByRole('alert').waitFor();
  });

  test('GraphiQL answers one example differently for two users, and lists what was denied', async () => {
    await ui.page.goto(`${ui.server.origin}/graphiql`);
    const run = () => ui.page.getByRole('button', { name: /^Execute query/ }).click();
    const denials = ui.page.getByRole('complementary', { name: 'Denied fields' });
    await ui.see('WhatISee', ui.page.locator('.graphiql-query-editor'));

    await signIn('mia');
    await run();
    await ui.see('organizations.nodes.0.notes', denials);
    await ui.see('needs organization:view_details', denials);

    await ui.press('Sign out');
    await signIn('olga');
    await run();
    await ui.see('flowerpot', ui.page.locator('.result-window'));
    expect(await denials.count()).toBe(0);

    await ui.page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
    await ui.page.getByRole('link', { name: 'Organization', exact: true }).click();
    await ui.see('Access: requires organization:payments.');
  });

  test('both pages sign in through an OpenID provider', async () => {
    const provider = await startOpenIdProvider({ ada: { name: 'Ada' } });
    const server = await startTestServer(ui.api.store, provider.settings);
    try {
      provider.allowRedirects(`${server.origin}/console`, `${server.origin}/graphiql`);
      await ui.page.goto(`${server.origin}/console#organization=Organization%3Achoir`);
      await ui.page.getByRole('button', { name: /^Continue with/ }).click();
      await ui.page.getByLabel('Account').fill('ada');
      await ui.press('Sign in');
      await ui.see('Ask to join');
      expect(ui.page.url()).toBe(`${server.origin}/console#organization=Organization%3Achoir`);

      await ui.page.getByRole('button', { name: /^Ada/ }).click();
      await ui.page.getByRole('menuitem', { name: 'Sign out' }).click();
      await ui.page.goto(`${server.origin}/graphiql`);
      await ui.page.getByRole('button', { name: /^Continue with/ }).click();
      await ui.see('Signed in as Ada');
    } finally {
      await server.close();
      await provider.stop();
    }
  });
});
