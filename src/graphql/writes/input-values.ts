import { say } from '../../messages/say.ts';
import type { Column, ColumnName, ParentName, Row, TableName } from '../../store/rows.ts';
import { badInput, type DoorlistError } from '../../support/errors.ts';

type ColumnFor<M extends TableName, Key> = Key extends ParentName<M> ? `${Key}Id` & ColumnName<M> : Key & ColumnName<M>;

/** An input as Prisma data: `series: ID` has become `seriesId`, and null is left only where the column takes it. */
export type Values<M extends TableName, Input> = {
  [Key in keyof Input as undefined extends Input[Key] ? never : ColumnFor<M, Key>]: Row<M>[ColumnFor<M, Key>];
} & {
  [Key in keyof Input as undefined extends Input[Key] ? ColumnFor<M, Key> : never]?: Row<M>[ColumnFor<M, Key>];
};

export function cannotBeNull(field: string): DoorlistError {
  return badInput(field, say('cannotBeNull'));
}

/** `field` is the later of two times that may each be absent. */
export function checkTimeOrder(start: Date | null, end: Date | null, field: string): void {
  if (start === null || end === null || start <= end) return;
  throw badInput(field, say('endBeforeStart'));
}

/** The `check` of an edit, for a row whose `end` may not be before its `start`. */
export function timesInOrder<Start extends string, End extends string>(
  start: Start,
  end: End,
): (change: unknown, row: Readonly<Record<Start | End, Date | null>>) => void {
  return (_change, row) => checkTimeOrder(row[start], row[end], `input.${end}`);
}

/** Checks a value by its column's kind, and returns what is stored. */
export function checkColumn({ kind: { check }, nullable, list }: Column, value: unknown, field: string): unknown {
  if (value === null && !nullable) throw cannotBeNull(field);
  if (value === null || !check) return value;
  return list ? (value as never[]).map((item) => check(item, field)) : check(value as never, field);
}
