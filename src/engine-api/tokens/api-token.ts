import type { Permission } from '../../access/vocabulary/permission.ts';
import { permissions } from '../../data-file/fields.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';

export function narrowingOf({ narrowed, permissions }: Row<'ApiToken'>): Permission[] | null {
  return narrowed ? (permissions as Permission[]) : null;
}

export function narrowingColumns(to: readonly Permission[]): Pick<Row<'ApiToken'>, 'narrowed' | 'permissions'> {
  return { narrowed: true, permissions: [...new Set(to)].sort() };
}

/** What the audit log says of a token. */
export function termsOf(token: Row<'ApiToken'>): object {
  const { expiresAt, revokedAt } = token;
  return { narrowedTo: narrowingOf(token), expiresAt: expiresAt?.toISOString() ?? null, revoked: revokedAt !== null };
}

export function checkExpiry(expiresAt: Date, now: Date, field: string): Date {
  if (expiresAt > now) return expiresAt;
  throw badInput(field, say('expectedFutureTime'));
}

export const apiTokenTable = table('ApiToken', {
  description: 'Lets a program act as a user, with no traits. The token itself is shown once, when it is created.',
  collection: 'apiTokens',
  fields: (f) => ({
    user: f.profile({
      read: false,
      fixed: true,
      erasure: 'erased',
      told: 'theirs',
      withColumns: ['narrowed', 'permissions'],
    }),
    name: f.name(),
    hash: f.hash({ read: false }),
    narrowed: f.boolean({ read: false }),
    permissions: f.inFile(permissions()),
    expiresAt: f.time(),
    revokedAt: f.time(),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    narrowedTo: t.field({
      description: "The only permissions of its user's that it may use. Null if it is not narrowed.",
      type: ['Permission'],
      nullable: true,
      guard: 'inherited',
      resolve: narrowingOf,
    }),
  }),
  orders: ['name', 'createdAt'],
  lists: { 'User.apiTokens': {} },
  file: {
    check({ narrowed, permissions: listed = [] }) {
      // Ignoring the list would leave the token with everything that its user holds.
      if (listed.length > 0 && !narrowed) throw new Invalid('A token with permissions needs `narrowed: true`.');
    },
  },
});

export function apiTokenSchema(builder: Builder): void {
  builder.objectFields(viewerType(builder), (t) => ({
    apiTokens: connectionField(t, 'ApiToken', {
      description: "The caller's API tokens, expired and revoked ones included.",
      guard: 'inherited',
      where: (viewer) => ({ userId: viewer.id }),
    }),
  }));
}
