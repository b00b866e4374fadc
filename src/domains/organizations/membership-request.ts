import { both, type Guard, holds, own } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Action } from '../../store/audit.ts';
import { table } from '../../tables/table.ts';
import { alreadyAMember, findMembership, isMembership, join, requirePowerOver } from './standing.ts';

export const membershipRequestTable = table('MembershipRequest', {
  description: 'An open request to join.',
  collection: 'membershipRequests',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased', told: 'theirs' }),
    message: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['user', { name: personNamed('user') }],
  orders: ['createdAt'],
  orderedByPerson: 'user',
  lists: {
    'Organization.membershipRequests': { read: 'member:manage' },
    'Viewer.membershipRequests': { of: 'userId' },
  },
  file: { identity: ['organization', 'user'] },
});

export function membershipRequestSchema(builder: Builder): void {
  mutation(builder, 'requestMembership', {
    description: 'Asks to join an organization. Asking again keeps the one request.',
    guard: both(signedIn, holds('organization:view')),
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ message: arg.string() }),
    returns: 'MembershipRequest',
    async run(change, organization, { message }) {
      const applicant = { organizationId: organization.id, userId: change.actorId };
      if (isMembership(await findMembership(change, applicant))) throw alreadyAMember();
      const data = await change.values('MembershipRequest', { message }, '');
      return change.upsert('MembershipRequest', applicant, data);
    },
  });

  mutation(builder, 'approveMembershipRequest', {
    description: 'Makes somebody who asked an ACTIVE member, with the same needs as `setMemberStatus`.',
    guard: 'member:manage',
    target: { type: 'MembershipRequest', arg: 'id' },
    args: (arg) => ({ tier: arg.id() }),
    returns: 'Member',
    async run(change, { organizationId, userId }, { tier }) {
      await requirePowerOver(change, { organizationId, userId });
      const { tierId = null } = await change.values('Member', { tier }, '');
      return join(change, { organizationId, userId }, tierId);
    },
  });

  function dropRequest(name: Action, description: string, guard: Guard<'MembershipRequest'>): void {
    mutation(builder, name, {
      description,
      guard,
      target: { type: 'MembershipRequest', arg: 'id' },
      returns: 'Boolean',
      async run(change, { id }) {
        await change.delete('MembershipRequest', { id });
        return true;
      },
    });
  }

  dropRequest('rejectMembershipRequest', 'Turns down a request to join.', 'member:manage');
  dropRequest(
    'withdrawMembershipRequest',
    "Withdraws the caller's own request to join.",
    own('made the request', 'userId'),
  );
}
