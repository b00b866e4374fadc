import { scopeOf } from '../../access/vocabulary/scopes.ts';
import { permissions } from '../../data-file/fields.ts';
import { type Builder, catalogueOf } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { checkName } from '../../values/kinds.ts';
import { rolesOn, spreadRoleName } from '../roles/role-names.ts';
import { CREATE_ANY_ROOM, parseWorldPermissions } from './default-roles.ts';
import { carryOut } from './plan.ts';
import { planRoles } from './plan-roles.ts';

export const PERMISSION_LIST = `The whole list, of permissions on a world or room. \`${CREATE_ANY_ROOM}\` stands for its three kinds.`;

export const worldRoleTable = table('WorldRole', {
  description: 'A list of permissions that a world has named. Grants on the world and its rooms give these.',
  ownPermissions: 'list',
  fields: (f) => ({
    name: f.key({ check: checkName, namesRow: true }),
    permissions: f.inFile(permissions()),
    world: f.reference({ file: false }),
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
  lists: { 'World.roles': { read: 'world:update' } },
  file: { identity: ['name'] },
});

export function worldRoleSchema(builder: Builder): void {
  mutation(builder, 'setWorldRole', {
    description:
      'Defines a role of a world, or replaces its list for all who have it. The caller must cover every permission ' +
      'added or removed on the whole world.',
    guard: 'world:update',
    target: { type: 'World', arg: 'world' },
    feature: 'WORLDS',
    args: (arg) => ({
      name: arg.string({ required: true }),
      permissions: arg.stringList({ required: true, description: PERMISSION_LIST }),
    }),
    returns: 'WorldRole',
    async run(change, world, { name, permissions }) {
      const before = await rolesOn(change, scopeOf('World', world));
      const after = new Map(before).set(name, parseWorldPermissions(change.access.catalogue, permissions));
      await carryOut(await planRoles(change, world, before, after, 'name'));
      return change.db.worldRole.findUnique({ where: { worldId_name: { worldId: world.id, name } } });
    },
  });

  mutation(builder, 'deleteWorldRole', {
    description:
      'Deletes a role of a world with its grants and trait grants. The caller must cover its permissions on the whole world.',
    guard: 'world:update',
    target: { type: 'World', arg: 'world' },
    args: (arg) => ({ name: arg.string({ required: true }) }),
    returns: 'Boolean',
    async run(change, world, { name }) {
      const scope = scopeOf('World', world);
      const before = await rolesOn(change, scope);
      const after = new Map(before);
      for (const known of spreadRoleName(name, before, scope, 'name')) after.delete(known);
      await carryOut(await planRoles(change, world, before, after, 'name'));
      return true;
    },
  });
}
