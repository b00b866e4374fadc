import { ListFilter, X } from 'lucide-react';
import { type FormEvent, type JSX, type ReactNode, useState } from 'react';
import { useNames } from '../api/names.ts';
import { amendPlace, usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, useDialogs } from '../ui/dialog.tsx';
import { SelectField } from '../ui/fields.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import type { Option } from '../ui/picker.tsx';
import { FieldInput } from './field-input.tsx';
import { choicesOf, type RecordField, type RecordType } from './model.ts';
import {
  type Condition,
  conditionsIn,
  filterable,
  isSearched,
  keyOf,
  operandOf,
  takesValue,
  testsOf,
} from './narrowing.ts';
import { fromTyped, type Typed, toTyped } from './typed.ts';
import { textOf } from './value.tsx';

/** So many fields with choices have a control of their own. */
const MOST_AT_HAND = 2;

function TestForm({ field, children }: { field: RecordField; children: ReactNode }): JSX.Element {
  const { close } = useDialogs();
  const tests = testsOf(field);
  const operand = { ...operandOf(field), title: 'Value' };
  const [test, setTest] = useState(Object.keys(tests)[0] as string);
  const [typed, setTyped] = useState<Typed>(toTyped(operand, null));
  const complete = !takesValue(test) || fromTyped(operand, typed) != null;
  function apply(event: FormEvent): void {
    event.preventDefault();
    const value = typeof typed === 'string' ? typed : (typed as Option | null)?.id;
    amendPlace({ [keyOf(field, test)]: takesValue(test) ? value : 'true' });
    close();
  }
  return (
    <form onSubmit={apply}>
      <div className="dialog-body">
        {children}
        <SelectField<string> label="Test" choices={tests} value={test} onChange={setTest} />
        {takesValue(test) && <FieldInput field={operand} hint="" oneLine value={typed} onChange={setTyped} />}
        {field.readRequires && <p className="hint">A value that is hidden from you counts as empty.</p>}
      </div>
      <div className="dialog-foot">
        <Button onPress={close}>Cancel</Button>
        <Button type="submit" tone="primary" isDisabled={!complete}>
          Apply
        </Button>
      </div>
    </form>
  );
}

function FilterDialog({ fields }: { fields: readonly RecordField[] }): JSX.Element {
  const [name, setName] = useState(fields[0]?.name ?? '');
  const choices = Object.fromEntries(fields.map((field) => [field.name, field.title]));
  return (
    <Dialog title="Add a filter">
      <TestForm key={name} field={fields.find((field) => field.name === name) as RecordField}>
        <SelectField<string> label="Field" choices={choices} value={name} onChange={setName} />
      </TestForm>
    </Dialog>
  );
}

function Applied({ conditions }: { conditions: readonly Condition[] }): JSX.Element {
  const isId = ({ field, test }: Condition): boolean => field.kind !== 'VALUE' && takesValue(test);
  const nameOf = useNames(conditions.filter(isId).map(({ value }) => value as string));
  return (
    <div className="actions applied">
      {conditions.map((condition) => {
        const { key, field, test, value } = condition;
        const operand = isId(condition) ? nameOf(value as string).name : takesValue(test) ? textOf(field, value) : '';
        const words = `${field.title} ${testsOf(field)[test]} ${operand}`.trim();
        return (
          <Button
            key={key}
            icon={X}
            aria-label={`Remove the filter ${words}`}
            onPress={() => amendPlace({ [key]: undefined })}
          >
            {words}
          </Button>
        );
      })}
    </div>
  );
}

export function FilterBar({ type, children }: { type: RecordType; children?: ReactNode }): JSX.Element {
  const { open } = useDialogs();
  const fields = filterable(type);
  const atHand = fields.filter((field) => choicesOf(field) && !field.valueList).slice(0, MOST_AT_HAND);
  const applied = conditionsIn(type, usePlace()).filter(
    ({ field, test }) => !(atHand.includes(field) && test === 'equals'),
  );
  const byAddress = !type.own && !type.filters.includes('name');
  return (
    <>
      <Toolbar>
        {isSearched(type) && (
          <Search label={byAddress ? 'Find a whole e-mail address' : `Search ${type.title.toLowerCase()}`} />
        )}
        {atHand.map((field) => (
          <Filter
            key={field.name}
            name={keyOf(field, 'equals')}
            label={field.title}
            all={`${field.title}: any`}
            choices={Object.fromEntries(
              Object.entries(choicesOf(field) ?? {}).map(([value, text]) => [value, `${field.title}: ${text}`]),
            )}
          />
        ))}
        {type.own && (
          <Button icon={ListFilter} onPress={() => open(<FilterDialog fields={fields} />)}>
            Add a filter
          </Button>
        )}
        {children}
      </Toolbar>
      {applied.length > 0 && <Applied conditions={applied} />}
    </>
  );
}
