import { v7 } from 'uuid';
import type { Change } from '../../graphql/writes/change.ts';
import type { Row } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import type { Shift } from '../events/shift-dates.ts';
import { membershipTiersOf, questionnairesOf, seesAll } from './loaders.ts';

/**
 * Gives a duplicate the required questionnaires and the ticket tiers of its original, as far as the caller sees them.
 * A tier is copied with all of its restrictions or not at all: without one, it would be sold to more people.
 */
export async function copyAdmission(
  change: Change,
  original: Row<'Event'>,
  copy: Row<'Event'>,
  shift: Shift,
): Promise<void> {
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
