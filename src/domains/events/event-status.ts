import type { PermissionOn } from '../../access/vocabulary/permission.ts';
import type { EventStatus } from '../../generated/prisma/enums.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Action } from '../../store/audit.ts';
import { conflict } from '../../support/errors.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { eventTable } from './event.ts';

/** Nobody can be invited to, pay for or check in at a cancelled event. Cancelling and withdrawing still work. */
export async function requireNotCancelled({ access }: Change, eventId: string): Promise<void> {
  const event = await access.facts.row('Event', eventId);
  if (event?.status === 'CANCELLED') throw conflict(say('eventCancelled'), { reason: 'EVENT_CANCELLED' });
}

interface Transition {
  readonly description: string;
  readonly guard: PermissionOn<'Event'>;
  readonly from: readonly EventStatus[];
  readonly to: EventStatus;
}

export function eventStatusSchema(builder: Builder): void {
  function transition(name: Action, { description, guard, from, to }: Transition): void {
    mutation(builder, name, {
      description,
      guard,
      target: { type: 'Event', arg: 'id' },
      feature: 'EVENTS',
      returns: 'Event',
      async run(change, event) {
        if (event.status !== to && !from.includes(event.status)) {
          throw conflict(say('wrongEventStatus', from, to));
        }
        return updateAudited(change, eventTable, event, { status: to });
      },
    });
  }

  // Leaving DRAFT in any direction publishes an event, so only `event:open` may do it.

  transition('openEvent', {
    description: 'Publishes a DRAFT, or opens a closed or cancelled event again, for tickets and RSVPs.',
    guard: 'event:open',
    from: ['DRAFT', 'CLOSED', 'CANCELLED'],
    to: 'OPEN',
  });

  transition('closeEvent', {
    description: 'Stops sales and RSVPs of an OPEN event. It stays visible.',
    guard: 'event:close',
    from: ['OPEN'],
    to: 'CLOSED',
  });

  transition('cancelEvent', {
    description: 'Calls off an OPEN or CLOSED event. It stays visible, and keeps its tickets and RSVPs.',
    guard: 'event:close',
    from: ['OPEN', 'CLOSED'],
    to: 'CANCELLED',
  });
}
