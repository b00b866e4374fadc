import type { Permission } from '../../access/catalogue.ts';
import { BUILT_IN_ROLES, isGrantable, ROLE_GROUPS } from '../../access/roles.ts';
import { type Collections, collection, type Lookup } from '../../data-file/collection.ts';
import { key, name, permissions, text, time, url } from '../../data-file/fields.ts';
import { Invalid, unknown } from '../../data-file/problems.ts';
import { reference, scope } from '../../data-file/references.ts';
import { inAnyCase } from '../../data-file/values.ts';
import type { Row } from '../../store/models.ts';
import { quote } from '../../support/suggest.ts';
import { TAKEN_NAMES } from './role-names.ts';

type Grant = Partial<Row<'Grant'>>;

function refuseUngrantable(permission: Permission): void {
  if (isGrantable(permission)) return;
  throw new Invalid(`No role can give ${permission}: it is reserved, or its target belongs to no organization.`);
}

/** No role of an organization is named like a built-in one in any letter case, so here the case can be mended. */
function spreadGroup(grant: Grant): Grant[] {
  const role = grant.worldId || grant.roomId ? undefined : inAnyCase(grant.role ?? '', TAKEN_NAMES);
  if (role === undefined) return [grant];
  return (ROLE_GROUPS.get(role) ?? [role]).map((one) => ({ ...grant, role: one }));
}

async function checkRole({ role = '', worldId, organizationId = '' }: Grant, lookup: Lookup): Promise<void> {
  if (!worldId && BUILT_IN_ROLES.includes(role)) return;
  const rows = await (worldId
    ? lookup.rows('WorldRole', 'worldId', worldId)
    : lookup.rows('Role', 'organizationId', organizationId));
  if (rows.some((row) => row.name === role)) return;
  const names = rows.flatMap((row) => row.name ?? []);
  throw unknown(worldId ? 'world role' : 'role', role, worldId ? names : [...names, ...TAKEN_NAMES], 'role');
}

export const rolesData: Collections = {
  gangs: collection('Gang', {
    fields: { organization: reference(), name: name(), abbreviation: text(), description: text(), url: url() },
  }),
  sections: collection('Section', { fields: { gang: reference(), name: name(), description: text() } }),
  roles: collection('Role', {
    identity: ['organization', 'name'],
    fields: {
      organization: reference(),
      name: key(),
      description: text(),
      permissions: permissions({ required: true, refuse: refuseUngrantable }),
    },
    check({ name: role = '' }) {
      const taken = inAnyCase(role, TAKEN_NAMES);
      if (taken) throw new Invalid(`${quote(role)} would shadow the built-in ${taken}. Choose another name.`, 'name');
    },
  }),
  grants: collection('Grant', {
    identity: ['user', 'role', 'on'],
    fields: { user: reference(), role: key(), on: scope(), createdAt: time() },
    spread: spreadGroup,
    check: checkRole,
  }),
};
