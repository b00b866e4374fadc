import { Pool } from 'undici';
import { type Call, headersOf } from './load.ts';

const OPENING_AT_ONCE = 50;
const LONGEST_WAIT_MS = 60_000;

interface Wait {
  readonly text: string;
  readonly left: Set<number>;
  readonly done: () => void;
}

/** Live queries over server-sent events, each on a connection of its own. It keeps only their last messages. */
export class Audience {
  readonly #pool: Pool;
  readonly #latest: string[] = [];
  readonly #waits = new Set<Wait>();
  /** Rejects when a stream is refused, fails or ends. */
  readonly #failure: Promise<never>;
  #fail: (error: Error) => void = () => {};
  messages = 0;

  constructor(origin: string) {
    this.#pool = new Pool(origin, { connections: null, headersTimeout: LONGEST_WAIT_MS, bodyTimeout: 0 });
    this.#failure = new Promise((_, reject) => {
      this.#fail = reject;
    });
    this.#failure.catch(() => {});
  }

  /** Resolves when each has its first answer. */
  async open(calls: readonly Call[]): Promise<void> {
    const left = calls.values();
    const keepOpening = async (): Promise<void> => {
      for (const call of left) await this.#until('"live":', [this.#watch(call)]);
    };
    await Promise.all(Array.from({ length: OPENING_AT_ONCE }, keepOpening));
  }

  /** Resolves when everybody's last message has `text` in it. */
  told(text: string): Promise<void> {
    return this.#until(text, [...this.#latest.keys()]);
  }

  /** What each has last been sent under `live`, in the order of their calls. */
  answers(): unknown[] {
    return this.#latest.map((message) => JSON.parse(message).data.live);
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async #until(text: string, watchers: readonly number[]): Promise<void> {
    const left = new Set(watchers.filter((index) => !this.#latest[index]?.includes(text)));
    let timer: NodeJS.Timeout | undefined;
    const heard = new Promise<void>((done, reject) => {
      if (left.size === 0) return done();
      this.#waits.add({ text, left, done });
      timer = setTimeout(() => reject(new Error(`${left.size} watchers were not sent ${text}`)), LONGEST_WAIT_MS);
    });
    await Promise.race([this.#failure, heard]).finally(() => clearTimeout(timer));
  }

  #watch({ token, body }: Call): number {
    const index = this.#latest.push('') - 1;
    const headers = { ...headersOf(token), accept: 'text/event-stream' };
    let unfinished = '';
    this.#pool.dispatch(
      { path: '/graphql', method: 'POST', headers, body },
      {
        onRequestStart() {},
        onResponseStart() {},
        onResponseData: (_, chunk) => {
          const events = (unfinished + chunk).split('\n\n');
          unfinished = events.pop() as string;
          for (const event of events) {
            const data = /^data: (.+)$/m.exec(event)?.[1];
            if (data) this.#hear(index, data);
          }
        },
        onResponseEnd: () => this.#fail(new Error(`A live query ended: ${unfinished || this.#latest[index]}`)),
        onResponseError: (_, error) => this.#fail(error),
      },
    );
    return index;
  }

  #hear(index: number, message: string): void {
    this.messages++;
    this.#latest[index] = message;
    if (message.includes('"errors":')) this.#fail(new Error(`A live query failed: ${message.slice(0, 600)}`));
    for (const wait of this.#waits) {
      if (!wait.left.has(index) || !message.includes(wait.text)) continue;
      wait.left.delete(index);
      if (wait.left.size > 0) continue;
      this.#waits.delete(wait);
      wait.done();
    }
  }
}
