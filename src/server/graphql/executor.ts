import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getVariableValues,
  isInputObjectType,
  Kind,
  typeFromAST,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { cached } from '../../support/cached.ts';
import { andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Outline, Selected } from '../limits/outline.ts';
import type { Services } from '../services.ts';
import { conditionVariables, settleConditions } from './conditions.ts';
import { outlineOf } from './documents.ts';
import type { OwnPlugin } from './sign-in.ts';

type Executor = (outline: Outline, args: ExecutionArgs) => MaybePromise<ExecutionResult>;

type Variables = Readonly<Record<string, unknown>>;

interface Query {
  readonly id: number;
  /** The variables of its `@skip` and `@include`. Each combination of their values is compiled by itself. */
  readonly conditions: readonly string[];
  /** The variables that are fields of an input object. Compiled code would take one that is left out for null. */
  readonly inInputs: readonly string[];
}

const MOST_COUNTED_QUERIES = 5000;

/** False for a query that is left to graphql-js. */
type Compiled = CompiledQuery | false;

/** Compiled code grows with the fields of an operation, so the cache is measured in those. */
const MOST_COMPILED_FIELDS = 20_000;

/** Arguments that are nested deeper than this are refused anyway. */
const DEEPEST = 40;

function withoutPrototypes(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item) => withoutPrototypes(item, depth + 1));
  const entries = Object.entries(value).map(([key, inner]) => [key, withoutPrototypes(inner, depth + 1)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

const needsBareVariables = new WeakMap<GraphQLSchema, boolean>();

/** graphql-js would find an input field such as `constructor` in every object of the variables, and a model can have one. */
export function withBareVariables(args: ExecutionArgs): ExecutionArgs {
  const isNeeded = cached(needsBareVariables, args.schema, () =>
    Object.values(args.schema.getTypeMap())
      .filter(isInputObjectType)
      .some((type) => Object.keys(type.getFields()).some((name) => name in Object.prototype)),
  );
  return isNeeded ? { ...args, variableValues: withoutPrototypes(args.variableValues) as Variables } : args;
}

function countFields(selected: readonly Selected[]): number {
  return selected.reduce((sum, { children }) => sum + 1 + countFields(children), 0);
}

/** Compiled code uses response keys as names of ordinary properties, and every object has some already. */
function hasReservedName({ document }: ExecutionArgs): boolean {
  let found = false;
  visit(document, {
    [Kind.NAME]({ value }) {
      found ||= value in Object.prototype;
    },
  });
  return found;
}

function variablesInInputs({ document }: ExecutionArgs): string[] {
  const names: string[] = [];
  visit(document, {
    [Kind.OBJECT_FIELD]({ value }) {
      if (value.kind === Kind.VARIABLE) names.push(value.name.value);
    },
  });
  return names;
}

/** graphql-jit writes a variable's type out in full, which has no end for one that contains itself, as a `where` does. */
function containsItself(type: GraphQLType | undefined, above: readonly GraphQLType[] = []): boolean {
  const named = getNamedType(type);
  if (!isInputObjectType(named)) return false;
  if (above.includes(named)) return true;
  return Object.values(named.getFields()).some((field) => containsItself(field.type, [...above, named]));
}

function compile({ definition }: Outline, args: ExecutionArgs, variables: Variables): Compiled {
  const { schema, document, operationName } = args;
  if (definition.variableDefinitions?.some(({ type }) => containsItself(typeFromAST(schema, type)))) return false;
  const compiled =
    !hasReservedName(args) && compileQuery(schema, settleConditions(document, variables), operationName ?? undefined);
  return compiled && isCompiledQuery(compiled) && compiled;
}

/** The coerced variables. Undefined for bad ones, which are left to graphql-js because graphql-jit accepts some of them. */
function plainVariables({ definition }: Outline, { schema, variableValues }: ExecutionArgs): Variables | undefined {
  const declared = definition.variableDefinitions ?? [];
  const { coerced } = getVariableValues(schema, declared, variableValues ?? {}, { maxErrors: 1 });
  return declared.some(({ variable, defaultValue }) => defaultValue && coerced?.[variable.name.value] === null)
    ? undefined
    : coerced;
}

/** graphql-jit's errors have lines and columns, but Yoga works those out again from positions in the source. */
function withPositions(result: ExecutionResult, { document }: ExecutionArgs): ExecutionResult {
  const source = document.loc?.source;
  const lineStarts = [0, ...[...(source?.body.matchAll(/\r\n|[\n\r]/g) ?? [])].map((end) => end.index + end[0].length)];
  const errors = result.errors?.map(({ message, path, locations, originalError }) => {
    const positions = locations?.map(({ line, column }) => (lineStarts[line - 1] ?? 0) + column - 1);
    return new GraphQLError(message, { path, source, positions, originalError });
  });
  return { ...result, errors };
}

/** Runs queries and mutations. A query is compiled on its `compileAfter`th run, or never if that is 0. */
function createExecutor(compileAfter: number): Executor {
  const queries = new WeakMap<Outline, Query>();
  const runs = new LRUCache<string, number>({ max: MOST_COUNTED_QUERIES });
  const compiledQueries = new LRUCache<string, Compiled>({
    maxSize: MOST_COMPILED_FIELDS,
    dispose: (_, key) => void runs.delete(key),
  });
  let outlines = 0;

  function compiledFor(outline: Outline, args: ExecutionArgs, variables: Variables): Compiled {
    const { id, conditions, inInputs } = cached(queries, outline, () => ({
      id: outlines++,
      conditions: conditionVariables(args.document),
      inInputs: variablesInInputs(args),
    }));
    if (inInputs.some((name) => !Object.hasOwn(variables, name))) return false;
    const key = `${id} ${conditions.map((name) => Number(variables[name] === true)).join('')}`;
    const found = compiledQueries.get(key);
    if (found !== undefined) return found;
    const run = (runs.get(key) ?? 0) + 1;
    runs.set(key, run);
    const size = countFields(outline.roots) + 1;
    if (run < compileAfter || size > MOST_COMPILED_FIELDS) return false;
    const compiled = compile(outline, args, variables);
    compiledQueries.set(key, compiled, { size });
    return compiled;
  }

  return (outline, args) => {
    const variables = outline.definition.operation === 'query' && compileAfter > 0 && plainVariables(outline, args);
    const compiled = variables && compiledFor(outline, args, variables);
    if (!compiled) return execute(args);
    const result = compiled.query(undefined, args.contextValue, args.variableValues ?? {});
    return andThen(result, (done) => {
      // Nothing has run: graphql-jit refuses some good variables, such as a required one with a default.
      if (!('data' in done)) return execute(args);
      return done.errors ? withPositions(done, args) : done;
    });
  };
}

export type Execute = (args: ExecutionArgs) => MaybePromise<ExecutionResult>;

export function compilingExecutor({ config }: Services): Execute {
  // Compiled code is dropped with the schema that it was compiled for.
  const executors = new WeakMap<GraphQLSchema, Executor>();
  return (args) => {
    const executor = cached(executors, args.schema, () => createExecutor(config.compileAfter));
    return executor(outlineOf(args, config), withBareVariables(args));
  };
}

export function compilingPlugin(run: Execute): OwnPlugin {
  return { onExecute: ({ setExecuteFn }) => setExecuteFn(run) };
}
