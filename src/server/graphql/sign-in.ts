import type { ExecutionResult } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { forgetScopes } from '../../graphql/request/context.ts';
import { mayBeOfReplacedModel } from '../../store/model-version.ts';
import { andThen } from '../../support/maybe-promise.ts';
import { type Admitted, admit } from '../admit.ts';
import type { Exchange } from '../exchange.ts';
import { toPublicError } from '../faults.ts';
import type { Allowance } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';
import type { PersistedQueries } from './persisted.ts';

/** What a transport puts in Yoga's context. */
export interface Arrival {
  readonly services: Services;
  readonly exchange: Exchange;
}

/** Yoga's context after signing in, which is also the context of the resolvers. */
export interface Operation extends Arrival, Admitted {
  /** What the request was counted against on signing in. */
  allowance: Allowance;
  /** Its fields have been counted against the rate limits. */
  counted?: boolean;
}

/** One of Doorlist's own plugins. */
export type OwnPlugin = Plugin<Operation, Arrival>;

/** It is decided before the text is parsed, so `limitsPlugin` looks again. */
function allowanceFor(query: unknown): Allowance {
  return typeof query === 'string' && /\b(checkIn(Ticket|ByCode|Guest)|eventGuests)\s*\(/.test(query)
    ? 'checkInLimit'
    : 'rateLimit';
}

/** A new model overtook the operation before it wrote anything, so it can run again as if it had come later. */
async function wasOvertaken(context: Operation, { errors = [] }: ExecutionResult): Promise<boolean> {
  if (context.hasWritten || !errors.some(({ originalError }) => mayBeOfReplacedModel(originalError))) return false;
  return (await context.services.systems.storedVersion()) !== context.catalogue.tables.version;
}

/** Finds the caller and counts their request, and gives Envelop the schema of the model that was read with them. */
export function signInPlugin(services: Services, persisted: PersistedQueries): OwnPlugin {
  let system = services.systems.current;
  return {
    onPluginInit: ({ setSchema }) => setSchema(system.schema),
    onParams({ params, paramsHandler, setParamsHandler, context: arrival }) {
      const context = arrival as unknown as Operation;
      const { exchange } = context;
      const signIn = (counted: boolean): Promise<void> =>
        admit(services, exchange, context.allowance, { counted }).then(
          (admitted) => void Object.assign(context, admitted),
          (error) => Promise.reject(toPublicError(services, exchange, error)),
        );
      const run: typeof paramsHandler = (payload) =>
        andThen(paramsHandler(payload), (result) => {
          if (!('errors' in result)) return result;
          return wasOvertaken(context, result).then(async (overtaken) => {
            if (!overtaken) return result;
            forgetScopes(context);
            await signIn(true);
            return run(payload);
          });
        });
      setParamsHandler(run);
      context.allowance = allowanceFor(persisted.peek(params));
      return signIn(false);
    },
    onEnveloped({ context, setSchema }) {
      // It is set only when it changes, because a plugin may answer each new schema with one of its own.
      if (!context?.system || context.system === system) return;
      system = context.system;
      setSchema(system.schema);
    },
  };
}
