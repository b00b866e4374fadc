import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';

export const organizationTable = table('Organization', {
  description: 'A club, society, convention, conference or league. Everything else belongs to one.',
  collection: 'organizations',
  fields: (f) => ({
    owner: f.profile({ read: 'member:view', write: false, erasure: 'kept' }),
    name: f.name(),
    description: f.text(),
    visibility: f.choice({ input: { create: 'PRIVATE unless given.' }, decides: true }),
    notes: f.text({
      read: 'organization:view_details',
      write: 'organization:view_details',
      input: 'Internal notes, which the public does not see.',
    }),
    paymentAccount: f.text({ read: 'organization:payments', write: false }),
    disabledFeatures: f.choice({ read: false, write: false }),
    createdAt: f.stamp(),
  }),
  filters: ['name', 'holding', 'visibility'],
  orders: ['name', 'createdAt'],
  lists: { 'Query.organizations': { description: 'The organizations that the caller sees.', read: 'public' } },
  update: { description: 'Edits an organization.', guard: 'organization:update', input: LEFT_OUT_STAYS },
});

export function organizationSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'ownedOrganizations', (t) =>
    connectionField(t, 'Organization', {
      guard: 'inherited',
      // The second test keeps a narrowed token from learning what `Organization.owner` withholds from it.
      where: (viewer, _args, { access }) => ({
        AND: [{ ownerId: viewer.id }, access.filter('member:view', 'Organization')],
      }),
    }),
  );
}
