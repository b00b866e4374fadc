import { inEveryLanguage, say } from '../../messages/say.ts';
import { uncapitalized } from '../../support/texts.ts';
import type { Route } from '../exchange.ts';
import { escapeHtml, sendLinkPage } from '../mail/page.ts';
import type { Services } from '../services.ts';

const PATHS = ['/invitation', '/attend'];
const PREFIX = 'linkPage';

/** What src/link-pages shows, as JSON: `linkPageSignIn` is `signIn`, and `{name}` stands for a message's value. */
const TEXTS = inEveryLanguage((_language, messages) => {
  const texts = Object.entries(messages)
    .filter(([name]) => name.startsWith(PREFIX))
    .map(([name, text]) => [
      uncapitalized(name.slice(PREFIX.length)),
      typeof text === 'string' ? text : (text as (name: string) => string)('{name}'),
    ]);
  return JSON.stringify(Object.fromEntries(texts));
});

/** The pages that accept an invitation, sign in, and show an event or one's tickets. Opening one does not use its link up. */
export function linkPageRoutes(services: Services): Route[] {
  // A host may have a /sign-in of its own, so that path is taken only where signing in by mail is on.
  const paths = services.config.mailSignIn === 'on' ? [...PATHS, '/sign-in'] : PATHS;
  return paths.map((path) => ({
    path,
    methods: ['GET'],
    handle(exchange) {
      const { language } = exchange;
      const withoutScript = `<noscript>${say('linkPageNeedsScript')[language]}</noscript>`;
      const main = `<main data-texts="${escapeHtml(TEXTS[language])}">${withoutScript}</main>`;
      return sendLinkPage(services, exchange, { title: 'Doorlist', main, scripted: true });
    },
  }));
}
