import { once } from 'node:events';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import type { Logger } from '../log.ts';

export interface Count {
  readonly total: number;
  readonly secondsLeft: number;
}

/** Counts by key. Each returns to zero a fixed time after its first addition. */
export interface Counters {
  add(key: string, amount: number): Promise<Count>;
  close(): Promise<void>;
}

// Limits differ by user, so the library only counts, and never refuses.
const WINDOW = { keyPrefix: 'doorlist', points: Number.MAX_SAFE_INTEGER };
const REDIS_TIMEOUT_MS = 500;
const REDIS_CONNECT_MS = 2000;

async function addTo(limiter: RateLimiterMemory | RateLimiterRedis, key: string, amount: number): Promise<Count> {
  const { consumedPoints, msBeforeNext } = await limiter.penalty(key, amount);
  return { total: consumedPoints, secondsLeft: Math.max(1, Math.ceil(msBeforeNext / 1000)) };
}

function inMemory(duration: number): Counters {
  const limiter = new RateLimiterMemory({ ...WINDOW, duration });
  return { add: (key, amount) => addTo(limiter, key, amount), close: async () => {} };
}

function inRedis(url: string, log: Logger, duration: number): Counters {
  const own = inMemory(duration);
  let connectionFault: string | undefined;
  const connecting = import('ioredis').then(async ({ Redis }) => {
    const redis = new Redis(url, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      connectTimeout: REDIS_CONNECT_MS,
      commandTimeout: REDIS_TIMEOUT_MS,
      // Hangs up on a server that has gone silent, so that later requests need not wait for it.
      socketTimeout: REDIS_TIMEOUT_MS,
      retryStrategy: (attempt) => Math.min(attempt * 100, 2000),
    });
    // Each failure also fails the count that it affects, and is logged with that.
    redis.on('error', (error: NodeJS.ErrnoException) => {
      connectionFault = error.message || error.code;
    });
    redis.on('ready', () => {
      connectionFault = undefined;
    });
    await once(redis, 'ready', { signal: AbortSignal.timeout(REDIS_CONNECT_MS) }).catch(() => {});
    return {
      redis,
      limiter: new RateLimiterRedis({ ...WINDOW, duration, storeClient: redis, rejectIfRedisNotReady: true }),
    };
  });

  let sharing = true;
  return {
    async add(key, amount) {
      // The instance keeps its own count too, so that losing Redis does not hand everybody a new allowance.
      const [ownCount, { limiter }] = await Promise.all([own.add(key, amount), connecting]);
      const shared = await addTo(limiter, key, amount).catch((error: Error) => {
        const cause = connectionFault ?? error.message;
        if (sharing) log.warn({ cause }, 'Redis is unavailable, so this instance limits rates by its own count');
        sharing = false;
      });
      if (!sharing && shared) log.info('sharing rate limits through Redis again');
      sharing = shared !== undefined;
      return shared && shared.total >= ownCount.total ? shared : ownCount;
    },
    close: async () => (await connecting).redis.disconnect(),
  };
}

export function createCounters(redisUrl: string | undefined, log: Logger, seconds = 60): Counters {
  return redisUrl === undefined ? inMemory(seconds) : inRedis(redisUrl, log, seconds);
}
