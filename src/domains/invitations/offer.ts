import { Access } from '../../access/decisions/access.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import { isFeatureOff } from '../../graphql/writes/change.ts';
import type { Db, Row } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { DAY } from '../../support/time.ts';
import { Invalid } from '../../values/invalid.ts';
import { mayInvite } from './rules.ts';

/** An invitation of either kind. */
export type Offer = Row<'InvitationLink'> | Row<'EmailInvitation'>;

/** What it is to: the event if it has one, else the organization. */
export type Destination = Pick<Offer, 'organizationId' | 'eventId'>;

export const LASTS = 14 * DAY;

/** The argument `on` of the mutations that invite. */
export const ON = { guard: mayInvite, target: { type: ['Organization', 'Event'], arg: 'on' } } as const;

export function destinationOf(on: Row<'Organization'> | Row<'Event'>): Destination {
  return 'organizationId' in on
    ? { organizationId: on.organizationId, eventId: on.id }
    : { organizationId: on.id, eventId: null };
}

export function idOf({ organizationId, eventId }: Destination): string {
  return eventId === null ? formatId('Organization', organizationId) : formatId('Event', eventId);
}

/** The argument `id`. An audit entry with both the invitation and who was refused on it would show whose address it has. */
export const EMAIL_INVITATION = { target: { type: 'EmailInvitation', arg: 'id' }, auditedOn: idOf } as const;

function rowOf({ facts }: Access, to: Destination): Promise<Row<'Organization'> | Row<'Event'> | null> {
  return to.eventId === null ? facts.row('Organization', to.organizationId) : facts.row('Event', to.eventId);
}

export async function nameOf(access: Access, to: Destination): Promise<string> {
  return (await rowOf(access, to))?.name ?? '';
}

export function isLink(offer: Offer): offer is Row<'InvitationLink'> {
  return 'uses' in offer;
}

export async function findOffer(db: Db, hash: string): Promise<Offer | null> {
  const where = { hash };
  return (await db.invitationLink.findUnique({ where })) ?? db.emailInvitation.findUnique({ where });
}

const authorsOf = perRequest(() => new Map<string, Promise<Access>>());

async function couldMake(access: Access, userId: string, offer: Offer): Promise<boolean> {
  const load = (): Promise<Access> => Access.load(access.facts, access.circumstances, { userId });
  const [author, on] = await Promise.all([cached(authorsOf(access), userId, load), rowOf(access, offer)]);
  const type = offer.eventId === null ? 'Organization' : 'Event';
  if (on === null || !(await author.passes(mayInvite, type, on))) return false;
  return offer.tierId === null || author.passes('member:manage', type, on);
}

export function isUsedUp(offer: Offer): boolean {
  return isLink(offer) && offer.maxUses !== null && offer.uses >= offer.maxUses;
}

export function hasEnded(offer: Offer, now: Date): boolean {
  return offer.expiresAt <= now || (isLink(offer) && offer.revokedAt !== null);
}

/** It has a use left, and its author still has the right. `access` is anybody's: it lends its facts and its time. */
export async function stands(access: Access, offer: Offer): Promise<boolean> {
  if (isUsedUp(offer) || hasEnded(offer, access.circumstances.now)) return false;
  if (await couldMake(access, offer.authorId, offer)) return true;
  // A handover can name a later day, and until then the right is the predecessor's.
  return offer.formerAuthorId !== null && couldMake(access, offer.formerAuthorId, offer);
}

async function takesPeople(access: Access, { organizationId, eventId }: Destination): Promise<boolean> {
  if (eventId === null) return true;
  const event = await access.facts.row('Event', eventId);
  return event?.status !== 'CANCELLED' && !(await isFeatureOff(access, organizationId, 'EVENTS'));
}

/** Its author could make it now. Only such a one is mailed, offered, or lets a new person sign in. */
export async function isLive(access: Access, offer: Offer): Promise<boolean> {
  return (await stands(access, offer)) && takesPeople(access, offer);
}

export async function findLiveOffer(access: Access, hash: string): Promise<Offer | null> {
  const offer = await findOffer(access.facts.db, hash);
  return offer && (await isLive(access, offer)) ? offer : null;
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

/** For a row of a data file. */
export function checkTier({ eventId, tierId }: Partial<Offer>): void {
  if (eventId != null && tierId != null) throw new Invalid('An invitation to an event has no tier.', 'tier');
}
