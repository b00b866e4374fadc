import { filteredField, rowField } from '../../graphql/fields/row-fields.ts';
import { cursorOf, type Order, positionOf } from '../../graphql/lists/cursor.ts';
import { containsText } from '../../graphql/lists/filters.ts';
import { connectionType, Page, type PageArguments, pageArguments, pagingOf } from '../../graphql/lists/page.ts';
import type { Context } from '../../graphql/request/context.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { countRows, selectRows } from '../../store/select.ts';
import { formatId } from '../../support/ids.ts';
import { NO_STAND_IN } from '../../support/stand-ins.ts';

// `user:list` lists everybody, but permissions do not nest: a `User` needs `user:view`, here as in `node`.

const BY_NAME: Order = { table: 'User', column: 'name', descending: false };

const raceTimeAccountOf = batched<Row<'RaceTimeAccount'> | null>(async ({ facts }, userIds) => {
  const accounts = await facts.db.raceTimeAccount.findMany({ where: { userId: keyIn(userIds) } });
  const byUser = new Map(accounts.map((account) => [account.userId, account]));
  return userIds.map((id) => byUser.get(id) ?? null);
});

export function userDirectorySchema(builder: Builder): void {
  const EntryType = builder.objectRef<Row<'User'>>('DirectoryEntry').implement({
    description: 'What `user:list` shows of a user.',
    guard: 'inherited',
    fields: (t) => ({
      id: t.id({ description: "The user's.", guard: 'inherited', resolve: ({ id }) => formatId('User', id) }),
      name: t.exposeString('name', { guard: 'inherited' }),
      user: rowField(t, 'User', { description: 'Null without `user:view`.', guard: 'inherited', find: (user) => user }),
      raceTimeAccount: rowField(t, 'RaceTimeAccount', {
        guard: 'inherited',
        find: ({ id }, _args, { access }) => raceTimeAccountOf(access, id),
      }),
    }),
  });

  const EntryConnection = connectionType<Row<'User'>>(builder, 'DirectoryEntry', EntryType);

  builder.queryField('userDirectory', (t) =>
    // No visibility rule filters these rows, so the guard alone decides who reads the list.
    filteredField(t, {
      description: 'Every user, by name, whether or not the caller holds `user:view` on them.',
      guard: 'user:list',
      type: EntryConnection,
      args: {
        ...pageArguments(t.arg),
        name: t.arg.string({ description: 'The name contains this text, ignoring case and accents.' }),
      },
      resolve(_root: unknown, args: PageArguments & { readonly name?: string | null }, { access }: Context) {
        const { facts } = access;
        const where = { ...NO_STAND_IN, ...(args.name != null && { name: containsText(args.name) }) };
        const paging = pagingOf(args, (cursor) => positionOf(facts.tables, BY_NAME, cursor));
        return new Page<Row<'User'>>(paging, {
          fetch: (take, span) =>
            selectRows(facts, 'User', { where, order: BY_NAME, take, ...span }) as Promise<Row<'User'>[]>,
          count: () => countRows(facts, 'User', where),
          cursorOf: (user) => cursorOf(BY_NAME, user),
        });
      },
    }),
  );
}
