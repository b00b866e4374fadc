import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { closeInvitations } from '../../identity/by-address.ts';
import type { Row } from '../../store/rows.ts';
import { notFound } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import {
  auditStatus,
  changeStanding,
  dropPending,
  dropRights,
  findMembership,
  isMembership,
  type Person,
  personIn,
  turnForBans,
  writeStatus,
} from './standing.ts';

export const memberTable = table('Member', {
  description: "A person's membership of an organization.",
  collection: 'members',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased' }),
    status: f.choice(),
    tier: f.reference(),
    superuser: f.boolean({
      description: 'While ACTIVE, gives every permission in the organization that is not reserved.',
      read: 'staff:view',
    }),
    developer: f.boolean({ description: 'While ACTIVE, gives `access:inspect` and `audit:view`.', read: 'staff:view' }),
    createdAt: f.stamp(),
  }),
  filters: ['user', 'status', 'tier', { name: personNamed('user') }],
  queryable: true,
  orderedByPerson: 'user',
  lists: {
    'Organization.members': {
      description: 'Without `member:manage`, only the ACTIVE and PAUSED ones.',
      read: 'member:view',
    },
    'Viewer.memberships': { of: 'userId' },
  },
  file: { identity: ['organization', 'user'] },
});

async function requireMembership(change: Change, person: Person): Promise<Row<'Member'>> {
  const membership = await findMembership(change, person);
  if (!isMembership(membership)) throw notFound('Member');
  return membership;
}

export function manageMemberSchema(builder: Builder): void {
  mutation(builder, 'setMemberStatus', {
    description:
      "Sets a person's status, whether or not they are a member yet. The caller must cover what that person's staff map, " +
      'flags and roles give. CANCELLED drops their flags and, unless they are staff, their seats and roles.',
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    turn: turnForBans,
    args: (arg) => ({
      user: arg.id({ required: true }),
      status: arg({ type: enumOf(builder, 'MemberStatus'), required: true }),
    }),
    returns: 'Member',
    async run(change, organization, { user, status }) {
      const person = await personIn(change, organization, user);
      return changeStanding(change, person, async () => {
        if (status !== 'CANCELLED') return writeStatus(change, person, status);
        await dropRights(change, person);
        return writeStatus(change, person, status, null);
      });
    },
  });

  mutation(builder, 'removeMember', {
    description:
      'Deletes a membership, a BANNED one too, with the same needs and losses as CANCELLED. False if there was none.',
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    turn: turnForBans,
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, organization, { user }) {
      const person = await personIn(change, organization, user);
      return changeStanding(change, person, async () => {
        const membership = await findMembership(change, person);
        if (membership === null) return false;
        await dropRights(change, person);
        await dropPending(change, person);
        await closeInvitations(change, { organizationId: organization.id }, [person.userId]);
        await change.delete('Member', membership);
        auditStatus(change, person.userId, membership.status, null);
        return true;
      });
    },
  });

  mutation(builder, 'setMemberTier', {
    description: 'Puts a member on a membership tier, or with null on none.',
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({
      user: arg.id({ required: true }),
      tier: arg.id({ description: 'Left out, it keeps its value.' }),
    }),
    returns: 'Member',
    async run(change, organization, { user, tier }) {
      const before = await requireMembership(change, await personIn(change, organization, user));
      const after = await change.update('Member', before, await change.values('Member', { tier }, ''));
      change.auditChanged(before, after, ['tierId'], { subjectId: before.userId });
      return after;
    },
  });

  mutation(builder, 'setMemberFlags', {
    description: "Sets a member's `superuser` and `developer` flags. One that is left out keeps its value.",
    guard: 'staff:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }), superuser: arg.boolean(), developer: arg.boolean() }),
    returns: 'Member',
    async run(change, organization, { user, superuser, developer }) {
      const before = await requireMembership(change, await personIn(change, organization, user));
      const data = await change.values('Member', { superuser, developer }, '');
      const after = await change.update('Member', before, data);
      change.auditChanged(before, after, ['superuser', 'developer'], { subjectId: before.userId });
      return after;
    },
  });
}
