import { brandWithType } from '@pothos/core';
import { isWithin, spanOf } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import { BUILT_IN_ROLES, permissionsOfGrant, ROLE_GROUPS } from '../../access/rules/roles.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { innermost, SCOPE_TYPES, type ScopeType } from '../../access/vocabulary/scopes.ts';
import type { Lookup } from '../../data-file/collection.ts';
import { scope } from '../../data-file/fields.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { nodeInterface } from '../../graphql/fields/row-type.ts';
import { equals, type Filter, personNamed } from '../../graphql/lists/filters.ts';
import { typeOf } from '../../graphql/lists/listing.ts';
import { findVisible } from '../../graphql/request/admitted.ts';
import type { Context } from '../../graphql/request/context.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import type { Row } from '../../store/rows.ts';
import { parseId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { checkTerm, ended, termFields } from '../../tables/terms.ts';
import { unknown } from '../../values/invalid.ts';
import { countsFor } from './grant-checks.ts';
import { TAKEN_NAMES } from './role-names.ts';
import { readsItsRole } from './rules.ts';

const onScope: Filter<'Grant'> = {
  field: 'scope',
  description: '`scope` is this very one.',
  type: () => 'ID',
  where: (id: string, { access, path }) => {
    const { type } = parseId(id, SCOPE_TYPES, path);
    return { scope: id, [type.toLowerCase()]: { is: access.visible(type) } };
  },
};

async function permissionsGiven({ facts, catalogue }: Access, grant: Row<'Grant'>): Promise<Permission[]> {
  const record = await facts.callerRecord(grant.userId);
  const stored = record?.grants.find(({ role, scope }) => role === grant.role && scope === grant.scope);
  const { type } = innermost(grant);
  return (stored ? permissionsOfGrant(catalogue, stored) : [])
    .filter((permission) => catalogue.entryOf(permission).targets.some((target) => catalogue.liesIn(target, type)))
    .sort();
}

async function isCounted({ facts, circumstances: { now } }: Access, grant: Row<'Grant'>): Promise<boolean> {
  if (!isWithin(spanOf(grant), now)) return false;
  return grant.worldId !== null || countsFor(await facts.callerRecord(grant.userId), grant, now);
}

const HERE = 'The grants on this very scope.';

const scopeTypeEnum = perSchema((builder) =>
  builder.enumType('ScopeType', {
    description: 'What a role can be granted on.',
    values: Object.fromEntries(SCOPE_TYPES.map((type) => [type.toUpperCase(), { value: type }])),
  }),
);

const ofScopeType: Filter<'Grant'> = {
  field: 'scopeType',
  description: '`scopeType` is one of these.',
  type: (builder) => [scopeTypeEnum(builder)],
  where: (types: ScopeType[]) =>
    types.length === 0
      ? { id: { in: [] } }
      : { OR: [...new Set(types)].map((type) => ({ scope: { startsWith: `${type}:` } })) },
};

const ofRoleOrGroup: Filter<'Grant'> = {
  field: 'role',
  description: '`role` is this one, or one of the group of this name.',
  type: () => 'String',
  where: (role: string) => ({ OR: [{ role }, { worldId: null, role: { in: [...(ROLE_GROUPS.get(role) ?? [])] } }] }),
};

type Grant = Partial<Row<'Grant'>>;

/** Names are compared exactly: the world role `admin`, misplaced on an organization, must not become `ADMIN`. */
function spreadGroup(grant: Grant): Grant[] {
  const group = grant.worldId || grant.roomId ? undefined : ROLE_GROUPS.get(grant.role ?? '');
  return group?.map((role) => ({ ...grant, role })) ?? [grant];
}

async function checkRole({ role = '', worldId, organizationId = '' }: Grant, lookup: Lookup): Promise<void> {
  if (worldId ? lookup.unread.has('WorldRole') : BUILT_IN_ROLES.includes(role)) return;
  const rows = await (worldId
    ? lookup.rows('WorldRole', 'worldId', worldId)
    : lookup.rows('Role', 'organizationId', organizationId));
  if (rows.some((row) => row.name === role)) return;
  const names = rows.flatMap((row) => row.name ?? []);
  throw unknown(worldId ? 'world role' : 'role', role, worldId ? names : [...names, ...TAKEN_NAMES], 'role');
}

export const grantTable = table('Grant', {
  description: 'A role that a person has on a scope, and so on everything below it.',
  collection: 'grants',
  fields: (f) => ({
    user: f.profile({ erasure: 'erased' }),
    role: f.key(),
    on: f.inFile(scope()),
    ...termFields(f),
    createdAt: f.stamp(),
    organization: f.reference({ file: false }),
  }),
  computed: (t) => ({
    scope: filteredField(t, {
      description: 'What it is granted on. Null for a grantee who does not see that.',
      guard: 'inherited',
      type: nodeInterface(t.builder),
      nullable: true,
      async resolve(grant: Row<'Grant'>, _args: object, { access }: Context) {
        const { type, key } = innermost(grant);
        const row = await findVisible(access, type, key);
        if (row) brandWithType(row, typeOf(t.builder, type));
        return row;
      },
    }),
    scopeType: t.field({
      type: scopeTypeEnum(t.builder),
      guard: 'inherited',
      resolve: (grant) => innermost(grant).type,
    }),
    gives: t.field({
      description: "Those of the role's permissions whose targets can lie in the scope.",
      type: ['Permission'],
      guard: readsItsRole,
      resolve: (grant, _args, { access }) => permissionsGiven(access, grant),
    }),
    counted: t.boolean({
      description:
        'False outside its term, and while the grantee is not in good standing, which worlds and rooms do not ask.',
      guard: 'inherited',
      resolve: (grant, _args, { access }) => isCounted(access, grant),
    }),
  }),
  filters: [
    'organization',
    'user',
    'endsBefore',
    {
      scope: onScope,
      scopeType: ofScopeType,
      name: personNamed('user'),
      role: equals('role'),
      roleOrGroup: ofRoleOrGroup,
      ended,
    },
  ],
  orders: ['role', 'createdAt', 'endsAt'],
  orderedByPerson: 'user',
  lists: {
    'Organization.grants': { description: HERE, where: () => ({ gangId: null, eventId: null, worldId: null }) },
    'Gang.grants': { description: HERE, where: () => ({ sectionId: null }) },
    'Section.grants': { description: HERE },
    'Event.grants': { description: HERE },
    'Query.grants': {
      description: 'The grants that the caller sees, on any scope. Filter for those of an organization or a person.',
      read: 'authenticated',
    },
    'Viewer.grants': { of: 'userId' },
  },
  file: {
    identity: ['user', 'role', 'on', 'pastTerm'],
    spread: spreadGroup,
    check(grant, lookup) {
      checkTerm(grant);
      return checkRole(grant, lookup);
    },
  },
});
