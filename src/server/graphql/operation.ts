import type { ExecutionResult } from 'graphql';
import type { GraphQLParams } from 'graphql-yoga';
import { roundFloats } from '../../graphql/schema/json-scalar.ts';
import { say } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import type { System } from '../../system/assemble.ts';
import { admit } from '../admit.ts';
import { costEstimator } from '../limits/cost.ts';
import type { Outline } from '../limits/outline.ts';
import { tooComplex } from '../limits/refusals.ts';
import type { Services } from '../services.ts';
import { countFields, onlyChecksIn, onlyReads } from './allowances.ts';
import { variableReader } from './bare-variables.ts';
import { documentsOf } from './documents.ts';
import { requestError } from './errors.ts';
import { createExecutor } from './executor.ts';
import { introspectionRestricted, mayIntrospect, withoutSuggestions } from './introspection.ts';
import { wasOvertaken } from './new-model.ts';
import { finish, type Visit } from './result.ts';
import { openStream } from './stream.ts';

export type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

export interface Operations {
  /** Takes one operation from its text to its result. */
  run(visit: Visit, params: GraphQLParams): Promise<Outcome>;
  /** The text has been checked before, and running it leaves no trace. */
  isKnownToOnlyRead(params: GraphQLParams): boolean;
}

const LONGEST_LOGGED_NAME = 100;

function chooseOperation(operations: readonly Outline[], name: string | null | undefined): Outline {
  const chosen = name ? operations.filter(({ definition }) => definition.name?.value === name) : operations;
  if (chosen.length === 1) return chosen[0] as Outline;
  throw badInput('operationName', say('expectedOperationName'));
}

function mutationByGet({ services, exchange }: Visit): ExecutionResult {
  const error = new DoorlistError('BAD_USER_INPUT', say('mutationNeedsPost'));
  exchange.response.setHeader('Allow', 'POST');
  return { errors: [requestError(services, exchange, error, 405)] };
}

export function createOperations(services: Services): Operations {
  const { config } = services;
  const prepare = ({ schema }: System) => ({
    schema,
    documents: documentsOf(schema, config),
    costOf: costEstimator(schema, config.maxCost),
    execute: createExecutor(config.compileAfter),
    readVariables: variableReader(schema),
  });
  // What is kept of documents goes with the model that they were checked against.
  const prepared = new WeakMap<System, ReturnType<typeof prepare>>();
  prepared.set(services.systems.current, prepare(services.systems.current));

  async function run(visit: Visit, params: GraphQLParams): Promise<Outcome> {
    const { query = '', variables, operationName } = params;
    const { exchange, context } = visit;
    const { schema, documents, costOf, execute, readVariables } = cached(prepared, context.system, () =>
      prepare(context.system),
    );
    const checked = documents.check(query);
    if (visit.allowance === 'checkInLimit' && exchange.sender && !onlyChecksIn(checked, operationName))
      await services.limitRate(exchange, 'rateLimit', exchange.sender);
    if ('errors' in checked) return { errors: checked.errors.map((error) => requestError(services, exchange, error)) };

    const outline = chooseOperation(checked.operations, operationName);
    const { operation, name } = outline.definition;
    exchange.logged.operation = `${operation} ${name?.value.slice(0, LONGEST_LOGGED_NAME) ?? ''}`.trim();
    if (operation === 'mutation' && exchange.request.method !== 'POST') return mutationByGet(visit);
    if (outline.introspects && !mayIntrospect(visit)) throw introspectionRestricted();
    if (variables) roundFloats(schema, outline.definition, variables);
    const cost = costOf(outline, variables ?? {});
    if (cost > config.maxCost) throw tooComplex('maxCost', config.maxCost, Number.isFinite(cost) ? { cost } : {});
    await countFields(visit, outline);
    context.budget.stoppable = operation === 'query';

    const { document } = checked;
    const args = {
      schema,
      document,
      operationName: name?.value,
      variableValues: readVariables(variables),
      contextValue: context,
    };
    if (operation === 'subscription') return openStream(visit, args);
    const result = await execute(outline, args);
    if (!result.errors || !(await wasOvertaken(visit, result))) return finish(visit, result);
    return run({ ...visit, context: await admit(services, exchange, visit.allowance, { counted: true }) }, params);
  }

  return {
    async run(visit, params) {
      const outcome = await run(visit, params).catch(
        (error): Outcome => ({ errors: [requestError(services, visit.exchange, error)] }),
      );
      if (Symbol.asyncIterator in outcome || 'data' in outcome || mayIntrospect(visit)) return outcome;
      return { ...outcome, errors: outcome.errors?.map(withoutSuggestions) };
    },
    isKnownToOnlyRead({ query = '' }) {
      const checked = prepared.get(services.systems.current)?.documents.peek(query);
      return checked !== undefined && onlyReads(checked);
    },
  };
}
