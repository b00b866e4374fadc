import { setImmediate } from 'node:timers/promises';
import type { Budget, Work } from '../../store/budget.ts';
import { cached } from '../../support/cached.ts';
import { type DoorlistError, unavailable } from '../../support/errors.ts';
import { Semaphore } from '../../support/semaphore.ts';
import { addressReader } from '../client-address.ts';
import type { Config } from '../config.ts';
import type { Exchange, Outgoing } from '../exchange.ts';
import { answerSize } from './answer-size.ts';
import { tooComplex } from './refusals.ts';
import { Shares } from './shares.ts';

type Limits = Pick<Config, 'maxAnswerBytes' | 'requestTimeoutMs' | 'databasePool' | 'trustedProxies'>;

/** These three are in largest answers. A row is read with its keys, and with what the rules ask of it. */
const READS_OF_A_REQUEST = 1.5;
const HELD_BY_ONE_CALLER = 3;
const HELD_BY_ALL_REQUESTS = 4;
/** In bytes. A request that holds less is never refused for what others hold. */
const LITTLE = 1_048_576;
/** So that a caller's other requests do not wait behind all the statements of one. */
const STATEMENTS_AT_ONCE = 4;
const LONGEST_STRETCH_MS = 20;
const LONGEST_DOWNLOAD_MS = 120_000;

/** The bytes that an instance's requests hold, as rows or as answers that are yet to be fetched. */
export interface Ledger {
  held: number;
}

const sharesByLedger = new WeakMap<Ledger, Shares>();
const addressReaders = new WeakMap<Limits, ReturnType<typeof addressReader>>();
let unclaimed = 0;

/** Bounds one request's memory and time, from its admission until its response closes. */
export class RequestBudget implements Budget {
  /** Why it was stopped. That is then the whole answer. */
  failure: DoorlistError | undefined;
  /** Only a query is stopped by its deadline or by its client's leaving: a write that has begun is finished. */
  stoppable = false;
  readonly #limits: Limits;
  readonly #ledger: Ledger;
  readonly #shares: Shares;
  readonly #response: Outgoing;
  readonly #statements = new Semaphore(STATEMENTS_AT_ONCE);
  #deadline: number;
  /** Until `chargeTo`, the request is a caller of its own. */
  #caller = `request ${unclaimed++}`;
  #stretchSince = performance.now();
  #read = 0;
  #held = 0;
  #closed: boolean;
  #download: NodeJS.Timeout | undefined;

  constructor(limits: Limits, ledger: Ledger, response: Outgoing) {
    this.#limits = limits;
    this.#ledger = ledger;
    this.#shares = cached(sharesByLedger, ledger, () => new Shares(limits.databasePool));
    this.#response = response;
    this.#deadline = this.#stretchSince + (limits.requestTimeoutMs || Infinity);
    this.#closed = response.closed;
    response.once('close', () => {
      this.#closed = true;
      clearTimeout(this.#download);
      this.#release();
    });
  }

  /** From now on it spends the share of its user, or else of its address. */
  chargeTo({ sender, request }: Pick<Exchange, 'sender' | 'request'>): void {
    const addressOf = cached(addressReaders, this.#limits, () => addressReader(this.#limits.trustedProxies));
    this.#release();
    this.#caller = sender ? `user ${sender.id}` : `address ${addressOf(request)}`;
  }

  /** The user or the address whose share it spends. */
  get caller(): string {
    return this.#caller;
  }

  get readable(): number {
    return Math.floor(this.#limits.maxAnswerBytes * READS_OF_A_REQUEST) - this.#read;
  }

  get msLeft(): number {
    return this.#deadline - performance.now();
  }

  async read(send: () => Promise<unknown[]>, pooled = true): Promise<unknown[]> {
    const counted = async (): Promise<unknown[]> => {
      if (this.#isDue()) await this.pause();
      else this.#check();
      const texts = await send();
      this.hold(texts.reduce((sum: number, text) => sum + ((text as string | null)?.length ?? Infinity), 0));
      return texts;
    };
    if (!pooled) return counted();
    const entered = this.#statements.enter();
    if (entered !== true) await entered;
    try {
      return await this.#shares.connect(this.#caller, 'reads', counted);
    } finally {
      this.#statements.leave();
    }
  }

  inShare<Result>(use: 'reads' | 'writes', run: () => Promise<Result>): Promise<Result> {
    return this.#shares.connect(this.#caller, use, () => {
      // A write may be shared with other requests, so one of them does not stop it.
      if (use === 'reads') this.#check();
      return run();
    });
  }

  hold(bytes: number): () => void {
    if (bytes > this.readable) this.failure ??= this.#tooLarge();
    else if (!this.failure) this.#hold(bytes);
    this.#check();
    this.#read += bytes;
    return () => {
      this.#read -= Math.min(bytes, this.#read);
      this.#release(Math.min(bytes, this.#held));
    };
  }

  pace<Result>({ kind, bytes, run }: Work<Result>): Promise<Result> {
    const checked = (): number => {
      this.#check();
      return bytes();
    };
    return this.#shares.pace(this.#caller, { kind, bytes: checked, run }, () => this.pause());
  }

  async pause(): Promise<void> {
    if (this.#isDue()) {
      // The embedded database answers without ever returning to the event loop.
      await setImmediate();
      this.#stretchSince = performance.now();
    }
    this.#check();
  }

  /** Measures an answer before it becomes text. Gives the refusal to send in its place, if there is one. */
  refusalOf(answer: object): DoorlistError | undefined {
    const { maxAnswerBytes } = this.#limits;
    const size = this.failure ? 0 : answerSize(answer, maxAnswerBytes);
    this.#release();
    if (size > maxAnswerBytes) this.failure = this.#tooLarge();
    else this.#hold(size);
    if (this.failure) this.#release();
    // A client that does not fetch a large answer must not keep its memory for good.
    else if (size > LITTLE) this.#download ??= setTimeout(() => this.#response.destroy(), LONGEST_DOWNLOAD_MS).unref();
    return this.failure;
  }

  /** For a subscription whose event has been fetched. Each event may be as large as an answer. */
  renew(): void {
    clearTimeout(this.#download);
    this.#download = undefined;
    this.#read = 0;
    this.#release();
  }

  /** For each run of a live query, which has the time and the room of a request. */
  restart(): void {
    this.renew();
    this.failure = undefined;
    this.#stretchSince = performance.now();
    this.#deadline = this.#stretchSince + (this.#limits.requestTimeoutMs || Infinity);
  }

  #isDue(): boolean {
    return performance.now() - this.#stretchSince > LONGEST_STRETCH_MS;
  }

  #check(): void {
    if (this.stoppable && this.#closed) this.failure ??= unavailable();
    if (this.stoppable && this.msLeft < 0)
      this.failure ??= tooComplex('requestTimeoutMs', this.#limits.requestTimeoutMs);
    if (this.failure) throw this.failure;
  }

  #tooLarge(): DoorlistError {
    return tooComplex('maxAnswerBytes', this.#limits.maxAnswerBytes);
  }

  #hold(bytes: number): void {
    if (this.#closed) return;
    this.#held += bytes;
    this.#ledger.held += bytes;
    const { maxAnswerBytes } = this.#limits;
    const crowded =
      this.#shares.hold(this.#caller, bytes) > maxAnswerBytes * HELD_BY_ONE_CALLER ||
      this.#ledger.held > maxAnswerBytes * HELD_BY_ALL_REQUESTS;
    if (crowded && this.#held > LITTLE) this.failure ??= unavailable();
  }

  #release(bytes = this.#held): void {
    this.#ledger.held -= bytes;
    this.#shares.hold(this.#caller, -bytes);
    this.#held -= bytes;
  }
}
