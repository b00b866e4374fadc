import type { Profile } from '../../access/decisions/facts.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { badCursor, decodeCursor, encodeCursor } from '../../graphql/lists/cursor.ts';
import { connectionType, Page, type PageArguments, pageArguments, pagingOf } from '../../graphql/lists/page.ts';
import type { Context } from '../../graphql/request/context.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import type { Row } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import { groupBy } from '../../support/cached.ts';

interface Place {
  readonly bestTimeMs: number;
  readonly runnerId: string;
}

interface Standing extends Place {
  readonly rank: number;
  readonly finishes: number;
}

const CURSOR_LABEL = 'Standing';

function compare(a: Place, b: Place): number {
  return a.bestTimeMs - b.bestTimeMs || Number(a.runnerId > b.runnerId) - Number(a.runnerId < b.runnerId);
}

function ranked(runners: Omit<Standing, 'rank'>[]): Standing[] {
  let rank = 0;
  return runners.sort(compare).map((runner, index) => {
    if (runner.bestTimeMs !== runners[index - 1]?.bestTimeMs) rank = index + 1;
    return { ...runner, rank };
  });
}

/** Ranks come from the races that the caller sees alone: a gap in them would tell of a hidden one. */
const standingsOf = batched<Standing[]>(async (access, qualifierIds) => {
  const counted = { AND: [{ status: 'APPROVED', timeMs: { not: null } }, access.visible('Race')] };
  const races = await selectGroups(access.facts, 'Race', 'qualifierId', qualifierIds, { where: counted });
  return races.map((ofQualifier) =>
    ranked(
      [...groupBy(ofQualifier, (race) => race.runnerId)].map(([runnerId, own]) => ({
        runnerId,
        bestTimeMs: own.reduce((best, { timeMs }) => Math.min(best, timeMs as number), Infinity),
        finishes: own.length,
      })),
    ),
  );
});

function placeOf(cursor: string): Place {
  const [label, runnerId, bestTimeMs] = decodeCursor(cursor);
  if (label !== CURSOR_LABEL || typeof runnerId !== 'string' || typeof bestTimeMs !== 'number') throw badCursor();
  return { bestTimeMs, runnerId };
}

export function standingsSchema(builder: Builder): void {
  const StandingType = builder.objectRef<Standing>('Standing').implement({
    description: "A runner's place in a qualifier.",
    guard: 'inherited',
    fields: (t) => ({
      rank: t.exposeInt('rank', { description: 'Equal times share a rank: 1, 1, 3.', guard: 'inherited' }),
      runner: t.field({
        type: profileType(builder),
        guard: 'inherited',
        resolve: ({ runnerId }, _args, { access }) => access.facts.profile(runnerId) as Promise<Profile>,
      }),
      bestTimeMs: t.exposeInt('bestTimeMs', { guard: 'inherited' }),
      finishes: t.exposeInt('finishes', { description: 'Their APPROVED races with a time.', guard: 'inherited' }),
    }),
  });

  const StandingConnection = connectionType<Standing>(builder, 'Standing', StandingType);

  rowFields(builder, 'Qualifier', (t) => ({
    standings: filteredField(t, {
      description: 'Runners by their best APPROVED time, among the races that the caller sees.',
      type: StandingConnection,
      guard: 'inherited',
      args: pageArguments(t.arg),
      resolve({ id }: Row<'Qualifier'>, args: PageArguments, { access }: Context) {
        return new Page<Standing, Place>(pagingOf(args, placeOf), {
          async fetch(limit, { after, before, backward }) {
            const within = (await standingsOf(access, id)).filter(
              (one) => (!after || compare(one, after) > 0) && (!before || compare(one, before) < 0),
            );
            return (backward ? within.reverse() : within).slice(0, limit);
          },
          count: async () => (await standingsOf(access, id)).length,
          cursorOf: ({ runnerId, bestTimeMs }) => encodeCursor([CURSOR_LABEL, runnerId, bestTimeMs]),
        });
      },
    }),
  }));
}
