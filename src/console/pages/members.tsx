import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asType } from '../../sdk/index.ts';
import { SearchField, SelectField } from '../components/fields.tsx';
import type { Person } from '../components/pickers.tsx';
import { Listed } from '../components/states.tsx';
import { ChangeDialog, changeOf } from '../editors/change-dialog.tsx';
import {
  type MemberStatus,
  MembersDocument,
  PreviewSetMemberStatusDocument,
  SetMemberStatusDocument,
} from '../generated/operations.ts';
import type { View } from '../organization.ts';
import { usePages } from '../use-query.ts';

const TONES: Readonly<Record<MemberStatus, string>> = { ACTIVE: 'yes', PAUSED: '', CANCELLED: '', BANNED: 'no' };

export function MembersPage({ view }: { view: View }): JSX.Element {
  const organization = view.organization.id;
  const [name, setName] = useState('');
  const list = usePages(
    MembersDocument,
    { id: organization, name },
    (data) => asType(data.node, 'Organization')?.members,
  );
  const [draft, setDraft] = useState<{ user: Person; status: MemberStatus }>();
  const ownerId = asType(list.data?.node, 'Organization')?.owner?.id;
  const mayEdit = ({ id }: Person): boolean => view.mayWrite('member:manage') && id !== ownerId && id !== view.viewerId;
  return (
    <>
      <div class="toolbar">
        <SearchField label="Find people" onChange={setName} />
      </div>
      <Listed list={list} empty={name ? 'Nobody matches.' : 'There are no members yet.'}>
        {() => (
          <ul class="card rows">
            {list.nodes.map(({ user, status, tier }) => (
              <li key={user.id}>
                <strong>{user.name}</strong>
                <span class="grows">
                  <span class={`badge ${TONES[status]}`}>{status}</span> {tier?.name}
                </span>
                {mayEdit(user) && (
                  <button
                    type="button"
                    aria-label={`Change the status of ${user.name}`}
                    onClick={() => setDraft({ user, status })}
                  >
                    Change status
                  </button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Listed>
      {draft && (
        <ChangeDialog
          title={`Status of ${draft.user.name}`}
          change={changeOf(PreviewSetMemberStatusDocument, SetMemberStatusDocument, {
            organization,
            user: draft.user.id,
            status: draft.status,
          })}
          onClose={() => setDraft(undefined)}
        >
          <div class="fields">
            <SelectField
              label="Status"
              value={draft.status}
              choices={Object.keys(TONES)}
              onChange={(status) => setDraft({ ...draft, status: status as MemberStatus })}
            />
          </div>
        </ChangeDialog>
      )}
    </>
  );
}
