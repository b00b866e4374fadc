import { type GraphQLFieldResolver, type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { TableName } from '../../store/rows.ts';
import type { Context } from '../request/context.ts';

const MOST_DENIALS_LISTED = 100;

/**
 * Most callers may read a guarded column on no row at all, and to ask scope-auth for each would be a tenth of a list's
 * time. This only ever denies: a value comes through `guarded` alone.
 */
export function denyingEarly(
  guarded: GraphQLFieldResolver<unknown, Context>,
  catalogue: Catalogue,
  guard: Guard,
  table: TableName | null,
): GraphQLFieldResolver<unknown, Context> {
  const permission = catalogue.permissionOf(guard, table);
  return (row, args, context, info) =>
    context.access.passesNowhere(guard, table)
      ? recordDenial(context, info, permission)
      : guarded(row, args, context, info);
}

/** Lists a field in the response's `extensions.denied`, and gives its value. */
export function recordDenial({ denied }: Context, info: GraphQLResolveInfo, permission: Permission | null): null {
  if (denied.length < MOST_DENIALS_LISTED) denied.push({ path: responsePathAsArray(info.path), permission });
  return null;
}
