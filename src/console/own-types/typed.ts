import type { Option } from '../ui/picker.tsx';
import { fromInput, toInput } from '../words/times.ts';
import { isScalar, labelOf, type RecordField, type Row } from './model.ts';
import type { StoredFile } from './value.tsx';

/** A field's value in a form: a reference or a file is an option, and all else is text, with a line for each item. */
export type Typed = string | Option | readonly Option[] | null;

/** In place of a file's id: it is the one that the row has, or its upload is under way. */
export const [STORED, UPLOADING] = ['stored', 'uploading'];

/** A Boolean that cannot be empty. */
export function isTick(field: RecordField): boolean {
  return isScalar(field, 'Boolean') && field.required;
}

export function toTyped(field: RecordField, value: unknown): Typed {
  const optionOf = (row: Row): Option => ({ id: row.id, name: labelOf(field.to, row) });
  if (field.kind === 'REFERENCE' && field.valueList) return ((value ?? []) as Row[]).map(optionOf);
  if (field.kind === 'REFERENCE') return value ? optionOf(value as Row) : null;
  if (isScalar(field, 'File')) return value ? { id: STORED, name: (value as StoredFile).name } : null;
  if (value == null) return isTick(field) ? 'false' : '';
  if (field.valueList) return (value as string[]).join('\n');
  if (isScalar(field, 'JSON')) return JSON.stringify(value);
  return isScalar(field, 'DateTime') ? toInput(String(value)) : String(value);
}

/** A number goes out as it was typed, where the browser can do so. The server refuses one that would lose digits. */
function asTyped(_key: string, value: unknown, parsed?: { source: string }): unknown {
  return typeof value === 'number' && parsed
    ? (JSON as JSON & { rawJSON(text: string): unknown }).rawJSON(parsed.source)
    : value;
}

export function linesOf(typed: string): string[] {
  return typed.split('\n').filter((line) => line !== '');
}

/** Undefined where the text is no value of the field's type, or a file has not arrived. */
export function fromTyped(field: RecordField, typed: Typed): unknown {
  if (Array.isArray(typed)) return typed.map(({ id }) => id);
  if (field.valueList) return linesOf(typed as string);
  if (typed === null || typed === '') return null;
  if (typeof typed !== 'string') return (typed as Option).id === UPLOADING ? undefined : (typed as Option).id;
  switch (field.enumValues ? '' : field.type) {
    case 'Int':
      return Number.isInteger(Number(typed)) ? Number(typed) : undefined;
    case 'Float':
      return Number(typed);
    case 'Decimal':
      return /^-?\d+(\.\d+)?$/.test(typed.trim()) ? typed.trim() : undefined;
    case 'Boolean':
      return typed === 'true';
    case 'DateTime':
      return fromInput(typed);
    case 'JSON':
      try {
        return JSON.parse(typed, asTyped);
      } catch {
        return undefined;
      }
    default:
      return typed;
  }
}
