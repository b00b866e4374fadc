import type { ExecutionArgs, GraphQLSchema } from 'graphql';
import { roundFloats } from '../../graphql/schema/scalars.ts';
import { isAtomic, MOST_ATOMIC_FIELDS } from '../../graphql/writes/atomic.ts';
import { say } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { DoorlistError, forbidden } from '../../support/errors.ts';
import { variableOf } from '../config.ts';
import { costEstimator } from '../limits/cost.ts';
import { type Outline, responseKey, type Selected } from '../limits/outline.ts';
import { tooComplex } from '../limits/refusals.ts';
import type { Services } from '../services.ts';
import { outlineOf } from './documents.ts';
import { mayIntrospect, requestError } from './results.ts';
import type { Operation, OwnPlugin } from './sign-in.ts';

const LONGEST_LOGGED_NAME = 100;
const ATOMIC_FIELDS_PER_WRITE = 10;

const isCheckIn = ({ field }: Selected): boolean => field.extensions.doorlistAtTheDoor === true;
const countsAsWrite = ({ field }: Selected): boolean => field.extensions.doorlistCountsAsWrite === true;
const isNoTypename = ({ field }: Selected): boolean => field.name !== '__typename';
const countKeys = (fields: readonly Selected[]): number => new Set(fields.map(responseKey)).size;

function firstWrite(fields: readonly Selected[]): Selected | undefined {
  return fields.find(countsAsWrite) ?? fields.map(({ children }) => firstWrite(children)).find(Boolean);
}

/** Counts an operation's writes and check-ins, aliases included, before any of them runs. */
async function countFields(
  context: Operation,
  roots: readonly Selected[],
  writing: readonly Selected[],
  fieldsPerWrite = 1,
): Promise<void> {
  const { services, exchange, allowance } = context;
  const { sender } = exchange;
  const checkIns = countKeys(writing.filter(isCheckIn));
  const writes = Math.ceil((countKeys(writing) - checkIns) / fieldsPerWrite);
  const uncounted = checkIns - Number(allowance === 'checkInLimit');
  const onlyChecksIn = roots.some(isCheckIn) && roots.filter(isNoTypename).every(isCheckIn);
  context.counted = true;
  // A request that only looked like a check-in is counted like any other as well.
  if (allowance === 'checkInLimit' && sender && !onlyChecksIn) await services.limitRate(exchange, 'rateLimit', sender);
  if (writes > 0) await services.limitRate(exchange, 'writeLimit', sender, writes);
  if (uncounted > 0) await services.limitRate(exchange, 'checkInLimit', sender, uncounted);
}

/** Refuses a valid operation that its caller may not run, or not at this cost or rate. */
export function limitsPlugin({ config }: Services): OwnPlugin {
  const estimators = new WeakMap<GraphQLSchema, ReturnType<typeof costEstimator>>();

  function checkCost(outline: Outline, { schema, variableValues }: ExecutionArgs): void {
    const cost = cached(estimators, schema, () => costEstimator(schema, config.maxCost))(outline, variableValues ?? {});
    if (cost > config.maxCost) throw tooComplex('maxCost', config.maxCost, Number.isFinite(cost) ? { cost } : {});
  }

  function check({ args }: { args: ExecutionArgs }): Promise<void> | undefined {
    const context = args.contextValue as Operation;
    const { exchange } = context;
    const outline = outlineOf(args, config);
    const { operation, name } = outline.definition;
    exchange.logged.operation = `${operation} ${name?.value.slice(0, LONGEST_LOGGED_NAME) ?? ''}`.trim();
    if (operation === 'mutation' && exchange.request.method === 'GET') {
      exchange.headers.Allow = 'POST';
      throw requestError(context, new DoorlistError('BAD_USER_INPUT', say('mutationNeedsPost')), 405);
    }
    if (outline.introspects && !mayIntrospect(context))
      throw forbidden(null, say('introspectionRestricted', variableOf('introspection')));
    if (args.variableValues) roundFloats(args.schema, outline.definition, args.variableValues);
    checkCost(outline, args);
    const unwatchable = operation === 'subscription' && firstWrite(outline.roots);
    if (unwatchable) throw new DoorlistError('BAD_USER_INPUT', say('cannotBeLive', unwatchable.field.name));
    context.budget.stoppable = operation === 'query';
    const writing = outline.roots.filter(operation === 'mutation' ? isNoTypename : countsAsWrite);
    const atomic = isAtomic(outline.definition);
    if (atomic && countKeys(writing) > MOST_ATOMIC_FIELDS)
      throw new DoorlistError('QUERY_TOO_COMPLEX', say('tooManyAtomicFields', MOST_ATOMIC_FIELDS));
    const needsCounting = !context.counted && (writing.length > 0 || context.allowance === 'checkInLimit');
    return needsCounting
      ? countFields(context, outline.roots, writing, atomic ? ATOMIC_FIELDS_PER_WRITE : 1)
      : undefined;
  }

  return {
    onExecute: check,
    onSubscribe: check,
    onExecutionResult(payload) {
      const context = payload.context as unknown as Operation;
      if (context.allowance === 'checkInLimit' && !context.counted) return countFields(context, [], []);
    },
  };
}
