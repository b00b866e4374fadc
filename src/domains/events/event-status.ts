import type { EventStatus } from '../../generated/prisma/enums.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { sendMailing } from '../mail/mailing.ts';
import { eventTable } from './event.ts';

/** Nobody can be invited to, pay for or check in at a cancelled event. Cancelling and withdrawing still work. */
export async function requireNotCancelled({ access }: Change, eventId: string): Promise<void> {
  const event = await access.facts.row('Event', eventId);
  if (event?.status === 'CANCELLED') throw conflict(say('eventCancelled'), { reason: 'EVENT_CANCELLED' });
}

function move(
  change: Change,
  event: Row<'Event'>,
  from: readonly EventStatus[],
  to: EventStatus,
): Promise<Row<'Event'>> {
  if (event.status !== to && !from.includes(event.status)) throw conflict(say('wrongEventStatus', from, to));
  return updateAudited(change, eventTable, event, { status: to });
}

export function eventStatusSchema(builder: Builder): void {
  const onEvent = { target: { type: 'Event', arg: 'id' }, feature: 'EVENTS', returns: 'Event' } as const;

  // Leaving DRAFT in any direction publishes an event, so only `event:open` may do it.

  mutation(builder, 'openEvent', {
    ...onEvent,
    description: 'Publishes a DRAFT, or opens a closed or cancelled event again, for tickets and RSVPs.',
    guard: 'event:open',
    run: (change, event) => move(change, event, ['DRAFT', 'CLOSED', 'CANCELLED'], 'OPEN'),
  });

  mutation(builder, 'closeEvent', {
    ...onEvent,
    description: 'Stops sales and RSVPs of an OPEN event. It stays visible.',
    guard: 'event:close',
    run: (change, event) => move(change, event, ['OPEN'], 'CLOSED'),
  });

  mutation(builder, 'cancelEvent', {
    ...onEvent,
    description: 'Calls off an OPEN or CLOSED event. It stays visible, and keeps its tickets and RSVPs.',
    guard: 'event:close',
    args: (arg) => ({
      message: arg.string({ description: 'Mailed to everybody who holds a place, unless it was called off already.' }),
    }),
    async run(change, event, { message }, _type, context) {
      if (message?.trim() === '') throw badInput('message', say('messageHasNoText'));
      const cancelled = await move(change, event, ['OPEN', 'CLOSED'], 'CANCELLED');
      if (message != null && event.status !== 'CANCELLED') {
        const { id: eventId, organizationId, name: subject } = event;
        await sendMailing(change, mailerOf(context), {
          organizationId,
          eventId,
          subject,
          body: message,
          callsOff: true,
        });
      }
      return cancelled;
    },
  });
}
