import { type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import { STRANGER } from '../../access/callers/caller.ts';
import { Access, PLATFORM } from '../../access/decisions/access.ts';
import { Facts } from '../../access/decisions/facts.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { AnyRow, Db, TableName } from '../../store/rows.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import type { Context } from '../request/context.ts';
import { type Declaration, isGuard } from './declaration.ts';

// The options that scope-auth is given for a declaration.

/** scope-auth makes an error for each denial, even one that resolves to null. Sharing one saves the stack traces. */
const DENIED = new Error('Denied');

function passes(
  declaration: Declaration,
  table: TableName | null,
  row: AnyRow,
  { access }: Context,
): MaybePromise<boolean> {
  return isGuard(declaration) ? access.passes(declaration, table, row ?? PLATFORM) : access.caller.id !== null;
}

/** Throws while the schema is built if a guard cannot be judged on the table. */
export function assertFits(catalogue: Catalogue, guard: Guard, table: TableName | null): void {
  const nowhere = new Facts(undefined as unknown as Db, catalogue);
  const access = new Access(nowhere, { now: new Date(0), banScope: 'organization' }, STRANGER);
  access.condition(guard, table);
}

/** For a type that is no table's. A table's rows are judged once, by the field that returns them: see `checkingRows`. */
export function typeScopes(catalogue: Catalogue, declaration: Declaration, table: TableName | null): object {
  if (declaration === 'inherited' || declaration === 'public') return {};
  if (isGuard(declaration)) assertFits(catalogue, declaration, table);
  return {
    authScopes: (row: AnyRow, context: Context) => passes(declaration, table, row, context),
  };
}

export function fieldScopes(catalogue: Catalogue, declaration: Declaration, table: TableName | null): object {
  if (isGuard(declaration)) assertFits(catalogue, declaration, table);
  return {
    authScopes: (row: AnyRow, _args: object, context: Context) => passes(declaration, table, row, context),
    unauthorizedError: () => DENIED,
    unauthorizedResolver: (_row: AnyRow, _args: object, context: Context, info: GraphQLResolveInfo) =>
      recordDenial(context, info, isGuard(declaration) ? catalogue.permissionOf(declaration, table) : null),
  };
}

export const MOST_DENIALS_LISTED = 100;

/** Lists a field in the response's `extensions.denied`, and gives its value. */
export function recordDenial({ denied }: Context, info: GraphQLResolveInfo, permission: Permission | null): null {
  if (denied.length < MOST_DENIALS_LISTED) denied.push({ path: responsePathAsArray(info.path), permission });
  return null;
}
