import { v7 } from 'uuid';
import type { Catalogue } from '../access/rules/catalogue.ts';
import type { AnyRow, Relation, Row, TableName } from '../store/rows.ts';
import type { Database } from '../store/tables.ts';
import type { SqlTest } from '../store/where.ts';
import type { ChangedRow } from '../store/writer.ts';
import type { JsonSchema } from '../values/kinds.ts';
import { readKey } from '../values/readers.ts';

/** Columns of a row, by their Prisma names. */
export type Columns = Record<string, unknown>;
/** A row as a file has it, by field names. */
export type FileRow = Record<string, unknown>;

/** A foreign key that a field sets. The import checks it, and derives columns from the row that it names. */
export interface Link {
  readonly relation: Relation;
  /** Columns copied from the row that it names, which follow when that row moves. `organizationId` always is. */
  readonly inherit: readonly string[];
  /** The file names the row by the column `by`, among those that share this row's column `within`. */
  readonly named?: { readonly by: string; readonly within: string };
  /** It cannot change once the row is stored. */
  readonly fixed?: boolean;
}

/** Child rows that a field holds. Those given replace those stored. */
export interface Nesting {
  /** From the parent to its children. */
  readonly relation: Relation;
  readonly collection: Collection;
  readonly inherit: readonly string[];
  /** Columns that tell these children from the parent's others. */
  readonly where: Columns;
  /** A column that holds each child's place in the list, from 0. */
  readonly position?: string;
  /** Makes the whole list from what is given. `stored` is undefined for a new parent. */
  readonly merge?: (given: FileRow[], stored: readonly AnyRow[] | undefined) => FileRow[];
  /** The file has the children in another shape, so a problem's path ends at the field. */
  reshaped?: boolean;
}

/** What a field is read into. */
export interface Target {
  readonly values: Columns;
  nest(nesting: Nesting, rows: readonly unknown[]): void;
}

/** The children and the names of referenced rows that an export has loaded for a page. */
export interface RelatedRows {
  children(nesting: Nesting, parentId: string): FileRow[];
  nameOf(link: Link, key: string): unknown;
}

export interface Field {
  readonly schema: JsonSchema;
  /** The columns that it sets. Where the field is part of a row's identity, the first one is compared. */
  readonly columns: readonly string[];
  /** A new row must have it. */
  readonly required: boolean;
  readonly links?: readonly Link[];
  readonly nestings?: readonly Nesting[];
  read(value: unknown, target: Target): void;
  /** Undefined leaves the field out of the export. */
  write(row: AnyRow, related: RelatedRows): unknown;
  /** Fills in a new row that omits the field. Without it, the database's default applies. */
  fill?(values: Columns): void;
}

/** Makes a field once its table and name are known. See fields.ts and nesting.ts. */
export type FileFieldOf<M extends TableName = TableName> = (table: M, name: string, catalogue: Catalogue) => Field;

/** The rows of the file and of the database together, as they will be. Reads are batched. */
export interface Lookup {
  /** The tables with rows that could not be read. A row of theirs that seems missing may be one of those. */
  readonly unread: ReadonlySet<string>;
  row<M extends TableName>(table: M, id: string): Promise<Partial<Row<M>> | undefined>;
  rows<M extends TableName>(table: M, column: keyof Row<M> & string, key: string): Promise<Partial<Row<M>>[]>;
}

export interface CollectionOptions<M extends TableName> {
  /**
   * The fields that say which row is meant. The default is `['id']`. With any other, `id` is optional; with `[]`,
   * a row that has no `id` is always a new one.
   */
  readonly identity?: readonly string[];
  /** Every collection has `id` without declaring it. */
  readonly fields: Readonly<Record<string, FileFieldOf<M>>>;
  /** A row has exactly one of these fields. List owners from the outermost in. */
  readonly oneOf?: readonly string[];
  /** Expands one row of a file into several stored rows. */
  readonly spread?: (row: Partial<Row<M>>) => Partial<Row<M>>[];
  /** Throws `Invalid`. It gets the row as it will be, except for columns that are left to the database's default. */
  readonly check?: (row: Partial<Row<M>>, lookup: Lookup) => void | Promise<void>;
  /** Columns that no file holds, each with the reason. */
  readonly leftOut?: { readonly [C in keyof Row<M>]?: string };
}

export interface Collection {
  readonly table: TableName;
  readonly fields: ReadonlyMap<string, Field>;
  readonly identity: readonly string[];
  readonly oneOf: readonly string[];
  readonly spread?: (row: Columns) => Columns[];
  readonly check?: (row: Columns, lookup: Lookup) => void | Promise<void>;
  readonly leftOut: Readonly<Record<string, string | undefined>>;
}

export type Collections = Readonly<Record<string, Collection>>;

/** A model's check, as an import needs it. */
export interface RowCheck {
  readonly table: TableName;
  readonly name: string;
  readonly message: string;
  readonly reads: ReadonlySet<TableName>;
  /** The keys of all rows that fail it. */
  failing(database: Database): Promise<string[]>;
  /** The rows for which these changes can have changed its value. Undefined if there are none. */
  affectedBy(changed: readonly ChangedRow[]): SqlTest | undefined;
}

/** What the data files of one system can hold. */
export interface DataFormat {
  readonly catalogue: Catalogue;
  readonly collections: Collections;
  readonly checks?: readonly RowCheck[];
  /** The model that some of the collections come from. */
  readonly modelText?: string;
}

const ID: Field = {
  schema: { $ref: '#/definitions/key' },
  columns: ['id'],
  required: false,
  read(value, { values }) {
    values.id = readKey(value);
  },
  write: (row) => row.id,
  fill(values) {
    values.id = v7();
  },
};

/** How a table appears in data files. Import, export and the JSON Schema all follow from it. */
export function collection<M extends TableName>(
  table: M,
  declaration: CollectionOptions<NoInfer<M>>,
  catalogue: Catalogue,
): Collection {
  const { identity = ['id'], oneOf = [], leftOut = {}, spread, check } = declaration as unknown as Collection;
  const fields = new Map([['id', ID]]);
  for (const [name, kind] of Object.entries(declaration.fields)) fields.set(name, kind(table, name, catalogue));

  const missing = [...identity, ...oneOf].find((name) => !fields.has(name));
  if (missing) throw new Error(`The collection of ${table} has no field ${missing}`);
  const columns = [...fields.values()].flatMap((field) => field.columns);
  const stray = [...columns, ...Object.keys(leftOut)].find((column) => !catalogue.tables.of(table).columns.has(column));
  if (stray) throw new Error(`The collection of ${table} names the column ${stray}, which does not exist`);
  return { table, fields, identity, oneOf, spread, check, leftOut };
}

/** The fields that every row must give, even one that is already stored. */
export function identifyingFields({ fields, identity, oneOf }: Collection): string[] {
  return identity.filter((name) => name === 'id' || (fields.get(name)?.required && !oneOf.includes(name)));
}

export function linksOf({ fields }: Collection): { readonly name: string; readonly link: Link }[] {
  return [...fields].flatMap(([name, field]) => (field.links ?? []).map((link) => ({ name, link })));
}

export function nestingsOf({ fields }: Collection): Nesting[] {
  return [...fields.values()].flatMap((field) => field.nestings ?? []);
}

/** A collection and those nested in it, parents first. */
export function withNested(one: Collection): Collection[] {
  return [one, ...nestingsOf(one).flatMap((nesting) => withNested(nesting.collection))];
}
