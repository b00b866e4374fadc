import { setTimeout as sleep } from 'node:timers/promises';
import type { MailMessage } from '../../mail/transport.ts';
import { type Language, say } from '../../messages/say.ts';
import { notFound } from '../../support/errors.ts';
import { SECOND } from '../../support/time.ts';
import type { Incoming, Route } from '../exchange.ts';
import { escapeHtml, sendLinkPage } from '../mail/page.ts';
import type { Services } from '../services.ts';

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127\.[\d.]+)$/;
const LOOPBACK_HOST = /^(localhost|127\.[\d.]+|\[::1\])(:\d+)?$/;

/** Its links sign people in, so it is for whoever runs the demo, and not for a proxy's clients or another site's page. */
function isLocal({ socket, headers }: Incoming): boolean {
  const direct = headers['x-forwarded-for'] === undefined && headers.forwarded === undefined;
  return direct && LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') && LOOPBACK_HOST.test(headers.host ?? '');
}

function article({ to, subject, text, language }: MailMessage, reader: Language): string {
  const body = escapeHtml(text).replace(
    /^https?:\/\/\S+[?;](?:code|event)=\S+$/gm,
    (link) => `<a href="${link}">${link}</a>`,
  );
  const addressee = escapeHtml(say('linkPageMailTo', to)[reader]);
  return `<article><h2>${escapeHtml(subject)}</h2><p class="aside">${addressee}</p><p class="letter" lang="${language}">${body}</p></article>`;
}

/** The demo's mail. There is no such page outside the demo, or once it has a mail server. */
export function mailboxRoutes(services: Services): Route[] {
  const { mailbox, worker } = services.postOffice;
  if (!mailbox) return [];
  const route: Route = {
    path: '/mailbox',
    methods: ['GET'],
    async handle(exchange) {
      if (!isLocal(exchange.request)) throw notFound('URL');
      await Promise.race([worker?.deliver(), sleep(SECOND)]);
      const { language } = exchange;
      const title = say('linkPageMailbox')[language];
      const letters = mailbox.messages.map((letter) => article(letter, language)).join('');
      const main = `<main class="wide"><div><h1>${title}</h1><p>${say('linkPageMailboxHow')[language]}</p></div>${letters}</main>`;
      return sendLinkPage(services, exchange, { title, main });
    },
  };
  return [route];
}
