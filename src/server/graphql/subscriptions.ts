import { setImmediate } from 'node:timers/promises';
import { type ExecutionArgs, type ExecutionResult, type GraphQLSchema, subscribe, validate } from 'graphql';
import { refreshAccess } from '../../graphql/request/context.ts';
import { readOnly } from '../../graphql/writes/transact.ts';
import { say } from '../../messages/say.ts';
import { DoorlistError, unavailable } from '../../support/errors.ts';
import type { Outgoing } from '../exchange.ts';
import { liveKeyOf } from '../live/as-query.ts';
import type { Services } from '../services.ts';
import { outlineOf } from './documents.ts';
import { type Execute, withBareVariables } from './executor.ts';
import { LiveQuery } from './live.ts';
import { fieldError } from './results.ts';
import type { Operation, OwnPlugin } from './sign-in.ts';

type Events = Pick<AsyncGenerator<ExecutionResult, void, void>, 'next' | 'return'>;
type Next = IteratorResult<ExecutionResult, void>;

const DONE: Next = { done: true, value: undefined };
/** How long a subscriber has to fetch the error that ended their stream. */
const LAST_CALL_MS = 2000;

/** This is no generator, because a generator cannot be told to stop while it waits for an event. */
function deliver(context: Operation, events: Events, slot: AbortController): AsyncIterableIterator<ExecutionResult> {
  const { services, exchange, budget } = context;
  let interrupt: (() => void) | undefined;
  let ended = false;
  const stop = (): void => {
    interrupt?.();
    events.return().catch((error) => fieldError(context, error));
  };
  if (slot.signal.aborted) stop();
  else slot.signal.addEventListener('abort', stop);

  /** An event stays in the ledger until it has been sent. Yoga asks for the next one just before it writes the last. */
  async function nextEvent(): Promise<Next> {
    await setImmediate();
    if (exchange.response.writableNeedDrain) await new Promise((resolve) => exchange.response.once('drain', resolve));
    budget.renew();
    return events.next();
  }

  return {
    async next() {
      if (ended || budget.failure) return DONE;
      try {
        return await new Promise<Next>((resolve, reject) => {
          // A shutdown is an error, because an orderly end would tell the client not to subscribe again.
          interrupt = () => (services.streams.closing ? reject(unavailable()) : resolve(DONE));
          if (slot.signal.aborted) interrupt();
          else nextEvent().then(resolve, reject);
        });
      } catch (error) {
        ended = true;
        return { done: false, value: { errors: [fieldError(context, error)] } };
      }
    },
    async return() {
      slot.abort();
      return DONE;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Without this, a subscriber who has stopped reading would keep their socket, its buffers and their slot for good. */
function hangUpSoon(response: Outgoing): void {
  const timer = setTimeout(() => response.destroy(), LAST_CALL_MS).unref();
  response.once('close', () => clearTimeout(timer));
}

/** Moves an open subscription to the stored model, or ends it if that lacks what it selects. */
async function followModel(context: Operation, args: ExecutionArgs): Promise<void> {
  const { systems } = context.services;
  const isBehind = (): boolean => {
    const { model } = context.access.caller.record;
    return model !== undefined && model !== context.catalogue.tables.version;
  };
  while (isBehind()) {
    await systems.reload();
    const { catalogue, schema } = systems.current;
    if (validate(schema, args.document).length > 0) throw new DoorlistError('UNAVAILABLE', say('subscriptionOutdated'));
    // graphql-js reads these arguments again for each event.
    (args as { schema: GraphQLSchema }).schema = schema;
    const { principal } = context;
    const narrowedTo = principal?.narrowedTo && catalogue.known(principal.narrowedTo);
    Object.assign(context, {
      catalogue,
      system: systems.current,
      principal: principal && { ...principal, narrowedTo },
    });
    await refreshAccess(context);
  }
}

/** A subscription holds one of the instance's slots for as long as its response is open. */
export function subscriptionsPlugin({ streams, config }: Services, execute: Execute): OwnPlugin {
  return {
    onSubscribe({ args: asked, setSubscribeFn }) {
      const context: Operation = asked.contextValue;
      const { response, headers } = context.exchange;
      const liveKey = liveKeyOf(outlineOf(asked, config));
      if (context.principal?.viewedBy && !liveKey) throw fieldError(context, readOnly());
      const slot = streams.open(context.budget.caller);
      if (response.closed) slot.abort();
      else response.once('close', () => slot.abort());

      setSubscribeFn(async (given: ExecutionArgs) => {
        const args = withBareVariables(given);
        context.onStreamFailure = () => hangUpSoon(response);
        context.followModel = () => followModel(context, args);
        const result = liveKey ? new LiveQuery(context, args, liveKey, execute) : await subscribe(args);
        if (!('next' in result)) return result;
        // Keeps nginx from holding events back.
        headers['X-Accel-Buffering'] = 'no';
        return deliver(context, result, slot);
      });
    },
  };
}
