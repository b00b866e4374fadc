import { type Access, PLATFORM } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { FILTERED, working } from '../../graphql/guards/declaration.ts';
import { containsText } from '../../graphql/lists/filters.ts';
import { connectionType, Page, pageArguments } from '../../graphql/lists/page.ts';
import { type Builder, catalogueOf } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import { countRows } from '../../store/select.ts';
import { parseId, parseKey } from '../../support/ids.ts';
import {
  type AskedTarget,
  FINDING_PEOPLE,
  INSPECTING,
  type InspectedTarget,
  inspect,
  OMITS_GUARDED_PEOPLE,
  OMITS_PLATFORM_RIGHTS,
  omitsKnownPeople,
  omitsOnTarget,
  organizationOf,
} from './inspector.ts';
import { knownToTarget } from './known-people.ts';
import { cursorAt, HAS_PLATFORM_RIGHTS, loadBatch, pagingByName, usersByName } from './people-batches.ts';

interface MatrixRow extends InspectedTarget {
  readonly person: Access;
}

async function findTarget({ facts, catalogue }: Access, on: string | null | undefined): Promise<AskedTarget> {
  if (on == null) return { type: null, row: PLATFORM };
  const { type, key } = parseId(on, catalogue.targetTypes, 'on');
  return { type, row: await facts.row(type, key) };
}

export function accessMatrixSchema(builder: Builder): void {
  const RowType = builder.objectRef<MatrixRow>('AccessMatrixRow').implement({
    guard: 'inherited',
    fields: (t) => ({
      user: t.field({ type: profileType(builder), guard: 'inherited', resolve: ({ person }) => person.caller.record }),
      permissions: t.field({
        description: 'What this person holds on the target, with no traits.',
        type: ['Permission'],
        guard: 'inherited',
        resolve: ({ person, target, row }) => person.permissionsOn(target, row),
      }),
    }),
  });

  const RowConnection = connectionType<MatrixRow>(builder, 'AccessMatrixRow', RowType);

  const MatrixType = builder.objectRef<InspectedTarget>('AccessMatrix').implement({
    description: 'People by permissions, on one target.',
    guard: 'inherited',
    fields: (t) => ({
      permissions: t.field({
        description: 'The columns: every permission on this type of target.',
        type: ['Permission'],
        guard: 'inherited',
        resolve: ({ target }) => catalogueOf(builder).permissionsOn(target),
      }),
      people: t.field({
        description:
          "Everybody whom a row of the target's organization names, by name. On the platform, the User in question and, " +
          'for callers of level ADMIN, those with a level or a direct permission.',
        type: RowConnection,
        extensions: { ...FILTERED, ...working(FINDING_PEOPLE) },
        guard: 'inherited',
        args: {
          ...pageArguments(t.arg),
          name: t.arg.string({ description: 'Part of a name, ignoring case and accents.' }),
          user: t.arg.id({ description: 'Only this person.' }),
        },
        resolve(inspected, args, { access }) {
          const onPlatform = organizationOf(inspected.target, inspected.row) === null;
          const reader = new Reader(access.facts, access);
          const known = knownToTarget(access, inspected, reader);
          const ranked = onPlatform && reader.readsPlatformRights;
          const named = args.name == null ? {} : { name: containsText(args.name) };
          const one = args.user == null ? {} : { id: parseKey(args.user, 'User', 'user') };
          const where = { AND: [ranked ? { OR: [known, HAS_PLATFORM_RIGHTS] } : known, named, one] };
          return new Page<MatrixRow>(pagingByName(access.facts, args), {
            async fetch(limit, span) {
              const userIds = await usersByName(access.facts, where, limit, span);
              return (await loadBatch(access, reader, userIds)).map((person) => ({ ...inspected, person }));
            },
            count: () => countRows(access.facts, 'User', where),
            cursorOf: ({ person }) => cursorAt(person.caller.record),
          });
        },
      }),
      omitsPlatformRights: t.boolean({
        ...OMITS_PLATFORM_RIGHTS,
        resolve: (_matrix, _args, { access }) => !new Reader(access.facts, access).readsPlatformRights,
      }),
      omitsGuardedPeople: t.boolean({
        ...OMITS_GUARDED_PEOPLE,
        resolve(inspected, _args, { access }) {
          const reader = new Reader(access.facts, access);
          const permissions = access.catalogue.permissionsOn(inspected.target);
          return omitsKnownPeople(reader, inspected) || omitsOnTarget(reader, permissions, inspected);
        },
      }),
    }),
  });

  builder.queryField('accessMatrix', (t) =>
    t.field({
      description: 'Who holds what on a target that the caller sees. On the platform it needs `platform:admin`.',
      ...INSPECTING,
      type: MatrixType,
      nullable: true,
      args: { on: t.arg.id({ description: 'Left out for the permissions with no target.' }) },
      resolve: async (_root, { on }, context, info) => inspect(context, info, await findTarget(context.access, on)),
    }),
  );
}
