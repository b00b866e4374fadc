import { Access } from '../../access/decisions/access.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import { isFeatureOff } from '../../graphql/writes/change.ts';
import type { Db, Row } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { DAY } from '../../support/time.ts';
import { Invalid } from '../../values/invalid.ts';
import { mayInvite } from './rules.ts';

export type AnyInvitation = Row<'InvitationLink'> | Row<'EmailInvitation'>;

/** An invitation is to its event if it has one, and otherwise to its organization. */
export type Destination = Pick<AnyInvitation, 'organizationId' | 'eventId'>;

export const LIFETIME = 14 * DAY;

/** The argument `on` of the mutations that invite. */
export const INVITE_TARGET = { guard: mayInvite, target: { type: ['Organization', 'Event'], arg: 'on' } } as const;

export function destinationOf(on: Row<'Organization'> | Row<'Event'>): Destination {
  return 'organizationId' in on
    ? { organizationId: on.organizationId, eventId: on.id }
    : { organizationId: on.id, eventId: null };
}

export function idOf({ organizationId, eventId }: Destination): string {
  return eventId === null ? formatId('Organization', organizationId) : formatId('Event', eventId);
}

/** Refusals are audited on the destination, since an entry on the invitation would show who has its address. */
export const EMAIL_INVITATION = { target: { type: 'EmailInvitation', arg: 'id' }, auditedOn: idOf } as const;

function rowOf({ facts }: Access, to: Destination): Promise<Row<'Organization'> | Row<'Event'> | null> {
  return to.eventId === null ? facts.row('Organization', to.organizationId) : facts.row('Event', to.eventId);
}

export async function nameOf(access: Access, to: Destination): Promise<string> {
  return (await rowOf(access, to))?.name ?? '';
}

export function isLink(invitation: AnyInvitation): invitation is Row<'InvitationLink'> {
  return 'uses' in invitation;
}

export async function findInvitation(db: Db, hash: string): Promise<AnyInvitation | null> {
  const where = { hash };
  return (await db.invitationLink.findUnique({ where })) ?? db.emailInvitation.findUnique({ where });
}

const authorsOf = perRequest(() => new Map<string, Promise<Access>>());

async function couldMake(access: Access, userId: string, invitation: AnyInvitation): Promise<boolean> {
  const load = (): Promise<Access> => Access.load(access.facts, access.circumstances, { userId });
  const [author, on] = await Promise.all([cached(authorsOf(access), userId, load), rowOf(access, invitation)]);
  const type = invitation.eventId === null ? 'Organization' : 'Event';
  if (on === null || !(await author.passes(mayInvite, type, on))) return false;
  return invitation.tierId === null || author.passes('member:manage', type, on);
}

export function isUsedUp(invitation: AnyInvitation): boolean {
  return isLink(invitation) && invitation.maxUses !== null && invitation.uses >= invitation.maxUses;
}

export function hasEnded(invitation: AnyInvitation, now: Date): boolean {
  return invitation.expiresAt <= now || (isLink(invitation) && invitation.revokedAt !== null);
}

/** An invitation is valid while it has a use left and its author may invite. `access` supplies only facts and time. */
export async function isValid(access: Access, invitation: AnyInvitation): Promise<boolean> {
  if (isUsedUp(invitation) || hasEnded(invitation, access.circumstances.now)) return false;
  if (await couldMake(access, invitation.authorId, invitation)) return true;
  // A handover can name a later day, and until then the right is the predecessor's.
  return invitation.formerAuthorId !== null && couldMake(access, invitation.formerAuthorId, invitation);
}

async function takesPeople(access: Access, { organizationId, eventId }: Destination): Promise<boolean> {
  if (eventId === null) return true;
  const event = await access.facts.row('Event', eventId);
  return event?.status !== 'CANCELLED' && !(await isFeatureOff(access, organizationId, 'EVENTS'));
}

/** A live invitation is valid, and its event still takes people. Only live ones are mailed, listed or allow sign-in. */
export async function isLive(access: Access, invitation: AnyInvitation): Promise<boolean> {
  return (await isValid(access, invitation)) && takesPeople(access, invitation);
}

export async function findLiveInvitation(access: Access, hash: string): Promise<AnyInvitation | null> {
  const invitation = await findInvitation(access.facts.db, hash);
  return invitation && (await isLive(access, invitation)) ? invitation : null;
}

/** The newest first. */
export async function liveInvitationsTo(access: Access, emailKey: string): Promise<Row<'EmailInvitation'>[]> {
  const open = await access.facts.db.emailInvitation.findMany({
    where: { emailKey, closedAt: null, expiresAt: { gt: access.circumstances.now } },
    orderBy: { createdAt: 'desc' },
  });
  const live = await Promise.all(open.map((invitation) => isLive(access, invitation)));
  return open.filter((_, index) => live[index]);
}

/** Checks an invitation in a data file. */
export function checkTier({ eventId, tierId }: Partial<AnyInvitation>): void {
  if (eventId != null && tierId != null) throw new Invalid('An invitation to an event has no tier.', 'tier');
}
