import { type AnyRow, type AnyWhere, type Column, MODELS, type ModelName } from '../store/models.ts';
import { badInput, type DoorlistError } from '../support/errors.ts';
import { isKey } from '../support/ids.ts';
import { isStorableText, isStorableTime } from '../support/storable.ts';
import { enumValues } from './enums.ts';

// Keyset cursors: a cursor holds the sort value and the key of the last row, and the next page is a filter
// on those. No row is looked up by it, so it says nothing about rows that the caller does not see.

/** By one column, with NULL last either way, and then by `id`. */
export interface Order {
  readonly model: ModelName;
  readonly column: string;
  readonly descending: boolean;
}

export function badCursor(): DoorlistError {
  return badInput('after', {
    en: 'this is not a cursor of this list in this order.',
    de: 'das ist kein Cursor dieser Liste in dieser Reihenfolge.',
    nb: 'dette er ikke en markør for denne listen i denne rekkefølgen.',
  });
}

export function encodeCursor(parts: readonly unknown[]): string {
  return Buffer.from(JSON.stringify(parts)).toString('base64url');
}

export function decodeCursor(cursor: string): unknown[] {
  try {
    const parts: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (Array.isArray(parts) && encodeCursor(parts) === cursor) return parts;
  } catch {
    // Reported below, like any other text that is not a cursor.
  }
  throw badCursor();
}

/** The first part of a cursor, which ties it to a list and an order. */
export function labelOf({ model, column, descending }: Order): string {
  return `${model}${descending ? '-' : '+'}${column}`;
}

function columnOf(order: Order): Column {
  return MODELS[order.model].columns.get(order.column) as Column;
}

export function cursorOf(order: Order, row: AnyRow): string {
  return encodeCursor([labelOf(order), row.id, ...(order.column === 'id' ? [] : [row[order.column]])]);
}

export function orderBy(order: Order): object[] {
  const sort = order.descending ? 'desc' : 'asc';
  if (order.column === 'id') return [{ id: sort }];
  return [{ [order.column]: columnOf(order).nullable ? { sort, nulls: 'last' } : sort }, { id: sort }];
}

function readValue({ type }: Column, value: unknown): unknown {
  if (typeof value === 'number') {
    if (type === 'Float' || (type === 'Int' && (value | 0) === value)) return value;
  } else if (typeof value === 'string' && isStorableText(value)) {
    if (type === 'String' || enumValues(type)?.includes(value)) return value;
    if (type === 'DateTime' && isStorableTime(new Date(value))) return new Date(value);
  }
  throw badCursor();
}

/** The rows that come after a cursor. */
export function afterCursor(order: Order, cursor: string): AnyWhere {
  const [label, id, written] = decodeCursor(cursor);
  if (label !== labelOf(order) || typeof id !== 'string' || !isKey(id)) throw badCursor();
  const [beyond, from] = order.descending ? ['lt', 'lte'] : ['gt', 'gte'];
  const laterKey = { id: { [beyond]: id } };
  if (order.column === 'id') return laterKey;

  const name = order.column;
  const column = columnOf(order);
  if (written === null && column.nullable) return { AND: [{ [name]: null }, laterKey] };

  const value = readValue(column, written);
  const ranks = order.descending ? enumValues(column.type)?.reverse() : enumValues(column.type);
  const later = ranks
    ? {
        OR: [
          { [name]: { in: ranks.slice(ranks.indexOf(value as string) + 1) } },
          { AND: [{ [name]: value }, laterKey] },
        ],
      }
    : // The first test is implied by the second, and is what lets an index start at the right place.
      { AND: [{ [name]: { [from]: value } }, { OR: [{ [name]: { [beyond]: value } }, laterKey] }] };
  return column.nullable ? { OR: [later, { [name]: null }] } : later;
}
