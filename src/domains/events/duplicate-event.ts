import { v7 } from 'uuid';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { checkTimeOrder } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import { badInput } from '../../support/errors.ts';
import { isStorableTime } from '../../support/storable.ts';
import { membershipTiersOf, questionnairesOf, seesAll } from '../attendance/loaders.ts';

/** Gives the time of a copy for that of its original. */
type Shift = (time: Date | null) => Date | null;

const NO_SHIFT: Shift = (time) => time;

/** Moves every time by as much as the start moves. */
function shiftBetween(oldStart: Date | null, newStart: Date | null | undefined): Shift {
  if (!oldStart || !newStart) throw badInput('input.shiftDates', say('shiftNeedsStarts'));
  const distance = newStart.getTime() - oldStart.getTime();
  return (time) => {
    const shifted = time && new Date(time.getTime() + distance);
    if (shifted === null || isStorableTime(shifted)) return shifted;
    throw badInput('input.startsAt', say('shiftOutOfRange'));
  };
}

/**
 * Gives a duplicate the required questionnaires and the ticket tiers of its original, as far as the caller sees them.
 * A tier is copied with all of its restrictions or not at all: without one, it would be sold to more people.
 */
async function copyAdmission(change: Change, original: Row<'Event'>, copy: Row<'Event'>, shift: Shift): Promise<void> {
  const { id: eventId, organizationId } = copy;
  const required = await questionnairesOf(change.access, original.id);
  const seen = await Promise.all(required.map((questionnaire) => change.access.sees('Questionnaire', questionnaire)));
  await change.createMany(
    'EventQuestionnaire',
    required.filter((_, index) => seen[index]).map(({ id }) => ({ organizationId, eventId, questionnaireId: id })),
  );
  if (seen.includes(false)) return;

  const [tiers = []] = await selectGroups(change.access.facts, 'TicketTier', 'eventId', [original.id], {
    where: change.access.visible('TicketTier'),
  });
  const planned = await Promise.all(
    tiers.map(async (tier) => {
      const data = { ...tier, id: v7(), eventId, salesStart: shift(tier.salesStart), salesEnd: shift(tier.salesEnd) };
      const listed = await membershipTiersOf(change.access, tier.id);
      return (await seesAll(change.access, 'MembershipTier', listed)) ? [{ data, listed }] : [];
    }),
  );
  const copies = planned.flat();
  await change.createMany(
    'TicketTier',
    copies.map(({ data }) => data),
  );
  await change.createMany(
    'TicketTierAudience',
    copies.flatMap(({ data, listed }) =>
      listed.map(({ id }) => ({ organizationId, ticketTierId: data.id, membershipTierId: id })),
    ),
  );
}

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
        ...{ timeZone: event.timeZone, confirmByMail: event.confirmByMail },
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
