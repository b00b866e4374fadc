import type { OwnType, Range, ValueField } from '../model.ts';
import { type ColumnField, sqlTypeOf } from './columns.ts';

/** The fields of a `@noOverlap`. The parent is the first of `per`. */
export interface RangeFields {
  readonly from: ValueField;
  readonly to: ValueField;
  readonly per: readonly ColumnField[];
}

export function rangeFields(
  { parent }: Pick<OwnType, 'parent'>,
  { from, to, per }: Range,
  fieldOf: (name: string) => unknown,
): RangeFields {
  return {
    from: fieldOf(from) as ValueField,
    to: fieldOf(to) as ValueField,
    per: [parent, ...per.map((name) => fieldOf(name) as ColumnField)],
  };
}

/**
 * The two keys of the GiST index that finds overlapping rows: a hash of what they must share, and their range. The hash
 * is written as a range too, since GiST has no equality of texts without an extension.
 */
export function overlapKeys({ from, to, per }: RangeFields, column: (name: string) => string): string[] {
  const texts = per.filter((field) => ['text', 'integer'].includes(sqlTypeOf(field)));
  const hash = `hashtext(${texts.map((field) => `coalesce(${column(field.column)}::text, '')`).join(" || ' ' || ")})`;
  const type = from.type === 'DateTime' ? 'tstzrange' : from.type === 'Date' ? 'daterange' : 'numrange';
  const [start, end] = [from, to].map(
    (field) => `${column(field.column)}${type === 'numrange' ? '::text::numeric' : ''}`,
  );
  return [
    `int8range(${hash}, ${hash}, '[]')`,
    `(CASE WHEN ${start} >= ${end} THEN 'empty'::${type} ELSE ${type}(${start}, ${end}) END)`,
  ];
}
