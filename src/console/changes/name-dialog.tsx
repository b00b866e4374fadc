import type { JSX } from 'react';
import { TextArea, TextField, useForm } from '../ui/fields.tsx';
import type { Change } from './change.ts';
import { ChangeDialog } from './change-dialog.tsx';

interface Described {
  readonly name: string;
  readonly description: string | null;
}

interface Props {
  readonly title: string;
  readonly initial?: Described;
  /** `changed` is what an edit sends. */
  readonly change: (input: Described, changed: Partial<Described>) => Change;
}

/** For whatever is only a name and a description. */
export function NameDialog({ title, initial, change }: Props): JSX.Element {
  const form = useForm({ name: initial?.name ?? '', description: initial?.description ?? '' });
  const { name } = form.values;
  const inputOf = (typed: typeof form.values): Described => ({ ...typed, description: typed.description || null });
  return (
    <ChangeDialog
      title={title}
      change={name.trim() ? change(inputOf(form.values), form.changes(inputOf)) : null}
      done={`${name} is saved.`}
    >
      <TextField label="Name" {...form.bind('name')} />
      <TextArea label="Description" {...form.bind('description')} />
    </ChangeDialog>
  );
}
