import { setMaxListeners } from 'node:events';
import { auditedTerms } from '../../domains/webhooks/mutations.ts';
import type { WebhookSettings } from '../../graphql/request/context.ts';
import { createSeal } from '../../mail/seal.ts';
import { type Failure, jobsAdded, type Kept } from '../../queue/jobs.ts';
import { startWorker, type Worker } from '../../queue/worker.ts';
import { addAuditEntry } from '../../store/audit.ts';
import { LISTENING_AGAIN } from '../../store/notices.ts';
import type { Row } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import { inTransaction, type Writer, withWriter } from '../../store/writer.ts';
import { formatId } from '../../support/ids.ts';
import { Semaphore } from '../../support/semaphore.ts';
import { DAY, HOUR, later, SECOND } from '../../support/time.ts';
import type { Config } from '../config.ts';
import type { Logger } from '../log.ts';
import type { Metrics } from '../metrics.ts';
import type { Systems } from '../systems.ts';
import { mayBeReached } from './addresses.ts';
import { limitsChecker } from './limits.ts';
import { type Message, post } from './post.ts';

type Delivery = Row<'WebhookDelivery'>;
type Outcome = Failure<'WebhookDelivery'> | Kept<'WebhookDelivery'> | 'done';

/** A delivery's message, or why it has none. */
export type Composition = Message | 'PAUSED' | 'WITHDRAWN' | 'SELECTION_FAILED' | 'TOO_LARGE';
type Compose = (delivery: Delivery) => Promise<Composition>;

interface WebhookOptions {
  readonly store: Store;
  readonly config: Config;
  readonly secrets: readonly string[];
  readonly log: Logger;
  readonly clock: () => Date;
}

/** One instance's share of sending webhooks. */
export interface Webhooks extends WebhookSettings {
  /** Nothing is sent before this is called. */
  serve(compose: Compose): void;
  /** Settles when no delivery is due. It never rejects. */
  deliver(): Promise<void>;
  /** Waits for the deliveries that are on their way, and cuts off those that outlast the shutdown's time. */
  close(): Promise<void>;
}

const DELIVERIES = {
  table: 'WebhookDelivery',
  // Most places only wait for a receiver. One webhook never has more than a few of them.
  atOnce: 256,
  lanes: { column: 'webhookId', atOnce: 10 },
  retryAfter: [5, 10, 20, 60, 300, 900, 1800, 3600, 7200, 14_400, 21_600],
  /** With these waits, the attempts last about three days. */
  mostAttempts: 22,
  whenGivenUp: {},
} as const;

/** So that reading for webhooks leaves the database's connections to requests. */
const COMPOSED_AT_ONCE = 2;
const KEPT_FOR = 30 * DAY;
const GONE = 410;

async function turnOff(writer: Writer, id: string, url: string): Promise<void> {
  const webhook = await writer.db.webhook.findUnique({ where: { id } });
  // The address that answered may have been replaced since.
  if (!webhook || (await writer.updateMany('Webhook', { id, url, paused: null }, { paused: 'GONE' })) === 0) return;
  const [before, after] = [auditedTerms(webhook), auditedTerms({ ...webhook, paused: 'GONE' })];
  const { organizationId } = webhook;
  addAuditEntry(writer, { action: 'pauseWebhook', organizationId, target: formatId('Webhook', id), before, after });
}

/** `servicesOf` is first called when the services are whole. */
export function openWebhooks(
  { store, config, secrets, log, clock }: WebhookOptions,
  servicesOf: () => { readonly systems: Systems; readonly metrics: Metrics | undefined },
): Webhooks {
  const seal = createSeal(secrets, 'webhook secrets');
  const checkLimits = limitsChecker(config);
  const composing = new Semaphore(COMPOSED_AT_ONCE);
  const cutOff = new AbortController();
  setMaxListeners(DELIVERIES.atOnce, cutOff.signal);
  let compose: Compose | undefined;
  let worker: Worker | undefined;
  let looking: Promise<void> | undefined;
  let closed = false;
  let sweptAt = Number.NEGATIVE_INFINITY;
  let inTrouble = false;

  async function run(delivery: Delivery): Promise<Outcome> {
    await composing.enter();
    const message = await (compose as Compose)(delivery).finally(() => composing.leave());
    inTrouble = false;
    if (message === 'PAUSED') return { next: 'retry', values: { problem: message } };
    // One that its author has seen in the list stays there.
    if (message === 'WITHDRAWN') return delivery.tries > 0 ? { next: 'give up', values: { problem: message } } : 'done';

    const reply = typeof message === 'string' ? message : await post(message, config.webhookAllow, cutOff.signal);
    const responseStatus = typeof reply === 'number' ? reply : null;
    const problem = typeof reply === 'string' ? reply : reply >= 200 && reply < 300 ? null : 'REFUSED';
    const values = { tries: delivery.tries + 1, triedAt: clock(), problem, responseStatus } as const;
    servicesOf().metrics?.countWebhookAttempt(problem ?? 'DELIVERED');
    if (problem === null) return { next: 'keep', values: { ...values, status: 'DELIVERED' } };
    if (reply !== GONE || typeof message === 'string') return { next: 'retry', values };
    await inTransaction(store.db, (writer) => turnOff(writer, delivery.webhookId, message.url));
    return { next: 'give up', values };
  }

  /** Deletes old deliveries, and encrypts anew what only the secret that is being retired can open. */
  async function sweep(writer: Writer): Promise<void> {
    const old = { lt: later(writer.now, -KEPT_FOR) };
    await writer.deleteMany('WebhookDelivery', { status: { in: ['DELIVERED', 'FAILED'] }, sendAt: old });
    const current = createSeal(secrets.slice(0, 1), 'webhook secrets');
    for (const { id, sealed } of secrets.length > 1 ? await writer.db.webhook.findMany() : []) {
      const secret = current.open(sealed) === undefined && seal.open(sealed);
      if (secret) await writer.updateMany('Webhook', { id, sealed }, { sealed: seal.close(secret) });
    }
  }

  async function whenIdle(): Promise<void> {
    if (clock().getTime() - sweptAt < HOUR) return;
    sweptAt = clock().getTime();
    await withWriter(store.db, sweep, clock());
  }

  /** An outage is reported once, and not at every look. */
  function onError({ name }: Error): void {
    if (!inTrouble) log.warn(`the queue of webhooks cannot be worked on (${name})`);
    inTrouble = true;
  }

  function start(): void {
    if (worker || closed || !compose) return;
    worker = startWorker(store, clock, { ...DELIVERIES, run, whenIdle, onError });
    void worker.drain();
  }

  /** An installation with no webhook does not poll for deliveries. */
  function startIfNeeded(): void {
    if (worker || closed) return;
    looking = Promise.resolve(looking)
      .then(() => store.db.webhook.findFirst({ select: { id: true } }))
      .then(
        (found) => void (found && start()),
        () => void setTimeout(startIfNeeded, 2 * SECOND).unref(),
      );
  }

  const stopListening = store.notices.listen(({ topic }) => {
    if (topic === jobsAdded('WebhookDelivery').topic) start();
    if (topic === LISTENING_AGAIN.topic) startIfNeeded();
  });

  const schema: Webhooks['schema'] = () => servicesOf().systems.current.schema;
  return {
    seal,
    start,
    serve(given) {
      compose = given;
      startIfNeeded();
    },
    schema,
    checkLimits: (document) => checkLimits(schema(), document),
    mayBeReached: (url) => mayBeReached(url, config.webhookAllow),
    deliver: async () => worker?.drain(),
    async close() {
      closed = true;
      stopListening();
      const timer = setTimeout(() => cutOff.abort(), config.shutdownTimeoutMs);
      await Promise.all([looking, worker?.stop()]);
      clearTimeout(timer);
    },
  };
}
