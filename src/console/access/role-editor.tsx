import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useOrganization } from '../api/organization.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CreateRoleDocument,
  type CreateRoleInput,
  type OwnRoleFragment,
  PreviewUpdateRoleDocument,
  UpdateRoleDocument,
} from '../generated/operations.ts';
import { Row, TextField, useForm } from '../ui/fields.tsx';
import { PermissionChecklist } from './permission-checklist.tsx';

/** Without `role` it makes a new one, which nobody holds yet and so needs no preview. */
export function RoleEditor({ role }: { role?: OwnRoleFragment }): JSX.Element {
  const organization = useOrganization();
  const form = useForm({
    name: role?.name ?? '',
    description: role?.description ?? '',
    permissions: (role?.permissions ?? []) as readonly string[],
  });
  const { name } = form.values;
  const inputOf = (typed: typeof form.values): CreateRoleInput => ({
    name: typed.name,
    description: typed.description || null,
    permissions: typed.permissions.toSorted() as Permission[],
  });
  const change: Change = role
    ? changeOf(UpdateRoleDocument, { id: role.id, input: form.changes(inputOf) }, PreviewUpdateRoleDocument)
    : changeOf(CreateRoleDocument, { organization: organization.id, input: inputOf(form.values) });
  // ADMIN is every permission that a role can give.
  const offered = organization.builtInRoles.find((builtIn) => builtIn.name === 'ADMIN')?.permissions ?? [];
  return (
    <ChangeDialog
      title={role ? `Edit ${role.name}` : 'New role'}
      shape="wide"
      previewed={role !== undefined}
      change={name.trim() ? change : null}
      done={`The role ${name} is saved.`}
    >
      <Row>
        <TextField label="Name" {...form.bind('name')} />
        <TextField label="Description" {...form.bind('description')} />
      </Row>
      <PermissionChecklist offered={offered} {...form.bind('permissions')} />
    </ChangeDialog>
  );
}
