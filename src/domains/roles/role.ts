import { entitlements } from '../../access/decisions/cover.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { organizationScope } from '../../access/vocabulary/scopes.ts';
import { permissions } from '../../data-file/fields.ts';
import { type Builder, catalogueOf } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { delegations, requireCoverUntil } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { isKey } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import { checkName } from '../../values/kinds.ts';
import { inAnyCase } from '../../values/readers.ts';
import { lastEnds } from './grant-checks.ts';
import { TAKEN_NAMES } from './role-names.ts';
import { removeGrants } from './store-grant.ts';

function refuseUngrantable(permission: Permission, catalogue: Catalogue): void {
  if (catalogue.isGrantable(permission)) return;
  throw new Invalid(`No role can give ${permission}: it is reserved, or its target belongs to no organization.`);
}

export const roleTable = table('Role', {
  description: 'A list of permissions that an organization has named. It is granted by its name.',
  collection: 'roles',
  ownPermissions: 'list',
  fields: (f) => ({
    organization: f.parent(),
    name: f.key({ check: checkName, namesRow: true }),
    description: f.text(),
    permissions: f.inFile(permissions({ required: true, refuse: refuseUngrantable })),
  }),
  computed: (t) => ({
    permissions: t.field({
      description: "The role's list.",
      type: ['Permission'],
      guard: 'inherited',
      resolve: (role) => catalogueOf(t.builder).known(role.permissions).sort(),
    }),
  }),
  filters: ['name'],
  orders: ['name'],
  defaultOrder: ['name', 'asc'],
  lists: { 'Organization.roles': { description: 'Its own roles. See also `builtInRoles` and `roleGroups`.' } },
  file: {
    identity: ['organization', 'name'],
    check({ name: role = '' }) {
      if (!TAKEN_NAMES.includes(role)) return;
      throw new Invalid(`${quote(role)} would shadow a built-in role or group. Choose another name.`, 'name');
    },
  },
});

/** `others` are the names of the organization's other roles. */
function checkRoleName(name: string, others: readonly string[]): void {
  if (!isKey(name)) {
    throw badInput('input.name', say('controlCharactersInName'));
  }
  const builtIn = inAnyCase(name, TAKEN_NAMES);
  if (builtIn) {
    throw badInput('input.name', say('shadowsBuiltInRole', quote(name), builtIn));
  }
  const twin = inAnyCase(name, others);
  if (twin === undefined) return;
  throw conflict(say('roleNameTaken', quote(twin)));
}

async function requireFreeName(change: Change, organizationId: string, name: string, current?: string): Promise<void> {
  const roles = await change.db.role.findMany({ where: { organizationId }, select: { name: true } });
  checkRoleName(
    name,
    roles.map((role) => role.name).filter((other) => other !== current),
  );
}

function checkPermissions({ access: { catalogue } }: Change, listed: readonly string[]): Permission[] {
  const permissions = [...new Set(catalogue.known(listed))].sort();
  const stray = permissions.find((permission) => !catalogue.isGrantable(permission));
  if (stray === undefined) return permissions;
  throw badInput('input.permissions', say('notGrantable', stray));
}

function requireCoverOf(change: Change, organizationId: string, permissions: readonly string[]): Promise<void> {
  return change.requireCover(
    entitlements(change.access.catalogue.known(permissions), organizationScope(organizationId)),
  );
}

/** A world's role may have the same name. */
function grantsOf({ organizationId, name }: Row<'Role'>): { organizationId: string; worldId: null; role: string } {
  return { organizationId, worldId: null, role: name };
}

/** A permission that is added to a role is given until the last grant of it ends. */
async function requireLastingAddition(change: Change, role: Row<'Role'>, permissions: Permission[]): Promise<void> {
  const added = permissions.filter((permission) => !role.permissions.includes(permission));
  const until = (await lastEnds(change, grantsOf(role))).get(role.name);
  if (until === undefined) return;
  const given = delegations(entitlements(added, organizationScope(role.organizationId)), until);
  await requireCoverUntil(change, given, (then) => then.require('role:manage', 'Role', role));
}

function definition({ name, permissions }: Row<'Role'>): { role: string; permissions: string[] } {
  return { role: name, permissions: permissions.toSorted() };
}

export function editRoleSchema(builder: Builder): void {
  const CreateRoleInput = inputOf(builder, roleTable, 'create', {
    more: (t) => ({ permissions: t.field({ type: ['Permission'], required: true }) }),
  });

  const UpdateRoleInput = inputOf(builder, roleTable, 'update', {
    more: (t) => ({ permissions: t.field({ type: ['Permission'], description: 'Replaces the whole list.' }) }),
  });

  mutation(builder, 'createRole', {
    description: 'Defines a role. The caller must cover its permissions on the whole organization.',
    guard: 'role:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ input: arg({ type: CreateRoleInput, required: true }) }),
    returns: 'Role',
    async run(change, { id: organizationId }, { input }) {
      const values = await change.values('Role', input);
      const permissions = checkPermissions(change, values.permissions);
      await requireFreeName(change, organizationId, values.name);
      await requireCoverOf(change, organizationId, permissions);
      const role = await change.create('Role', { ...values, permissions, organizationId });
      change.audit({ after: definition(role) });
      return role;
    },
  });

  mutation(builder, 'updateRole', {
    description:
      'Edits a role, for all who have it. The caller must cover every permission added or removed on the whole ' +
      'organization, and to rename it, all of them. Cover of what is added must last until its last grant ends.',
    guard: 'role:manage',
    target: { type: 'Role', arg: 'id' },
    args: (arg) => ({ input: arg({ type: UpdateRoleInput, required: true }) }),
    returns: 'Role',
    async run(change, role, { input }) {
      const values = await change.values('Role', input);
      const permissions = checkPermissions(change, values.permissions ?? role.permissions);
      const { name = role.name } = values;
      const renamed = name !== role.name;
      if (renamed) await requireFreeName(change, role.organizationId, name, role.name);

      // Roles are granted by name, so a new name changes what others hand out when they grant it.
      const kept = new Set<string>(renamed ? [] : permissions.filter((one) => role.permissions.includes(one)));
      const changed = [...permissions, ...role.permissions].filter((one) => !kept.has(one));
      await requireCoverOf(change, role.organizationId, changed);
      await requireLastingAddition(change, role, permissions);

      const updated = await change.update('Role', role, { ...values, permissions });
      if (renamed) await change.updateMany('Grant', grantsOf(role), { role: name });
      if (renamed || changed.length > 0) change.audit({ before: definition(role), after: definition(updated) });
      return updated;
    },
  });

  mutation(builder, 'deleteRole', {
    description: 'Deletes a role and its grants. The caller must cover its permissions on the whole organization.',
    guard: 'role:manage',
    target: { type: 'Role', arg: 'id' },
    returns: 'Boolean',
    async run(change, role) {
      await requireCoverOf(change, role.organizationId, role.permissions);
      await removeGrants(change, grantsOf(role));
      await change.delete('Role', role);
      change.audit({ before: definition(role) });
      return true;
    },
  });
}
