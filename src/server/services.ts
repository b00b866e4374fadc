import { RecentCallers } from '../access/callers/recent-callers.ts';
import { RememberedConditions } from '../access/decisions/remembered-conditions.ts';
import type { ApiSettings, OwnCode } from '../graphql/request/context.ts';
import { type Authenticator, createAuthenticator } from '../identity/authenticate.ts';
import { OpenIdProvider } from '../identity/openid-provider.ts';
import type { OpenIdOptions } from '../identity/openid-token.ts';
import type { Store } from '../store/store.ts';
import type { System } from '../system/assemble.ts';
import type { Config } from './config.ts';
import { type FileService, openFiles } from './files/service.ts';
import type { Ledger } from './limits/budget.ts';
import { createCounters } from './limits/counters.ts';
import { ParsedBodies } from './limits/parsed-bodies.ts';
import { createRateLimiter, type RateLimiter } from './limits/rate-limiter.ts';
import { Watchers } from './live/watchers.ts';
import type { Logger } from './log.ts';
import { openPostOffice, type PostOffice } from './mail/post-office.ts';
import { createMetrics, type Metrics } from './metrics.ts';
import { Streams } from './streams.ts';
import { Systems } from './systems.ts';
import { openWebhooks, type Webhooks } from './webhooks/sender.ts';

export interface ServiceOptions {
  /** What is served while the database has no model. */
  readonly system: System;
  readonly store: Store;
  readonly config: Config;
  /** Signs and verifies local tokens. */
  readonly secret: string;
  readonly log: Logger;
  readonly clock?: () => Date;
  readonly recheckRows?: boolean;
  readonly demo?: boolean;
}

/** What the routes of one instance share. */
export interface Services {
  readonly systems: Systems;
  readonly store: Store;
  readonly config: Config;
  readonly settings: ApiSettings;
  readonly log: Logger;
  readonly openId: OpenIdOptions | undefined;
  readonly authenticate: Authenticator;
  readonly limitRate: RateLimiter;
  readonly streams: Streams;
  readonly watchers: Watchers;
  readonly ledger: Ledger;
  readonly parsedBodies: ParsedBodies;
  readonly postOffice: PostOffice;
  readonly files: FileService;
  readonly webhooks: Webhooks;
  readonly metrics: Metrics | undefined;
  /** The operator's resolvers and hooks. Their runner is made from these services, and sets it. */
  code?: OwnCode;
  /** Leaves the store open, for whoever opened it to close. */
  close(): Promise<void>;
}

function openIdOf(config: Config, log: Logger): OpenIdOptions | undefined {
  const audience = config.oidcAudience ?? config.oidcClientId;
  if (config.oidcIssuer === undefined || audience === undefined) return undefined;
  const provider = new OpenIdProvider(config.oidcIssuer, (message) => log.warn(message));
  return { provider, audience, traitsClaim: config.oidcTraitsClaim, matchEmail: config.oidcMatchEmail === 'on' };
}

export function createServices(options: ServiceOptions): Services {
  const { system, store, config, secret, log, clock = () => new Date(), recheckRows = false, demo = false } = options;
  const { banScope, maxTextLength, previousJwtSecret } = config;
  const openId = openIdOf(config, log);
  const secrets = previousJwtSecret ? [secret, previousJwtSecret] : [secret];
  const postOffice = openPostOffice({ store, catalogue: system.catalogue, config, secrets, log, clock, demo });
  const files = openFiles(store, config, secrets, log, clock);
  const counters = createCounters(config.redisUrl, log);
  const streams = new Streams(config);
  const watchers = new Watchers(store, clock);
  const callers = new RecentCallers(store, config.rememberedCallers);
  const conditions = config.rememberedCallers > 0 ? new RememberedConditions(config.rememberedCallers) : undefined;
  const webhooks = openWebhooks({ store, config, secrets, log, clock }, () => services);
  const services: Services = {
    systems: new Systems(store.db, system, log),
    store,
    config,
    ledger: { held: 0 },
    parsedBodies: new ParsedBodies(config),
    settings: {
      turns: { lockTimeoutMs: config.statementTimeoutMs || Infinity, mayBlock: config.databasePool > 2 },
      banScope,
      maxTextLength,
      clock,
      recheckRows,
      fileUrl: files.addresses.urlOf,
      webhooks,
    },
    log,
    openId,
    authenticate: createAuthenticator({ secrets, openId, callers, conditions }),
    limitRate: createRateLimiter(config, counters),
    streams,
    watchers,
    postOffice,
    webhooks,
    files,
    metrics: config.metricsToken === undefined ? undefined : createMetrics(streams, watchers),
    async close() {
      watchers.close();
      await Promise.all([postOffice.close(), files.worker.stop(), webhooks.close(), counters.close()]);
    },
  };
  return services;
}
