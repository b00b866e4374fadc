import { type CodeCall, type Context, type OwnCode, ownFacts, type Step } from '../../graphql/request/context.ts';
import type { Worker } from '../../queue/worker.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import type { Journal } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { wholeValues } from '../../tables/values.ts';
import type { Hooks } from '../host/code.ts';
import type { Services } from '../services.ts';
import { queueHookCalls, startHookWorker } from './after-write.ts';
import { isErasure, netChanges, storedListsOf } from './changes.ts';
import type { Registry } from './registry.ts';
import { Scope, type ScopeOptions } from './scope.ts';

interface Hooked {
  readonly onWrite: readonly TableName[];
  readonly afterWrite: readonly TableName[];
  /** The tables whose rows set off an `onWrite`, with those of their stored lists. */
  readonly inTransaction: ReadonlySet<TableName>;
  readonly watched: readonly TableName[];
}

/** The caller is told only of a limit, and the likeliest cause is not slow code but code that waits for itself. */
const OVERDUE =
  'This code ran out of time. If it calls doorlist.execute or the API, that waits for the ' +
  "code's own transaction: use context.execute.";

/** Runs one instance's resolvers and hooks. */
export class CodeRunner implements OwnCode {
  readonly #services: Services;
  #registry: Registry = { resolvers: new Map(), hooks: new Map() };
  #hooked = new WeakMap<Tables, Hooked>();
  #worker: Worker | undefined;

  constructor(services: Services) {
    this.#services = services;
    services.code = this;
  }

  /** Replaces the functions. An instance that never had an `afterWrite` leaves those jobs to the others. */
  use(registry: Registry): void {
    this.#registry = registry;
    this.#hooked = new WeakMap();
    if (![...registry.hooks.values()].some(({ afterWrite }) => afterWrite)) return;
    this.#worker ??= startHookWorker(this.#services, (type) => this.#registry.hooks.get(type)?.afterWrite);
  }

  /** Settles when no `afterWrite` is running or due. */
  async drain(): Promise<void> {
    await this.#worker?.drain();
  }

  async close(): Promise<void> {
    await this.#worker?.stop();
  }

  hasResolver(type: string, field: string): boolean {
    return this.#registry.resolvers.has(`${type}.${field}`);
  }

  resolve(context: Context, { type, field, parent, args, organizationId, people, shape }: CodeCall): Promise<unknown> {
    const place = `${type}.${field}`;
    const resolver = this.#registry.resolvers.get(place);
    const options = { ...this.#optionsFor(type === 'Mutation'), people };
    const open = (): Scope => new Scope(context, options);
    const scope = options.writes ? open() : (cached(context.access.kept, context, open) as Scope);
    // Arguments are spelled as in variables, so a time is text here as it is in `parent` and in results.
    const given = JSON.parse(JSON.stringify(args));
    return scope.run(`resolvers.${place}`, organizationId, async (own) =>
      shape(await resolver?.(parent ?? {}, given, own)),
    );
  }

  hookedTables(tables: Tables): readonly TableName[] {
    return this.#hookedIn(tables).watched;
  }

  hasOnWrite(tables: Tables, table: TableName): boolean {
    return this.#hookedIn(tables).inTransaction.has(table);
  }

  async runOnWrite(context: Context, journal: Journal): Promise<void> {
    if (isErasure(journal)) return;
    const { tables } = journal;
    const { hooks } = this.#registry;
    for (const change of netChanges(journal, this.#hookedIn(tables).onWrite)) {
      const { table: type, key, kind, changed, organizationId } = change;
      const isKnown = change.before ?? change.after;
      const stored = isKnown ? null : await ownFacts(context).row(type, key);
      if (!isKnown && !stored) continue;
      const whole = (row: AnyRow | null): object | null => row && wholeValues(tables, type, row);
      const [before, after] = [whole(stored ?? change.before), whole(stored ?? change.after)];
      // The hook's `execute` has the caller's own rights, also if a trusted write has set it off.
      const transaction = context.transaction && { ...context.transaction, organizationId };
      const inside = { ...context, transaction, trustedIn: undefined };
      const scope = new Scope(inside, this.#optionsFor(true));
      await scope.run(`hooks.${type}.onWrite`, organizationId, (own) =>
        hooks.get(type)?.onWrite?.({ type, id: formatId(type, key), kind, changed, before, after }, own),
      );
    }
  }

  queueAfterWrite({ catalogue }: Context, steps: readonly Step[]): Promise<void> | undefined {
    const { afterWrite } = this.#hookedIn(catalogue.tables);
    return afterWrite.length === 0 ? undefined : queueHookCalls(steps, afterWrite);
  }

  #optionsFor(writes: boolean): ScopeOptions {
    const { config, log } = this.#services;
    const timeoutMs = config.requestTimeoutMs;
    return writes ? { writes, timeoutMs, onOverdue: (place) => log.warn({ place }, OVERDUE) } : { writes, timeoutMs };
  }

  #hookedIn(tables: Tables): Hooked {
    return cached(this.#hooked, tables, () => {
      const having = (hook: keyof Hooks): TableName[] =>
        tables.names.filter((name) => this.#registry.hooks.get(name)?.[hook]);
      const withLists = (types: TableName[]): TableName[] => [...types, ...storedListsOf(tables, types).keys()];
      const [onWrite, afterWrite] = [having('onWrite'), having('afterWrite')];
      const watched = withLists([...onWrite, ...afterWrite]);
      return { onWrite, afterWrite, inTransaction: new Set(withLists(onWrite)), watched };
    });
  }
}
