import {
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  GraphQLError,
  getVariableValues,
  Kind,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { cached } from '../../support/cached.ts';
import { andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Outline, Selected } from '../limits/outline.ts';

export type Executor = (outline: Outline, args: ExecutionArgs) => MaybePromise<ExecutionResult>;

/** False for a query that is left to graphql-js. */
type Compiled = CompiledQuery | false;

/** Compiled code grows with the fields of an operation, so the cache is measured in those. */
const MOST_COMPILED_FIELDS = 20_000;

function countFields(selected: readonly Selected[]): number {
  return selected.reduce((sum, { children }) => sum + 1 + countFields(children), 0);
}

/** Compiled code uses response keys as names of ordinary properties, and some of those mean something already. */
function hasAwkwardName({ document }: ExecutionArgs): boolean {
  let found = false;
  visit(document, {
    [Kind.NAME]({ value }) {
      found ||= value in Object.prototype;
    },
  });
  return found;
}

function compile(args: ExecutionArgs): Compiled {
  const compiled = !hasAwkwardName(args) && compileQuery(args.schema, args.document, args.operationName ?? undefined);
  return compiled && isCompiledQuery(compiled) && compiled;
}

/** graphql-jit accepts variables that graphql-js refuses, words its refusals differently, and reads `if: null` as false. */
function hasPlainVariables({ definition }: Outline, { schema, variableValues }: ExecutionArgs): boolean {
  const declared = definition.variableDefinitions ?? [];
  const { coerced } = getVariableValues(schema, declared, variableValues ?? {}, { maxErrors: 1 });
  return (
    !!coerced && !declared.some(({ variable, defaultValue }) => defaultValue && coerced[variable.name.value] === null)
  );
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
export function createExecutor(compileAfter: number): Executor {
  const runs = new WeakMap<Outline, number>();
  const compiledQueries = new LRUCache<Outline, Compiled>({
    maxSize: MOST_COMPILED_FIELDS,
    sizeCalculation: (_, outline) => countFields(outline.roots) + 1,
    dispose: (_, outline) => void runs.delete(outline),
  });

  return (outline, args) => {
    if (outline.definition.operation !== 'query' || compileAfter === 0) return execute(args);
    const run = (runs.get(outline) ?? 0) + 1;
    runs.set(outline, run);
    const compiled = run >= compileAfter && cached<Outline, Compiled>(compiledQueries, outline, () => compile(args));
    if (!compiled || !hasPlainVariables(outline, args)) return execute(args);

    const result = compiled.query(undefined, args.contextValue, args.variableValues ?? {});
    return andThen(result, (done) => (done.errors ? withPositions(done, args) : done));
  };
}
