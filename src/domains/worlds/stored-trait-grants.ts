import { batched } from '../../graphql/request/per-request.ts';
import { keyIn } from '../../store/key-list.ts';
import type { PrismaWhere } from '../../store/rows.ts';
import { groupBy } from '../../support/cached.ts';
import { byName } from '../../support/texts.ts';
import type { TraitClauses } from './trait-lists.ts';

/** All the trait grants on one world or room, by role. */
export type TraitGrants = ReadonlyMap<string, TraitClauses>;

function loaderBy(
  column: 'worldId' | 'roomId',
  within: PrismaWhere<'TraitGrant'>,
): ReturnType<typeof batched<TraitGrants>> {
  return batched<TraitGrants>(async ({ facts }, keys) => {
    const rows = await facts.db.traitGrant.findMany({
      where: { ...within, [column]: keyIn(keys) },
      include: { role: { select: { name: true } }, clauses: { orderBy: { position: 'asc' } } },
    });
    rows.sort((one, other) => byName(one.role, other.role));
    const byScope = groupBy(rows, (row) => row[column]);
    return keys.map(
      (key) => new Map(byScope.get(key)?.map(({ role, clauses }) => [role.name, clauses.map(({ anyOf }) => anyOf)])),
    );
  });
}

/** Unfiltered: the field or mutation that asks is guarded. */
export const traitGrantsOn = { World: loaderBy('worldId', { roomId: null }), Room: loaderBy('roomId', {}) };

export function listTraitGrants(grants: TraitGrants): { role: string; traits: TraitClauses }[] {
  return [...grants].map(([role, traits]) => ({ role, traits }));
}
