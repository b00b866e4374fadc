import type DataLoader from 'dataloader';
import type { Document, Plugins } from './types.ts';

// The types that an operator's resolvers and hooks see.

// biome-ignore lint/suspicious/noExplicitAny: without types from the model, code is as free as JavaScript
type Untyped = any;

/** Runs a query or a mutation, and gives its data or throws its error. */
type Execute = <Data = Untyped, Variables = Record<string, unknown>>(
  document: Document<Data, Variables>,
  variables?: NoInfer<Variables>,
) => Promise<Data>;

/** What a resolver or an `onWrite` hook works with. */
export interface CodeContext {
  /** The caller's id, such as `User:ada`. Null if they are anonymous. */
  readonly caller: string | null;
  /** As the caller, with their token's narrowing and traits. */
  readonly execute: Execute;
  /** As if the caller held every permission of the model in the organization. What it gives may be hidden from them. */
  readonly trusted: { readonly execute: Execute };
  /** Ends the field with a `CONFLICT` that has this message. */
  refuse(message: string): never;
  /** A DataLoader for this request, one for each function. So define `batch` once, outside the resolver. */
  loader<Key, Value>(
    batch: (
      keys: readonly Key[],
      context: CodeContext,
    ) => PromiseLike<ArrayLike<Value | Error>> | ArrayLike<Value | Error>,
  ): DataLoader<Key, Value>;
}

export type Resolver<Parent = Untyped, Args = Untyped, Result = unknown> = (
  parent: Parent,
  args: Args,
  context: CodeContext,
) => Result | PromiseLike<Result>;

export interface RowChange<Field = string> {
  readonly type: string;
  readonly id: string;
  readonly kind: 'CREATED' | 'UPDATED' | 'DELETED';
  /** The names of the fields that differ, without `createdAt` and `updatedAt`. */
  readonly changed: readonly Field[];
}

/** `List` has the names of the type's stored lists, which can change and are not in `Row`. */
export interface Hooks<Row = Untyped, List = never> {
  /** Runs in the transaction, and can write and refuse. `before` and `after` have guarded values too. */
  onWrite?(
    change: RowChange<(keyof Row & string) | List> & { readonly before: Row | null; readonly after: Row | null },
    context: CodeContext,
  ): unknown;
  /** Runs after the commit, at least once. `trusted` reads in the row's organization as its owner would. */
  afterWrite?(
    change: RowChange<(keyof Row & string) | List> & { readonly actor: string | null },
    context: Pick<CodeContext, 'trusted'>,
  ): unknown;
}

/** What `doorlist schema --code` prints for a model. */
interface ModelTypes {
  readonly resolvers: object;
  readonly hooks: object;
}

interface AnyModel {
  readonly resolvers: Readonly<Record<string, Readonly<Record<string, Resolver>>>>;
  readonly hooks: Readonly<Record<string, Hooks | undefined>>;
}

export interface DoorlistConfig<Model extends ModelTypes = AnyModel> {
  /** For each `@resolved` field, by its type's name and its own. */
  readonly resolvers?: Model['resolvers'];
  /** By the name of a built-in or an own type. */
  readonly hooks?: Model['hooks'];
  /** Plugins of GraphQL Yoga or Envelop. They are trusted: one that caches or replaces results can undo the rules. */
  readonly plugins?: Plugins;
}

/** Gives the default export of `doorlist.config.js` its types, and does nothing else. */
export function defineConfig<Model extends ModelTypes = AnyModel>(
  config: DoorlistConfig<NoInfer<Model>>,
): DoorlistConfig<Model> {
  return config;
}
