import { type JSX, useState } from 'react';
import { request } from '../api/request.ts';
import { useViewer } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CreateUserDocument,
  DeleteUserDocument,
  SetUserActiveDocument,
  SetUserLevelDocument,
  type UserLineFragment,
  UsersWithAddressDocument,
} from '../generated/operations.ts';
import { SelectField, TextField, useForm } from '../ui/fields.tsx';
import { LEVELS } from '../words/labels.ts';

interface Props {
  readonly user: UserLineFragment;
}

export function NewUser(): JSX.Element {
  const { level } = useViewer();
  const form = useForm({ name: '', email: '' });
  const { name, email } = form.values;
  const address = email.trim();
  async function save(): Promise<unknown> {
    // The API allows it, but an address that two users have signs in neither.
    const others = address ? (await request(UsersWithAddressDocument, { email: address })).users?.nodes : [];
    const holder = others?.find((other) => other.email?.toLowerCase() === address.toLowerCase());
    if (holder)
      throw new Error(`${holder.name} has this address already. If two users had it, neither could sign in by mail.`);
    return request(CreateUserDocument, { input: { name, email: address || undefined } });
  }
  return (
    <ChangeDialog
      title="New user"
      lead="No mail is sent. To bring somebody into an organization, invite them there."
      change={name.trim() ? { key: JSON.stringify(form.values), save } : null}
      saveLabel="Create"
      done={`${name} is created.`}
    >
      <TextField label="Name" {...form.bind('name')} />
      {level === 'SUPERADMIN' && (
        <TextField label="E-mail address" inputMode="email" autoCapitalize="off" {...form.bind('email')} />
      )}
    </ChangeDialog>
  );
}

export function LevelDialog({ user }: Props): JSX.Element {
  const [level, setLevel] = useState(user.level);
  return (
    <ChangeDialog
      title={`Change the level of ${user.name}`}
      lead="A level holds on the whole site. An admin may do nearly everything in every organization."
      change={changeOf(SetUserLevelDocument, { user: user.id, level })}
      done={`The level of ${user.name} is now ${LEVELS[level]}.`}
    >
      <SelectField label="Level" choices={LEVELS} value={level} onChange={setLevel} />
    </ChangeDialog>
  );
}

export function ActiveDialog({ user: { id, name, active } }: Props): JSX.Element {
  const label = active ? 'Deactivate' : 'Activate';
  return (
    <ChangeDialog
      title={`${label} ${name}`}
      lead={
        active
          ? 'They can no longer sign in. Their records are kept.'
          : 'They can sign in again, with the rights that they had.'
      }
      change={changeOf(SetUserActiveDocument, { user: id, active: !active })}
      saveLabel={label}
      danger={active}
      done={`${name} is ${label.toLowerCase()}d.`}
    />
  );
}

export function DeleteUser({ user: { id, name } }: Props): JSX.Element {
  return (
    <ChangeDialog
      title={`Delete ${name}`}
      lead="Their name, address, rights and all that they wrote are erased for good. What organizations must keep will name a “Deleted user”."
      change={changeOf(DeleteUserDocument, { id })}
      saveLabel="Delete for good"
      danger
      done={`${name} is deleted.`}
    />
  );
}
