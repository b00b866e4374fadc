import { type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import { Access, PLATFORM } from '../access/access.ts';
import { strangerRecord, toCaller } from '../access/caller.ts';
import { type Guard, type Permission, targetTypes } from '../access/catalogue.ts';
import { Facts } from '../access/facts.ts';
import { permissionOf } from '../access/rule.ts';
import type { AnyRow, Db, ModelName } from '../store/models.ts';
import { parseId } from '../support/ids.ts';
import type { MaybePromise } from '../support/maybe-promise.ts';
import { isAdmitted } from './admitted.ts';
import type { Context } from './context.ts';
import { type Declaration, isGuard } from './declaration.ts';

// The options that scope-auth is given for a declaration.

const MOST_DENIALS_LISTED = 100;

/** scope-auth makes an error for each denial, even one that resolves to null. Sharing one saves the stack traces. */
const DENIED = new Error('Denied');

function passes(
  declaration: Declaration,
  model: ModelName | null,
  row: AnyRow,
  { access }: Context,
): MaybePromise<boolean> {
  return isGuard(declaration) ? access.passes(declaration, model, row ?? PLATFORM) : access.caller.id !== null;
}

/** Throws while the schema is built if a guard cannot be judged on the model. */
export function assertFits(guard: Guard, model: ModelName | null): void {
  const nowhere = new Facts(undefined as unknown as Db);
  const access = new Access(nowhere, { now: new Date(0), banScope: 'organization' }, toCaller(strangerRecord('')));
  access.condition(guard, model);
}

/** A backstop. Rows reach a type only through filtering helpers, so a failure here is a bug, and an error. */
export function typeScopes(declaration: Declaration, model: ModelName | null): object {
  if (declaration === 'inherited' || declaration === 'public') return {};
  if (isGuard(declaration)) assertFits(declaration, model);
  return {
    authScopes: (row: AnyRow, context: Context) => isAdmitted(context, row) || passes(declaration, model, row, context),
  };
}

export function fieldScopes(declaration: Declaration, model: ModelName | null, argument: string | undefined): object {
  if (isGuard(declaration) && argument === undefined) assertFits(declaration, model);

  const onNamedTarget = async (args: Record<string, unknown>, context: Context, name: string): Promise<boolean> => {
    if (args[name] == null) return passes(declaration, null, PLATFORM, context);
    const { type, key } = parseId(String(args[name]), targetTypes(), name);
    const row = await context.access.facts.row(type, key);
    return row !== null && passes(declaration, type, row, context);
  };

  return {
    authScopes: (row: AnyRow, args: Record<string, unknown>, context: Context) =>
      argument === undefined ? passes(declaration, model, row, context) : onNamedTarget(args, context, argument),
    unauthorizedError: () => DENIED,
    unauthorizedResolver: (_row: AnyRow, _args: object, context: Context, info: GraphQLResolveInfo) =>
      recordDenial(context, info, isGuard(declaration) ? permissionOf(declaration, model) : null),
  };
}

/** Lists a field in the response's `extensions.denied`, and gives its value. */
export function recordDenial({ denied }: Context, info: GraphQLResolveInfo, permission: Permission | null): null {
  if (denied.length < MOST_DENIALS_LISTED) denied.push({ path: responsePathAsArray(info.path), permission });
  return null;
}
