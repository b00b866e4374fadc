import type { WorldUserStatus } from '../../generated/prisma/enums.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { badCursor, decodeCursor, encodeCursor } from '../../graphql/lists/cursor.ts';
import {
  connectionType,
  type Page,
  type PageArguments,
  pageArguments,
  pagesOfParents,
  pagingOf,
} from '../../graphql/lists/page.ts';
import type { Context } from '../../graphql/request/context.ts';
import { perArguments } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { inShare } from '../../store/client.ts';
import type { Row } from '../../store/rows.ts';
import type { Database } from '../../store/tables.ts';
import { groupBy } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import { isKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { countPeople, findPeople, type WorldPerson } from './people-queries.ts';

/** Puts the caller on the world's user list. No other row names somebody who enters by traits alone. */
export async function addToUserList(change: Change, worldId: string): Promise<void> {
  const data = [{ organizationId: change.organizationId as string, worldId, userId: change.actorId }];
  await change.createMissing('WorldUser', data);
}

interface MessageColumns {
  readonly organizationId: string;
  readonly worldId: string;
  readonly text: string;
}

/** The columns that messages and announcements share. The text is kept as it was typed. */
export async function prepareMessage(change: Change, worldId: string, text: string): Promise<MessageColumns> {
  if (text.trim() === '') {
    throw badInput('text', say('emptyText'));
  }
  await addToUserList(change, worldId);
  return { organizationId: change.organizationId as string, worldId, text };
}

const CURSOR_LABEL = 'WorldPerson';

interface PeopleArguments extends PageArguments {
  readonly filter?: { readonly name?: string | null; readonly status?: WorldUserStatus[] | null } | null;
}

type PageOfWorld = (world: Row<'World'>) => Page<WorldPerson, string>;

function keyIn(cursor: string): string {
  const [label, key] = decodeCursor(cursor);
  if (label === CURSOR_LABEL && typeof key === 'string' && isKey(key)) return key;
  throw badCursor();
}

const keysOf = (worlds: readonly Row<'World'>[]): string[] => worlds.map(({ id }) => id);

function pagesOfPeople(database: Database, now: Date, args: PeopleArguments): PageOfWorld {
  const filter = { now, name: args.filter?.name ?? undefined, statuses: args.filter?.status ?? undefined };
  return pagesOfParents(pagingOf(args, keyIn), {
    async fetch(worlds: readonly Row<'World'>[], limit, span) {
      const byWorld = groupBy(
        await inShare(database, () => findPeople(database.db, keysOf(worlds), filter, span, limit)),
        (person) => person.worldId,
      );
      return worlds.map(({ id }) => byWorld.get(id) ?? []);
    },
    count: (worlds) => inShare(database, () => countPeople(database.db, keysOf(worlds), filter)),
    cursorOf: (person: WorldPerson) => encodeCursor([CURSOR_LABEL, person.id]),
  });
}

const batchOf = perArguments<PageOfWorld>();

export const worldUserTable = table('WorldUser', {
  collection: 'worldUsers',
  fields: (f) => ({
    world: f.parent(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['status'] }),
    status: f.choice({ required: true }),
  }),
  file: { identity: ['world', 'user'] },
});

export function peopleSchema(builder: Builder): void {
  const WorldPersonType = builder.objectRef<WorldPerson>('WorldPerson').implement({
    description: "An entry of a world's user list.",
    guard: 'inherited',
    fields: (t) => ({
      user: t.field({ type: profileType(builder), guard: 'inherited', resolve: (person) => person }),
      status: t.expose('status', { type: enumOf(builder, 'WorldUserStatus'), guard: 'inherited' }),
    }),
  });

  const WorldPersonConnection = connectionType<WorldPerson>(builder, 'WorldPerson', WorldPersonType);

  const WorldPersonFilter = builder.inputType('WorldPersonFilter', {
    description: 'Every field that is given must match.',
    fields: (t) => ({
      name: t.string({ description: 'The name of `user` contains this text, ignoring case and accents.' }),
      status: t.field({ type: [enumOf(builder, 'WorldUserStatus')], description: '`status` is one of these.' }),
    }),
  });

  rowFields(builder, 'World', (t) => ({
    // No visibility rule filters these rows, so the guard alone decides who reads the list.
    users: filteredField(t, {
      description:
        'Those who have entered the world or been given a status, hold a grant on it or on one of its rooms, or have ' +
        'come with a token of its shop.',
      guard: 'world:users.list',
      type: WorldPersonConnection,
      args: { ...pageArguments(t.arg), filter: t.arg({ type: WorldPersonFilter }) },
      resolve: (world: Row<'World'>, args: PeopleArguments, { access }: Context) =>
        batchOf(access, args, () => pagesOfPeople(access.database, access.circumstances.now, args))(world),
    }),
  }));

  mutation(builder, 'enterWorld', {
    description:
      "Puts the caller on the world's user list, so that others can write to them. Joining a chat or sending anything " +
      'does so too. It gives no rights.',
    guard: 'world:view',
    target: { type: 'World', arg: 'world' },
    feature: 'WORLDS',
    turn: 'shared',
    returns: 'World',
    async run(change, world) {
      await addToUserList(change, world.id);
      return world;
    },
  });
}
