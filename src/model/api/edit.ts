import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../../graphql/writes/change.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { AnyRow } from '../../store/models.ts';
import { selectRows } from '../../store/select.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { listModel } from '../lower/tables.ts';
import type { ListField, OwnType, StoredField } from '../model.ts';
import { type ColumnField, GUARDED } from '../tables/columns.ts';
import { keysNamed, requireOfValue } from './named-rows.ts';

export const MOST_ITEMS_IN_A_WRITE = 1000;

export interface ListChange {
  readonly add?: readonly string[] | null;
  readonly remove?: readonly string[] | null;
}

interface Items {
  readonly field: ListField;
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

function forAudit(field: StoredField, value: unknown): unknown {
  if (field.read.kind === 'permission') return GUARDED;
  if (field.kind === 'value' || value === null) return value;
  const idOf = (key: unknown): string => formatId(field.type === 'Profile' ? 'User' : field.type, key as string);
  return Array.isArray(value) ? value.map(idOf) : idOf(value);
}

/** What one input does to one row. All of it is checked before any of it is written. */
export class Edit {
  /** By column. */
  readonly values: Record<string, unknown> = {};
  readonly #lists: Items[] = [];
  readonly #change: Change;
  readonly #type: OwnType;
  /** Undefined for a new row. */
  readonly #old: AnyRow | undefined;

  constructor(change: Change, type: OwnType, old?: AnyRow) {
    this.#change = change;
    this.#type = type;
    this.#old = old;
  }

  async set(field: ColumnField, value: unknown): Promise<void> {
    const path = `input.${field.name}`;
    if (value === null && field.required) throw cannotBeNull(path);
    if (field.kind === 'value') {
      this.values[field.column] = value;
      return;
    }
    const replaced = (this.#old?.[field.column] ?? null) as string | null;
    // A form sends back what it was given, which can be the user who stands for an erased person.
    const mayBeErased = replaced !== null && value === formatId('User', replaced);
    const [key = null] = await keysNamed(this.#change, field, value === null ? [] : [value as string], path, {
      mayBeErased,
    });
    await requireOfValue(this.#change, field, replaced === null ? [] : [replaced]);
    this.values[field.column] = key;
  }

  async changeList(field: ListField, given: ListChange | null): Promise<void> {
    const path = `input.${field.name}`;
    if (given === null) throw cannotBeNull(path);
    const [add, remove] = [given.add ?? [], given.remove ?? []];
    if (add.length + remove.length > MOST_ITEMS_IN_A_WRITE) throw badInput(path, say('atMost', MOST_ITEMS_IN_A_WRITE));
    if (add.some((id) => remove.includes(id))) throw badInput(path, say('addedAndRemoved'));
    const adding = await keysNamed(this.#change, field, add, this.#old ? `${path}.add` : path);
    const removing = await keysNamed(this.#change, field, remove, `${path}.remove`, { mayBeErased: true });
    const present = await this.#present(field, [...adding, ...removing]);
    this.#lists.push({
      field,
      added: adding.filter((key) => !present.has(key)),
      removed: removing.filter((key) => present.has(key)),
    });
  }

  async #present({ name }: ListField, keys: readonly string[]): Promise<Set<unknown>> {
    if (!this.#old || keys.length === 0) return new Set();
    const where = { rowId: this.#old.id, itemId: keyIn(keys) };
    const entries = await selectRows(this.#change.access.facts, listModel(this.#type.name, name), { where });
    return new Set(entries.map(({ itemId }) => itemId));
  }

  /** For after the row itself has been written. */
  async finish(row: AnyRow): Promise<AnyRow> {
    const [change, rowId] = [this.#change, row.id];
    for (const { field, added, removed } of this.#lists) {
      const list = listModel(this.#type.name, field.name);
      if (removed.length > 0) await change.deleteMany(list, { rowId, itemId: keyIn(removed) } as never);
      const entries = added.map((itemId) => ({ organizationId: change.organizationId, rowId, itemId }));
      await change.createMany(list, entries as never);
    }
    this.#audit(row);
    return row;
  }

  /** Of a list, `before` has the items that went and `after` those that came. */
  #audit(row: AnyRow): void {
    const old = this.#old;
    const changes = [
      ...this.#type.fields
        .filter((field): field is ColumnField => 'column' in field)
        .map((field) => ({ field, was: old?.[field.column] ?? null, is: row[field.column] })),
      ...this.#lists.map(({ field, added, removed }) => ({ field, was: removed, is: added })),
    ].filter(({ field, was, is }) => field.decides && !isDeepStrictEqual(was, is));
    const isNew = old === undefined;
    if (!changes.some(({ field }) => field !== this.#type.parent) && !(isNew && this.#type.decides)) return;
    const side = (which: 'was' | 'is'): object =>
      Object.fromEntries(changes.map((one) => [one.field.name, forAudit(one.field, one[which])]));
    this.#change.audit({
      target: formatId(this.#type.name, row.id),
      before: isNew ? null : side('was'),
      after: side('is'),
    });
  }
}
