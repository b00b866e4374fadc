import type { GraphQLParams } from 'graphql-yoga';
import type { Recalled } from '../../access/callers/recent-callers.ts';
import type { Senders } from '../../identity/authenticate.ts';
import { type Admission, admit } from '../admit.ts';
import { viewedIn } from '../view-as.ts';
import type { Operations, Outcome } from './operation.ts';
import type { Visit } from './result.ts';

type Arrival = Omit<Visit, 'context'>;

/** A query that takes longer has its sender confirmed meanwhile, so that a silent database is not waited for twice. */
const LONGEST_UNCONFIRMED_MS = 200;

interface Answered {
  readonly visit: Visit;
  readonly outcome: Outcome;
}

/**
 * A query that leaves no trace starts on its sender's remembered rights, and they are confirmed before anything is sent.
 * One statement then confirms every request that has arrived meanwhile. If they have changed, the query runs again.
 */
export async function admitAndRun(arrival: Arrival, operations: Operations, params: GraphQLParams): Promise<Answered> {
  const { services, exchange, allowance } = arrival;
  async function answer(admission?: Admission): Promise<Answered> {
    const visit = { services, exchange, allowance, context: await admit(services, exchange, allowance, admission) };
    return { visit, outcome: await operations.run(visit, params) };
  }
  // Viewing as somebody is audited.
  if (!operations.isKnownToOnlyRead(params) || viewedIn(exchange.request) !== undefined) return answer();

  let recalled: Recalled | undefined;
  const senders: Senders = {
    load(userId) {
      const found = services.callers.recall(userId);
      const { active, model } = found?.caller.record ?? {};
      if (!found || !active || model !== services.systems.current.catalogue.tables.version)
        return services.callers.load(userId);
      recalled = found;
      return found.caller;
    },
  };
  const { language } = exchange;
  const tried = answer({ senders });
  const meanwhile = setTimeout(() => recalled?.confirm().catch(() => {}), LONGEST_UNCONFIRMED_MS);
  // A refusal by their rate limit may be out of date as well.
  await tried.catch(() => {});
  clearTimeout(meanwhile);
  if (!recalled || (await recalled.confirm())) return tried;

  Object.assign(exchange, { language, sender: null, logged: {} });
  exchange.response.removeHeader('Retry-After');
  return answer({ counted: true });
}
