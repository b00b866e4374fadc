import { insertGiven } from './insert.ts';
import type { ModelName } from './models.ts';
import { identifier } from './quote.ts';
import { SqlWriter } from './sql-writer.ts';
import type { Database } from './tables.ts';
import type { AnyWhere } from './where.ts';
import { conditionOn } from './where-sql.ts';

// Writes to any table of a system, also one that Prisma does not know.

type Values = Readonly<Record<string, unknown>>;

/** All rows have the columns of the first. */
export function insertInto({ db, tables }: Database, model: ModelName, rows: readonly Values[]): Promise<void> {
  return insertGiven(db, tables.sqlName(model), rows);
}

export function updateWhere(
  { db, tables }: Database,
  model: ModelName,
  where: AnyWhere,
  values: Values,
): Promise<number> {
  const writer = new SqlWriter(tables);
  const table = tables.sqlName(model);
  const given = `json_populate_record(NULL::${table}, ${writer.parameter(JSON.stringify(values))}::text::json) given`;
  const changes = Object.keys(values).map((column) => `${identifier(column)} = given.${identifier(column)}`);
  const condition = conditionOn(writer, model, where);
  return db.$executeRawUnsafe(
    `UPDATE ${table} t0 SET ${changes} FROM ${given} WHERE ${condition}`,
    ...writer.parameters,
  );
}

export function deleteWhere({ db, tables }: Database, model: ModelName, where: AnyWhere): Promise<number> {
  const writer = new SqlWriter(tables);
  const condition = conditionOn(writer, model, where);
  return db.$executeRawUnsafe(`DELETE FROM ${tables.sqlName(model)} t0 WHERE ${condition}`, ...writer.parameters);
}
