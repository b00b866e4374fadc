import { FOR_GOOD } from '../../access/callers/terms.ts';
import { entitlements } from '../../access/decisions/cover.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { delegations, requireCoverUntil, rightsMayExpire } from '../../graphql/writes/delegation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { isKey, LONGEST_KEY } from '../../support/ids.ts';
import { lastEnds } from '../roles/grant-checks.ts';
import type { RolePermissions } from '../roles/role-names.ts';
import { removeGrants } from '../roles/store-grant.ts';
import { checkCount, type Plan } from './plan.ts';

const MOST_ROLES = 100;

type List = readonly Permission[] | undefined;

function checkRoleName(name: string, field: string): void {
  if (isKey(name) && name === name.trim()) return;
  throw badInput(field, say('expectedRoleName', LONGEST_KEY));
}

function addedOrRemoved(before: List = [], after: List = []): Permission[] {
  return [...before, ...after].filter((one) => before.includes(one) !== after.includes(one));
}

/** Plans the change from a world's roles in `before` to those in `after`. `field` names the input in errors. */
export async function planRoles(
  change: Change,
  world: Row<'World'>,
  before: RolePermissions,
  after: RolePermissions,
  field: string,
): Promise<Plan[]> {
  for (const name of after.keys()) if (!before.has(name)) checkRoleName(name, field);
  if (after.size > before.size) checkCount(after.size, MOST_ROLES, field);

  const differenceOf = (name: string): Permission[] => addedOrRemoved(before.get(name), after.get(name));
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => before.has(name) !== after.has(name) || differenceOf(name).length > 0,
  );
  if (changed.length > 0) await change.require('world:update', 'World', world);
  await change.requireCover(entitlements([...new Set(changed.flatMap(differenceOf))], scopeOf('World', world)));
  const added = new Map(
    changed.map((name) => [name, differenceOf(name).filter((one) => after.get(name)?.includes(one))]),
  );
  if (rightsMayExpire(change)) await requireCoverOfAdditions(change, world, added);
  return changed.map((name) => () => writeRole(change, world, name, before.get(name), after.get(name)));
}

/** A permission that is added to a role is given until its last grant ends, and by a trait grant for good. */
async function requireCoverOfAdditions(change: Change, world: Row<'World'>, added: RolePermissions): Promise<void> {
  const [worldId, names] = [world.id, { in: [...added.keys()] }];
  const ends = await lastEnds(change, { worldId, role: names });
  const byTraits = await change.db.worldRole.findMany({ where: { worldId, name: names, traitGrants: { some: {} } } });
  for (const { name } of byTraits) ends.set(name, FOR_GOOD);
  const scope = scopeOf('World', world);
  const given = [...ends].flatMap(([name, until]) => delegations(entitlements(added.get(name) ?? [], scope), until));
  await requireCoverUntil(change, given, (then) => then.require('world:update', 'World', world));
}

async function writeRole(change: Change, world: Row<'World'>, name: string, before: List, after: List): Promise<void> {
  const key = { organizationId: world.organizationId, worldId: world.id, name };
  if (after) {
    await change.upsert('WorldRole', key, { permissions: [...after] });
  } else {
    await change.prepareToDelete('World', world);
    await removeGrants(change, { worldId: world.id, role: name });
    await change.deleteMany('WorldRole', key);
  }
  const definition = (list: List): object | null => (list ? { role: name, permissions: list.toSorted() } : null);
  change.audit({ before: definition(before), after: definition(after) });
}
