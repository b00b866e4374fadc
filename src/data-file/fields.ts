import type { Catalogue } from '../access/rules/catalogue.ts';
import { parsePermission } from '../access/rules/spellings.ts';
import type { Permission } from '../access/vocabulary/permission.ts';
import type { ColumnName, Row, TableName } from '../store/rows.ts';
import { emailColumns } from '../support/email.ts';
import type { Codec, JsonSchema } from '../values/kinds.ts';
import { readList, readText } from '../values/readers.ts';
import type { Columns, FileFieldOf } from './collection.ts';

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

export function orNull(schema: JsonSchema, nullable: boolean): JsonSchema {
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
