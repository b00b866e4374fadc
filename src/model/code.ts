import type { Declaration, ReadGuard } from './model.ts';

// What a model declares for its operator's code. None of it is stored, and no expression reads it.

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

export interface Code {
  readonly types: readonly PlainType[];
  readonly fields: readonly ResolvedField[];
}

export const ROOT_TYPES: readonly string[] = ['Query', 'Mutation'];

export function coordinateOf({ owner, name }: ResolvedField): string {
  return `${owner}.${name}`;
}

export function typeUseInWords({ name, required, list }: TypeUse): string {
  return `${list ? `[${name}${list.itemsRequired ? '!' : ''}]` : name}${required ? '!' : ''}`;
}
