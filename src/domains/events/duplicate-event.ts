import type { Builder } from '../../graphql/schema/builder.ts';
import { checkTimeOrder } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { copyAdmission } from '../attendance/copy-admission.ts';
import { NO_SHIFT, shiftBetween } from './shift-dates.ts';

export function duplicateEventSchema(builder: Builder): void {
  const DuplicateEventInput = builder.inputType('DuplicateEventInput', {
    description: "What differs from the original. A field that is left out is the original's.",
    fields: (t) => ({
      name: t.string(),
      startsAt: t.field({ type: 'DateTime' }),
      endsAt: t.field({ type: 'DateTime' }),
      deadline: t.field({ type: 'DateTime' }),
      shiftDates: t.boolean({
        description:
          'Moves the end, the deadline and the sale windows by as much as `startsAt` moves, unless they are given.',
      }),
    }),
  });

  mutation(builder, 'duplicateEvent', {
    description:
      'Copies an event that the caller sees into a new DRAFT, with its ticket tiers and required questionnaires: only what they may read, and none of its people.',
    guard: 'event:create',
    target: { type: 'Event', arg: 'id' },
    mustSee: true,
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: DuplicateEventInput }) }),
    returns: 'Event',
    async run(change, event, { input }) {
      const { access } = change;
      const series = event.seriesId === null ? null : await access.facts.row('Series', event.seriesId);
      const { shiftDates, ...given } = input ?? {};
      const shift = shiftDates ? shiftBetween(event.startsAt, input?.startsAt) : NO_SHIFT;
      const { organizationId, name, description, visibility, place, capacity, potluckOpen, requiresTicket } = event;
      const data = {
        ...{ organizationId, name, description, visibility, place, capacity, potluckOpen, requiresTicket },
        ...{ startsAt: event.startsAt, endsAt: shift(event.endsAt), deadline: shift(event.deadline) },
        seriesId: series && (await access.sees('Series', series)) ? series.id : null,
        notes: (await access.can('event:manage', 'Event', event)) ? event.notes : null,
        ...(await change.values('Event', given)),
      };
      checkTimeOrder(data.startsAt, data.endsAt, 'input.endsAt');
      const copy = await change.create('Event', data);
      await copyAdmission(change, event, copy, shift);
      return copy;
    },
  });
}
