import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { addressReader } from '../client-address.ts';
import { type Config, DEFAULT_RATE_LIMIT } from '../config.ts';
import type { Exchange } from '../exchange.ts';
import type { Counters } from './counters.ts';
import { tooMany } from './refusals.ts';

/** The settings that are allowances a minute. Each is counted apart from the others. */
export type Allowance = 'rateLimit' | 'writeLimit' | 'gateLimit' | 'downloadLimit' | 'checkInLimit';

/** Whom a request is counted against. Null stands for the address that it came from. */
export type Account = Pick<CallerRecord, 'id' | 'rateLimit'> | null;

/** Counts `amount` against an allowance, or throws RATE_LIMITED. */
export type RateLimiter = (
  exchange: Exchange,
  allowance: Allowance,
  account: Account,
  amount?: number,
) => Promise<void>;

/** A user's own `rateLimit` replaces that setting, and scales the others in proportion. 0 is no limit. */
function maximumFor(config: Config, allowance: Allowance, account: Account): number {
  if (account?.rateLimit == null) return config[allowance];
  return Math.ceil((config[allowance] * account.rateLimit) / (config.rateLimit || DEFAULT_RATE_LIMIT));
}

export function createRateLimiter(config: Config, counters: Counters): RateLimiter {
  const addressOf = addressReader(config.trustedProxies);
  return async ({ request, headers }, asked, account, amount = 1) => {
    // Checking in needs a user, so an anonymous request never gets that allowance.
    const allowance = account === null && asked === 'checkInLimit' ? 'rateLimit' : asked;
    const anonymous = account === null && allowance === 'rateLimit' && config.anonymousLimit !== undefined;
    const maximum = anonymous ? (config.anonymousLimit as number) : maximumFor(config, allowance, account);
    if (maximum === 0 || request.inProcess) return;
    const key = `${allowance}:${account ? `user:${account.id}` : `address:${addressOf(request)}`}`;
    const { total, secondsLeft } = await counters.add(key, amount);
    const refused = total > maximum;
    // A batch that is too large must not use up what is left for a smaller one.
    if (refused && amount > 1) await counters.add(key, -amount);
    if (refused || allowance !== 'writeLimit') {
      headers['RateLimit-Limit'] = maximum;
      headers['RateLimit-Remaining'] = Math.max(0, maximum - (refused ? total - amount : total));
      headers['RateLimit-Reset'] = secondsLeft;
    }
    if (refused) throw tooMany(anonymous ? 'anonymousLimit' : allowance, maximum, secondsLeft);
  };
}
