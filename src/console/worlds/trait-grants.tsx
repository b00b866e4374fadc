import type { JSX } from 'react';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { PreviewRemoveTraitGrantDocument, RemoveTraitGrantDocument } from '../generated/operations.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import type { Option } from '../ui/picker.tsx';
import { worldRoleTitle } from '../words/labels.ts';
import { bearersOf } from '../words/traits.ts';
import { type TraitGrant, TraitGrantEditor } from './world-dialogs.tsx';

interface Props {
  readonly on: Option & { readonly traitGrants: readonly TraitGrant[] | null };
  readonly editable: boolean;
}

/** A world or a room, with its trait grants below it. */
export function TraitGrants({ on, editable }: Props): JSX.Element {
  const { open } = useDialogs();
  const removing = ({ role, traits }: TraitGrant): JSX.Element => (
    <ChangeDialog
      title={`Remove the trait grant of ${worldRoleTitle(role)}`}
      lead={`${bearersOf(traits)} loses this way to the role on ${on.name}.`}
      change={changeOf(RemoveTraitGrantDocument, { on: on.id, role }, PreviewRemoveTraitGrantDocument)}
      saveLabel="Remove"
      danger
      done="The trait grant is removed."
    />
  );
  return (
    <>
      <li className="heading">
        <Named name={on.name} detail={on.traitGrants?.length === 0 && 'No trait grants of its own'} />
        {editable && (
          <Button aria-label={`Add a trait grant on ${on.name}`} onPress={() => open(<TraitGrantEditor on={on} />)}>
            Add
          </Button>
        )}
      </li>
      {on.traitGrants?.map((grant) => (
        <li key={grant.role}>
          <span>
            {bearersOf(grant.traits)} is <span className="name">{worldRoleTitle(grant.role)}</span>
          </span>
          <Menu
            label={`Change the trait grant of ${worldRoleTitle(grant.role)} on ${on.name}`}
            items={[
              editable && { label: 'Edit', run: () => open(<TraitGrantEditor on={on} grant={grant} />) },
              editable && { label: 'Remove', danger: true, run: () => open(removing(grant)) },
            ]}
          />
        </li>
      ))}
    </>
  );
}
