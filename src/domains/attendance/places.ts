import type { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import { batchedForAll } from '../../graphql/request/per-request.ts';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral } from '../../store/key-list.ts';
import { keyedBy } from '../../store/reads.ts';
import { type Row, relationOf } from '../../store/rows.ts';
import { countChildren } from '../../store/select.ts';

// These count the places that are taken and left. They count every ticket and RSVP, whoever asks, and name nobody.

export const LIVE = { status: { not: 'CANCELLED' } } as const;

const COUNT_PEOPLE = `
  SELECT (SELECT count(*) FROM (
    SELECT "userId" FROM "Ticket" WHERE "eventId" = event.id AND status <> 'CANCELLED'
    UNION SELECT "userId" FROM "Rsvp" WHERE "eventId" = event.id AND status = 'YES') people)::text AS json
  FROM unnest($1::text[]) WITH ORDINALITY event (id, n) ORDER BY n`;

/** A person counts once, whether by ticket, RSVP or both. */
export const placesTaken = batchedForAll<number>(
  (facts, eventIds) =>
    selectJson(keyedBy(facts.db, 'eventId', eventIds), COUNT_PEOPLE, [arrayLiteral(eventIds)]) as Promise<number[]>,
);

export const ticketsSold = batchedForAll<number>((facts, tierIds) =>
  countChildren(facts, relationOf('TicketTier', 'tickets'), tierIds, LIVE),
);

/** Null where there is no limit. */
export async function placesLeft(access: Access, { id, capacity }: Row<'Event'>): Promise<number | null> {
  return capacity === null ? null : Math.max(0, capacity - (await placesTaken(access, id)));
}

/** Null where there is no limit. */
export async function ticketsLeft(access: Access, { id, quantity }: Row<'TicketTier'>): Promise<number | null> {
  return quantity === null ? null : Math.max(0, quantity - (await ticketsSold(access, id)));
}

export interface Place {
  readonly byTicket: boolean;
  readonly byRsvp: boolean;
}

const SELECT_PLACES = `
  SELECT json_build_object(
    'byTicket', EXISTS (SELECT FROM "Ticket" WHERE "eventId" = event AND "userId" = person AND status <> 'CANCELLED' OFFSET 0),
    'byRsvp', EXISTS (SELECT FROM "Rsvp" WHERE "eventId" = event AND "userId" = person AND status = 'YES' OFFSET 0))::text AS json
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY pairs (event, person, n) ORDER BY n`;

// A line break can separate the event's key from the user's, because no key contains one.
const places = batchedForAll<Place>((facts, pairs) => {
  const keys = [0, 1].map((part) => arrayLiteral(pairs.map((pair) => pair.split('\n')[part] as string)));
  const eventIds = pairs.map((pair) => pair.split('\n')[0] as string);
  return selectJson(keyedBy(facts.db, 'eventId', eventIds), SELECT_PLACES, keys) as Promise<Place[]>;
});

export function placeOf(facts: Facts, eventId: string, userId: string): Promise<Place> {
  return places({ facts }, `${eventId}\n${userId}`);
}

/** How the caller holds a place at an event, if at all. */
export async function ownPlace({ facts, caller }: Access, eventId: string): Promise<Place> {
  return caller.id === null ? { byTicket: false, byRsvp: false } : placeOf(facts, eventId, caller.id);
}
