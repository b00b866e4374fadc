import SchemaBuilder, {
  BasePlugin,
  type PothosInputFieldConfig,
  type PothosOutputFieldConfig,
  type PothosTypeConfig,
  type SchemaTypes,
  unwrapOutputFieldType,
} from '@pothos/core';
import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { BYTES_OF_AN_OBJECT, holdJson } from '../../store/stored-json.ts';
import { once } from '../../support/cached.ts';
import { allOf, andThen, type MaybePromise } from '../../support/maybe-promise.ts';
import type { Context } from '../request/context.ts';
import { checkArguments } from './argument-checks.ts';
import { checkSchema, unfiltered } from './build-checks.ts';
import { type Declaration, declaredOn, describe, extensionsFor, withGuardDirectives } from './declaration.ts';
import { assertFits, fieldScopes, typeScopes } from './scopes.ts';

type Resolver = GraphQLFieldResolver<unknown, Context>;

function isVisible({ access }: Context, declared: TableName | null, row: AnyRow): MaybePromise<boolean> {
  const table = declared ?? access.admitted.get(row);
  return table !== undefined && access.sees(table, row);
}

function toBeJudged({ access, settings }: Context, rows: readonly (AnyRow | null)[]): AnyRow[] {
  return rows.filter((row): row is AnyRow => row != null && (settings.recheckRows || !access.admitted.has(row)));
}

/**
 * Checks each row that a field returns against its type's rule. `table` is null for an interface. The rows have been
 * filtered already, so a failure here is a bug, and throws.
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

declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      guards: GuardPlugin<Types>;
    }
  }
}

function tableFor({ extensions }: PothosTypeConfig): TableName | null {
  return (extensions?.doorlistTable as TableName | undefined) ?? null;
}

/** Counts the column that a JSON field shows against the request. It runs after the guard, so a denied value is not counted. */
function countingJson({
  name,
  extensions,
  resolve = defaultFieldResolver,
}: PothosOutputFieldConfig<SchemaTypes>): GraphQLFieldResolver<AnyRow, Context> {
  const column = (extensions?.doorlistColumn as string | undefined) ?? name;
  return (parent, args, context, info) => {
    if (parent) holdJson(context.budget, parent, column);
    return resolve(parent, args, context, info);
  };
}

/** Turns each `guard` into a scope-auth rule, a directive, a description and nullability. */
export class GuardPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override onTypeConfig(config: PothosTypeConfig): PothosTypeConfig {
    if (config.graphqlKind !== 'Object') return config;
    const { catalogue } = this.builder.options;
    const { guard, guardTable } = config.pothosOptions;
    // A type that is named after a table has that table's rule, unless there is none and it says what to use.
    const named = catalogue.tables.has(config.name) ? config.name : null;
    const table = named && (!guard || catalogue.guardedTables.includes(named)) ? named : null;
    const declaration: Declaration | undefined = table ? catalogue.visibilityOf(table) : guard;
    if (!declaration) throw new Error(`The type ${config.name} declares no guard`);

    if (table) assertFits(catalogue, catalogue.visibilityOf(table), table);
    const judgedOn = table ?? guardTable ?? null;
    return {
      ...config,
      description: describe(config.description, declaration),
      extensions: { ...config.extensions, ...extensionsFor(declaration, judgedOn), doorlistTable: table },
      pothosOptions: { ...config.pothosOptions, ...(!table && typeScopes(catalogue, declaration, judgedOn)) },
    } as PothosTypeConfig;
  }

  override onOutputFieldConfig(config: PothosOutputFieldConfig<Types>): PothosOutputFieldConfig<Types> {
    if (config.graphqlKind !== 'Object') return config;
    const { guard, select } = config.pothosOptions as { guard?: Declaration; select?: unknown };
    const name = `${config.parentType}.${config.name}`;
    if (!guard) throw new Error(`The field ${name} declares no guard`);

    // Pothos's own relations and counts select rows with no filter, or page them with a cursor that ignores it.
    if (select !== undefined) throw unfiltered(name);
    const parent = this.buildCache.getTypeConfig(config.parentType);
    if (guard === 'inherited' && parent.kind !== 'Object') throw new Error(`The root field ${name} cannot inherit`);

    const table = declaredOn(parent)?.table ?? null;
    const open = guard === 'inherited' || guard === 'public';
    const scopes =
      open || config.extensions?.doorlistSelfGuarding ? {} : fieldScopes(this.builder.options.catalogue, guard, table);
    return {
      ...config,
      ...(this.#isJson(config) && { resolve: countingJson(config as never) }),
      type: open ? config.type : { ...config.type, nullable: true },
      // Most fields are as open as their object, which goes without saying.
      description: guard === 'inherited' ? config.description : describe(config.description, guard),
      extensions: { ...config.extensions, ...extensionsFor(guard, table) },
      pothosOptions: { ...config.pothosOptions, ...scopes },
    } as PothosOutputFieldConfig<Types>;
  }

  override onInputFieldConfig(config: PothosInputFieldConfig<Types>): PothosInputFieldConfig<Types> {
    const { guard } = config.pothosOptions as { guard?: Declaration };
    if (!guard) return config;
    if (config.graphqlKind === 'Arg')
      throw new Error(`The argument ${config.name} cannot be guarded: use an input field`);
    return {
      ...config,
      description: describe(config.description, guard),
      extensions: { ...config.extensions, ...extensionsFor(guard, null) },
    };
  }

  override wrapResolve(
    resolve: GraphQLFieldResolver<unknown, Types['Context'], object>,
    config: PothosOutputFieldConfig<Types>,
  ): GraphQLFieldResolver<unknown, Types['Context'], object> {
    // A plain column needs no resolver, and compiled queries then read it with no call.
    if (resolve === config.resolve && config.extensions?.doorlistColumn === config.name && !this.#isJson(config))
      return defaultFieldResolver;
    // Compiled queries await a promise only if a resolver returns it, so this field needs one.
    if (config.extensions?.doorlistAwaited) return (...args) => resolve(...args);
    const returned = this.buildCache.getTypeConfig(unwrapOutputFieldType(config.type));
    const returnsRows = tableFor(returned) !== null || returned.name === 'Node';
    const checked = returnsRows ? (checkingRows(resolve as never, tableFor(returned)) as typeof resolve) : resolve;
    if (Object.keys(config.args).length === 0) return checked;
    return (parent, args, context, info) => {
      const { settings, budget } = context as Context;
      const objects = checkArguments(args, settings.maxTextLength);
      // A write's arguments stay in memory while it waits for its turn.
      if (config.parentType === 'Mutation') budget?.hold(objects * BYTES_OF_AN_OBJECT);
      return checked(parent, args, context, info);
    };
  }

  #isJson({ type }: PothosOutputFieldConfig<Types>): boolean {
    return type.kind === 'Scalar' && this.builder.configStore.getTypeConfig(type.ref).name === 'JSON';
  }

  override afterBuild(schema: GraphQLSchema): GraphQLSchema {
    checkSchema(schema);
    return withGuardDirectives(schema);
  }
}

/** Pothos knows plugins by name only, and takes each name once. */
export const guardPlugin: () => readonly ['guards'] = once(() => {
  SchemaBuilder.registerPlugin('guards', GuardPlugin);
  return ['guards'] as const;
});
