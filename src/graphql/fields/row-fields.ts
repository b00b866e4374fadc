import type { FieldKind, FieldRef, InputFieldMap, InputShapeFromFields, SchemaTypes } from '@pothos/core';
import type { GraphQLResolveInfo } from 'graphql';
import type { Row, TableName } from '../../store/rows.ts';
import type { AnyWhere, Where } from '../../store/where.ts';
import { allOf, andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import { type Declaration, FILTERED } from '../guards/declaration.ts';
import { type ListArguments, listQuery, listTypesOf, typeOf } from '../lists/listing.ts';
import type { Arguments } from '../lists/page.ts';
import { pageOfRows } from '../lists/row-pages.ts';
import { ifVisible } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import type { Builder, Types } from '../schema/builder.ts';

// Fields that return rows without following a relation, such as those of Query and Viewer. Whatever their
// callbacks find, the table's rule is applied to it.

declare global {
  export namespace PothosSchemaTypes {
    export interface RootFieldBuilder<Types extends SchemaTypes, ParentShape, Kind extends FieldKind = FieldKind> {
      /** Never set. It lets helpers infer the parent without comparing whole builders, which TypeScript gives up on. */
      readonly $parent?: ParentShape;
    }
  }
}

/** A field builder of any kind. */
export interface Fields<Parent> {
  readonly $parent?: Parent;
  readonly builder: Builder;
  readonly arg: Arguments;
  field(options: never): unknown;
}

export interface FieldBasics<M extends TableName = never> {
  readonly guard: Declaration<M>;
  readonly description?: string;
}

interface WithArguments<Args> extends FieldBasics {
  readonly args?: Args;
}

type Callback<Parent, Args extends InputFieldMap, Result> = (
  parent: Parent,
  args: InputShapeFromFields<Args>,
  context: Context,
) => Result;

/** Adds a field whose `resolve` has applied the rule of the rows that it returns. */
export function filteredField<Parent>(
  t: Fields<Parent>,
  options: object,
  extensions?: object,
): FieldRef<Types, unknown> {
  return t.field({
    ...options,
    extensions: { ...FILTERED, ...extensions },
  } as never) as never;
}

/** A connection of the visible rows, within `where` if that is given. */
export function connectionField<Parent, M extends TableName, Args extends InputFieldMap = Record<never, never>>(
  t: Fields<Parent>,
  table: M,
  {
    where,
    args,
    ...options
  }: WithArguments<Args> & { readonly where?: Callback<Parent, Args, MaybePromise<Where<M>>> },
): FieldRef<Types, unknown> {
  const list = listTypesOf(t.builder, table);
  return filteredField(t, {
    ...options,
    type: list.connection,
    args: { ...list.arguments(t.arg), ...args },
    resolve: (parent: Parent, given: ListArguments, context: Context, info: GraphQLResolveInfo) =>
      andThen(where?.(parent, given as never, context) ?? {}, (scope) =>
        pageOfRows(context, info, table, listQuery(context.access, table, list.listing, given), scope as AnyWhere),
      ),
  });
}

/** One row, or null if the caller does not see it. */
export function rowField<Parent, M extends TableName, Args extends InputFieldMap = Record<never, never>>(
  t: Fields<Parent>,
  table: M,
  { find, ...options }: WithArguments<Args> & { readonly find: Callback<Parent, Args, MaybePromise<Row<M> | null>> },
): FieldRef<Types, unknown> {
  return filteredField(t, {
    ...options,
    type: typeOf(t.builder, table),
    nullable: true,
    resolve: (parent: Parent, args: never, context: Context) =>
      andThen(find(parent, args, context), (row) => ifVisible(context.access, table, row)),
  });
}

export function onlyVisible<M extends TableName>(
  context: Context,
  table: M,
  rows: readonly Row<M>[],
): MaybePromise<Row<M>[]> {
  const judged = allOf(rows.map((row) => ifVisible(context.access, table, row)));
  return andThen(judged, (found) => found.filter((row) => row !== null) as Row<M>[]);
}

/** A plain list of the visible rows. Only for lists whose length is limited where they are written. */
export function rowsField<Parent, M extends TableName, Args extends InputFieldMap = Record<never, never>>(
  t: Fields<Parent>,
  table: M,
  { find, ...options }: WithArguments<Args> & { readonly find: Callback<Parent, Args, MaybePromise<Row<M>[]>> },
): FieldRef<Types, unknown> {
  return filteredField(t, {
    ...options,
    type: [typeOf(t.builder, table)],
    resolve: (parent: Parent, args: never, context: Context) =>
      andThen(find(parent, args, context), (rows) => onlyVisible(context, table, rows)),
  });
}
