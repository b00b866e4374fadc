import type { ExecutionResult } from 'graphql';
import { type Context, forgetScopes } from '../../graphql/context.ts';
import type { Exchange } from '../exchange.ts';
import type { Services } from '../services.ts';
import { fieldError, requestError } from './errors.ts';

const MOST_DENIALS = 100;
/** A field that fails in every row of a nested list fails thousands of times. */
const MOST_ERRORS = 100;

/** A request that has been admitted. */
export interface Visit {
  readonly services: Services;
  readonly exchange: Exchange;
  readonly context: Context;
}

/** Makes a result fit to send. It takes the denials that have gathered, so each event of a stream lists its own. */
export function finish({ services, exchange, context }: Visit, { data, errors }: ExecutionResult): ExecutionResult {
  forgetScopes(context);
  const result: ExecutionResult = {};
  if (errors?.length) {
    const present = data !== undefined || errors.some((error) => error.path) ? fieldError : requestError;
    result.errors = errors.slice(0, MOST_ERRORS).map((error) => present(services, exchange, error));
  }
  if (data !== undefined) result.data = data;
  const denied = context.denied.splice(0).slice(0, MOST_DENIALS);
  if (denied.length > 0) result.extensions = { denied };
  return result;
}
