import { Writable } from 'node:stream';
import { pauseOf } from '../../domains/webhooks/pauses.ts';
import { composePayload } from '../../domains/webhooks/payload.ts';
import { hasWebhooks } from '../../domains/webhooks/selection.ts';
import { forgetScopes } from '../../graphql/request/context.ts';
import type { Row } from '../../store/rows.ts';
import { DoorlistError } from '../../support/errors.ts';
import { type Admitted, admit } from '../admit.ts';
import { type Exchange, openExchange } from '../exchange.ts';
import { toPublicError } from '../faults.ts';
import { answerSize } from '../limits/answer-size.ts';
import type { Services } from '../services.ts';
import type { Composition } from './sender.ts';

type Delivery = Row<'WebhookDelivery'>;

/** Hundreds of bodies can be on their way at once. */
const LARGEST_BODY = 1_048_576;

async function composeAs(
  services: Services,
  exchange: Exchange,
  context: Admitted,
  webhook: Row<'Webhook'>,
  delivery: Delivery,
): Promise<Composition> {
  const { webhooks } = services;
  if (!hasWebhooks(context.catalogue) || (await pauseOf(context.access, webhooks, webhook))) return 'PAUSED';
  context.budget.stoppable = true;
  const composed = await composePayload(context, context.system.schema, webhook, delivery);
  if (composed === 'withdrawn') return 'WITHDRAWN';
  if ('errors' in composed) {
    // This logs it, if it is a fault.
    toPublicError(services, exchange, composed.errors[0]?.originalError);
    return 'SELECTION_FAILED';
  }
  if (answerSize(composed.payload, LARGEST_BODY) > LARGEST_BODY) return 'TOO_LARGE';
  const secret = webhooks.seal.open(webhook.sealed) as string;
  return { url: webhook.url, id: delivery.id, secret, body: JSON.stringify(composed.payload) };
}

/** Makes a delivery's message in a request of its author's, with that request's rights and limits. */
export async function composeMessage(services: Services, delivery: Delivery): Promise<Composition> {
  const webhook = await services.store.db.webhook.findUnique({ where: { id: delivery.webhookId } });
  if (!webhook) return 'WITHDRAWN';
  if (webhook.paused) return 'PAUSED';
  const user = { userId: webhook.authorId, apiTokenId: webhook.apiTokenId };
  const request = { method: 'WEBHOOK', headers: {}, socket: {}, inProcess: true, user };
  const response = new Writable();
  const exchange = openExchange(request, response, { route: undefined, path: '', search: '' });
  try {
    const context = await admit(services, exchange);
    return await composeAs(services, exchange, context, webhook, delivery).finally(() => forgetScopes(context));
  } catch (error) {
    // Its author is inactive, or its token has ended.
    if (error instanceof DoorlistError && error.code === 'UNAUTHENTICATED') return 'PAUSED';
    throw error;
  } finally {
    response.end();
  }
}
