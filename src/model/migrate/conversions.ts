import { identifier, literal } from '../../store/quote.ts';
import { DECIMAL_SPELLING, MOST_DECIMAL_DIGITS } from '../../values/decimals.ts';
import type { OwnEnum, StoredField, ValueField } from '../model.ts';
import { type ColumnField, defaultSql, isValueList, sqlTypeOf } from '../tables/columns.ts';
import type { Lineage } from './lineage.ts';

/** How a column gets its values. All of it is SQL about a stored row, and none of it can fail. */
export interface Conversion {
  /** Null where the row has no value, or one that is dropped or does not fit. */
  readonly value: string;
  /** True of a row whose value the new type cannot hold. */
  readonly unfit?: string;
  /** The values of an enum that are gone. */
  readonly dropped?: readonly string[];
}

type Cast = (column: string) => { readonly value: string; readonly fits?: string };

const asText: Cast = (column) => ({ value: `${column}::text` });
const inRange = (number: string): string => `${number} BETWEEN -2147483648 AND 2147483647`;

const asInt: Cast = (column) => ({
  value: `${column}::integer`,
  fits: `${column} = trunc(${column}) AND ${inRange(column)}`,
});

/** For a text in a Decimal's spelling. */
const hasFewDigits = (text: string): string =>
  `length(regexp_replace(${text}, '^-?0[.]|[-.]', '', 'g')) <= ${MOST_DECIMAL_DIGITS}`;

/** A cast would fail on 30 February, so the day is counted from the first of its month. */
function spellsDate(text: string): string {
  const day = `(left(${text}, 8) || '01')::date + (right(${text}, 2)::integer - 1)`;
  const shape = '^(?!0000)[0-9]{4}-(0[1-9]|1[0-2])-[0-3][0-9]$';
  return `CASE WHEN ${text} ~ '${shape}' THEN to_char((${day})::timestamp, 'YYYY-MM-DD') = ${text} ELSE FALSE END`;
}

/** Those that lose nothing. */
const CASTS: ReadonlyMap<string, Cast> = new Map<string, Cast>([
  ['Int Float', (column) => ({ value: `${column}::double precision` })],
  ['Float Int', asInt],
  ['Decimal Int', asInt],
  ['Int Decimal', (column) => ({ value: `${column}::numeric` })],
  // A direct cast would round to 15 digits.
  [
    'Float Decimal',
    (column) => ({ value: `${column}::text::numeric`, fits: hasFewDigits(`${column}::text::numeric::text`) }),
  ],
  [
    'Decimal Float',
    (column) => ({
      value: `${column}::double precision`,
      fits: `${column}::double precision::text::numeric = ${column}`,
    }),
  ],
  [
    'String Decimal',
    (column) => ({
      value: `${column}::numeric`,
      fits: `${column} ~ '${DECIMAL_SPELLING.source}' AND ${hasFewDigits(column)}`,
    }),
  ],
  ['Decimal String', (column) => ({ value: `trim_scale(${column})::text` })],
  ['String Date', (column) => ({ value: `${column}::date`, fits: spellsDate(column) })],
  ['Date String', (column) => ({ value: `to_char(${column}::timestamp, 'YYYY-MM-DD')` })],
  [
    'String Int',
    (column) => ({
      value: `${column}::integer`,
      fits: `CASE WHEN ${column} ~ '^(0|-?[1-9][0-9]{0,9})$' THEN ${inRange(`${column}::bigint`)} ELSE FALSE END`,
    }),
  ],
  ['Int String', asText],
  ['Float String', asText],
  ['Boolean String', asText],
  ...['String', 'Int', 'Float', 'Boolean'].map((type): [string, Cast] => [
    `${type} JSON`,
    (column) => ({ value: `to_jsonb(${column})` }),
  ]),
]);

function betweenEnums(from: OwnEnum, to: OwnEnum, column: string, isList: boolean): Conversion {
  const heirs = new Map(to.values.flatMap(({ name, renamedFrom }) => [name, renamedFrom].map((old) => [old, name])));
  const changed = from.values.map(({ name }) => name).filter((name) => heirs.get(name) !== name);
  if (changed.length === 0) return { value: column };
  const heirOf = (name: string): string => (heirs.has(name) ? literal(heirs.get(name) as string) : 'NULL');
  const dropped = changed.filter((name) => !heirs.has(name));
  if (isList) {
    const replaced = changed.reduce(
      (list, name) => `array_replace(${list}, ${literal(name)}, ${heirOf(name)})`,
      column,
    );
    return { value: `array_remove(${replaced}, NULL)`, dropped };
  }
  const cases = changed.map((name) => `WHEN ${literal(name)} THEN ${heirOf(name)}`);
  return { value: `CASE ${column} ${cases.join(' ')} ELSE ${column} END`, dropped };
}

/** True of a row that has a value in the field's column. An empty list is none. */
export function filledSql(field: ColumnField, column: string): string {
  return isValueList(field) ? `cardinality(${column}) > 0` : `${column} IS NOT NULL`;
}

function noConversion(was: ColumnField, field: ColumnField, column: string): Conversion {
  return { value: `NULL::${sqlTypeOf(field)}`, unfit: filledSql(was, column) };
}

/** Between two lists, or two single values. */
function betweenValues(lineage: Lineage, was: ValueField, field: ValueField, column: string): Conversion {
  const from = lineage.old.enums.find(({ name }) => name === was.type);
  const to = lineage.next.enums.find(({ name }) => name === field.type);
  if (from && to) return betweenEnums(from, to, column, isValueList(field));

  const type = from ? 'String' : was.type;
  if (!to && type === field.type) return { value: column };
  const names = to?.values.map(({ name }) => literal(name)).join(', ');
  const among = {
    value: column,
    fits: field.list ? `${column} <@ ARRAY[${names}]::text[]` : `${column} IN (${names})`,
  };
  const cast = to ? type === 'String' && among : CASTS.get(`${type} ${field.type}`)?.(column);
  if (!cast) return noConversion(was, field, column);
  const { value, fits } = cast;
  if (!fits) return { value };
  return { value: `CASE WHEN ${fits} THEN ${value} END`, unfit: `(${column} IS NOT NULL AND NOT (${fits}))` };
}

function convert(lineage: Lineage, was: ColumnField, field: ColumnField, column: string): Conversion {
  if (was.kind === 'reference' || field.kind === 'reference') {
    return lineage.nameSameRows(was, field) ? { value: column } : noConversion(was, field, column);
  }
  if (was.list === field.list) return betweenValues(lineage, was, field, column);
  const single = (one: ValueField): ValueField => ({ ...one, list: undefined });
  const item = betweenValues(lineage, single(was), single(field), was.list ? `(${column}[1])` : column);
  if (field.list) return { ...item, value: `nullif(ARRAY[${item.value}], '{NULL}')` };
  return { ...item, unfit: `(cardinality(${column}) > 1 OR ${item.unfit ?? 'FALSE'})` };
}

/** `name` is what the old column is called when the SQL runs. */
export function conversionOf(lineage: Lineage, field: ColumnField, name?: string): Conversion {
  const was: StoredField | undefined = lineage.fields.get(field);
  const initial = defaultSql(field);
  if (!was || was.kind === 'list') return { value: initial ?? `NULL::${sqlTypeOf(field)}` };
  const column = identifier(name ?? was.column);
  const conversion = convert(lineage, was, field, column);
  const mayBeEmpty = !was.required || conversion.value !== column;
  if (!field.required || initial === undefined || !mayBeEmpty) return conversion;
  return { ...conversion, value: `coalesce(${conversion.value}, ${initial})` };
}
