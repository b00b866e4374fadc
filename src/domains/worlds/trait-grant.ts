import { scopeOf } from '../../access/vocabulary/scopes.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { type Builder, perSchema } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { AnyRow } from '../../store/rows.ts';
import { rolesOn } from '../roles/role-names.ts';
import { carryOut } from './plan.ts';
import { planTraitGrants } from './plan-trait-grants.ts';
import { editsTraitGrants } from './rules.ts';
import { listTraitGrants, parseTraitList, type TraitClauses, type TraitGrants, traitGrantsOn } from './trait-lists.ts';

const TRAITS =
  'Every item must match, and an item matches when any of its traits does. So `[]` matches every signed-in caller, ' +
  'and `["conf", ["day-1", "day-2"]]` means conf AND (day-1 OR day-2).';

export const traitGrantInputType = perSchema((builder) =>
  builder.inputType('TraitGrantInput', {
    fields: (t) => ({
      role: t.string({ required: true }),
      traits: t.field({ type: t.listRef(t.listRef('String')), required: true, description: TRAITS }),
    }),
  }),
);

/** Returns whether anything changed. */
async function replace(change: Change, type: 'World' | 'Room', row: AnyRow, after: TraitGrants): Promise<boolean> {
  const roles = await rolesOn(change, scopeOf(type, row));
  const plans = await planTraitGrants(change, { type, row, after, roles, field: 'input' });
  await carryOut(plans);
  return plans.length > 0;
}

const onWorldOrRoom = { guard: editsTraitGrants, target: { type: ['World', 'Room'], arg: 'on' } } as const;

export function traitGrantSchema(builder: Builder): void {
  const TraitGrantType = builder.objectRef<{ role: string; traits: TraitClauses }>('TraitGrant').implement({
    description: "Gives a role of the world to each signed-in caller whose token's traits match.",
    guard: 'inherited',
    fields: (t) => ({
      role: t.exposeString('role', { guard: 'inherited' }),
      traits: t.field({
        description: TRAITS,
        type: t.listRef(t.listRef('String')),
        guard: 'inherited',
        resolve: (grant) => grant.traits,
      }),
    }),
  });

  for (const [type, guard] of [
    ['World', 'world:update'],
    ['Room', 'room:update'],
  ] as const) {
    rowFields(builder, type, (t) => ({
      traitGrants: t.field({
        description: 'At most one for each role of the world.',
        type: [TraitGrantType],
        guard,
        resolve: async (row, _args, { access }) => listTraitGrants(await traitGrantsOn[type](access, row.id)),
      }),
    }));
  }

  mutation(builder, 'setTraitGrant', {
    ...onWorldOrRoom,
    description:
      "Sets the traits that give a role on a world or room. The caller must cover the role's permissions there. " +
      'False if it was so already.',
    feature: 'WORLDS',
    args: (arg) => ({ input: arg({ type: traitGrantInputType(builder), required: true }) }),
    returns: 'Boolean',
    async run(change, row, { input }, type) {
      const after = new Map(await traitGrantsOn[type](change.access, row.id));
      return replace(change, type, row, after.set(input.role, parseTraitList(input.traits, 'input.traits')));
    },
  });

  mutation(builder, 'removeTraitGrant', {
    ...onWorldOrRoom,
    description:
      "Removes a role's trait grant from a world or room. The caller must cover the role's permissions there. " +
      'False if there was none.',
    args: (arg) => ({ role: arg.string({ required: true }) }),
    returns: 'Boolean',
    async run(change, row, { role }, type) {
      const after = new Map(await traitGrantsOn[type](change.access, row.id));
      return after.delete(role) && replace(change, type, row, after);
    },
  });
}
