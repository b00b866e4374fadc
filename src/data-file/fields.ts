import type { Catalogue } from '../access/rules/catalogue.ts';
import type { Permission } from '../access/vocabulary/permission.ts';
import type { ColumnName, ModelName, Row } from '../store/models.ts';
import { emailColumns } from '../support/email.ts';
import type { Columns, FieldKind, JsonSchema } from './collection.ts';
import { Invalid } from './problems.ts';
import { readTime } from './times.ts';
import {
  expected,
  LARGEST_INTEGER,
  readBoolean,
  readChoice,
  readInteger,
  readJson,
  readKey,
  readList,
  readNumber,
  readPermission,
  readText,
} from './values.ts';

// The kinds of field that are kept in one column. Whether a field is required, may be null or is a list
// comes from its column.

export interface ColumnOptions<M extends ModelName> {
  /** Where it is not the field's own name. */
  readonly column?: ColumnName<M>;
  /** For a new row that omits the field, where the column has no default. */
  readonly initial?: (row: Partial<Row<M>>) => unknown;
  /** Overrides what the column implies. */
  readonly required?: boolean;
}

/** How one value is read, exported and described. */
export interface Codec {
  readonly schema: JsonSchema;
  read(value: unknown): unknown;
  write?(stored: never): unknown;
}

export function orNull(schema: JsonSchema, nullable: boolean): JsonSchema {
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

/** The general form of the kinds below. The codec handles the whole of a column that is a list. */
export function scalar<M extends ModelName>(codec: Codec, options: ColumnOptions<M> = {}): FieldKind<M> {
  return (model, name, catalogue) => {
    const { column = name, initial, required } = options;
    const { nullable, hasDefault, list } = catalogue.tables.column(model, column);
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
function each<M extends ModelName>(codec: Codec, options: ColumnOptions<M> = {}): FieldKind<M> {
  const listCodec: Codec = {
    schema: { type: 'array', items: codec.schema },
    read: (value) => readList(value, codec.read),
    write: (stored: never[]) => stored.map((item) => (codec.write ? codec.write(item) : item)),
  };
  return (model, name, catalogue) =>
    scalar(catalogue.tables.column(model, options.column ?? name).list ? listCodec : codec, options)(
      model,
      name,
      catalogue,
    );
}

export function text<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return each({ schema: { $ref: '#/definitions/text' }, read: readText }, options);
}

function readUrl(value: unknown): string {
  const link = readText(value);
  if (!URL.canParse(link) || /^https?:$/.test(new URL(link).protocol)) return link;
  throw expected('an http or https address', value);
}

/** Clients show these as links, so a scheme such as `javascript:` is refused. Old data may have none at all. */
export function url<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return each({ schema: { $ref: '#/definitions/text' }, read: readUrl }, options);
}

/** Text that defaults to the row's key. */
export function name<M extends ModelName>(): FieldKind<M> {
  return text({ initial: (row) => (row as Columns).id });
}

/** Text with the limits of a key, such as a role's name. It refers to nothing. */
export function key<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return each({ schema: { $ref: '#/definitions/key' }, read: readKey }, options);
}

export function boolean<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return each({ schema: { type: 'boolean' }, read: readBoolean }, options);
}

export function integer<M extends ModelName>(
  options: ColumnOptions<M> & { readonly min?: number; readonly max?: number } = {},
): FieldKind<M> {
  const { min = 0, max = LARGEST_INTEGER } = options;
  const schema = { type: 'integer', minimum: min, maximum: max };
  return each({ schema, read: (value) => readInteger(value, min, max) }, options);
}

export function number<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return each({ schema: { type: 'number' }, read: readNumber }, options);
}

export function time<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  const schema = { type: 'string', description: 'A time, such as 2030-05-17T19:30:00Z' };
  return each({ schema, read: readTime, write: (stored: Date) => stored.toISOString() }, options);
}

export function json<M extends ModelName>(options?: ColumnOptions<M>): FieldKind<M> {
  return scalar({ schema: {}, read: (value) => readJson(value) }, options);
}

/** Editors complete the names as listed, and accept them as `readChoice` does. */
export function choiceSchema(names: readonly string[]): JsonSchema {
  const anyCase = (one: string): string =>
    one.replace(/[a-z]/gi, (c) => `[${c.toUpperCase()}${c.toLowerCase()}]`).replaceAll('_', '[_ -]');
  return { anyOf: [{ enum: names }, { type: 'string', pattern: `^(${names.map(anyCase).join('|')})$` }] };
}

/** A value of a Prisma enum, or one of a list of names, in any letter case. */
export function choice<M extends ModelName>(
  values: Readonly<Record<string, string>> | readonly string[],
  options?: ColumnOptions<M>,
): FieldKind<M> {
  const names = Object.values(values);
  return each({ schema: choiceSchema(names), read: (value) => readChoice(value, names) }, options);
}

export function permissionSchema(catalogue: Catalogue): JsonSchema {
  const otherSpelling = '^([a-z]+(_[a-z]+)+|\\w+\\.(view|add|change|delete)_[a-z]+)$';
  return { anyOf: [{ enum: catalogue.permissions }, { type: 'string', pattern: otherSpelling }] };
}

/** A list of permissions in any spelling. `refuse` throws `Invalid` for one that does not belong there. */
export function permissions<M extends ModelName>(
  options: ColumnOptions<M> & { readonly refuse?: (permission: Permission, catalogue: Catalogue) => void } = {},
): FieldKind<M> {
  return (model, name, catalogue) => {
    const readOne = (value: unknown): Permission => {
      const permission = readPermission(catalogue, value);
      options.refuse?.(permission, catalogue);
      return permission;
    };
    const schema = { type: 'array', items: { $ref: '#/definitions/permission' } };
    return scalar({ schema, read: (value) => [...new Set(readList(value, readOne))] }, options)(model, name, catalogue);
  };
}

/** An address, kept in `email` and `emailKey`. */
export function email<M extends ModelName>(): FieldKind<M> {
  return () => ({
    schema: { type: ['string', 'null'] },
    columns: ['emailKey', 'email'],
    required: false,
    read: (value, { values }) => Object.assign(values, emailColumns(value === null ? null : readText(value))),
    write: (row) => row.email ?? undefined,
  });
}

const HASH = /^[0-9a-f]{64}$/;

function readHash(value: unknown): string {
  const digits = readText(value).toLowerCase();
  if (!HASH.test(digits)) throw new Invalid('Expected the SHA-256 of the token or code, as 64 hexadecimal digits.');
  return digits;
}

/** All that is stored of a token or a code. */
export function hash<M extends ModelName>(): FieldKind<M> {
  return scalar({ schema: { type: 'string', pattern: HASH.source }, read: readHash });
}
