import { type GraphQLResolveInfo, responsePathAsArray } from 'graphql';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Context } from '../request/context.ts';

const MOST_DENIALS_LISTED = 100;

/** Lists a field in the response's `extensions.denied`, and gives its value. */
export function recordDenial({ denied }: Context, info: GraphQLResolveInfo, permission: Permission | null): null {
  if (denied.length < MOST_DENIALS_LISTED) denied.push({ path: responsePathAsArray(info.path), permission });
  return null;
}
