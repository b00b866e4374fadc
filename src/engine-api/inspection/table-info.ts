import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { declaredOn, isGuard } from '../../graphql/guards/declaration.ts';
import { orderName } from '../../graphql/lists/queryable.ts';
import { type Builder, catalogueOf, tablesOf } from '../../graphql/schema/builder.ts';
import { meaningOf } from '../../graphql/schema/descriptions.ts';
import { partsOfMutation } from '../../graphql/writes/mutation.ts';
import type { TableName } from '../../store/rows.ts';
import { capitalized } from '../../support/texts.ts';
import { descriptionIn, type Table } from '../../tables/table.ts';
import { type FieldInfo, fieldInfoType, given, optional } from './own-types.ts';

// What `ownTypes` says of a model's types, for the built-in ones. It holds nothing that the schema does not show.

interface TableInfo {
  readonly name: string;
  readonly list?: string;
  readonly listedIn?: string;
  readonly filters: string[];
  readonly fields: FieldInfo[];
}

interface MutationInfo {
  readonly name: string;
  readonly description: string;
  readonly requires: Permission | null;
  readonly target?: string;
  readonly targetTypes: readonly string[];
  readonly returnsRow: boolean;
  readonly inputType?: string;
  readonly arguments: FieldInfo[];
  readonly input: FieldInfo[];
}

type Output = GraphQLField<unknown, unknown>;
type Input = GraphQLArgument | GraphQLInputField;

function builtIn(builder: Builder, name: string): Table | undefined {
  const tables = tablesOf(builder);
  const table = tables.has(name) ? descriptionIn(tables, name as TableName) : undefined;
  return table?.description !== undefined && !table.names ? table : undefined;
}

function outputsOf(schema: GraphQLSchema, name: string): Readonly<Record<string, Output>> {
  const type = schema.getType(name);
  return isObjectType(type) ? type.getFields() : {};
}

function permissionOn(builder: Builder, element: Output | Input): Permission | undefined {
  const { declaration = 'inherited', table = null } = declaredOn(element) ?? {};
  return (isGuard(declaration) && catalogueOf(builder).permissionOf(declaration, table)) || undefined;
}

function shapeOf(name: string, type: GraphQLType): FieldInfo {
  const named = getNamedType(type);
  return {
    name,
    kind: isLeafType(named) ? 'VALUE' : 'REFERENCE',
    type: named.name,
    required: isNonNullType(type),
    valueList: isListType(getNullableType(type)),
    enumValues: isEnumType(named) ? named.getValues().map((value) => value.name) : undefined,
    unique: false,
    personal: false,
  };
}

function tableInfo(builder: Builder, schema: GraphQLSchema, table: Table): TableInfo {
  const outputs = outputsOf(schema, table.name);
  const { filters = {}, orders } = table.listing;
  const isList = ({ type }: Output): boolean => getNamedType(type).name.endsWith('Connection');
  const singles = table.fields.flatMap(({ name, description, relation, isParent }): FieldInfo[] => {
    const output = outputs[name];
    if (!output || isList(output)) return [];
    const readRequires = permissionOn(builder, output);
    const role = isParent ? 'PARENT' : undefined;
    const order = orders?.has(name) ? orderName(name) : undefined;
    const filter = Object.hasOwn(filters, name) ? name : undefined;
    const required = relation ? !relation.nullable : isNonNullType(output.type);
    return [{ ...shapeOf(name, output.type), description, readRequires, role, order, filter, required }];
  });
  const lists = Object.values(outputs)
    .filter(isList)
    .flatMap((output): FieldInfo[] => {
      const items = builtIn(builder, getNamedType(output.type).name.replace(/Connection$/, ''));
      const of = items?.fields.find(({ relation }) => relation?.to === table.name)?.name;
      if (!items || !of) return [];
      const readRequires = permissionOn(builder, output);
      return [{ ...shapeOf(output.name, output.type), kind: 'INVERSE', type: items.name, of, readRequires }];
    });

  const atRoot = Object.hasOwn(filters, 'organization') || !table.columns.has('organizationId');
  const places = Object.keys(table.lists ?? {}).map((place) => place.split('.'));
  const [listedIn, list] =
    places.find(([owner]) => owner === 'Query' && atRoot) ?? places.find(([owner]) => owner === 'Organization') ?? [];
  return { name: table.name, list, listedIn, filters: Object.keys(filters), fields: [...singles, ...lists] };
}

function mutationInfo(builder: Builder, schema: GraphQLSchema, name: string): MutationInfo[] {
  const [parts, field] = [partsOfMutation(builder, name), outputsOf(schema, 'Mutation')[name]];
  if (!parts || !field) return [];
  const { description, guard, target } = parts;
  const result = builtIn(builder, getNamedType(field.type).name);
  const outputs = result ? outputsOf(schema, result.name) : {};
  const edits = result !== undefined && target.types.includes(result.name);
  const order = result?.fields.map((one) => one.name) ?? [];

  // An id names what the result's field of the same name does, or else the type that it is called after.
  const typeNamedBy = ({ name: input }: Input): string => {
    const output = outputs[input];
    if (output) return getNamedType(output.type).name;
    return input === 'user' ? 'Profile' : (builtIn(builder, capitalized(input))?.name ?? 'ID');
  };
  const infoOf = (input: Input): FieldInfo => {
    const shape = shapeOf(input.name, input.type);
    const column = result?.fields.find((one) => one.name === input.name)?.column;
    const cannotBeCleared = edits && column !== undefined && !shape.valueList && !result.columns.get(column)?.nullable;
    return {
      ...shape,
      ...(shape.type === 'ID' && { kind: 'REFERENCE', type: typeNamedBy(input) }),
      description: meaningOf(input) || undefined,
      required: shape.required || cannotBeCleared,
      writeRequires: permissionOn(builder, input),
    };
  };
  const place = ({ name: input }: Input): number => (order.includes(input) ? order.indexOf(input) : -1);
  const plain = (inputs: readonly Input[]): FieldInfo[] =>
    inputs
      .filter(({ type }) => isLeafType(getNamedType(type)))
      .toSorted((one, other) => place(one) - place(other))
      .map(infoOf);

  const inputType = getNamedType(field.args.find((arg) => arg.name === 'input')?.type);
  return [
    {
      name,
      description,
      requires: catalogueOf(builder).permissionOf(guard, target.types[0] ?? null),
      target: target.arg,
      targetTypes: target.types,
      returnsRow: result !== undefined,
      inputType: inputType?.name,
      arguments: plain(field.args.filter((arg) => arg.name !== target.arg)),
      input: isInputObjectType(inputType) ? plain(Object.values(inputType.getFields())) : [],
    },
  ];
}

export function tableInfoSchema(builder: Builder): void {
  const fields = [fieldInfoType(builder)] as [ReturnType<typeof fieldInfoType>];
  const TableType = builder.objectRef<TableInfo>('TableInfo').implement({
    description: 'A built-in type, as its table is described.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', given()),
      list: t.exposeString('list', optional("The list that has one organization's rows, if there is one.")),
      listedIn: t.exposeString('listedIn', optional('The type that has that list: `Query` or `Organization`.')),
      filters: t.exposeStringList('filters', given("The fields of its lists' `filter`.")),
      fields: t.expose('fields', { ...given('Those that are stored, and then the lists that name it.'), type: fields }),
    }),
  });
  const MutationType = builder.objectRef<MutationInfo>('MutationInfo').implement({
    description: 'What a form needs to know of a mutation. It leaves out arguments that are objects, but for `input`.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', given()),
      description: t.exposeString('description', given()),
      requires: t.expose('requires', { ...optional('The permission that a refusal names.'), type: 'Permission' }),
      target: t.exposeString('target', optional('The argument that names the row on which it is judged.')),
      targetTypes: t.exposeStringList('targetTypes', given('The types that this row can have.')),
      returnsRow: t.exposeBoolean('returnsRow', given('Its result is one row of a built-in type.')),
      inputType: t.exposeString('inputType', optional('The type of its argument `input`.')),
      arguments: t.expose('arguments', { ...given('Those besides the target and `input`.'), type: fields }),
      input: t.expose('input', { ...given('The fields of `input`.'), type: fields }),
    }),
  });

  builder.queryFields((t) => {
    const args = { names: t.arg.stringList({ required: true, description: 'An unknown one is left out.' }) };
    return {
      tableInfo: t.field({
        description: 'Describes built-in types, as `ownTypes` does those of the model.',
        guard: 'authenticated',
        type: [TableType],
        args,
        resolve: (_root, { names }, _context, { schema }) =>
          names.flatMap((name) => builtIn(builder, name) ?? []).map((table) => tableInfo(builder, schema, table)),
      }),
      mutationInfo: t.field({
        description: 'Describes mutations, so that forms can be made for them.',
        guard: 'authenticated',
        type: [MutationType],
        args,
        resolve: (_root, { names }, _context, { schema }) =>
          names.flatMap((name) => mutationInfo(builder, schema, name)),
      }),
    };
  });
}
