import { both, holds, own } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { answerRequest, noteArgument } from './request-answer.ts';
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
    args: (arg) => ({ tier: arg.id(), note: noteArgument(arg) }),
    returns: 'Member',
    async run(change, { organizationId, userId }, { tier, note }) {
      await requirePowerOver(change, { organizationId, userId });
      const { tierId = null } = await change.values('Member', { tier }, '');
      await answerRequest(change, { organizationId, userId }, true, note);
      return join(change, { organizationId, userId }, tierId);
    },
  });

  mutation(builder, 'rejectMembershipRequest', {
    description: 'Turns down a request to join.',
    guard: 'member:manage',
    target: { type: 'MembershipRequest', arg: 'id' },
    args: (arg) => ({ note: noteArgument(arg) }),
    returns: 'Boolean',
    async run(change, { id, organizationId, userId }, { note }) {
      await change.delete('MembershipRequest', { id });
      await answerRequest(change, { organizationId, userId }, false, note);
      return true;
    },
  });

  mutation(builder, 'withdrawMembershipRequest', {
    description: "Withdraws the caller's own request to join.",
    guard: own<'MembershipRequest'>('made the request', 'userId'),
    target: { type: 'MembershipRequest', arg: 'id' },
    returns: 'Boolean',
    run: (change, request) => change.delete('MembershipRequest', request).then(() => true),
  });
}
