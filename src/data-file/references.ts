import { SCOPE_COLUMNS, SCOPE_TYPES } from '../access/vocabulary/scopes.ts';
import type { ColumnName, TableName } from '../store/rows.ts';
import { formatId } from '../support/ids.ts';
import { readId, readKey } from '../values/readers.ts';
import type { FileFieldOf, Link } from './collection.ts';
import { orNull } from './fields.ts';

export interface ReferenceOptions<M extends TableName> extends Pick<Link, 'named' | 'fixed'> {
  /** Columns to copy from the row that is named, such as `eventId`. `organizationId` needs no mention. */
  readonly inherit?: readonly ColumnName<M>[];
}

/** The key of another row, in the file or already stored. */
export function reference<M extends TableName>(options: ReferenceOptions<M> = {}): FileFieldOf<M> {
  return (table, name, { tables }) => {
    const relation = tables.relation(table, name);
    const link: Link = { ...options, relation, inherit: options.inherit ?? [] };
    const nullable = relation.nullable && tables.column(table, relation.key).nullable;
    return {
      schema: orNull({ $ref: '#/definitions/key' }, nullable),
      columns: [relation.key],
      required: !nullable,
      links: [link],
      read(value, { values }) {
        values[relation.key] = value === null && nullable ? null : readKey(value);
      },
      write(row, surroundings) {
        const key = row[relation.key] as string | null;
        return key !== null && link.named ? surroundings.nameOf(link, key) : (key ?? undefined);
      },
    };
  };
}

/** The full id of a scope, kept in `scope` and in the key columns of its whole chain. */
export function scope<M extends TableName>(): FileFieldOf<M> {
  const outerKeys: Readonly<Record<string, string[]>> = { Section: ['gangId'], Room: ['worldId'] };
  const innerColumns = SCOPE_TYPES.slice(1).map((type) => SCOPE_COLUMNS[type]);
  return (table, _name, { tables }) => ({
    schema: { type: 'string', pattern: `^(${SCOPE_TYPES.join('|')}):.` },
    columns: ['scope', ...Object.values(SCOPE_COLUMNS)],
    required: true,
    links: SCOPE_TYPES.map((type) => ({
      relation: tables.relation(table, type.toLowerCase()),
      inherit: outerKeys[type] ?? [],
    })),
    read(value, { values }) {
      const { type, key } = readId(value, SCOPE_TYPES);
      for (const column of innerColumns) values[column] = null;
      values.scope = formatId(type, key);
      values[SCOPE_COLUMNS[type]] = key;
    },
    write: (row) => row.scope,
  });
}
