import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { closeInvitations } from '../../identity/by-address.ts';
import { parseKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { requireNotCancelled } from './event-status.ts';

export const invitationTable = table('Invitation', {
  description: 'An invitation to an event. Once the event is not a DRAFT, it lets the invitee see it.',
  collection: 'invitations',
  fields: (f) => ({
    event: f.parent(),
    user: f.profile({ erasure: 'erased' }),
    createdAt: f.stamp(),
  }),
  filters: ['event', 'user', { name: personNamed('user') }],
  orders: ['createdAt'],
  orderedByPerson: 'user',
  lists: {
    'Event.invitations': { description: "All of them with `event:invite`, else only the caller's own." },
    'Viewer.invitations': { of: 'userId' },
  },
  file: { identity: ['event', 'user'] },
});

export function invitationSchema(builder: Builder): void {
  mutation(builder, 'inviteToEvent', {
    description: 'Invites a person to an event. Inviting them again changes nothing.',
    guard: 'event:invite',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Invitation',
    async run(change, event, args) {
      const key = { eventId: event.id, userId: (await change.person(args.user, 'user')).id };
      // An invitation shows its event, which is more than `event:invite` gives.
      if (key.userId === change.actorId) await change.require('event:view', 'Event', event);
      const existing = await change.db.invitation.findUnique({ where: { eventId_userId: key } });
      if (existing) return existing;
      await requireNotCancelled(change, event.id);
      change.audit({ subjectId: key.userId, before: { invited: false }, after: { invited: true } });
      return change.create('Invitation', { ...key, organizationId: event.organizationId });
    },
  });

  mutation(builder, 'revokeInvitation', {
    description: 'Withdraws an invitation to an event. False if there was none.',
    guard: 'event:invite',
    target: { type: 'Event', arg: 'event' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, event, args) {
      const userId = parseKey(args.user, 'User', 'user');
      const count = await change.deleteMany('Invitation', { eventId: event.id, userId });
      if (count === 0) return false;
      await closeInvitations(change, { organizationId: event.organizationId, eventId: event.id }, [userId]);
      change.audit({ subjectId: userId, before: { invited: true }, after: { invited: false } });
      return true;
    },
  });
}
