import { FINDING_PEOPLE, INSPECTING, inspect, OMITS_PLATFORM_RIGHTS } from '../../engine-api/inspection/inspector.ts';
import { subjectOf } from '../../engine-api/inspection/subject.ts';
import { working } from '../../graphql/guards/declaration.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { parseKey } from '../../support/ids.ts';
import { Diagnosis, type LevelLine, type PageLine, type PermissionLine } from './diagnosis.ts';
import { menuPageType, moduleLevelType } from './menu.ts';

const inherited = { guard: 'inherited' } as const;

export function diagnoseSchema(builder: Builder): void {
  const LevelDiagnosis = builder.objectRef<LevelLine>('LevelDiagnosis').implement({
    ...inherited,
    fields: (t) => ({
      module: t.expose('module', { type: enumOf(builder, 'Module'), ...inherited }),
      level: t.expose('level', { type: moduleLevelType(builder), ...inherited }),
      reason: t.exposeString('reason', inherited),
    }),
  });

  const PermissionDiagnosis = builder.objectRef<PermissionLine>('PermissionDiagnosis').implement({
    ...inherited,
    fields: (t) => ({
      permission: t.expose('permission', { type: 'Permission', ...inherited }),
      allowed: t.exposeBoolean('allowed', inherited),
      reason: t.exposeString('reason', inherited),
    }),
  });

  const PageDiagnosis = builder.objectRef<PageLine>('PageDiagnosis').implement({
    ...inherited,
    fields: (t) => ({
      page: t.expose('page', { type: menuPageType(builder), ...inherited }),
      open: t.exposeBoolean('open', inherited),
      reason: t.exposeString('reason', inherited),
    }),
  });

  const EventDiagnosis = builder.objectRef<Diagnosis>('EventDiagnosis').implement({
    description: "One person's levels, permissions and menu at one event, with the reason for each.",
    ...inherited,
    fields: (t) => ({
      levels: t.field({ type: [LevelDiagnosis], ...inherited, resolve: (diagnosis) => diagnosis.levels() }),
      permissions: t.field({
        description: 'Every permission whose target is an event, held or not.',
        type: [PermissionDiagnosis],
        ...inherited,
        resolve: (diagnosis) => diagnosis.permissions(),
      }),
      menu: t.field({
        description: 'Every page, open or not.',
        type: [PageDiagnosis],
        ...inherited,
        resolve: (diagnosis) => diagnosis.pages(),
      }),
      omitsPlatformRights: t.boolean({
        ...OMITS_PLATFORM_RIGHTS,
        resolve: ({ subject }) => subject.omitsPlatformRights ?? false,
      }),
    }),
  });

  builder.queryField('diagnose', (t) =>
    t.field({
      description:
        "Simulates a person's levels and menu at an event that the caller sees. An unknown user is a stranger.",
      ...INSPECTING,
      extensions: { ...INSPECTING.extensions, ...working(FINDING_PEOPLE) },
      type: EventDiagnosis,
      nullable: true,
      args: {
        event: t.arg.id({ required: true }),
        user: t.arg.id({ required: true }),
        hrSimulation: t.arg.boolean({ description: 'Gives the levels as they would be if only LEADERSHIP led.' }),
      },
      async resolve(_root, args, context, info) {
        const { access } = context;
        const userId = parseKey(args.user, 'User', 'user');
        const event = await access.facts.row('Event', parseKey(args.event, 'Event', 'event'));
        if (!(await inspect(context, info, { type: 'Event', row: event })) || !event) return null;
        const subject = await subjectOf(access, userId, event.organizationId);
        return new Diagnosis(subject, event, { hrSimulation: args.hrSimulation ?? false });
      },
    }),
  );
}
