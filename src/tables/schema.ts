import type { FieldMap, InputFieldBuilder, InputFieldMap, InputObjectRef, InputShapeFromFields } from '@pothos/core';
import { modelFields, modelType } from '../graphql/fields/model-type.ts';
import type { RelationFields } from '../graphql/fields/relation-fields.ts';
import { connectionField } from '../graphql/fields/row-fields.ts';
import { listTypesOf } from '../graphql/lists/listing.ts';
import { type Builder, perSchema, type Types } from '../graphql/schema/builder.ts';
import { viewerType } from '../graphql/schema/viewer.ts';
import { addForModel } from '../graphql/schema/yielding.ts';
import type { ModelName, NewRow, ParentName } from '../store/models.ts';
import { cached } from '../support/cached.ts';
import type { Edit, Field, ObjectBuilder } from './fields.ts';
import type { InputOptions, List, Table } from './table.ts';

// The GraphQL types that follow from a table's description: its own, its lists in other types, and its inputs.

export function addFields(builder: Builder, model: ModelName, fields: readonly Field[]): void {
  const outputs = (t: ObjectBuilder, related: RelationFields<ModelName>): unknown[][] =>
    fields.flatMap(({ name, output, read: guard = 'inherited', description, deprecation: deprecationReason }) =>
      output && guard ? [[name, output({ guard, description, deprecationReason } as never, t, related)]] : [],
    );
  modelFields(builder, model, (t, related): FieldMap => Object.fromEntries(outputs(t as never, related)));
}

function addList(builder: Builder, model: ModelName, place: string, list: List<ModelName>): void {
  const [owner, name] = place.split('.') as [string, string];
  const { description, read: guard = 'inherited', relation = name, of, where, first } = list;
  const basics = { description, guard };
  if (owner === 'Query') {
    builder.queryField(name, (t) =>
      connectionField(t, model, { ...basics, where: where && ((_root, _args, { access }) => where(access)) }),
    );
  } else if (owner === 'Viewer') {
    if (!of || where) throw new Error(`${place} is narrowed by \`of\` alone, which it needs`);
    builder.objectField(viewerType(builder), name, (t) =>
      connectionField(t, model, { ...basics, where: (viewer) => ({ [of]: viewer.id }) }),
    );
  } else {
    modelFields(builder, owner as ModelName, (_t, related) => ({
      [name]: related[first ? 'child' : 'children'](relation as never, { ...basics, where } as never),
    }));
  }
}

export function addType(builder: Builder, table: Table): void {
  const { model, description, ownPermissions, listing, fields, computed, lists = {}, names } = table;
  if (description === undefined) return;
  addForModel(builder, names ?? [], () => {
    modelType(builder, model, { description, ownPermissions, listing });
    // Made now, so that they count as the model's.
    if (names) listTypesOf(builder, model);
    for (const [place, list] of Object.entries<List<ModelName>>(lists)) addList(builder, model, place, list);
  });
  const ownFields = names ? fields.map(({ name }) => `${model}.${name}`) : [];
  addForModel(builder, ownFields, () => addFields(builder, model, fields));
  if (computed) modelFields(builder, model, computed);
}

export function inputFields({ fields }: Table, edit: Edit): Field[] {
  return fields.filter(({ inputType, write, only = edit }) => inputType && write !== false && only === edit);
}

/** For an update's input. */
export const LEFT_OUT_STAYS: InputOptions = {
  description: 'A field that is left out keeps its value. Null clears it.',
};

type Given<M extends ModelName> = Omit<NewRow<M>, 'id' | `${ParentName<M>}Id`> & {
  readonly [P in ParentName<M>]?: string | null;
};
type Input<M extends ModelName, E extends Edit> = E extends 'create' ? Given<M> : Partial<Given<M>>;

const inputsOf = perSchema(() => new Map<string, unknown>());

/** The input that has a table's fields. A mutation that is written by hand can add `more`, which it then stores itself. */
export function inputOf<M extends ModelName, E extends Edit, More extends InputFieldMap = Record<never, never>>(
  builder: Builder,
  table: Table<M>,
  edit: E,
  options: InputOptions & { readonly more?: (t: InputFieldBuilder<Types, 'InputObject'>) => More } = {},
): InputObjectRef<Types, Omit<Input<M, E>, keyof More> & InputShapeFromFields<More>> {
  const { name = `${edit === 'create' ? 'Create' : 'Update'}${table.model}Input`, description, more } = options;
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
