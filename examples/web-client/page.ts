import { isDoorlistError } from 'doorlist/sdk';

/** Strings become text nodes, so what users wrote is never read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function quiet(text: string): HTMLElement {
  return element('p', { className: 'quiet' }, text);
}

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

export function say(text: string): void {
  byId('status').textContent = text;
}

export function report(error: unknown): void {
  if (isDoorlistError(error)) say(`${error.message} (${error.code})`);
  else if (!(error instanceof DOMException && error.name === 'AbortError')) say(String(error));
}
