import {
  type DocumentNode,
  execute,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  parse,
  print,
  validate,
} from 'graphql';
import { forgetScopes } from '../../graphql/request/context.ts';
import { say } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { DoorlistError, forbidden } from '../../support/errors.ts';
import { isMap } from '../../values/readers.ts';
import type { Admitted } from '../admit.ts';
import { documentCache } from '../graphql/documents.ts';
import { withBareVariables } from '../graphql/executor.ts';
import { causeOf } from '../graphql/results.ts';

// The operations that code executes are parts of the caller's: they spend its budget, and pass no plugin again.

const documents = new WeakMap<GraphQLSchema, ReturnType<typeof documentCache<DocumentNode>>>();
const printed = new WeakMap<object, string>();
const faults = new WeakSet<object>();

/** True of what Doorlist threw into the code, which is not the code's own fault if it passes it on. */
export function isOfDoorlist(error: unknown): boolean {
  return error instanceof DoorlistError || faults.has(error as object);
}

function validDocument(schema: GraphQLSchema, given: unknown): DocumentNode {
  const isTree = typeof given === 'object' && given !== null && 'kind' in given;
  const text = isTree ? cached(printed, given, () => print(given as DocumentNode)) : String(given);
  const known = cached(documents, schema, () => documentCache<DocumentNode>());
  const found = known.get(text);
  if (found) return found;
  const document = parse(text);
  const [mistake] = validate(schema, document);
  if (mistake) throw mistake;
  known.set(text, document);
  return document;
}

/** An error of graphql-js is about the code's document or variables, and may quote them, so it stays the code's fault. */
function thrownFor(error: GraphQLError): unknown {
  const cause = causeOf(error);
  if (cause instanceof GraphQLError || !(cause instanceof Error)) return error;
  faults.add(cause);
  if (!(cause instanceof DoorlistError)) return cause;
  // A copy, so that a hidden target is like a missing one also in what the audit log says of the outer mutation.
  const { code, messages, details } = cause;
  return Object.assign(new DoorlistError(code, messages, details), { extensions: { code, ...details } });
}

export interface Operation {
  readonly writes: boolean;
  /** Gives the data as a client would get it, or throws the first error. */
  run(context: Admitted): Promise<unknown>;
}

/** The variables are copied at once, since the operation may have to wait for those before it. */
export function prepareOperation(
  schema: GraphQLSchema,
  given: unknown,
  variables: unknown,
  mayWrite: boolean,
): Operation {
  const document = validDocument(schema, given);
  const { operation: kind, variableDefinitions = [] } = getOperationAST(document) ?? {};
  if (kind !== 'query' && kind !== 'mutation') throw new TypeError('execute takes one query or one mutation.');
  if (kind === 'mutation' && !mayWrite) throw forbidden(null, say('codeCannotWrite'));
  const variableValues = JSON.parse(JSON.stringify(variables ?? {}));
  // That is how `doorlist.execute` takes them. Here the optional ones would be left out, and a filter with them.
  if (
    isMap(variableValues?.variables) &&
    !variableDefinitions.some(({ variable }) => variable.name.value === 'variables')
  )
    throw new TypeError('context.execute takes the variables themselves: write { id }, not { variables: { id } }.');
  return {
    writes: kind === 'mutation',
    async run(contextValue) {
      const { data, errors } = await execute(withBareVariables({ schema, document, variableValues, contextValue }));
      forgetScopes(contextValue);
      if (errors?.[0]) throw thrownFor(errors[0]);
      return JSON.parse(JSON.stringify(data));
    },
  };
}
