import { Access } from '../../access/decisions/access.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict, type DoorlistError } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { requireNotCancelled } from '../events/event-status.ts';
import { confirmPlace } from '../mail/mailing.ts';
import { hasEnded, lacksTicket } from './obstacles.ts';
import { releaseLostClaims } from './potluck-item.ts';
import { holderOrManager } from './rules.ts';

export function isCancelled(): DoorlistError {
  return conflict(say('ticketCancelled'), { reason: 'CANCELLED' });
}

/** Withdraws a YES that needed the cancelled ticket. Otherwise one could buy, answer and cancel to get a free place. */
async function withdrawUnbackedYes(change: Change, { eventId, userId }: Row<'Ticket'>): Promise<void> {
  const { db, access, now } = change;
  const rsvp = await db.rsvp.findFirst({ where: { eventId, userId, status: 'YES' } });
  const event = rsvp && (await access.facts.row('Event', eventId));
  if (!rsvp || !event || hasEnded(event, now)) return;
  if (!(await lacksTicket(await Access.load(access.facts.anew(), access.circumstances, { userId }), event))) return;
  await change.delete('Rsvp', rsvp);
  change.audit({
    target: formatId('Event', eventId),
    subjectId: userId,
    before: { rsvp: 'YES' },
    after: { rsvp: null },
  });
}

export function ticketStatusSchema(builder: Builder): void {
  mutation(builder, 'confirmTicketPayment', {
    description: 'Records that a PENDING ticket was paid, which makes it ACTIVE. Confirming it again changes nothing.',
    guard: 'ticket:manage',
    target: { type: 'Ticket', arg: 'id' },
    feature: 'EVENTS',
    returns: 'Ticket',
    async run(change, ticket, _args, _type, context) {
      if (ticket.status === 'CANCELLED') throw isCancelled();
      if (ticket.status !== 'PENDING') return ticket;
      await requireNotCancelled(change, ticket.eventId);
      await confirmPlace(change, () => mailerOf(context), ticket);
      return change.update('Ticket', ticket, { status: 'ACTIVE', paidAt: change.now });
    },
  });

  mutation(builder, 'cancelTicket', {
    description:
      'Cancels a ticket for good and frees its place, with a YES that needed it. Once it is checked in, that needs `ticket:manage`. Nothing is refunded.',
    guard: holderOrManager,
    target: { type: 'Ticket', arg: 'id' },
    returns: 'Ticket',
    async run(change, ticket) {
      if (ticket.status === 'CHECKED_IN') await change.require('ticket:manage', 'Ticket', ticket);
      const cancelled = await change.update('Ticket', ticket, { status: 'CANCELLED' });
      change.auditChanged(ticket, cancelled, ['status'], { subjectId: ticket.userId });
      if (ticket.status !== 'CANCELLED') await withdrawUnbackedYes(change, ticket);
      await releaseLostClaims(change, ticket);
      return cancelled;
    },
  });
}
