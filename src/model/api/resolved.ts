import DataLoader from 'dataloader';
import type { GraphQLResolveInfo } from 'graphql';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { SELF_GUARDING } from '../../graphql/guards/declaration.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import { typeOf } from '../../graphql/lists/listing.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import type { CodeCall, Context } from '../../graphql/request/context.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import { type Builder, catalogueOf, perSchema, type SchemaPart } from '../../graphql/schema/builder.ts';
import { typeOfKind } from '../../graphql/schema/enums.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import { addForModel } from '../../graphql/schema/yielding.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { modelAction } from '../../store/audit.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { DoorlistError } from '../../support/errors.ts';
import { parseId } from '../../support/ids.ts';
import { columnFieldsOf, type RowValues, readableValues } from '../../tables/values.ts';
import { coordinateOf } from '../code.ts';
import type { Model, PlainField, PlainType, ResolvedField, TypeUse } from '../model.ts';
import { kindOf } from '../tables/columns.ts';
import { answerOf, type Returned, shaped } from './answers.ts';

// The `@resolved` fields and their types. Each field's guard is judged here or by the guard plugin, before its code runs.

type Args = Record<string, unknown>;

const plainTypesOf = perSchema(() => new Map<string, unknown>());
const peopleShownTo = perRequest(() => new Set<string>());

/** The rows of a page get their `parent` at the same moment, so that their resolvers' loaders have one batch. */
const parentsOf = perRequest((access) => {
  const read = (rows: readonly (readonly [TableName, AnyRow])[]): Promise<RowValues[]> =>
    Promise.all(rows.map(([table, row]) => readableValues(access, table, row)));
  return new DataLoader(read, { cache: false });
});

function typeParameter(builder: Builder, model: Model, { name, kind, list }: TypeUse): unknown {
  const named = (): unknown => {
    if (kind === 'id') return 'ID';
    if (kind === 'value') return typeOfKind(builder, kindOf(model, { type: name }));
    if (kind === 'row') return typeOf(builder, name as TableName);
    return kind === 'profile' ? profileType(builder) : plainTypesOf(builder).get(name);
  };
  return list ? [named()] : named();
}

/** A single row can always be hidden, so it is never required. */
function outputOf(builder: Builder, model: Model, { type, description, deprecation }: PlainField): object {
  const { kind, required, list } = type;
  const nullable = list
    ? { list: !required, items: !list.itemsRequired }
    : !required || kind === 'row' || kind === 'profile';
  return { type: typeParameter(builder, model, type), nullable, description, deprecationReason: deprecation };
}

function inputsOf(
  builder: Builder,
  model: Model,
  fields: readonly PlainField[],
  add: (options: never) => unknown,
): never {
  const optionsOf = ({ type, description, deprecation, default: defaultValue }: PlainField): object => ({
    type: typeParameter(builder, model, type),
    required: type.list ? { list: type.required, items: type.list.itemsRequired } : type.required,
    description,
    deprecationReason: deprecation,
    defaultValue,
  });
  return Object.fromEntries(fields.map((field) => [field.name, add(optionsOf(field) as never)])) as never;
}

function addPlainType(builder: Builder, model: Model, { kind, name, description, fields }: PlainType): unknown {
  if (kind === 'input')
    return builder.inputType(name, {
      description,
      fields: (t) => inputsOf(builder, model, fields, (one) => t.field(one)),
    });
  const optionsOf = (field: PlainField): object => ({
    ...outputOf(builder, model, field),
    guard: 'inherited',
    resolve: ({ value, people }: Returned, _args: Args, { access }: Context) =>
      answerOf(access, field.type, { value: (value as Map<string, unknown>).get(field.name), people }),
  });
  return builder.objectRef<Returned>(name).implement({
    description,
    guard: 'inherited',
    fields: (t) => Object.fromEntries(fields.map((field) => [field.name, filteredField(t, optionsOf(field))])),
  });
}

async function runCode(
  model: Model,
  field: ResolvedField,
  context: Context,
  call: Pick<CodeCall, 'parent' | 'args' | 'organizationId' | 'people'>,
): Promise<Returned> {
  const { code } = context;
  const place = coordinateOf(field);
  const { owner: type, name } = field;
  if (!code?.hasResolver(type, name)) throw new DoorlistError('UNAVAILABLE', say('noResolver', place));
  const shape = (value: unknown): unknown => shaped(model, place, field.type, value);
  return { value: await code.resolve(context, { ...call, type, field: name, shape }), people: call.people };
}

function addMutation(builder: Builder, model: Model, field: ResolvedField, guard: Permission): void {
  mutation(builder, modelAction(field.name), {
    description: field.description ?? '',
    guard,
    target: { type: catalogueOf(builder).entryOf(guard).targets as readonly TableName[], arg: field.on as string },
    turn: 'organization',
    args: (arg: Arguments) => inputsOf(builder, model, field.args, arg),
    returns: 'Boolean',
    output: {
      options: () => outputOf(builder, model, field),
      answer: (returned: Returned, { access }) => answerOf(access, field.type, returned),
    },
    run: ({ organizationId }, _target, args, _type, context) =>
      runCode(model, field, context as Context, { args, organizationId, people: new Set() }) as never,
  });
}

/** The organization of the target that `on` names. Undefined if the guard fails, or there is no such target. */
async function judgeTarget(
  { access }: Context,
  guard: Permission,
  on: string,
  args: Args,
): Promise<string | null | undefined> {
  const { type, key } = parseId(args[on] as string, access.catalogue.entryOf(guard).targets, on);
  const row = await access.facts.row(type, key);
  return row && (await access.passes(guard, type, row)) ? organizationIdOf(type, row) : undefined;
}

function addReadField(builder: Builder, model: Model, field: ResolvedField): void {
  const { owner, name, read, on } = field;
  const guard = read.kind === 'permission' ? read.requires : read.kind;
  const table = owner === 'Query' ? undefined : (owner as TableName);

  async function resolve(row: AnyRow, args: Args, context: Context, info: GraphQLResolveInfo): Promise<unknown> {
    const { access } = context;
    const ofRow = table ? organizationIdOf(table, row) : null;
    const organizationId = on === undefined ? ofRow : await judgeTarget(context, guard as Permission, on, args);
    if (organizationId === undefined) return recordDenial(context, info, guard as Permission);
    const parent = table && (await parentsOf(access).load([table, row]));
    const people = peopleShownTo(access);
    for (const { name, column, isProfile } of table ? columnFieldsOf(access.facts.tables, table) : [])
      if (isProfile && parent?.[name]) people.add(row[column] as string);
    return answerOf(access, field.type, await runCode(model, field, context, { parent, args, organizationId, people }));
  }

  const add = (t: Parameters<typeof filteredField>[0]): never => {
    const args = inputsOf(builder, model, field.args, t.arg);
    return filteredField(
      t,
      { ...outputOf(builder, model, field), guard, args, resolve },
      on ? SELF_GUARDING : {},
    ) as never;
  };
  if (table) rowFields(builder, table, (t) => ({ [name]: add(t) }));
  else builder.queryField(name, add);
}

export function codeSchema(model: Model): SchemaPart {
  return (builder) => {
    for (const type of model.code.types)
      addForModel(builder, [type.name], () => plainTypesOf(builder).set(type.name, addPlainType(builder, model, type)));
    for (const field of model.code.fields) {
      const { owner, read } = field;
      addForModel(builder, [coordinateOf(field)], () =>
        owner === 'Mutation' && read.kind === 'permission'
          ? addMutation(builder, model, field, read.requires as Permission)
          : addReadField(builder, model, field),
      );
    }
  };
}
