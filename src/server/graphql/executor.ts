import { type ExecutionArgs, type ExecutionResult, execute, getVariableValues, Kind, visit } from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { cached } from '../../support/cached.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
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

/** Runs queries and mutations. A query is compiled on its `compileAfter`th run, or never if that is 0. */
export function createExecutor(compileAfter: number): Executor {
  const runs = new WeakMap<Outline, number>();
  const compiledQueries = new LRUCache<Outline, Compiled>({
    maxSize: MOST_COMPILED_FIELDS,
    sizeCalculation: (_, outline) => countFields(outline.roots) + 1,
    dispose: (_, outline) => void runs.delete(outline),
  });

  return (outline, args) => {
    const { operation, variableDefinitions = [] } = outline.definition;
    if (operation !== 'query' || compileAfter === 0) return execute(args);
    const run = (runs.get(outline) ?? 0) + 1;
    runs.set(outline, run);
    const compiled = run >= compileAfter && cached<Outline, Compiled>(compiledQueries, outline, () => compile(args));
    if (!compiled) return execute(args);

    // graphql-jit accepts other variables than graphql-js does, and words its refusals differently.
    const variables = args.variableValues ?? {};
    if (getVariableValues(args.schema, variableDefinitions, variables, { maxErrors: 1 }).errors) return execute(args);
    return compiled.query(undefined, args.contextValue, variables);
  };
}
