import { createHash } from 'node:crypto';
import { type ExecutionArgs, type ExecutionResult, validate } from 'graphql';
import { addCallerReads } from '../../access/callers/caller-record.ts';
import { PLATFORM } from '../../access/decisions/access.ts';
import { atLevel } from '../../access/rules/standings.ts';
import { loadAccess, ownFacts } from '../../graphql/request/context.ts';
import { expiredToken, invalidToken } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import { selectJson } from '../../store/client.ts';
import { mayBeOfReplacedModel } from '../../store/model-version.ts';
import { isOutage } from '../../store/outage.ts';
import { Reads } from '../../store/reads.ts';
import { DoorlistError, forbidden, notFound } from '../../support/errors.ts';
import { SECOND } from '../../support/time.ts';
import { identify } from '../admit.ts';
import { variableOf } from '../config.ts';
import { asQuery, under } from '../live/as-query.ts';
import type { Batch, Outcome, Watcher } from '../live/watchers.ts';
import { adminsOnly } from '../view-as.ts';
import { outlineOf } from './documents.ts';
import type { Execute } from './executor.ts';
import { causeOf, finish, mayIntrospect } from './results.ts';
import type { Operation } from './sign-in.ts';

type Next = IteratorResult<ExecutionResult, void>;
type Identified = Awaited<ReturnType<typeof identify>>;

const DONE: Next = { done: true, value: undefined };
/** An answer that depends on the time is worked out again this often. */
const TIMED_MS = 45 * SECOND;
/** It stands for no time, so the run is tried again within a second. */
const FAILED: Outcome = { kind: 'failed', tags: new Set(), standsUntil: -Infinity };

const NEXT_TERM_CHANGE = `
  SELECT to_json(extract(epoch FROM min(moment)) * 1000)::text AS json
  FROM (SELECT "startsAt", "endsAt" FROM "Grant" UNION ALL SELECT "startsAt", "endsAt" FROM "Staff") terms,
    unnest(ARRAY["startsAt", "endsAt"]) moment
  WHERE COALESCE("startsAt", "endsAt") IS NOT NULL AND moment > $1::text::timestamptz`;

/** When anybody's term next starts or ends. The runs of a batch share the statement. */
async function nextTermChange({ db, now }: Batch): Promise<number> {
  return ((await selectJson(db, NEXT_TERM_CHANGE, [now.toISOString()]))[0] as number | null) ?? Infinity;
}

function isTemporary(error: unknown): boolean {
  return error instanceof DoorlistError ? error.code === 'UNAVAILABLE' : isOutage(error);
}

/** One subscriber's live query. It holds no answer, only a digest of the last one that was sent. */
export class LiveQuery implements Watcher {
  readonly caller: string;
  readonly #context: Operation;
  readonly #key: string;
  readonly #execute: Execute;
  #args: ExecutionArgs;
  #readers: { resolve(next: Next): void; reject(error: unknown): void }[] = [];
  #digest: string | undefined;
  #open = true;
  /** The error that ended it, kept until the subscriber has received it. */
  #pendingError: unknown;

  /** `key` is the name of `live` in the answer. */
  constructor(context: Operation, args: ExecutionArgs, key: string, execute: Execute) {
    this.caller = context.budget.caller;
    this.#context = context;
    this.#args = args;
    this.#key = key;
    this.#execute = execute;
    context.budget.stoppable = true;
    context.services.watchers.add(this);
  }

  get isAwaited(): boolean {
    return this.#readers.length > 0;
  }

  next(): Promise<Next> {
    return new Promise((resolve, reject) => {
      this.#readers.push({ resolve, reject });
      if (this.#open) this.#context.services.watchers.offer(this);
      else this.#close();
    });
  }

  async return(): Promise<Next> {
    this.#close();
    return DONE;
  }

  tick(now: number): void {
    if (this.#hasExpired(now)) this.#fail(expiredToken());
  }

  async prepare(): Promise<(batch: Batch) => Promise<Outcome>> {
    const { services, principal } = this.#context;
    const sender = principal && { userId: (principal.viewedBy ?? principal).userId };
    try {
      const identified = await identify(services, sender);
      return (batch) => this.#run(identified, batch).catch((error) => this.#handle(error));
    } catch (error) {
      return async () => this.#handle(error);
    }
  }

  async #run(identified: Identified, batch: Batch): Promise<Outcome> {
    const { services, budget } = this.#context;
    const { schema, catalogue } = identified.system;
    if (schema !== this.#args.schema && validate(schema, this.#args.document).length > 0)
      return this.#fail(new DoorlistError('UNAVAILABLE', say('subscriptionOutdated')));
    if (schema !== this.#args.schema) this.#args = { ...this.#args, schema };
    budget.restart();
    const reads = new Reads(batch.db, catalogue.tables, batch.now);
    const context = await this.#admit(identified, reads);
    const outline = outlineOf(this.#args, services.config);
    if (outline.introspects && !mayIntrospect(context))
      throw forbidden(null, say('introspectionRestricted', variableOf('introspection')));

    // The caller's own terms are known to the moment, so what it took to load them does not count below.
    const readsOfCaller = reads.length;
    reads.usedTime = false;
    const result = await this.#execute({
      ...this.#args,
      document: asQuery(this.#args.document, outline),
      contextValue: context,
    });
    const causes = result.errors?.map(causeOf) ?? [];
    const trouble = budget.failure ?? causes.find(isOutage);
    if (trouble) throw trouble;
    if (causes.some(mayBeOfReplacedModel) && (await services.systems.storedVersion()) !== catalogue.tables.version)
      return this.#retry();

    // A field that failed for no fault of the query's is tried again, as one that reads the time is.
    const timed = reads.usedTime || causes.some((cause) => !(cause instanceof DoorlistError) || isTemporary(cause));
    const standsUntil = Math.min(
      context.access.standsUntil,
      timed ? batch.now.getTime() + TIMED_MS : Infinity,
      timed && reads.includes(['Grant', 'Staff'], readsOfCaller) ? await nextTermChange(batch) : Infinity,
    );
    const answer = under(this.#key, finish(context, result));
    if (budget.failure) throw budget.failure;
    const kind = this.#send(answer);
    // The variables do not fit, which no change can mend.
    if (answer.data === undefined) this.#close();
    return { kind, tags: reads.tags(), standsUntil };
  }

  /** The context of one run, with the checks that a new request would have to pass. */
  async #admit({ system, facts: confirmed, identity }: Identified, reads: Reads): Promise<Operation> {
    const { services, exchange, credential, principal, settings } = this.#context;
    if (this.#hasExpired(settings.clock().getTime())) throw expiredToken();
    const { catalogue } = system;
    const context: Operation = { ...this.#context, services, exchange, system, catalogue, reads, denied: [] };
    const facts = ownFacts(context);
    const sender = identity && confirmed.sender(identity.principal.userId);
    if (sender) {
      facts.knowSender(sender, confirmed.conditionsOfSender);
      addCallerReads(reads, sender.record.id, sender.record);
    }
    if (credential && !(await credential.stillGood(facts))) throw invalidToken();
    if (principal?.viewedBy) {
      const own = await loadAccess({ ...context, principal: principal.viewedBy }, facts);
      if (!(await own.passes(atLevel('ADMIN'), null, PLATFORM))) throw adminsOnly();
      if (!(await facts.callerRecord(principal.userId))) throw notFound('User');
    }
    context.access = await loadAccess(context, facts);
    return context;
  }

  #send(answer: ExecutionResult): Outcome['kind'] {
    // Fields fail in the order in which their statements return, which is no difference.
    const errors = answer.errors?.map((error) => JSON.stringify(error)).sort();
    const digest = createHash('sha256')
      .update(JSON.stringify({ ...answer, errors }))
      .digest('base64');
    if (digest === this.#digest) {
      this.#context.budget.renew();
      return 'unchanged';
    }
    this.#digest = digest;
    this.#readers.shift()?.resolve({ done: false, value: answer });
    return 'sent';
  }

  #hasExpired(now: number): boolean {
    return (this.#context.credential?.expiresAt?.getTime() ?? Infinity) <= now;
  }

  /** A subscriber who has an answer keeps it through an outage. One who has none is told. */
  #handle(error: unknown): Outcome {
    return isTemporary(error) && this.#digest !== undefined ? this.#retry() : this.#fail(error);
  }

  #retry(): Outcome {
    this.#context.budget.restart();
    return FAILED;
  }

  #fail(error: unknown): Outcome {
    if (!this.#open) return FAILED;
    this.#context.budget.restart();
    this.#pendingError = error;
    this.#close();
    this.#context.onStreamFailure?.();
    return FAILED;
  }

  #close(): void {
    this.#open = false;
    this.#context.services.watchers.remove(this);
    for (const reader of this.#readers.splice(0)) {
      if (this.#pendingError === undefined) reader.resolve(DONE);
      else reader.reject(this.#pendingError);
      this.#pendingError = undefined;
    }
  }
}
