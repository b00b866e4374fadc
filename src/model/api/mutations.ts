import type { InputFieldMap, InputType } from '@pothos/core';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import { type Builder, perSchema, type SchemaPart, type Types } from '../../graphql/schema/builder.ts';
import { addForModel } from '../../graphql/schema/yielding.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { AnyRow, ModelName } from '../../store/models.ts';
import { deleteWhere, insertInto, updateWhere } from '../../store/write-rows.ts';
import type { Model, OwnType, StoredField } from '../model.ts';
import { generatedMutations, generatedTypes, LIST_CHANGE_INPUT, namesOfType } from '../names.ts';
import { isStored } from '../tables/columns.ts';
import { Edit, type ListChange, MOST_ITEMS_IN_A_WRITE } from './edit.ts';
import { valueType } from './enums.ts';
import { blankRow, requireToGive } from './new-row.ts';
import { namingRepeats } from './unique.ts';
import { givenFields, type Input, inputFields, neededToEdit, neededToGive, permissionOf } from './writing.ts';

const listChangeInput = perSchema((builder) =>
  builder.inputType(LIST_CHANGE_INPUT, {
    description: `Items that are not named stay. At most ${MOST_ITEMS_IN_A_WRITE} ids in all.`,
    fields: (t) => ({ add: t.idList(), remove: t.idList() }),
  }),
);

function describe(field: StoredField, needed: readonly Permission[], creating: boolean): string | undefined {
  const initial = creating && field.kind === 'value' ? field.default : undefined;
  const sentences = [
    field.description,
    initial !== undefined && `The default is \`${JSON.stringify(initial)}\`.`,
    needed.length > 0 && `Needs ${needed.map((one) => `\`${one}\``).join(' and ')}.`,
    field.writable?.ofValue && `Needs \`${field.writable.ofValue}\` on each ${field.type} that comes or goes.`,
  ];
  return sentences.filter(Boolean).join('\n\n') || undefined;
}

function inputArgument(
  builder: Builder,
  model: Model,
  type: OwnType,
  creating: boolean,
): (arg: Arguments) => InputFieldMap {
  if (inputFields(type).length === 0) return () => ({});
  const typeOf = (field: StoredField): InputType<Types> | [InputType<Types>] => {
    if (field.kind === 'list') return creating ? ['ID'] : listChangeInput(builder);
    return field.kind === 'value' ? valueType(builder, model, field.type) : 'ID';
  };
  const input = builder.inputType(generatedTypes(type.name)[creating ? 'createInput' : 'updateInput'], {
    description: creating ? undefined : 'A field that is left out keeps its value. Null clears it.',
    fields: (t) =>
      Object.fromEntries(
        inputFields(type).map((field) => {
          const hasDefault = field.kind === 'value' && field.default !== undefined;
          const required = creating && field.kind !== 'list' && field.required && !hasDefault;
          const description = describe(field, creating ? neededToGive(field) : neededToEdit(type, field), creating);
          const deprecationReason = required ? undefined : field.deprecation;
          return [field.name, t.field({ type: typeOf(field), required, description, deprecationReason })];
        }),
      ),
  });
  return (arg) => ({ input: arg({ type: input, required: true }) });
}

function inputOf(type: OwnType, args: object): Input {
  return inputFields(type).length === 0 ? {} : (args as { input: Input }).input;
}

function addCreate(builder: Builder, model: Model, type: OwnType): void {
  const name = type.name as ModelName;
  mutation(builder, generatedMutations(name).create, {
    description: `Creates a row of ${name}.`,
    guard: permissionOf(type, 'create'),
    target: { type: type.parent.type as ModelName, arg: type.parent.name },
    args: inputArgument(builder, model, type, true),
    returns: name,
    async run(change, parent, args) {
      const input = inputOf(type, args);
      const given = givenFields(type, input);
      const blank = blankRow(change, type, parent as AnyRow);
      await requireToGive(change, type, blank, given);
      const edit = new Edit(change, type);
      for (const field of given) {
        const value = input[field.name];
        await (field.kind === 'list'
          ? edit.changeList(field, { add: value as string[] | null })
          : edit.set(field, value));
      }
      await namingRepeats(type, insertInto(change.access.facts, name, [{ ...blank, ...edit.values }]));
      return (await edit.finish(blank.id)) as never;
    },
  });
}

function addUpdate(builder: Builder, model: Model, type: OwnType): void {
  const name = type.name as ModelName;
  const needed = (args: object): Permission[] => [
    ...new Set(givenFields(type, inputOf(type, args)).flatMap((field) => neededToEdit(type, field))),
  ];
  mutation(builder, generatedMutations(name).update, {
    description: `Edits a row of ${name}. Each field that is given needs what it says, on the row as it was.`,
    guard: permissionOf(type, 'update'),
    stricterGuard: (args) => needed(args)[0] ?? null,
    target: { type: name, arg: 'id' },
    args: inputArgument(builder, model, type, false),
    returns: name,
    async run(change, target, args) {
      const [row, input] = [target as AnyRow, inputOf(type, args)];
      for (const permission of needed(args)) await change.require(permission, name, row);
      const edit = new Edit(change, type, row);
      const given = givenFields(type, input);
      for (const field of given) {
        const value = input[field.name];
        await (field.kind === 'list' ? edit.changeList(field, value as ListChange | null) : edit.set(field, value));
      }
      if (given.length === 0) return target;
      const values = { ...edit.values, updatedAt: change.now };
      await namingRepeats(type, updateWhere(change.access.facts, name, { id: row.id }, values));
      return (await edit.finish(row.id)) as never;
    },
  });
}

/** Whether a rule reads the row or what it holds, or one of those that go with it. */
function takesRightsAlong(model: Model, type: OwnType): boolean {
  const holdsRights = type.fields.some((field) => isStored(field) && field.decides && field !== type.parent);
  const children = model.types.filter(({ parent }) => parent.type === type.name);
  return type.decides || holdsRights || children.some((child) => takesRightsAlong(model, child));
}

function addDelete(builder: Builder, model: Model, type: OwnType): void {
  const name = type.name as ModelName;
  const audited = takesRightsAlong(model, type);
  mutation(builder, generatedMutations(name).delete, {
    description: `Deletes a row of ${name}, with all that belongs to it. Refused while another row requires it.`,
    guard: permissionOf(type, 'delete'),
    target: { type: name, arg: 'id' },
    returns: 'Boolean',
    async run(change, { id }) {
      await deleteWhere(change.access.facts, name, { id });
      if (audited) change.audit();
      return true;
    },
  });
}

export function ownMutations(model: Model): SchemaPart {
  return (builder) => {
    for (const type of model.types) {
      addForModel(builder, namesOfType(type), () => {
        addCreate(builder, model, type);
        if (inputFields(type).length > 0) addUpdate(builder, model, type);
        addDelete(builder, model, type);
      });
    }
  };
}
