import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../components/fields.tsx';
import { type Person, PersonPicker, scopeChoices } from '../components/pickers.tsx';
import { GrantRoleDocument, PreviewGrantRoleDocument } from '../generated/operations.ts';
import type { View } from '../organization.ts';
import { ChangeDialog, changeOf } from './change-dialog.tsx';

export interface GrantDraft {
  readonly on: string;
  readonly person?: Person;
  readonly role?: string;
}

export function GrantEditor({
  view,
  draft,
  onClose,
}: {
  view: View;
  draft: GrantDraft;
  onClose: () => void;
}): JSX.Element {
  const [person, setPerson] = useState(draft.person ?? null);
  const [on, setOn] = useState(draft.on);
  const [typedRole, setRole] = useState(draft.role ?? '');
  const scopes = view.scopes.filter((scope) => scope.mayGrant);
  const roles = scopes.find((scope) => scope.id === on)?.roles;
  const role = roles && !roles.includes(typedRole) ? '' : typedRole;
  const change =
    person && role ? changeOf(PreviewGrantRoleDocument, GrantRoleDocument, { user: person.id, role, on }) : null;
  return (
    <ChangeDialog title="Grant a role" change={change} onClose={onClose}>
      <div class="fields">
        <PersonPicker view={view} label="Person" value={person} onChange={setPerson} />
        <SelectField label="On" value={on} onChange={setOn} choices={scopeChoices(scopes)} />
        {roles ? (
          <SelectField label="Role" value={role} onChange={setRole} choices={[['', '—'], ...roles]} />
        ) : (
          <TextField label="Role" value={role} onChange={setRole} />
        )}
      </div>
    </ChangeDialog>
  );
}
