import type { GraphQLResolveInfo } from 'graphql';
import { keysOfChildren } from '../../access/conditions/among.ts';
import type { Access } from '../../access/decisions/access.ts';
import { aggregateChildren, aggregateRows } from '../../store/aggregates.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import {
  countChildren,
  countRows,
  type Position,
  type Selection,
  type Span,
  selectChildren,
  selectRows,
} from '../../store/select.ts';
import { sortValueName } from '../../store/sorting.ts';
import type { AnyWhere } from '../../store/where.ts';
import { admit } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import { cursorOf } from './cursor.ts';
import { type ListArguments, type Listing, type ListQuery, listQuery } from './listing.ts';
import { Page, type PageSource, type Paging, pagesOfParents } from './page.ts';
import { namedFields, unusedColumns } from './unused-columns.ts';

// Every list and count of rows is read here, and so through its table's rule.

/** The columns that nothing will read. */
type Unused = readonly string[];

function pageOf({ order }: ListQuery, where: AnyWhere, take: number, span: Span, unused: Unused): Selection {
  const without = unused.filter((column) => column !== sortValueName(order));
  return { where, order, take, without, ...span };
}

/** The visible rows within `scope`. */
export function sourceOfRows(
  access: Access,
  table: TableName,
  query: ListQuery,
  scope: AnyWhere,
  unused: Unused = [],
): PageSource<AnyRow> {
  const where = { AND: [scope, ...query.where()] };
  return {
    fetch: async (limit, span) =>
      admit(access, table, await selectRows(access.database, table, pageOf(query, where, limit, span, unused))),
    count: () => countRows(access.database, table, where),
    aggregate: (aggregation) => aggregateRows(access.database, table, where, aggregation),
    cursorOf: (row) => cursorOf(query.order, row),
  };
}

function pagingFor({ paging: { size, span } }: ListQuery, info: GraphQLResolveInfo): Paging<Position> {
  return { size, span, withoutPageInfo: !namedFields(info).has('pageInfo') };
}

/** A page of the visible rows within `scope`, with no more of them than the operation reads. */
export function pageOfRows(
  context: Context,
  info: GraphQLResolveInfo,
  table: TableName,
  query: ListQuery,
  scope: AnyWhere,
): Page<AnyRow> {
  const source = sourceOfRows(context.access, table, query, scope, unusedColumns(context, info, table));
  return new Page(pagingFor(query, info), source);
}

const keyOf = (row: AnyRow): string => row.id;

/** The same page of children for any number of parents: one statement for the rows, one for the counts. */
export function pagesOfChildren(
  context: Context,
  info: GraphQLResolveInfo,
  relation: Relation,
  listing: Listing<TableName>,
  args: ListArguments,
  scope: AnyWhere = {},
): (parent: AnyRow) => Page<AnyRow> {
  const { access } = context;
  const { database } = access;
  const unused = unusedColumns(context, info, relation.to);
  const query = listQuery(access, relation.to, listing, args);

  const whereIn = (parents: readonly AnyRow[]): AnyWhere => ({
    AND: [scope, ...query.where(keysOfChildren(relation, parents))],
  });

  return pagesOfParents(pagingFor(query, info), {
    async fetch(parents: readonly AnyRow[], limit, span) {
      const selection = pageOf(query, whereIn(parents), limit, span, unused);
      const pages = await selectChildren(database, relation, parents.map(keyOf), selection);
      return pages.map((page) => admit(access, relation.to, page));
    },
    count: (parents) => countChildren(database, relation, parents.map(keyOf), whereIn(parents)),
    aggregate: (parents, aggregation) =>
      aggregateChildren(database, relation, parents.map(keyOf), whereIn(parents), aggregation),
    cursorOf: (row: AnyRow) => cursorOf(query.order, row),
  });
}
