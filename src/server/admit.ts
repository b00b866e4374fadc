import { Facts } from '../access/decisions/facts.ts';
import { type ApiSettings, type Context, createContext } from '../graphql/request/context.ts';
import type { NamedUser } from '../identity/authenticate.ts';
import { type Identity, reasonFor } from '../identity/credential.ts';
import type { Mailer } from '../mail/mailer.ts';
import { isOutage } from '../store/outage.ts';
import { DoorlistError, unavailable } from '../support/errors.ts';
import type { System } from '../system/assemble.ts';
import { type Exchange, VIEW_AS_HEADER, VISIT_HEADER } from './exchange.ts';
import { toPublicError } from './faults.ts';
import { languageOf } from './language.ts';
import { RequestBudget } from './limits/budget.ts';
import type { Allowance } from './limits/rate-limiter.ts';
import type { Services } from './services.ts';
import { viewAs } from './view-as.ts';

export type Admitted = Context & { readonly budget: RequestBudget; readonly system: System };

interface Admission {
  /** In place of the request's own header. */
  readonly authorization?: string | NamedUser | null;
  readonly ignoreViewAs?: boolean;
  /** The sender has been counted for this request before. */
  readonly counted?: boolean;
}

/** How often a request reads the model anew because another has been applied meanwhile. */
const MOST_RELOADS = 10;
const VIEW_AS = VIEW_AS_HEADER.toLowerCase();

/** Finds the sender, and the system whose model was stored when their rights were read. */
export async function identify(
  { store, systems, settings, authenticate }: Services,
  authorization: string | NamedUser | null,
): Promise<{ system: System; facts: Facts; identity: Identity | undefined }> {
  for (let reloads = 0; reloads < MOST_RELOADS; reloads++) {
    const system = systems.current;
    const facts = new Facts(store.db, system.catalogue);
    const identity = authorization === null ? undefined : await authenticate(authorization, facts, settings.clock());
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
  const { store, files, code } = services;
  const settings: ApiSettings = {
    ...services.settings,
    fileUrl: (grant) => files.addresses.urlOf(grant, exchange.request),
  };
  const { user, headers } = exchange.request;
  const { authorization = user ?? headers.authorization ?? null, counted } = admission;
  const budget = new RequestBudget(services.config, services.ledger, exchange.response);

  // Anonymous callers are counted first, so that one who is over their limit costs no statement.
  if (authorization === null && !counted) await services.limitRate(exchange, allowance, null);
  const { system, facts, identity } = await identify(services, authorization).catch(async (error: unknown) => {
    if (authorization === null && isOutage(error)) {
      // An anonymous caller gets the outage as their operation's result. The failed budget keeps it from reading.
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
    exchange.sender = facts.sender(identity.principal.userId)?.record ?? null;
    exchange.language = languageOf(exchange.sender?.language ?? null) ?? exchange.language;
    await services.limitRate(exchange, allowance, exchange.sender, counted ? 0 : 1);
  }

  budget.chargeTo(exchange);
  const mailer = (): Mailer => services.postOffice.mailerFor(exchange);
  const { language } = exchange;
  const own = await createContext(
    { store, catalogue, settings, language, budget, mailer, code, principal: null, ...identity },
    facts,
  );
  if (!headers[VIEW_AS] || admission.ignoreViewAs) return Object.assign(own, { budget, system });
  const context = await viewAs(own, String(headers[VIEW_AS]), headers[VISIT_HEADER.toLowerCase()]?.toString());
  exchange.logged.viewedAs = context.principal?.userId;
  return Object.assign(context, { budget, system });
}
