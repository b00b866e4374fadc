import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { type Answer, type Exchange, type Route, requireBearer } from './exchange.ts';
import type { Watchers } from './live/watchers.ts';
import type { Streams } from './streams.ts';

export interface Metrics {
  readonly registry: Registry;
  /** `route` is the route's pattern and `code` that of the first error, so no label comes from a client. */
  observe(route: string, status: number, code: string | undefined, seconds: number | undefined): void;
  countFileBytes(direction: 'upload' | 'download', bytes: number): void;
  countWebhookAttempt(outcome: string): void;
}

export function createMetrics(streams: Streams, watchers: Watchers): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: 'doorlist_request_duration_seconds',
    help: 'Time from a request to the end of its response. Subscriptions are left out.',
    labelNames: ['route', 'status'],
    registers,
  });
  const errors = new Counter({
    name: 'doorlist_errors_total',
    help: 'Responses with an error, by the code of the first.',
    labelNames: ['code'],
    registers,
  });
  const fileBytes = new Counter({
    name: 'doorlist_file_bytes_total',
    help: 'Bytes of the uploads that were stored, and of the downloads that were begun.',
    labelNames: ['direction'],
    registers,
  });
  const webhookAttempts = new Counter({
    name: 'doorlist_webhook_attempts_total',
    help: 'Attempts to deliver a webhook, by their outcome: DELIVERED, or the problem.',
    labelNames: ['outcome'],
    registers,
  });
  new Gauge({
    name: 'doorlist_open_subscriptions',
    help: 'Subscriptions that are open on this instance.',
    registers,
    collect() {
      this.set(streams.size);
    },
  });
  new Gauge({
    name: 'doorlist_live_queries',
    help: 'Those of the open subscriptions that are live queries.',
    registers,
    collect() {
      this.set(watchers.size);
    },
  });
  new Counter({
    name: 'doorlist_live_runs_total',
    help: 'Runs of live queries, by whether the answer was sent, was unchanged, or could not be had.',
    labelNames: ['outcome'],
    registers,
    collect() {
      this.reset();
      for (const [outcome, count] of Object.entries(watchers.runs)) this.inc({ outcome }, count);
    },
  });
  return {
    registry,
    countFileBytes: (direction, bytes) => fileBytes.inc({ direction }, bytes),
    countWebhookAttempt: (outcome) => webhookAttempts.inc({ outcome }),
    observe(route, status, code, seconds) {
      if (seconds !== undefined) durations.observe({ route, status }, seconds);
      if (code) errors.inc({ code });
    },
  };
}

export function metricsRoutes(metrics: Metrics | undefined, token: string | undefined): Route[] {
  if (!metrics || token === undefined) return [];
  const handle = async ({ request }: Exchange): Promise<Answer> => {
    requireBearer(request, token);
    return { status: 200, type: metrics.registry.contentType, body: await metrics.registry.metrics() };
  };
  return [{ path: '/metrics', methods: ['GET'], quiet: true, handle }];
}
