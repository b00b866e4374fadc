import { selectJson } from '../../store/client.ts';
import { identifier, literal } from '../../store/quote.ts';
import type { Db } from '../../store/rows.ts';
import { counted } from '../../support/texts.ts';
import type { OwnType, StoredField } from '../model.ts';
import { type ColumnField, columnFields, isStored, isValueList, uniqueTogether } from '../tables/columns.ts';
import { typeInWords } from './changes.ts';
import { conversionOf, filledSql } from './conversions.ts';
import { HOLDERS, holdsAnySql } from './holders.ts';
import type { Lineage } from './lineage.ts';

/** Stored rows that a change of the model would harm. */
export interface Finding {
  /** A type, a field as `Type.field`, or a permission. */
  readonly subject: string;
  readonly count: number;
  readonly message: string;
}

export interface Findings {
  /** What goes only with `--allow-data-loss`. */
  readonly losses: readonly Finding[];
  /** What the rows do not fit, whatever is allowed. */
  readonly refusals: readonly Finding[];
}

interface Probe {
  readonly kind: keyof Findings;
  readonly subject: string;
  /** What follows `SELECT count(*) FROM`. */
  readonly from: string;
  /** Gets the count in words, such as "3 rows". */
  readonly message: (rows: string) => string;
  readonly noun?: string;
}

function rowsWhere({ table }: OwnType, condition: string): string {
  return `${identifier(table)} WHERE ${condition}`;
}

function rowsWithValue(type: OwnType, field: StoredField): string {
  if (field.kind !== 'list') return rowsWhere(type, filledSql(field, identifier(field.column)));
  return rowsWhere(type, `"id" IN (SELECT "rowId" FROM ${identifier(field.table)})`);
}

function misfit(subject: string, from: string, field: StoredField): Probe {
  const fix = 'Change those rows first, or give the field a new name, which drops the old values.';
  const message = (rows: string): string =>
    `${subject} becomes ${typeInWords(field)}, which does not fit ${rows}. ${fix}`;
  return { kind: 'refusals', subject, from, message };
}

function* probesOfColumn(lineage: Lineage, type: OwnType, was: OwnType, field: ColumnField): Generator<Probe> {
  const subject = `${type.name}.${field.name}`;
  const earlier = lineage.fields.get(field);
  const { value, unfit, dropped = [] } = conversionOf(lineage, field);
  if (unfit) yield misfit(subject, rowsWhere(was, unfit), field);

  const old = earlier?.kind === 'list' ? undefined : earlier;
  for (const name of dropped) {
    const column = identifier(old?.column as string);
    const from = rowsWhere(was, `${literal(name)} = ${old && isValueList(old) ? `ANY(${column})` : column}`);
    yield { kind: 'losses', subject, from, message: (rows) => `Dropping ${name} from ${subject} loses it in ${rows}.` };
  }
  const isSame = old !== undefined && value === identifier(old.column);
  if (field.required && !(isSame && old.required)) {
    const from = rowsWhere(was, `(${value}) IS NULL${unfit ? ` AND (${unfit}) IS NOT TRUE` : ''}`);
    const fix = `${field.kind === 'value' ? 'Give it a @default, or make' : 'Make'} it optional and fill it in first.`;
    const message = (rows: string): string => `${subject} is required, but would be empty in ${rows}. ${fix}`;
    yield { kind: 'refusals', subject, from, message };
  }
  const staysUnique = isSame && old.unique && !old.uniqueWith && lineage.keepsChain(type);
  if (field.unique && !staysUnique) yield repeats(lineage, type, was, field);
}

/** A column's value in a stored row, under the new model. */
export function valueAfter(lineage: Lineage, field: ColumnField): string {
  return field.column === 'organizationId' ? '"organizationId"' : conversionOf(lineage, field).value;
}

function repeats(lineage: Lineage, type: OwnType, was: OwnType, field: ColumnField): Probe {
  const subject = `${type.name}.${field.name}`;
  const values = uniqueTogether(type, field).map((one) => valueAfter(lineage, one));
  const filled = values.map((value) => `(${value}) IS NOT NULL`).join(' AND ');
  const alike = `count(*) OVER (PARTITION BY ${valueAfter(lineage, type.parent)}, ${values})`;
  const together = field.uniqueWith ? ` with ${field.uniqueWith.join(', ')}` : '';
  const cause = `${subject} is @unique${together}, but would repeat within one ${type.parent.name}`;
  return {
    kind: 'refusals',
    subject,
    from: `(SELECT ${alike} AS alike FROM ${rowsWhere(was, filled)}) groups WHERE alike > 1`,
    message: (rows) => `${cause} in ${rows}. Change those rows first.`,
  };
}

function* probesOfType(lineage: Lineage, type: OwnType, was: OwnType): Generator<Probe> {
  for (const field of lineage.droppedFields(type).filter((one) => one.type !== 'Organization')) {
    const subject = `${was.name}.${field.name}`;
    const message = (rows: string): string => `Dropping ${subject} loses its value in ${rows}.`;
    yield { kind: 'losses', subject, from: rowsWithValue(was, field), message };
  }
  for (const field of type.fields.filter(isStored)) {
    const earlier = lineage.fields.get(field);
    if (!earlier) continue;
    const isCarried =
      field.kind === 'list'
        ? lineage.nameSameRows(earlier, field)
        : earlier.kind !== 'list' && (earlier.type === 'Organization') === (field.type === 'Organization');
    if (!isCarried) yield misfit(`${type.name}.${field.name}`, rowsWithValue(was, earlier), field);
  }
  for (const field of columnFields(type)) yield* probesOfColumn(lineage, type, was, field);
  const { parent } = type;
  if (parent.type === 'Organization' && parent.unique) yield repeats(lineage, type, was, parent);
}

function* probesOf(lineage: Lineage): Generator<Probe> {
  for (const { name, table } of lineage.droppedTypes) {
    const message = (rows: string): string => `Dropping ${name} loses ${rows}.`;
    yield { kind: 'losses', subject: name, from: identifier(table), message };
  }
  for (const [type, was] of lineage.types) yield* probesOfType(lineage, type, was);
  for (const [subject, heir] of lineage.permissions) {
    for (const [table, noun] of heir === null ? Object.entries(HOLDERS) : []) {
      const from = `${identifier(table)} WHERE ${holdsAnySql([subject])}`;
      yield { kind: 'losses', subject, from, noun, message: (rows) => `Dropping ${subject} takes it from ${rows}.` };
    }
  }
}

const PROBES_PER_STATEMENT = 50;

/** Counts the affected rows in the old model's tables, without changing anything. */
export async function findHarm(db: Db, lineage: Lineage): Promise<Findings> {
  const probes = [...probesOf(lineage)];
  const found = { losses: [] as Finding[], refusals: [] as Finding[] };
  for (let start = 0; start < probes.length; start += PROBES_PER_STATEMENT) {
    const some = probes.slice(start, start + PROBES_PER_STATEMENT);
    const counts = some.map(({ from }) => `(SELECT count(*) FROM ${from})`);
    const [answer] = (await selectJson(db, `SELECT to_json(ARRAY[${counts}])::text AS json`, [])) as number[][];
    for (const [index, { kind, subject, message, noun = 'row' }] of some.entries()) {
      const count = answer?.[index] as number;
      if (count > 0) found[kind].push({ subject, count, message: message(counted(count, noun)) });
    }
  }
  return found;
}
