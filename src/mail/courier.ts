import { setImmediate } from 'node:timers/promises';
import type { Row } from '../store/models.ts';
import type { Store } from '../store/store.ts';
import { HOUR, SECOND } from '../support/time.ts';
import { claim, giveUp, LEASE, MAIL_QUEUED, recordSetback, remove, renew, sweep } from './queue.ts';
import type { Letter, Setback, Transport } from './transport.ts';

/** `withdrawn` where the mail's cause has lapsed since it was queued, or its recipient may no longer have it. */
export type Composer = (mail: Row<'OutgoingMail'>) => Promise<Letter | 'withdrawn' | 'unreadable'>;

export interface CourierOptions {
  readonly store: Store;
  readonly transport: Transport;
  /** What it gives may cache, and serves a few mails that go out together. */
  readonly composer: () => Promise<Composer>;
  readonly clock: () => Date;
  /** Told, in a sentence with no address in it, what an operator may want to know. */
  readonly report: (message: string) => void;
}

const AT_A_TIME = 4;
/** A notice wakes it for new mail. This finds retries, mail that waited for its day, and what a crash has left. */
const LOOK_EVERY = 2 * SECOND;

const UNREADABLE: Setback = { problem: 'UNREADABLE', replyCode: null, cause: 'the secret has changed' };

/** Sends what is queued. Every instance runs one. A mail is deleted after it was taken, so a crash can repeat it. */
export class Courier {
  readonly #options: CourierOptions;
  readonly #stopListening: () => void;
  readonly #timer: NodeJS.Timeout;
  #round: Promise<void> | undefined;
  #again = false;
  #stopped = false;
  #sweptAt = Number.NEGATIVE_INFINITY;
  #trouble: string | undefined;

  constructor(options: CourierOptions) {
    this.#options = options;
    this.#stopListening = options.store.notices.listen(({ topic }) => topic === MAIL_QUEUED.topic && this.deliver());
    this.#timer = setInterval(() => this.deliver(), LOOK_EVERY).unref();
  }

  /** Settles when nothing more is due, or the mail server is away. It never rejects. */
  deliver(): Promise<void> {
    this.#again = true;
    this.#round ??= this.#run().finally(() => {
      this.#round = undefined;
    });
    return this.#round;
  }

  /** Waits for the mails that are on their way, and cuts off those that take longer than `graceMs`. */
  async stop(graceMs: number): Promise<void> {
    this.#stopped = true;
    this.#stopListening();
    clearInterval(this.#timer);
    const cutOff = setTimeout(() => this.#options.transport.rest(), graceMs);
    await this.#round;
    clearTimeout(cutOff);
  }

  async #run(): Promise<void> {
    const { store, transport, clock } = this.#options;
    try {
      while (this.#again && !this.#stopped) {
        this.#again = false;
        const ids = await claim(store.db, clock(), AT_A_TIME);
        // While the server is away, a few mails at each look find out whether it is back. The rest keep their place.
        if (ids.length > 0 && (await this.#sendAll(ids))) this.#again = true;
        // The embedded database answers without ever returning to the event loop, where requests wait.
        await setImmediate();
      }
      if (this.#stopped || clock().getTime() - this.#sweptAt < HOUR) return;
      this.#sweptAt = clock().getTime();
      await sweep(store.db, clock());
    } catch (error) {
      this.#note(`the mail queue cannot be worked on (${(error as Error).name})`);
    } finally {
      transport.rest();
    }
  }

  /** False if the mail server could not be reached. */
  async #sendAll(ids: readonly string[]): Promise<boolean> {
    const { store, clock, composer } = this.#options;
    const held = new Set(ids);
    const renewing = setInterval(() => renew(store.db, [...held], clock()).catch(() => {}), LEASE / 3);
    try {
      const mails = await store.db.outgoingMail.findMany({ where: { id: { in: [...ids] } } });
      const compose = await composer();
      const outcomes = await Promise.allSettled(
        mails.map((mail) => this.#send(mail, compose).finally(() => held.delete(mail.id))),
      );
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
      return outcomes.every((outcome) => outcome.status === 'fulfilled' && outcome.value);
    } finally {
      clearInterval(renewing);
    }
  }

  async #send(mail: Row<'OutgoingMail'>, compose: Composer): Promise<boolean> {
    const { store, transport, clock } = this.#options;
    const letter = await compose(mail);
    if (letter === 'withdrawn') {
      await (mail.problem === null ? remove : giveUp)(store.db, mail);
      return true;
    }
    const setback = letter === 'unreadable' ? UNREADABLE : await transport.send(letter);
    await (setback ? recordSetback(store.db, mail, setback, clock()) : remove(store.db, mail));
    const away = setback?.problem === 'UNREACHABLE';
    const waits = away || setback?.problem === 'DEFERRED';
    this.#note(waits ? `mail waits, because the server at SMTP_URL does not take it (${setback.cause})` : undefined);
    return !away;
  }

  /** An outage is reported once, and not at every attempt. */
  #note(trouble: string | undefined): void {
    if (trouble !== undefined && trouble !== this.#trouble) this.#options.report(trouble);
    this.#trouble = trouble;
  }
}
