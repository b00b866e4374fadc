import type { InputFieldBuilder } from '@pothos/core';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { cannotBeNull, checkTimeOrder } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/models.ts';
import { badInput, conflict, forbidden } from '../../support/errors.ts';
import { CURRENCY, checkLength, MOST_MEMBERSHIP_TIERS } from './limits.ts';
import { membershipTiersOf, seesAll } from './loaders.ts';
import { ticketsSold } from './places.ts';

function checkTier({ salesStart, salesEnd, currency }: Row<'TicketTier'>): void {
  checkTimeOrder(salesStart, salesEnd, 'input.salesEnd');
  if (currency === null || CURRENCY.test(currency)) return;
  throw badInput('input.currency', say('expectedCurrency'));
}

/** Replaces the membership tiers that a tier is restricted to, and returns their keys. */
async function restrict(change: Change, tier: Row<'TicketTier'>, ids: readonly string[] | null): Promise<string[]> {
  const field = 'input.membershipTiers';
  if (ids === null) throw cannotBeNull(field);
  checkLength(ids, 0, MOST_MEMBERSHIP_TIERS, field);
  if (ids.length > 0 && (tier.purchasableBy === 'PUBLIC' || tier.purchasableBy === 'INVITED')) {
    throw badInput(field, say('membershipTiersHaveNoEffect'));
  }
  const listed = await Promise.all(ids.map((id) => change.reference('MembershipTier', id, field)));
  const keys = [...new Set(listed.map(({ id }) => id))].sort();
  const { id: ticketTierId, organizationId } = tier;
  await change.deleteMany('TicketTierAudience', { ticketTierId });
  await change.createMany(
    'TicketTierAudience',
    keys.map((membershipTierId) => ({ organizationId, ticketTierId, membershipTierId })),
  );
  return keys;
}

async function checkQuantity(change: Change, { id, quantity }: Row<'TicketTier'>): Promise<void> {
  const sold = await ticketsSold(change.access, id);
  if (quantity === null || quantity >= sold) return;
  throw conflict(say('quantityBelowSold', sold), { field: 'input.quantity', sold });
}

export function editTicketTierSchema(builder: Builder): void {
  const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
    description: t.string(),
    price: t.int({ description: 'In minor units. Tickets that are sold keep the price that they had.' }),
    currency: t.string({ description: 'An ISO 4217 code, such as EUR.' }),
    quantity: t.int(),
    salesStart: t.field({ type: 'DateTime' }),
    salesEnd: t.field({ type: 'DateTime' }),
    purchasableBy: t.field({ type: enumOf(builder, 'TicketAudience') }),
    membershipTiers: t.idList({ description: 'Replaces the list. An empty one lifts the restriction.' }),
  });

  const CreateTicketTierInput = builder.inputType('CreateTicketTierInput', {
    fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
  });

  const UpdateTicketTierInput = builder.inputType('UpdateTicketTierInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({ name: t.string(), ...details(t) }),
  });

  mutation(builder, 'createTicketTier', {
    description:
      'Adds a tier to an event. It is free, unlimited and sold to the PUBLIC unless the input says otherwise.',
    guard: 'ticket:manage',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: CreateTicketTierInput, required: true }) }),
    returns: 'TicketTier',
    async run(change, { id: eventId, organizationId }, { input: { membershipTiers, ...input } }) {
      const data = { ...(await change.values('TicketTier', input)), eventId, organizationId };
      const tier = await change.create('TicketTier', data);
      checkTier(tier);
      if (membershipTiers !== undefined) await restrict(change, tier, membershipTiers);
      return tier;
    },
  });

  mutation(builder, 'updateTicketTier', {
    description: 'Edits a tier. Tickets that are sold stay as they are.',
    guard: 'ticket:manage',
    target: { type: 'TicketTier', arg: 'id' },
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: UpdateTicketTierInput, required: true }) }),
    returns: 'TicketTier',
    async run(change, before, { input: { membershipTiers, ...input } }) {
      const { access } = change;
      const tier = await change.update('TicketTier', before, await change.values('TicketTier', input));
      checkTier(tier);
      if (tier.quantity !== before.quantity) await checkQuantity(change, tier);

      const listed = await membershipTiersOf(access, tier.id);
      // Whoever cannot read the list would lift a restriction without knowing it.
      if (membershipTiers && !(await seesAll(access, 'MembershipTier', listed))) throw forbidden('member:view');
      const was = listed.map(({ id }) => id).sort();
      const is = membershipTiers === undefined ? was : await restrict(change, tier, membershipTiers);
      change.auditChanged({ ...before, membershipTiers: was }, { ...tier, membershipTiers: is }, [
        'purchasableBy',
        'membershipTiers',
        'salesStart',
        'salesEnd',
      ]);
      return tier;
    },
  });

  deleteMutation(builder, 'TicketTier', {
    description:
      'Deletes a tier that has no tickets, cancelled ones included. To stop selling another, set `salesEnd`.',
    guard: 'ticket:manage',
    feature: 'EVENTS',
    async check({ db }, tier) {
      if (!(await db.ticket.findFirst({ where: { tierId: tier.id }, select: { id: true } }))) return;
      throw conflict(say('tierHasTickets'));
    },
  });
}
