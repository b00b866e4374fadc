import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';

const TYPING_PAUSE_MS = 350;

/** The label stands beside its control, not around it, so that a select's options are not read as part of its name. */
function Field({ label, children }: { label: string; children: (id: string) => ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}

interface ValueProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function TextField({
  label,
  value,
  onChange,
  ...rest
}: ValueProps & { placeholder?: string; type?: 'date' | 'search' | 'password' }): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          {...(rest as object)}
          autocomplete="off"
          value={value}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

/** Reports its text once the typing pauses, so that a search is one request and not one a key. */
export function SearchField({
  label,
  placeholder,
  onChange,
}: Omit<ValueProps, 'value'> & { placeholder?: string }): JSX.Element {
  const [text, setText] = useState<string>();
  useEffect(() => {
    if (text === undefined) return;
    const timer = setTimeout(() => onChange(text.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return <TextField type="search" label={label} placeholder={placeholder} value={text ?? ''} onChange={setText} />;
}

export type Choice = string | readonly [value: string, text: string];

export function SelectField({
  label,
  value,
  onChange,
  choices,
}: ValueProps & { choices: readonly Choice[] }): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          {choices.map((choice) => {
            const [option, text] = typeof choice === 'string' ? [choice, choice] : choice;
            return (
              <option key={option} value={option}>
                {text}
              </option>
            );
          })}
        </select>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <code>{label}</code>
    </label>
  );
}

export function Codes({ items }: { items: readonly string[] }): JSX.Element {
  return (
    <span class="codes">
      {items.map((item) => (
        <code key={item}>{item}</code>
      ))}
    </span>
  );
}
