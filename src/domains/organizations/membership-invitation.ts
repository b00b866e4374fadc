import { own, type Rule, some } from '../../access/rules/rule.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { alreadyAMember, findMembership, isMembership, join, personIn, requireSomebodyElse } from './standing.ts';

const invitedToJoin: Rule<'Organization'> = some('membershipInvitations', own('is invited to join it', 'userId'));

export const membershipInvitationTable = table('MembershipInvitation', {
  description: "An open invitation to join. The invitee learns the organization's id and name, and nothing more of it.",
  collection: 'membershipInvitations',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    user: f.profile({ erasure: 'erased' }),
    tier: f.reference(),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    organizationId: t.id({
      guard: 'inherited',
      resolve: ({ organizationId }) => formatId('Organization', organizationId),
    }),
    organizationName: t.string({
      guard: 'inherited',
      resolve: async ({ organizationId }, _args, { access }) =>
        (await access.facts.row('Organization', organizationId))?.name ?? '',
    }),
  }),
  filters: ['user', { name: personNamed('user') }],
  orders: ['createdAt'],
  orderedByPerson: 'user',
  lists: {
    'Organization.membershipInvitations': { read: 'member:invite' },
    'Viewer.membershipInvitations': { of: 'userId' },
  },
  file: { identity: ['organization', 'user'] },
});

export function membershipInvitationSchema(builder: Builder): void {
  const InviteMemberInput = builder.inputType('InviteMemberInput', {
    fields: (t) => ({ tier: t.id({ description: 'The tier that the invitee joins on.', guard: 'member:manage' }) }),
  });

  mutation(builder, 'inviteMember', {
    description: 'Invites somebody else to join. Inviting them again keeps the one invitation.',
    guard: 'member:invite',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }), input: arg({ type: InviteMemberInput }) }),
    returns: 'MembershipInvitation',
    async run(change, organization, { user, input }) {
      const invitee = await personIn(change, organization, user);
      requireSomebodyElse(change, invitee.userId, 'member:invite');
      // A ban that the caller may not know of is not given away here. It stops the invitee from accepting.
      const membership = await findMembership(change, invitee);
      if (isMembership(membership) && (await change.access.sees('Member', membership))) throw alreadyAMember();

      const data = input ? await change.values('MembershipInvitation', input) : {};
      change.audit({ subjectId: invitee.userId, after: { invited: true } });
      return change.upsert('MembershipInvitation', invitee, data);
    },
  });

  mutation(builder, 'revokeMembershipInvitation', {
    description: 'Withdraws an invitation to join. False if there was none.',
    guard: 'member:invite',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, organization, { user }) {
      const invitee = await personIn(change, organization, user);
      const count = await change.deleteMany('MembershipInvitation', invitee);
      if (count > 0) change.audit({ subjectId: invitee.userId, before: { invited: true }, after: { invited: false } });
      return count > 0;
    },
  });

  mutation(builder, 'acceptMembershipInvitation', {
    description: 'Makes the caller an ACTIVE member. It does not change a PAUSED or BANNED membership.',
    guard: invitedToJoin,
    target: { type: 'Organization', arg: 'organization' },
    returns: 'Member',
    async run(change, organization) {
      const invitee = { organizationId: organization.id, userId: change.actorId };
      const { tierId } = await change.db.membershipInvitation.findUniqueOrThrow({
        where: { organizationId_userId: invitee },
      });
      return join(change, invitee, tierId);
    },
  });

  mutation(builder, 'declineMembershipInvitation', {
    description: "Drops the caller's invitation to join.",
    guard: invitedToJoin,
    target: { type: 'Organization', arg: 'organization' },
    returns: 'Boolean',
    async run(change, organization) {
      await change.deleteMany('MembershipInvitation', { organizationId: organization.id, userId: change.actorId });
      return true;
    },
  });
}
