import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { inputOf, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { TIME_ZONE } from '../../values/time-zones.ts';
import { passingInvitations } from '../invitations/succession.ts';
import { turnForBans } from './standing.ts';

const ZONE = 'Such as `Europe/Oslo`. Mail and explanations give times in it, and in UTC without one.';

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
    timeZone: f.text({ ...TIME_ZONE, description: ZONE, input: ZONE }),
    paymentAccount: f.text({ read: 'organization:payments', write: false }),
    disabledFeatures: f.choice({ read: false, write: false }),
    createdAt: f.stamp(),
  }),
  filters: ['name', 'holding', 'visibility'],
  orders: ['name', 'createdAt'],
  lists: { 'Query.organizations': { description: 'The organizations that the caller sees.', read: 'public' } },
  update: { description: 'Edits an organization.', guard: 'organization:update', input: LEFT_OUT_STAYS },
});

type Founding = Pick<Row<'Organization'>, 'name' | 'ownerId'> & Partial<Row<'Organization'>>;

/** Creates an organization, and opens its audit log with who owns it. */
export async function foundOrganization(change: Change, data: Founding): Promise<Row<'Organization'>> {
  const organization = await change.create('Organization', data);
  change.audit({
    organizationId: organization.id,
    target: formatId('Organization', organization.id),
    subjectId: organization.ownerId,
    after: { owner: formatId('User', organization.ownerId), visibility: organization.visibility },
  });
  return organization;
}

/** An inactive owner could do nothing, not even hand the organization on. */
async function newOwner(change: Change, user: string, field: string): Promise<string> {
  const { id, active } = await change.person(user, field);
  if (active) return id;
  throw badInput(field, say('ownerMustBeActive'));
}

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

  const CreateOrganizationInput = inputOf(builder, organizationTable, 'create', {
    more: (t) => ({ owner: t.id({ description: 'The caller unless given.' }) }),
  });

  mutation(builder, 'createOrganization', {
    description: 'Creates an organization.',
    guard: 'organization:create',
    args: (arg) => ({ input: arg({ type: CreateOrganizationInput, required: true }) }),
    returns: 'Organization',
    async run(change, _platform, { input }) {
      if (input.owner != null) await newOwner(change, input.owner, 'input.owner');
      const data = { ownerId: change.actorId, ...(await change.values('Organization', input)) };
      return foundOrganization(change, data);
    },
  });

  mutation(builder, 'setPaymentAccount', {
    description: 'Sets where the organization is paid, or clears it with null. Doorlist only keeps the text.',
    guard: 'organization:payments',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ paymentAccount: arg.string({ description: 'Left out, it keeps its value.' }) }),
    returns: 'Organization',
    run: async (change, { id }, { paymentAccount }) =>
      change.update('Organization', { id }, await change.values('Organization', { paymentAccount }, '')),
  });

  mutation(builder, 'transferOrganization', {
    description:
      'Makes somebody else the owner. The former owner keeps only what their membership, staff record and roles give.',
    guard: 'organization:transfer',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Organization',
    async run(change, organization, args) {
      const ownerId = await newOwner(change, args.user, 'user');
      if (ownerId === organization.ownerId) return organization;
      change.audit({
        subjectId: ownerId,
        before: { owner: formatId('User', organization.ownerId) },
        after: { owner: formatId('User', ownerId) },
      });
      return passingInvitations(change, { fromId: organization.ownerId, toId: ownerId }, () =>
        change.update('Organization', organization, { ownerId }),
      );
    },
  });

  mutation(builder, 'deleteOrganization', {
    description: "Deletes an organization with all that belongs to it. Its audit log becomes the platform's.",
    guard: 'organization:delete',
    target: { type: 'Organization', arg: 'id' },
    turn: turnForBans,
    returns: 'Boolean',
    async run(change, { id, ownerId }) {
      await change.delete('Organization', { id });
      change.audit({ organizationId: null, subjectId: ownerId, before: { owner: formatId('User', ownerId) } });
      return true;
    },
  });
}
