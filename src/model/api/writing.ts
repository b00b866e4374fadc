import { v7 } from 'uuid';
import { Access } from '../../access/decisions/access.ts';
import { SupposedFacts } from '../../access/decisions/facts.ts';
import { refusalOf } from '../../access/decisions/refusal.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { among, knownToOrganization } from '../../engine-api/inspection/known-people.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import { type Change, missingReference } from '../../graphql/writes/change.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import { namesConstraint } from '../../store/outage.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { selectRows } from '../../store/select.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { NO_STAND_IN } from '../../support/stand-ins.ts';
import type { Field as Described } from '../../tables/fields.ts';
import type { FileValue } from '../../values/files.ts';
import { MOST_VALUES_IN_A_LIST } from '../../values/kinds.ts';
import { listTable } from '../lower/tables.ts';
import type { ListField, Model, OwnType, ReferenceField, StoredField } from '../model.ts';
import { LIST_CHANGE_INPUT } from '../names.ts';
import {
  type ColumnField,
  columnFields,
  GUARDED,
  hasTransitions,
  inheritedColumns,
  isFile,
  isStored,
  kindOf,
} from '../tables/columns.ts';
import { uniqueIndex } from '../tables/parts.ts';

// What it takes to write the fields of own types, and how their references and stored lists are checked.

export function permissionOf({ resource }: OwnType, action: 'create' | 'update' | 'delete'): Permission {
  return `${resource}:${action}` as Permission;
}

/** The fields of a type's inputs. */
export function inputFields({ fields }: OwnType): StoredField[] {
  return fields.filter(isStored).filter((field) => field.kind !== 'reference' || field.role === undefined);
}

/** What it takes, besides the type's `create`, to give a field to a new row. A plain field takes nothing. */
export function neededToGive({ writable, read }: StoredField): Permission[] {
  const needed = [writable?.requires, read.kind === 'permission' ? read.requires : undefined];
  return [...new Set(needed.filter((one) => one !== undefined))] as Permission[];
}

/** A move needs its own permission besides. */
export function neededToEdit(type: OwnType, field: StoredField): Permission[] {
  const isPlain = !field.writable && !hasTransitions(field);
  return [...new Set([...(isPlain ? [permissionOf(type, 'update')] : []), ...neededToGive(field)])];
}

function initialValue(change: Change, model: Model, parent: AnyRow, field: ColumnField): unknown {
  if (field.kind === 'reference') {
    return field.role === 'parent' ? parent.id : field.role === 'creator' ? change.actorId : null;
  }
  if (field.list) return field.default ?? [];
  if (field.default === undefined) return null;
  return kindOf(model, field).fromJson?.(field.default) ?? field.default;
}

/** The row that an empty input would make. Its required fields may be empty. */
export function blankRow(change: Change, model: Model, type: OwnType, parent: AnyRow): AnyRow {
  return {
    ...Object.fromEntries(inheritedColumns(type).map((column) => [column, parent[column]])),
    ...Object.fromEntries(
      columnFields(type).map((field) => [field.column, initialValue(change, model, parent, field)]),
    ),
    id: v7(),
    organizationId: change.organizationId,
    createdAt: change.now,
    updatedAt: change.now,
  };
}

/** The caller's rights, as if the blank row were stored. */
export function accessWithBlank({ access }: Change, type: OwnType, blank: AnyRow): Access {
  const facts = new SupposedFacts(access.facts, (rows, { to, many, key }, from) =>
    many && to === type.name && blank[key] === from.id ? [...rows, blank] : rows,
  );
  return new Access(facts, access.circumstances, access.caller);
}

/**
 * Judges the given fields on the blank row, as if it were stored, so that no input can authorize itself. Leaving out the
 * plain fields too changes nothing, since no rule may read one.
 */
export async function requireToGive(
  change: Change,
  type: OwnType,
  blank: AnyRow,
  fields: readonly StoredField[],
): Promise<void> {
  const [table, supposed] = [type.name as TableName, accessWithBlank(change, type, blank)];
  for (const permission of new Set(fields.flatMap(neededToGive))) {
    if (!(await supposed.passes(permission, table, blank))) throw await refusalOf(supposed, permission, table, blank);
  }
}

type Naming = ReferenceField | ListField;

/** With `ofValue`, a write needs that permission on each row that it names, replaces, clears or removes. */
async function requireOfValue(change: Change, { type, writable }: Naming, keys: readonly string[]): Promise<void> {
  const permission = writable?.ofValue as Permission | undefined;
  if (permission === undefined) return;
  const table = type as TableName;
  const rows = await Promise.all(keys.map((key) => change.access.facts.row(table, key)));
  await settled(rows.map((row) => change.require(permission, table, row as AnyRow)));
}

/** Throws the first refusal in the input's order, and leaves no statement running in a transaction that has ended. */
async function settled<Value>(promises: readonly Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(promises);
  const values: Value[] = [];
  for (const promise of promises) values.push(await promise);
  return values;
}

async function keysOfPeople(
  change: Change,
  ids: readonly string[],
  path: string,
  mayBeErased: boolean,
): Promise<string[]> {
  const { access, actorId, organizationId } = change;
  const keys = ids.map((id) => parseKey(id, 'User', path));
  const others = keys.filter((key) => key !== actorId);
  const known = knownToOrganization(access, organizationId as string);
  const tied = await among(access, others, mayBeErased ? known : { AND: [known, NO_STAND_IN] });
  if (others.some((key) => !tied.has(key))) throw missingReference('User', path);
  return keys;
}

/**
 * The keys for ids in an input. Each must be a row that the caller sees, or a person who is the caller or is known to the
 * organization. Any other is refused as a missing one is.
 */
async function keysNamed(
  change: Change,
  field: Naming,
  ids: readonly string[],
  path: string,
  { mayBeErased = false } = {},
): Promise<string[]> {
  const distinct = [...new Set(ids)];
  if (field.type === 'Profile') return keysOfPeople(change, distinct, path, mayBeErased);
  const rows = await settled(distinct.map((id) => change.reference(field.type as TableName, id, path)));
  const keys = rows.map(({ id }) => id);
  await requireOfValue(change, field, keys);
  return keys;
}

export function acceptReference(field: ReferenceField): Described['accept'] {
  return async (change, id: string | null, path, old) => {
    if (id === null && field.required) throw cannotBeNull(path);
    const replaced = (old?.[field.column] ?? null) as string | null;
    // A form sends back what it was given, which can be the user who stands for an erased person.
    const mayBeErased = replaced !== null && id === formatId('User', replaced);
    const [key = null] = await keysNamed(change, field, id === null ? [] : [id], path, { mayBeErased });
    await requireOfValue(change, field, replaced === null ? [] : [replaced]);
    return key;
  };
}

/** A list of values is written whole. */
export const acceptValues: Described['accept'] = async (_change, values: readonly string[] | null, path) => {
  if (values === null) throw cannotBeNull(path);
  if (values.length > MOST_VALUES_IN_A_LIST) throw badInput(path, say('atMost', MOST_VALUES_IN_A_LIST));
  return values;
};

const MOST_ITEMS_IN_A_WRITE = 1000;

interface ListChange {
  readonly add?: readonly string[] | null;
  readonly remove?: readonly string[] | null;
}

export const listChangeInput = perSchema((builder) =>
  builder.inputType(LIST_CHANGE_INPUT, {
    description: `Items that are not named stay. At most ${MOST_ITEMS_IN_A_WRITE} ids in all.`,
    fields: (t) => ({ add: t.idList(), remove: t.idList() }),
  }),
);

/** A new row takes a list of ids, and an update a `ListChange`. The audit log gets the items that went and came. */
export function acceptItems(type: OwnType, field: ListField): Described['acceptRows'] {
  const list = listTable(type.name, field.name);
  return async (change, input: never, path, old) => {
    const given: ListChange | null = old ? input : { add: input };
    if (given === null) throw cannotBeNull(path);
    const [add, remove] = [given.add ?? [], given.remove ?? []];
    if (add.length + remove.length > MOST_ITEMS_IN_A_WRITE) throw badInput(path, say('atMost', MOST_ITEMS_IN_A_WRITE));
    if (add.some((id) => remove.includes(id))) throw badInput(path, say('addedAndRemoved'));
    const adding = await keysNamed(change, field, add, old ? `${path}.add` : path);
    const removing = await keysNamed(change, field, remove, `${path}.remove`, { mayBeErased: true });
    const named = [...adding, ...removing];
    const where = { rowId: old?.id, itemId: keyIn(named) };
    const entries = old && named.length > 0 ? await selectRows(change.access.facts, list, { where }) : [];
    const present = new Set(entries.map(({ itemId }) => itemId));
    const [added, removed] = [adding.filter((key) => !present.has(key)), removing.filter((key) => present.has(key))];
    return async ({ id: rowId, organizationId }) => {
      if (removed.length > 0) await change.deleteMany(list, { rowId, itemId: keyIn(removed) } as never);
      await change.createMany(list, added.map((itemId) => ({ organizationId, rowId, itemId })) as never);
      return { was: removed, is: added };
    };
  };
}

export function forAudit(field: StoredField, value: unknown): unknown {
  if (field.read.kind === 'permission') return GUARDED;
  // A file's name may tell of a person, and the log outlasts the file.
  if (isFile(field)) return value && { sha256: (value as FileValue).sha256 };
  if (field.kind === 'value' || value === null) return value;
  const idOf = (key: unknown): string => formatId(field.type === 'Profile' ? 'User' : field.type, key as string);
  return Array.isArray(value) ? value.map(idOf) : idOf(value);
}

/** If `@unique` has refused a write, this error says for which field. */
export function explainRepeat(type: OwnType, error: unknown): Error | undefined {
  const { parent } = type;
  const field = columnFields(type).find((one) => one.unique && namesConstraint(error, uniqueIndex(type, one).name));
  // A unique parent has one row, and "this exists already" says that.
  if (!field || field === parent) return undefined;
  const isCreator = field.kind === 'reference' && field.role === 'creator';
  const details = isCreator ? undefined : { field: `input.${field.name}` };
  return conflict(
    say('valueTaken', [field.name, ...(field.uniqueWith ?? [])].join(' + '), type.name, parent.name),
    details,
  );
}
