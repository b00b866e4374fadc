/** Admits a limited number of holders at a time, first come, first served. */
export class Semaphore {
  readonly #capacity: number;
  readonly #waiting = new Set<() => void>();
  #inside = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The number of holders and waiters. */
  get length(): number {
    return this.#inside + this.#waiting.size;
  }

  /** Returns false if `maxWaitMs` passes first. After true, the caller must call `leave`. */
  enter(maxWaitMs = Infinity): boolean | Promise<boolean> {
    if (this.#inside < this.#capacity) {
      this.#inside++;
      return true;
    }
    return new Promise((resolve) => {
      const settle = (entered: boolean): void => {
        this.#waiting.delete(admit);
        clearTimeout(timer);
        resolve(entered);
      };
      const admit = (): void => settle(true);
      const timer = Number.isFinite(maxWaitMs) ? setTimeout(settle, maxWaitMs, false) : undefined;
      this.#waiting.add(admit);
    });
  }

  leave(): void {
    const [next] = this.#waiting;
    if (next) next();
    else this.#inside--;
  }
}
