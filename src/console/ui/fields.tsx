import { type InputHTMLAttributes, type JSX, type ReactNode, useId, useState } from 'react';

export interface Bound<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

interface Labelled {
  readonly label: string;
  readonly hint?: ReactNode;
}

export interface Form<Values> {
  readonly values: Values;
  set(changes: Partial<Values>): void;
  bind<Name extends keyof Values>(name: Name): Bound<Values[Name]>;
  /** The part of an input that the person has changed. An edit sends only this, and so undoes nobody else's. */
  changes<Input extends object>(inputOf: (values: Values) => Input): Partial<Input>;
}

/** Holds only what the person has entered, or was `suggested`. Every other field shows what is `stored`, also if that comes later. */
export function useForm<Values extends object>(stored: Values, suggested: NoInfer<Partial<Values>> = {}): Form<Values> {
  const [entered, setEntered] = useState(suggested);
  const values = { ...stored, ...entered };
  const set = (changes: object): void => setEntered((current) => ({ ...current, ...changes }));
  return {
    values,
    set,
    bind: (name) => ({ value: values[name], onChange: (value) => set({ [name]: value }) }),
    changes<Input extends object>(inputOf: (values: Values) => Input): Partial<Input> {
      const before = new Map(Object.entries(inputOf(stored)));
      const differs = ([name, value]: [string, unknown]): boolean =>
        JSON.stringify(value) !== JSON.stringify(before.get(name));
      return Object.fromEntries(Object.entries(inputOf(values)).filter(differs)) as Partial<Input>;
    },
  };
}

type Control = (attributes: { id: string; 'aria-describedby': string | undefined }) => ReactNode;

export function Field({ label, hint, children }: Labelled & { children: Control }): JSX.Element {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint ? `${id}hint` : undefined })}
      {hint && (
        <p id={`${id}hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

type InputProps = Labelled & Bound<string> & Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'>;

export function TextField({ label, hint, onChange, ...rest }: InputProps): JSX.Element {
  return (
    <Field label={label} hint={hint}>
      {(own) => <input className="input" {...own} {...rest} onChange={(event) => onChange(event.target.value)} />}
    </Field>
  );
}

export function TextArea({ label, hint, value, onChange }: Labelled & Bound<string>): JSX.Element {
  return (
    <Field label={label} hint={hint}>
      {(own) => (
        <textarea
          className="input"
          rows={3}
          {...own}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

/** Labels by value. */
export type Choices<Value extends string> = Readonly<Partial<Record<Value, string>>>;

type SelectProps<Value extends string> = Bound<Value> & { readonly choices: Choices<NoInfer<Value>> };

export function Select<Value extends string>({ choices, onChange, ...rest }: SelectProps<Value>): JSX.Element {
  return (
    <select className="input" {...rest} onChange={(event) => onChange(event.target.value as Value)}>
      {Object.entries(choices).map(([value, text]) => (
        <option key={value} value={value}>
          {text as string}
        </option>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>(props: Labelled & SelectProps<Value>): JSX.Element {
  const { label, hint, ...rest } = props;
  return (
    <Field label={label} hint={hint}>
      {(own) => <Select {...own} {...rest} />}
    </Field>
  );
}

type CheckProps = Labelled & Bound<boolean> & { readonly disabled?: boolean; readonly name?: string };

export function Checkbox({ label, hint, value, onChange, ...rest }: CheckProps): JSX.Element {
  return (
    <label className="check">
      <input type="checkbox" checked={value} {...rest} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label} {hint && <span className="detail">{hint}</span>}
      </span>
    </label>
  );
}

/** Fields side by side, where there is room. */
export function Row({ children }: { children: ReactNode }): JSX.Element {
  return <div className="field-row">{children}</div>;
}
