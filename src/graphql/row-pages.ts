import DataLoader from 'dataloader';
import type { Access } from '../access/access.ts';
import type { AnyRow, AnyWhere, ModelName, Relation } from '../store/models.ts';
import { countChildren, countRows, type Selection, selectChildren, selectRows } from '../store/select.ts';
import { admit } from './admitted.ts';
import { cursorOf } from './cursor.ts';
import { type ListArguments, type ListQuery, listQuery } from './listing.ts';
import { Page, type PageSource, pageSize } from './page.ts';

// Every list and count of rows is read here, and so through its model's rule.

/** The columns that nothing will read. */
type Unused = readonly string[];

function pageOf({ where, after, order }: ListQuery, scope: AnyWhere, take: number, unused: Unused): Selection {
  const without = unused.filter((column) => column !== order.column);
  return { where: { AND: [scope, ...where, ...after] }, order, take, without };
}

/** The visible rows within `scope`. */
export function sourceOfRows(
  access: Access,
  model: ModelName,
  args: ListArguments,
  scope: AnyWhere,
  unused: Unused = [],
): PageSource<AnyRow> {
  const query = listQuery(access, model, args);
  return {
    fetch: async (limit) =>
      admit(access, await selectRows(access.facts.db, model, pageOf(query, scope, limit, unused))),
    count: () => countRows(access.facts.db, model, { AND: [scope, ...query.where] }),
    cursorOf: (row) => cursorOf(query.order, row),
  };
}

/** The same page of children for any number of parents: one statement for the rows, one for the counts. */
export function pagesOfChildren(
  access: Access,
  relation: Relation,
  args: ListArguments,
  scope: AnyWhere = {},
  unused: Unused = [],
): (parentId: string) => Page<AnyRow> {
  const { db } = access.facts;
  const query = listQuery(access, relation.to, args);
  const take = pageSize(args) + 1;

  const rows = new DataLoader<string, AnyRow[]>(async (parentIds) => {
    const pages = await selectChildren(db, relation, parentIds, pageOf(query, scope, take, unused));
    return pages.map((page) => admit(access, page));
  });
  const counts = new DataLoader<string, number>((parentIds) =>
    countChildren(db, relation, parentIds, { AND: [scope, ...query.where] }),
  );

  return (parentId) =>
    new Page(args, {
      fetch: () => rows.load(parentId),
      count: () => counts.load(parentId),
      cursorOf: (row) => cursorOf(query.order, row),
    });
}
