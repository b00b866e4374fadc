import { Facts } from '../access/facts.ts';
import { type Context, createContext } from '../graphql/context.ts';
import type { Exchange } from './exchange.ts';
import { languageOf } from './language.ts';
import type { Services } from './services.ts';

/** Finds out who is asking, and loads their rights. A bad token throws: it is never treated as anonymous. */
export async function admit(services: Services, exchange: Exchange): Promise<Context> {
  const { store, settings } = services;
  const { authorization } = exchange.request.headers;
  const facts = new Facts(store.db);
  if (authorization === undefined) return createContext({ store, settings, principal: null }, facts);

  const identity = await services.authenticate(authorization, facts, settings.clock());
  const context = await createContext({ store, settings, ...identity }, facts);
  exchange.language = languageOf(context.access.caller.record.language) ?? exchange.language;
  exchange.logged.user = identity.principal.userId;
  return context;
}
