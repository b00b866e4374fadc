import type { Answer, Exchange } from '../exchange.ts';
import { sendPage } from '../pages.ts';
import type { Services } from '../services.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export interface LinkPage {
  readonly title: string;
  /** The `main` element, with all text in it escaped. */
  readonly main: string;
  readonly scripted?: boolean;
  readonly status?: number;
}

/** The frame of the pages that a link opens. Its links are relative, so that it also works below a path prefix. */
export function sendLinkPage(services: Services, exchange: Exchange, page: LinkPage): Promise<Answer> {
  const html = `<!doctype html>
<html lang="${exchange.language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${escapeHtml(page.title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="assets/link-pages.css">
${page.scripted ? '<script defer src="assets/link-pages.js"></script>' : ''}
<body>${page.main}</body>
</html>`;
  return sendPage(services, exchange, html, {}, page.status);
}
