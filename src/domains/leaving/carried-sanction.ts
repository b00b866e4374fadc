import { both, either, holds, type Rule, through, where } from '../../access/rules/rule.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { oneOf } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

/** A carried opt-out is the person's own, so nobody sees or lifts it. */
export const mayLift: Rule<'CarriedSanction'> = either(
  both(
    where('it is in no world', { kind: ['BANNED', 'PAUSED', 'BLACKLISTED'] }),
    through('organization', holds('member:manage')),
  ),
  through('world', holds('world:users.manage')),
);

/** Once the person is back it is an ordinary entry, and is listed and lifted as one. */
const waiting = { guard: 'inherited', where: () => ({ followedId: null }) } as const;

export function carriedSanctionSchema(builder: Builder): void {
  modelType(builder, 'CarriedSanction', {
    description:
      'A ban, pause or world status of somebody whose account has been erased. It is put on them if they sign in again. ' +
      'Nothing says who they were.',
    filters: { kind: oneOf('kind') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      kind: t.field({
        description: 'What it was, and will be again.',
        type: enumOf(builder, 'CarriedSanctionKind'),
        guard: 'inherited',
        resolve: ({ kind }) => kind as Exclude<typeof kind, 'UNSUBSCRIBED'>,
      }),
      world: related.parent('world', { description: 'For a status in a world.', guard: 'inherited' }),
      createdAt: t.expose('createdAt', {
        description: 'When the account was erased.',
        type: 'DateTime',
        guard: 'inherited',
      }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    carriedSanctions: related.children('carriedSanctions', waiting),
  }));
  modelFields(builder, 'World', (_t, related) => ({ carriedSanctions: related.children('carriedSanctions', waiting) }));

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
