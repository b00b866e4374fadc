import { signedIn } from '../../access/rules/standings.ts';
import { rowField } from '../../graphql/fields/row-fields.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { UNNAMED } from '../../identity/by-address.ts';
import { say } from '../../messages/say.ts';
import type { Db, Row } from '../../store/rows.ts';
import { hashOf } from '../../support/codes.ts';
import { DoorlistError, forbidden } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { join } from '../organizations/standing.ts';
import {
  type AnyInvitation,
  type Destination,
  EMAIL_INVITATION,
  findInvitation,
  findLiveInvitation,
  hasEnded,
  idOf,
  isLink,
  isLive,
  isUsedUp,
  isValid,
  nameOf,
} from './any-invitation.ts';
import { withdraw } from './issue.ts';
import { addressee } from './rules.ts';

/** The error is the same whether the code is unknown, used up, expired or revoked, or its author has lost the right. */
function noSuchInvitation(): DoorlistError {
  return new DoorlistError('NOT_FOUND', say('noSuchInvitation'));
}

async function isIn(
  { db, actorId: userId }: Pick<Change, 'db' | 'actorId'>,
  { organizationId, eventId }: Destination,
): Promise<boolean> {
  if (eventId !== null) return (await db.invitation.count({ where: { eventId, userId } })) > 0;
  return (await db.member.count({ where: { organizationId, userId, status: 'ACTIVE' } })) > 0;
}

async function letIn(change: Change, invitation: AnyInvitation): Promise<void> {
  const { organizationId, eventId, tierId } = invitation;
  const person = { organizationId, userId: change.actorId };
  if (eventId !== null) await requireNotCancelled(change, eventId);
  await (eventId === null ? join(change, person, tierId) : change.create('Invitation', { ...person, eventId }));
  const through = isLink(invitation) ? { link: formatId('InvitationLink', invitation.id) } : {};
  const after = { invited: true, by: formatId('User', invitation.authorId), ...through };
  change.audit({ target: idOf(invitation), subjectId: change.actorId, after });
}

/** Somebody who is in already spends no use of a link. Their use is recorded, so they cannot rejoin with it later. */
async function accept(change: Change, invitation: AnyInvitation): Promise<true> {
  const { actorId: userId } = change;
  const { organizationId, eventId, hash } = invitation;
  if (!(await isValid(change.access, invitation))) throw noSuchInvitation();
  if (invitation.authorId === userId || invitation.formerAuthorId === userId)
    throw forbidden(null, say('ownInvitation'));
  if (eventId !== null) await change.requireFeature('EVENTS');

  const isNew = !(await isIn(change, invitation));
  if (isNew) await letIn(change, invitation);
  if (!isLink(invitation) && invitation.name !== null) {
    await change.updateMany('User', { id: userId, name: UNNAMED }, { name: invitation.name });
  }
  if (!isLink(invitation)) await withdraw(change, [invitation]);
  else if (isNew) await change.update('InvitationLink', invitation, { uses: invitation.uses + 1 });
  const use = { organizationId, eventId, userId, hash };
  await change.createMissing('InvitationUse', [use]);
  return true;
}

async function redeem(change: Change, hash: string): Promise<boolean> {
  const { db, access, actorId: userId } = change;
  const used = await db.invitationUse.findFirst({ where: { hash, userId } });
  if (used) return isIn(change, used);
  const invitation = await findInvitation(db, hash);
  if (!invitation) throw noSuchInvitation();
  if (isLink(invitation) || (await access.passes(addressee, 'EmailInvitation', invitation)))
    return accept(change, invitation);
  const isForAnother = invitation.emailKey !== access.caller.record.emailKey && (await isLive(access, invitation));
  throw isForAnother ? new DoorlistError('NOT_FOUND', say('otherAddress')) : noSuchInvitation();
}

/**
 * Refuses a dead code before the lock is taken, so that latecomers in a rush do not wait for it. Other refusals are
 * audited on the organization, because an entry on the invitation would tell the inviter who has its address.
 */
async function organizationOf(
  db: Db,
  code: string,
  { principal, settings }: Pick<Context, 'principal' | 'settings'>,
): Promise<Row<'Organization'> | null> {
  const hash = hashOf(code);
  const invitation = await findInvitation(db, hash);
  if (invitation && hasEnded(invitation, settings.clock())) throw noSuchInvitation();
  const ownUse = { where: { hash, userId: principal?.userId ?? '' } };
  const known = invitation && !isUsedUp(invitation) ? invitation : await db.invitationUse.findFirst(ownUse);
  if (!known) throw noSuchInvitation();
  return db.organization.findUnique({ where: { id: known.organizationId } });
}

export const invitationUseTable = table('InvitationUse', {
  collection: 'invitationUses',
  fields: (f) => ({
    organization: f.parent(),
    event: f.reference(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['createdAt'] }),
    hash: f.hash(),
    createdAt: f.stamp(),
  }),
  file: { identity: ['hash', 'user'] },
});

export function acceptSchema(builder: Builder): void {
  const InvitationSummary = builder.objectRef<Destination>('InvitationSummary').implement({
    description: 'All that a code tells whoever has it.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.string({
        description: 'Of the organization or event.',
        guard: 'inherited',
        resolve: (to, _args, { access }) => nameOf(access, to),
      }),
      event: rowField(t, 'Event', {
        description: 'The event that it is for, once the caller sees that.',
        guard: 'inherited',
        find: ({ eventId }, _args, { access }) => (eventId === null ? null : access.facts.row('Event', eventId)),
      }),
      barred: t.boolean({
        description: 'The caller is signed in, and is somebody whom no invitation of this organization lets in.',
        guard: 'inherited',
        async resolve({ organizationId }, _args, { access }) {
          const organization = await access.facts.row('Organization', organizationId);
          if (access.caller.id === null || organization === null) return false;
          return !(await access.passes(signedIn, 'Organization', organization));
        },
      }),
    }),
  });

  builder.queryField('invitationByCode', (t) =>
    t.field({
      description: 'What a live code is for. Null for any other.',
      type: InvitationSummary,
      nullable: true,
      guard: 'public',
      args: { code: t.arg.string({ required: true }) },
      resolve: (_root, { code }, { access }) => findLiveInvitation(access, hashOf(code)),
    }),
  );

  builder.queryField('acceptedInvitation', (t) =>
    t.field({
      description: 'What a code was for, if the caller has accepted it and is still in. Null for any other.',
      type: InvitationSummary,
      nullable: true,
      guard: 'authenticated',
      args: { code: t.arg.string({ required: true, description: "The invitation's code." }) },
      async resolve(_root, { code }, { access }) {
        const [{ db }, actorId] = [access.facts, access.caller.id ?? ''];
        const used = await db.invitationUse.findFirst({ where: { hash: hashOf(code), userId: actorId } });
        const organization = used && (await access.facts.row('Organization', used.organizationId));
        if (!used || !organization || !(await access.passes(signedIn, 'Organization', organization))) return null;
        return (await isIn({ db, actorId }, used)) ? used : null;
      },
    }),
  );

  mutation(builder, 'redeemInvitation', {
    description:
      'Makes the caller an ACTIVE member, or invited to the event. It lifts no ban or pause. ' +
      'Redeeming a code again changes nothing, and is false if the caller is no longer in.',
    guard: 'authenticated',
    args: (arg) => ({ code: arg.string({ required: true }) }),
    target: { type: 'Organization', find: (db, { code }, context) => organizationOf(db, code, context) },
    returns: 'Boolean',
    run: (change, _organization, { code }) => redeem(change, hashOf(code)),
  });

  const TO_THE_CALLER = { ...EMAIL_INVITATION, guard: addressee, returns: 'Boolean' } as const;

  mutation(builder, 'acceptEmailInvitation', {
    ...TO_THE_CALLER,
    description: "Accepts an invitation to the caller's address, as redeeming its code does.",
    run: (change, invitation) => accept(change, invitation),
  });

  mutation(builder, 'declineEmailInvitation', {
    ...TO_THE_CALLER,
    description: "Drops an invitation to the caller's address. Nothing records who declined it.",
    run: (change, invitation) => withdraw(change, [invitation]).then(() => true),
  });
}
