import type { ObjectRef } from '@pothos/core';
import type { Entry } from '../../access/rules/catalogue.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { type Builder, perSchema, type Types } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { renamedIn } from '../../graphql/schema/yielding.ts';
import type { Localized } from '../../messages/say.ts';

const FIELD_KINDS = ['VALUE', 'REFERENCE', 'LIST', 'INVERSE'] as const;
const FIELD_ROLES = ['PARENT', 'CREATOR', 'COMPUTED'] as const;
const CHECK_KINDS = ['CHECK', 'NO_OVERLAP', 'ON_WRITE'] as const;

interface TransitionInfo {
  readonly from: string;
  readonly to: string;
  readonly requires: string;
}

export interface FieldInfo {
  readonly name: string;
  readonly description?: string;
  readonly kind: (typeof FIELD_KINDS)[number];
  readonly type: string;
  readonly role?: (typeof FIELD_ROLES)[number];
  readonly required: boolean;
  readonly valueList: boolean;
  readonly unique: boolean;
  readonly uniqueWith?: readonly string[];
  readonly personal: boolean;
  readonly transitions?: readonly TransitionInfo[];
  readonly moves?: string;
  readonly default?: unknown;
  readonly enumValues?: string[];
  readonly readRequires?: Permission;
  readonly writeRequires?: Permission;
  readonly ofValue?: Permission;
  readonly of?: string;
  readonly filter?: string;
  readonly order?: string;
  readonly accept?: readonly string[];
}

export interface CheckInfo {
  readonly name: string;
  readonly kind: (typeof CHECK_KINDS)[number];
  readonly message: Localized;
  readonly field?: string;
  readonly requires?: Permission;
}

export interface TypeInfo {
  readonly name: string;
  readonly description?: string;
  readonly plural: string;
  readonly resource: string;
  readonly parent: string;
  readonly restrictsParentDelete: boolean;
  readonly createMutation: string;
  readonly updateMutation?: string;
  readonly deleteMutation: string;
  readonly createInput?: string;
  readonly updateInput?: string;
  readonly fields: FieldInfo[];
  readonly checks: CheckInfo[];
}

export interface ModelInfo {
  readonly types: readonly TypeInfo[];
  readonly permissions: readonly Permission[];
}

const modelsIn = perSchema((): ModelInfo[] => []);

/** What `ownTypes` and `ownPermissions` answer. Without it they are empty. */
export function describeModel(builder: Builder, info: ModelInfo): void {
  modelsIn(builder).push(info);
}

export const given = (description?: string) => ({ guard: 'inherited', description }) as const;
export const optional = (description?: string) => ({ ...given(description), nullable: true }) as const;

export const fieldInfoType = perSchema((builder): ObjectRef<Types, FieldInfo> => {
  const kind = builder.enumType('OwnFieldKind', {
    description: 'What a field of an own type holds.',
    values: FIELD_KINDS,
  });
  const role = builder.enumType('OwnFieldRole', {
    description: 'What sets a field that no input has.',
    values: FIELD_ROLES,
  });
  const permission = (description: string) => ({ ...optional(description), type: 'Permission' }) as const;
  const transition = builder.objectRef<TransitionInfo>('OwnTransitionInfo').implement({
    description: 'A move that a field can make.',
    guard: 'inherited',
    fields: (t) => ({
      from: t.exposeString('from', given('The value that it starts from.')),
      to: t.exposeString('to', given('The value that it leads to.')),
      requires: t.field({
        ...given('Needed on the row as it was.'),
        type: 'Permission',
        resolve: ({ requires }) => requires as Permission,
      }),
    }),
  });
  return builder.objectRef<FieldInfo>('OwnFieldInfo').implement({
    description: 'A field of an own type, as the model declares it.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', given()),
      description: t.exposeString('description', optional()),
      kind: t.expose('kind', { ...given('A LIST is stored, and an INVERSE list is not.'), type: kind }),
      type: t.exposeString('type', given('Of the value, or of the items of a list.')),
      role: t.expose('role', { ...optional('No input has a field with a role.'), type: role }),
      required: t.exposeBoolean('required', given()),
      valueList: t.exposeBoolean('valueList', given('True of a VALUE that is a list of texts or enum values.')),
      unique: t.exposeBoolean('unique', given()),
      uniqueWith: t.exposeStringList('uniqueWith', optional('The other fields together with which it is unique.')),
      personal: t.exposeBoolean('personal', given('The row is deleted when the person whom this names is erased.')),
      transitions: t.expose('transitions', {
        ...optional('If it has these, no create input has it, and it changes by them alone.'),
        type: [transition],
      }),
      moves: t.exposeString('moves', optional('The field that lists the values to which the caller may move it.')),
      default: t.field({ ...optional(), type: 'JSON', resolve: (field) => field.default }),
      enumValues: t.exposeStringList('enumValues', optional()),
      readRequires: t.expose('readRequires', permission('Needed to read it, and to write it.')),
      writeRequires: t.expose('writeRequires', permission("Needed to write it, in place of the type's `update`.")),
      ofValue: t.expose('ofValue', permission('Needed on each row that a write names or lets go of.')),
      of: t.exposeString('of', optional("Of an INVERSE list: the items' field that names this row.")),
      filter: t.exposeString('filter', optional("Its name in a list's `filter`.")),
      order: t.exposeString('order', optional("What `_ASC` and `_DESC` follow in a list's `orderBy`.")),
      accept: t.exposeStringList('accept', optional('Of a `File`: the media types that it takes, if not all.')),
    }),
  });
});

function checkInfoType(builder: Builder): ObjectRef<Types, CheckInfo> {
  const kind = builder.enumType('OwnCheckKind', {
    description: 'The directive that a check comes from.',
    values: CHECK_KINDS,
  });
  return builder.objectRef<CheckInfo>('OwnCheckInfo').implement({
    description: 'Something that can refuse a write to an own type, whatever the caller holds on the row.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', given('A refusal has it as `extensions.check`.')),
      kind: t.expose('kind', { ...given(), type: kind }),
      message: t.string({
        ...given('What a refusal says.'),
        resolve: ({ message }, _args, { language }) => message[language],
      }),
      field: t.exposeString('field', optional('The field that a refusal names.')),
      requires: t.expose('requires', { ...optional('Of an ON_WRITE: what lets the write pass.'), type: 'Permission' }),
    }),
  });
}

export function ownTypesSchema(builder: Builder): void {
  const fieldInfo = fieldInfoType(builder);
  const checkInfo = checkInfoType(builder);
  const typeInfo = builder.objectRef<TypeInfo>('OwnTypeInfo').implement({
    description: 'A type of the model, with the names that its API has.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', given()),
      description: t.exposeString('description', optional()),
      plural: t.exposeString('plural', given('Its list in Query.')),
      resource: t.exposeString('resource', given('What `:view`, `:create`, `:update` and `:delete` follow.')),
      parent: t.exposeString('parent', given('The field that says what a row belongs to.')),
      restrictsParentDelete: t.exposeBoolean('restrictsParentDelete', given('It has `onParentDelete: RESTRICT`.')),
      createMutation: t.exposeString('createMutation', given('Its first argument is named as `parent` is.')),
      updateMutation: t.exposeString('updateMutation', optional('Null for a type with nothing to write.')),
      deleteMutation: t.exposeString('deleteMutation', given()),
      createInput: t.exposeString('createInput', optional()),
      updateInput: t.exposeString('updateInput', optional()),
      fields: t.expose('fields', { ...given('As declared, with the computed ones last.'), type: [fieldInfo] }),
      checks: t.expose('checks', { ...given(), type: [checkInfo] }),
    }),
  });
  const permissionInfo = builder.objectRef<Entry>('OwnPermissionInfo').implement({
    description: 'A permission of the model, with its rules in words.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.expose('permission', { ...given(), type: 'Permission' }),
      target: t.string({ ...given(), resolve: ({ targets }) => targets.join() }),
      allow: t.stringList({
        ...given('Who holds it without a role.'),
        resolve: ({ also = [] }) => also.map(({ text }) => text),
      }),
      only: t.stringList({ ...given('What binds whoever asks.'), resolve: ({ only }) => (only ? [only.text] : []) }),
      moves: t.stringList({
        ...given('The moves that need it, in the language of the caller.'),
        resolve: ({ moves = [] }, _args, { language }) => moves.map((move) => move[language]),
      }),
    }),
  });

  // It is not a root field, since a model could have taken that name too.
  builder.objectField(viewerType(builder), 'renamed', (t) =>
    t.field({
      description:
        'What this server calls those of Doorlist\'s names that its model has taken: `{ "File": "File_", "Query.files": "files_" }`.',
      guard: 'inherited',
      type: 'JSON',
      resolve: () => Object.fromEntries(renamedIn(builder)),
    }),
  );

  builder.queryFields((t) => ({
    ownTypes: t.field({
      description: "The model's types, each after its parent's.",
      guard: 'authenticated',
      type: [typeInfo],
      resolve: () => modelsIn(builder).flatMap(({ types }) => types),
    }),
    ownPermissions: t.field({
      description: "The model's permissions.",
      guard: 'authenticated',
      type: [permissionInfo],
      resolve: (_root, _args, { catalogue }) =>
        modelsIn(builder).flatMap(({ permissions }) => permissions.map((name) => catalogue.entryOf(name))),
    }),
  }));
}
