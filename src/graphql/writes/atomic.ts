import {
  DirectiveLocation,
  type ExecutionResult,
  GraphQLDirective,
  locatedError,
  type OperationDefinitionNode,
} from 'graphql';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import type { Context } from '../request/context.ts';
import type { Listeners } from './listeners.ts';
import { explainFailure, withTransaction } from './transaction.ts';

export const MOST_ATOMIC_FIELDS = 100;

export const atomicDirective = new GraphQLDirective({
  name: 'atomic',
  locations: [DirectiveLocation.MUTATION],
  description: `Runs up to ${MOST_ATOMIC_FIELDS} fields in one transaction, within one organization. If one fails, nothing is written.`,
});

export function isAtomic({ directives }: OperationDefinitionNode): boolean {
  return directives?.some(({ name }) => name.value === atomicDirective.name) ?? false;
}

interface Atomic {
  /** The first field calls it, since only its target tells whose turn to take. */
  begin(organizationId: string, listeners: Listeners): Promise<void>;
  /** The error of the field that has failed. No later field runs. */
  failure?: unknown;
}

const atomics = new WeakMap<Context, Atomic>();

/** Defined while the context executes a mutation with `@atomic`. */
export function atomicOf(context: Context): Atomic | undefined {
  return atomics.get(context);
}

const FAILED = new Error('A field has failed');

/** Runs all fields of a mutation, with their selections, in one transaction. Any error rolls it back. */
export async function atomically(
  context: Context,
  execute: () => MaybePromise<ExecutionResult>,
): Promise<ExecutionResult> {
  const { access } = context;
  let ended: Promise<void> | undefined;
  const begin: Atomic['begin'] = (organizationId, listeners) =>
    new Promise((began, failed) => {
      ended = withTransaction(context, { turn: 'organization', organizationId, listeners }, async ({ transaction }) => {
        context.transaction = transaction;
        began();
        if ((await executing).errors) throw FAILED;
        // After a failed statement whose error a resolver has caught, COMMIT would roll back and report success.
        await transaction.db.$queryRawUnsafe('SELECT true');
      });
      ended.catch(failed);
    });
  atomics.set(context, { begin });
  const executing = Promise.resolve().then(execute);
  const [executed, committed] = await Promise.allSettled([executing, executing.finally(() => ended)]);
  atomics.delete(context);
  Object.assign(context, { access, transaction: undefined });
  if (executed.status === 'rejected') throw executed.reason;

  const result = executed.value;
  const atTheEnd = committed.status === 'rejected' ? [locatedError(explainFailure(committed.reason), undefined)] : [];
  const [first] = result.errors ?? atTheEnd;
  if (!first || !('data' in result)) return result;
  context.denied.length = 0;
  return { errors: [first], data: null };
}
