import type { Recalled } from '../../access/callers/recent-callers.ts';
import type { Senders } from '../../identity/authenticate.ts';
import type { Admission } from '../admit.ts';
import type { Exchange } from '../exchange.ts';
import { LIMIT_HEADERS } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';

/**
 * Starts `answer` on the sender's remembered rights, and confirms them before anything is sent. One statement then serves
 * every request that has arrived meanwhile. If they have changed it runs again, so it must leave no trace.
 */
export async function confirmingLate<Answer>(
  services: Services,
  exchange: Exchange,
  answer: (admission: Admission) => Promise<Answer>,
): Promise<Answer> {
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
  // A refusal by their rate limit may be out of date as well.
  await tried.catch(() => {});
  if (!recalled || (await recalled.confirm())) return tried;

  Object.assign(exchange, { language, sender: null, logged: {} });
  for (const name of LIMIT_HEADERS) exchange.response.removeHeader(name);
  return answer({ counted: true });
}
