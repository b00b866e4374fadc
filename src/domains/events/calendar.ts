import ical, { ICalEventStatus } from 'ical-generator';
import type { Facts } from '../../access/decisions/facts.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Row } from '../../store/rows.ts';

/** The zone of the event if one is named and has one, and else the organization's. */
export async function timeZoneOf(
  facts: Facts,
  { organizationId, eventId }: { readonly organizationId: string; readonly eventId: string | null },
): Promise<string | null> {
  const event = eventId === null ? null : await facts.row('Event', eventId);
  return event?.timeZone ?? (await facts.row('Organization', organizationId))?.timeZone ?? null;
}

/** Null for an event with no start. A later file has the same id and a higher sequence, so it replaces an earlier one. */
export function calendarFile(event: Row<'Event'>, now: Date, url?: string): string | null {
  if (event.startsAt === null) return null;
  const entry = {
    id: `${event.id}.${event.organizationId}@doorlist`,
    sequence: Math.floor(now.getTime() / 60_000),
    stamp: now,
    start: event.startsAt,
    end: event.endsAt,
    summary: event.name,
    description: event.description,
    location: event.place || null,
    status: event.status === 'CANCELLED' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    url,
  };
  return ical({ prodId: '//Doorlist//Doorlist//EN', events: [entry] }).toString();
}

export function calendarSchema(builder: Builder): void {
  rowFields(builder, 'Event', (t) => ({
    effectiveTimeZone: t.string({
      description: "Its own `timeZone`, or else its organization's.",
      guard: 'inherited',
      nullable: true,
      resolve: ({ timeZone, organizationId }, _args, { access }) =>
        timeZone ?? timeZoneOf(access.facts, { organizationId, eventId: null }),
    }),
    calendarFile: t.string({
      description: 'The event in the iCalendar format. Null if it has no start.',
      guard: 'inherited',
      nullable: true,
      resolve: (event, _args, { access }) => calendarFile(event, access.circumstances.now),
    }),
  }));
}
