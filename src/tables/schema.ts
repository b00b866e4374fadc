import type { FieldMap, InputFieldBuilder, InputFieldMap, InputObjectRef, InputShapeFromFields } from '@pothos/core';
import type { RelationFields } from '../graphql/fields/relation-fields.ts';
import { connectionField } from '../graphql/fields/row-fields.ts';
import { rowFields, rowType } from '../graphql/fields/row-type.ts';
import { listTypesOf } from '../graphql/lists/listing.ts';
import { type Builder, perSchema, type Types } from '../graphql/schema/builder.ts';
import { viewerType } from '../graphql/schema/person-types.ts';
import { addForModel } from '../graphql/schema/yielding.ts';
import type { NewRow, ParentName, TableName } from '../store/rows.ts';
import { cached } from '../support/cached.ts';
import type { Edit, Field, ObjectBuilder } from './fields.ts';
import type { InputOptions, List, Table } from './table.ts';

// The GraphQL types that follow from a table's description: its own, its lists in other types, and its inputs.

export function addFields(builder: Builder, table: TableName, fields: readonly Field[]): void {
  const outputs = (t: ObjectBuilder, related: RelationFields<TableName>): unknown[][] =>
    fields.flatMap(({ name, output, read: guard = 'inherited', description, deprecation: deprecationReason }) =>
      output && guard ? [[name, output({ guard, description, deprecationReason } as never, t, related)]] : [],
    );
  rowFields(builder, table, (t, related): FieldMap => Object.fromEntries(outputs(t as never, related)));
}

function addList(builder: Builder, table: TableName, place: string, list: List<TableName>): void {
  const [owner, name] = place.split('.') as [string, string];
  const { description, read: guard = 'inherited', relation = name, of, where, first } = list;
  const basics = { description, guard };
  if (owner === 'Query') {
    builder.queryField(name, (t) =>
      connectionField(t, table, { ...basics, where: where && ((_root, _args, { access }) => where(access)) }),
    );
  } else if (owner === 'Viewer') {
    if (!of || where) throw new Error(`${place} is narrowed by \`of\` alone, which it needs`);
    builder.objectField(viewerType(builder), name, (t) =>
      connectionField(t, table, { ...basics, where: (viewer) => ({ [of]: viewer.id }) }),
    );
  } else {
    rowFields(builder, owner as TableName, (_t, related) => ({
      [name]: related[first ? 'child' : 'children'](relation as never, { ...basics, where } as never),
    }));
  }
}

export function addType(builder: Builder, table: Table): void {
  const { description, ownPermissions, listing, fields, computed, lists = {}, names } = table;
  if (description === undefined) return;
  addForModel(builder, names ?? [], () => {
    rowType(builder, table.name, { description, ownPermissions, listing });
    // The list types are made now, so that their names count as the model's.
    if (names) listTypesOf(builder, table.name);
    for (const [place, list] of Object.entries<List<TableName>>(lists)) addList(builder, table.name, place, list);
  });
  const ownFields = names ? fields.map(({ name }) => `${table.name}.${name}`) : [];
  addForModel(builder, ownFields, () => addFields(builder, table.name, fields));
  if (computed) rowFields(builder, table.name, computed);
}

export function inputFields({ fields }: Table, edit: Edit): Field[] {
  return fields.filter(({ inputType, write, only = edit }) => inputType && write !== false && only === edit);
}

/** For an update's input. */
export const LEFT_OUT_STAYS: InputOptions = {
  description: 'A field that is left out keeps its value. Null clears it.',
};

type Given<M extends TableName> = Omit<NewRow<M>, 'id' | `${ParentName<M>}Id`> & {
  readonly [P in ParentName<M>]?: string | null;
};
type Input<M extends TableName, E extends Edit> = E extends 'create' ? Given<M> : Partial<Given<M>>;

const inputsOf = perSchema(() => new Map<string, unknown>());

/** The input that has a table's fields. A mutation that is written by hand can add `more`, which it then stores itself. */
export function inputOf<M extends TableName, E extends Edit, More extends InputFieldMap = Record<never, never>>(
  builder: Builder,
  table: Table<M>,
  edit: E,
  options: InputOptions & { readonly more?: (t: InputFieldBuilder<Types, 'InputObject'>) => More } = {},
): InputObjectRef<Types, Omit<Input<M, E>, keyof More> & InputShapeFromFields<More>> {
  const { name = `${edit === 'create' ? 'Create' : 'Update'}${table.name}Input`, description, more } = options;
  const optionsOf = ({ column: key, inputType, write, input, deprecation }: Field): object => {
    const column = key === undefined ? undefined : table.columns.get(key);
    const required = edit === 'create' && !!column && !(column.nullable || column.hasDefault || column.list);
    return {
      type: inputType?.(builder, edit),
      required,
      guard: write,
      description: typeof input === 'string' ? input : input?.[edit],
      deprecationReason: required ? undefined : deprecation,
    };
  };
  return cached(inputsOf(builder), name, () =>
    builder.inputType(name, {
      description,
      fields: (t) => ({
        ...Object.fromEntries(inputFields(table, edit).map((one) => [one.name, t.field(optionsOf(one) as never)])),
        ...more?.(t),
      }),
    }),
  ) as never;
}
