import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asType } from '../../sdk/index.ts';
import { Codes } from '../components/fields.tsx';
import type { Person } from '../components/pickers.tsx';
import { Listed } from '../components/states.tsx';
import { ChangeDialog, changeOf } from '../editors/change-dialog.tsx';
import { overridesOf, type StaffDraft, StaffEditor, type StaffFlag, type StaffMap } from '../editors/staff-editor.tsx';
import { PreviewRemoveStaffDocument, RemoveStaffDocument, StaffDocument } from '../generated/operations.ts';
import { nameOf, type View } from '../organization.ts';
import { usePages } from '../use-query.ts';

function MapSummary({ view, map, flags }: { view: View; map: StaffMap; flags: readonly StaffFlag[] }): JSX.Element {
  const changed = (to: boolean): string[] =>
    flags.filter(({ name, stock }) => stock !== to && map.default[name] === to).map(({ name }) => name);
  const [added, removed] = [changed(true), changed(false)];
  return (
    <div class="grows">
      <p>
        The stock flags
        {added.length > 0 && (
          <>
            , with <Codes items={added} />
          </>
        )}
        {removed.length > 0 && (
          <>
            , without <Codes items={removed} />
          </>
        )}
      </p>
      {overridesOf(map).map(([eventId, values]) => {
        const set = Object.keys(values).filter((name) => values[name]);
        return (
          <p key={eventId}>
            At {nameOf(view, eventId)}:{' '}
            {set.length > 0 ? (
              <>
                only <Codes items={set} />
              </>
            ) : (
              'nothing'
            )}
          </p>
        );
      })}
    </div>
  );
}

export function StaffPage({ view }: { view: View }): JSX.Element {
  const organization = view.organization.id;
  const list = usePages(StaffDocument, { id: organization }, (data) => asType(data.node, 'Organization')?.staff);
  const [draft, setDraft] = useState<StaffDraft>();
  const [removing, setRemoving] = useState<Person>();
  const flags = list.data?.staffFlags ?? [];
  const mayEdit = view.mayWrite('staff:manage');
  return (
    <>
      <div class="toolbar">
        <h2>Staff</h2>
        {mayEdit && list.data && (
          <button type="button" class="primary" onClick={() => setDraft({})}>
            Add staff
          </button>
        )}
      </div>
      <Listed list={list} empty="There is no staff yet.">
        {() => (
          <ul class="card rows">
            {list.nodes.map(({ user, permissions }) => (
              <li key={user.id}>
                <strong>{user.name}</strong>
                <MapSummary view={view} map={permissions as StaffMap} flags={flags} />
                {mayEdit && (
                  <button
                    type="button"
                    aria-label={`Edit ${user.name}`}
                    onClick={() => setDraft({ person: user, map: permissions as StaffMap })}
                  >
                    Edit
                  </button>
                )}
                {mayEdit && (
                  <button type="button" aria-label={`Remove ${user.name}`} onClick={() => setRemoving(user)}>
                    Remove
                  </button>
                )}
              </li>
            ))}
          </ul>
        )}
      </Listed>
      {draft && <StaffEditor view={view} flags={flags} draft={draft} onClose={() => setDraft(undefined)} />}
      {removing && (
        <ChangeDialog
          title={`Remove ${removing.name} from the staff`}
          change={changeOf(PreviewRemoveStaffDocument, RemoveStaffDocument, { organization, user: removing.id })}
          saveLabel="Remove"
          onClose={() => setRemoving(undefined)}
        />
      )}
    </>
  );
}
