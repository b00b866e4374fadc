import type { Access } from '../access/decisions/access.ts';
import type { Guard } from '../access/rules/rule.ts';
import type { Permission } from '../access/vocabulary/permission.ts';
import type { CollectionOptions, FileFieldOf } from '../data-file/collection.ts';
import { children, type Placing } from '../data-file/nesting.ts';
import type { Feature } from '../generated/prisma/enums.ts';
import type { FieldsOf } from '../graphql/fields/row-type.ts';
import type { Declaration } from '../graphql/guards/declaration.ts';
import { type Filter, holding } from '../graphql/lists/filters.ts';
import type { Listing } from '../graphql/lists/listing.ts';
import type { Queryable, QueryableField } from '../graphql/lists/queryable.ts';
import type { Change } from '../graphql/writes/change.ts';
import type { Action } from '../store/audit.ts';
import {
  type AnyRow,
  type ColumnName,
  PRISMA_TABLES,
  type Row,
  type TableName,
  type TableShape,
} from '../store/rows.ts';
import type { Tables } from '../store/tables.ts';
import type { Where } from '../store/where.ts';
import type { MaybePromise } from '../support/maybe-promise.ts';
import { type Field, type FieldBuilder, fieldBuilder, type NamelessField } from './fields.ts';

/** A list of a table's rows in another type. */
export interface List<M extends TableName> {
  readonly description?: string;
  /** By default, whoever sees the object that has the list. One of `Query` must say it. */
  readonly read?: Declaration;
  /** The other table's relation, where it is not the list's own name. */
  readonly relation?: string;
  /** For a list of `Viewer`: the column that names the caller. */
  readonly of?: ColumnName<M>;
  readonly where?: (access: Access) => MaybePromise<Where<M>>;
  /** The field has the first row, and no list. */
  readonly first?: boolean;
}

type Check<M extends TableName> = (change: Change, row: Row<M>) => MaybePromise<void>;

export interface InputOptions {
  /** By default `Create<Type>Input` or `Update<Type>Input`. */
  readonly name?: string;
  readonly description?: string;
}

export type Input = Readonly<Record<string, unknown>>;

interface EditOptions {
  readonly description: string;
  readonly input?: InputOptions;
  /** Runs first, on the mutation's target and the fields that are given. It may refuse, and returns further values. */
  readonly prepare?: (change: Change, target: AnyRow, given: readonly Field[], input: Input) => MaybePromise<object>;
}

export interface CreateOptions<M extends TableName> extends EditOptions {
  /** By default `create<Type>`. */
  readonly name?: Action;
  /** Judged on the parent, or on the platform if the table has none. */
  readonly guard: Permission;
  /** It takes a `key`, with which the client chooses the new row's. */
  readonly keyed?: boolean;
  /** Runs last. Throwing undoes the write. */
  readonly after?: Check<M>;
  /** Whether it is audited, given those of the deciding fields that have a value. By default it is not. */
  readonly audited?: (deciding: readonly Field[]) => boolean;
}

export interface UpdateOptions<M extends TableName> extends EditOptions {
  readonly guard: Guard<M>;
  /** What these fields need in place of `guard`. */
  readonly guardOf?: (given: readonly Field[]) => Permission | undefined;
  /** The same where it depends on the row, and `guardOf` names nothing. */
  readonly guardOn?: (row: AnyRow, input: Input) => Permission | undefined;
}

export interface DeleteOptions<M extends TableName> {
  readonly description: string;
  readonly guard: Guard<M>;
  /** Runs first, and throws if the row must stay. */
  readonly check?: Check<M>;
  /** Set this if deleting a row takes rights away, so that the deletion is audited. */
  readonly audited?: boolean;
}

export interface TableOptions<M extends TableName> extends Pick<Listing<M>, 'orderedByPerson' | 'defaultOrder'> {
  /** The description of its GraphQL type. Without one, the table has no type. */
  readonly description?: string;
  /** Its name in data files. Without one, they hold its rows only inside others, if at all. */
  readonly collection?: string;
  /** An own type's names in the schema, apart from its fields. Doorlist's names yield to these. */
  readonly names?: readonly string[];
  /** In the order of an export. A column that is not here is in no type, input or data file. */
  readonly fields?: (f: FieldBuilder<M>) => Readonly<Record<string, NamelessField>>;
  /** Fields of its type that have a resolver of their own. */
  readonly computed?: FieldsOf<M>;
  /** `computed` has a `permissions` that means something else: a `list` as a Node's is, or some `other` type. */
  readonly ownPermissions?: 'list' | 'other';
  /** The names of filters that its fields offer, and `holding`. A map adds filters of its own, or renames those. */
  readonly filters?: readonly (string | Readonly<Record<string, Filter<M> | string>>)[];
  /** The fields that its lists can be sorted by. */
  readonly orders?: readonly string[];
  /** Its lists have `where`, totals, groups and orders for all of its `fields`, guarded ones too. */
  readonly queryable?: boolean;
  /** By the type and the field that has each: `Organization.events`, `Query.events` or `Viewer.tickets`. */
  readonly lists?: Readonly<Record<`${TableName | 'Query' | 'Viewer'}.${string}`, List<M>>>;
  readonly file?: Omit<CollectionOptions<M>, 'fields'>;
  /** The three mutations below are refused while the organization has this turned off. */
  readonly feature?: Feature;
  readonly create?: CreateOptions<M>;
  readonly update?: UpdateOptions<M>;
  readonly delete?: DeleteOptions<M>;
  /** Judges a row that `create` or `update` has written, and that was `old`. Throwing undoes the write. */
  readonly check?: (change: Change, row: Row<M>, old?: Row<M>) => MaybePromise<void>;
  /**
   * Runs before `create` or `update` writes, on the row as it was or as `prepare` made it. What it returns judges the row
   * once that and its lists are written.
   */
  readonly onWrite?: (change: Change, before: AnyRow, creating: boolean) => Promise<(row: AnyRow) => Promise<void>>;
  /** Turns a database error from such a write into a clearer one. Undefined keeps the original. */
  readonly explain?: (error: unknown) => Error | undefined;
}

/** The one description of a table, built-in or own. Its type, inputs, mutations, collection and erasure are read from it. */
export interface Table<M extends TableName = TableName>
  extends Queryable,
    Omit<TableOptions<TableName>, 'fields' | 'filters' | 'orders' | 'file'> {
  readonly name: M;
  readonly fields: readonly Field[];
  readonly listing: Listing<TableName>;
  readonly file: CollectionOptions<TableName>;
}

function listingOf(
  tableName: TableName,
  fields: readonly Field[],
  options: TableOptions<TableName>,
): Listing<TableName> {
  const { filters, orders = [], orderedByPerson, defaultOrder } = options;
  const lacking = (what: string): never => {
    throw new Error(`No field of ${tableName} offers ${what}`);
  };
  const offered = new Map([['holding', holding()], ...fields.flatMap((field) => Object.entries(field.filters ?? {}))]);
  const chosen = filters
    ?.flatMap((one) => Object.entries(typeof one === 'string' ? { [one]: one } : one))
    .map(([name, one]) => [name, typeof one === 'string' ? (offered.get(one) ?? lacking(`the filter ${one}`)) : one]);
  const columnOf = (name: string): string =>
    fields.find((field) => field.name === name && field.kind?.filter)?.column ?? lacking(`an order by ${name}`);
  return {
    filters: chosen && Object.fromEntries(chosen),
    orders: new Map(orders.map((name) => [name, columnOf(name)])),
    orderedByPerson,
    defaultOrder,
  };
}

function queryableField(stored: TableShape, field: Field): QueryableField | undefined {
  const { name, read: guard = 'inherited', output, column = field.derived, kind, relation, items } = field;
  if (!output || !guard) return undefined;
  if (items) return { name, guard, is: 'list', ...items };
  if (column === undefined) return undefined;
  if (relation) return { name, guard, is: field.isProfile ? 'profile' : 'reference', column, relation };
  return kind && { name, guard, is: stored.columns.get(column)?.list ? 'values' : 'value', column, kind };
}

/** Describes a table. `stored` has its columns and relations, which for a built-in table come from Prisma's schema. */
export function table<M extends TableName>(
  tableName: M,
  declaration: TableOptions<NoInfer<M>> = {},
  stored: TableShape = PRISMA_TABLES[tableName],
): Table<M> {
  const options = declaration as TableOptions<TableName>;
  const fields = Object.entries(options.fields?.(fieldBuilder(tableName, stored)) ?? {}).map(([name, one]) =>
    one(name),
  );
  const kinds = new Map(fields.map(({ column, kind }) => [column, kind]));
  const queryable = options.queryable ? fields.flatMap((field) => queryableField(stored, field) ?? []) : undefined;
  const inFiles = fields.flatMap(({ name, file }) => (file ? [[name, file]] : []));
  return {
    namedBy: fields.find(({ kind }) => kind?.namesRow)?.column,
    ...stored,
    ...options,
    name: tableName,
    fields,
    columns: new Map([...stored.columns].map(([name, one]) => [name, { ...one, kind: kinds.get(name) ?? one.kind }])),
    queryableFields: queryable && new Map(queryable.map((field) => [field.name, field])),
    listing: listingOf(tableName, fields, options),
    file: { ...options.file, fields: Object.fromEntries(inFiles) },
  };
}

/** A system's tables are descriptions, of which the store knows only a part. */
export function descriptionIn(tables: Tables, tableName: TableName): Table {
  return tables.of(tableName) as Table;
}

/** For a field of a data file that holds the rows of another table, and is named as the relation to them is. */
export function rowsOf<M extends TableName>(child: Table, placing?: Placing): FileFieldOf<M> {
  return (tableName, name, catalogue) =>
    children<M, never>(name as never, { ...child.file, ...placing } as never)(tableName, name, catalogue);
}
