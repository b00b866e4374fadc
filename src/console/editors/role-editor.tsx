import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Permission } from '../../sdk/index.ts';
import { Checkbox, TextField } from '../components/fields.tsx';
import { CreateRoleDocument, PreviewUpdateRoleDocument, UpdateRoleDocument } from '../generated/operations.ts';
import type { View } from '../organization.ts';
import { ChangeDialog, changeOf } from './change-dialog.tsx';

export type Role = View['organization']['roles']['nodes'][number];

/** Without `role` it makes a new one, which nobody holds yet and so needs no preview. */
export function RoleEditor({
  view: { organization },
  role,
  onClose,
}: {
  view: View;
  role?: Role;
  onClose: () => void;
}): JSX.Element {
  const [name, setName] = useState(role?.name ?? '');
  const [description, setDescription] = useState(role?.description ?? '');
  const [permissions, setPermissions] = useState<Permission[]>(role?.permissions ?? []);
  const [search, setSearch] = useState('');

  // ADMIN is every permission that a role can give.
  const grantable = organization.builtInRoles.find((builtIn) => builtIn.name === 'ADMIN')?.permissions ?? [];
  const input = { name, description: description || null, permissions };
  const change = role
    ? changeOf(PreviewUpdateRoleDocument, UpdateRoleDocument, { id: role.id, input })
    : changeOf(null, CreateRoleDocument, { organization: organization.id, input });
  const toggle = (permission: Permission, on: boolean): void =>
    setPermissions(on ? [...permissions, permission] : permissions.filter((other) => other !== permission));

  return (
    <ChangeDialog
      title={role ? `Edit ${role.name}` : 'New role'}
      change={name.trim() ? change : null}
      onClose={onClose}
    >
      <div class="fields">
        <TextField label="Name" value={name} onChange={setName} />
        <TextField label="Description" value={description} onChange={setDescription} />
        <TextField label="Find a permission" type="search" value={search} onChange={setSearch} />
      </div>
      <fieldset>
        <legend>Permissions ({permissions.length})</legend>
        <div class="checks scrolls">
          {grantable
            .filter((permission) => permission.includes(search.trim()))
            .map((permission) => (
              <Checkbox
                key={permission}
                label={permission}
                checked={permissions.includes(permission)}
                onChange={(on) => toggle(permission, on)}
              />
            ))}
        </div>
      </fieldset>
    </ChangeDialog>
  );
}
