import { Access } from '../../access/decisions/access.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict, type DoorlistError } from '../../support/errors.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { findByCode } from './ticket.ts';
import { isCancelled } from './ticket-status.ts';

function alreadyCheckedIn(ticket: Row<'Ticket'>): DoorlistError {
  // An imported ticket may not say when.
  const checkedInAt = ticket.checkedInAt?.toISOString() ?? null;
  const when = checkedInAt ? ` (${checkedInAt})` : '';
  return conflict(say('alreadyCheckedIn', when), { reason: 'ALREADY_CHECKED_IN', checkedInAt });
}

export async function checkIn(change: Change, ticket: Row<'Ticket'>): Promise<Row<'Ticket'>> {
  const { access, now } = change;
  await requireNotCancelled(change, ticket.eventId);
  if (ticket.status === 'CHECKED_IN') throw alreadyCheckedIn(ticket);
  if (ticket.status === 'CANCELLED') throw isCancelled();
  if (ticket.status === 'PENDING') {
    throw conflict(say('paymentUnconfirmed'), { reason: 'PAYMENT_PENDING' });
  }
  // A banned or deactivated holder is refused, and the person at the door is not told which of the two it is.
  const holder = await Access.load(access.facts, access.circumstances, { userId: ticket.userId });
  if (!(await holder.sees('Ticket', ticket))) {
    throw conflict(say('ticketDoesNotAdmit'), { reason: 'NOT_ADMITTED' });
  }
  return change.update('Ticket', ticket, { status: 'CHECKED_IN', checkedInAt: now });
}

export async function undoCheckIn(change: Change, ticket: Row<'Ticket'>): Promise<Row<'Ticket'>> {
  if (ticket.status !== 'CHECKED_IN') return ticket;
  const active = await change.update('Ticket', ticket, { status: 'ACTIVE', checkedInAt: null });
  // The ticket can now be used again, so the audit log keeps the only record of the first check-in.
  change.auditChanged(ticket, active, ['status', 'checkedInAt'], { subjectId: ticket.userId });
  return active;
}

export function checkInSchema(builder: Builder): void {
  mutation(builder, 'checkInTicket', {
    atTheDoor: true,
    description: 'Admits the holder of an ACTIVE ticket. A second check-in is a CONFLICT that says when the first was.',
    guard: 'ticket:check_in',
    target: { type: 'Ticket', arg: 'id' },
    feature: 'EVENTS',
    returns: 'Ticket',
    run: checkIn,
  });

  mutation(builder, 'checkInByCode', {
    atTheDoor: true,
    description: 'As `checkInTicket`, for the ticket with this code. An unknown code is answered like a hidden ticket.',
    guard: 'ticket:check_in',
    args: (arg) => ({
      code: arg.string({ required: true }),
      event: arg.id({ description: "The door's event. With it, a ticket to another event is refused." }),
    }),
    target: { type: 'Ticket', find: (db, { code }) => findByCode(db, code) },
    feature: 'EVENTS',
    returns: 'Ticket',
    async run(change, ticket, { event }) {
      if (event != null && (await change.reference('Event', event, 'event')).id !== ticket.eventId) {
        throw conflict(say('ticketForAnotherEvent'), { reason: 'OTHER_EVENT' });
      }
      return checkIn(change, ticket);
    },
  });

  mutation(builder, 'undoCheckIn', {
    description: 'Makes a ticket that was checked in by mistake ACTIVE again. Any other ticket stays as it is.',
    guard: 'ticket:check_in',
    target: { type: 'Ticket', arg: 'id' },
    feature: 'EVENTS',
    returns: 'Ticket',
    run: undoCheckIn,
  });
}
