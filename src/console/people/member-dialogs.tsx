import { type JSX, useState } from 'react';
import { useOrganization } from '../api/organization.ts';
import { changeOf, naming } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  type MemberStatus,
  type PersonFragment,
  PreviewRemoveMembersDocument,
  PreviewSetMemberStatusesDocument,
  RemoveMembersDocument,
  SetMemberStatusesDocument,
  SetMemberTiersDocument,
} from '../generated/operations.ts';
import { TierPicker } from '../pickers/people.tsx';
import { SelectField } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { Notice } from '../ui/states.tsx';
import { MEMBER_STATUSES } from '../words/labels.ts';
import { count, listOf } from '../words/text.ts';

// Each of these changes one member or many, in one mutation.

export interface MembersProps {
  readonly people: readonly PersonFragment[];
  /** Those of them who are banned. Not everybody who may lift a ban gets a preview. */
  readonly banned?: readonly PersonFragment[];
  readonly onSaved?: () => void;
}

const MEANINGS: Readonly<Record<MemberStatus, string>> = {
  ACTIVE: 'A full member, whose roles count.',
  PAUSED: 'Still a member, but their roles are suspended unless they are staff.',
  CANCELLED: 'No longer a member. They lose their roles unless they are staff.',
  BANNED: 'Shut out of everything here, public events too.',
};

function useMembers(people: readonly PersonFragment[]): {
  whom: string;
  variables: { organization: string; users: string[] };
} {
  return {
    whom: people.length === 1 ? (people[0]?.name ?? '') : count(people.length, 'person', 'people'),
    variables: { organization: useOrganization().id, users: people.map(({ id }) => id) },
  };
}

export function StatusDialog({
  people,
  banned = [],
  onSaved,
  initial = 'ACTIVE',
}: MembersProps & { initial?: MemberStatus }): JSX.Element {
  const { whom, variables } = useMembers(people);
  const [status, setStatus] = useState(initial);
  const lifted = initial === 'BANNED' ? people : banned;
  return (
    <ChangeDialog
      title={`Change the status of ${whom}`}
      change={naming(
        people,
        changeOf(SetMemberStatusesDocument, { ...variables, status }, PreviewSetMemberStatusesDocument),
      )}
      danger={status === 'BANNED' || status === 'CANCELLED'}
      done={`${whom} ${people.length === 1 ? 'is' : 'are'} now ${status.toLowerCase()}.`}
      onSaved={onSaved}
    >
      <SelectField
        label="Status"
        hint={MEANINGS[status]}
        choices={MEMBER_STATUSES}
        value={status}
        onChange={setStatus}
      />
      {status !== 'BANNED' && lifted.length > 0 && (
        <Notice warning>This lifts the ban on {listOf(lifted.map(({ name }) => name))}.</Notice>
      )}
    </ChangeDialog>
  );
}

export function TierDialog({
  people,
  onSaved,
  initial = null,
}: MembersProps & { initial?: Option | null }): JSX.Element {
  const { whom, variables } = useMembers(people);
  const [tier, setTier] = useState(initial);
  return (
    <ChangeDialog
      title={`Change the tier of ${whom}`}
      lead="A tier decides which tickets a member may buy."
      change={naming(people, changeOf(SetMemberTiersDocument, { ...variables, tier: tier?.id ?? null }))}
      done={`The tier of ${whom} is now ${tier?.name ?? 'none'}.`}
      onSaved={onSaved}
    >
      <TierPicker label="Tier" placeholder="No tier" value={tier} onChange={setTier} />
    </ChangeDialog>
  );
}

export function RemoveDialog({ people, onSaved }: MembersProps): JSX.Element {
  const { whom, variables } = useMembers(people);
  return (
    <ChangeDialog
      title={`Remove ${whom}`}
      lead="The membership is deleted, and a ban with it. Joining again brings no roles back."
      change={naming(people, changeOf(RemoveMembersDocument, variables, PreviewRemoveMembersDocument))}
      saveLabel="Remove"
      danger
      done={`Removed ${whom}.`}
      onSaved={onSaved}
    />
  );
}
