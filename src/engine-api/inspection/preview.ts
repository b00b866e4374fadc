import type { GraphQLResolveInfo } from 'graphql';
import { type CallerRecord, loadCallerRecords } from '../../access/callers/caller-record.ts';
import { type Named, Reader } from '../../access/explanations/reader.ts';
import { COUNTS_AS_WRITE, working } from '../../graphql/guards/declaration.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import { pageArguments, pageSize } from '../../graphql/lists/page.ts';
import type { Context } from '../../graphql/request/context.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { partsOfMutation } from '../../graphql/writes/mutation.ts';
import { type Attempt, rehearse } from '../../graphql/writes/transact.ts';
import type { AnyRow } from '../../store/rows.ts';
import {
  INSPECTING,
  mayInspect,
  OMITS_GUARDED_PEOPLE,
  OMITS_PLATFORM_RIGHTS,
  omitsWithin,
  PREVIEWING,
} from './inspector.ts';
import { EFFECT_KINDS, type Effect, effectsOf, TABLES_WITH_EFFECTS } from './preview-effects.ts';
import { MOST_NOTES, notesOn } from './preview-notes.ts';
import { type AffectedPeople, PREVIEWED, type Warner, warnersOf } from './previewed.ts';
import {
  type Difference,
  MOST_CHANGES,
  MOST_COMPARISONS,
  MOST_PEOPLE,
  MOST_TARGETS_OF_A_TYPE,
  type Outcome,
  type PermissionChange,
  rightsDifference,
} from './rights-difference.ts';

async function preview(
  context: Context,
  info: GraphQLResolveInfo,
  attempt: Attempt<unknown>,
  findAffected: (change: Change, target: AnyRow) => Promise<AffectedPeople>,
  warners: readonly Warner[],
): Promise<Difference | null> {
  const { access } = context;
  let outcome: Outcome | undefined;
  const run: typeof attempt.run = async (change, target, type) => {
    const { db } = change;
    const { userIds, worldId, reachesStrangers = false } = await findAffected(change, target);
    const before = await loadCallerRecords(db, userIds);
    const watching = await Promise.all(warners.map((warner) => warner(change)));
    const result = await attempt.run(change, target, type);
    const after = await loadCallerRecords(db, userIds);
    outcome = {
      organizationId: change.organizationId as string,
      pairs: before.flatMap((record, index) => (record ? [[record, after[index] as CallerRecord] as const] : [])),
      world: worldId === undefined ? null : { id: worldId, roles: await db.worldRole.findMany({ where: { worldId } }) },
      reachesStrangers,
      changed: change.changed,
      warnings: (await Promise.all(watching.map((warn) => warn()))).flat(),
    };
    return result;
  };
  const listeners = attempt.listeners.watching(TABLES_WITH_EFFECTS);
  await rehearse(context, { ...attempt, run, listeners }, (organizationId) => mayInspect(access, organizationId));
  return outcome ? rightsDifference(access, outcome) : recordDenial(context, info, 'access:inspect');
}

/** Queries run side by side, but a request's previews must take one connection and one turn at a time, as mutations do. */
const queueOf = perRequest(() => ({ last: Promise.resolve() as Promise<unknown> }));

export function previewSchema(builder: Builder): void {
  const TargetType = builder.objectRef<Named>('PreviewTarget').implement({
    guard: 'inherited',
    fields: (t) => ({
      id: t.exposeID('id', { guard: 'inherited' }),
      name: t.exposeString('name', { description: 'Its id, if it has no name.', guard: 'inherited' }),
    }),
  });

  const ChangeType = builder.objectRef<PermissionChange>('PermissionChange').implement({
    description: 'A permission that one person would gain, or lose, on some targets.',
    guard: 'inherited',
    fields: (t) => ({
      user: t.expose('user', {
        description: 'Somebody with no tie to the organization yet has their key for a name.',
        type: profileType(builder),
        guard: 'inherited',
      }),
      permission: t.expose('permission', { type: 'Permission', guard: 'inherited' }),
      gained: t.exposeBoolean('gained', { description: 'False if they would lose it.', guard: 'inherited' }),
      targetCount: t.int({ guard: 'inherited', resolve: ({ targets }) => targets.length }),
      targets: t.field({
        type: [TargetType],
        guard: 'inherited',
        args: { first: pageArguments(t.arg).first },
        resolve: ({ targets }, args) => targets.slice(0, pageSize(args)),
      }),
    }),
  });

  const optional = { guard: 'inherited', nullable: true } as const;
  const EffectKind = builder.enumType('PreviewEffectKind', {
    description:
      'The record that would change. INVITATION and REQUEST are those to join, and INVITER is an open invitation that passes to `user`.',
    values: EFFECT_KINDS,
  });
  const EffectType = builder.objectRef<Effect>('PreviewEffect').implement({
    description: 'A record that would be made, changed or deleted.',
    guard: 'inherited',
    fields: (t) => ({
      kind: t.expose('kind', { type: EffectKind, guard: 'inherited' }),
      user: t.expose('user', { ...optional, type: profileType(builder) }),
      role: t.exposeString('role', optional),
      on: t.expose('on', { ...optional, type: TargetType }),
      before: t.field({
        ...optional,
        description: 'Its status and flags, its term, its type or its traits. Null for a new record.',
        type: 'JSON',
        resolve: ({ before }) => JSON.parse(JSON.stringify(before)),
      }),
      after: t.field({
        ...optional,
        description: 'The same afterwards. Null for a record that would be deleted.',
        type: 'JSON',
        resolve: ({ after }) => JSON.parse(JSON.stringify(after)),
      }),
    }),
  });

  const PreviewType = builder.objectRef<Difference>('ChangePreview').implement({
    description: "Who would gain and lose what, with no traits, on the organization's targets that the caller sees.",
    guard: 'inherited',
    fields: (t) => ({
      changes: t.field({
        description: 'By name, and then by permission.',
        type: [ChangeType],
        guard: 'inherited',
        resolve: ({ changes }) => changes,
      }),
      effects: t.field({
        description: `Up to ${MOST_CHANGES} records that it would write, as far as the caller may read them.`,
        type: [EffectType],
        guard: 'inherited',
        resolve: ({ outcome }, _args, { access }) => effectsOf(access, outcome),
      }),
      notes: t.stringList({
        description:
          `Up to ${MOST_NOTES} sentences on what \`changes\` cannot show: what is gained or lost where there is no target yet, ` +
          'how many open invitations end, a role that gives nothing on its scope, and that somebody whose membership ends or pauses stays staff.',
        guard: 'inherited',
        resolve: ({ outcome }, _args, { access, language }) => notesOn(access, outcome, language),
      }),
      complete: t.exposeBoolean('complete', {
        description:
          'False if more might change than is listed: a trait grant names the role, or the preview stopped at ' +
          `${MOST_PEOPLE} people, ` +
          `${MOST_TARGETS_OF_A_TYPE} targets of a type, ${MOST_COMPARISONS} comparisons or ${MOST_CHANGES} changes.`,
        guard: 'inherited',
      }),
      omitsPlatformRights: t.boolean({
        ...OMITS_PLATFORM_RIGHTS,
        resolve: (_preview, _args, { access }) => !new Reader(access.facts, access).readsPlatformRights,
      }),
      omitsGuardedPeople: t.boolean({
        ...OMITS_GUARDED_PEOPLE,
        resolve: ({ outcome }, _args, { access }) =>
          omitsWithin(new Reader(access.facts, access), access.catalogue.permissions, outcome.organizationId),
      }),
    }),
  });

  builder.objectFields(PreviewType, (t) => ({
    at: t.expose('at', { description: 'The moment that `changes` is about.', type: 'DateTime', guard: 'inherited' }),
    later: t.field({
      description:
        'The same for the next moment when a term that the change touches starts or ends. Null if none does.',
      type: PreviewType,
      nullable: true,
      guard: 'inherited',
      extensions: working(PREVIEWING),
      resolve: (difference) => difference.later(),
    }),
  }));

  // This domain is the last of a list, so every mutation that the system has is known by now.
  for (const [name, findAffected] of Object.entries(PREVIEWED)) {
    const parts = partsOfMutation(builder, name);
    if (!parts) continue;
    builder.queryField(`preview${name.replace(/^\w/, (letter) => letter.toUpperCase())}`, (t) => {
      return t.field({
        description:
          `What \`${name}\` would change. It runs that mutation and rolls it back, so it needs the same rights, ` +
          'fails with the same errors and counts against the write limit.',
        guard: INSPECTING.guard,
        extensions: { ...INSPECTING.extensions, ...COUNTS_AS_WRITE, ...working(PREVIEWING) },
        type: PreviewType,
        nullable: true,
        args: parts.args(t.arg),
        resolve(_root, args, context, info) {
          const queue = queueOf(context.access);
          const result = queue.last.then(() =>
            preview(
              context,
              info,
              parts.attempt(args, context, info),
              (change, target) => findAffected(change, target, args),
              warnersOf(builder),
            ),
          );
          queue.last = result.catch(() => null);
          return result;
        },
      });
    });
  }
}
