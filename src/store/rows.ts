import type PrismaTypes from '../generated/pothos.ts';
import { getDatamodel } from '../generated/pothos.ts';
import type { Prisma } from '../generated/prisma/client.ts';
import * as enums from '../generated/prisma/enums.ts';
import { type Kind, plainKind, prismaChoice } from '../values/kinds.ts';

/** A transaction's Prisma client, or the client itself. A mutation never holds one: it has a `Db` and a `Writer`. */
export type Transaction = Prisma.TransactionClient;

type Reads = 'findMany' | 'findFirst' | 'findUnique' | 'findUniqueOrThrow' | 'count' | 'aggregate' | 'groupBy';

/** The part of a Prisma client that reads. */
export type Db = Pick<Transaction, '$queryRaw' | '$queryRawUnsafe'> & {
  readonly [M in Uncapitalize<TableName>]: Pick<Transaction[M], Reads>;
};

export type TableName = keyof PrismaTypes;
export type Row<M extends TableName> = PrismaTypes[M]['Shape'];
type Creation<M extends TableName> = Extract<
  Prisma.TypeMap['model'][M]['operations']['createMany']['args']['data'],
  unknown[]
>[number];
/** The values of a new row. What is optional or has a default may be left out. */
export type NewRow<M extends TableName> = {
  readonly [C in keyof Creation<M>]: C extends keyof Row<M> ? Row<M>[C] | Extract<Creation<M>[C], undefined> : never;
};
export type PrismaWhere<M extends TableName> = PrismaTypes[M]['Where'];
export type ColumnName<M extends TableName> = keyof Row<M> & string;
export type RelationName<M extends TableName> = keyof PrismaTypes[M]['Relations'] & string;
export type ListName<M extends TableName> = Extract<RelationName<M>, PrismaTypes[M]['ListRelations']>;
export type ParentName<M extends TableName> = Exclude<RelationName<M>, ListName<M>>;
export type Related<M extends TableName, R extends RelationName<M>> = PrismaTypes[M]['Relations'][R] extends {
  Name: infer Name extends TableName;
}
  ? Name
  : never;

/** A row of a table that is only known at run time. */
export type AnyRow = { readonly id: string; readonly [column: string]: unknown };

export interface Column {
  readonly kind: Kind;
  readonly nullable: boolean;
  readonly list: boolean;
  readonly hasDefault: boolean;
  /** A new row gets the time of its writing here. */
  readonly stamped: boolean;
  /** Of an enum that is kept as text, in the order in which they are sorted. */
  readonly values?: readonly string[];
  readonly derivation?: Derivation;
}

/** Writes a derived column's value for the row at a depth, as of a time. */
export type Derivation = (writer: never, depth: number, now: Date) => string;

export interface Relation {
  readonly name: string;
  readonly from: TableName;
  readonly to: TableName;
  readonly many: boolean;
  readonly nullable: boolean;
  /** The column with the key: of `from` for a to-one relation, of `to` for a to-many one. */
  readonly key: string;
  /** The foreign key includes `organizationId`, so both rows are of one organization. */
  readonly sameOrganization: boolean;
  /** For lists only: the rows are linked by a table with the keys of both, and `key` says nothing. */
  readonly through?: { readonly table: TableName; readonly near: string; readonly far: string };
}

export interface TableShape {
  /** Its name in SQL, where that is not the table's. */
  readonly sqlName?: string;
  /** A query that is read in place of the table, which need not exist. */
  readonly source?: string;
  /** The column by which a row is named to whoever sees it. */
  readonly namedBy?: string;
  /** Its rows are about a person, or belong to one that is. */
  readonly personal?: boolean;
  readonly columns: ReadonlyMap<string, Column>;
  /** Columns that no row has. A statement works them out where it names them. */
  readonly derived?: ReadonlyMap<string, Column>;
  readonly relations: ReadonlyMap<string, Relation>;
}

const datamodel = getDatamodel().datamodel.models;
type Field = (typeof datamodel)[string]['fields'][number];

function readRelation(from: TableName, field: Field): Relation | undefined {
  const owning = field.isList
    ? datamodel[field.type]?.fields.find((other) => other.relationName === field.relationName && !other.isList)
    : field;
  const key = `${owning?.name}Id`;
  // A relation that is not kept in `<name>Id` is a constraint only, and nothing follows it.
  if (!owning?.relationFromFields?.includes(key)) return undefined;
  return {
    name: field.name,
    from,
    to: field.type as TableName,
    many: field.isList,
    nullable: !field.isRequired,
    key,
    sameOrganization: key !== 'organizationId' && owning.relationFromFields.includes('organizationId'),
  };
}

function readShape(name: TableName, fields: readonly Field[]): TableShape {
  const columns = new Map<string, Column>();
  const relations = new Map<string, Relation>();
  for (const field of fields) {
    if (field.kind !== 'object') {
      columns.set(field.name, {
        kind:
          plainKind(field.type) ??
          prismaChoice(field.type, Object.keys({ ...enums }[field.type as keyof typeof enums])),
        nullable: !field.isRequired,
        list: field.isList,
        hasDefault: !!field.hasDefaultValue,
        stamped: field.type === 'DateTime' && !!field.hasDefaultValue,
      });
      continue;
    }
    const relation = readRelation(name, field);
    if (relation) relations.set(field.name, relation);
  }
  return { columns, relations };
}

/** What Prisma's schema describes. Code that serves every type asks its system's `Tables`, which may hold more. */
export const PRISMA_TABLES = Object.fromEntries(
  Object.entries(datamodel).map(([name, { fields }]) => [name, readShape(name as TableName, fields)]),
) as Readonly<Record<TableName, TableShape>>;

/** For code that names a built-in relation. */
export function relationOf(table: TableName, name: string): Relation {
  const relation = PRISMA_TABLES[table].relations.get(name);
  if (!relation) throw new Error(`${table} has no relation ${name} that is kept in a column of its own`);
  return relation;
}
