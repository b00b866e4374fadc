import { brandWithType } from '@pothos/core';
import { isWithin, spanOf } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import { permissionsOfGrant } from '../../access/rules/roles.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { innermost, SCOPE_TYPES, type ScopeType } from '../../access/vocabulary/scopes.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { nodeInterface } from '../../graphql/fields/node-types.ts';
import { connectionField, filteredField } from '../../graphql/fields/row-fields.ts';
import { termFields } from '../../graphql/fields/term-fields.ts';
import { belongsTo, equals, type Filter, person, personNamed } from '../../graphql/lists/filters.ts';
import { typeOf } from '../../graphql/lists/listing.ts';
import { termFilters } from '../../graphql/lists/term-filters.ts';
import { findVisible } from '../../graphql/request/admitted.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import type { Row } from '../../store/models.ts';
import { parseId } from '../../support/ids.ts';
import { countsFor } from './grant-checks.ts';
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

const here = { guard: 'inherited', description: 'The grants on this very scope.' } as const;

export function grantSchema(builder: Builder): void {
  const ScopeTypeEnum = builder.enumType('ScopeType', {
    description: 'What a role can be granted on.',
    values: Object.fromEntries(SCOPE_TYPES.map((type) => [type.toUpperCase(), { value: type }])),
  });

  const ofScopeType: Filter<'Grant'> = {
    field: 'scopeType',
    description: '`scopeType` is one of these.',
    type: () => [ScopeTypeEnum],
    where: (types: ScopeType[]) =>
      types.length === 0
        ? { id: { in: [] } }
        : { OR: [...new Set(types)].map((type) => ({ scope: { startsWith: `${type}:` } })) },
  };

  modelType(builder, 'Grant', {
    description: 'A role that a person has on a scope, and so on everything below it.',
    filters: {
      organization: belongsTo('organization'),
      scope: onScope,
      scopeType: ofScopeType,
      user: person('user'),
      name: personNamed('user'),
      role: equals('role', 'String'),
      ...termFilters<'Grant'>(),
    },
    orders: ['role', 'createdAt', 'endsAt'],
    orderedByPerson: 'user',
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      role: t.exposeString('role', { guard: 'inherited' }),
      scope: filteredField(t, {
        description: 'What it is granted on. Null for a grantee who does not see that.',
        guard: 'inherited',
        type: nodeInterface(builder),
        nullable: true,
        async resolve(grant: Row<'Grant'>, _args: object, { access }: Context) {
          const { type, key } = innermost(grant);
          const row = await findVisible(access, type, key);
          if (row) brandWithType(row, typeOf(builder, type));
          return row;
        },
      }),
      scopeType: t.field({ type: ScopeTypeEnum, guard: 'inherited', resolve: (grant) => innermost(grant).type }),
      organization: related.parent('organization', { guard: 'inherited' }),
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
      ...termFields(t),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    grants: related.children('grants', { ...here, where: () => ({ gangId: null, eventId: null, worldId: null }) }),
  }));
  modelFields(builder, 'Gang', (_t, related) => ({
    grants: related.children('grants', { ...here, where: () => ({ sectionId: null }) }),
  }));
  modelFields(builder, 'Section', (_t, related) => ({ grants: related.children('grants', here) }));
  modelFields(builder, 'Event', (_t, related) => ({ grants: related.children('grants', here) }));

  builder.queryField('grants', (t) =>
    connectionField(t, 'Grant', {
      description: 'The grants that the caller sees, on any scope. Filter for those of an organization or a person.',
      guard: 'authenticated',
    }),
  );

  builder.objectField(viewerType(builder), 'grants', (t) =>
    connectionField(t, 'Grant', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );
}
