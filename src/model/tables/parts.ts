import { createHash } from 'node:crypto';
import { identifier, literal } from '../../store/quote.ts';
import { sortKeysSql } from '../../store/sorting.ts';
import { Fields } from '../lower/fields.ts';
import type { ListField, Model, OwnType, ReferenceField, ValueField } from '../model.ts';
import { sqlName } from '../names.ts';
import {
  type ColumnField,
  columnFields,
  enumValuesOf,
  inheritedColumns,
  isSortable,
  kindOf,
  listFields,
  tableOfType,
  uniqueTogether,
} from './columns.ts';
import { overlapKeys, rangeFields } from './ranges.ts';

/** A constraint or an index. It holds no data, so one that changes is dropped and made anew. */
export interface Part {
  /** Follows from its definition, so two models that have a name mean the same by it. */
  readonly name: string;
  readonly table: string;
  readonly columns: readonly string[];
  /** Of a foreign key. */
  readonly refersTo?: string;
  readonly create: string;
  readonly drop: string;
}

/** Each index slows every write, so later fields are sorted without one. */
const MOST_SORT_INDEXES = 12;

/** In characters. PostgreSQL has little room for the definition of an index, and an enum's has all its values. */
const LONGEST_INDEX = 1500;

/** Checked when the transaction commits, since the row that refers may be on its way out too. */
const REFUSE = 'NO ACTION DEFERRABLE INITIALLY DEFERRED';

function nameOf(table: string, columns: readonly string[], suffix: string, definition: string): string {
  const hash = createHash('sha256').update(`${table} ${definition}`).digest('hex').slice(0, 8);
  return sqlName(`${[table, ...columns, suffix].join('_')}~${hash}`);
}

function constraint(table: string, columns: readonly string[], suffix: string, definition: string): Part {
  const name = nameOf(table, suffix === 'pkey' ? [] : columns, suffix, definition);
  const alter = `ALTER TABLE ${identifier(table)}`;
  return {
    name,
    table,
    columns,
    create: `${alter} ADD CONSTRAINT ${identifier(name)} ${definition}`,
    drop: `${alter} DROP CONSTRAINT IF EXISTS ${identifier(name)}`,
  };
}

function index(table: string, columns: readonly string[], definition = listOf(columns), unique = false): Part {
  const name = nameOf(table, columns, unique ? 'key' : 'idx', definition);
  return {
    name,
    table,
    columns,
    create: `CREATE ${unique ? 'UNIQUE ' : ''}INDEX ${identifier(name)} ON ${identifier(table)} ${definition}`,
    drop: `DROP INDEX IF EXISTS ${identifier(name)}`,
  };
}

function listOf(columns: readonly string[]): string {
  return `(${columns.map(identifier).join(', ')})`;
}

/** With the organization in the key, the database itself keeps a reference inside it. */
function foreignKey(table: string, column: string, refersTo: string, onDelete: string): Part {
  const shared = refersTo === 'User' || refersTo === 'Organization' ? [] : ['organizationId'];
  const columns = [...shared, column];
  const target = `${identifier(refersTo)} ${listOf([...shared, 'id'])}`;
  const definition = `FOREIGN KEY ${listOf(columns)} REFERENCES ${target} ON DELETE ${onDelete}`;
  return { ...constraint(table, columns, 'fkey', definition), refersTo };
}

function onDeleteOf({ restricts }: OwnType, { role, type, required, column }: ReferenceField): string {
  // Checked when the statement ends, by which time an organization has taken all its rows along.
  if (role === 'parent' && restricts) return 'NO ACTION';
  if (role === 'parent' && type !== 'Gang' && type !== 'Section') return 'CASCADE';
  return required ? REFUSE : `SET NULL (${identifier(column)})`;
}

/** Text can be longer than an entry of an index may be. Any number of erased people become one user. */
export function uniqueIndex(owner: OwnType, field: ColumnField): Part {
  const { table, parent } = owner;
  const fields = uniqueTogether(owner, field);
  const values = fields.map(({ type, column }) =>
    type === 'String' || type === 'JSON' ? `md5(${identifier(column)}::text)` : identifier(column),
  );
  const columns = [parent, ...fields].map(({ column }) => column);
  return index(table, columns, `(${[identifier(parent.column), ...values].join(', ')})`, true);
}

function sortIndex(
  model: Model,
  { table, parent }: OwnType,
  { column, type }: Pick<ValueField, 'column' | 'type'>,
): Part[] {
  const keys = sortKeysSql(
    { kind: kindOf(model, { type }), values: enumValuesOf(model, type) },
    identifier(column),
    '"id"',
  );
  const definition = `(${[identifier(parent.column), ...keys].join(', ')})`;
  return definition.length > LONGEST_INDEX ? [] : [index(table, [parent.column, column, 'id'], definition)];
}

function partsOfField(model: Model, type: OwnType, field: ColumnField): Part[] {
  const { table } = type;
  const { column } = field;
  const parts = field.unique ? [uniqueIndex(type, field)] : [];
  if (field.kind === 'reference') {
    const key = foreignKey(table, column, tableOfType(model, field.type), onDeleteOf(type, field));
    return [...parts, index(table, [column, 'id']), key];
  }
  const values = enumValuesOf(model, field.type)?.map(literal);
  if (field.list) {
    const check = values && `CHECK (${identifier(column)} <@ ARRAY[${values.join(', ')}]::text[])`;
    return check ? [constraint(table, [column], 'check', check)] : [];
  }
  // Beside a recursive rule, the rows that an alternative such as `self.published` gives are found by themselves.
  if (field.decides && (values || field.type === 'Boolean')) parts.push(index(table, [column, 'id']));
  if (values)
    parts.push(constraint(table, [column], 'check', `CHECK (${identifier(column)} IN (${values.join(', ')}))`));
  return parts;
}

function partsOfList(model: Model, owner: OwnType, { table, type }: ListField): Part[] {
  return [
    constraint(table, ['id'], 'pkey', 'PRIMARY KEY ("id")'),
    index(table, ['rowId', 'itemId'], undefined, true),
    index(table, ['itemId', 'rowId']),
    foreignKey(table, 'rowId', owner.table, 'CASCADE'),
    foreignKey(table, 'itemId', tableOfType(model, type), 'CASCADE'),
  ];
}

function rangeIndexes(model: Model, type: OwnType): Part[] {
  const ranges = model.checks.flatMap((check) => (check.type === type.name && check.range) || []);
  const parts = ranges.map((range) => {
    const fields = new Fields(model);
    const { from, to, per } = rangeFields(type, range, (name) => fields.of(type.name, name));
    const columns = [...per, from, to].map(({ column }) => column);
    return index(type.table, columns, `USING gist (${overlapKeys({ from, to, per }, identifier).join(', ')})`);
  });
  // Two that differ only in `when` share one.
  return [...new Map(parts.map((part) => [part.name, part])).values()];
}

function partsOfType(model: Model, type: OwnType): Part[] {
  const { table, parent } = type;
  const sorted = [{ column: 'createdAt', type: 'DateTime' }, ...type.fields.filter(isSortable)];
  return [
    constraint(table, ['id'], 'pkey', 'PRIMARY KEY ("id")'),
    constraint(table, ['organizationId', 'id'], 'key', 'UNIQUE ("organizationId", "id")'),
    // Rows of a gang refuse to go with it, but do go with the organization.
    foreignKey(table, 'organizationId', 'Organization', 'CASCADE'),
    ...(parent.unique && parent.type === 'Organization' ? [uniqueIndex(type, parent)] : []),
    ...inheritedColumns(type).map((column) => index(table, [column, 'id'])),
    ...columnFields(type).flatMap((field) => partsOfField(model, type, field)),
    ...sorted.slice(0, MOST_SORT_INDEXES + 1).flatMap((field) => sortIndex(model, type, field)),
    ...rangeIndexes(model, type),
    ...listFields(type).flatMap((field) => partsOfList(model, type, field)),
  ];
}

/** Foreign keys come last, after the keys that they refer to. */
export function partsOf(model: Model): Part[] {
  const parts = model.types.flatMap((type) => partsOfType(model, type));
  return [...parts.filter(({ refersTo }) => !refersTo), ...parts.filter(({ refersTo }) => refersTo)];
}
