import { isDeepStrictEqual } from 'node:util';
import { FOR_GOOD } from '../../access/callers/terms.ts';
import { entitlements } from '../../access/decisions/cover.ts';
import { type ScopeKeys, scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { delegations, requireCoverUntil } from '../../graphql/writes/delegation.ts';
import type { AnyRow } from '../../store/rows.ts';
import { type RolePermissions, spreadRoleName } from '../roles/role-names.ts';
import { scopeId } from '../roles/store-grant.ts';
import { checkCount, type Plan, toUniqueMap } from './plan.ts';
import { editsTraitGrants } from './rules.ts';
import { parseTraitList, type TraitClauses, type TraitGrants, traitGrantsOn } from './trait-lists.ts';

const MOST_CLAUSES = 20;
const MOST_ALTERNATIVES = 100;

export interface TraitGrantInput {
  readonly role: string;
  readonly traits: readonly (readonly string[])[];
}

interface TraitGrantChange {
  readonly type: 'World' | 'Room';
  readonly row: AnyRow;
  /** All the trait grants on it, as they will be. */
  readonly after: TraitGrants;
  /** The world's roles, as they will be. */
  readonly roles: RolePermissions;
  /** Names the input in errors. */
  readonly field: string;
}

export function readTraitGrants(inputs: readonly TraitGrantInput[], field: string): TraitGrants {
  return toUniqueMap(
    inputs.map(({ role, traits }) => [role, parseTraitList(traits, `${field}.traits`)]),
    field,
  );
}

/** Whether some traits match `after` and not `before`. */
function reachesMore(before: TraitClauses = [[]], after: TraitClauses = [[]]): boolean {
  return !before.every((clause) => after.some((stricter) => stricter.every((trait) => clause.includes(trait))));
}

/** Any change to a role's trait list counts as giving and taking away all of that role's permissions. */
export async function planTraitGrants(
  change: Change,
  { type, row, after, roles, field }: TraitGrantChange,
): Promise<Plan[]> {
  const scope = scopeOf(type, row);
  const before = await traitGrantsOn[type](change.access, row.id);
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (role) => !isDeepStrictEqual(before.get(role), after.get(role)),
  );
  if (changed.length > 0) await change.require(editsTraitGrants, type, row);

  const unknown = [...after.keys()].find((role) => !roles.has(role));
  if (unknown !== undefined) {
    // Only those who may read the world's roles are told the nearest one.
    const readsRoles = await change.access.passes('world:update', type, row);
    spreadRoleName(unknown, readsRoles ? roles : new Map(), scope, field);
  }
  for (const clauses of changed.map((role) => after.get(role) ?? [])) {
    checkCount(clauses.length, MOST_CLAUSES, field);
    for (const anyOf of clauses) checkCount(anyOf.length, MOST_ALTERNATIVES, field);
  }
  // What a role loses in the same change needs cover on the whole world, which `planRoles` asks for.
  await change.requireCover(entitlements([...new Set(changed.flatMap((role) => roles.get(role) ?? []))], scope));
  const widened = changed.filter((role) => reachesMore(before.get(role), after.get(role)));
  const given = delegations(
    entitlements([...new Set(widened.flatMap((role) => roles.get(role) ?? []))], scope),
    FOR_GOOD,
  );
  await requireCoverUntil(change, given, (then) => then.require(editsTraitGrants, type, row));
  return changed.map((role) => () => writeTraitGrant(change, scope, role, before.get(role), after.get(role)));
}

async function writeTraitGrant(
  change: Change,
  scope: ScopeKeys,
  role: string,
  before: TraitClauses | undefined,
  after: TraitClauses | undefined,
): Promise<void> {
  const { db } = change;
  const place = { organizationId: scope.organizationId, worldId: scope.worldId as string, roomId: scope.roomId };
  if (before) await change.deleteMany('TraitGrant', { ...place, role: { name: role } });
  if (after) {
    const where = { worldId_name: { worldId: place.worldId, name: role } };
    const { id: roleId } = await db.worldRole.findUniqueOrThrow({ where });
    const { id: traitGrantId } = await change.create('TraitGrant', { ...place, roleId });
    const clauses = after.map((anyOf, position) => ({ traitGrantId, position, anyOf }));
    await change.createMany('TraitClause', clauses);
  }
  change.audit({
    target: scopeId(scope),
    before: before && { role, traits: before },
    after: after && { role, traits: after },
  });
}
