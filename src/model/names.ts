import { createHash } from 'node:crypto';
import { coordinateOf } from './code.ts';
import type { Extension, Model, OwnType } from './model.ts';

// Every name that is made from one of a model's. `check` holds them apart from each other and from the reserved ones.
// Add none that a model must not have: a later name, such as `LoanWhere`, yields to the model's by itself.

/** The input type `{ add, remove }`, which all stored lists share. */
export const LIST_CHANGE_INPUT = 'ListChangeInput';

/** What every row has without declaring it. */
export const AUTOMATIC_FIELDS: readonly string[] = ['id', 'permissions', 'createdAt', 'updatedAt'];

export function defaultPlural(type: string): string {
  return `${type.charAt(0).toLowerCase()}${type.slice(1)}s`;
}

/** `MeetingNote` gives `meeting_note`, and `HTTPLog` gives `http_log`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

export function generatedTypes(
  type: string,
): Record<'connection' | 'edge' | 'filter' | 'order' | 'createInput' | 'updateInput', string> {
  return {
    connection: `${type}Connection`,
    edge: `${type}Edge`,
    filter: `${type}Filter`,
    order: `${type}Order`,
    createInput: `Create${type}Input`,
    updateInput: `Update${type}Input`,
  };
}

export function generatedMutations(type: string): Record<'create' | 'update' | 'delete', string> {
  return { create: `create${type}`, update: `update${type}`, delete: `delete${type}` };
}

/** What a type takes in the schema, but for its fields. These are spelled as graphql/schema/yielding.ts says. */
export function namesOfType({ name, plural, parent }: OwnType): string[] {
  const mutations = generatedMutations(name);
  return [
    name,
    ...Object.values(generatedTypes(name)),
    `Query.${plural}`,
    ...Object.values(mutations).map((mutation) => `Mutation.${mutation}`),
    `Mutation.${mutations.create}.${parent.name}`,
  ];
}

export function namesOfFields({ name, fields }: OwnType | Extension): string[] {
  return fields.map((field) => `${name}.${field.name}`);
}

/** All that a model takes in the schema. */
export function namesOfModel({ enums, types, extensions, computed, code }: Model): string[] {
  return [
    ...[...enums, ...code.types].map(({ name }) => name),
    ...code.fields.map(coordinateOf),
    ...types.flatMap(namesOfType),
    ...[...types, ...extensions].flatMap(namesOfFields),
    ...computed.map(({ owner, name }) => `${owner}.${name}`),
  ];
}

const LONGEST_SQL_NAME = 63;

/** PostgreSQL cuts a longer name off, which would make two names one. Those of a model are ASCII. */
export function sqlName(name: string): string {
  if (name.length <= LONGEST_SQL_NAME) return name;
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 12);
  return `${name.slice(0, LONGEST_SQL_NAME - hash.length - 1)}~${hash}`;
}

/** The prefix keeps own tables apart from those that a later release adds. */
export function tableName(type: string, list?: string): string {
  return sqlName(list === undefined ? `own_${type}` : `own_${type}$${list}`);
}

/** Scope keys decide which roles cover a row, so a mere reference must never be kept in one. */
const RESERVED_COLUMNS: readonly string[] = [
  ...['organizationId', 'gangId', 'sectionId', 'eventId', 'worldId', 'roomId'],
  ...['AND', 'OR', 'NOT', 'toJSON'],
  ...['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'],
  ...Object.getOwnPropertyNames(Object.prototype),
];

/** Hands out one table's column names: the wanted one, with underscores after it until it is free. */
export function columnNamer(): (wanted: string) => string {
  const taken = new Set(RESERVED_COLUMNS);
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) name += '_';
    taken.add(name);
    return sqlName(name);
  };
}
