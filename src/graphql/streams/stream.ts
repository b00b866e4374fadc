import { setImmediate } from 'node:timers/promises';
import type { Access } from '../../access/decisions/access.ts';
import { Facts } from '../../access/decisions/facts.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { expiredToken, invalidToken } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import type { Notice } from '../../store/notices.ts';
import type { Store } from '../../store/store.ts';
import { cached } from '../../support/cached.ts';
import { DoorlistError } from '../../support/errors.ts';
import { type Context, refreshAccess } from '../request/context.ts';

/** A subscriber who falls further behind than this many events is dropped. */
export const LONGEST_QUEUE = 500;

/** The most that `setTimeout` takes. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** What one subscriber follows. */
export interface Subscription {
  readonly channel: string;
  readonly organizationId: string | null;
  /** Throws the refusal if the caller may not follow it. */
  authorize(access: Access): Promise<unknown>;
  /** The event for a key, or null if it is not for the caller to see. */
  read(access: Access, key: string): Promise<unknown>;
}

interface Reader {
  resolve(result: IteratorResult<unknown>): void;
  reject(error: unknown): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * One open subscription. Its queue holds keys, and an event is judged and read only when the subscriber is ready for
 * it. So what was queued before a revocation is not delivered after it.
 */
export class Stream implements AsyncIterableIterator<unknown> {
  readonly context: Context;
  readonly subscription: Subscription;
  readonly #hub: StreamHub;
  readonly #queue: string[] = [];
  readonly #readers: Reader[] = [];
  #open = true;
  /** The error that ended the stream, kept until the subscriber has received it. */
  #pendingError: unknown;
  #expiry: NodeJS.Timeout | undefined;

  constructor(context: Context, subscription: Subscription, hub: StreamHub) {
    this.context = context;
    this.subscription = subscription;
    this.#hub = hub;
  }

  next(): Promise<IteratorResult<unknown>> {
    return new Promise((resolve, reject) => {
      this.#readers.push({ resolve, reject });
      if (this.#open) this.#deliverIfReady();
      else this.#settleReaders();
    });
  }

  async return(): Promise<IteratorResult<unknown>> {
    this.#close();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  offer(key: string): void {
    if (this.#queue.push(key) > LONGEST_QUEUE) this.fail(fellBehind());
    else this.#deliverIfReady();
  }

  /** Checks access again, then delivers the next event if one is awaited. `facts` must be newer than the queue. */
  async review(facts: Facts): Promise<void> {
    const { context, subscription } = this;
    const key = this.#readers.length > 0 ? this.#queue.shift() : undefined;
    try {
      const [good] = await Promise.all([context.credential?.stillGood(facts) ?? true, refreshAccess(context, facts)]);
      if (!good) throw invalidToken();
      this.#awaitExpiry();
      await context.followModel?.();
      await subscription.authorize(context.access);
      const event = key === undefined ? null : await subscription.read(context.access, key);
      if (!this.#open) return;
      if (event !== null) this.#readers.shift()?.resolve({ done: false, value: event });
      this.#deliverIfReady();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Ends the stream with an error. Nothing that is queued is delivered. */
  fail(error: unknown): void {
    if (!this.#open) return;
    this.#pendingError = error;
    this.#close();
    this.context.onStreamFailure?.();
  }

  /** Throws if the token has expired. Sets a review for the moment when it does, or when a term starts or ends. */
  #awaitExpiry(): void {
    const { credential, settings, access } = this.context;
    const expiresAt = credential?.expiresAt?.getTime() ?? Infinity;
    const due = Math.min(expiresAt, access.standsUntil);
    clearTimeout(this.#expiry);
    if (due === Infinity || !this.#open) return;
    const now = settings.clock().getTime();
    if (expiresAt <= now) throw expiredToken();
    const wait = Math.min(Math.max(due - now, 0), LONGEST_WAIT_MS);
    this.#expiry = setTimeout(() => this.#hub.scheduleReview(this), wait).unref();
  }

  #deliverIfReady(): void {
    if (this.#readers.length > 0 && this.#queue.length > 0) this.#hub.scheduleReview(this);
  }

  #close(): void {
    this.#open = false;
    this.#queue.length = 0;
    clearTimeout(this.#expiry);
    this.#hub.release(this);
    this.#settleReaders();
  }

  #settleReaders(): void {
    for (const reader of this.#readers.splice(0)) {
      if (this.#pendingError === undefined) reader.resolve(DONE);
      else reader.reject(this.#pendingError);
      this.#pendingError = undefined;
    }
  }
}

function fellBehind(): DoorlistError {
  return new DoorlistError('UNAVAILABLE', say('subscriptionFellBehind', LONGEST_QUEUE));
}

/** A database that neither answers nor fails must not hold up every stream for good. */
export const LONGEST_ROUND_MS = 15_000;

const hubs = new WeakMap<Store, StreamHub>();

export function hubOf(store: Store): StreamHub {
  return cached(hubs, store, () => new StreamHub(store));
}

/** Tells the streams on a channel, on every instance, that the row with this key is new or gone. */
export function eventNotice(channel: string, key: string): Notice {
  return { topic: 'event', channel, key };
}

/**
 * The open streams of one instance. They are reviewed in rounds, one round at a time. All the streams of a round
 * read through one new `Facts`, so it takes the same few statements however many they are.
 */
class StreamHub {
  readonly #store: Store;
  readonly #channels = new Map<string, Set<Stream>>();
  #due = new Set<Stream>();
  #reviewing = false;

  constructor(store: Store) {
    this.#store = store;
    store.notices.listen((notice) => this.#hear(notice));
  }

  get size(): number {
    return this.#streams().length;
  }

  open(context: Context, subscription: Subscription): Stream {
    const stream = new Stream(context, subscription, this);
    cached(this.#channels, subscription.channel, () => new Set()).add(stream);
    // Rights may have changed since the request was admitted, while nobody listened for it.
    this.scheduleReview(stream);
    return stream;
  }

  release(stream: Stream): void {
    const { channel } = stream.subscription;
    const streams = this.#channels.get(channel);
    streams?.delete(stream);
    if (streams?.size === 0) this.#channels.delete(channel);
    this.#due.delete(stream);
  }

  scheduleReview(stream: Stream): void {
    this.#due.add(stream);
    if (!this.#reviewing) void this.#reviewWhileDue();
  }

  #streams(): Stream[] {
    return [...this.#channels.values()].flatMap((streams) => [...streams]);
  }

  #hear({ topic, channel, key, organizationId }: Notice): void {
    if (topic === 'event') {
      for (const stream of this.#channels.get(channel as string) ?? []) stream.offer(key as string);
    } else if (topic === 'rights') {
      for (const stream of this.#streams()) {
        const everywhere = !organizationId || stream.context.settings.banScope === 'platform';
        if (everywhere || stream.subscription.organizationId === organizationId) this.scheduleReview(stream);
      }
    }
  }

  async #reviewWhileDue(): Promise<void> {
    this.#reviewing = true;
    do {
      // Waits so that streams that have just had an event, or get the same notice, join this round.
      await setImmediate();
      const streams = this.#due;
      this.#due = new Set();
      await this.#round(streams);
    } while (this.#due.size > 0);
    this.#reviewing = false;
  }

  #round(undecided: Set<Stream>): Promise<void> {
    const shared = new Map<Catalogue, Facts>();
    const factsOf = ({ context: { catalogue } }: Stream): Facts =>
      cached(shared, catalogue, () => new Facts(this.#store.db, catalogue));
    return new Promise((finish) => {
      const giveUp = setTimeout(() => {
        for (const stream of undecided) stream.fail(undecidable());
        finish();
      }, LONGEST_ROUND_MS).unref();
      const reviews = [...undecided].map((stream) =>
        stream.review(factsOf(stream)).then(() => undecided.delete(stream)),
      );
      void Promise.all(reviews).then(() => {
        clearTimeout(giveUp);
        finish();
      });
    });
  }
}

function undecidable(): DoorlistError {
  return new DoorlistError('UNAVAILABLE', say('subscriptionUndecidable'));
}
