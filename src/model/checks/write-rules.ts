import { simplify } from '../../access/conditions/simplify.ts';
import { OLD_DEPTH, toSql } from '../../access/conditions/sql.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { selectJson } from '../../store/client.ts';
import type { TableName } from '../../store/rows.ts';
import { type At, SqlWriter } from '../../store/sql-writer.ts';
import { givenRows } from '../../store/write-sql.ts';
import type { TableOptions } from '../../tables/table.ts';
import { accessWithBlank } from '../api/writing.ts';
import { conditionsOf } from '../lower/conditions.ts';
import type { Model, OwnType } from '../model.ts';
import { dependenciesOf } from './dependencies.ts';
import { refusalOf } from './messages.ts';

/**
 * Judges a type's `@onWrite` rules. Their permissions are asked before the write, so that no input can authorize itself,
 * and their conditions after it, in one statement.
 */
export function writeRulesOf(model: Model, type: OwnType): TableOptions<TableName>['onWrite'] {
  const all = model.writeRules.filter((rule) => rule.type === type.name);
  if (all.length === 0) return undefined;
  const conditions = conditionsOf(model);
  const table = type.name as TableName;
  const defaults = Object.fromEntries(
    type.fields.flatMap((field) =>
      field.kind === 'value' ? [[field.column, field.default ?? (field.list && [])]] : [],
    ),
  );
  return async (change, before, creating) => {
    const access = creating ? accessWithBlank(change, type, before) : change.access;
    const held = await Promise.all(
      all.map(({ requires }) => requires !== undefined && access.passes(requires as Permission, table, before)),
    );
    const rules = all.filter((_, index) => !held[index]);
    return async ({ id }) => {
      if (rules.length === 0) return;
      const sql = new SqlWriter(change.tables);
      const asker = { ...change.access.judge.outsideWorlds, creating };
      const at: At = { table, depth: 0, optional: true };
      const tests = rules.map(({ expression }) =>
        toSql(simplify(conditions.of(asker, expression, table))).write(sql, at),
      );
      const old = `(SELECT * FROM ${givenRows(sql, table, [creating ? defaults : before])}) t${OLD_DEPTH}`;
      const select = `SELECT to_json(ARRAY[${tests.map((test) => `(${test}) IS TRUE`)}])::text AS json
        FROM ${sql.table(table, 0)}, ${old} WHERE t0.id = ${sql.parameter(id)}::text`;
      const [applies] = (await selectJson(change.db, select, sql.parameters)) as [boolean[]];
      const broken = rules[applies.indexOf(true)];
      if (!broken) return;
      const isLocal = dependenciesOf(conditions, change.tables, table, broken.expression).length === 1;
      throw refusalOf(conditions, broken, isLocal);
    };
  };
}
