import { type DocumentNode, GraphQLError, type GraphQLSchema, getOperationAST, parse, validate } from 'graphql';
import { ERROR_CODES } from '../support/errors.ts';
import { Invalid, under } from '../values/invalid.ts';
import { isMap, readChoice, readFields, readJson, readKey, readList, readMap, readText } from '../values/readers.ts';
import { readTime } from '../values/times.ts';
import type { Place } from './problems.ts';

// The steps of a scenario: operations that run in order, each as a person, with what must come of them.

/** What a step can expect in its error's `extensions`, besides the code. */
export const ERROR_DETAILS = ['check', 'reason', 'field', 'permission'] as const;

export interface Step extends Place {
  /** A user's key, or the name for an anonymous caller. */
  readonly as: string;
  readonly traits: readonly string[];
  /** Null for the time of the run. */
  readonly at: Date | null;
  readonly operation: string;
  readonly variables: Readonly<Record<string, unknown>>;
  /** Undefined if any data will do. */
  readonly data: unknown;
  /** Undefined if it must succeed. */
  readonly error: Readonly<Record<string, string>> | undefined;
}

export interface StepResult {
  readonly data?: unknown;
  readonly errors?: readonly { readonly message: string; readonly extensions?: Readonly<Record<string, unknown>> }[];
}

function parseOperation(text: string): DocumentNode {
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof GraphQLError ? new Invalid(error.message) : error;
  }
}

/** An operation that the schema refuses would pass as BAD_USER_INPUT, and so hide a typing mistake. */
function readOperation(schema: GraphQLSchema, value: unknown): string {
  if (isMap(value)) throw new Invalid('YAML reads this as a map. Write the operation in quotes, or after `run: |`.');
  const text = readText(value);
  const document = parseOperation(text);
  const [mistake] = validate(schema, document);
  if (mistake) throw new Invalid(mistake.message);
  const kind = getOperationAST(document)?.operation;
  if (kind === 'query' || kind === 'mutation') return text;
  throw new Invalid('A step runs one query or one mutation.');
}

export function readStep(schema: GraphQLSchema, value: unknown, place: Place): Step {
  const names = ['as', 'traits', 'at', 'run', 'variables', 'data', 'code', ...ERROR_DETAILS];
  const fields = readFields(value, names, (item) => item);
  const field = <T>(name: string, read: (item: unknown) => T): T | undefined =>
    fields.has(name) ? under(name, () => read(fields.get(name))) : undefined;
  const as = field('as', readKey);
  if (as === undefined) throw new Invalid("The field as is required: a user's key, or anonymous.");
  const operation = field('run', (run) => readOperation(schema, run));
  if (operation === undefined) throw new Invalid('The field run is required: a query or a mutation.');
  const error = [
    ['code', field('code', (code) => readChoice(code, ERROR_CODES, 'code'))],
    ...ERROR_DETAILS.map((name) => [name, field(name, readText)]),
  ].filter(([, expected]) => expected !== undefined);
  const readValues = (map: unknown): Record<string, unknown> =>
    Object.fromEntries(readMap(map, (one) => readJson(one)));
  return {
    ...place,
    as,
    traits: field('traits', (list) => readList(list, readKey)) ?? [],
    at: field('at', readTime) ?? null,
    operation,
    variables: field('variables', readValues) ?? {},
    data: field('data', (data) => (data === null ? null : readValues(data))),
    error: error.length > 0 ? Object.fromEntries(error) : undefined,
  };
}

/** A map may leave fields out, and a list has all its items in order. A Decimal may be written without quotes. */
function firstDifference(expected: unknown, found: unknown, path: string): string | undefined {
  const within = (entries: [string, unknown][]): string | undefined =>
    entries
      .map(([key, value]) => firstDifference(value, (found as Record<string, unknown>)[key], `${path}.${key}`))
      .find((difference) => difference !== undefined);
  if (isMap(expected) && isMap(found)) return within(Object.entries(expected));
  if (Array.isArray(expected) && Array.isArray(found) && expected.length === found.length)
    return within(Object.entries(expected));
  if (expected === found || (typeof expected === 'number' && String(expected) === found)) return undefined;
  return `${path} is ${JSON.stringify(found) ?? 'not in the answer'}, and should be ${JSON.stringify(expected)}.`;
}

function errorInWords(details: Readonly<Record<string, unknown>>): string {
  const named = ERROR_DETAILS.flatMap((name) => (details[name] == null ? [] : `${name} ${details[name]}`));
  return [details.code ?? 'an error', ...named].join(', ');
}

/** What was expected and what happened instead. Undefined if the step went as it should. */
export function judgeStep(
  { as, data, error }: Step,
  result: StepResult,
): { expected: string; explanation: string } | undefined {
  const [first] = result.errors ?? [];
  const fits = error ? Object.entries(error).every(([name, one]) => first?.extensions?.[name] === one) : !first;
  if (!fits) {
    const instead = first && `The answer is ${errorInWords(first.extensions ?? {})}: ${first.message}`;
    return {
      expected: error ? `${as} should get ${errorInWords(error)}.` : `${as} should succeed.`,
      explanation: instead ?? `It succeeded with ${JSON.stringify(result.data)}.`,
    };
  }
  const explanation = data === undefined ? undefined : firstDifference(data, result.data ?? null, 'data');
  return explanation === undefined ? undefined : { expected: `${as} should get other data.`, explanation };
}
