import { BUILT_IN_ROLES, permissionsOfGrant, ROLE_GROUPS } from '../../access/rules/roles.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { ScopeKeys } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import { unknownName } from '../../support/suggest.ts';
import { inAnyCase } from '../../values/readers.ts';

/** No role of an organization may have one of these names. */
export const TAKEN_NAMES: readonly string[] = [...BUILT_IN_ROLES, ...ROLE_GROUPS.keys()];

export type RolePermissions = ReadonlyMap<string, readonly Permission[]>;

/** The roles that can be granted on a scope: the world's on a world or room, else the built-in and the organization's. */
export async function rolesOn(
  { db, access: { catalogue } }: Change,
  { organizationId, worldId }: ScopeKeys,
): Promise<RolePermissions> {
  const roles =
    worldId === null
      ? [
          ...BUILT_IN_ROLES.map((name) => ({ name, permissions: null })),
          ...(await db.role.findMany({ where: { organizationId } })),
        ]
      : await db.worldRole.findMany({ where: { worldId } });
  return new Map(
    roles.map(({ name, permissions }) => [name, permissionsOfGrant(catalogue, { role: name, permissions, worldId })]),
  );
}

/** The roles that a name stands for: itself, or those of its group. A world has no groups. */
export function spreadRoleName(
  name: string,
  roles: RolePermissions,
  scope: ScopeKeys,
  field: string,
): readonly string[] {
  if (roles.has(name)) return [name];
  const groups = scope.worldId === null ? ROLE_GROUPS : new Map<string, readonly string[]>();
  const group = groups.get(name);
  if (group) return group;

  const known = [...roles.keys(), ...groups.keys()];
  const otherCase = inAnyCase(name, known);
  throw unknownName(field, say('unknownRole'), name, otherCase ? [otherCase] : known);
}
