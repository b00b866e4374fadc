import axe from 'axe-core';
import { expect } from 'vitest';
import { DESKTOP, PHONE } from './driver.ts';

async function findings(ui, viewport, colorScheme, { coloursOnly = false, within = 'html' } = {}) {
  if (ui.page.viewportSize().width !== viewport.width) await ui.page.setViewportSize(viewport);
  await ui.page.emulateMedia({ colorScheme });
  return ui.page.evaluate(
    async ([coloursOnly, within]) => {
      const only = coloursOnly && { runOnly: ['color-contrast', 'link-in-text-block'] };
      const { violations } = await window.axe.run(within, { resultTypes: ['violations'], ...only });
      const outside = [...document.querySelectorAll('nav a, .button')].filter(
        (one) => one.getBoundingClientRect().right > innerWidth,
      );
      return [
        ...violations.map(({ id, nodes: [first] }) => `${id}: ${first.html} ${first.failureSummary}`),
        ...outside.map((one) => `off the screen: ${one.outerHTML}`),
        ...(document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []),
      ];
    },
    [coloursOnly, within],
  );
}

async function loadAxe(ui) {
  if (!(await ui.page.evaluate(() => 'axe' in window))) await ui.page.evaluate(axe.source);
}

/** Holds what is on the screen to axe, in light and dark, and leaves nothing off its edge. */
export async function audit(ui, what, viewports = [PHONE, DESKTOP]) {
  await ui.settled();
  await loadAxe(ui);
  for (const viewport of viewports) {
    for (const scheme of ['dark', 'light']) {
      // The colours are all that the scheme changes.
      expect
        .soft(
          await findings(ui, viewport, scheme, { coloursOnly: scheme === 'dark' }),
          `${what}, ${viewport.width} px, ${scheme}`,
        )
        .toEqual([]);
    }
  }
}

const LAYERS = { page: 'html', dialog: '.overlay', popover: '.popover' };

/** For a crawl, whose screens share their parts: the top layer alone on a desktop, and `inFull` also dark on a phone. */
export async function auditLayer(ui, what, layer, inFull) {
  await loadAxe(ui);
  const within = LAYERS[layer];
  // A menu closes when the window changes its size.
  const narrow = layer === 'popover' ? DESKTOP : PHONE;
  if (inFull) expect.soft(await findings(ui, narrow, 'dark', { within }), `${what}, dark`).toEqual([]);
  expect.soft(await findings(ui, DESKTOP, 'light', { within }), `${what}, light`).toEqual([]);
}
