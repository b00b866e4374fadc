import { isDeepStrictEqual } from 'node:util';
import type { InputFieldMap } from '@pothos/core';
import type { Permission } from '../access/vocabulary/permission.ts';
import type { Arguments } from '../graphql/lists/page.ts';
import type { Builder } from '../graphql/schema/builder.ts';
import { addForModel, freeName } from '../graphql/schema/yielding.ts';
import type { Change } from '../graphql/writes/change.ts';
import { mutation } from '../graphql/writes/mutation.ts';
import { cascadeOf } from '../store/cascades.ts';
import type { AnyRow, Relation, Row, TableName } from '../store/rows.ts';
import { formatId } from '../support/ids.ts';
import type { Difference, Edit, Field, WriteRows } from './fields.ts';
import { acceptKey, describeKey } from './keys.ts';
import { inputFields, inputOf } from './schema.ts';
import { type CreateOptions, type DeleteOptions, descriptionIn, type Table, type UpdateOptions } from './table.ts';

// The plain create, update and delete of every table, built-in or own. Anything more is written with `mutation`.

interface Args {
  readonly input?: Readonly<Record<string, unknown>>;
}

function inputArgument(builder: Builder, table: Table, edit: Edit): (arg: Arguments) => InputFieldMap {
  if (inputFields(table, edit).length === 0) return () => ({});
  const type = inputOf(builder, table, edit, table[edit]?.input);
  return (arg) => ({ input: arg({ type, required: true }) });
}

/** Null counts as given: it clears a value. */
function givenFields(table: Table, edit: Edit, { input = {} }: Args): Field[] {
  return inputFields(table, edit).filter(({ name }) => Object.hasOwn(input, name) && input[name] !== undefined);
}

/** Checks the whole input, writes and judges the row, writes its lists, and audits. `old` is the row to update. */
async function save(
  change: Change,
  table: Table,
  args: Args,
  target: AnyRow,
  placed: object,
  old?: AnyRow,
): Promise<AnyRow> {
  const edit = old ? 'update' : 'create';
  const given = givenFields(table, edit, args);
  const prepared = await table[edit]?.prepare?.(change, target, given, args.input ?? {});
  const values: Record<string, unknown> = { ...prepared, ...placed };
  const judge = await table.onWrite?.(change, old ?? ({ ...values } as AnyRow), !old);
  const lists = new Map<Field, WriteRows>();
  for (const field of given) {
    const { name, column = name, relation, accept, acceptRows } = field;
    const [value, path] = [args.input?.[name] as never, `input.${name}`];
    if (acceptRows) lists.set(field, await acceptRows(change, value, path, old));
    else if (accept) values[column] = await accept(change, value, path, old);
    else values[column] = await change.value(table.name, relation?.name ?? column, value, path);
  }
  if (old && given.length === 0) return old;

  const written = old ? change.update(table.name, old, values) : change.create(table.name, values as never);
  const row = (await written.catch((error) => Promise.reject(table.explain?.(error) ?? error))) as AnyRow;
  await table.check?.(change, row as never, old as never);
  const differences = differencesOf(table, old, row);
  for (const [field, write] of lists) differences.push({ field, was: null, is: null, ...(await write(row)) });
  await judge?.(row);
  audit(change, table, row, !old, differences);
  return row;
}

type FieldDifference = Difference & { readonly field: Field };

function differencesOf({ fields }: Table, old: AnyRow | undefined, row: AnyRow): FieldDifference[] {
  return fields.flatMap((field) =>
    field.column ? { field, was: old?.[field.column] ?? null, is: row[field.column] } : [],
  );
}

function audit(change: Change, table: Table, row: AnyRow, isNew: boolean, all: readonly FieldDifference[]): void {
  const deciding = all.filter(({ field, was, is }) => field.decides && !isDeepStrictEqual(was, is));
  if (!(isNew ? table.create?.audited?.(deciding.map(({ field }) => field)) : deciding.length > 0)) return;
  const side = (which: keyof Difference): object =>
    Object.fromEntries(
      deciding.map(({ field, [which]: value }) => field.audited?.(value) ?? [field.column ?? field.name, value]),
    );
  change.audit({ target: formatId(table.name, row.id), before: isNew ? null : side('was'), after: side('is') });
}

/** For a mutation that is written by hand: updates a row, and audits that if it changes a field that decides. */
export async function updateAudited<M extends TableName>(
  change: Change,
  table: Table<M>,
  old: Row<NoInfer<M>>,
  values: Partial<Row<NoInfer<M>>>,
): Promise<Row<M>> {
  const row = await change.update(table.name, old, values);
  audit(change, table, row, false, differencesOf(table, old, row));
  return row;
}

/** `create<Type>(<parent>: ID!, input:)`. The argument is called `owner` where it can be one of several parents. */
function addCreate(builder: Builder, table: Table, options: CreateOptions<TableName>): void {
  const { name = `create${table.name}` as const, description, guard, keyed, after } = options;
  const parents = table.fields.filter((field): field is Field & { relation: Relation } => !!field.isParent);
  const [first, second] = parents;
  const input = inputArgument(builder, table, 'create');
  const keyArgument = keyed && freeName(builder, 'key', `Mutation.${name}`);
  mutation(builder, name, {
    description,
    guard,
    feature: table.feature,
    target: first && { type: parents.map(({ relation }) => relation.to), arg: second ? 'owner' : first.name },
    args: (arg): InputFieldMap => ({
      ...(keyArgument && { [keyArgument]: arg.id({ description: describeKey(table.name) }) }),
      ...input(arg),
    }),
    returns: table.name,
    async run(change, target: AnyRow, args, type) {
      const parent = parents.find(({ relation }) => relation.to === type);
      const key = keyArgument && (args[keyArgument] as string | null | undefined);
      const placed = parent && {
        ...(typeof key === 'string' && { id: await acceptKey(change, table.name, key, keyArgument as string) }),
        ...(table.columns.has('organizationId') && { organizationId: change.organizationId }),
        ...Object.fromEntries(parent.inherit?.map((column) => [column, target[column]]) ?? []),
        [parent.relation.key]: target.id,
      };
      const row = (await save(change, table, args, target, placed ?? {})) as never;
      await after?.(change, row);
      return row;
    },
  });
}

/** `update<Type>(id: ID!, input:)`. */
function addUpdate(builder: Builder, table: Table, options: UpdateOptions<TableName>): void {
  const { description, guard, guardOf, guardOn } = options;
  const ofFields = (args: Args): Permission | undefined => guardOf?.(givenFields(table, 'update', args));
  mutation(builder, `update${table.name}`, {
    description,
    guard,
    stricterGuard: (args) => ofFields(args) ?? null,
    guardOn: guardOn && ((row, args: Args) => ofFields(args) ?? guardOn(row, args.input ?? {})),
    feature: table.feature,
    target: { type: table.name, arg: 'id' },
    args: inputArgument(builder, table, 'update'),
    returns: table.name,
    run: (change, row: AnyRow, args) => save(change, table, args, row, {}, row) as never,
  });
}

/** How many rows of each own type that a rule reads would go with this one. Null if there are none. */
async function countDecidingRowsBelow(change: Change, table: TableName, { id }: AnyRow): Promise<object | null> {
  const { tables } = change;
  const deciding = tables.names.filter((name) => !tables.isPrisma(name) && descriptionIn(tables, name).delete?.audited);
  const { deleted } = await cascadeOf(change, table, { id }, new Set(deciding));
  return deleted.size > 0 ? Object.fromEntries([...deleted].map(([name, keys]) => [name, keys.size])) : null;
}

/** `delete<Type>(id: ID!)`. */
function addDelete(builder: Builder, { name: table, feature }: Table, options: DeleteOptions<TableName>): void {
  const { description, guard, check, audited } = options;
  mutation(builder, `delete${table}`, {
    description,
    guard,
    feature,
    target: { type: table, arg: 'id' },
    returns: 'Boolean',
    async run(change, row) {
      await check?.(change, row);
      const deletedWith = await countDecidingRowsBelow(change, table, row);
      await change.delete(table, row);
      if (audited || deletedWith) change.audit({ before: deletedWith && { deletedWith } });
      return true;
    },
  });
}

export function addMutations(builder: Builder, table: Table): void {
  addForModel(builder, table.names ?? [], () => {
    if (table.create) addCreate(builder, table, table.create);
    if (table.update) addUpdate(builder, table, table.update);
    if (table.delete) addDelete(builder, table, table.delete);
  });
}
