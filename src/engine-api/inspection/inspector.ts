import type { GraphQLResolveInfo } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import type { TargetType } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { AskedTarget } from './targets.ts';

/** A target that exists, and about which the caller may ask on others' behalf. */
export interface InspectedTarget {
  readonly target: TargetType | null;
  readonly row: AnyRow;
}

/** For fields whose guard is judged by `inspect`, since which permission they need depends on the target's type. */
export const INSPECTING = { guard: 'access:inspect', extensions: { doorlistSelfGuarding: true } } as const;

export const OMITS_PLATFORM_RIGHTS = {
  description:
    "True for callers below level ADMIN: the answer leaves out other people's platform levels and direct permissions.",
  guard: 'inherited',
} as const;

export function organizationOf(target: TableName | null, row: AnyRow): string | null {
  return target === null ? null : organizationIdOf(target, row);
}

export async function mayInspect(access: Access, organizationId: string | null): Promise<boolean> {
  if (organizationId === null) return access.canOnPlatform('platform:admin');
  const organization = await access.facts.row('Organization', organizationId);
  return organization !== null && access.can('access:inspect', 'Organization', organization);
}

/** Null, with an entry in `denied`, unless the caller sees the target and may inspect it. A missing one is the same. */
export async function inspect(
  context: Context,
  info: GraphQLResolveInfo,
  { type, row }: AskedTarget,
): Promise<InspectedTarget | null> {
  const { access } = context;
  const seen = row !== null && (type === null || (await access.sees(type, row)));
  if (seen && (await mayInspect(access, organizationOf(type, row)))) return { target: type, row };
  return recordDenial(
    context,
    info,
    access.catalogue.liesIn(type, 'Organization') ? 'access:inspect' : 'platform:admin',
  );
}
