import type { Permission } from '../../access/vocabulary/permission.ts';
import type { CheckInfo, FieldInfo, ModelInfo, TypeInfo } from '../../engine-api/inspection/own-types.ts';
import { orderName } from '../../graphql/lists/queryable.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { freeName } from '../../graphql/schema/yielding.ts';
import { messageOf, statedOn } from '../checks/messages.ts';
import { conditionsOf } from '../lower/conditions.ts';
import type { Check, ComputedField, Field, Model, OwnType, WriteRule } from '../model.ts';
import { generatedMutations, generatedTypes } from '../names.ts';
import { enumValuesOf, hasTransitions, isComparable, isStored, isValueList } from '../tables/columns.ts';
import { computedOf } from './computed.ts';
import { isFilter } from './reading.ts';
import { movesName } from './transitions.ts';
import { inputFields } from './writing.ts';

const KINDS = { value: 'VALUE', reference: 'REFERENCE', list: 'LIST', inverse: 'INVERSE' } as const;
const ROLES = { parent: 'PARENT', creator: 'CREATOR' } as const;

function fieldInfo(builder: Builder, model: Model, owner: OwnType, field: Field): FieldInfo {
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
    uniqueWith: 'unique' in field ? field.uniqueWith : undefined,
    personal: field.kind === 'reference' && field.personal === true,
    ...(hasTransitions(field) && {
      transitions: field.transitions,
      moves: freeName(builder, movesName(field), owner.name),
    }),
    default: field.kind === 'value' ? field.default : undefined,
    enumValues: enumValuesOf(model, type),
    readRequires: read.kind === 'permission' ? (read.requires as Permission) : undefined,
    writeRequires: writable?.requires as Permission | undefined,
    ofValue: writable?.ofValue as Permission | undefined,
    of: field.kind === 'inverse' ? field.of : undefined,
    accept: field.kind === 'value' ? field.accept?.types : undefined,
    filter: isFilter(field) ? name : undefined,
    order: field.kind === 'value' && !field.list && isComparable(field) ? orderName(name) : undefined,
  };
}

function computedInfo({ name, description, type, required, read }: ComputedField): FieldInfo {
  const readRequires = read.kind === 'permission' ? (read.requires as Permission) : undefined;
  const shape = { kind: 'VALUE', role: 'COMPUTED', valueList: false, unique: false, personal: false } as const;
  return { ...shape, name, description, type, required, readRequires, order: orderName(name) };
}

function checkInfo(model: Model, stated: Check | WriteRule): CheckInfo {
  const { name, field } = stated;
  const message = messageOf(conditionsOf(model), stated);
  if ('range' in stated) return { name, field, message, kind: stated.range ? 'NO_OVERLAP' : 'CHECK' };
  return { name, field, message, kind: 'ON_WRITE', requires: stated.requires as Permission | undefined };
}

function typeInfo(builder: Builder, model: Model, type: OwnType): TypeInfo {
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
    restrictsParentDelete: type.restricts === true,
    ...(inputFields(type).length > 0 && { updateMutation: mutations.update, updateInput }),
    ...(!inputFields(type).every(hasTransitions) && { createInput }),
    fields: [
      ...fields.map((field) => fieldInfo(builder, model, type, field)),
      ...computedOf(model, name).map(computedInfo),
    ],
    checks: statedOn(model, name).map((stated) => checkInfo(model, stated)),
  };
}

export function infoOf(builder: Builder, model: Model): ModelInfo {
  return {
    types: model.types.map((type) => typeInfo(builder, model, type)),
    permissions: model.permissions.map(({ name }) => name as Permission),
  };
}
