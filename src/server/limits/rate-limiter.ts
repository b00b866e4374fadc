import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { addressReader } from '../client-address.ts';
import { type Config, DEFAULT_RATE_LIMIT } from '../config.ts';
import type { Exchange } from '../exchange.ts';
import type { Counters } from './counters.ts';
import { tooMany } from './refusals.ts';

/** The settings that are allowances a minute. Each is counted apart from the others. */
export type Allowance = 'rateLimit' | 'writeLimit' | 'gateLimit' | 'checkInLimit';

/** What a response can say about its sender's allowance. */
export const LIMIT_HEADERS = ['RateLimit-Limit', 'RateLimit-Remaining', 'RateLimit-Reset', 'Retry-After'] as const;

/** Whom a request is counted against. Null stands for the address that it came from. */
export type Spender = Pick<CallerRecord, 'id' | 'rateLimit'> | null;

/** Counts `amount` against an allowance, or throws RATE_LIMITED. */
export type RateLimiter = (
  exchange: Exchange,
  allowance: Allowance,
  spender: Spender,
  amount?: number,
) => Promise<void>;

/** A user's own `rateLimit` replaces that setting, and scales the others in proportion. 0 is no limit. */
function maximumFor(config: Config, allowance: Allowance, spender: Spender): number {
  if (spender?.rateLimit == null) return config[allowance];
  return Math.ceil((config[allowance] * spender.rateLimit) / (config.rateLimit || DEFAULT_RATE_LIMIT));
}

export function createRateLimiter(config: Config, counters: Counters): RateLimiter {
  const addressOf = addressReader(config.trustedProxies);
  return async ({ request, response }, asked, spender, amount = 1) => {
    // Nobody checks in without signing in.
    const allowance = spender === null && asked === 'checkInLimit' ? 'rateLimit' : asked;
    const anonymous = spender === null && allowance === 'rateLimit' && config.anonymousLimit !== undefined;
    const maximum = anonymous ? (config.anonymousLimit as number) : maximumFor(config, allowance, spender);
    if (maximum === 0 || request.inProcess) return;
    const key = `${allowance}:${spender ? `user:${spender.id}` : `address:${addressOf(request)}`}`;
    const { total, secondsLeft } = await counters.add(key, amount);
    const refused = total > maximum;
    // A batch that is too large must not use up what is left for a smaller one.
    if (refused && amount > 1) await counters.add(key, -amount);
    if (refused || allowance !== 'writeLimit') {
      response.setHeader('RateLimit-Limit', maximum);
      response.setHeader('RateLimit-Remaining', Math.max(0, maximum - (refused ? total - amount : total)));
      response.setHeader('RateLimit-Reset', secondsLeft);
    }
    if (refused) throw tooMany(anonymous ? 'anonymousLimit' : allowance, maximum, secondsLeft);
  };
}
