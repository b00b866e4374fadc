import { isDeepStrictEqual } from 'node:util';
import { toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { turningPoints } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import { type Facts, type Profile, SupposedFacts } from '../../access/decisions/facts.ts';
import { type Named, nameRow, Reader } from '../../access/explanations/reader.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { keyColumn } from '../../access/vocabulary/scopes.ts';
import type { Localized } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { BY_KEY, selectRows } from '../../store/select.ts';
import type { ChangedRow } from '../../store/writer.ts';
import { cached, groupBy, once } from '../../support/cached.ts';
import { allOf, type MaybePromise } from '../../support/maybe-promise.ts';
import { isKnownTo } from './known-people.ts';
import { BatchFacts } from './people-batches.ts';

export const MOST_PEOPLE = 100;
export const MOST_TARGETS_OF_A_TYPE = 500;
export const MOST_CHANGES = 1000;
export const MOST_COMPARISONS = 200_000;

/** What a change left behind in its transaction. */
export interface Outcome {
  readonly organizationId: string;
  /** Each person's record on either side of it. */
  readonly pairs: readonly (readonly [before: CallerRecord, after: CallerRecord])[];
  /** The roles of a world, if it edited them. Trait grants read these, and no record holds them. */
  readonly world: { readonly id: string; readonly roles: readonly AnyRow[] } | null;
  /** It also affects people whom no row names. */
  readonly reachesStrangers: boolean;
  /** Warnings about other things that the change ends, such as open invitations. */
  readonly warnings: readonly Localized[];
  readonly changed: readonly ChangedRow[];
}

export interface PermissionChange {
  readonly user: Profile;
  readonly permission: Permission;
  readonly gained: boolean;
  readonly targets: readonly Named[];
}

export interface Difference {
  readonly changes: readonly PermissionChange[];
  /** False if more might change than is listed. */
  readonly complete: boolean;
  readonly at: Date;
  readonly outcome: Outcome;
  /** The same at the next moment when a term that the change touches starts or ends. */
  readonly later: () => Promise<Difference | null>;
}

interface Comparison {
  readonly permission: Permission;
  readonly type: TargetType;
  readonly rows: readonly AnyRow[];
}

function factsAfter(facts: Facts, { world }: Outcome): Facts {
  if (world === null) return facts;
  return new SupposedFacts(facts, (rows, { to }, grant) =>
    to === 'WorldRole' && grant.worldId === world.id ? world.roles.filter(({ id }) => id === grant.roleId) : rows,
  );
}

/** When the terms start and end that are on one side only. */
function touchedMoments([before, after]: readonly [CallerRecord, CallerRecord]): number[] {
  const onOneSide = <T>(one: readonly T[], other: readonly T[]): T[] => {
    const [first, second] = [
      new Set(one.map((row) => JSON.stringify(row))),
      new Set(other.map((row) => JSON.stringify(row))),
    ];
    return [...one, ...other].filter((row) => first.has(JSON.stringify(row)) !== second.has(JSON.stringify(row)));
  };
  return turningPoints({ staff: onOneSide(before.staff, after.staff), grants: onOneSide(before.grants, after.grants) });
}

async function compare(
  user: Profile,
  before: Access,
  after: Access,
  comparisons: readonly Comparison[],
): Promise<PermissionChange[]> {
  const differences = await Promise.all(
    comparisons.map(async ({ permission, type, rows }) => {
      const answers = (access: Access): MaybePromise<boolean[]> =>
        allOf(rows.map((row) => access.passes(permission, type, row)));
      const [held, holds] = await Promise.all([answers(before), answers(after)]);
      return rows.flatMap((row, index) =>
        held[index] === holds[index]
          ? []
          : [{ permission, gained: !held[index], target: nameRow(before.facts.tables, type, row) }],
      );
    }),
  );
  return [...groupBy(differences.flat(), ({ permission, gained }) => `${permission} ${gained}`)]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, group]) => {
      const { permission, gained } = group[0] as (typeof group)[number];
      return { user, permission, gained, targets: group.map(({ target }) => target) };
    });
}

/** What people gain and lose on the targets of an organization that `inspector` sees. */
export async function rightsDifference(
  inspector: Access,
  outcome: Outcome,
  at = inspector.circumstances.now,
): Promise<Difference> {
  const { facts } = inspector;
  const circumstances = { ...inspector.circumstances, now: at };
  const { organizationId, pairs, world } = outcome;
  const reader = new Reader(facts, inspector);
  const compared = pairs.slice(0, MOST_PEOPLE);
  const userIds = compared.map(([{ id }]) => id);
  const storedFacts = new BatchFacts(facts, userIds);
  const changedFacts = factsAfter(storedFacts, outcome);
  const questions = facts.catalogue.targetTypes
    .filter((type) => facts.catalogue.liesIn(type, 'Organization'))
    .flatMap((type) => facts.catalogue.permissionsOn(type).map((permission) => ({ type, permission })));
  const loaded = new Map<TargetType, Promise<AnyRow[]>>();
  let complete = pairs.length <= MOST_PEOPLE && !outcome.reachesStrangers;
  let comparisonsLeft = MOST_COMPARISONS;

  const targetsOf = (type: TargetType): Promise<AnyRow[]> =>
    cached(loaded, type, async () => {
      const where = {
        AND: [
          { [keyColumn(facts.catalogue.tables, type, 'Organization') as string]: organizationId },
          inspector.visible(type),
        ],
      };
      const take = MOST_TARGETS_OF_A_TYPE + 1;
      const rows = await selectRows(facts, type, { where, order: BY_KEY, take });
      if (rows.length === take) complete = false;
      return rows.slice(0, MOST_TARGETS_OF_A_TYPE);
    });

  // A preview leaves no trace, so it must be no way to look up the name of somebody outside the organization.
  const known = await Promise.all(userIds.map((id) => isKnownTo(inspector, id, organizationId)));
  const changes: PermissionChange[] = [];
  // One person after another: an open comparison takes memory, and all of them together would take too much.
  for (const [index, [earlier, later]] of compared.entries()) {
    await circumstances.budget?.pause();
    const before = reader.decisionsOf(toCaller(reader.disclosed(earlier)), circumstances, storedFacts);
    const after = reader.decisionsOf(toCaller(reader.disclosed(later)), circumstances, changedFacts);
    // Where the condition and the facts are the same on both sides, no row needs to be looked at.
    const touched = questions.filter(
      ({ type, permission }) =>
        (world !== null && facts.catalogue.liesIn(type, 'World')) ||
        !isDeepStrictEqual(before.condition(permission, type), after.condition(permission, type)),
    );
    const comparisons = await Promise.all(
      touched.map(async (question) => ({ ...question, rows: await targetsOf(question.type) })),
    );
    comparisonsLeft -= comparisons.reduce((sum, { rows }) => sum + rows.length, 0);
    if (comparisonsLeft < 0) break;
    changes.push(
      ...(await compare(
        { id: earlier.id, name: known[index] ? earlier.name : earlier.id },
        before,
        after,
        comparisons,
      )),
    );
    if (changes.length > MOST_CHANGES) break;
  }
  return {
    changes: changes.slice(0, MOST_CHANGES),
    complete: complete && comparisonsLeft >= 0 && changes.length <= MOST_CHANGES,
    at,
    outcome,
    later: once(async () => {
      const next = compared.flatMap(touchedMoments).filter((moment) => moment > at.getTime());
      return next.length > 0 ? rightsDifference(inspector, outcome, new Date(Math.min(...next))) : null;
    }),
  };
}
