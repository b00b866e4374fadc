// These pages are a few elements each, and load on a phone's slow connection, so they do without a framework.

export type Child = Node | string | false | null | undefined;

const main = document.querySelector('main') as HTMLElement;
/** The server puts them in the page, in the visitor's language. */
const texts: Readonly<Record<string, string>> = JSON.parse(main.dataset.texts ?? '{}');

export function text(key: string, name = ''): string {
  return (texts[key] ?? key).replace('{name}', () => name);
}

/** Strings become text nodes, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function paragraph(...children: Child[]): HTMLElement {
  return element('p', {}, ...children);
}

/** A quieter paragraph, or none where there is nothing to say. */
export function aside(content: string): HTMLElement;
export function aside(content: string | null): HTMLElement | null;
export function aside(content: string | null): HTMLElement | null {
  return content ? element('p', { className: 'aside' }, content) : null;
}

export function notice(content: string, tone: 'good' | 'bad' | '' = ''): HTMLElement {
  return element('p', { className: `notice ${tone}` }, content);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element('section', {}, element('h2', {}, title), ...children);
}

export function field(label: string, input: HTMLInputElement | HTMLTextAreaElement): HTMLElement {
  return element('label', {}, label, input);
}

/** When the page last changed under the visitor's finger. */
let replacedAt = Number.NEGATIVE_INFINITY;
/** The second tap of a double tap would land on whatever button has taken the place of the first. */
const DOUBLE_TAP_MS = 500;

/** Shows the page anew after a change. The visitor stays where they are, unless there is news at the top. */
export async function inPlace(showAnew: () => Promise<void>): Promise<void> {
  const [top, hadPass] = [scrollY, main.querySelector('.pass') !== null];
  await showAnew();
  replacedAt = performance.now();
  const hasNews = main.querySelector('.notice[role=alert]') || hadPass !== (main.querySelector('.pass') !== null);
  scrollTo(0, hasNews ? 0 : top);
}

/** Replaces the page, and moves the focus so that a screen reader starts at the top. */
export function show(title: string, ...children: Child[]): void {
  const heading = element('h1', { tabIndex: -1 }, title);
  document.title = title;
  main.replaceChildren(element('div', {}, heading, ...children));
  heading.focus();
}

export function messageOf(error: unknown): string {
  return error instanceof Error && !(error instanceof TypeError) ? error.message : text('offline');
}

export interface Action {
  readonly label: string;
  readonly run: () => Promise<void>;
  readonly secondary?: boolean;
  /** Tells a screen reader which of several equal buttons it is. */
  readonly about?: string;
}

/** A button, with the fields above it. While it runs it cannot be pressed again, and a failure is shown beside it. */
export function form({ label, run, secondary, about }: Action, ...fields: Child[]): HTMLFormElement {
  const button = element('button', { className: secondary ? 'secondary' : '' }, label);
  if (about) button.setAttribute('aria-label', `${label}: ${about}`);
  const problem = element('p', { className: 'problem', role: 'alert' });
  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    if (performance.now() - replacedAt < DOUBLE_TAP_MS) return;
    button.disabled = true;
    problem.textContent = '';
    await run().catch((error: unknown) => {
      problem.textContent = messageOf(error);
    });
    button.disabled = false;
  }
  return element('form', { onsubmit }, ...fields, button, problem);
}
