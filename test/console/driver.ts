import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { readConfig } from '../../src/server/config.ts';
import { importFile } from '../model/tables/support.ts';
import { useApi } from '../support/api.ts';
import { launchChromium } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { withControls } from './controls.ts';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 800 };

/**
 * Chromium on `data`, or on what that function loads, once. Each test is one chore, and has a new tab and a new server with the
 * default limits. It fails on a 429, on an error in the page, and on anything that the page's policy refuses.
 * `api` is a second server on the same database, with no limits, for checking what was saved.
 */
export function useConsole(data, { timezoneId = 'UTC' } = {}) {
  const api = useApi({ recheckRows: false });
  const { rateLimit, writeLimit } = readConfig({});
  let browser;

  const ui = withControls({
    api,
    /** Replaces the test's server with one that has these settings too. */
    async serve(settings) {
      await ui.server?.close();
      ui.server = await startTestServer(api.store, { rateLimit, writeLimit, recheckRows: false, ...settings });
    },
    /** Signs the tab in and opens a place of the club, or with `organization: ''` one of the platform. */
    async open(user, place = {}) {
      await ui.page.goto(`${ui.server.origin}/console`);
      await ui.page.evaluate((token) => sessionStorage.setItem('doorlist token', token), await api.token(user));
      await ui.go(place);
      await ui.page.reload();
      await ui.settled();
    },
    async go(place) {
      await ui.page.evaluate(
        (hash) => location.assign(`#${hash}`),
        String(new URLSearchParams({ organization: 'Organization:club', ...place })),
      );
      await ui.settled();
    },
  });

  beforeAll(async () => {
    [browser] = await Promise.all([
      launchChromium(),
      typeof data === 'function' ? data(api.store) : importFile(api.store, data),
    ]);
  });
  afterAll(() => browser.close());

  beforeEach(async () => {
    await ui.serve();
    ui.page = await browser.newPage({ viewport: DESKTOP, locale: 'en-GB', timezoneId, reducedMotion: 'reduce' });
    ui.page.setDefaultTimeout(30_000);
    Object.assign(ui, { faults: [], requests: [] });
    ui.page.on('pageerror', (error) => ui.faults.push(error.message));
    ui.page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && ui.faults.push(message.text()),
    );
    ui.page.on('response', (response) => response.status() === 429 && ui.faults.push('429'));
    ui.page.on('request', (request) => ui.requests.push(request));
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') {
      const shown = await ui.page.locator('body, main, [role=dialog]').last().ariaSnapshot();
      console.error(shown.slice(0, 2000));
    }
    await ui.page.context().close();
    await ui.server.close();
    ui.server = undefined;
    expect(ui.faults).toEqual([]);
    expect(
      ui.requests.map((request) => request.url()).filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url)),
    ).toEqual([]);
  });
  return ui;
}
