import type { Accepted } from '../values/files.ts';
import { MODEL_KINDS } from '../values/kinds.ts';
import type { Expression } from './expression.ts';

/** A model in which `check` found no mistake. It is plain data. */
export interface Model {
  /** What was parsed, as it was written. */
  readonly text: string;
  readonly enums: readonly OwnEnum[];
  /** Each type comes after its parent's type. */
  readonly types: readonly OwnType[];
  /** At most one for each built-in type. */
  readonly extensions: readonly Extension[];
  /** The four permissions that every type has, and those that rules name. */
  readonly permissions: readonly OwnPermission[];
  readonly ties: readonly Tie[];
  /** Of own types and of extensions. They are not among a type's `fields`. */
  readonly computed: readonly ComputedField[];
  readonly checks: readonly Check[];
  readonly writeRules: readonly WriteRule[];
  readonly code: Code;
}

export const VALUE_TYPES: readonly string[] = [...MODEL_KINDS.keys()];
export const OWN_SCOPES = ['Organization', 'Gang', 'Section', 'Event'] as const;
/** The built-in types that a row can belong to, and that a model can extend. */
export type OwnScope = (typeof OWN_SCOPES)[number];

export interface Declaration {
  readonly name: string;
  readonly description?: string;
  readonly deprecation?: string;
  /** No other declaration of its kind has this name, or claims it. */
  readonly renamedFrom?: string;
}

export interface OwnEnum extends Declaration {
  readonly values: readonly Declaration[];
}

export interface OwnType extends Declaration {
  /** The root list, and the data file's collection. */
  readonly plural: string;
  /** Its four permissions are `<resource>:view` and so on. */
  readonly resource: string;
  readonly table: string;
  /** One of `fields`. */
  readonly parent: ReferenceField;
  /** Its parent cannot be deleted while it has such rows. */
  readonly restricts?: true;
  /** The built-in types up its parent chain, outermost first. A row carries the key of each, such as `gangId`. */
  readonly scopes: readonly OwnScope[];
  /** As declared, so without `id`, `permissions`, `createdAt` and `updatedAt`. */
  readonly fields: readonly Field[];
  /** Some rule reads these rows from another row, so creating or deleting one can change access. */
  readonly decides: boolean;
}

export interface Extension {
  readonly name: OwnScope;
  readonly fields: readonly InverseField[];
}

export type ReadGuard =
  | { readonly kind: 'inherited' | 'authenticated' | 'public' }
  | { readonly kind: 'permission'; readonly requires: string };

interface FieldBase extends Declaration {
  readonly read: ReadGuard;
}

interface StoredBase extends FieldBase {
  readonly writable?: { readonly requires: string; readonly ofValue?: string };
  /** Whether any rule's expression reads this field. */
  readonly decides: boolean;
}

interface ColumnBase extends StoredBase {
  /** Its name in SQL, and in a loaded row. It can differ between two models that both have the field. */
  readonly column: string;
  readonly required: boolean;
  readonly unique: boolean;
  /** The other fields, by name, together with which it is unique. */
  readonly uniqueWith?: readonly string[];
}

/** One move of an enum field, from one value to another. */
export interface Transition {
  readonly from: string;
  readonly to: string;
  readonly requires: string;
}

export interface ValueField extends ColumnBase {
  readonly kind: 'value';
  /** One of `VALUE_TYPES`, or an enum of the model. */
  readonly type: string;
  /** `type` is an enum of the model, which may be called `Date` or `Decimal`. */
  readonly isEnum?: true;
  /** It holds a list of texts or enum values, which is required and starts empty. `type` is that of its items. */
  readonly list?: true;
  /** Never null. A DateTime's is ISO text in UTC, a Date's or Decimal's is as in a row, and an enum's is the value's name. */
  readonly default?: unknown;
  /** If it has these, it starts at its default and changes by them alone. */
  readonly transitions?: readonly Transition[];
  /** Of a `File`. */
  readonly accept?: Accepted;
}

export interface ReferenceField extends ColumnBase {
  readonly kind: 'reference';
  /** `Profile`, an own type, or a built-in one. */
  readonly type: string;
  readonly role?: 'parent' | 'creator';
  /** The row is about the person whom it names, and is erased with them. */
  readonly personal?: true;
}

export interface ListField extends StoredBase {
  readonly kind: 'list';
  /** The type of its items. */
  readonly type: string;
  /** Has a row for each item. */
  readonly table: string;
}

export interface InverseField extends FieldBase {
  readonly kind: 'inverse';
  /** The type of its items, which is always an own type. */
  readonly type: string;
  /** That type's reference or stored list. */
  readonly of: string;
}

export type StoredField = ValueField | ReferenceField | ListField;
export type Field = StoredField | InverseField;

/** One expression, as written and as understood. */
export interface Clause {
  readonly source: string;
  readonly expression: Expression;
  readonly description?: string;
}

export interface OwnPermission {
  readonly name: string;
  readonly target: string;
  /** Meeting any one of these rules gives the permission. */
  readonly allow: readonly (Clause & { readonly anonymous: boolean })[];
  /** Every one of these conditions must hold, whoever asks. */
  readonly only: readonly (Clause & { readonly message?: string })[];
  /** Ties and permissions that lead back to each other have the same number. */
  readonly cycle?: number;
}

export interface Tie extends Clause {
  readonly name: string;
  readonly type: string;
  readonly cycle?: number;
}

export interface ComputedField extends FieldBase, Omit<Clause, 'description'> {
  /** The type that has it. */
  readonly owner: string;
  readonly type: string;
  readonly required: boolean;
}

interface Stated extends Clause {
  readonly name: string;
  readonly type: string;
  readonly message: string | undefined;
  /** The field that a refusal names. */
  readonly field: string | undefined;
}

/** The fields of a `@noOverlap`. */
export interface Range {
  readonly from: string;
  readonly to: string;
  readonly per: readonly string[];
}

/** A `@check`, or with `range` a `@noOverlap`, whose expression is its `when`. */
export interface Check extends Stated {
  readonly range: Range | undefined;
}

/** An `@onWrite`, whose expression is its `when`. */
export interface WriteRule extends Stated {
  readonly requires: string | undefined;
}

/** Every own type has a permission for each. */
export const ACTIONS: readonly string[] = ['view', 'create', 'update', 'delete'];

/** The type of a field or an argument. */
export interface TypeUse {
  readonly name: string;
  readonly kind: 'value' | 'id' | 'input' | 'result' | 'row' | 'profile';
  readonly required: boolean;
  readonly list?: { readonly itemsRequired: boolean };
}

/** An argument, or a field of an `input` or a `@result` type. */
export interface PlainField extends Declaration {
  readonly type: TypeUse;
  readonly default?: unknown;
}

export interface PlainType extends Declaration {
  readonly kind: 'input' | 'result';
  readonly fields: readonly PlainField[];
}

export interface ResolvedField extends Declaration {
  /** An own type, an extended one, `Query` or `Mutation`. */
  readonly owner: string;
  readonly type: TypeUse;
  readonly args: readonly PlainField[];
  readonly read: ReadGuard;
  /** The argument that names the permission's target. */
  readonly on?: string;
}

/** What a model declares for its operator's code. None of it is stored, and no expression reads it. */
export interface Code {
  readonly types: readonly PlainType[];
  readonly fields: readonly ResolvedField[];
}
