import type { Config } from './config.ts';
import { tooMany } from './limits/refusals.ts';

const RETRY_AFTER_SECONDS = 30;

/** The open subscriptions of this instance. */
export class Streams {
  readonly #limits: Pick<Config, 'maxSubscriptions' | 'maxSubscriptionsPerUser'>;
  readonly #open = new Set<AbortController>();
  readonly #byUser = new Map<string, number>();
  #closing = false;

  constructor(limits: Config) {
    this.#limits = limits;
  }

  get size(): number {
    return this.#open.size;
  }

  /** The server is shutting down. */
  get closing(): boolean {
    return this.#closing;
  }

  /** Takes a place for a stream, until the controller is aborted by its taker or by `closeAll`. */
  open(userId: string): AbortController {
    const held = this.#byUser.get(userId) ?? 0;
    const { maxSubscriptions, maxSubscriptionsPerUser } = this.#limits;
    if (held >= maxSubscriptionsPerUser)
      throw tooMany('maxSubscriptionsPerUser', maxSubscriptionsPerUser, RETRY_AFTER_SECONDS);
    if (this.size >= maxSubscriptions) throw tooMany('maxSubscriptions', maxSubscriptions, RETRY_AFTER_SECONDS);

    const place = new AbortController();
    this.#open.add(place);
    this.#byUser.set(userId, held + 1);
    place.signal.addEventListener('abort', () => {
      this.#open.delete(place);
      const left = (this.#byUser.get(userId) as number) - 1;
      if (left > 0) this.#byUser.set(userId, left);
      else this.#byUser.delete(userId);
    });
    if (this.#closing) place.abort();
    return place;
  }

  closeAll(): void {
    this.#closing = true;
    for (const place of [...this.#open]) place.abort();
  }
}
