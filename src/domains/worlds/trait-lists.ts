import { batched } from '../../graphql/request/per-request.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { PrismaWhere } from '../../store/rows.ts';
import { groupBy } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import { isKey, LONGEST_KEY } from '../../support/ids.ts';
import { byName } from '../../support/texts.ts';

/** As users write it: every item must match, and an item that is a list matches when any of its strings does. */
type TraitList = readonly (string | readonly string[])[];

/** As it is stored: one list of alternatives for each item. */
export type TraitClauses = string[][];

export function parseTraitList(value: unknown, field = 'traits'): TraitClauses {
  const isTrait = (trait: unknown): trait is string => typeof trait === 'string' && isKey(trait);
  const clauses = Array.isArray(value) ? value.map((item): unknown[] => (Array.isArray(item) ? item : [item])) : null;
  if (clauses?.every((clause) => clause.every(isTrait))) return clauses.map((clause) => [...new Set(clause)]);
  throw badInput(field, say('expectedTraitList', LONGEST_KEY));
}

export function writeTraitList(clauses: readonly (readonly string[])[]): TraitList {
  return clauses.map((clause) => (clause.length === 1 ? (clause[0] as string) : clause));
}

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

/** These loaders check no rights, so the field or mutation that uses them must be guarded. */
export const traitGrantsOn = { World: loaderBy('worldId', { roomId: null }), Room: loaderBy('roomId', {}) };

export function listTraitGrants(grants: TraitGrants): { role: string; traits: TraitClauses }[] {
  return [...grants].map(([role, traits]) => ({ role, traits }));
}
