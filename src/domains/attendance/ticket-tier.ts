import { either, holds } from '../../access/rules/rule.ts';
import { references } from '../../data-file/nesting.ts';
import { rowsField } from '../../graphql/fields/row-fields.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { cannotBeNull, checkTimeOrder } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict, forbidden } from '../../support/errors.ts';
import type { Difference } from '../../tables/fields.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import type { Codec } from '../../values/kinds.ts';
import { expected, readText } from '../../values/readers.ts';
import { CURRENCY, checkLength, MOST_MEMBERSHIP_TIERS } from './limits.ts';
import { membershipTiersOf, seesAll } from './loaders.ts';
import { placesLeft, placesTaken, ticketsLeft, ticketsSold } from './places.ts';

async function checkTier(change: Change, tier: Row<'TicketTier'>, old?: Row<'TicketTier'>): Promise<void> {
  const { id, salesStart, salesEnd, currency, quantity } = tier;
  checkTimeOrder(salesStart, salesEnd, 'input.salesEnd');
  if (currency !== null && !CURRENCY.test(currency)) throw badInput('input.currency', say('expectedCurrency'));
  if (!old || quantity === null || quantity === old.quantity) return;
  const sold = await ticketsSold(change.access, id);
  if (quantity < sold) throw conflict(say('quantityBelowSold', sold), { field: 'input.quantity', sold });
}

/** Replaces the membership tiers that a tier is restricted to. */
async function restrict(change: Change, tier: Row<'TicketTier'>, ids: readonly string[] | null): Promise<Difference> {
  const field = 'input.membershipTiers';
  if (ids === null) throw cannotBeNull(field);
  const earlier = await membershipTiersOf(change.access, tier.id);
  // Whoever cannot read the list would lift a restriction without knowing it.
  if (!(await seesAll(change.access, 'MembershipTier', earlier))) throw forbidden('member:view');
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
  return { was: earlier.map(({ id }) => id).sort(), is: keys };
}

export const currency: Codec = {
  schema: { type: 'string', pattern: '^[A-Za-z]{3}$' },
  read(value) {
    const code = readText(value).trim().toUpperCase();
    if (CURRENCY.test(code)) return code;
    throw expected('a currency code of three letters, such as EUR', value);
  },
};

export const ticketTierTable = table('TicketTier', {
  description: 'A kind of ticket to an event: its price, how many there are, and who can buy one when.',
  collection: 'ticketTiers',
  fields: (f) => ({
    event: f.parent(),
    name: f.name(),
    description: f.text(),
    purchasableBy: f.choice({ input: 'Who, among those who see the event, may buy.', decides: true }),
    salesStart: f.time({ input: 'The first moment of the sale.', decides: true }),
    salesEnd: f.time({ description: 'The last moment of the sale.', decides: true }),
    membershipTiers: f.rows({
      type: () => ['ID'],
      input: 'Replaces the list. An empty one lifts the restriction.',
      decides: true,
      replace: restrict,
      file: references('membershipTiers', 'membershipTier'),
    }),
    quantity: f.integer({ description: 'Null for no limit.' }),
    price: f.integer({
      description: 'In minor units, such as cents.',
      input: 'In minor units. Tickets that are sold keep the price that they had.',
    }),
    currency: f.text({ description: 'An ISO 4217 code.', input: 'An ISO 4217 code, such as EUR.', codec: currency }),
    tickets: f.children(),
  }),
  computed: (t) => ({
    remaining: t.int({
      description: "What is left of `quantity`. The event's `placesLeft` may be lower.",
      guard: 'inherited',
      nullable: true,
      resolve: (tier, _args, { access }) => ticketsLeft(access, tier),
    }),
    membershipTiers: rowsField(t, 'MembershipTier', {
      description: 'Where it lists any, only members on one of them count as members in `purchasableBy`.',
      guard: either(holds('member:view'), holds('member:manage')),
      find: (tier, _args, { access }) => membershipTiersOf(access, tier.id),
    }),
  }),
  filters: ['name', 'purchasableBy'],
  orders: ['name', 'price'],
  lists: { 'Event.ticketTiers': {} },
  feature: 'EVENTS',
  create: {
    description:
      'Adds a tier to an event. It is free, unlimited and sold to the PUBLIC unless the input says otherwise.',
    guard: 'ticket:manage',
  },
  update: {
    description: 'Edits a tier. Tickets that are sold stay as they are.',
    guard: 'ticket:manage',
    input: LEFT_OUT_STAYS,
  },
  delete: {
    description:
      'Deletes a tier that has no tickets, cancelled ones included. To stop selling another, set `salesEnd`.',
    guard: 'ticket:manage',
    async check({ db }, tier) {
      if (!(await db.ticket.findFirst({ where: { tierId: tier.id }, select: { id: true } }))) return;
      throw conflict(say('tierHasTickets'));
    },
  },
  check: checkTier,
});

export function ticketTierSchema(builder: Builder): void {
  rowFields(builder, 'Event', (t) => ({
    placesLeft: t.int({
      description: 'What is left of `capacity`.',
      guard: 'inherited',
      nullable: true,
      resolve: (event, _args, { access }) => placesLeft(access, event),
    }),
    placesTaken: t.int({
      description: 'How many people hold a live ticket, a YES RSVP or both.',
      guard: either(holds('event:manage'), holds('ticket:manage'), holds('ticket:check_in')),
      resolve: (event, _args, { access }) => placesTaken(access, event.id),
    }),
  }));
}
