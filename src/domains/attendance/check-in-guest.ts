import { Access } from '../../access/decisions/access.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { inEveryLanguage, say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict, DoorlistError, notFound } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { formatMoment } from '../../values/time-zones.ts';
import { timeZoneOf } from '../events/calendar.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { checkIn, undoCheckIn } from './check-in.ts';
import { checkedInAt, type Guest, guestsAmong, guestType, isCheckedIn, placesShown } from './guests.ts';
import { LIVE } from './places.ts';
import { findByCode } from './ticket.ts';
import { isCancelled } from './ticket-status.ts';

/** A YES has no code of its own, so its QR code holds its id. */
const ANSWER = 'Rsvp:';

/** The key of the person whose ticket or answer has this code. */
async function holderOf({ db, access }: Change, event: Row<'Event'>, code: string): Promise<string> {
  const answer = code.startsWith(ANSWER) ? await access.facts.row('Rsvp', code.slice(ANSWER.length)) : null;
  const ticket = answer ? null : await findByCode(db, code);
  const place = answer ?? ticket;
  const itsEvent = place && (await access.facts.row('Event', place.eventId));
  if (!place || !itsEvent || !(await access.can('ticket:check_in', 'Event', itsEvent))) throw notFound('Ticket');
  if (place.eventId !== event.id) throw conflict(say('ticketForAnotherEvent'), { reason: 'OTHER_EVENT' });
  if (ticket?.status === 'CANCELLED') throw isCancelled();
  return place.userId;
}

async function findGuest({ access }: Change, event: Row<'Event'>, userId: string): Promise<Guest> {
  const user = await access.facts.profile(userId);
  const [guest] = user ? await guestsAmong(access, await placesShown(access, event), [user]) : [];
  if (guest?.ticket || guest?.rsvp) return guest;
  throw conflict(say('notAGuest'), { reason: 'NO_PLACE' });
}

async function alreadyIn({ access }: Change, event: Row<'Event'>, guest: Guest): Promise<DoorlistError> {
  const [time, zone] = [checkedInAt(guest), await timeZoneOf(access.facts, { ...event, eventId: event.id })];
  const message = time
    ? inEveryLanguage((language, { guestAlreadyIn }) =>
        guestAlreadyIn(guest.user.name, formatMoment(time, language, zone)),
      )
    : say('alreadyCheckedIn', '');
  return conflict(message, { reason: 'ALREADY_CHECKED_IN', checkedInAt: time?.toISOString() ?? null });
}

async function admit(change: Change, event: Row<'Event'>, guest: Guest): Promise<Guest> {
  const { access, now } = change;
  await requireNotCancelled(change, event.id);
  if (isCheckedIn(guest)) throw await alreadyIn(change, event, guest);
  if (guest.ticket) return { ...guest, ticket: await checkIn(change, guest.ticket) };
  // Without this, a narrowed token that sees no tickets could admit the holder of an unpaid one by their YES.
  const rsvp = guest.rsvp as Row<'Rsvp'>;
  const hidden = await change.db.ticket.count({ where: { eventId: event.id, userId: rsvp.userId, ...LIVE } });
  const author = await Access.load(access.facts, access.circumstances, { userId: rsvp.userId });
  if (hidden > 0 || !(await author.sees('Rsvp', rsvp)))
    throw conflict(say('guestNotAdmitted'), { reason: 'NOT_ADMITTED' });
  return { ...guest, rsvp: await change.update('Rsvp', rsvp, { checkedInAt: now }) };
}

export function checkInGuestSchema(builder: Builder): void {
  const atEvent = {
    guard: 'ticket:check_in',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    returns: guestType(builder),
  } as const;

  mutation(builder, 'checkInGuest', {
    ...atEvent,
    atTheDoor: true,
    description: 'Admits somebody who holds a place, by their ticket or else their YES. A refusal has their `name`.',
    args: (arg) => ({
      user: arg.id({ description: 'The guest, in place of `code`.' }),
      code: arg.string({ description: "What their QR code holds: a ticket's code, or the id of a YES." }),
    }),
    async run(change, event, { user, code }) {
      if ((user == null) === (code == null)) throw badInput('user', say('userOrCode'));
      const userId = user == null ? await holderOf(change, event, code?.trim() ?? '') : parseKey(user, 'User', 'user');
      const guest = await findGuest(change, event, userId);
      return admit(change, event, guest).catch((error: unknown) => {
        if (!(error instanceof DoorlistError)) throw error;
        throw new DoorlistError(error.code, error.messages, { ...error.details, name: guest.user.name });
      });
    },
  });

  mutation(builder, 'undoGuestCheckIn', {
    ...atEvent,
    description: 'Undoes the check-in of a guest. One who is not checked in stays as they are.',
    args: (arg) => ({ user: arg.id({ required: true, description: 'The guest.' }) }),
    async run(change, event, args) {
      const { user, ticket, rsvp } = await findGuest(change, event, parseKey(args.user, 'User', 'user'));
      const answer = rsvp?.checkedInAt ? await change.update('Rsvp', rsvp, { checkedInAt: null }) : rsvp;
      if (rsvp && answer) change.auditChanged(rsvp, answer, ['checkedInAt'], { subjectId: user.id });
      return { user, rsvp: answer, ticket: ticket && (await undoCheckIn(change, ticket)) };
    },
  });
}
