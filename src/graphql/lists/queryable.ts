import { amongKeys } from '../../access/conditions/chain-sql.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { Relation, TableName, TableShape } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { type AnyWhere, type Masked, SqlTest } from '../../store/where.ts';
import { whereSql } from '../../store/where-sql.ts';
import type { Kind } from '../../values/kinds.ts';
import { type Declaration, isGuard } from '../guards/declaration.ts';

// What a caller reads of a row's fields, as SQL. `where`, orders, totals and groups see a field through this alone, so
// their answers are those that the caller could work out by reading every row.

interface Guarded {
  readonly name: string;
  readonly guard: Declaration<TableName>;
}

export interface ValueField extends Guarded {
  readonly is: 'value' | 'values';
  readonly column: string;
  readonly kind: Kind;
}

export interface ReferenceField extends Guarded {
  readonly is: 'reference' | 'profile';
  readonly column: string;
  readonly relation: Relation;
}

/** The rows of a list. */
export interface Items {
  readonly relation: (tables: Tables) => Relation;
  /** Narrows them further. */
  readonly where?: (access: Access) => AnyWhere;
}

export interface ListField extends Guarded, Items {
  readonly is: 'list';
}

export type ColumnField = ValueField | ReferenceField;
export type QueryableField = ColumnField | ListField;

export interface Queryable extends TableShape {
  /** By name. Only where the table's lists have `where`, totals and groups. */
  readonly queryableFields?: ReadonlyMap<string, QueryableField>;
}

export function queryableFields(tables: Tables, table: TableName): Queryable['queryableFields'] {
  return (tables.of(table) as Queryable).queryableFields;
}

/** What stands for a field in `orderBy` and `by`. */
export function orderName(field: string): string {
  return field.replace(/[A-Z]/g, '_$&').toUpperCase();
}

/** GraphQL keeps the names that start with two underscores for itself, so `_Odd` cannot be in `orderBy`. */
export function sortableFields(tables: Tables, table: TableName): ValueField[] {
  return [...(queryableFields(tables, table)?.values() ?? [])].filter(
    (field): field is ValueField =>
      field.is === 'value' && field.kind.filter !== undefined && !orderName(field.name).startsWith('__'),
  );
}

/** The rows on which the caller passes a field's guard. Undefined where everybody who sees a row does. */
export function passing(access: Access, table: TableName, guard: Declaration<TableName>): AnyWhere | undefined {
  if (isGuard(guard)) return access.filter(guard, table);
  return guard === 'authenticated' && access.caller.id === null ? { OR: [] } : undefined;
}

/** A reference to a row that the caller does not see is empty too. A profile is never hidden. */
export function masked(access: Access, table: TableName, field: ColumnField): Masked {
  const readable = passing(access, table, field.guard);
  const now = access.facts.tables.column(table, field.column).derivation && access.circumstances.now;
  if (field.is !== 'reference') return { column: field.column, readable, now };
  const seen = related(field.relation, access.visible(field.relation.to));
  return { column: field.column, readable: { AND: [readable ?? {}, seen] } };
}

/** A row at the end of the relation meets `where`. A relation's name can be anything, so it is no key of a `Where`. */
export function related(relation: Relation, where: AnyWhere): AnyWhere {
  const { through } = relation;
  if (through) {
    const item = related({ ...relation, through: undefined, many: false, key: through.far }, where);
    return related({ ...relation, through: undefined, to: through.table, key: through.near }, item);
  }
  return new SqlTest((writer, at) => {
    if (!relation.many || at.depth === 0) return writer.exists(at, relation, (far) => whereSql(writer, far, where));
    // Many ways can lead to one row. Its list is read once, or each level would multiply the work.
    const [far, keys] = writer.follow(at, relation);
    const from = `FROM ${writer.table(far.table, far.depth, keys)} WHERE ${whereSql(writer, far, where)}`;
    return amongKeys(writer.column(at, 'id'), `ARRAY(SELECT ${writer.column(far, relation.key)} ${from})`, false);
  });
}
