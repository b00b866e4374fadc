import { type ExecutionResult, execute, getOperationAST, parse, subscribe, validate } from 'graphql';
import type { GraphQLParams } from 'graphql-yoga';
import type { Context } from '../../graphql/context.ts';
import type { Exchange } from '../exchange.ts';
import type { Services } from '../services.ts';
import { fieldError, requestError } from './errors.ts';

const MOST_DENIALS = 100;

/** An admitted request. */
export interface Visit {
  readonly services: Services;
  readonly exchange: Exchange;
  readonly context: Context;
}

/** Takes the denials that have gathered, so that each event of a subscription lists its own. */
function finish({ services, exchange, context }: Visit, { data, errors }: ExecutionResult): ExecutionResult {
  const result: ExecutionResult = {};
  const started = data !== undefined || errors?.some((error) => error.path);
  if (errors?.length) result.errors = errors.map((it) => (started ? fieldError : requestError)(services, exchange, it));
  if (data !== undefined) result.data = data;
  const denied = context.denied.splice(0).slice(0, MOST_DENIALS);
  if (denied.length > 0) result.extensions = { denied };
  return result;
}

function finishEach(visit: Visit, events: AsyncGenerator<ExecutionResult>): AsyncIterableIterator<ExecutionResult> {
  let failed = false;
  return {
    async next() {
      if (failed) return { done: true, value: undefined };
      try {
        const event = await events.next();
        return event.done ? event : { done: false, value: finish(visit, event.value) };
      } catch (error) {
        failed = true;
        return { done: false, value: { errors: [fieldError(visit.services, visit.exchange, error)] } };
      }
    },
    return: () => events.return(undefined),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export async function runOperation(
  visit: Visit,
  { query = '', variables, operationName }: GraphQLParams,
): Promise<ExecutionResult | AsyncIterable<ExecutionResult>> {
  const { schema } = visit.services;
  try {
    const document = parse(query);
    const errors = validate(schema, document);
    if (errors.length > 0) return finish(visit, { errors });
    const kind = getOperationAST(document, operationName)?.operation;
    const args = { schema, document, operationName, variableValues: variables, contextValue: visit.context };
    const result = await (kind === 'subscription' ? subscribe(args) : execute(args));
    return Symbol.asyncIterator in result ? finishEach(visit, result) : finish(visit, result);
  } catch (error) {
    return { errors: [requestError(visit.services, visit.exchange, error)] };
  }
}
