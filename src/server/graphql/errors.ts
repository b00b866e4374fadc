import { GraphQLError } from 'graphql';
import { DoorlistError } from '../../support/errors.ts';
import type { Exchange } from '../exchange.ts';
import { HTTP_STATUS, toPublicError } from '../faults.ts';
import type { Services } from '../services.ts';

/** graphql-js wraps what was thrown, twice where it coerces variables. */
function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

function present({ language, logged }: Exchange, error: DoorlistError, where: unknown, http?: object): GraphQLError {
  logged.code ??= error.code;
  const { path, locations } = where instanceof GraphQLError ? where : ({} as Partial<GraphQLError>);
  const extensions = { code: error.code, ...error.details, ...(http && { http }) };
  const presented = new GraphQLError(error.messages[language], { path, extensions });
  // Yoga rebuilds each error from these three, and loses `locations` without them.
  const { nodes, source, positions } = (where ?? {}) as Partial<GraphQLError>;
  return Object.assign(presented, { locations, nodes, source, positions });
}

/** For an error that a resolver threw. */
export function fieldError(services: Services, exchange: Exchange, error: unknown): GraphQLError {
  return present(exchange, toPublicError(services, exchange, causeOf(error)), error);
}

/** For an error that kept the operation from starting. Those of graphql-js itself are about the client's input. */
export function requestError(services: Services, exchange: Exchange, error: unknown): GraphQLError {
  const cause = causeOf(error);
  const { message } = error as Error;
  const known =
    cause instanceof GraphQLError
      ? new DoorlistError('BAD_USER_INPUT', { en: message, de: message, nb: message })
      : toPublicError(services, exchange, cause);
  const status = HTTP_STATUS[known.code];
  // `spec` makes it a 200 for a client that accepts only application/json, as GraphQL over HTTP asks.
  return present(exchange, known, error, { status, spec: status === 400 });
}
