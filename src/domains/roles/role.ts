import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { permissions } from '../../data-file/fields.ts';
import { catalogueOf } from '../../graphql/schema/builder.ts';
import { quote } from '../../support/suggest.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import { checkName } from '../../values/kinds.ts';
import { TAKEN_NAMES } from './role-names.ts';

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
