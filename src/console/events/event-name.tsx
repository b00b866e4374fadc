import type { JSX } from 'react';
import type { EventLineFragment } from '../generated/operations.ts';
import { linkToTab } from '../place.ts';
import { Named } from '../ui/named.tsx';
import { dotted } from '../words/text.ts';
import { momentAt } from './event-times.ts';

export function whenAndWhere(event: EventLineFragment): string {
  return dotted(event.startsAt ? momentAt(event, event.startsAt) : 'No date yet', event.place);
}

export function EventName({ event }: { event: EventLineFragment }): JSX.Element {
  const date = event.startsAt === null ? null : new Date(event.startsAt);
  const timeZone = event.effectiveTimeZone ?? undefined;
  const month = date?.toLocaleString('en', { month: 'short', timeZone }) ?? '';
  const day = date?.toLocaleString('en', { day: 'numeric', timeZone }) ?? '?';
  return (
    <Named
      name={event.name}
      detail={whenAndWhere(event)}
      href={linkToTab('event', { id: event.id })}
      picture={<span className="leaf" data-month={month} data-day={day} aria-hidden />}
    />
  );
}
