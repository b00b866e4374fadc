import type { Config } from './config.ts';
import { tooMany } from './limits/refusals.ts';

const RETRY_AFTER_SECONDS = 30;

/** The open subscriptions of this instance. */
export class Streams {
  readonly #limits: Pick<Config, 'maxSubscriptions' | 'maxSubscriptionsPerUser'>;
  readonly #open = new Set<AbortController>();
  readonly #byCaller = new Map<string, number>();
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

  /** Takes a slot for a stream. It is free again when the controller is aborted, which `closeAll` also does. */
  open(caller: string): AbortController {
    const held = this.#byCaller.get(caller) ?? 0;
    const { maxSubscriptions, maxSubscriptionsPerUser } = this.#limits;
    if (held >= maxSubscriptionsPerUser)
      throw tooMany('maxSubscriptionsPerUser', maxSubscriptionsPerUser, RETRY_AFTER_SECONDS);
    if (this.size >= maxSubscriptions) throw tooMany('maxSubscriptions', maxSubscriptions, RETRY_AFTER_SECONDS);

    const slot = new AbortController();
    this.#open.add(slot);
    this.#byCaller.set(caller, held + 1);
    slot.signal.addEventListener('abort', () => {
      this.#open.delete(slot);
      const left = (this.#byCaller.get(caller) as number) - 1;
      if (left > 0) this.#byCaller.set(caller, left);
      else this.#byCaller.delete(caller);
    });
    if (this.#closing) slot.abort();
    return slot;
  }

  closeAll(): void {
    this.#closing = true;
    for (const slot of [...this.#open]) slot.abort();
  }
}
