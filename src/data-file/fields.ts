import type { Catalogue } from '../access/rules/catalogue.ts';
import { parsePermission } from '../access/rules/spellings.ts';
import type { Permission } from '../access/vocabulary/permission.ts';
import { SCOPE_COLUMNS, SCOPE_TYPES } from '../access/vocabulary/scopes.ts';
import type { ColumnName, Row, TableName } from '../store/rows.ts';
import { emailColumns } from '../support/email.ts';
import { formatId } from '../support/ids.ts';
import type { Codec, JsonSchema } from '../values/kinds.ts';
import { readId, readKey, readList, readText } from '../values/readers.ts';
import type { Columns, FileFieldOf, Link } from './collection.ts';

// The fields of a data file that are kept in columns. Whether one is required, may be null or is a list comes from
// its column.

export interface ColumnOptions<M extends TableName> {
  /** Where it is not the field's own name. */
  readonly column?: ColumnName<M>;
  /** For a new row that omits the field, where the column has no default. */
  readonly initial?: (row: Partial<Row<M>>) => unknown;
  /** Overrides what the column implies. */
  readonly required?: boolean;
}

function orNull(schema: JsonSchema, nullable: boolean): JsonSchema {
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

/** The codec handles the whole of a column that is a list. */
function scalar<M extends TableName>(codec: Codec, options: ColumnOptions<M> = {}): FileFieldOf<M> {
  return (table, name, catalogue) => {
    const { column = name, initial, required } = options;
    const { nullable, hasDefault, list } = catalogue.tables.column(table, column);
    const fill = initial ?? (list && !hasDefault ? () => [] : undefined);
    return {
      schema: orNull(codec.schema, nullable),
      columns: [column],
      required: required ?? !(nullable || hasDefault || fill),
      read(value, { values }) {
        values[column] = value === null && nullable ? null : codec.read(value === null && list ? [] : value);
      },
      write(row) {
        const stored = row[column];
        if (stored === null) return hasDefault || fill ? null : undefined;
        return codec.write ? codec.write(stored as never) : stored;
      },
      fill:
        fill &&
        ((values: Columns): void => {
          values[column] = fill(values as Partial<Row<M>>);
        }),
    };
  };
}

/** One value, or a list of them where the column is a list. */
export function inColumn<M extends TableName>(codec: Codec, options: ColumnOptions<M> = {}): FileFieldOf<M> {
  const listCodec: Codec = {
    schema: { type: 'array', items: codec.schema },
    read: (value) => readList(value, codec.read),
    write: (stored: never[]) => stored.map((item) => (codec.write ? codec.write(item) : item)),
  };
  return (table, name, catalogue) =>
    scalar(catalogue.tables.column(table, options.column ?? name).list ? listCodec : codec, options)(
      table,
      name,
      catalogue,
    );
}

export function readPermission(catalogue: Catalogue, value: unknown): Permission {
  const name = readText(value).trim();
  return catalogue.isPermission(name) ? name : parsePermission(catalogue, name.toLowerCase());
}

export function permissionSchema(catalogue: Catalogue): JsonSchema {
  const otherSpelling = '^([a-z]+(_[a-z]+)+|\\w+\\.(view|add|change|delete)_[a-z]+)$';
  return { anyOf: [{ enum: catalogue.permissions }, { type: 'string', pattern: otherSpelling }] };
}

/** A list of permissions in any spelling. `refuse` throws `Invalid` for one that does not belong there. */
export function permissions<M extends TableName>(
  options: ColumnOptions<M> & { readonly refuse?: (permission: Permission, catalogue: Catalogue) => void } = {},
): FileFieldOf<M> {
  return (table, name, catalogue) => {
    const readOne = (value: unknown): Permission => {
      const permission = readPermission(catalogue, value);
      options.refuse?.(permission, catalogue);
      return permission;
    };
    const schema = { type: 'array', items: { $ref: '#/definitions/permission' } };
    return scalar({ schema, read: (value) => [...new Set(readList(value, readOne))] }, options)(table, name, catalogue);
  };
}

/** An address, kept in `email` and `emailKey`. */
export function email<M extends TableName>(): FileFieldOf<M> {
  return () => ({
    schema: { type: ['string', 'null'] },
    columns: ['emailKey', 'email'],
    required: false,
    read: (value, { values }) => Object.assign(values, emailColumns(value === null ? null : readText(value))),
    write: (row) => row.email ?? undefined,
  });
}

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
      write(row, related) {
        const key = row[relation.key] as string | null;
        return key !== null && link.named ? related.nameOf(link, key) : (key ?? undefined);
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
