import { type JSX, useState } from 'react';
import { PermissionChecklist } from '../access/permission-checklist.tsx';
import { useVocabulary } from '../api/vocabulary.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  PreviewSetTraitGrantDocument,
  PreviewSetWorldRoleDocument,
  SetTraitGrantDocument,
  SetWorldRoleDocument,
} from '../generated/operations.ts';
import { RolePicker } from '../pickers/roles.tsx';
import { TextArea, TextField, useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { Notice } from '../ui/states.tsx';
import { worldRoleTitle } from '../words/labels.ts';
import { bearersOf } from '../words/traits.ts';

export interface WorldRole {
  readonly name: string;
  readonly permissions: readonly string[];
}

export interface TraitGrant {
  readonly role: string;
  readonly traits: readonly (readonly string[])[];
}

export function WorldRoleEditor({ world, role }: { world: string; role?: WorldRole }): JSX.Element {
  const form = useForm<WorldRole>({ name: role?.name ?? '', permissions: role?.permissions ?? [] });
  const { name, permissions } = form.values;
  const offered = useVocabulary().permissionInfo.flatMap((one) =>
    /^(world|room):(?!create$)/.test(one.name) ? [one.name] : [],
  );
  return (
    <ChangeDialog
      title={role ? `Edit ${worldRoleTitle(role.name)}` : 'New world role'}
      shape="wide"
      previewed
      change={
        name.trim()
          ? changeOf(SetWorldRoleDocument, { world, name, permissions: [...permissions] }, PreviewSetWorldRoleDocument)
          : null
      }
      done={`The role ${worldRoleTitle(name)} is saved.`}
    >
      {!role && <TextField label="Name" hint="A role that already has this name is replaced." {...form.bind('name')} />}
      <PermissionChecklist offered={offered} {...form.bind('permissions')} />
    </ChangeDialog>
  );
}

interface TraitGrantProps {
  readonly on: Option & { readonly traitGrants: readonly TraitGrant[] | null };
  readonly grant?: TraitGrant;
}

/** A role has one trait grant in each place, so choosing one that has it opens that. */
export function TraitGrantEditor({ on, grant: edited }: TraitGrantProps): JSX.Element {
  const [role, setRole] = useState<Option | null>(
    edited ? { id: edited.role, name: worldRoleTitle(edited.role) } : null,
  );
  const grant = on.traitGrants?.find((one) => one.role === role?.id);
  const stored = grant?.traits.map((anyOf) => anyOf.join(', ')).join('\n') ?? '';
  const form = useForm({ typed: stored });
  const { typed } = form.values;
  const parsed = typed
    .split('\n')
    .map((line) => line.split(',').flatMap((trait) => trait.trim() || []))
    .filter((anyOf) => anyOf.length > 0);
  // A grant that matches nobody reads as an empty text, and must not turn into one for everybody by being opened.
  const traits = grant && typed === stored ? grant.traits.map((anyOf) => [...anyOf]) : parsed;
  return (
    <ChangeDialog
      title={`Trait grant on ${on.name}`}
      lead="Traits come with a person’s sign-in, such as the kind of ticket that they bought."
      previewed
      change={
        role &&
        changeOf(SetTraitGrantDocument, { on: on.id, input: { role: role.id, traits } }, PreviewSetTraitGrantDocument)
      }
      done="The trait grant is saved."
    >
      {!edited && <RolePicker label="Role" on={on.id} value={role} onChange={setRole} />}
      {grant && !edited && (
        <Notice warning>
          {bearersOf(grant.traits)} has this role here already, and saving replaces that. To let others in too, add
          their trait to a line, after a comma.
        </Notice>
      )}
      <TextArea
        label="Traits"
        hint="Every line must match. Commas on a line mean “any of these”."
        {...form.bind('typed')}
      />
      {role && (
        <Notice warning={traits.length === 0}>
          {bearersOf(traits)} will have the role {role.name} on {on.name}.
        </Notice>
      )}
    </ChangeDialog>
  );
}
