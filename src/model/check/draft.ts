import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type EnumTypeDefinitionNode,
  type FieldDefinitionNode,
  type InputObjectTypeDefinitionNode,
  Kind,
  type ObjectTypeDefinitionNode,
  type StringValueNode,
} from 'graphql';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Expression } from '../expression.ts';
import type { Field } from '../model.ts';
import type { ModelProblems } from '../problems.ts';

/** What the checks have learnt of a model so far. Each leaves out what it finds wrong, so that no mistake echoes. */
export interface Draft {
  readonly text: string;
  /** What the model can refer to. What it may not be called is in reserved-names.ts. */
  readonly builtIn: Catalogue;
  readonly problems: ModelProblems;
  readonly code: CodeDraft;
  readonly enums: Map<string, EnumTypeDefinitionNode>;
  /** The own types, and the built-in ones that are in reach. */
  readonly types: Map<string, DraftType>;
  readonly permissions: Map<string, DraftCallable>;
  /** By `tieKey`. */
  readonly ties: Map<string, DraftCallable>;
  /** By `computedKey`. */
  readonly computed: Map<string, DraftCallable>;
  /** Each `@check`, `@noOverlap` and `@onWrite`. */
  readonly checks: (DraftCallable & { readonly directive: ConstDirectiveNode })[];
  /** Where calls, and words about the caller, stand in the file. */
  readonly offsets: Map<Expression, number>;
  /** The fields that decide access, each with the first place that reads it. */
  readonly reads: Map<DraftField, number>;
}

/** The `input` and `@result` types and the `@resolved` fields, which the checks of stored rows do not see. */
export interface CodeDraft {
  readonly types: (InputObjectTypeDefinitionNode | ObjectTypeDefinitionNode)[];
  readonly fields: { readonly owner: string; readonly node: FieldDefinitionNode }[];
}

export interface DraftType {
  readonly name: string;
  /** A built-in type has none. */
  readonly node?: ObjectTypeDefinitionNode;
  readonly directives: ConstDirectiveNode[];
  readonly fields: Map<string, DraftField>;
  parent?: DraftField;
}

export interface DraftField {
  readonly name: string;
  readonly owner: DraftType;
  /** A field that the model did not declare has none. */
  readonly node?: FieldDefinitionNode;
  /** `unknown` where its type is wrong. */
  readonly kind: Field['kind'] | 'computed' | 'unknown';
  readonly type: string;
  readonly required: boolean;
  /** True of a value field that holds a list of values. */
  readonly list?: true;
  /** The enum's values, if the type is an enum. A model's enum may be called `Date` or `Decimal`. */
  readonly values?: ReadonlySet<string>;
  /** The field that an inverse list is of. */
  of?: DraftField;
  /** It is no field, but the first step of a path that goes back to `self` or to `old`. */
  readonly anchor?: 'self' | 'old';
}

export interface DraftClause {
  readonly role: 'allow' | 'only' | 'when' | 'computed' | 'check' | 'onWrite';
  readonly directive: ConstDirectiveNode;
  readonly source: StringValueNode;
  /** Parts that are wrong stand in it as `false`. */
  expression: Expression;
}

/** A tie, a permission, a computed field or a check. */
export interface DraftCallable {
  readonly key: string;
  readonly name: string;
  readonly type: DraftType;
  readonly node: StringValueNode | ObjectTypeDefinitionNode['name'];
  readonly clauses: DraftClause[];
  cycle?: number;
}

export type OwnDraftType = DraftType & { readonly node: ObjectTypeDefinitionNode };
export type DeclaredField = DraftField & { readonly node: FieldDefinitionNode };

export function ownTypes(draft: Draft): OwnDraftType[] {
  return [...draft.types.values()].filter((type): type is OwnDraftType => type.node !== undefined);
}

export function declaredFields(type: DraftType): DeclaredField[] {
  return [...type.fields.values()].filter((field): field is DeclaredField => field.node !== undefined);
}

export function allDeclaredFields(draft: Draft): DeclaredField[] {
  return [...draft.types.values()].flatMap(declaredFields);
}

export function callables(draft: Draft): DraftCallable[] {
  return [...draft.permissions.values(), ...draft.ties.values(), ...draft.computed.values(), ...draft.checks];
}

/** The type and what it belongs to, nearest first. It stops short where a parent is wrong. */
export function chainOf(draft: Draft, type: DraftType): DraftType[] {
  const chain = new Set<DraftType>();
  for (let next: DraftType | undefined = type; next && !chain.has(next); ) {
    chain.add(next);
    next = next.parent && draft.types.get(next.parent.type);
  }
  return [...chain];
}

type Directed = { readonly directives?: readonly ConstDirectiveNode[] };

export function directiveOf(node: Directed | undefined, name: string): ConstDirectiveNode | undefined {
  return node?.directives?.find((directive) => directive.name.value === name);
}

export function argumentOf(directive: ConstDirectiveNode | undefined, name: string): ConstValueNode | undefined {
  return directive?.arguments?.find((argument) => argument.name.value === name)?.value;
}

/** GraphQL lets one value stand for a list of one. */
export function itemsOf(value: ConstValueNode | undefined): readonly ConstValueNode[] {
  return value?.kind === Kind.LIST ? value.values : value ? [value] : [];
}

/** An argument that is text. One that is not has been reported with its directive. */
export function textOf(directive: ConstDirectiveNode | undefined, name: string): StringValueNode | undefined {
  const value = argumentOf(directive, name);
  return value?.kind === Kind.STRING ? value : undefined;
}
