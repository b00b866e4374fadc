import { either, holds } from '../../access/rules/rule.ts';
import { email } from '../../data-file/fields.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { address } from '../../graphql/lists/filters.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { mailableAddress, nameWithoutAddress } from '../../support/email.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { oneself } from '../platform/rules.ts';
import {
  checkTier,
  destinationOf,
  EMAIL_INVITATION,
  INVITE_TARGET,
  idOf,
  isLive,
  liveInvitationsTo,
  nameOf,
} from './any-invitation.ts';
import { type Issued, issue, withdraw } from './issue.ts';
import { managesInvitation } from './rules.ts';

const failedMailOf = batched<Row<'OutgoingMail'> | undefined>(async ({ facts }, keys) => {
  const mails = await facts.db.outgoingMail.findMany({ where: { invitationId: keyIn(keys), attempts: { gt: 0 } } });
  return keys.map((key) => mails.find(({ invitationId }) => invitationId === key));
});

export const emailInvitationTable = table('EmailInvitation', {
  description:
    'An invitation for whoever has an address. Nothing says whether anybody has it. It is gone once it is answered.',
  collection: 'emailInvitations',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    event: f.reference({ read: false }),
    author: f.profile({ erasure: 'erased', told: 'theirs' }),
    formerAuthor: f.profile({ read: false, erasure: 'kept', told: 'theirs' }),
    tier: f.reference(),
    email: f.text({ description: 'As its author typed it.', file: email() }),
    name: f.title(),
    hash: f.hash({ read: false }),
    waitsUntil: f.time({ read: false }),
    closedAt: f.time({ read: false }),
    expiresAt: f.time(),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    on: t.id({ description: 'The id of the organization or event.', guard: 'inherited', resolve: idOf }),
    onName: t.string({
      description: 'The name of the organization or event, which is all that the invitee learns of it.',
      guard: 'inherited',
      resolve: (invitation, _args, { access }) => nameOf(access, invitation),
    }),
    mailStatus: t.field({
      description: 'QUEUED while its mail has failed and is tried again, FAILED once that is given up. Else null.',
      type: enumOf(t.builder, 'MailStatus'),
      guard: 'inherited',
      nullable: true,
      async resolve({ id }, _args, { access }) {
        const mail = await failedMailOf(access, id);
        return mail && (await access.sees('OutgoingMail', mail)) ? mail.status : null;
      },
    }),
    live: t.boolean({
      description: 'False once it has expired, and while its author could not make it.',
      guard: 'inherited',
      resolve: (invitation, _args, { access }) => isLive(access, invitation),
    }),
    waitsUntil: t.field({
      description: "When its mail goes out, while that is over the organization's daily allowance.",
      type: 'DateTime',
      guard: 'inherited',
      nullable: true,
      resolve: ({ waitsUntil }, _args, { access }) =>
        waitsUntil && waitsUntil > access.circumstances.now ? waitsUntil : null,
    }),
  }),
  filters: ['name', { email: address() }],
  orders: ['createdAt', 'expiresAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: {
    'Organization.emailInvitations': { read: 'member:invite', where: () => ({ eventId: null }) },
    'Event.emailInvitations': { read: 'event:invite' },
  },
  file: {
    check(invitation) {
      if (!invitation.email) throw new Invalid('An e-mail invitation needs an address.', 'email');
      checkTier(invitation);
    },
  },
});

export function emailInvitationSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'emailInvitations', (t) =>
    connectionField(t, 'EmailInvitation', {
      description: "The live invitations to the caller's address.",
      // Not inherited: an ADMIN who views as somebody would learn their address.
      guard: either<'User'>(oneself, holds('user:view_email')),
      async where({ emailKey }, _args, { access }) {
        const live = emailKey === null ? [] : await liveInvitationsTo(access, emailKey);
        return { id: { in: live.map(({ id }) => id) } };
      },
    }),
  );

  const NewEmailInvitation = builder.objectRef<Issued>('NewEmailInvitation').implement({
    description: 'An invitation that has just been made. It is the same whoever has the address.',
    guard: 'inherited',
    fields: (t) => ({
      id: t.id({ guard: 'inherited', resolve: ({ id }) => formatId('EmailInvitation', id) }),
      email: t.exposeString('email', { guard: 'inherited' }),
      mailed: t.boolean({
        description: 'False where no mail is set up. Then it is for the inviter to pass `url` on.',
        guard: 'inherited',
        resolve: ({ url }) => url === null,
      }),
      url: t.exposeString('url', { description: 'Null where it was mailed.', guard: 'inherited', nullable: true }),
      waitsUntil: t.expose('waitsUntil', {
        description: "When the mail goes out, if it is over the organization's daily allowance. Null if it goes now.",
        type: 'DateTime',
        guard: 'inherited',
        nullable: true,
      }),
    }),
  });

  mutation(builder, 'inviteByEmail', {
    ...INVITE_TARGET,
    description:
      'Mails a link for one use, which works only for a user with that address. Inviting again replaces the link.',
    args: (arg) => ({ email: arg.string({ required: true }), name: arg.string() }),
    returns: NewEmailInvitation,
    async run(change, on, args, type, context) {
      if (type === 'Event') await requireNotCancelled(change, on.id);
      if (type === 'Event') await change.requireFeature('EVENTS');
      const email = mailableAddress(args.email, 'email');
      const named = await change.values('EmailInvitation', { name: nameWithoutAddress(args.name ?? '') }, '');
      const invitee = { email, name: named.name ?? null, tierId: null };
      const [issued] = (await issue(change, mailerOf(context), destinationOf(on), [invitee])) as [Issued];
      change.audit({ after: { invitation: formatId('EmailInvitation', issued.id) } });
      return issued;
    },
  });

  mutation(builder, 'revokeEmailInvitation', {
    description: 'Ends an invitation and forgets its address. If its mail has not gone out, it does not.',
    guard: managesInvitation,
    ...EMAIL_INVITATION,
    returns: 'Boolean',
    async run(change, invitation) {
      await withdraw(change, [invitation]);
      change.audit({ before: { invitation: formatId('EmailInvitation', invitation.id) } });
      return true;
    },
  });
}
