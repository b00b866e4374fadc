import { typeOfId } from '../api/request.ts';
import type { OwnFieldFragment } from '../generated/operations.ts';
import type { Source } from '../ui/picker.tsx';
import { titleOf, wordsOf } from '../words/text.ts';
import { moment } from '../words/times.ts';

// What the record pages know of a type. The model's types and built-in ones are both brought into this form.

export interface RecordField extends OwnFieldFragment {
  readonly title: string;
  readonly oneLine?: boolean;
  /** Labels by value, for an enum. */
  readonly choices?: Readonly<Record<string, string>>;
  /** The type that it refers to or lists, if that has record pages. */
  readonly to?: RecordType | undefined;
  /** What it can name, where that is not every row of its type. `near` has the rows that the form is about. */
  readonly source?: (near: readonly Row[]) => Source | undefined;
}

/** A row of a type with record pages, or one that it refers to. */
export interface Row {
  readonly id: string;
  readonly [field: string]: unknown;
}

/** A row, with what the caller holds on it. */
export interface Link extends Row {
  readonly permissions: readonly string[];
}

export type Values = Readonly<Record<string, unknown>>;

/** What only a person can say of a mutation. */
export interface CommandWords {
  readonly label: string;
  /** The dialog's title and the confirmation, given the row's name. */
  readonly title?: (name: string) => string;
  readonly done?: (name: string) => string;
  readonly lead?: string | undefined;
  readonly saveLabel?: string;
  readonly danger?: boolean;
  /** Its form starts from the row's values. */
  readonly edits?: boolean;
  /** Arguments or input fields that are not asked for. */
  readonly given?: (row: Row) => Values;
  /** Narrows it further than its permission does. `chain` starts with the row. */
  readonly when?: (chain: readonly Link[]) => boolean;
  /** Whether to ask for a field, or with `value` whether to offer that choice. A new row's `row` is the one above. */
  readonly offers?: (row: Row, field: string, value?: string) => boolean;
}

/** A mutation, as a button and a form. */
export interface Command extends CommandWords {
  readonly mutation: string;
  /** Null where each field says what it needs. */
  readonly requires: string | null;
  /** The argument that names the row on which it is judged, and the types that this can have. */
  readonly target: string | null;
  readonly targetTypes: readonly string[];
  readonly returnsRow: boolean;
  readonly inputType: string | null;
  readonly arguments: readonly RecordField[];
  readonly input: readonly RecordField[];
}

export interface RecordType {
  readonly name: string;
  readonly singular: string;
  readonly title: string;
  readonly description?: string | null | undefined;
  readonly fields: readonly RecordField[];
  /** The first of these that has a value names a row. */
  readonly namedBy: readonly RecordField[];
  readonly columns: readonly RecordField[];
  readonly parent: RecordField | undefined;
  /** The list of an organization's rows, in `Query` or in `Organization`. */
  readonly list: { readonly name: string; readonly atRoot: boolean } | undefined;
  readonly filters: readonly string[];
  /** Only of an own type: its permissions' prefix, and the name of its `where`. */
  readonly own?: { readonly resource: string; readonly whereType: string };
  readonly creates: readonly Command[];
  readonly update: Command | undefined;
  readonly commands: readonly Command[];
  readonly delete: Command | undefined;
  /** Its rows have no page, and are changed in their list. */
  readonly inline?: boolean | undefined;
  /** What its page reads for a part that is written by hand. */
  readonly alsoSelects?: string | undefined;
  linkTo(id: string): string;
  linkToList(): string;
}

export function isSingle({ kind }: RecordField): boolean {
  return kind === 'VALUE' || kind === 'REFERENCE';
}

/** A model may have an enum that is called as a scalar is. */
export function isScalar({ kind, type, enumValues }: RecordField, ...scalars: string[]): boolean {
  return kind === 'VALUE' && !enumValues && scalars.includes(type);
}

export function choicesOf(field: RecordField): Readonly<Record<string, string>> | undefined {
  return isScalar(field, 'Boolean') ? { true: 'Yes', false: 'No' } : field.choices;
}

/** `typeNamed` is asked late, since types refer to each other. */
export function recordField(
  info: OwnFieldFragment,
  typeNamed: (name: string) => RecordType | undefined,
  words: Readonly<Record<string, string>> = {},
): RecordField {
  const wordsFor = (name: string): string => (Object.hasOwn(words, name) && words[name]) || titleOf(name);
  return {
    ...info,
    title: wordsFor(info.name),
    ...(info.enumValues && { choices: Object.fromEntries(info.enumValues.map((one) => [one, wordsFor(one)])) }),
    get to() {
      return info.kind === 'VALUE' ? undefined : typeNamed(info.type);
    },
  };
}

/** A copy that still looks up `to` late. */
export function changed(field: RecordField, changes: Partial<RecordField>): RecordField {
  return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(field)), changes) as RecordField;
}

/** Without a type, it is a person or a built-in row that has a `name`. */
export function labelOf(type: RecordType | undefined, row: Row): string {
  const singular = type?.singular ?? wordsOf(typeOfId(row.id));
  if (!type) return (row.name as string | null)?.trim() || `Unnamed ${singular}`;
  for (const field of type.namedBy) {
    const value = row[field.name];
    if (value && field.kind === 'REFERENCE') return labelOf(field.to, value as Row);
    if (value && field.type === 'DateTime') return `${titleOf(singular)}, ${moment(String(value))}`;
    if (typeof value === 'string' && value.trim()) return value.trim();
  }
  return type.namedBy.some((field) => isScalar(field, 'String')) ? `Unnamed ${singular}` : titleOf(singular);
}

/** The row, its parent and so on, as far as the caller sees them. */
export function chainOf(type: RecordType | undefined, row: Row | null | undefined): Link[] {
  if (!row?.permissions) return [];
  const above = type ? type.parent && row[type.parent.name] : row.gang;
  return [row as Link, ...chainOf(type?.parent?.to, above as Row | undefined)];
}
