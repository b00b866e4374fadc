import { Facts } from '../../src/access/decisions/facts.ts';
import { builtInSystem } from '../../src/domains/built-in.ts';
import { importData as importInto } from '../../src/domains/data.ts';
import { SqlWriter } from '../../src/store/sql-writer.ts';
import { whereSql } from '../../src/store/where-sql.ts';

// The built-in system, for the tests that are about it.

export const system = builtInSystem();
export const { catalogue, collections, schema } = system;

export const factsOf = (db) => new Facts(db, catalogue);

export const importData = (store, content) => importInto(store, system, content);

/** A filter's SQL and parameters, as one text. */
export function sqlOf(table, where, { tables } = catalogue) {
  const writer = new SqlWriter(tables);
  return JSON.stringify([table, whereSql(writer, { table, depth: 0, optional: false }, where), writer.parameters]);
}
