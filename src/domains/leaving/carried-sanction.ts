import { both, either, holds, type Rule, through, where } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';

/** A carried opt-out is the person's own, so nobody sees or lifts it. */
export const mayLift: Rule<'CarriedSanction'> = either(
  both(
    where('it is in no world', { kind: ['BANNED', 'PAUSED', 'BLACKLISTED'] }),
    through('organization', holds('member:manage')),
  ),
  through('world', holds('world:users.manage')),
);

/** Lists only sanctions whose person has not returned. After that, the sanction is an ordinary ban or pause again. */
const waiting = { where: () => ({ followedId: null }) };

export const carriedSanctionTable = table('CarriedSanction', {
  description:
    'A ban, pause or world status of somebody whose account has been erased. It is put on them if they sign in again. ' +
    'Nothing says who they were.',
  collection: 'carriedSanctions',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    world: f.reference({ description: 'For a status in a world.' }),
    kind: f.choice({ description: 'What it was, and will be again.' }),
    hashes: f.text({ read: false }),
    followed: f.profile({ read: false, erasure: 'erased', told: 'never' }),
    createdAt: f.stamp({ description: 'When the account was erased.' }),
  }),
  filters: ['kind'],
  orders: ['createdAt'],
  lists: { 'Organization.carriedSanctions': waiting, 'World.carriedSanctions': waiting },
  file: {
    check({ kind, worldId }) {
      if (!worldId !== !kind?.endsWith('_IN_WORLD')) throw new Invalid('A world goes with a kind in a world.', 'kind');
    },
  },
});

export const erasureKeyTable = table('ErasureKey', {
  collection: 'erasureKeys',
  fields: (f) => ({ value: f.text() }),
});

export function carriedSanctionSchema(builder: Builder): void {
  mutation(builder, 'liftCarriedSanction', {
    description: 'Lets somebody whose account has been erased come back without this.',
    guard: mayLift,
    target: { type: 'CarriedSanction', arg: 'id' },
    returns: 'Boolean',
    async run(change, { id, kind }) {
      await change.delete('CarriedSanction', { id });
      change.audit({ before: { carried: kind }, after: { carried: null } });
      return true;
    },
  });
}
