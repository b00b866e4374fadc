import { operandSql } from '../../access/conditions/sql.ts';
import { READS_KEYS_ONLY } from '../../graphql/lists/unused-columns.ts';
import type { Context } from '../../graphql/request/context.ts';
import { batched } from '../../graphql/request/per-request.ts';
import { typeOfKind } from '../../graphql/schema/enums.ts';
import { keyIn } from '../../store/key-list.ts';
import type { AnyRow, Column, TableName } from '../../store/rows.ts';
import { send, writerFor } from '../../store/select.ts';
import { type At, type SqlWriter, unionAll } from '../../store/sql-writer.ts';
import { groupBy } from '../../support/cached.ts';
import type { Field as Described } from '../../tables/fields.ts';
import { conditionsOf, nobody } from '../lower/conditions.ts';
import type { ComputedField, Model } from '../model.ts';
import { kindOf } from '../tables/columns.ts';
import { readingOf } from './reading.ts';

/** No stored column can have this name. */
function columnOf({ name }: ComputedField): string {
  return `=${name}`;
}

export function computedOf({ computed }: Model, type: string): ComputedField[] {
  return computed.filter(({ owner }) => owner === type);
}

/** A type's `@computed` fields as the store knows them. */
export function derivedColumns(model: Model, type: string): Map<string, Column> {
  const columns = computedOf(model, type).map((field): [string, Column] => {
    const derivation = (writer: SqlWriter, depth: number, now: Date): string => {
      const term = { kind: 'computed', type, field: field.name } as const;
      const operand = conditionsOf(model).operandOf(nobody(writer.tables, now), term, type);
      const sql = operandSql(writer, { table: type as TableName, depth, optional: true }, operand);
      return field.type === 'Boolean' ? sql : `trim_scale(${sql})${field.type === 'Float' ? '::double precision' : ''}`;
    };
    const kind = kindOf(model, field);
    return [
      columnOf(field),
      { kind, nullable: !field.required, list: false, hasDefault: false, stamped: false, derivation },
    ];
  });
  return new Map(columns);
}

/** The same for the API. All that a page of rows asks for come in one statement. */
export function computedFields(model: Model, type: string): Described[] {
  const fields = computedOf(model, type);
  const at: At = { table: type as TableName, depth: 0, optional: false };

  // A key is a field's place in `fields`, a space, and a row's key.
  const load = batched<string | null>(async ({ database, circumstances }, keys) => {
    const rowOf = (key: string): string => key.slice(key.indexOf(' ') + 1);
    const writer = writerFor(database, at.table, { id: keyIn(new Set(keys.map(rowOf))) });
    writer.now = circumstances.now;
    const selects = [...groupBy(keys, (key) => Number.parseInt(key, 10))].map(([place, asked]) => {
      const value = writer.column(at, columnOf(fields[place] as ComputedField));
      return `SELECT json_build_array('${place} ' || t0.id, (${value})::text)::text AS json
        FROM ${writer.table(at.table, 0)} WHERE ${writer.oneOf(at, 'id', asked.map(rowOf))}`;
    });
    // Each answer is one number, so none can go over the request's budget.
    const values = new Map((await send(database, writer, unionAll(selects), 0)) as [string, string | null][]);
    return keys.map((key) => values.get(key) ?? null);
  });

  return fields.map((field, place) => {
    const kind = kindOf(model, field);
    return {
      ...readingOf(field),
      description: [field.description, 'It is computed from all rows, seen or not.'].filter(Boolean).join('\n\n'),
      kind,
      derived: columnOf(field),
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
