import { rowFields } from '../../graphql/fields/row-type.ts';
import { type Builder, perSchema } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { MODULE_LEVELS, moduleLevel } from './levels.ts';
import { menuOf, type Page } from './pages.ts';

export const moduleLevelType = perSchema((builder) => builder.enumType('ModuleLevel', { values: MODULE_LEVELS }));

export const menuPageType = perSchema((builder) =>
  builder.objectRef<Page>('MenuPage').implement({
    description: "A page of an event's site. It is opened by either a level in its module or a permission.",
    guard: 'inherited',
    fields: (t) => ({
      key: t.exposeString('key', {
        description: 'Names the page at `/gate`, as in `schedule/admin`.',
        guard: 'inherited',
      }),
      title: t.exposeString('title', { description: 'In English.', guard: 'inherited' }),
      module: t.expose('module', { type: enumOf(builder, 'Module'), guard: 'inherited' }),
      level: t.field({
        description: 'The lowest level that opens it.',
        type: moduleLevelType(builder),
        guard: 'inherited',
        nullable: true,
        resolve: (page) => page.level,
      }),
      permission: t.field({
        type: 'Permission',
        guard: 'inherited',
        nullable: true,
        resolve: (page) => page.permission,
      }),
    }),
  }),
);

export function menuSchema(builder: Builder): void {
  rowFields(builder, 'Event', (t) => ({
    level: t.field({
      description: "The caller's level in one of the event's modules.",
      type: moduleLevelType(builder),
      guard: 'inherited',
      args: { module: t.arg({ type: enumOf(builder, 'Module'), required: true }) },
      resolve: (event, { module }, { access }) => moduleLevel(access, event, module),
    }),
    menu: t.field({
      description:
        "The pages that the caller's levels and permissions open: exactly those that `/gate` lets them into.",
      type: [menuPageType(builder)],
      guard: 'inherited',
      resolve: (event, _args, { access }) => menuOf(access, event),
    }),
  }));
}
