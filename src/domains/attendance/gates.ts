import type { Access } from '../../access/decisions/access.ts';
import type { Localized } from '../../messages/say.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { DoorlistError } from '../../support/errors.ts';
import { latestSubmission, ownInvitationsTo, questionnairesOf, tiersOf } from './loaders.ts';
import { ownPlace, type Place, placesLeft, ticketsLeft } from './places.ts';

// What stands between somebody who has the permission and a place. Mutations and eligibility fields both ask here.

export const GATES = {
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

export type Gate = keyof typeof GATES;

export function codeOf(gate: Gate): 'CONFLICT' | 'NOT_ELIGIBLE' {
  return gate === 'ALREADY_HAS_TICKET' ? 'CONFLICT' : 'NOT_ELIGIBLE';
}

export function refuseAt(gate: Gate | null): void {
  if (gate) throw new DoorlistError(codeOf(gate), GATES[gate], { reason: gate });
}

/** The first gate that stops the caller from answering YES. Repeating a YES changes nothing, so none stops that. */
export async function rsvpGate(access: Access, event: Row<'Event'>): Promise<Gate | null> {
  const place = await ownPlace(access, event.id);
  return place.byRsvp ? null : eventGate(access, event, place, lacksTicket);
}

/** The first gate that stops the caller from buying a ticket of this tier. */
export async function purchaseGate(access: Access, tier: Row<'TicketTier'>): Promise<Gate | null> {
  const [event, place] = await Promise.all([access.facts.row('Event', tier.eventId), ownPlace(access, tier.eventId)]);
  if (place.byTicket) return 'ALREADY_HAS_TICKET';
  const [gate, left] = await Promise.all([event && eventGate(access, event, place), ticketsLeft(access, tier)]);
  return gate ?? (left === 0 ? 'SOLD_OUT' : null);
}

export function hasEnded({ endsAt }: Row<'Event'>, now: Date): boolean {
  return endsAt !== null && now > endsAt;
}

/** Staff and the owner pass every gate but the event's end and its limits. */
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

/** `ticketTest` is given for a YES. */
async function eventGate(
  access: Access,
  event: Row<'Event'>,
  place: Place,
  ticketTest?: typeof lacksTicket,
): Promise<Gate | null> {
  if (hasEnded(event, access.circumstances.now)) return 'EVENT_ENDED';
  // Asked together, so that the rows of a list share their statements whichever gate stops each.
  const [outsider, ticketless, vetting, left] = await Promise.all([
    lacksMembership(access, event),
    ticketTest?.(access, event),
    vettingGate(access, event),
    place.byTicket || place.byRsvp ? null : placesLeft(access, event),
  ]);
  if (outsider) return 'MEMBERSHIP_INACTIVE';
  if (ticketless) return 'TICKET_REQUIRED';
  return vetting ?? (left === 0 ? 'EVENT_FULL' : null);
}

/** The deadline and the questionnaires. */
async function vettingGate(access: Access, event: Row<'Event'>): Promise<Gate | null> {
  if (skipsVetting(access, event)) return null;
  if (event.deadline !== null && access.circumstances.now > event.deadline) return 'DEADLINE_PASSED';

  const required = await questionnairesOf(access, event.id);
  const submissions = await Promise.all(required.map(({ id }) => latestSubmission(access, id)));
  // Of several questionnaires, the one that is furthest from approval answers.
  if (submissions.some((one) => one?.status === 'REJECTED')) return 'QUESTIONNAIRE_REJECTED';
  if (submissions.includes(null)) return 'QUESTIONNAIRE_REQUIRED';
  return submissions.some((one) => one?.status === 'PENDING') ? 'QUESTIONNAIRE_PENDING' : null;
}
