import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';

export const membershipTierTable = table('MembershipTier', {
  description: 'A kind of membership. Ticket tiers can be restricted to some.',
  collection: 'membershipTiers',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    name: f.name(),
    description: f.text(),
    members: f.children(),
  }),
  filters: ['name'],
  orders: ['name'],
  lists: { 'Organization.membershipTiers': { read: 'member:view' } },
  create: { description: 'Creates a membership tier.', guard: 'member:manage' },
  update: { description: 'Edits a membership tier.', guard: 'member:manage' },
  delete: {
    description:
      'Deletes a membership tier. Its members stay, on no tier. Refused while a ticket tier is restricted to it.',
    guard: 'member:manage',
    audited: true,
    async check({ db }, { id }) {
      // A ticket tier that lists no membership tier is sold to all members, so this could widen its audience.
      if ((await db.ticketTierAudience.count({ where: { membershipTierId: id } })) === 0) return;
      throw conflict(say('membershipTierInUse'));
    },
  },
});
