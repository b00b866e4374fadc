import type { Permission } from '../../access/vocabulary/permission.ts';
import type { FieldInfo, ModelInfo, TypeInfo } from '../../engine-api/inspection/own-types.ts';
import { orderName } from '../../graphql/lists/queryable.ts';
import type { Field, Model, OwnType } from '../model.ts';
import { generatedMutations, generatedTypes } from '../names.ts';
import { enumValuesOf, isComparable, isStored, isValueList } from '../tables/columns.ts';
import { isFilter } from './reading.ts';
import { inputFields } from './writing.ts';

const KINDS = { value: 'VALUE', reference: 'REFERENCE', list: 'LIST', inverse: 'INVERSE' } as const;
const ROLES = { parent: 'PARENT', creator: 'CREATOR' } as const;

function fieldInfo(model: Model, field: Field): FieldInfo {
  const { name, description, type, read } = field;
  const writable = isStored(field) ? field.writable : undefined;
  return {
    name,
    description,
    type,
    kind: KINDS[field.kind],
    role: field.kind === 'reference' && field.role ? ROLES[field.role] : undefined,
    required: 'required' in field && field.required,
    valueList: isValueList(field),
    unique: 'unique' in field && field.unique,
    default: field.kind === 'value' ? field.default : undefined,
    enumValues: enumValuesOf(model, type),
    readRequires: read.kind === 'permission' ? (read.requires as Permission) : undefined,
    writeRequires: writable?.requires as Permission | undefined,
    ofValue: writable?.ofValue as Permission | undefined,
    of: field.kind === 'inverse' ? field.of : undefined,
    filter: isFilter(field) ? name : undefined,
    order: field.kind === 'value' && !field.list && isComparable(field) ? orderName(name) : undefined,
  };
}

function typeInfo(model: Model, type: OwnType): TypeInfo {
  const { name, description, plural, resource, parent, fields } = type;
  const [mutations, { createInput, updateInput }] = [generatedMutations(name), generatedTypes(name)];
  return {
    name,
    description,
    plural,
    resource,
    parent: parent.name,
    createMutation: mutations.create,
    deleteMutation: mutations.delete,
    ...(inputFields(type).length > 0 && { updateMutation: mutations.update, createInput, updateInput }),
    fields: fields.map((field) => fieldInfo(model, field)),
  };
}

export function infoOf(model: Model): ModelInfo {
  return {
    types: model.types.map((type) => typeInfo(model, type)),
    permissions: model.permissions.map(({ name }) => name as Permission),
  };
}
