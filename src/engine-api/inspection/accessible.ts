import { brandWithType } from '@pothos/core';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { nodeInterface } from '../../graphql/fields/row-type.ts';
import { badCursor, decodeCursor, labelOf, positionOf } from '../../graphql/lists/cursor.ts';
import { listQuery, typeOf } from '../../graphql/lists/listing.ts';
import { connectionType, Page, type PageArguments, pageArguments, pagingOf } from '../../graphql/lists/page.ts';
import { sourceOfRows } from '../../graphql/lists/row-pages.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import type { Position } from '../../store/select.ts';
import { unknownName } from '../../support/suggest.ts';
import { type Holding, holdingOf, omitsFromHolding } from './accessible-as.ts';
import { OMITS_GUARDED_PEOPLE } from './inspector.ts';

interface AccessibleArguments extends PageArguments {
  readonly permission: Permission;
  readonly type?: string | null;
  readonly as?: string | null;
}

/** A place in the list of one of the types. */
interface Place extends Position {
  readonly index: number;
}

function typesOf(catalogue: Catalogue, { permission, type }: AccessibleArguments): readonly TargetType[] {
  const { targets } = catalogue.entryOf(permission);
  if (type == null) return targets;
  if (targets.includes(type as TargetType)) return [type as TargetType];
  throw unknownName('type', say('notHeldOnType', permission), type, targets);
}

export function accessibleSchema(builder: Builder): void {
  const NodeConnection = connectionType<AnyRow>(builder, 'Node', nodeInterface(builder));
  const omitting = new WeakSet<object>();
  builder.objectField(NodeConnection, 'omitsGuardedPeople', (t) =>
    t.boolean({ ...OMITS_GUARDED_PEOPLE, resolve: (page) => omitting.has(page) }),
  );

  /** Lists one type after another, each in the order of its keys. */
  function pageOfAccessible({ access }: Context, args: AccessibleArguments, holding: Holding): Page<AnyRow, Place> {
    const lists = typesOf(access.catalogue, args).map((table) => ({ table, query: listQuery(access, table, {}, {}) }));
    const sources = lists.map(({ table, query }, index) => ({
      table,
      index,
      ...sourceOfRows(access, table, query, holding(table)),
    }));
    const placeOf = (cursor: string): Place => {
      const [label] = decodeCursor(cursor);
      const index = lists.findIndex(({ query }) => labelOf(query.order) === label);
      const list = lists[index];
      if (!list) throw badCursor();
      return { index, ...positionOf(access.facts.tables, list.query.order, cursor) };
    };

    const cursors = new Map<AnyRow, () => string>();
    return new Page(pagingOf(args, placeOf), {
      async fetch(limit, { after, before, backward }) {
        const rows: AnyRow[] = [];
        const covered = sources.slice(after?.index, before && before.index + 1);
        for (const source of backward ? covered.reverse() : covered) {
          if (rows.length === limit) break;
          const own = (place: Place | undefined): Place | undefined =>
            place?.index === source.index ? place : undefined;
          for (const row of await source.fetch(limit - rows.length, {
            after: own(after),
            before: own(before),
            backward,
          })) {
            brandWithType(row, typeOf(builder, source.table));
            cursors.set(row, () => source.cursorOf(row));
            rows.push(row);
          }
        }
        return rows;
      },
      count: async () =>
        (await Promise.all(sources.map((source) => source.count()))).reduce((sum, count) => sum + count, 0),
      cursorOf: (row) => cursors.get(row)?.() as string,
    });
  }

  builder.queryField('accessible', (t) =>
    filteredField(t, {
      description:
        'The objects that the caller sees and holds the permission on. With `as`, those that ' +
        'another person sees and holds it on, among those that the caller sees and may inspect.',
      guard: 'public',
      type: NodeConnection,
      args: {
        permission: t.arg({ type: 'Permission', required: true }),
        type: t.arg.string({ description: 'Picks one where the permission has several target types.' }),
        as: t.arg.id({ description: "A user's id, or `anonymous`. Left out, it is the caller." }),
        ...pageArguments(t.arg),
      },
      async resolve(_root: unknown, args: AccessibleArguments, context: Context) {
        const page = pageOfAccessible(context, args, await holdingOf(context.access, args.permission, args.as));
        if (omitsFromHolding(context.access, args.permission, args.as)) omitting.add(page);
        return page;
      },
    }),
  );
}
