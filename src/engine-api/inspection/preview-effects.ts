import { isDeepStrictEqual } from 'node:util';
import type { Access } from '../../access/decisions/access.ts';
import type { Profile } from '../../access/decisions/facts.ts';
import { type Named, Reader } from '../../access/explanations/reader.ts';
import { innermost, type ScopeKeys } from '../../access/vocabulary/scopes.ts';
import { netRows } from '../../store/net-rows.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { ChangedRow } from '../../store/writer.ts';
import { groupBy } from '../../support/cached.ts';
import { isKnownTo } from './known-people.ts';
import { MOST_CHANGES, type Outcome } from './rights-difference.ts';

// What a rehearsed write did to the records that carry rights. It is read from the changed rows, whichever mutation ran.

export const EFFECT_KINDS = [
  'MEMBERSHIP',
  'STAFF',
  'TRAIT_GRANT',
  'GRANT',
  'SEAT',
  'INVITATION',
  'REQUEST',
  'INVITER',
] as const;

export interface Effect {
  readonly kind: (typeof EFFECT_KINDS)[number];
  readonly user: Profile | null;
  readonly role: string | null;
  readonly on: Named | null;
  /** Null where the record did not exist, or would no longer. */
  readonly before: object | null;
  readonly after: object | null;
}

interface Recorded {
  readonly kind: Effect['kind'];
  /** The columns that are told. A write that changes none of them is no effect. */
  readonly columns: readonly string[];
  readonly person?: string;
}

const TERM = ['startsAt', 'endsAt'];

/** Of an e-mail invitation only the author is told: that it closes would show whose address it has. */
const RECORDS: { readonly [Table in TableName]?: Recorded } = {
  Member: { kind: 'MEMBERSHIP', columns: ['status', 'superuser', 'developer'] },
  Staff: { kind: 'STAFF', columns: TERM },
  Grant: { kind: 'GRANT', columns: TERM },
  Seat: { kind: 'SEAT', columns: ['type'] },
  MembershipInvitation: { kind: 'INVITATION', columns: [] },
  MembershipRequest: { kind: 'REQUEST', columns: [] },
  InvitationLink: { kind: 'INVITER', columns: [], person: 'authorId' },
  EmailInvitation: { kind: 'INVITER', columns: [], person: 'authorId' },
};

/** A rehearsal records every changed row of these, also those of a cascade. */
export const TABLES_WITH_EFFECTS = [...Object.keys(RECORDS), 'TraitGrant', 'TraitClause'] as TableName[];

async function ofRecord(
  access: Access,
  organizationId: string,
  { table, before, after }: ChangedRow,
): Promise<Effect[]> {
  const { kind, columns, person = 'userId' } = RECORDS[table] as Recorded;
  const row = after ?? before;
  const isHistory = before?.endsAt instanceof Date && before.endsAt <= access.circumstances.now;
  if (!row || isHistory || (kind === 'INVITER' && !(before && after))) return [];
  if (!(await access.sees(table, row)) || (before && !(await access.sees(table, before)))) return [];

  const readsFlags = table !== 'Member' || (await access.passes('staff:view', table, row));
  const told = readsFlags ? columns : ['status'];
  const [was, is] = [before, after].map((side) => side && Object.fromEntries(told.map((name) => [name, side[name]])));
  if (isDeepStrictEqual([was, before?.[person]], [is, after?.[person]])) return [];

  const reader = new Reader(access.facts, access);
  const scope = table === 'Grant' ? innermost(row as unknown as ScopeKeys) : null;
  const place = scope ?? (table === 'Seat' ? ({ type: 'Department', key: row.departmentId as string } as const) : null);
  const on = place && (await reader.named(place.type, place.key));
  if (place && !on) return [];
  const id = row[person] as string;
  const known = (await isKnownTo(access, id, organizationId)) ? await access.facts.profile(id) : null;
  const role = (row.role as string | undefined) ?? null;
  return [{ kind, user: known ?? { id, name: id }, role, on, before: was ?? null, after: is ?? null }];
}

/** An edit replaces the row, so the two versions are paired by their role and place. */
function ofTraitGrants(access: Access, changed: readonly ChangedRow[]): Promise<Effect[]>[] {
  const clauses = groupBy(
    netRows(changed, ['TraitClause']).flatMap(({ before, after }) => before ?? after ?? []),
    ({ traitGrantId }) => traitGrantId,
  );
  const traitsOf = (grant: AnyRow | null): object | null =>
    grant && {
      traits: (clauses.get(grant.id) ?? [])
        .toSorted((one, other) => Number(one.position) - Number(other.position))
        .map(({ anyOf }) => anyOf),
    };
  return netRows(changed, ['TraitGrant'], ({ roleId, roomId }) => JSON.stringify([roleId, roomId])).map(
    async ({ before, after }): Promise<Effect[]> => {
      const { roleId, roomId, worldId } = (before ?? after) as AnyRow;
      const [type, guard] = roomId ? (['Room', 'room:update'] as const) : (['World', 'world:update'] as const);
      const key = (roomId ?? worldId) as string;
      const [on, place, role] = await Promise.all([
        new Reader(access.facts, access).named(type, key),
        access.facts.row(type, key),
        access.facts.row('WorldRole', roleId as string),
      ]);
      if (!on || !place || !role || !(await access.passes(guard, type, place))) return [];
      return [
        { kind: 'TRAIT_GRANT', user: null, role: role.name, on, before: traitsOf(before), after: traitsOf(after) },
      ];
    },
  );
}

/** The order in which the database returned the rows must not show. */
function sortKeyOf({ kind, user, role, on, before, after }: Effect): string {
  return JSON.stringify([EFFECT_KINDS.indexOf(kind), user?.name, user?.id, role, on?.id, before, after]);
}

/** The effects on the records that the caller may read, in the order of their kinds. */
export async function effectsOf(access: Access, { changed, organizationId }: Outcome): Promise<Effect[]> {
  const records = (Object.keys(RECORDS) as TableName[]).flatMap((table) => netRows(changed, [table]));
  const effects = (await Promise.all(ofTraitGrants(access, changed))).flat();
  for (let from = 0; from < records.length && effects.length < MOST_CHANGES; from += MOST_CHANGES) {
    await access.circumstances.budget?.pause();
    const batch = records.slice(from, from + MOST_CHANGES).map((record) => ofRecord(access, organizationId, record));
    effects.push(...(await Promise.all(batch)).flat());
  }
  return effects.sort((one, other) => (sortKeyOf(one) < sortKeyOf(other) ? -1 : 1)).slice(0, MOST_CHANGES);
}
