import DataLoader from 'dataloader';
import { type Context, loadAccess, type Nesting, ownFacts } from '../../graphql/request/context.ts';
import { withSavepoint } from '../../graphql/writes/transaction.ts';
import { inEveryLanguage } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { CodeFault, conflict, type DoorlistError } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import type { Admitted } from '../admit.ts';
import type { CodeContext } from '../host/code.ts';
import { tooComplex } from '../limits/refusals.ts';
import { isOfDoorlist, type Operation, prepareOperation } from './operations.ts';

/** Code may set off other code this many levels deep. */
const DEEPEST = 32;

type Batch = Parameters<CodeContext['loader']>[0];

interface Loader {
  readonly loader: DataLoader<unknown, unknown>;
  /** Of the rows whose resolvers have asked for it. Its batch is trusted where they are. */
  readonly organizations: Set<string>;
}

export interface ScopeOptions {
  /** It is a mutation's resolver or an `onWrite` hook, and the context has a transaction. */
  readonly writes: boolean;
  readonly timeoutMs: number;
  /** Told which code was still running when the time was up. */
  readonly onOverdue?: (place: string) => void;
  /** Gets the keys of the people whom `execute` shows to the caller. */
  readonly people?: Set<string> | undefined;
}

/**
 * Runs code, and makes the `context` that it gets. Resolvers that only read share one scope in a request. Code that can
 * write has one to itself, which ends with it.
 */
export class Scope {
  readonly #context: Admitted;
  readonly #options: ScopeOptions;
  readonly #loaders = new Map<Batch, Loader>();
  readonly #contexts = new Map<string | null, CodeContext>();
  /** The calls that have not settled, in order. */
  readonly #pending = new Set<Promise<unknown>>();
  #last: Promise<unknown> = Promise.resolve();
  /** No code can catch its error and go on. */
  readonly #root: Nesting['root'];
  #ended = false;

  constructor(context: Context, options: ScopeOptions) {
    this.#context = context as Admitted;
    this.#options = options;
    this.#root = context.nesting?.root ?? {};
  }

  /** `place` names the code in the log. `organizationId` is where it can be trusted. */
  async run(place: string, organizationId: string | null, code: (context: CodeContext) => unknown): Promise<unknown> {
    const { budget, transaction, nesting, reads } = this.#context;
    // Code may read the time, or anything else that announces no change.
    if (reads) reads.usedTime = true;
    const { writes, timeoutMs, onOverdue } = this.#options;
    // Neither a subscription nor the answer to a committed write is stopped by the request's deadline.
    const msLeft = transaction || budget.stoppable ? budget.msLeft : timeoutMs || Infinity;
    if (msLeft <= 0) throw this.#outOfTime();
    if (nesting && nesting.depth >= DEEPEST) {
      nesting.root.runaway ??= new CodeFault(
        place,
        new Error(`Hooks or resolvers set each other off ${DEEPEST} times.`),
      );
    }
    if (nesting?.root.runaway) throw nesting.root.runaway;

    const context = cached(this.#contexts, organizationId, () =>
      this.#contextFor(() => (organizationId === null ? [] : [organizationId])),
    );
    const whole = async (): Promise<unknown> => {
      const value = await code(context);
      // A call that the code did not wait for is still a part of its transaction, and so is its failure.
      while (this.#pending.size > 0) await Promise.all(this.#pending);
      if (this.#root.runaway) throw this.#root.runaway;
      if (writes && budget.msLeft <= 0) throw this.#outOfTime();
      return value;
    };
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise((_, reject) => {
      if (msLeft === Infinity) return;
      timer = setTimeout(() => {
        onOverdue?.(place);
        reject(this.#outOfTime());
      }, Math.ceil(msLeft));
    });
    try {
      return await Promise.race([whole(), deadline]);
    } catch (error) {
      throw isOfDoorlist(error) || error instanceof CodeFault ? error : new CodeFault(place, error);
    } finally {
      clearTimeout(timer);
      this.#ended = writes;
      // No statement may follow the rollback.
      await this.#last;
    }
  }

  #outOfTime(): DoorlistError {
    return tooComplex('requestTimeoutMs', this.#options.timeoutMs);
  }

  #requireOpen(): void {
    if (this.#ended) throw new Error('This context has ended, with the resolver or the hook that it was given to.');
    if (this.#root.runaway) throw this.#root.runaway;
  }

  #contextFor(organizations: () => readonly string[]): CodeContext {
    const { principal, trustedIn } = this.#context;
    const trusted = (): readonly string[] => {
      const where = organizations();
      if (where.length > 0) return where;
      throw new Error('context.trusted needs an organization: that of `on`, of the parent, or of the row of the hook.');
    };
    return {
      caller: principal && formatId('User', principal.userId),
      execute: (document, variables) => this.#execute(document, variables, () => trustedIn) as never,
      trusted: { execute: (document, variables) => this.#execute(document, variables, trusted) as never },
      refuse: (message) => {
        throw conflict(inEveryLanguage(() => String(message)));
      },
      loader: (batch) => this.#loaderFor(batch as Batch, organizations()) as never,
    };
  }

  #loaderFor(batch: Batch, wanted: readonly string[]): DataLoader<unknown, unknown> {
    this.#requireOpen();
    const { loader, organizations } = cached(this.#loaders, batch, () => {
      const organizations = new Set<string>();
      const context = this.#contextFor(() => [...organizations]);
      return { loader: new DataLoader(async (keys) => batch(keys, context)), organizations };
    });
    for (const organization of wanted) organizations.add(organization);
    return loader;
  }

  #execute(document: unknown, variables: unknown, trust: () => readonly string[] | undefined): Promise<unknown> {
    const { writes } = this.#options;
    const earlier = this.#last;
    const call = (async () => {
      this.#requireOpen();
      const operation = prepareOperation(this.#context.system.schema, document, variables, writes);
      const trustedIn = trust();
      if (!writes) return this.#perform(operation, trustedIn);
      await earlier;
      return this.#performInTurn(operation, trustedIn);
    })();
    // Handling its failure here also means that a call which nobody awaits cannot end the process.
    const forget = (): boolean => this.#pending.delete(call);
    const settled = call.then(forget, forget);
    if (writes) {
      this.#pending.add(call);
      this.#last = earlier.then(() => settled);
    }
    return call;
  }

  async #performInTurn(operation: Operation, trustedIn: readonly string[] | undefined): Promise<unknown> {
    this.#requireOpen();
    const { transaction, budget } = this.#context;
    if (budget.msLeft <= 0) throw this.#outOfTime();
    // The embedded database never returns to the event loop by itself.
    await budget.pause();
    try {
      return await withSavepoint(transaction as NonNullable<typeof transaction>, () =>
        this.#perform(operation, trustedIn),
      );
    } finally {
      if (operation.writes) for (const { loader } of this.#loaders.values()) loader.clearAll();
    }
  }

  async #perform(operation: Operation, trustedIn: readonly string[] | undefined): Promise<unknown> {
    const outer = this.#context;
    const { writes, people } = this.#options;
    const nesting = { depth: (outer.nesting?.depth ?? 0) + 1, root: this.#root };
    const shownPeople = trustedIn === outer.trustedIn ? people : undefined;
    const context: Admitted = { ...outer, trustedIn, nesting, shownPeople, denied: [] };
    // Decisions are made anew, because the lists that they keep have only the columns of one operation.
    context.access = await loadAccess(context, writes ? ownFacts(context) : outer.access.facts);
    return operation.run(context);
  }
}
