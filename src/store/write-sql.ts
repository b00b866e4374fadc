import { identifier } from './quote.ts';
import { rowFormat } from './row-format.ts';
import type { TableName } from './rows.ts';
import type { SqlWriter } from './sql-writer.ts';
import type { AnyWhere } from './where.ts';
import { conditionOn } from './where-sql.ts';

// The statements that write rows, for any table. Rows travel as one JSON parameter, which the table's row type
// converts. Prisma would compile a parameter for each value, and does not know the tables of own types.

/** For a FROM clause: `rows` as a table called `given`. */
export function givenRows(sql: SqlWriter, table: TableName, rows: readonly object[]): string {
  const json = sql.parameter(JSON.stringify(rows));
  return `json_populate_recordset(NULL::${sql.tables.sqlName(table)}, ${json}::text::json) given`;
}

/** Columns that are left out get their defaults. */
export function insertSql(
  sql: SqlWriter,
  table: TableName,
  columns: readonly string[],
  rows: readonly object[],
): string {
  const names = columns.map(identifier);
  return `INSERT INTO ${sql.tables.sqlName(table)} AS t0 (${names}) SELECT ${names} FROM ${givenRows(sql, table, rows)}`;
}

function setting(sql: SqlWriter, table: TableName, columns: readonly string[], rows: readonly object[]): string {
  const changes = columns.map(identifier).map((name) => `${name} = given.${name}`);
  return `UPDATE ${sql.tables.sqlName(table)} t0 SET ${changes} FROM ${givenRows(sql, table, rows)}`;
}

/** Gives each of the stored rows its own values. They are found by `id`. */
export function updateEachSql(
  sql: SqlWriter,
  table: TableName,
  columns: readonly string[],
  rows: readonly object[],
): string {
  return `${setting(sql, table, columns, rows)} WHERE t0.id = given.id`;
}

export function updateSql(sql: SqlWriter, table: TableName, where: AnyWhere, values: object): string {
  return `${setting(sql, table, Object.keys(values), [values])} WHERE ${conditionOn(sql, table, where)}`;
}

/**
 * Returns each row as it was and as it is. `given` is one set of values for all rows, or has one for each row with its
 * `id`. The lock makes `was` the version that is replaced.
 */
export function updateReturningSql(
  sql: SqlWriter,
  table: TableName,
  where: AnyWhere,
  given: readonly object[],
): string {
  const row = rowFormat(sql.tables.of(table)).sql;
  const columns = Object.keys(given[0] as object);
  const was = `SELECT t0.id, ${row} AS texts FROM ${sql.tables.sqlName(table)} t0
    WHERE ${conditionOn(sql, table, where)} FOR NO KEY UPDATE`;
  return `${setting(sql, table, columns, given)}, (${was}) was
    WHERE t0.id = was.id${columns.includes('id') ? ' AND t0.id = given.id' : ''}
    RETURNING json_build_array(was.texts, ${row})::text AS json`;
}

export function deleteSql(sql: SqlWriter, table: TableName, where: AnyWhere): string {
  return `DELETE FROM ${sql.tables.sqlName(table)} t0 WHERE ${conditionOn(sql, table, where)}`;
}

/** Ends an insert or a delete, so that it returns each row. */
export function returningSql(sql: SqlWriter, table: TableName): string {
  return `RETURNING json_build_array(${rowFormat(sql.tables.of(table)).sql})::text AS json`;
}
