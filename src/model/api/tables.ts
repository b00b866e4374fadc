import { references } from '../../data-file/nesting.ts';
import { fileField } from '../../domains/files/field.ts';
import { describeModel } from '../../engine-api/inspection/own-types.ts';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import type { Items } from '../../graphql/lists/queryable.ts';
import { READS_KEYS_ONLY } from '../../graphql/lists/unused-columns.ts';
import { type SchemaPart, tablesOf } from '../../graphql/schema/builder.ts';
import { ownEnumsOf } from '../../graphql/schema/enums.ts';
import { addForModel } from '../../graphql/schema/yielding.ts';
import type { TableName } from '../../store/rows.ts';
import type { Field as Described, FieldBuilder, NamelessField } from '../../tables/fields.ts';
import { addFields, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { type Table, type TableOptions, table } from '../../tables/table.ts';
import { describeChecks } from '../checks/messages.ts';
import { writeRulesOf } from '../checks/write-rules.ts';
import type { Fields } from '../lower/fields.ts';
import { listTable, storedTables } from '../lower/tables.ts';
import type { Field, InverseField, ListField, Model, OwnType, StoredField } from '../model.ts';
import { OWN_SCOPES } from '../model.ts';
import { namesOfFields, namesOfType } from '../names.ts';
import { hasTransitions, inheritedColumns, isFile, isStored, kindOf, listFields } from '../tables/columns.ts';
import { computedFields, computedOf, derivedColumns } from './computed.ts';
import { infoOf } from './info.ts';
import { filtersOf, listOfPeople, readableBy, readingOf, relationToItems, STAMPS } from './reading.ts';
import { describeMoves, movesFields, neededToMove, requireMoves } from './transitions.ts';
import {
  acceptItems,
  acceptReference,
  acceptValues,
  blankRow,
  explainRepeat,
  forAudit,
  inputFields,
  listChangeInput,
  neededToEdit,
  neededToGive,
  permissionOf,
  requireToGive,
} from './writing.ts';

// A model's types as descriptions of tables. From these on, nothing tells an own type from a built-in one.

/** Rows of own types are the organization's, and outlast the people whom they name, unless a field is `@personal`. */
const KEPT = { erasure: 'kept' } as const;
const PERSONAL = { erasure: 'erased', withAllThatBelongs: true } as const;

function describeInput(field: StoredField, needed: readonly string[], initial?: unknown): string | undefined {
  const sentences = [
    field.description,
    isFile(field) && 'The id that `POST /files` gave the caller. It works once.',
    initial !== undefined && `The default is \`${JSON.stringify(initial)}\`.`,
    needed.length > 0 && `Needs ${needed.map((one) => `\`${one}\``).join(' and ')}.`,
    field.writable?.ofValue && `Needs \`${field.writable.ofValue}\` on each ${field.type} that comes or goes.`,
    hasTransitions(field) && describeMoves(field),
  ];
  return sentences.filter(Boolean).join('\n\n') || undefined;
}

function whoWrites(type: OwnType, field: StoredField): string {
  if (field.kind === 'reference' && field.role) return `it is the row's ${field.role}, and never changes.`;
  const needed = neededToEdit(type, field)
    .map((one) => `\`${one}\``)
    .join(' and ');
  if (!hasTransitions(field)) return `a change requires ${needed}.`;
  return `it starts as ${field.default}${needed && `, and every move requires ${needed}`}. ${describeMoves(field)}`;
}

function describeOutput(type: OwnType, field: StoredField): string {
  const personal = field.kind === 'reference' && field.personal && 'The row is deleted when this person is erased.';
  return [field.description, personal, `Writing: ${whoWrites(type, field)}`].filter(Boolean).join('\n\n');
}

function inverseField(model: Model, owner: string, field: InverseField): Described {
  // Being in this list tells what the other field holds, so it takes that field's guard as well.
  const other = model.types.find(({ name }) => name === field.type)?.fields.find(({ name }) => name === field.of);
  const items: Items = {
    relation: (tables) => relationToItems(tables, owner, field),
    where: (access) => readableBy(access, field.type, other as Field),
  };
  return {
    ...readingOf(field),
    items,
    output: (basics, t, related) =>
      related.along(items.relation(tablesOf(t.builder)), { ...basics, where: items.where }),
  };
}

function listField(type: OwnType, field: ListField): Described {
  return {
    name: field.name,
    items: { relation: (tables) => relationToItems(tables, type.name, field) },
    output(basics, t, related) {
      const relation = relationToItems(tablesOf(t.builder), type.name, field);
      if (field.type !== 'Profile') return related.along(relation, basics);
      return filteredField(t, { ...basics, ...listOfPeople(t, relation) }, READS_KEYS_ONLY);
    },
    inputType: (builder, edit) => (edit === 'create' ? ['ID'] : listChangeInput(builder)),
    acceptRows: acceptItems(type, field),
    file: references(field.name as never, 'item'),
  };
}

function storedField(f: FieldBuilder<TableName>, model: Model, type: OwnType, field: StoredField): Described {
  const { name } = field;
  if (field.kind === 'list') return listField(type, field);
  if (field.kind === 'value') {
    if (isFile(field))
      return fileField(type.name as TableName, name, {
        ...field.accept,
        column: field.column,
        required: field.required,
      });
    const value = f.value(kindOf(model, field), { column: field.column as never })(name);
    if (field.transitions) return { ...value, only: 'update' };
    return field.list ? { ...value, accept: acceptValues } : value;
  }
  if (field.role === 'parent') return f.parent({ fixed: true, inherit: inheritedColumns(type) as never })(name);
  const named = (field.type === 'Profile' ? f.profile(field.personal ? PERSONAL : KEPT) : f.reference())(name);
  return field.role === 'creator' ? { ...named, write: false } : { ...named, accept: acceptReference(field) };
}

function fieldsOf(f: FieldBuilder<TableName>, model: Model, type: OwnType): Record<string, NamelessField> {
  const describe = (field: Field): Described =>
    isStored(field)
      ? {
          ...storedField(f, model, type, field),
          ...readingOf(field),
          description: describeOutput(type, field),
          input: {
            create: describeInput(field, neededToGive(field), field.kind === 'value' ? field.default : undefined),
            update: describeInput(field, neededToEdit(type, field)),
          },
          decides: field.decides,
          audited: (value) => [field.name, forAudit(field, value)],
        }
      : inverseField(model, type.name, field);
  // The parent comes first, as it tells an import which organization the other references must be in.
  const declared = [type.parent, ...type.fields.filter((field) => field !== type.parent)];
  return Object.fromEntries([
    ...declared.map((field) => [field.name, () => describe(field)]),
    ...computedFields(model, type.name).map((field) => [field.name, () => field]),
    ...STAMPS.map((name) => [name, f.stamp()]),
  ]);
}

/** Whether a rule reads the row or what it holds, or one of those that go with it. */
function takesRightsAlong(model: Model, type: OwnType): boolean {
  const holdsRights = type.fields.some((field) => isStored(field) && field.decides && field !== type.parent);
  const children = model.types.filter(({ parent }) => parent.type === type.name);
  return type.decides || holdsRights || children.some((child) => takesRightsAlong(model, child));
}

function optionsOf(model: Model, type: OwnType): TableOptions<TableName> {
  const { name, plural } = type;
  const declared = (given: readonly Described[]): StoredField[] =>
    inputFields(type).filter((field) => given.some((one) => one.name === field.name));
  const needed = (given: readonly Described[]): ReturnType<typeof neededToGive> =>
    declared(given).flatMap((field) => neededToEdit(type, field));
  const update: TableOptions<TableName>['update'] = {
    description: `Edits a row of ${name}. Each field that is given needs what it says, on the row as it was.`,
    guard: permissionOf(type, 'update'),
    guardOf: (given) => needed(given)[0],
    guardOn: (row, input) => neededToMove(type, row, input),
    input: LEFT_OUT_STAYS,
    async prepare(change, row, given, input) {
      for (const permission of new Set(needed(given))) await change.require(permission, name as TableName, row);
      await requireMoves(change, type, row, input);
      return { updatedAt: change.now };
    },
  };
  return {
    description: [type.description, describeChecks(model, name)].filter(Boolean).join('\n\n'),
    collection: plural,
    names: namesOfType(type),
    fields: (f) => fieldsOf(f, model, type),
    computed: movesFields(model, type),
    filters: [filtersOf(model, type)],
    queryable: true,
    lists: {
      [`Query.${plural}` as 'Query.rows']: {
        description: `The rows of ${name} that the caller sees, in all organizations.`,
        read: 'public',
      },
    },
    create: {
      description: `Creates a row of ${name}.`,
      guard: permissionOf(type, 'create'),
      keyed: true,
      async prepare(change, parent, given) {
        const blank = blankRow(change, model, type, parent);
        await requireToGive(change, type, blank, declared(given));
        return blank;
      },
      audited: (deciding) => type.decides || deciding.some(({ isParent }) => !isParent),
    },
    update: inputFields(type).length > 0 ? update : undefined,
    delete: {
      description: `Deletes a row of ${name}, with all that belongs to it. Refused while another row requires it.`,
      guard: permissionOf(type, 'delete'),
      audited: takesRightsAlong(model, type),
    },
    onWrite: writeRulesOf(model, type),
    explain: (error) => explainRepeat(type, error),
  };
}

/** A table for each type and each stored list, and the relations that built-in tables gain. */
export function ownTables(model: Model, fields: Fields): Table[] {
  const ofPeople: TableOptions<TableName> = { fields: (f) => ({ item: f.profile(KEPT) }) };
  const options = new Map<string, TableOptions<TableName>>();
  for (const type of model.types) {
    options.set(type.name, optionsOf(model, type));
    for (const list of listFields(type))
      if (list.type === 'Profile') options.set(listTable(type.name, list.name), ofPeople);
  }
  return [...storedTables(model, fields)].map(([name, stored]) =>
    table(name as TableName, options.get(name), { ...stored, derived: derivedColumns(model, name) }),
  );
}

/** What a model adds to the schema besides its tables: its enums, and its lists in built-in types. */
export function ownSchema(model: Model): SchemaPart {
  return (builder) => {
    for (const { name, description, values } of model.enums) {
      const entries = values.map((one) => [
        one.name,
        { value: one.name, description: one.description, deprecationReason: one.deprecation },
      ]);
      addForModel(builder, [name], () =>
        ownEnumsOf(builder).set(name, builder.enumType(name, { description, values: Object.fromEntries(entries) })),
      );
    }
    for (const extension of model.extensions) {
      const { name, fields } = extension;
      const lists = fields.map((field) => inverseField(model, name, field));
      addForModel(builder, namesOfFields(extension), () => addFields(builder, name, lists));
    }
    for (const scope of OWN_SCOPES) {
      const names = computedOf(model, scope).map(({ name }) => `${scope}.${name}`);
      if (names.length > 0) addForModel(builder, names, () => addFields(builder, scope, computedFields(model, scope)));
    }
    describeModel(builder, infoOf(builder, model));
  };
}
