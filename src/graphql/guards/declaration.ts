import type {
  FieldNullability,
  FieldRequiredness,
  InputFieldMap,
  InputType,
  SchemaTypes,
  TypeParam,
} from '@pothos/core';
import { DirectiveLocation, GraphQLDirective, GraphQLNonNull, type GraphQLScalarType, GraphQLSchema } from 'graphql';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { TableName } from '../../store/rows.ts';

/**
 * The one thing that a type or field says about access:
 * - `public`: anyone;
 * - `authenticated`: any signed-in caller;
 * - `inherited`: whoever was given the object;
 * - a permission: its holders, on the object or on the parent that is the permission's target;
 * - a rule: the signed-in callers who meet it.
 */
export type Declaration<M extends TableName = never> = 'public' | 'authenticated' | 'inherited' | Guard<M>;

export function isGuard(declaration: Declaration): declaration is Guard {
  return declaration !== 'public' && declaration !== 'authenticated' && declaration !== 'inherited';
}

/** What `extensions.doorlist` holds on the built schema's types and fields. */
export interface Declared {
  readonly declaration: Declaration;
  /** The table of the rows on which the declaration is judged. */
  readonly table: TableName | null;
}

export function declaredOn(element: { readonly extensions?: object | null }): Declared | undefined {
  return (element.extensions as { doorlist?: Declared } | null | undefined)?.doorlist;
}

/** The extensions that carry a declaration, and print it as a directive. */
export function extensionsFor(declaration: Declaration, table: TableName | null): Record<string, unknown> {
  const doorlist: Declared = { declaration, table };
  if (typeof declaration !== 'string') return { doorlist, directives: { authenticated: {} } };
  return {
    doorlist,
    directives: isGuard(declaration) ? { permission: { requires: declaration } } : { [declaration]: {} },
  };
}

/** Introspection does not show directives, so descriptions repeat the requirement. */
export function describe(description: string | null | undefined, declaration: Declaration): string {
  const words: Readonly<Record<string, string>> = {
    public: 'anyone',
    authenticated: 'any signed-in caller',
    inherited: 'whoever passed the field that returned it',
  };
  const requirement =
    typeof declaration === 'string'
      ? (words[declaration] ?? `requires \`${declaration}\``)
      : `a signed-in caller, if this is true: ${declaration.text}`;
  return `${description ? `${description}\n\n` : ''}Access: ${requirement}.`;
}

/** Set by the helpers that apply a table's rule to the rows of a field, and by nothing else. */
export const FILTERED = { doorlistFiltered: true } as const;
/** Set on connections and edges, whose rows were filtered by the field that returned them. */
export const HOLDS_ROWS = { doorlistHoldsRows: true } as const;
/** Set by the mutation and subscription helpers, which judge the guard themselves and refuse with an error. */
export const SELF_GUARDING = { ...FILTERED, doorlistSelfGuarding: true } as const;
/** Adds to the cost of a field that works harder than the size of its answer shows. 100 is about a millisecond. */
export function working(cost: number): { doorlistWork: number } {
  return { doorlistWork: cost };
}

/** Set on a query field that counts against the limit on writes, as a mutation does. */
export const COUNTS_AS_WRITE = { doorlistCountsAsWrite: true } as const;

declare global {
  // Pothos's options are extended by merging into its interfaces, which needs their exact type parameters.
  export namespace PothosSchemaTypes {
    export interface SchemaBuilderOptions<Types extends SchemaTypes> {
      /** The permissions and rules that guards name. */
      catalogue: Catalogue;
    }

    export interface BaseTypeOptions<Types extends SchemaTypes = SchemaTypes> {
      /** For object types that are not a table's. Those take theirs from their domain's `visibility`. */
      guard?: Declaration;
      /** The table whose rows this type's objects stand for, when its fields' guards are judged. */
      guardTable?: TableName;
    }

    export interface FieldOptions<
      Types extends SchemaTypes = SchemaTypes,
      ParentShape = unknown,
      Type extends TypeParam<Types> = TypeParam<Types>,
      Nullable extends FieldNullability<Type> = FieldNullability<Type>,
      Args extends InputFieldMap = InputFieldMap,
      ResolveShape = unknown,
      ResolveReturnShape = unknown,
    > {
      guard?: Declaration;
    }

    export interface InputFieldOptions<
      Types extends SchemaTypes = SchemaTypes,
      Type extends InputType<Types> | [InputType<Types>] = InputType<Types> | [InputType<Types>],
      Req extends FieldRequiredness<Type> = FieldRequiredness<Type>,
    > {
      /** Needed, besides the mutation's own guard, to give this field at all. */
      guard?: Permission;
    }
  }
}

const locations = [DirectiveLocation.OBJECT, DirectiveLocation.FIELD_DEFINITION];

/** Adds the definitions of the four directives. They only report: the declarations behind them enforce. */
export function withGuardDirectives(schema: GraphQLSchema): GraphQLSchema {
  const requires = { type: new GraphQLNonNull(schema.getType('Permission') as GraphQLScalarType) };
  const directives = [
    new GraphQLDirective({ name: 'public', locations, description: 'Anyone, signed in or not.' }),
    new GraphQLDirective({
      name: 'authenticated',
      locations,
      description: 'Signed-in callers. Where not all of them, the description says which.',
    }),
    new GraphQLDirective({
      name: 'permission',
      locations: [...locations, DirectiveLocation.INPUT_FIELD_DEFINITION],
      args: { requires },
      description:
        'Callers who hold this permission on the object, on what it belongs to, or on the target that the arguments name.',
    }),
    new GraphQLDirective({
      name: 'inherited',
      locations,
      description: 'On a field: whoever was given the object. On a type: whoever passed the field that returned it.',
    }),
  ];
  return new GraphQLSchema({ ...schema.toConfig(), directives: [...schema.getDirectives(), ...directives] });
}
