import { PLATFORM } from '../../access/decisions/access.ts';
import { either, holds } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { formatId } from '../../support/ids.ts';
import { oneself } from './rules.ts';

export function viewerSchema(builder: Builder): void {
  builder.objectFields(viewerType(builder), (t) => ({
    id: t.id({ guard: 'inherited', resolve: (viewer) => formatId('User', viewer.id) }),
    name: t.exposeString('name', { guard: 'inherited' }),
    level: t.expose('level', { type: enumOf(builder, 'Level'), guard: 'inherited' }),
    language: t.exposeString('language', { guard: 'inherited', nullable: true }),
    email: t.string({
      // Not inherited: an ADMIN who views as somebody must not learn their address.
      guard: either<'User'>(oneself, holds('user:view_email')),
      nullable: true,
      resolve: async (viewer, _args, { access }) => (await access.facts.row('User', viewer.id))?.email,
    }),
    permissions: t.field({
      description: 'The permissions with no target that the caller holds.',
      type: ['Permission'],
      guard: 'inherited',
      resolve: (_viewer, _args, { access }) => access.permissionsOn(null, PLATFORM),
    }),
  }));

  builder.queryField('viewer', (t) =>
    t.field({
      description: 'Null for an anonymous caller.',
      type: viewerType(builder),
      guard: 'authenticated',
      resolve: (_root, _args, { access }) => access.caller.record,
    }),
  );
}
