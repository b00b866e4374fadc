import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { before, contains, containsAddress, equals, from, oneOf } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { catalogueOf } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { NO_STAND_IN } from '../../support/stand-ins.ts';
import { readsDirectPermissions, readsSettings } from './rules.ts';

export function userSchema(builder: Builder): void {
  modelType(builder, 'User', {
    description: 'An account on the platform. Inside an organization a person appears as a `Profile` instead.',
    filters: {
      name: contains('name'),
      active: equals('active', 'Boolean'),
      level: oneOf('level'),
      createdFrom: from('createdAt'),
      createdBefore: before('createdAt'),
    },
    orders: ['name', 'createdAt'],
    fields: (t) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      active: t.exposeBoolean('active', { description: 'An inactive user cannot sign in.', guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
      email: t.exposeString('email', { guard: 'user:view_email', nullable: true }),
      level: t.expose('level', { type: enumOf(builder, 'Level'), guard: 'inherited' }),
      directPermissions: t.field({
        description: 'What this user holds everywhere, with no role.',
        type: ['Permission'],
        guard: readsDirectPermissions,
        resolve: (user) => catalogueOf(builder).known(user.permissions),
      }),
      language: t.exposeString('language', { guard: readsSettings, nullable: true }),
      rateLimit: t.exposeInt('rateLimit', {
        description: "Requests a minute. Null is the server's default, and 0 is no limit.",
        guard: readsSettings,
        nullable: true,
      }),
      worldBound: t.boolean({
        description: "This is the bearer of a world's token, who exists in that world only.",
        guard: 'inherited',
        resolve: (user) => user.worldId !== null,
      }),
    }),
  });

  builder.queryField('users', (t) =>
    connectionField(t, 'User', {
      description: 'The users on whom the caller also holds `user:view`. `userDirectory` has the others too.',
      guard: 'user:list',
      args: {
        email: t.arg.string({
          description:
            'The address contains this text, ignoring case and accents. Matches nobody without `user:view_email`.',
        }),
      },
      // This searches a guarded field, so it is joined with that field's guard, which a `filter` cannot be.
      where: (_root, { email }, { access }) =>
        email == null ? NO_STAND_IN : { AND: [access.filter('user:view_email', 'User'), containsAddress(email)] },
    }),
  );
}
