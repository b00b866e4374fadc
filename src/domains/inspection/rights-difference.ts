import { isDeepStrictEqual } from 'node:util';
import { Access } from '../../access/access.ts';
import { toCaller } from '../../access/caller.ts';
import type { CallerRecord } from '../../access/caller-record.ts';
import { liesIn, type Permission, permissionsOn, type TargetType, targetTypes } from '../../access/catalogue.ts';
import { type Named, nameRow, Reader } from '../../access/reader.ts';
import { keyColumn } from '../../access/scopes.ts';
import type { Profile } from '../../graphql/profile.ts';
import { type AnyRow, tableOf } from '../../store/models.ts';
import { cached } from '../../support/cached.ts';
import { allOf } from '../../support/maybe-promise.ts';
import { isKnownTo } from './tied-people.ts';

export const MOST_PEOPLE = 100;
export const MOST_TARGETS_OF_A_TYPE = 500;
export const MOST_CHANGES = 1000;
export const MOST_COMPARISONS = 200_000;

/** One person's record on either side of a change. */
export type RecordPair = readonly [before: CallerRecord, after: CallerRecord];

export interface PermissionChange {
  readonly user: Profile;
  readonly permission: Permission;
  readonly gained: boolean;
  readonly targets: readonly Named[];
}

export interface Difference {
  readonly changes: readonly PermissionChange[];
  /** False if one of the bounds above cut it short. */
  readonly complete: boolean;
}

/** What people gain and lose on the targets of an organization that `asker` sees. */
export async function rightsDifference(
  asker: Access,
  organizationId: string,
  pairs: readonly RecordPair[],
): Promise<Difference> {
  const { facts, circumstances } = asker;
  const reader = new Reader(facts, asker);
  const types = targetTypes().filter((type) => liesIn(type, 'Organization'));
  const loaded = new Map<TargetType, Promise<AnyRow[]>>();
  let complete = pairs.length <= MOST_PEOPLE;
  let comparisons = 0;

  const targetsOf = (type: TargetType): Promise<AnyRow[]> =>
    cached(loaded, type, async () => {
      const where = { AND: [{ [keyColumn(type, 'Organization') as string]: organizationId }, asker.visible(type)] };
      const take = MOST_TARGETS_OF_A_TYPE + 1;
      const rows = await tableOf(facts.db, type).findMany({ where, orderBy: { id: 'asc' }, take });
      if (rows.length === take) complete = false;
      return rows.slice(0, MOST_TARGETS_OF_A_TYPE);
    });

  async function changesOf(pair: RecordPair): Promise<PermissionChange[]> {
    const accessOf = (record: CallerRecord): Access =>
      new Access(facts, circumstances, toCaller(reader.disclosed(record)));
    const [before, after] = [accessOf(pair[0]), accessOf(pair[1])];
    // Where the condition is the same on both sides, no row needs to be looked at.
    const touched = types
      .flatMap((type) => permissionsOn(type).map((permission) => ({ type, permission })))
      .filter(
        ({ type, permission }) =>
          !isDeepStrictEqual(before.condition(permission, type), after.condition(permission, type)),
      );
    const { id, name } = pair[0];
    const [known, rows] = await Promise.all([
      isKnownTo(asker, id, organizationId),
      Promise.all(touched.map(({ type }) => targetsOf(type))),
    ]);
    comparisons += rows.reduce((sum, list) => sum + list.length, 0);
    if (comparisons > MOST_COMPARISONS) {
      complete = false;
      return [];
    }

    // Somebody who is not yet tied to the organization goes by their key: a preview is no way to look up names.
    const user = { id, name: known ? name : id };
    const changes = new Map<string, PermissionChange & { targets: Named[] }>();
    const judged = await Promise.all(
      touched.map(({ type, permission }, index) => {
        const answers = (access: Access): Promise<boolean[]> | boolean[] =>
          allOf((rows[index] ?? []).map((row) => access.passes(permission, type, row)));
        return Promise.all([answers(before), answers(after)]);
      }),
    );
    for (const [index, { type, permission }] of touched.entries()) {
      const [held, holds] = judged[index] as [boolean[], boolean[]];
      for (const [at, row] of (rows[index] ?? []).entries()) {
        const gained = holds[at] as boolean;
        if (gained === held[at]) continue;
        cached(changes, `${permission} ${gained}`, () => ({ user, permission, gained, targets: [] })).targets.push(
          nameRow(type, row),
        );
      }
    }
    return [...changes].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, change]) => change);
  }

  const changes = (await Promise.all(pairs.slice(0, MOST_PEOPLE).map(changesOf))).flat();
  return { changes: changes.slice(0, MOST_CHANGES), complete: complete && changes.length <= MOST_CHANGES };
}
