import { Facts } from '../access/decisions/facts.ts';
import { type Context, createContext } from '../graphql/request/context.ts';
import type { Senders } from '../identity/authenticate.ts';
import type { Identity } from '../identity/credential.ts';
import { reasonFor } from '../identity/refusal.ts';
import type { Post } from '../mail/post.ts';
import { isOutage } from '../store/outage.ts';
import { DoorlistError, unavailable } from '../support/errors.ts';
import type { System } from '../system/assemble.ts';
import type { Exchange } from './exchange.ts';
import { toPublicError } from './faults.ts';
import { languageOf } from './language.ts';
import { RequestBudget } from './limits/budget.ts';
import type { Allowance } from './limits/rate-limiter.ts';
import type { Services } from './services.ts';
import { viewAs, viewedIn } from './view-as.ts';

export type Admitted = Context & { readonly budget: RequestBudget; readonly system: System };

export interface Admission {
  /** In place of the request's own header. */
  readonly authorization?: string | null;
  /** In place of the instance's own, which confirms a caller before it gives them. */
  readonly senders?: Senders;
  /** The sender has been counted for this request before. */
  readonly counted?: boolean;
}

const MOST_MODELS_MISSED = 10;

/** The sender and the system, as of one moment: a caller is read together with the version of the stored model. */
async function identify(
  { store, systems, settings, authenticate }: Services,
  authorization: string | null,
  senders: Senders | undefined,
): Promise<{ system: System; facts: Facts; identity: Identity | undefined }> {
  for (let missed = 0; missed < MOST_MODELS_MISSED; missed++) {
    const system = systems.current;
    const facts = new Facts(store.db, system.catalogue);
    const identity =
      authorization === null ? undefined : await authenticate(authorization, facts, settings.clock(), senders);
    const stored = identity ? facts.sender(identity.principal.userId)?.record.model : await systems.storedVersion();
    if (stored === facts.tables.version) return { system, facts, identity };
    await systems.reload();
  }
  throw unavailable();
}

/**
 * Finds out who is asking, counts the request against `allowance`, and loads their rights. A bad token throws:
 * it is never treated as anonymous.
 */
export async function admit(
  services: Services,
  exchange: Exchange,
  allowance: Allowance = 'rateLimit',
  admission: Admission = {},
): Promise<Admitted> {
  const { store, settings } = services;
  const { authorization = exchange.request.headers.authorization ?? null, senders } = admission;
  const budget = new RequestBudget(services.config, services.ledger, exchange.response);

  // Somebody who is over their limit costs no statement, so the anonymous are counted first.
  if (authorization === null) await services.limitRate(exchange, allowance, null);
  const { system, facts, identity } = await identify(services, authorization, senders).catch(async (error: unknown) => {
    if (authorization === null && isOutage(error)) {
      // An anonymous caller hears of an outage in their operation's answer. The model is unknown, so nothing is read.
      budget.failure = toPublicError(services, exchange, error);
      const { current } = services.systems;
      return { system: current, facts: new Facts(store.db, current.catalogue), identity: undefined };
    }
    const badToken = error instanceof DoorlistError && error.code === 'UNAUTHENTICATED';
    if (!badToken) throw error;
    exchange.logged.reason = reasonFor(error);
    await services.limitRate(exchange, allowance, null);
    throw error;
  });
  const { catalogue } = system;
  facts.budget = budget;
  if (identity) {
    exchange.sender = await facts.callerRecord(identity.principal.userId);
    exchange.language = languageOf(exchange.sender?.language ?? null) ?? exchange.language;
    await services.limitRate(exchange, allowance, exchange.sender, admission.counted ? 0 : 1);
  }

  budget.chargeTo(exchange);
  const post = (): Post => services.postOffice.postFor(exchange);
  const { language } = exchange;
  const own = await createContext(
    { store, catalogue, settings, language, budget, post, principal: null, ...identity },
    facts,
  );
  const viewed = viewedIn(exchange.request);
  if (viewed === undefined) return Object.assign(own, { budget, system });
  const context = await viewAs(own, viewed);
  exchange.logged.viewedAs = context.principal?.userId;
  return Object.assign(context, { budget, system });
}
