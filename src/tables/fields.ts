import type { InputType } from '@pothos/core';
import type { Access } from '../access/decisions/access.ts';
import type { Permission } from '../access/vocabulary/permission.ts';
import type { FileFieldOf } from '../data-file/collection.ts';
import { type ColumnOptions, inColumn, type ReferenceOptions, reference } from '../data-file/fields.ts';
import type { RelationFields } from '../graphql/fields/relation-fields.ts';
import type { FieldBasics } from '../graphql/fields/row-fields.ts';
import type { Declaration } from '../graphql/guards/declaration.ts';
import { belongsTo, type Filter, person, testing } from '../graphql/lists/filters.ts';
import type { Items } from '../graphql/lists/queryable.ts';
import type { Builder, Types } from '../graphql/schema/builder.ts';
import { typeOfKind } from '../graphql/schema/enums.ts';
import type { Change } from '../graphql/writes/change.ts';
import type { AnyRow, ColumnName, ListName, Relation, Row, TableName, TableShape } from '../store/rows.ts';
import { type Codec, integer, KINDS, type Kind } from '../values/kinds.ts';

export type Edit = 'create' | 'update';
export type ObjectBuilder = PothosSchemaTypes.ObjectFieldBuilder<Types, AnyRow>;

/** What a field of any kind can say. */
export interface FieldOptions<M extends TableName> {
  readonly description?: string;
  readonly deprecation?: string;
  /** Who reads it: by default, whoever sees the row. False keeps it out of the table's type. */
  readonly read?: Declaration<M> | false;
  /** What it takes to give it, besides the mutation's own guard. False keeps it out of the table's inputs. */
  readonly write?: Permission | false;
  /** It is in this input, and not in the other. */
  readonly only?: Edit;
  /** Its description in the inputs, where that is another. */
  readonly input?: string | { readonly [E in Edit]?: string };
  /** Some rule reads it, so an update that changes it is audited. */
  readonly decides?: boolean;
  /** False keeps it out of data files. Otherwise it is how they hold it, where its kind does not fit. */
  readonly file?: FileFieldOf<M> | false;
}

/** What becomes of a row when the person whom one of its fields names is erased. */
export interface Erasure<M extends TableName = TableName> {
  /** The row goes, with all that hangs on it; or it stays, and names a "Deleted user". */
  readonly erasure: 'erased' | 'kept';
  /**
   * When `personalData` has the row. By default, where the person sees it. What they wrote or did themselves is
   * `theirs`, whether or not they still see it.
   */
  readonly told?: 'theirs' | 'never';
  /** Columns that they are told of, though no field shows them to everybody who sees the row. */
  readonly withColumns?: readonly ColumnName<M>[];
  readonly withChildren?: readonly ListName<M>[];
  /** They are also told of its stored lists, and of the rows below it, as far as they may read those. */
  readonly withAllThatBelongs?: boolean;
}

interface ValueOptions<M extends TableName>
  extends FieldOptions<M>,
    ColumnOptions<M>,
    Pick<Kind, 'check' | 'namesRow'> {
  /** Replaces the codec of its kind. */
  readonly codec?: Codec;
}

type RelationOptions<M extends TableName> = FieldOptions<M> & ReferenceOptions<M>;

/** What an edit did to a field, for the audit log. */
export interface Difference {
  readonly was: unknown;
  readonly is: unknown;
}

export type WriteRows = (row: AnyRow) => Promise<Difference | undefined>;

/** One field of a table's description. */
export interface Field extends FieldOptions<TableName>, Partial<Erasure> {
  readonly name: string;
  /** Holds its value, or the key of the row that it names. */
  readonly column?: string;
  /** In place of `column`: the derived column that lists are filtered, sorted and summed by. */
  readonly derived?: string;
  readonly kind?: Kind;
  readonly relation?: Relation;
  /** It names a person, whom the API shows as a `Profile`. */
  readonly isProfile?: boolean;
  /** For a list of rows that `where` can test. */
  readonly items?: Items;
  /** A new row is created in the row that it names, and copies the columns in `inherit` from that. */
  readonly isParent?: boolean;
  readonly inherit?: readonly string[];
  readonly output?: (basics: FieldBasics<TableName>, t: ObjectBuilder, related: RelationFields<TableName>) => unknown;
  readonly inputType?: (builder: Builder, edit: Edit) => InputType<Types> | [InputType<Types>];
  /** Those that the table can list in its `filters`, by name. */
  readonly filters?: Readonly<Record<string, Filter<TableName>>>;
  /** Turns a given value into the column's, in place of `Change.values`. `old` is the row that is updated. */
  readonly accept?: (change: Change, given: never, path: string, old?: AnyRow) => Promise<unknown>;
  /** For a field with a table of its own: checks a given value, and returns what writes it once the row is there. */
  readonly acceptRows?: (change: Change, given: never, path: string, old?: AnyRow) => Promise<WriteRows>;
  /** The key and the value that an audit entry has for it. By default they are its column's. */
  readonly audited?: (value: unknown) => readonly [key: string, shown: unknown];
}

interface RowsOptions<M extends TableName> extends FieldOptions<M> {
  readonly type: (builder: Builder) => [InputType<Types>];
  /** Runs once the row is written, and returns what changed if the field decides. `old` is the row before an update. */
  readonly replace: (change: Change, row: Row<M>, given: never, old?: Row<M>) => Promise<Difference> | Promise<void>;
}

/** Makes a field once its name is known. */
export type NamelessField = (name: string) => Field;

type ValueBuilders<M extends TableName> = {
  readonly [K in keyof typeof KINDS]: (options?: ValueOptions<M>) => NamelessField;
};

/** Declares the fields of one table. Whether a field is required, may be null or is a list comes from its column. */
export interface FieldBuilder<M extends TableName> extends ValueBuilders<M> {
  value(kind: Kind, options?: ValueOptions<M>): NamelessField;
  integer(options?: ValueOptions<M> & { readonly min?: number; readonly max?: number }): NamelessField;
  /** A value of the column's enum. */
  choice(options?: ValueOptions<M>): NamelessField;
  /** A time that Doorlist sets, and no input has. */
  stamp(options?: ValueOptions<M>): NamelessField;
  /** Another row. One that is a `User` needs `erasure`. */
  reference(options?: RelationOptions<M> & Partial<Erasure<M>>): NamelessField;
  /** The row that it belongs to, which `create` takes as its target. Of several parents, a row has one. */
  parent(options?: RelationOptions<M>): NamelessField;
  /** A person, whom the API shows as a `Profile`. */
  profile(options: RelationOptions<M> & Erasure<M>): NamelessField;
  /** The rows that refer to this one. */
  children(options?: FieldOptions<M> & { readonly where?: (access: Access) => object }): NamelessField;
  /** A list in a table of its own, which an input replaces whole. The type has it as a computed field. */
  rows(options: RowsOptions<M>): NamelessField;
  /** Something that only data files have in this form. */
  inFile(file: FileFieldOf<M>): NamelessField;
}

function found<Part>(parts: ReadonlyMap<string, Part>, table: string, name: string): Part {
  const part = parts.get(name);
  if (!part) throw new Error(`The description of ${table} has ${name}, which its table lacks`);
  return part;
}

function valueField(
  table: string,
  stored: TableShape,
  name: string,
  base: Kind,
  options: ValueOptions<TableName>,
): Field {
  const { column = name, check = base.check, codec = base.codec, namesRow = base.namesRow } = options;
  const { kind: plain, list, nullable } = found(stored.columns, table, column);
  if (plain.prisma !== base.prisma) throw new Error(`${table}.${column} is a ${plain.prisma}, not a ${base.prisma}`);
  const kind = { ...base, check, codec, namesRow };
  const typeIn = (builder: Builder): InputType<Types> | [InputType<Types>] =>
    list ? [typeOfKind(builder, kind)] : typeOfKind(builder, kind);
  const tests = kind.filter && !list ? { [name]: kind.filter, ...kind.ranges?.(name) } : {};
  return {
    name,
    kind,
    // The mark lets a list leave out the columns that nothing reads.
    output: (basics, t) =>
      t.expose(column, {
        ...basics,
        type: typeIn(t.builder),
        nullable,
        extensions: { doorlistColumn: column },
      } as never),
    inputType: typeIn,
    filters: Object.fromEntries(Object.entries(tests).map(([key, test]) => [key, testing(name, kind, test, column)])),
    file: inColumn(codec, { initial: kind.initial, ...options }),
    ...options,
    column,
  };
}

/** `stored` has the table's columns and relations. */
export function fieldBuilder(table: TableName, stored: TableShape): FieldBuilder<TableName> {
  const value: FieldBuilder<TableName>['value'] = (kind, options) => (name) =>
    valueField(table, stored, name, kind, options ?? {});
  const toOne = (name: string, { inherit, fixed, named }: RelationOptions<TableName>): Field & { column: string } => {
    const relation = found(stored.relations, table, name);
    const file = reference<TableName>({ inherit, fixed, named });
    return { name, relation, column: relation.key, inputType: () => 'ID', file };
  };
  const toRow: FieldBuilder<TableName>['reference'] = (options) => (name) => ({
    ...toOne(name, options ?? {}),
    output: (basics, _t, related) => related.parent(name as never, basics),
    filters: { [name]: belongsTo(name as never) },
    ...options,
  });
  const byKind = Object.entries(KINDS).map(([name, kind]) => [name, (options?: object) => value(kind, options)]);
  return {
    ...(Object.fromEntries(byKind) as ValueBuilders<TableName>),
    value,
    integer: (options) => value(integer(options?.min, options?.max), options),
    choice: (options) => (name) => value(found(stored.columns, table, options?.column ?? name).kind, options)(name),
    stamp: (options) => value(KINDS.time, { write: false, ...options }),
    reference: toRow,
    parent: (options) => (name) => ({ ...toRow(options)(name), write: false, isParent: true }),
    profile: (options) => (name) => {
      const field = toOne(name, options);
      const output: Field['output'] = (basics, _t, related) =>
        related.profile(field.column as never, { ...basics, nullable: field.relation?.nullable || undefined });
      return { ...field, isProfile: true, output, filters: { [name]: person(name) }, ...options };
    },
    children: (options) => (name) => ({
      name,
      output: (basics, _t, related) => related.children(name as never, { ...basics, where: options?.where as never }),
      ...options,
    }),
    rows:
      ({ type, replace, ...options }) =>
      (name) => ({
        name,
        inputType: type,
        acceptRows: async (change, given, _path, old) => async (row) =>
          (await replace(change, row as never, given, old as never)) ?? undefined,
        ...options,
      }),
    inFile: (file) => (name) => ({ name, file }),
  };
}
