import type { InputFieldMap, ObjectRef } from '@pothos/core';
import { getRefFromModel } from '@pothos/plugin-prisma';
import type { KnownKeys } from '../../access/conditions/among.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { AnyRow, ColumnName, ParentName, Row, TableName } from '../../store/rows.ts';
import type { Position } from '../../store/select.ts';
import type { AnyWhere } from '../../store/where.ts';
import { cached } from '../../support/cached.ts';
import { type Builder, perSchema, type Types, tablesOf } from '../schema/builder.ts';
import { type Order, positionOf } from './cursor.ts';
import type { Filter } from './filters.ts';
import {
  type Arguments,
  connectionType,
  type Page,
  type PageArguments,
  type Paging,
  pageArguments,
  pagingOf,
} from './page.ts';
import { masked, orderName, queryableFields, sortableFields } from './queryable.ts';
import { addTotals } from './totals.ts';
import { readWhere, whereInput } from './where.ts';

/** How every list of a table can be narrowed and sorted. */
export interface Listing<M extends TableName> {
  readonly filters?: Readonly<Record<string, Filter<M>>>;
  /** The column of each field that gives the values `X_ASC` and `X_DESC` of `orderBy`. */
  readonly orders?: ReadonlyMap<string, string>;
  /** A profile field that is also the relation to its user. It gives `NAME_ASC` and `NAME_DESC`, by their name. */
  readonly orderedByPerson?: ParentName<M>;
  /** Without it, lists are in the order of their keys, which for rows made here is oldest first. */
  readonly defaultOrder?: readonly [ColumnName<M>, 'asc' | 'desc'];
}

export interface ListArguments extends PageArguments {
  readonly filter?: Readonly<Record<string, unknown>> | null;
  readonly where?: object | null;
  /** `+column` or `-column`. */
  readonly orderBy?: string | null;
}

/** One list's arguments as a query. */
export interface ListQuery {
  /** Always includes the table's rule. */
  readonly where: (known?: KnownKeys) => AnyWhere[];
  readonly paging: Paging<Position>;
  readonly order: Order;
}

interface ListTypes {
  readonly listing: Listing<TableName>;
  readonly connection: ObjectRef<Types, Page<AnyRow, unknown>>;
  readonly arguments: (arg: Arguments) => InputFieldMap;
}

const listingsOf = perSchema(() => new Map<TableName, Listing<TableName>>());
const listTypesIn = perSchema(() => new Map<TableName, ListTypes>());
const typesIn = perSchema(() => new Map<TableName, unknown>());

/** Returns the fields whose values the listing can reveal. */
export function defineListing<M extends TableName>(builder: Builder, table: M, listing: Listing<M>): string[] {
  listingsOf(builder).set(table, listing as Listing<TableName>);
  const { filters = {}, orders, orderedByPerson = 'id', defaultOrder } = listing;
  const filtered = Object.values(filters).map((filter) => filter.field);
  return [...filtered, ...(orders?.keys() ?? []), orderedByPerson, defaultOrder?.[0] ?? 'id'];
}

/** A table's GraphQL type. It can be named before it is defined, so files need not import each other. */
export function typeOf<M extends TableName>(builder: Builder, table: M): ObjectRef<Types, Row<M>> {
  return cached(typesIn(builder), table, () =>
    tablesOf(builder).isPrisma(table) ? getRefFromModel(table, builder) : builder.objectRef(table),
  ) as never;
}

export function listTypesOf(builder: Builder, table: TableName): ListTypes {
  return cached(listTypesIn(builder), table, () => {
    const listing = listingsOf(builder).get(table) ?? {};
    const { filters, orders = [], orderedByPerson } = listing;
    const filterType =
      filters &&
      builder.inputType(`${table}Filter`, {
        description: 'Every field that is given must match.',
        fields: (t) =>
          Object.fromEntries(
            Object.entries(filters).map(([name, { type, description }]) => [
              name,
              t.field({ type: type(builder, table), description }),
            ]),
          ),
      });
    const queryable = queryableFields(tablesOf(builder), table);
    const ofFields = sortableFields(tablesOf(builder), table).map(({ name, column }) => [name, column] as const);
    const sorted = [...orders, ...ofFields, ...(orderedByPerson ? [['name', `${orderedByPerson}.name`] as const] : [])];
    const orderType = sorted.length > 0 && builder.enumType(`${table}Order`, { values: orderValues(sorted) });
    const whereType = queryable && whereInput(builder, table);
    const connection = connectionType<AnyRow>(builder, table, typeOf(builder, table));
    if (queryable) addTotals(builder, table, connection, queryable, (other) => typeOf(builder, other));
    return {
      listing,
      connection,
      arguments: (arg) => ({
        ...pageArguments(arg),
        ...(filterType && { filter: arg({ type: filterType }) }),
        ...(whereType && {
          where: arg({ type: whereType, description: 'Narrows the list, its count, totals and groups.' }),
        }),
        ...(orderType && { orderBy: arg({ type: orderType }) }),
      }),
    };
  });
}

function orderValues(orders: readonly (readonly [field: string, column: string])[]): Record<string, { value: string }> {
  return Object.fromEntries(
    orders.flatMap(([field, column]) => {
      const name = orderName(field);
      return [
        [`${name}_ASC`, { value: `+${column}` }],
        [`${name}_DESC`, { value: `-${column}` }],
      ];
    }),
  );
}

/** Where the caller may not read the field, a row is sorted as if it were empty. */
function orderOf(access: Access, table: TableName, orderBy: string): Order {
  const column = orderBy.slice(1);
  const field = sortableFields(access.facts.tables, table).find((one) => one.column === column);
  return { table, column, descending: orderBy.startsWith('-'), ...(field && masked(access, table, field)) };
}

export function listQuery(
  access: Access,
  table: TableName,
  listing: Listing<TableName>,
  args: ListArguments,
): ListQuery {
  const { filters = {}, defaultOrder } = listing;
  const [column, direction] = defaultOrder ?? ['id', 'asc'];
  const order: Order = args.orderBy
    ? orderOf(access, table, args.orderBy)
    : { table, column, descending: direction === 'desc' };
  const chosen = Object.entries(filters).flatMap(([name, filter]) => {
    const value = args.filter?.[name] ?? filter.absent;
    return value == null ? [] : [filter.where(value as never, { table, access, path: `filter.${name}` })];
  });
  if (args.where) chosen.push(readWhere(access, table, args.where));
  return {
    where: (known) => [access.visible(table, known), ...chosen],
    paging: pagingOf(args, (cursor) => positionOf(access.facts.tables, order, cursor)),
    order,
  };
}
