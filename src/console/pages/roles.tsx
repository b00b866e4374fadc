import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Codes } from '../components/fields.tsx';
import { Empty } from '../components/states.tsx';
import { ChangeDialog, changeOf } from '../editors/change-dialog.tsx';
import { type Role, RoleEditor } from '../editors/role-editor.tsx';
import { DeleteRoleDocument, PreviewDeleteRoleDocument } from '../generated/operations.ts';
import type { View } from '../organization.ts';

export function RolesPage({ view }: { view: View }): JSX.Element {
  const { roles, builtInRoles } = view.organization;
  const [editing, setEditing] = useState<{ role?: Role }>();
  const [deleting, setDeleting] = useState<Role>();
  const mayEdit = view.mayWrite('role:manage');
  return (
    <>
      <div class="toolbar">
        <h2>This organization's roles</h2>
        {mayEdit && (
          <button type="button" class="primary" onClick={() => setEditing({})}>
            New role
          </button>
        )}
      </div>
      {roles.nodes.length === 0 ? (
        <Empty>It has none of its own yet.</Empty>
      ) : (
        <ul class="card rows">
          {roles.nodes.map((role) => (
            <li key={role.id}>
              <strong>{role.name}</strong>
              <div class="grows">
                {role.description && <p>{role.description}</p>}
                <Codes items={role.permissions} />
              </div>
              {mayEdit && (
                <button type="button" aria-label={`Edit ${role.name}`} onClick={() => setEditing({ role })}>
                  Edit
                </button>
              )}
              {mayEdit && (
                <button type="button" aria-label={`Delete ${role.name}`} onClick={() => setDeleting(role)}>
                  Delete
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {roles.totalCount > roles.nodes.length && (
        <p class="hint">
          The first {roles.nodes.length} of {roles.totalCount}.
        </p>
      )}
      <h2>Built-in roles</h2>
      <ul class="card rows">
        {builtInRoles.map(({ name, permissions }) => (
          <li key={name}>
            <strong>{name}</strong>
            <div class="grows">
              {name === 'ADMIN' ? 'Every permission that is not reserved.' : <Codes items={permissions} />}
            </div>
          </li>
        ))}
      </ul>
      {editing && <RoleEditor view={view} role={editing.role} onClose={() => setEditing(undefined)} />}
      {deleting && (
        <ChangeDialog
          title={`Delete ${deleting.name} and its grants`}
          change={changeOf(PreviewDeleteRoleDocument, DeleteRoleDocument, { id: deleting.id })}
          saveLabel="Delete"
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
