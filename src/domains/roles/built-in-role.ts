import type { FieldMap } from '@pothos/core';
import { describeRole } from '../../access/rules/descriptions.ts';
import { BUILT_IN_ROLES, builtInPermissions, DELEGATED_ROLES, ROLE_GROUPS } from '../../access/rules/roles.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';

interface NamedRoles {
  readonly name: string;
  readonly roles: readonly string[];
}

const GROUPS_OF_ONE = ['TOURNAMENT_MANAGER', 'ASYNC_REVIEWER', 'CREW_APPROVER'];

const builtInRoles: NamedRoles[] = BUILT_IN_ROLES.map((name) => ({ name, roles: [name] }));
const groups: NamedRoles[] = [
  ...[...ROLE_GROUPS].map(([name, roles]) => ({ name, roles })),
  ...builtInRoles.filter(({ name }) => GROUPS_OF_ONE.includes(name)),
];

function permissionsOf({ roles }: NamedRoles, _args: object, { catalogue }: Context): Permission[] {
  return [...new Set(roles.flatMap((role) => builtInPermissions(catalogue, role) ?? []))].sort();
}

function inPlainWords(t: PothosSchemaTypes.ObjectFieldBuilder<Types, NamedRoles>): FieldMap {
  return {
    title: t.string({
      description: 'What people call it, such as "Event admin", in the language of the caller.',
      guard: 'inherited',
      resolve: ({ name }, _args, { language }) => describeRole(name, language).title,
    }),
    description: t.string({
      description: 'What its holders do, in one sentence.',
      guard: 'inherited',
      resolve: ({ name }, _args, { language }) => describeRole(name, language).description,
    }),
  };
}

export function builtInRoleSchema(builder: Builder): void {
  const BuiltInRoleType = builder.objectRef<NamedRoles>('BuiltInRole').implement({
    description: 'A role that every organization has. It cannot be edited or shadowed.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      ...inPlainWords(t),
      permissions: t.field({ type: ['Permission'], guard: 'inherited', resolve: permissionsOf }),
      delegated: t.boolean({
        description: '`role:grant` alone is enough to give it to somebody else.',
        guard: 'inherited',
        resolve: ({ name }) => DELEGATED_ROLES.has(name),
      }),
    }),
  });

  const RoleGroupType = builder.objectRef<NamedRoles>('RoleGroup').implement({
    description: 'A name for several built-in roles. Granting or revoking it acts on each of them.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      ...inPlainWords(t),
      roles: t.exposeStringList('roles', { guard: 'inherited' }),
      permissions: t.field({ type: ['Permission'], guard: 'inherited', resolve: permissionsOf }),
    }),
  });

  rowFields(builder, 'Organization', (t) => ({
    builtInRoles: t.field({
      description: "The same in every organization. `ADMIN` lists all that an organization's own role can hold.",
      type: [BuiltInRoleType],
      guard: 'inherited',
      resolve: () => builtInRoles,
    }),
    roleGroups: t.field({ type: [RoleGroupType], guard: 'inherited', resolve: () => groups }),
  }));
}
