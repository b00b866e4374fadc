import type PrismaTypes from '../generated/pothos.ts';
import { getDatamodel } from '../generated/pothos.ts';
import type { Prisma } from '../generated/prisma/client.ts';

/** The Prisma client, or a transaction's. */
export type Db = Prisma.TransactionClient;

export type ModelName = keyof PrismaTypes;
export type Row<M extends ModelName> = PrismaTypes[M]['Shape'];
export type PrismaWhere<M extends ModelName> = PrismaTypes[M]['Where'];
export type ColumnName<M extends ModelName> = keyof Row<M> & string;
export type RelationName<M extends ModelName> = keyof PrismaTypes[M]['Relations'] & string;
export type ListName<M extends ModelName> = Extract<RelationName<M>, PrismaTypes[M]['ListRelations']>;
export type ParentName<M extends ModelName> = Exclude<RelationName<M>, ListName<M>>;
export type Related<M extends ModelName, R extends RelationName<M>> = PrismaTypes[M]['Relations'][R] extends {
  Name: infer Name extends ModelName;
}
  ? Name
  : never;

/** A row of a model that is only known at run time. */
export type AnyRow = { readonly id: string; readonly [column: string]: unknown };

export interface Column {
  /** A Prisma scalar type, or the name of an enum. */
  readonly type: string;
  readonly nullable: boolean;
  readonly list: boolean;
  readonly hasDefault: boolean;
  /** Marked `@updatedAt`, which Prisma fills in and the database does not. */
  readonly stamped: boolean;
  /** Of an enum that is kept as text, in the order in which they are sorted. */
  readonly values?: readonly string[];
}

export interface Relation {
  readonly name: string;
  readonly from: ModelName;
  readonly to: ModelName;
  readonly many: boolean;
  readonly nullable: boolean;
  /** The column with the key: of `from` for a to-one relation, of `to` for a to-many one. */
  readonly key: string;
  /** The foreign key includes `organizationId`, so both rows are of one organization. */
  readonly sameOrganization: boolean;
  /** For lists only: the rows are linked by a table with the keys of both, and `key` says nothing. */
  readonly through?: { readonly model: ModelName; readonly near: string; readonly far: string };
}

export interface Model {
  /** Its name in SQL, where that is not the model's. */
  readonly table?: string;
  /** A query that is read in place of the table, which need not exist. */
  readonly source?: string;
  /** The column by which a row is named to whoever sees it. Left out, it is `name` or `title`. */
  readonly namedBy?: string | null;
  readonly columns: ReadonlyMap<string, Column>;
  readonly relations: ReadonlyMap<string, Relation>;
}

const datamodel = getDatamodel().datamodel.models;
type Field = (typeof datamodel)[string]['fields'][number];

function readRelation(from: ModelName, field: Field): Relation | undefined {
  const owning = field.isList
    ? datamodel[field.type]?.fields.find((other) => other.relationName === field.relationName && !other.isList)
    : field;
  const key = `${owning?.name}Id`;
  // A relation that is not kept in `<name>Id` is a constraint only, and nothing follows it.
  if (!owning?.relationFromFields?.includes(key)) return undefined;
  return {
    name: field.name,
    from,
    to: field.type as ModelName,
    many: field.isList,
    nullable: !field.isRequired,
    key,
    sameOrganization: key !== 'organizationId' && owning.relationFromFields.includes('organizationId'),
  };
}

function readModel(name: ModelName, fields: readonly Field[]): Model {
  const columns = new Map<string, Column>();
  const relations = new Map<string, Relation>();
  for (const field of fields) {
    if (field.kind !== 'object') {
      columns.set(field.name, {
        type: field.type,
        nullable: !field.isRequired,
        list: field.isList,
        hasDefault: !!field.hasDefaultValue,
        stamped: !!field.isUpdatedAt,
      });
      continue;
    }
    const relation = readRelation(name, field);
    if (relation) relations.set(field.name, relation);
  }
  return { columns, relations };
}

/** What Prisma's schema describes. Code that serves every type asks its system's `Tables`, which may hold more. */
export const MODELS = Object.fromEntries(
  Object.entries(datamodel).map(([name, { fields }]) => [name, readModel(name as ModelName, fields)]),
) as Readonly<Record<ModelName, Model>>;

/** For code that names a built-in relation. */
export function relationOf(model: ModelName, name: string): Relation {
  const relation = MODELS[model].relations.get(name);
  if (!relation) throw new Error(`${model} has no relation ${name} that is kept in a column of its own`);
  return relation;
}

/** What code that serves every model needs of a Prisma delegate. */
export interface Table {
  findMany(args: object): Promise<AnyRow[]>;
  findFirst(args: object): Promise<AnyRow | null>;
  count(args: object): Promise<number>;
  groupBy(args: object): Promise<Record<string, unknown>[]>;
  create(args: object): Promise<AnyRow>;
  createMany(args: object): Promise<{ count: number }>;
  update(args: object): Promise<AnyRow>;
  updateMany(args: object): Promise<{ count: number }>;
  deleteMany(args: object): Promise<{ count: number }>;
}

export function tableOf(db: Db, model: ModelName): Table {
  return db[`${model.charAt(0).toLowerCase()}${model.slice(1)}` as keyof Db] as unknown as Table;
}
