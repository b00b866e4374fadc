import { type ExecutionResult, GraphQLError } from 'graphql';
import { isAsyncIterable, mapAsyncIterator } from 'graphql-yoga';
import { hasLevel } from '../../access/callers/caller.ts';
import { isAnonymousOn } from '../../graphql/guards/authorize.ts';
import { type Denial, forgetScopes } from '../../graphql/request/context.ts';
import { inEveryLanguage } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import { noteDenied, noteError, refuse, statusOf, toPublicError } from '../faults.ts';
import type { Arrival, Operation, OwnPlugin } from './sign-in.ts';

export type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

/** graphql-js repeats a value that it refuses, however long. */
const LONGEST_MESSAGE = 1000;
/** A field that fails in every row of a nested list fails thousands of times. */
const MOST_ERRORS = 100;
const CODES_OF_YOGA: readonly unknown[] = ['BAD_REQUEST', 'GRAPHQL_PARSE_FAILED', 'GRAPHQL_VALIDATION_FAILED'];

/** An error that is meant for the client as it stands: one that was made here, or a plugin's with a code of its own. */
function isPublic(error: unknown): error is GraphQLError {
  if (!(error instanceof GraphQLError) || error.originalError || error.extensions.unexpected) return false;
  return error.extensions.code !== undefined && !CODES_OF_YOGA.includes(error.extensions.code);
}

/** The executors wrap what was thrown, twice where they coerce variables. */
export function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

function present({ exchange }: Arrival, error: DoorlistError, where: unknown, http?: object): GraphQLError {
  noteError(exchange, error);
  const { path, nodes, source, positions } = where instanceof GraphQLError ? where : ({} as Partial<GraphQLError>);
  const extensions = { code: error.code, ...error.details, ...(http && { http }) };
  return new GraphQLError(error.messages[exchange.language], { path, nodes, source, positions, extensions });
}

/** What graphql-js or Yoga says of a client's input. They say it in English only. */
export function untranslated(text: string): DoorlistError {
  const half = LONGEST_MESSAGE / 2;
  const message = text.length > LONGEST_MESSAGE ? `${text.slice(0, half)} … ${text.slice(-half)}` : text;
  return new DoorlistError(
    'BAD_USER_INPUT',
    inEveryLanguage(() => message),
  );
}

/** For an error that came up while the operation ran. */
export function fieldError(arrival: Arrival, error: unknown): GraphQLError {
  const cause = causeOf(error);
  // A variable that is null where it may not be is only found out when its field is reached.
  const aboutInput = cause instanceof GraphQLError && cause.message.startsWith('Argument "');
  const known = aboutInput ? untranslated(cause.message) : toPublicError(arrival.services, arrival.exchange, cause);
  return present(arrival, known, error);
}

/** For an error that kept the operation from starting. Those of graphql-js and Yoga are about the client's input. */
export function requestError(arrival: Arrival, error: unknown, status?: number): GraphQLError {
  const cause = causeOf(error);
  // Yoga also wraps any other fault in a GraphQLError, but that has no place in the document.
  const ofGraphQL = error instanceof GraphQLError && (cause instanceof GraphQLError || error.nodes !== undefined);
  const aboutInput = ofGraphQL && !(cause instanceof DoorlistError);
  const known = aboutInput ? untranslated(error.message) : toPublicError(arrival.services, arrival.exchange, cause);
  // `spec` makes it a 200 for a client that accepts only application/json, as GraphQL over HTTP asks.
  const spec = status === undefined && known.code !== 'RATE_LIMITED' && statusOf(known) < 500;
  return present(arrival, known, error, { status: status ?? statusOf(known), spec });
}

export function mayIntrospect({ services, access }: Operation): boolean {
  const signedIn = !isAnonymousOn(access, null);
  const admin = signedIn && hasLevel(access.caller, 'ADMIN');
  return { everyone: true, 'signed-in': signedIn, admins: admin, nobody: false }[services.config.introspection];
}

/** "Did you mean" would spell out the schema, a few names at a time. */
function withoutSuggestions(error: GraphQLError): GraphQLError {
  const { message, nodes, source, positions, path, extensions } = error;
  const plain = message.replace(/ Did you mean .*\?$/s, '');
  return plain === message ? error : new GraphQLError(plain, { nodes, source, positions, path, extensions });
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
export function finish(context: Operation, { data, errors, extensions }: ExecutionResult): ExecutionResult {
  forgetScopes(context);
  const result: ExecutionResult = {};
  if (errors?.length && !context.budget.failure) {
    const mask = data !== undefined || errors.some((error) => error.path) ? fieldError : requestError;
    result.errors = errors.slice(0, MOST_ERRORS).map((error) => (isPublic(error) ? error : mask(context, error)));
    if (data === undefined && !mayIntrospect(context)) result.errors = result.errors.map(withoutSuggestions);
  }
  if (data !== undefined) result.data = data;
  if (extensions) result.extensions = extensions;
  if (context.denied.length > 0) {
    const denied = context.denied.splice(0).sort(inOrderOf(data));
    result.extensions = { ...extensions, denied };
    noteDenied(context.exchange, ...denied.map(({ permission }) => permission));
  }
  const refusal = context.budget.refusalOf(result);
  return refusal ? { errors: [fieldError(context, refusal)], data: null } : result;
}

/** Translates errors and hides what is unexpected, lists the denied fields, and bounds the answer's size. */
export function resultsPlugin(): OwnPlugin {
  return {
    onExecutionResult({ result, setResult, context }) {
      const finishOne = (one: unknown): ExecutionResult =>
        finish(context as unknown as Operation, one as ExecutionResult);
      setResult(isAsyncIterable(result) ? mapAsyncIterator(result, finishOne) : finishOne(result));
    },
    // What is thrown before or after Envelop's steps comes here without having been finished.
    onResultProcess({ result, setResult, setResultProcessor, serverContext: arrival }) {
      const error = (result as ExecutionResult).errors?.find((one): boolean => !isPublic(one));
      if (!error) return;
      const cause = causeOf(error);
      // A SyntaxError is Yoga's refusal of the variables of a GET.
      if (cause instanceof GraphQLError || cause instanceof SyntaxError)
        return setResult({ errors: [requestError(arrival, untranslated(error.message), 400)] });
      // A refusal of the whole request is plain JSON, whatever the client accepts.
      const refusal = refuse(arrival.exchange, toPublicError(arrival.services, arrival.exchange, cause));
      const init = { status: refusal.status, headers: { 'content-type': refusal.type as string } };
      setResultProcessor((_, { Response }) => new Response(refusal.body as string, init), 'application/json');
    },
  };
}

/** Runs an operation that has no HTTP response. The status that it would have had goes to the log. */
export async function withoutHttp(arrival: Arrival, run: () => Promise<Outcome>): Promise<Outcome> {
  const outcome = await run().catch((error): Outcome => {
    arrival.exchange.status = error instanceof DoorlistError ? statusOf(error) : undefined;
    return { errors: [isPublic(error) ? error : requestError(arrival, error)] };
  });
  arrival.exchange.status ??= 200;
  if (isAsyncIterable(outcome) || !outcome.errors) return outcome;
  const errors = outcome.errors.map(
    ({ message, nodes, source, positions, path, extensions: { http, ...extensions } }) => {
      const { status, spec } = (http ?? {}) as { status?: number; spec?: boolean };
      if (status && !spec) arrival.exchange.status = status;
      return new GraphQLError(message, { nodes, source, positions, path, extensions });
    },
  );
  return { ...outcome, errors };
}
