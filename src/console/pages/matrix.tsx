import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SearchField, TextField } from '../components/fields.tsx';
import { TargetPicker } from '../components/pickers.tsx';
import { Listed, PlatformNote } from '../components/states.tsx';
import { type GrantDraft, GrantEditor } from '../editors/grant-editor.tsx';
import { MatrixDocument } from '../generated/operations.ts';
import type { View } from '../organization.ts';
import { usePages } from '../use-query.ts';
import { type Cell, ExplanationDialog } from './explanation.tsx';
import { MatrixTable } from './matrix-table.tsx';

export function MatrixPage({ view }: { view: View }): JSX.Element {
  const on = view.place.on ?? view.root.id;
  const [name, setName] = useState('');
  const [search, setSearch] = useState('');
  const [cell, setCell] = useState<Cell>();
  const [grant, setGrant] = useState<GrantDraft>();
  const list = usePages(MatrixDocument, { on, name }, (data) => data.accessMatrix?.people);
  const empty =
    list.data?.accessMatrix === null ? 'There is no such target, or you may not inspect it.' : 'Nobody matches.';
  const grantInstead = (draft: GrantDraft): void => {
    setCell(undefined);
    setGrant(draft);
  };

  return (
    <>
      <div class="toolbar">
        <TargetPicker view={view} />
        <SearchField label="Find people" onChange={setName} />
        <TextField label="Find permissions" type="search" value={search} onChange={setSearch} />
        {view.scopes.some((scope) => scope.id === on && scope.mayGrant) && (
          <button type="button" class="primary" onClick={() => setGrant({ on })}>
            Grant a role
          </button>
        )}
      </div>
      <Listed list={list} empty={empty}>
        {({ accessMatrix }) => (
          <>
            <MatrixTable
              permissions={accessMatrix?.permissions.filter((permission) => permission.includes(search.trim())) ?? []}
              rows={list.nodes}
              onPick={(person, permission) => setCell({ person, permission, on })}
            />
            <p class="hint">Choose a cell to see why. The arrow keys move between cells.</p>
            <PlatformNote shown={accessMatrix?.omitsPlatformRights} />
          </>
        )}
      </Listed>
      {cell && <ExplanationDialog view={view} cell={cell} onGrant={grantInstead} onClose={() => setCell(undefined)} />}
      {grant && <GrantEditor view={view} draft={grant} onClose={() => setGrant(undefined)} />}
    </>
  );
}
