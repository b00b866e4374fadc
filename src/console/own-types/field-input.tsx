import type { JSX } from 'react';
import { Button } from '../ui/button.tsx';
import { type Bound, Checkbox, SelectField, TextArea, TextField } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { TimeField } from '../ui/time-field.tsx';
import { dotted } from '../words/text.ts';
import { FileInput } from './file-input.tsx';
import { choicesOf, isScalar, type RecordField, type Row } from './model.ts';
import { RowPicker } from './row-picker.tsx';
import { fromTyped, isTick, linesOf, type Typed } from './typed.ts';

const INPUTS: Readonly<Record<string, { type?: string; step?: string }>> = {
  Int: { type: 'number' },
  Float: { type: 'number', step: 'any' },
  // A number input would round what is typed, and a phone's keys for numbers may have no point and no minus.
  Decimal: {},
  Date: { type: 'date' },
};

const MISFITS: Readonly<Record<string, string>> = {
  Int: 'Enter a whole number.',
  Decimal: 'Enter a number such as 1250.50, with a point and no spaces.',
  JSON: 'This is not valid JSON.',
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
    <fieldset className="field options-of">
      <legend>{label}</legend>
      {Object.entries(choices).map(([name, text]) => (
        <Checkbox
          key={name}
          label={text}
          value={chosen.includes(name)}
          onChange={(on) => onChange((on ? [...chosen, name] : chosen.filter((one) => one !== name)).join('\n'))}
        />
      ))}
      {hint && <span className="hint">{hint}</span>}
    </fieldset>
  );
}

interface Props<Value = Typed> extends Bound<Value> {
  readonly field: RecordField;
  readonly near?: readonly Row[] | undefined;
}

function RowsPicker({ field, near, value, onChange }: Props<readonly Option[]>): JSX.Element {
  const without = (id: string): Option[] => value.filter((one) => one.id !== id);
  return (
    <div className="field">
      <RowPicker
        // A new one is empty and closed, ready for the next name.
        key={value.length}
        label={field.title}
        placeholder="Add by name"
        field={field}
        near={near}
        value={null}
        onChange={(added) => added && onChange([...without(added.id), added])}
      />
      {value.map(({ id, name }) => (
        <div key={id} className="chosen">
          <span>{name}</span>
          <Button tone="quiet" aria-label={`Remove ${name}`} onPress={() => onChange(without(id))}>
            Remove
          </Button>
        </div>
      ))}
    </div>
  );
}

/** `oneLine` is for a text that has no line breaks. */
export function FieldInput(props: Props & { hint: string; oneLine: boolean }): JSX.Element {
  const { field, near, hint, oneLine, value, onChange } = props;
  const label = field.title;
  if (Array.isArray(value)) return <RowsPicker field={field} near={near} value={value} onChange={onChange} />;
  if (typeof value !== 'string') {
    const option = { field, value: value as Option | null, onChange };
    if (isScalar(field, 'File')) return <FileInput {...option} hint={hint} />;
    return (
      <div className="field">
        <RowPicker {...option} label={label} near={near} />
        {hint && <p className="hint">{hint}</p>}
      </div>
    );
  }
  if (isTick(field))
    return <Checkbox label={label} hint={hint} value={value === 'true'} onChange={(on) => onChange(String(on))} />;

  const misfit = fromTyped(field, value) === undefined && <span className="fault">{MISFITS[field.type]}</span>;
  const bound = { label, hint: misfit || hint, value, onChange };
  const choices = choicesOf(field);
  if (field.valueList && !choices) return <TextArea {...bound} hint={dotted(hint, 'One on each line')} />;
  if (field.valueList && choices) return <Choices {...bound} hint={hint} choices={choices} />;
  if (choices)
    return (
      <SelectField<string> {...bound} choices={field.required && value !== '' ? choices : { '': '—', ...choices }} />
    );
  if (field.type === 'DateTime') return <TimeField {...bound} />;
  // A one-line input would drop the line breaks of a stored text.
  const plain = (oneLine && !value.includes('\n')) || INPUTS[field.type];
  return plain ? <TextField {...bound} {...INPUTS[field.type]} /> : <TextArea {...bound} />;
}
