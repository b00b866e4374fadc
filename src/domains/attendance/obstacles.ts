import type { Access } from '../../access/decisions/access.ts';
import { type Localized, say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { DoorlistError } from '../../support/errors.ts';
import { latestSubmission, ownInvitationsTo, questionnairesOf, tiersOf } from './loaders.ts';
import { ownPlace, type Place, placesLeft, ticketsLeft } from './places.ts';

// An obstacle is a reason why somebody who has the permission still cannot get a place. The mutations and the
// eligibility fields both use these checks.

export const OBSTACLES = {
  ALREADY_HAS_TICKET: say('alreadyHoldsTicket'),
  EVENT_ENDED: say('eventEnded'),
  MEMBERSHIP_INACTIVE: say('membershipInactive'),
  TICKET_REQUIRED: say('ticketRequired'),
  DEADLINE_PASSED: say('deadlinePassed'),
  QUESTIONNAIRE_REQUIRED: say('questionnaireRequired'),
  QUESTIONNAIRE_PENDING: say('questionnairePending'),
  QUESTIONNAIRE_REJECTED: say('questionnaireRejected'),
  EVENT_FULL: say('eventFull'),
  SOLD_OUT: say('soldOut'),
} as const satisfies Record<string, Localized>;

export type Obstacle = keyof typeof OBSTACLES;

export function codeOf(obstacle: Obstacle): 'CONFLICT' | 'NOT_ELIGIBLE' {
  return obstacle === 'ALREADY_HAS_TICKET' ? 'CONFLICT' : 'NOT_ELIGIBLE';
}

export function refuseFor(obstacle: Obstacle | null): void {
  if (obstacle) throw new DoorlistError(codeOf(obstacle), OBSTACLES[obstacle], { reason: obstacle });
}

/** The first obstacle to a YES from the caller. Repeating a YES changes nothing, so it is always allowed. */
export async function rsvpObstacle(access: Access, event: Row<'Event'>): Promise<Obstacle | null> {
  const place = await ownPlace(access, event.id);
  return place.byRsvp ? null : eventObstacle(access, event, place, lacksTicket);
}

/** The first obstacle that stops the caller from buying a ticket of this tier. */
export async function purchaseObstacle(access: Access, tier: Row<'TicketTier'>): Promise<Obstacle | null> {
  const [event, place] = await Promise.all([access.facts.row('Event', tier.eventId), ownPlace(access, tier.eventId)]);
  if (place.byTicket) return 'ALREADY_HAS_TICKET';
  const [obstacle, left] = await Promise.all([event && eventObstacle(access, event, place), ticketsLeft(access, tier)]);
  return obstacle ?? (left === 0 ? 'SOLD_OUT' : null);
}

export function hasEnded({ endsAt }: Row<'Event'>, now: Date): boolean {
  return endsAt !== null && now > endsAt;
}

/** Staff and the owner are stopped only by the event's end and its limits. */
function skipsVetting({ caller }: Access, { organizationId }: Row<'Event'>): boolean {
  return caller.staffOf.has(organizationId) || caller.owns.has(organizationId);
}

/** Whether a YES of the caller's needs a ticket that they do not hold. */
export async function lacksTicket(access: Access, event: Row<'Event'>): Promise<boolean> {
  if (event.requiresTicket === false || skipsVetting(access, event)) return false;
  const [place, tiers] = await Promise.all([ownPlace(access, event.id), tiersOf(access, event.id)]);
  const isFreeForAll = tiers.some(({ price, purchasableBy }) => price === 0 && purchasableBy === 'PUBLIC');
  return !place.byTicket && (event.requiresTicket ?? (tiers.length > 0 && !isFreeForAll));
}

async function lacksMembership(access: Access, event: Row<'Event'>): Promise<boolean> {
  if (event.visibility !== 'MEMBERS_ONLY' || access.caller.activeIn.has(event.organizationId)) return false;
  return !skipsVetting(access, event) && (await ownInvitationsTo(access, event.id)).length === 0;
}

/** `ticketTest` is passed for a YES, and left out for a purchase. */
async function eventObstacle(
  access: Access,
  event: Row<'Event'>,
  place: Place,
  ticketTest?: typeof lacksTicket,
): Promise<Obstacle | null> {
  if (hasEnded(event, access.circumstances.now)) return 'EVENT_ENDED';
  // All checks start at once, so that the rows of a list share their statements whichever check fails for each.
  const [outsider, ticketless, vetting, left] = await Promise.all([
    lacksMembership(access, event),
    ticketTest?.(access, event),
    vettingObstacle(access, event),
    place.byTicket || place.byRsvp ? null : placesLeft(access, event),
  ]);
  if (outsider) return 'MEMBERSHIP_INACTIVE';
  if (ticketless) return 'TICKET_REQUIRED';
  return vetting ?? (left === 0 ? 'EVENT_FULL' : null);
}

/** Checks the deadline and the required questionnaires. */
async function vettingObstacle(access: Access, event: Row<'Event'>): Promise<Obstacle | null> {
  if (skipsVetting(access, event)) return null;
  if (event.deadline !== null && access.circumstances.now > event.deadline) return 'DEADLINE_PASSED';

  const required = await questionnairesOf(access, event.id);
  const submissions = await Promise.all(required.map(({ id }) => latestSubmission(access, id)));
  // Where several questionnaires are required, the one that is furthest from approval gives the reason.
  if (submissions.some((one) => one?.status === 'REJECTED')) return 'QUESTIONNAIRE_REJECTED';
  if (submissions.includes(null)) return 'QUESTIONNAIRE_REQUIRED';
  return submissions.some((one) => one?.status === 'PENDING') ? 'QUESTIONNAIRE_PENDING' : null;
}
