import { type Subscriber, setMailWanted, subscriberOf } from '../../mail/opt-out.ts';
import { type Localized, say } from '../../messages/say.ts';
import type { Db } from '../../store/rows.ts';
import { inTransaction } from '../../store/writer.ts';
import type { Answer, Exchange, Route } from '../exchange.ts';
import { escapeHtml, sendLinkPage } from '../mail/page.ts';
import type { Services } from '../services.ts';

interface View {
  readonly title: Localized;
  readonly text?: Localized;
  readonly button?: { readonly label: Localized; readonly action: string };
  readonly status?: number;
}

function show(services: Services, exchange: Exchange, { title, text, button, status }: View): Promise<Answer> {
  const html = (message: Localized): string => escapeHtml(message[exchange.language]);
  const parts = [
    `<h1>${html(title)}</h1>`,
    text && `<p>${html(text)}</p>`,
    button && `<form method="post" action="${escapeHtml(button.action)}"><button>${html(button.label)}</button></form>`,
  ];
  const main = `<main><div>${parts.join('')}</div></main>`;
  return sendLinkPage(services, exchange, { title: title[exchange.language], main, status });
}

/** Undefined if the organization or the user is gone. */
async function organizationNameFor(db: Db, { organizationId, userId }: Subscriber): Promise<string | undefined> {
  if ((await db.user.count({ where: { id: userId } })) === 0) return undefined;
  return (await db.organization.findUnique({ where: { id: organizationId } }))?.name;
}

/**
 * RFC 8058: a mail program posts to the link with no token and no cookie, and the code alone says who wants out.
 * A GET only offers the button. Only bad codes count against a rate, since one provider posts for all of its users.
 */
async function handle(services: Services, exchange: Exchange): Promise<Answer> {
  const { db } = services.store;
  const given = new URLSearchParams(exchange.search);
  const code = given.get('code') ?? '';
  const subscriber = subscriberOf(services.postOffice.unsubscribeSeal, code);
  const name = subscriber && (await organizationNameFor(db, subscriber));
  if (subscriber === undefined || name === undefined) {
    await services.limitRate(exchange, 'rateLimit', null);
    return show(services, exchange, { title: say('linkPageDeadLink'), text: say('linkPageDeadLinkHow'), status: 404 });
  }

  const posted = exchange.request.method === 'POST';
  if (posted) await inTransaction(db, (writer) => setMailWanted(writer, subscriber, given.has('again')));
  const action = `?${new URLSearchParams({ code })}`;
  if (await db.mailOptOut.findFirst({ where: subscriber })) {
    const button = { label: say('linkPageResubscribe'), action: `${action}&again` };
    return show(services, exchange, { title: say('linkPageUnsubscribed', name), button });
  }
  const button = { label: say('linkPageUnsubscribe'), action };
  if (posted) return show(services, exchange, { title: say('linkPageResubscribed', name), button });
  return show(services, exchange, {
    title: say('linkPageUnsubscribeFrom', name),
    text: say('linkPageUnsubscribeHow'),
    button,
  });
}

export function unsubscribeRoutes(services: Services): Route[] {
  if (!services.postOffice.worker) return [];
  return [{ path: '/unsubscribe', methods: ['GET', 'POST'], handle: (exchange) => handle(services, exchange) }];
}
