import { operandSql } from '../../access/conditions/sql.ts';
import { READS_KEYS_ONLY } from '../../graphql/lists/unused-columns.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Context } from '../../graphql/request/context.ts';
import { typeOfKind } from '../../graphql/schema/enums.ts';
import { selectJson } from '../../store/client.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { type At, SqlWriter } from '../../store/sql-writer.ts';
import { groupBy } from '../../support/cached.ts';
import type { Field as Described } from '../../tables/fields.ts';
import { type Conditions, nobody } from '../lower/conditions.ts';
import type { ComputedField, Model } from '../model.ts';
import { kindOf } from '../tables/columns.ts';
import { readingOf } from './reading.ts';

/** A type's `@computed` fields. All that a page of rows asks for come in one statement. */
export function computedFields(model: Model, conditions: Conditions, type: string): Described[] {
  const table = type as TableName;
  const fields = model.computed.filter(({ owner }) => owner === type);
  const sqlOf = ({ formula, type: result }: ComputedField, writer: SqlWriter, at: At, now: Date): string => {
    const sql = operandSql(writer, at, conditions.operandOf(nobody(writer.tables, now), formula, type));
    return result === 'Boolean' ? sql : `trim_scale(${sql})`;
  };

  // A key is a field's place in `fields`, a space, and a row's key.
  const load = batched<string | null>(async ({ database, circumstances }, keys) => {
    const writer = new SqlWriter(database.tables);
    const at: At = { table, depth: 0, optional: false };
    const selects = [...groupBy(keys, (key) => Number.parseInt(key, 10))].map(([place, asked]) => {
      const value = sqlOf(fields[place] as ComputedField, writer, at, circumstances.now);
      const ids = asked.map((key) => key.slice(key.indexOf(' ') + 1));
      return `SELECT json_build_array('${place} ' || t0.id, (${value})::text)::text AS json
        FROM ${writer.table(table, 0)} WHERE ${writer.oneOf(at, 'id', ids)}`;
    });
    const sql = writer.statement(selects.join(' UNION ALL '));
    const values = new Map((await selectJson(database.db, sql, writer.parameters, database.budget)) as [string, string][]);
    return keys.map((key) => values.get(key) ?? null);
  });

  return fields.map((field, place) => {
    const kind = kindOf(model, field);
    return {
      ...readingOf(field),
      description: [field.description, `Computed as \`${field.source.replace(/\s+/g, ' ').trim()}\`.`].filter(Boolean).join('\n\n'),
      kind,
      sql: (writer, at, now) => sqlOf(field, writer, at, now),
      output: (basics, t) =>
        t.field({
          ...basics,
          type: typeOfKind(t.builder, kind),
          nullable: !field.required,
          extensions: READS_KEYS_ONLY,
          async resolve({ id }: AnyRow, _args: unknown, { access }: Context) {
            const text = await load(access, `${place} ${id}`);
            return text !== null && kind.parse ? kind.parse(text) : text;
          },
        } as never),
    };
  });
}
