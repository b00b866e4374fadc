import type { FieldRef } from '@pothos/core';
import type { GraphQLResolveInfo } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import type { AnyRow, ColumnName, ListName, ParentName, Related, Relation, Row, TableName } from '../../store/rows.ts';
import type { AnyWhere, Where } from '../../store/where.ts';
import { andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import { type ListArguments, listTypesOf, typeOf } from '../lists/listing.ts';
import type { Page } from '../lists/page.ts';
import { pagesOfChildren } from '../lists/row-pages.ts';
import { READS_KEYS_ONLY } from '../lists/unused-columns.ts';
import { findVisible } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import { perArguments } from '../request/per-request.ts';
import { type Types, tablesOf } from '../schema/builder.ts';
import { profileType } from '../schema/person-types.ts';
import { type FieldBasics, filteredField } from './row-fields.ts';

interface ChildOptions<M extends TableName, Child extends TableName> extends FieldBasics<M> {
  /** Narrows the children further. It is the same for all parents, so that they load together. */
  readonly where?: (access: Access) => Where<Child>;
}

type Field = FieldRef<Types, unknown>;

/** The fields that follow a table's relations. Each applies the rule of the table that it leads to. */
export class RelationFields<M extends TableName> {
  readonly #t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>>;
  readonly #table: M;

  constructor(t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>>, table: M) {
    this.#t = t;
    this.#table = table;
  }

  /** Null where the caller does not see the parent. */
  parent(name: ParentName<M>, options: FieldBasics<M>): Field {
    const { key, to } = this.#relation(name);
    return this.#field({
      ...options,
      type: typeOf(this.#t.builder, to),
      nullable: true,
      resolve: (row: AnyRow, _args: object, { access }: Context) =>
        row[key] === null ? null : findVisible(access, to, row[key] as string),
    });
  }

  children<R extends ListName<M>>(name: R, options: ChildOptions<M, Related<M, R>>): Field {
    return this.along(this.#relation(name), options);
  }

  /** The same, for a relation that is only known at run time. */
  along(
    relation: Relation,
    { where, ...options }: FieldBasics<M> & { readonly where?: (access: Access) => unknown },
  ): Field {
    const list = listTypesOf(this.#t.builder, relation.to);
    return this.#field({
      ...options,
      type: list.connection,
      args: list.arguments(this.#t.arg),
      resolve: this.#pages(relation, where),
    });
  }

  /** The first visible child, such as the caller's own. */
  child<R extends ListName<M>>(name: R, { where, ...options }: ChildOptions<M, Related<M, R>>): Field {
    const pageOf = this.#pages(this.#relation(name), where);
    return this.#field({
      ...options,
      type: typeOf(this.#t.builder, this.#relation(name).to),
      nullable: true,
      resolve: async (row: AnyRow, _args: object, context: Context, info: GraphQLResolveInfo) =>
        (await (await pageOf(row, { first: 1 }, context, info)).nodes)[0] ?? null,
    });
  }

  /** The person whose key is in a column. */
  profile(column: ColumnName<M>, options: FieldBasics<M> & { readonly nullable?: true }): Field {
    return this.#t.field({
      ...options,
      type: profileType(this.#t.builder),
      extensions: READS_KEYS_ONLY,
      nullable: options.nullable ?? tablesOf(this.#t.builder).column(this.#table, column).nullable,
      resolve: (row: AnyRow, _args: object, { access }: Context) =>
        row[column] === null ? null : access.facts.profile(row[column] as string),
    } as never) as never;
  }

  #relation(name: string): Relation {
    return tablesOf(this.#t.builder).relation(this.#table, name);
  }

  #field(options: object): Field {
    return filteredField(this.#t, options, READS_KEYS_ONLY);
  }

  #pages(
    relation: Relation,
    where: ((access: Access) => unknown) | undefined,
  ): (row: AnyRow, args: ListArguments, context: Context, info: GraphQLResolveInfo) => MaybePromise<Page<AnyRow>> {
    const { listing } = listTypesOf(this.#t.builder, relation.to);
    const batchOf = perArguments<MaybePromise<(parent: AnyRow) => Page<AnyRow>>>();
    return (row, args, context, info) => {
      const { access } = context;
      const start = () =>
        andThen(where?.(access), (scope) =>
          pagesOfChildren(context, info, relation, listing, args, scope as AnyWhere | undefined),
        );
      return andThen(batchOf(access, args, start), (pageOf) => pageOf(row));
    };
  }
}
