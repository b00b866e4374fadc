import type { JSX } from 'react';
import { type Bound, Checkbox, SelectField, TextArea, TextField } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { dotted, titleOf } from '../words/text.ts';
import { fromInput, toInput } from '../words/times.ts';
import { labelOf, type Model, type OwnField, type Row } from './model.ts';
import { RowPicker } from './row-picker.tsx';

/** A field's value in a form: a reference is an option, and all else is text. A list has a line for each item. */
export type Typed = string | Option | null;

export function toTyped(model: Model, field: OwnField, value: unknown): Typed {
  if (field.kind === 'REFERENCE') return value ? { id: (value as Row).id, name: labelOf(model, value as Row) } : null;
  if (value == null) return '';
  if (field.valueList) return (value as string[]).join('\n');
  if (field.type === 'JSON') return JSON.stringify(value);
  return field.type === 'DateTime' ? toInput(String(value)) : String(value);
}

/** A number goes out as it was typed, where the browser can do so. The server refuses one that would lose digits. */
function asTyped(_key: string, value: unknown, parsed?: { source: string }): unknown {
  return typeof value === 'number' && parsed
    ? (JSON as JSON & { rawJSON(text: string): unknown }).rawJSON(parsed.source)
    : value;
}

function linesOf(typed: string): string[] {
  return typed.split('\n').filter((line) => line !== '');
}

/** Undefined where the text is no value of the field's type. */
export function fromTyped({ type, valueList }: OwnField, typed: Typed): unknown {
  if (valueList) return linesOf(typed as string);
  if (typed === null || typed === '') return null;
  if (typeof typed !== 'string') return typed.id;
  if (type === 'Int' || type === 'Float') return Number(typed);
  if (type === 'Boolean') return typed === 'true';
  if (type === 'DateTime') return fromInput(typed);
  try {
    return type === 'JSON' ? JSON.parse(typed, asTyped) : typed;
  } catch {
    return undefined;
  }
}

export function choicesOf({ type, enumValues }: OwnField): Record<string, string> | undefined {
  if (type === 'Boolean') return { true: 'Yes', false: 'No' };
  return enumValues ? Object.fromEntries(enumValues.map((value) => [value, titleOf(value)])) : undefined;
}

const INPUTS: Readonly<Record<string, { type?: string; step?: string; inputMode?: 'decimal' }>> = {
  Int: { type: 'number' },
  Float: { type: 'number', step: 'any' },
  // A number input would round what is typed.
  Decimal: { inputMode: 'decimal' },
  Date: { type: 'date' },
  DateTime: { type: 'datetime-local' },
};

interface ChoicesProps extends Bound<string> {
  readonly label: string;
  readonly hint: string;
  readonly choices: Readonly<Record<string, string>>;
}

/** For a list of enum values. Those that are in it keep their order, and a further one goes last. */
function Choices({ label, hint, choices, value, onChange }: ChoicesProps): JSX.Element {
  const chosen = linesOf(value);
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      {Object.entries(choices).map(([name, text]) => (
        <Checkbox
          key={name}
          label={text}
          value={chosen.includes(name)}
          onChange={(on) => onChange((on ? [...chosen, name] : chosen.filter((one) => one !== name)).join('\n'))}
        />
      ))}
      {hint && <span className="detail">{hint}</span>}
    </fieldset>
  );
}

interface Props extends Bound<Typed> {
  readonly field: OwnField;
  readonly hint: string;
  /** For the text that names a row. Other texts may have several lines. */
  readonly oneLine: boolean;
}

export function FieldInput({ field, hint, oneLine, value, onChange }: Props): JSX.Element {
  const label = titleOf(field.name);
  if (typeof value !== 'string') return <RowPicker label={label} type={field.type} value={value} onChange={onChange} />;
  const bound = {
    label,
    hint: fromTyped(field, value) === undefined ? 'This is not valid JSON.' : hint,
    value,
    onChange,
  };
  const choices = choicesOf(field);
  if (field.valueList && !choices) return <TextArea {...bound} hint={dotted(hint, 'One on each line')} />;
  if (field.valueList && choices) return <Choices {...bound} choices={choices} />;
  if (choices)
    return (
      <SelectField<string> {...bound} choices={field.required && value !== '' ? choices : { '': '—', ...choices }} />
    );
  return oneLine || INPUTS[field.type] ? <TextField {...bound} {...INPUTS[field.type]} /> : <TextArea {...bound} />;
}
