import { expect } from 'vitest';
import { auditLayer } from './axe.ts';
import { jargonIn } from './jargon.ts';

// The functions up to `crawler` run in the page, where a step costs a fraction of what it does through a locator.

/** The crawler presses every button, so no change may leave the page. It also counts the requests under way. */
function watchRequests() {
  const send = window.fetch;
  window.underWay = 0;
  window.fetch = async (url, options) => {
    if (/"query":"(\s|\\n)*mutation/.test(options?.body ?? '')) throw new TypeError('Nothing is saved on this visit.');
    window.underWay++;
    return send(url, options).finally(() => window.underWay--);
  };
}

async function untilQuiet() {
  const deadline = Date.now() + 30_000;
  for (let calm = 0; calm < 3; ) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const busy = window.underWay > 0 || !document.querySelector('h1') || document.querySelector('[aria-busy=true]');
    calm = busy ? 0 : calm + 1;
    if (Date.now() > deadline) throw new Error(`${location.href} never finished loading`);
  }
}

/** All that is read or read aloud in the topmost layer, with its links and what can be pressed there. */
function survey() {
  const last = (selector) => [...document.querySelectorAll(selector)].at(-1);
  const popover = last('.popover');
  const dialog = last('.dialog');
  const layer = popover ?? dialog ?? document.body;
  const all = (selector) => [...layer.querySelectorAll(selector)];
  const nameOf = (control) => control.getAttribute('aria-label') ?? control.textContent;
  // Buttons that are repeated for each row count once. Their labels begin with a verb, and end with the row's name.
  const kindOf = (control) =>
    [
      control.closest('section')?.querySelector('h2')?.textContent,
      control.closest('td, li, dd')
        ? control.textContent || control.className + nameOf(control).split(' ')[0]
        : nameOf(control),
    ].join(' › ');
  window.controls = all('button:not([type=submit], :disabled), [role=menuitem]').filter(
    (control) => control.checkVisibility() && !control.closest('.dialog-head, .dialog-foot, .pager, [role=status]'),
  );
  return {
    layer: popover ? 'popover' : dialog ? 'dialog' : 'page',
    title: (dialog?.querySelector('h2') ?? document.querySelector('h1')).textContent,
    hash: location.hash,
    lines: [
      document.title,
      // biome-ignore lint/performance/useDomNodeTextContent: only the rendered text has its lines apart.
      ...layer.innerText.split(/[\n\t]/),
      ...all('input:not([type=checkbox], [type=radio], [type^=date], [type=hidden]), textarea').map(
        ({ value }) => value,
      ),
      ...['aria-label', 'title', 'placeholder', 'alt'].flatMap((name) =>
        all(`[${name}]`).map((one) => one.getAttribute(name)),
      ),
    ],
    // Saves are held back, and a preview may rightly be refused.
    failures: all('[role=alert]')
      .map(({ textContent }) => textContent)
      .filter((text) => text && !/could not be reached|Move or delete them first/.test(text)),
    links: all('a[href^="#"]').map((link) => link.getAttribute('href')),
    controls: window.controls.map((control) => ({
      kind: control.closest('.matrix, .permissions')
        ? control.className + control.closest('li')?.className
        : kindOf(control),
      name: nameOf(control),
      // A picker, and the account menu, are the same wherever they are.
      shared:
        control.closest('.picker')?.querySelector('label').textContent ?? (control.closest('.account') && 'account'),
    })),
    // Two screens that are made of the same parts give axe the same to find.
    parts: [
      ...new Set(all('*').map((one) => `${one.parentElement.localName}>${one.localName}.${one.getAttribute('class')}`)),
    ],
  };
}

/** Closes what is open, goes to `hash` if there is one, and presses each of `controls` in turn. */
async function walk(hash, controls = []) {
  for (let layers = 0; hash && layers < 5 && document.querySelector('.popover, .dialog'); layers++) {
    const layer = document.querySelector('.popover [role=menu]') ?? document.activeElement;
    layer.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    document.querySelector('.dialog-head button')?.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  if (hash) location.replace(hash);
  await untilQuiet();
  for (const { kind, name } of controls) {
    const index = survey().controls.findIndex((one) => one.kind === kind && one.name === name);
    window.controls[index]?.click();
    await untilQuiet();
  }
  return survey();
}

/** These leave the console, or need a camera. Other tests press them. */
const NOT_PRESSED = /^(Download|Sign out|Open GraphiQL|Your tickets and requests|Scan QR|Copy|Try again|Dismiss)/;
/** A menu, its dialog, and a picker or a further dialog in that. */
const DEEPEST = 3;

/** Pages of one kind differ only in the row that they show and in how their list is filtered. */
function kindOfPlace(hash) {
  const { organization, tab, view, id, why } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  return [organization ? 'club' : 'platform', tab, id?.split(':')[0], view, why && 'why'].filter(Boolean).join(' ');
}

/**
 * Follows every link and presses every button that it finds, and holds each page, menu, picker and dialog to plain
 * words. axe checks each kind of page and each dialog, and again in the dark on a phone where they have a new part.
 */
export function crawler(ui) {
  const [tabs, dialogs, pressed, audited, reported] = [new Set(), new Set(), new Set(), new Set(), new Set()];

  const go = (hash, controls) => ui.page.evaluate(([hash, controls]) => walk(hash, controls), [hash, controls]);

  async function check(screen, what, kind) {
    const notFound = screen.title === 'Not found' ? [`a link leads nowhere: ${kind}`] : [];
    const faults = [...jargonIn(screen.lines), ...screen.failures, ...notFound].filter((one) => !reported.has(one));
    for (const fault of faults) reported.add(fault);
    expect.soft(faults, what).toEqual([]);
    const hasNewParts = screen.parts.some((part) => !audited.has(part));
    const isNewKind = !audited.has(kind);
    for (const part of [kind, ...screen.parts]) audited.add(part);
    if (hasNewParts || isNewKind) await auditLayer(ui, what, screen.layer, hasNewParts);
  }

  /** Presses what has not been pressed on a screen of this kind. `route` holds the controls that lead to it. */
  async function pressAll(screen, path, hash, route = []) {
    for (const control of screen.controls) {
      const step = control.shared ?? `${path} › ${control.kind}`;
      if (pressed.has(step) || NOT_PRESSED.test(control.name)) continue;
      pressed.add(step);
      const opened = await go(hash, [...route, control]);
      const isOnTop = opened.layer !== 'page' && (opened.layer !== screen.layer || opened.title !== screen.title);
      const isDialog = isOnTop && opened.layer === 'dialog';
      const kind = isDialog ? `dialog ${opened.title}` : path;
      await check(opened, step, kind);
      if (isDialog) dialogs.add(opened.title);
      if (isOnTop && route.length < DEEPEST) await pressAll(opened, isDialog ? kind : step, hash, [...route, control]);
    }
  }

  return {
    /** The tabs that were visited, as `club members` or `platform users`. */
    tabs,
    /** The titles of the dialogs that were opened. */
    dialogs,
    prepare: () =>
      ui.page.addInitScript(
        `(${watchRequests})(); ${[untilQuiet, survey, walk].map((one) => `window.${one.name} = ${one}`).join(';')}`,
      ),
    /** Checks what is on the screen, and goes nowhere. */
    async checkScreen(what) {
      await check(await go(), what, what.replace(/=.*/, ''));
    },
    /** Visits one page of each kind in every organization that the links from `start` lead to. */
    async crawl(start) {
      const queue = new Map();
      const add = (hash) => {
        const key = `${new URLSearchParams(hash.slice(1)).get('organization')} ${kindOfPlace(hash)}`;
        if (!queue.has(key)) queue.set(key, hash);
      };
      add(start);
      for (const hash of queue.values()) {
        const [screen, kind] = [await go(hash), kindOfPlace(hash)];
        tabs.add(kind.split(' ', 2).join(' '));
        await check(screen, decodeURIComponent(hash), kind);
        screen.links.forEach(add);
        // A page's own buttons are the same in each of its views.
        await pressAll(screen, kindOfPlace(hash.replace(/&view=[^&]*/, '')), hash);
      }
    },
  };
}
