import type { Catalogue } from '../access/rules/catalogue.ts';
import type { ListName, Related, TableName } from '../store/rows.ts';
import type { JsonSchema } from '../values/kinds.ts';
import { readKey, readList } from '../values/readers.ts';
import { type CollectionOptions, collection, type FileFieldOf, type FileRow, type Nesting } from './collection.ts';
import { reference } from './fields.ts';
import { rowSchema } from './json-schema.ts';

/** Where nested rows lie in their parent. */
export type Placing = Partial<Pick<Nesting, 'inherit' | 'where' | 'position' | 'merge'>>;

/**
 * A list of child rows, which replaces the stored list. `identity` is within the parent. Without one, children
 * are matched by `id` and exported with it, so other collections can refer to them.
 */
export function children<M extends TableName, R extends ListName<M>>(
  relationName: R,
  declaration: CollectionOptions<NoInfer<Related<M, R>>> & Placing,
): FileFieldOf<M> {
  return (table, _name, catalogue) => {
    const relation = catalogue.tables.relation(table, relationName);
    const { inherit = [], where = {}, position, merge } = declaration;
    const nested = collection(relation.to as Related<M, R>, { identity: [], ...declaration }, catalogue);
    const nesting: Nesting = { relation, collection: nested, inherit, where, position, merge };
    return {
      schema: { type: 'array', items: rowSchema(nested) },
      columns: [],
      required: false,
      nestings: [nesting],
      read: (value, target) =>
        target.nest(
          nesting,
          readList(value ?? [], (row) => row),
        ),
      write: (row, related) => related.children(nesting, row.id),
    };
  };
}

export interface Shape<M extends TableName> {
  readonly schema: JsonSchema;
  /** The fields that the value is stored as. */
  readonly fields: Readonly<Record<string, FileFieldOf<M>>>;
  /** From the value in the file to those fields. */
  read(value: unknown, catalogue: Catalogue): FileRow;
  /** Turns the stored fields back into the value in the file. */
  write(fields: FileRow): unknown;
}

/** A field that users write in one shape and that is stored in another, such as a map that becomes child rows. */
export function reshaped<M extends TableName>(shape: Shape<M>): FileFieldOf<M> {
  return (table, _name, catalogue) => {
    const parts = Object.entries(shape.fields).map(([name, kind]) => ({ name, field: kind(table, name, catalogue) }));
    const nestings = parts.flatMap(({ field }) => field.nestings ?? []);
    for (const nesting of nestings) nesting.reshaped = true;
    return {
      schema: shape.schema,
      columns: parts.flatMap(({ field }) => field.columns),
      required: parts.some(({ field }) => field.required),
      links: parts.flatMap(({ field }) => field.links ?? []),
      nestings,
      read(value, target) {
        const given = shape.read(value, catalogue);
        for (const { name, field } of parts) if (given[name] !== undefined) field.read(given[name], target);
      },
      write: (row, related) =>
        shape.write(Object.fromEntries(parts.map(({ name, field }) => [name, field.write(row, related)]))),
      fill(values) {
        for (const { field } of parts) if (values[field.columns[0] as string] === undefined) field.fill?.(values);
      },
    };
  };
}

/** A list of keys, kept in a join table. `to` is that table's relation to the rows that are listed. */
export function references<M extends TableName>(relationName: ListName<M>, to: string): FileFieldOf<M> {
  return reshaped({
    schema: { type: 'array', items: { $ref: '#/definitions/key' } },
    fields: { rows: children<M, ListName<M>>(relationName, { identity: [to], fields: { [to]: reference() } }) },
    read: (value) => ({ rows: [...new Set(readList(value ?? [], readKey))].map((key) => ({ [to]: key })) }),
    write: ({ rows }) => (rows as FileRow[]).map((row) => row[to]),
  });
}
