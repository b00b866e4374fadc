import { say } from '../../messages/say.ts';
import { sortedPart } from '../../store/names.ts';
import type { AnyRow, Column, TableName } from '../../store/rows.ts';
import type { Position, Sorting } from '../../store/select.ts';
import { sortColumn, sortValueName } from '../../store/sorting.ts';
import type { Tables } from '../../store/tables.ts';
import { badInput, type DoorlistError } from '../../support/errors.ts';
import { isKey } from '../../support/ids.ts';

// Keyset cursors: a cursor holds the sort value and the key of the last row, and the next page is a filter
// on those. No row is looked up by it, so it says nothing about rows that the caller does not see.

export interface Order extends Sorting {
  readonly table: TableName;
}

export function badCursor(argument = 'after'): DoorlistError {
  return badInput(argument, say('badCursor'));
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

/** The first part of a cursor, which names the list and the order that it is valid for. */
export function labelOf({ table, column, descending }: Order): string {
  return `${table}${descending ? '-' : '+'}${column}`;
}

/** The last part of a cursor. Those of 0.2.0 and before lack it: their keys were in the database's collation. */
const KEY_COLLATION = 'C';

export function cursorOf(order: Order, row: AnyRow): string {
  const value = order.column === 'id' ? null : row[sortValueName(order)];
  return encodeCursor([labelOf(order), row.id, typeof value === 'string' ? sortedPart(value) : value, KEY_COLLATION]);
}

function readValue({ kind, values = [] }: Column, written: unknown): unknown {
  // A cursor has only the start of an enum's long value.
  const [cut, another] = values.filter((name) => sortedPart(name) === written);
  const value = kind.fromJson?.(written) ?? (another === undefined ? cut : undefined);
  if (value === undefined) throw badCursor();
  return value;
}

/** The place in a list that a cursor stands for. */
export function positionOf(tables: Tables, order: Order, cursor: string): Position {
  const [label, id, written, collation] = decodeCursor(cursor);
  if (label !== labelOf(order) || typeof id !== 'string' || !isKey(id)) throw badCursor();
  const isOld = collation !== KEY_COLLATION;
  if (order.column === 'id') return { id, value: id, inDatabaseCollation: isOld };
  const column = sortColumn(tables, order.table, order);
  const value = written === null && column.nullable ? null : readValue(column, written);
  // Rows with equal texts have always been ordered by key in the collation C.
  return { id, value, inDatabaseCollation: isOld && (column.kind.sql !== 'text' || column.values !== undefined) };
}
