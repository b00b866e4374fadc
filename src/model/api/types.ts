import type { FieldMap } from '@pothos/core';
import type { Access } from '../../access/decisions/access.ts';
import { describeModel } from '../../engine-api/inspection/own-types.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import type { RelationFields } from '../../graphql/fields/relation-fields.ts';
import { connectionField, filteredField } from '../../graphql/fields/row-fields.ts';
import { listTypesOf } from '../../graphql/lists/listing.ts';
import { READS_KEYS_ONLY } from '../../graphql/lists/unused-columns.ts';
import { type Builder, type SchemaPart, type Types, tablesOf } from '../../graphql/schema/builder.ts';
import { addForModel } from '../../graphql/schema/yielding.ts';
import type { AnyRow, ModelName } from '../../store/models.ts';
import type { Field, Model, OwnType } from '../model.ts';
import { namesOfFields, namesOfType } from '../names.ts';
import { valueType } from './enums.ts';
import { infoOf } from './info.ts';
import { listingOf } from './listing.ts';
import { listOfPeople } from './people.ts';
import { guardOf, readableBy, relationToItems } from './reading.ts';

type FieldBuilder = PothosSchemaTypes.ObjectFieldBuilder<Types, AnyRow>;

function fieldOf(
  model: Model,
  owner: string,
  field: Field,
  t: FieldBuilder,
  related: RelationFields<ModelName>,
): unknown {
  const basics = { guard: guardOf(field), description: field.description, deprecationReason: field.deprecation };
  if (field.kind === 'value') {
    const type = valueType(t.builder, model, field.type);
    return t.expose(field.column as never, { ...basics, type, nullable: !field.required } as never);
  }
  if (field.kind === 'reference') {
    if (field.type !== 'Profile') return related.parent(field.name as never, basics);
    return related.profile(field.column as never, { ...basics, nullable: true });
  }
  const relation = relationToItems(tablesOf(t.builder), owner, field);
  if (field.type === 'Profile') return filteredField(t, { ...basics, ...listOfPeople(t, relation) }, READS_KEYS_ONLY);
  if (field.kind === 'list') return related.along(relation, basics);
  // Being in this list tells what the other field holds, so it takes that field's guard as well.
  const other = model.types.find(({ name }) => name === field.type)?.fields.find(({ name }) => name === field.of);
  return related.along(relation, {
    ...basics,
    where: (access: Access) => readableBy(access, field.type, other as Field),
  });
}

function fieldsOf(model: Model, { name, fields }: { readonly name: string; readonly fields: readonly Field[] }) {
  return (t: unknown, related: RelationFields<ModelName>): FieldMap =>
    Object.fromEntries(
      fields.map((field) => [field.name, fieldOf(model, name, field, t as never, related)]),
    ) as FieldMap;
}

function addType(builder: Builder, model: Model, type: OwnType): void {
  const name = type.name as ModelName;
  modelType(builder, name, {
    description: type.description ?? '',
    ...listingOf(model, type),
    fields: () => ({}),
  });
  // Made now, so that they count as the model's.
  listTypesOf(builder, name);
  modelFields(builder, name, (t) => {
    const stamp = (column: string): unknown =>
      t.expose(column as never, { type: 'DateTime', guard: 'inherited' } as never);
    return { createdAt: stamp('createdAt'), updatedAt: stamp('updatedAt') } as FieldMap;
  });
  builder.queryField(type.plural, (t) =>
    connectionField(t, name, {
      description: `The rows of ${type.name} that the caller sees, in all organizations.`,
      guard: 'public',
    }),
  );
}

/** A model's types, with their root lists and the lists that it adds to built-in types. */
export function ownTypes(model: Model): SchemaPart {
  return (builder) => {
    for (const { name } of model.enums) addForModel(builder, [name], () => valueType(builder, model, name));
    for (const type of model.types) addForModel(builder, namesOfType(type), () => addType(builder, model, type));
    for (const owner of [...model.types, ...model.extensions])
      addForModel(builder, namesOfFields(owner), () =>
        modelFields(builder, owner.name as ModelName, fieldsOf(model, owner)),
      );
    describeModel(builder, infoOf(model));
  };
}
