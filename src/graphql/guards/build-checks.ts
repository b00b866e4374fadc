import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isObjectType,
} from 'graphql';
import { declaredOn } from './declaration.ts';

/** Stops the build where a field could reach rows without their rule. */
export function checkSchema(schema: GraphQLSchema): void {
  const acting = [schema.getMutationType(), schema.getSubscriptionType()];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) checkField(schema, type, field, acting.includes(type));
    checkListedFields(type);
  }
}

function carriesRows(schema: GraphQLSchema, type: GraphQLNamedType): boolean {
  if (isAbstractType(type)) return schema.getPossibleTypes(type).some((possible) => carriesRows(schema, possible));
  return Boolean(type.extensions.doorlistTable ?? type.extensions.doorlistHoldsRows);
}

function checkField(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  field: GraphQLField<unknown, unknown>,
  acts: boolean,
): void {
  const name = `${type.name}.${field.name}`;
  if (!declaredOn(field)) throw new Error(`The field ${name} declares no guard`);
  if (acts && !field.extensions.doorlistSelfGuarding) {
    throw new Error(`${name} must be made with the mutation or subscription helper`);
  }

  const returnsRows = carriesRows(schema, getNamedType(field.type)) && !type.extensions.doorlistHoldsRows;
  if (returnsRows && !field.extensions.doorlistFiltered) throw unfiltered(name);
}

export function unfiltered(field: string): Error {
  return new Error(`The field ${field} reaches rows without their filter: make it with a filtering helper`);
}

/** A filter or an order on a guarded field would give its values away. */
function checkListedFields(type: GraphQLObjectType): void {
  for (const name of (type.extensions.doorlistListedBy ?? []) as string[]) {
    const fields = type.getFields();
    // Where the model has taken the name, the listing may mean the field that has yielded it.
    const yielded = Object.values(fields).find(({ extensions }) => extensions.doorlistYielded === name);
    const declarations = [fields[name], yielded].map((field) => field && declaredOn(field)?.declaration);
    if (declarations.includes('inherited') || declarations.includes('public')) continue;
    throw new Error(`${type.name} is filtered or ordered by ${name}, which is not an inherited field of it`);
  }
}
