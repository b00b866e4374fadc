import type { ExecutionArgs, ExecutionResult } from 'graphql';
import { atomically, isAtomic } from '../../graphql/writes/atomic.ts';
import type { Services } from '../services.ts';
import { outlineOf } from './documents.ts';
import type { Operation, OwnPlugin } from './sign-in.ts';

/** Runs a mutation with `@atomic` in one transaction. One that a resolver or a hook executes is in a transaction already. */
export function atomicPlugin({ config }: Services): OwnPlugin {
  return {
    onExecute({ args, executeFn, setExecuteFn }) {
      if (args.contextValue.transaction || !isAtomic(outlineOf(args, config).definition)) return;
      setExecuteFn((given: ExecutionArgs) =>
        atomically(given.contextValue as Operation, () => executeFn(given) as Promise<ExecutionResult>),
      );
    },
  };
}
