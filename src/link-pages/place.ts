import { renderSVG } from 'uqr';
import { ask } from './api.ts';
import { type Act, type EventLine, hasEnded, type Rsvp, type Ticket } from './attendance.ts';
import { leafOf, money, when } from './format.ts';
import { aside, element, form, notice, paragraph, text } from './view.ts';

// The parts that show an event and a person's place at it, on the event's page and among their own tickets.

export function whenAndWhere({ startsAt, endsAt, place, effectiveTimeZone: zone }: EventLine): HTMLElement {
  const leaf = startsAt && leafOf(startsAt, zone).map((part) => element('span', {}, part));
  return element(
    'div',
    { className: 'when' },
    leaf && element('div', { className: 'leaf', ariaHidden: 'true' }, ...leaf),
    element('div', {}, element('strong', {}, startsAt ? when(startsAt, endsAt, zone) : text('noDate')), aside(place)),
  );
}

export function calendarButton({ id, name, startsAt, status }: EventLine): HTMLElement | null {
  async function run(): Promise<void> {
    const query = 'query ($id: ID!) { node(id: $id) { ... on Event { calendarFile } } }';
    const file = (await ask<{ node: { calendarFile: string | null } | null }>(query, { id })).node?.calendarFile;
    if (!file) throw new Error(text('noEvent'));
    const href = URL.createObjectURL(new Blob([file], { type: 'text/calendar' }));
    element('a', { href, download: `${name}.ics` }).click();
  }
  const label = status === 'CANCELLED' ? text('updateCalendar') : text('addToCalendar');
  return startsAt === null ? null : form({ label, run, secondary: true });
}

function qrCode(content: string): HTMLElement {
  const src = `data:image/svg+xml,${encodeURIComponent(renderSVG(content, { ecc: 'M', border: 4 }))}`;
  return element('img', { className: 'qr', src, alt: text('qrCode') });
}

function stateOf(event: EventLine | null, ticket: Ticket | null, rsvp: Rsvp | null): HTMLElement {
  if (event?.status === 'CANCELLED') return aside(text('hadPlace'));
  if (ticket?.status === 'CHECKED_IN' || rsvp?.checkedInAt) return notice(text('checkedIn'), 'good');
  if (ticket?.status !== 'PENDING') return notice(event && hasEnded(event) ? text('hadPlace') : text('going'), 'good');
  return notice(ticket.price === null ? text('unpaid') : text('toPay', money(ticket.price, ticket.currency)));
}

/** What to show at the door. `rsvp` is a YES, and counts only without a ticket. */
export function pass(event: EventLine | null, ticket: Ticket | null, rsvp: Rsvp | null): HTMLElement {
  const content = ticket ? ticket.code : rsvp?.id;
  const isOn = event?.status !== 'CANCELLED';
  return element(
    'div',
    { className: 'pass' },
    stateOf(event, ticket, rsvp),
    content && qrCode(content),
    ticket?.tier && paragraph(element('strong', {}, ticket.tier.name)),
    // It is where the organizers say how to pay.
    isOn && aside(ticket?.tier?.description ?? null),
    ticket?.code && paragraph(element('code', {}, ticket.code.replace(/.{5}(?!$)/g, '$& '))),
    isOn && aside(text('showAtDoor')),
  );
}

const GIVE_UP = `mutation ($ticket: ID!, $rsvp: ID!, $hasTicket: Boolean!, $hasRsvp: Boolean!) @atomic {
  deleteRsvp(id: $rsvp) @include(if: $hasRsvp)
  cancelTicket(id: $ticket) @include(if: $hasTicket) { id }
}`;

/** Gives up the ticket and the YES together, since either would keep the place. It takes two taps in different spots. */
export function givingUp(ticket: Ticket | null, rsvp: Rsvp | null, act: Act): HTMLElement | null {
  if (ticket?.status === 'CHECKED_IN' || rsvp?.checkedInAt) return null;
  const variables = { ticket: ticket?.id ?? '', rsvp: rsvp?.id ?? '', hasTicket: !!ticket, hasRsvp: !!rsvp };
  const isPaid = ticket?.status === 'ACTIVE' && Boolean(ticket.price);
  return element(
    'details',
    {},
    element('summary', {}, text('cannotCome')),
    paragraph(text('giveUpHow'), isPaid && ` ${text('noRefund')}`),
    form({ label: text('giveUp'), secondary: true, run: () => act(GIVE_UP, variables) }),
  );
}
