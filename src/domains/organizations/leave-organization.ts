import { both, either, evenIfBanned, holds, own, type Rule, some, where } from '../../access/rules/rule.ts';
import { signedIn, staff } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { closeInvitations } from '../../identity/by-address.ts';
import { say } from '../../messages/say.ts';
import { forbidden } from '../../support/errors.ts';
import { auditStatus, dropPending, dropRights, findMembership, isMembership } from './standing.ts';
import { deleteStaffRecord } from './store-staff.ts';

const ownRecord: Rule<'Member'> = both(
  own('has a membership of it', 'userId'),
  where('that is not CANCELLED', { status: ['ACTIVE', 'PAUSED', 'BANNED'] }),
);

// Members of a STAFF_ONLY organization, and those who are banned, may leave one that they do not see.
const knowsOfIt: Rule<'Organization'> = evenIfBanned(
  either(some('members', ownRecord), staff, both(signedIn, holds('organization:view'))),
);

export function leaveOrganizationSchema(builder: Builder): void {
  mutation(builder, 'leaveOrganization', {
    description:
      "Drops the caller's membership, staff record, flags, seats and roles outside worlds. A BANNED membership stays. " +
      'False if they were neither a member nor staff.',
    guard: knowsOfIt,
    target: { type: 'Organization', arg: 'organization' },
    returns: 'Boolean',
    async run(change, organization) {
      if (organization.ownerId === change.actorId) {
        throw forbidden(null, say('ownerCannotLeave'));
      }
      const person = { organizationId: organization.id, userId: change.actorId };
      const membership = await findMembership(change, person);
      const wasStaff = change.access.caller.staffOf.has(organization.id);
      await deleteStaffRecord(change, person);
      await dropRights(change, person);
      await dropPending(change, person);
      if (membership !== null && membership.status !== 'BANNED') {
        await change.delete('Member', membership);
        await closeInvitations(change, { organizationId: organization.id, eventId: null }, [person.userId]);
        auditStatus(change, person.userId, membership.status, null);
      }
      return wasStaff || isMembership(membership);
    },
  });
}
