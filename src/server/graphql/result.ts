import type { ExecutionResult } from 'graphql';
import { type Denial, forgetScopes } from '../../graphql/request/context.ts';
import type { Admitted } from '../admit.ts';
import type { Exchange } from '../exchange.ts';
import { noteDenied } from '../faults.ts';
import type { Allowance } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';
import { fieldError, requestError } from './errors.ts';

/** A field that fails in every row of a nested list fails thousands of times. */
const MOST_ERRORS = 100;

/** A request that has been admitted. */
export interface Visit {
  readonly services: Services;
  readonly exchange: Exchange;
  readonly context: Admitted;
  /** What the request was counted against when it was admitted. */
  readonly allowance: Allowance;
}

/** Fields are denied in the order in which their facts arrive. A client gets them in the order of its answer. */
function inOrderOf(data: unknown): (one: Denial, other: Denial) => number {
  return ({ path: one }, { path: other }) => {
    let fork = 0;
    while (fork < one.length && one[fork] === other[fork]) fork++;
    const step = one[fork];
    if (typeof step === 'number') return step - (other[fork] as number);
    let parent = data as Record<string, unknown> | null | undefined;
    for (let depth = 0; depth < fork; depth++) parent = parent?.[one[depth] as string] as typeof parent;
    const keys = Object.keys(parent ?? {});
    return keys.indexOf(step as string) - keys.indexOf(other[fork] as string);
  };
}

/** Makes a result fit to send. It takes the denials that have gathered, so each event of a stream lists its own. */
export function finish({ services, exchange, context }: Visit, { data, errors }: ExecutionResult): ExecutionResult {
  forgetScopes(context);
  const result: ExecutionResult = {};
  if (errors?.length && !context.budget.failure) {
    const present = data !== undefined || errors.some((error) => error.path) ? fieldError : requestError;
    result.errors = errors.slice(0, MOST_ERRORS).map((error) => present(services, exchange, error));
  }
  if (data !== undefined) result.data = data;
  const denied = context.denied.splice(0).sort(inOrderOf(data));
  if (denied.length > 0) {
    result.extensions = { denied };
    noteDenied(
      exchange,
      denied.map(({ permission }) => permission),
    );
  }
  const refusal = context.budget.refusalOf(result);
  return refusal ? { errors: [fieldError(services, exchange, refusal)], data: null } : result;
}
