import type { GraphQLFieldResolver } from 'graphql';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { allOf, andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Context } from '../request/context.ts';

type Resolver = GraphQLFieldResolver<unknown, Context>;

function isVisible({ access }: Context, declared: TableName | null, row: AnyRow): MaybePromise<boolean> {
  const table = declared ?? access.admitted.get(row);
  return table !== undefined && access.sees(table, row);
}

function toBeJudged({ access, settings }: Context, rows: readonly (AnyRow | null)[]): AnyRow[] {
  return rows.filter((row): row is AnyRow => row != null && (settings.recheckRows || !access.admitted.has(row)));
}

/**
 * Judges each row that a field returns by its type's rule, once. `model` is null where the type is an interface. Rows
 * come from filtering helpers only, so a failure here is a bug, and an error.
 */
export function checkingRows(resolve: Resolver, table: TableName | null): Resolver {
  return (parent, args, context, info) =>
    andThen(resolve(parent, args, context, info), (value) => {
      const rows = toBeJudged(context, Array.isArray(value) ? value : [value]);
      if (rows.length === 0) return value;
      return andThen(allOf(rows.map((row) => isVisible(context, table, row))), (seen) => {
        if (seen.includes(false)) throw new Error(`${info.parentType}.${info.fieldName} returned a hidden row`);
        return value;
      });
    });
}
