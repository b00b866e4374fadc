import { type Tag, tagsIn } from '../../store/change-tags.ts';
import { sharingReads } from '../../store/reads.ts';
import type { Db } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import { cached } from '../../support/cached.ts';

/** What the runs that begin together share. */
export interface Batch {
  readonly db: Db;
  readonly now: Date;
}

/** What a run's answer depends on. */
export interface Outcome {
  readonly kind: 'sent' | 'unchanged' | 'failed';
  readonly tags: ReadonlySet<Tag>;
  /** By the server's clock: when the answer may differ though nothing was written. */
  readonly standsUntil: number;
}

/** One open live query. */
export interface Watcher {
  /** The user or address whose turn it waits for. */
  readonly caller: string;
  /** Its subscriber has taken all that was sent. Nothing is run for one who has not. */
  readonly isAwaited: boolean;
  /** Confirms the caller's rights, and gives the function that runs the query. Neither rejects. */
  prepare(): Promise<(batch: Batch) => Promise<Outcome>>;
  /** Called every second. */
  tick(now: number): void;
}

interface State {
  tags: readonly Tag[];
  standsUntil: number;
  stale: boolean;
  /** It is running, or resting after a run. */
  busy: boolean;
}

/** What has changed since a batch began. Its runs may have read before that. */
interface Meanwhile {
  readonly tags: Set<Tag>;
  anything: boolean;
}

const RUNS_AT_ONCE = 100;
const RUNS_OF_ONE_CALLER = 10;
const TICK_MS = 1000;
/** After a run, a watcher rests for as long as that took, within these bounds. Changes meanwhile are merged. */
const [SHORTEST_REST_MS, LONGEST_REST_MS] = [20, 400];

/** The live queries of one instance. It finds those that a change concerns, and runs them with callers taking turns. */
export class Watchers {
  readonly runs: Record<Outcome['kind'], number> = { sent: 0, unchanged: 0, failed: 0 };
  readonly #store: Store;
  readonly #clock: () => Date;
  readonly #states = new Map<Watcher, State>();
  readonly #byTag = new Map<Tag, Set<Watcher>>();
  /** By caller, in the order of their turns. */
  readonly #due = new Map<string, Set<Watcher>>();
  readonly #runningFor = new Map<string, number>();
  readonly #batches = new Set<Meanwhile>();
  #running = 0;
  #scheduled = false;
  #stop: (() => void) | undefined;

  constructor(store: Store, clock: () => Date) {
    this.#store = store;
    this.#clock = clock;
  }

  get size(): number {
    return this.#states.size;
  }

  /** Every answer is current, and no watcher is running or resting. */
  get isIdle(): boolean {
    return [...this.#states.values()].every(({ stale, busy }) => !stale && !busy);
  }

  add(watcher: Watcher): void {
    this.#stop ??= this.#start();
    this.#states.set(watcher, { tags: [], standsUntil: Infinity, stale: true, busy: false });
  }

  remove(watcher: Watcher): void {
    const state = this.#states.get(watcher);
    if (state) this.#index(watcher, state, new Set());
    this.#states.delete(watcher);
    this.#due.get(watcher.caller)?.delete(watcher);
    if (this.size === 0) this.close();
  }

  /** Runs it soon, if its answer may have changed and its subscriber is ready for another. */
  offer(watcher: Watcher): void {
    const state = this.#states.get(watcher);
    if (!state?.stale || state.busy || !watcher.isAwaited) return;
    cached(this.#due, watcher.caller, () => new Set()).add(watcher);
    this.#schedule();
  }

  close(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  #start(): () => void {
    const stopListening = this.#store.notices.listen((notice) => {
      if (notice.topic === 'changed') this.#hear(tagsIn(notice));
    });
    const ticking = setInterval(() => this.#tick(), TICK_MS).unref();
    return () => {
      stopListening();
      clearInterval(ticking);
    };
  }

  #hear(tags: readonly Tag[] | null): void {
    for (const meanwhile of this.#batches) {
      if (tags === null) meanwhile.anything = true;
      else for (const tag of tags) meanwhile.tags.add(tag);
    }
    if (tags === null) for (const watcher of this.#states.keys()) this.#outdate(watcher);
    else for (const tag of tags) for (const watcher of this.#byTag.get(tag) ?? []) this.#outdate(watcher);
  }

  #tick(): void {
    const now = this.#clock().getTime();
    for (const [watcher, { standsUntil, busy }] of this.#states) {
      watcher.tick(now);
      if (standsUntil <= now && !busy) this.#outdate(watcher);
    }
  }

  #outdate(watcher: Watcher): void {
    const state = this.#states.get(watcher);
    if (!state || state.stale) return;
    state.stale = true;
    this.offer(watcher);
  }

  #index(watcher: Watcher, state: State, tags: ReadonlySet<Tag>): void {
    if (state.tags.length === tags.size && state.tags.every((tag) => tags.has(tag))) return;
    for (const tag of state.tags) {
      const watchers = this.#byTag.get(tag);
      if (!tags.has(tag) && watchers?.delete(watcher) && watchers.size === 0) this.#byTag.delete(tag);
    }
    for (const tag of tags) cached(this.#byTag, tag, () => new Set()).add(watcher);
    state.tags = [...tags];
  }

  #schedule(): void {
    if (this.#scheduled || this.#due.size === 0) return;
    this.#scheduled = true;
    setImmediate(() => {
      this.#scheduled = false;
      const watchers = this.#take();
      if (watchers.length > 0) void this.#runBatch(watchers);
    });
  }

  /** Takes one watcher of each caller in turn. A caller who has more goes to the back of the line. */
  #take(): Watcher[] {
    const taken: Watcher[] = [];
    for (const [caller, waiting] of this.#due) {
      if (this.#running >= RUNS_AT_ONCE) break;
      const running = this.#runningFor.get(caller) ?? 0;
      if (running >= RUNS_OF_ONE_CALLER) continue;
      const [watcher] = waiting;
      this.#due.delete(caller);
      if (!watcher) continue;
      waiting.delete(watcher);
      if (waiting.size > 0) this.#due.set(caller, waiting);
      this.#runningFor.set(caller, running + 1);
      this.#running++;
      Object.assign(this.#states.get(watcher) as State, { stale: false, busy: true });
      taken.push(watcher);
    }
    return taken;
  }

  /** Every caller is confirmed before any row is read, so that no shared answer is older than the rights that show it. */
  async #runBatch(watchers: readonly Watcher[]): Promise<void> {
    const began = performance.now();
    const meanwhile: Meanwhile = { tags: new Set(), anything: false };
    this.#batches.add(meanwhile);
    const runs = await Promise.all(watchers.map((watcher) => watcher.prepare()));
    const batch: Batch = { db: sharingReads(this.#store.db), now: this.#clock() };
    await Promise.all(
      runs.map(async (run, index) => this.#settle(watchers[index] as Watcher, await run(batch), meanwhile, began)),
    );
    this.#batches.delete(meanwhile);
  }

  #settle(watcher: Watcher, { kind, tags, standsUntil }: Outcome, meanwhile: Meanwhile, began: number): void {
    this.runs[kind]++;
    this.#running--;
    const left = (this.#runningFor.get(watcher.caller) as number) - 1;
    if (left > 0) this.#runningFor.set(watcher.caller, left);
    else this.#runningFor.delete(watcher.caller);
    this.#schedule();

    const state = this.#states.get(watcher);
    if (!state) return;
    this.#index(watcher, state, tags);
    state.standsUntil = standsUntil;
    state.stale ||= meanwhile.anything || state.tags.some((tag) => meanwhile.tags.has(tag));
    const rest = Math.min(Math.max(Math.round(performance.now() - began), SHORTEST_REST_MS), LONGEST_REST_MS);
    setTimeout(() => {
      state.busy = false;
      this.offer(watcher);
    }, rest).unref();
  }
}
