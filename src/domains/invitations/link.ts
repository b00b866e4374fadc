import { checkExpiry } from '../../engine-api/tokens/api-token.ts';
import { rowField } from '../../graphql/fields/row-fields.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { newCode } from '../../support/codes.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { later } from '../../support/time.ts';
import { table } from '../../tables/table.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { checkTier, destinationOf, INVITE_TARGET, idOf, isLive, LIFETIME } from './any-invitation.ts';
import { managesInvitation } from './rules.ts';

type Link = Row<'InvitationLink'>;

export const invitationLinkTable = table('InvitationLink', {
  description: 'Invites whoever has its code. The code is shown once, when the link is created.',
  collection: 'invitationLinks',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    event: f.reference({ description: 'Null for a link to the organization.' }),
    author: f.profile({ erasure: 'erased', told: 'theirs' }),
    formerAuthor: f.profile({ read: false, erasure: 'kept', told: 'theirs' }),
    tier: f.reference(),
    hash: f.hash({ read: false }),
    maxUses: f.integer({ description: 'Null is no limit.', min: 1 }),
    uses: f.integer({ description: 'How many it has let in.' }),
    expiresAt: f.time(),
    revokedAt: f.time(),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    live: t.boolean({
      description: 'False once it is used up, expired or revoked, and while its author could not make it.',
      guard: 'inherited',
      resolve: (link, _args, { access }) => isLive(access, link),
    }),
  }),
  orders: ['createdAt', 'expiresAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: {
    'Organization.invitationLinks': { read: 'member:invite', where: () => ({ eventId: null }) },
    'Event.invitationLinks': { read: 'event:invite' },
  },
  file: { check: checkTier },
});

function auditLink(change: Change, link: Link): void {
  const { id, maxUses, expiresAt, revokedAt } = link;
  const terms = { maxUses, expiresAt: expiresAt.toISOString(), revoked: revokedAt !== null };
  change.audit({ target: idOf(link), after: { link: formatId('InvitationLink', id), ...terms } });
}

export function linkSchema(builder: Builder): void {
  const InvitationLinkInput = builder.inputType('InvitationLinkInput', {
    fields: (t) => ({
      maxUses: t.int({ description: 'Without it, any number of people can use the link.' }),
      expiresAt: t.field({ type: 'DateTime', description: 'Without it, in 14 days.' }),
      tier: t.id({ description: 'The tier that people join on. Not for an event.', guard: 'member:manage' }),
    }),
  });

  const NewInvitationLink = builder.objectRef<{ code: string; url: string; row: Link }>('NewInvitationLink').implement({
    description: 'The only time that the code is shown.',
    guard: 'inherited',
    fields: (t) => ({
      code: t.exposeString('code', { guard: 'inherited' }),
      url: t.exposeString('url', { description: 'The page that offers signing in and accepting.', guard: 'inherited' }),
      link: rowField(t, 'InvitationLink', { guard: 'inherited', find: ({ row }) => row }),
    }),
  });

  mutation(builder, 'createInvitationLink', {
    ...INVITE_TARGET,
    description: 'Makes a link that lets people join an organization, or invites them to an event.',
    args: (arg) => ({ input: arg({ type: InvitationLinkInput }) }),
    returns: NewInvitationLink,
    async run(change, on, { input }, type, context) {
      if (type === 'Event') await requireNotCancelled(change, on.id);
      const { maxUses = null, expiresAt, tier } = input ?? {};
      if (type === 'Event') await change.requireFeature('EVENTS');
      if (type === 'Event' && tier != null) throw badInput('input.tier', say('tierOnEventInvitation'));
      if (maxUses !== null && maxUses < 1) throw badInput('input.maxUses', say('atLeastOneUse'));

      const { code, hash } = newCode();
      const row = await change.create('InvitationLink', {
        ...destinationOf(on),
        authorId: change.actorId,
        tierId: tier == null ? null : (await change.reference('MembershipTier', tier, 'input.tier')).id,
        hash,
        maxUses,
        expiresAt: expiresAt ? checkExpiry(expiresAt, change.now, 'input.expiresAt') : later(change.now, LIFETIME),
      });
      auditLink(change, row);
      return { code, url: mailerOf(context).linkTo('invitation', { code }), row };
    },
  });

  mutation(builder, 'revokeInvitationLink', {
    description: 'Ends a link for good. Those who have used it stay.',
    guard: managesInvitation,
    target: { type: 'InvitationLink', arg: 'id' },
    returns: 'Boolean',
    async run(change, { id, revokedAt }) {
      if (revokedAt !== null) return true;
      auditLink(change, await change.update('InvitationLink', { id }, { revokedAt: change.now }));
      return true;
    },
  });
}
