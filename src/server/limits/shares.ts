import { setImmediate } from 'node:timers/promises';
import type { Work } from '../../store/budget.ts';
import { cached } from '../../support/cached.ts';
import { Semaphore } from '../../support/semaphore.ts';

/** The parts of the pool that one caller may have. Together they leave some for the others. */
const OF_THE_POOL = { reads: 0.4, writes: 0.3 };
/** In bytes. So much work takes some tens of milliseconds. */
const ROUND = 8 * 2 ** 20;

/** One caller's work of one kind. A round's work runs side by side, so that its statements batch. */
interface Rounds {
  readonly gate: Semaphore;
  readonly running: Set<Promise<unknown>>;
  bytes: number;
}

/** What each caller has of an instance, over all their requests. A caller who has nothing takes no room here. */
export class Shares {
  readonly #poolSize: number;
  readonly #connections = new Map<string, Semaphore>();
  readonly #held = new Map<string, number>();
  readonly #rounds = new Map<object, Map<string, Rounds>>();

  constructor(poolSize: number) {
    this.#poolSize = poolSize;
  }

  async connect<Result>(caller: string, use: keyof typeof OF_THE_POOL, run: () => Promise<Result>): Promise<Result> {
    const key = `${use} ${caller}`;
    const width = Math.max(1, Math.floor(this.#poolSize * OF_THE_POOL[use]));
    const queue = cached(this.#connections, key, () => new Semaphore(width));
    const entered = queue.enter();
    if (entered !== true) await entered;
    try {
      return await run();
    } finally {
      queue.leave();
      if (queue.length === 0) this.#connections.delete(key);
    }
  }

  /** Gives the bytes that the caller now holds. */
  hold(caller: string, bytes: number): number {
    const held = (this.#held.get(caller) ?? 0) + bytes;
    if (held > 0) this.#held.set(caller, held);
    else this.#held.delete(caller);
    return held;
  }

  /** `pause` is awaited before each round, and throws if the work is no longer wanted. */
  async pace<Result>(caller: string, work: Work<Result>, pause: () => Promise<void>): Promise<Result> {
    const ofKind = cached(this.#rounds, work.kind, () => new Map());
    const rounds = cached(ofKind, caller, () => ({
      gate: new Semaphore(1),
      running: new Set<Promise<unknown>>(),
      bytes: 0,
    }));
    const { gate, running } = rounds;
    let result: Promise<Result> | undefined;
    await gate.enter();
    try {
      try {
        const bytes = work.bytes();
        if (rounds.bytes > 0 && rounds.bytes + bytes > ROUND) {
          await Promise.allSettled(running);
          await setImmediate();
          rounds.bytes = 0;
        }
        if (rounds.bytes === 0) await pause();
        rounds.bytes += bytes;
        result = work.run();
        running.add(result);
      } finally {
        gate.leave();
      }
      return await result;
    } finally {
      if (result) running.delete(result);
      if (gate.length + running.size === 0) ofKind.delete(caller);
      if (ofKind.size === 0) this.#rounds.delete(work.kind);
    }
  }
}
