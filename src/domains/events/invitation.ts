import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, person, personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { closeInvitations } from '../../identity/by-address.ts';
import { parseKey } from '../../support/ids.ts';
import { requireNotCancelled } from './cancelled.ts';

export function invitationSchema(builder: Builder): void {
  modelType(builder, 'Invitation', {
    description: 'An invitation to an event. Once the event is not a DRAFT, it lets the invitee see it.',
    filters: { event: belongsTo('event'), user: person('user'), name: personNamed('user') },
    orders: ['createdAt'],
    orderedByPerson: 'user',
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      event: related.parent('event', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Event', (_t, related) => ({
    invitations: related.children('invitations', {
      description: "All of them with `event:invite`, else only the caller's own.",
      guard: 'inherited',
    }),
  }));

  builder.objectField(viewerType(builder), 'invitations', (t) =>
    connectionField(t, 'Invitation', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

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
