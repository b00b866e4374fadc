import type { JSX } from 'react';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import type { GrantFilter, GrantOrder, ScopeType } from '../generated/operations.ts';
import { RolePicker, useRoleWords } from '../pickers/roles.tsx';
import { rowsOf, SCOPE_LABELS, scopeTypesOf } from '../pickers/scopes.tsx';
import { amendPlace, among, usePlace } from '../place.ts';
import { DownloadButton } from '../ui/download.tsx';
import { Select } from '../ui/fields.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Page } from '../ui/page.tsx';
import { Picker } from '../ui/picker.tsx';
import { midnight } from '../words/times.ts';
import { GiveAccessButton } from './give-access.tsx';
import { GrantTable } from './grant-table.tsx';

export const SOON_DAYS = 30;

export function GrantsPage(): JSX.Element {
  const organization = useOrganization();
  const place = usePlace();
  const named = useNames([place.on]);
  const { titleOf } = useRoleWords();
  const types = scopeTypesOf(organization);
  const type = among(SCOPE_LABELS, place.where);
  const source = type && rowsOf(type, organization.id);
  const filter: GrantFilter = {
    organization: organization.id,
    name: place.q,
    roleOrGroup: place.role,
    scope: place.on,
    scopeType: (type ? [type] : types).map((one) => one.toUpperCase() as ScopeType),
    ...(place.term === 'soon' && { endsBefore: midnight(SOON_DAYS + 1) }),
    ...(place.term === 'ended' && { ended: true }),
  };
  return (
    <Page
      title="Grants"
      lead="A grant gives one person a role, on the organization or on a part of it."
      actions={
        <>
          <DownloadButton list="grants" on={organization.id} />
          <GiveAccessButton primary on={place.on ? named(place.on) : undefined} />
        </>
      }
    >
      <Toolbar>
        <Search label="Search by name" />
        <RolePicker
          label="Role"
          placeholder="Any role"
          compact
          on={place.on ?? organization.id}
          value={place.role ? { id: place.role, name: titleOf(place.role) } : null}
          onChange={(role) => amendPlace({ role: role?.id })}
        />
        <Select
          aria-label="Where"
          value={type ?? ''}
          choices={{ '': 'Anywhere', ...Object.fromEntries(types.map((one) => [one, SCOPE_LABELS[one]])) }}
          onChange={(where) => amendPlace({ where, on: undefined })}
        />
        {source && (
          <Picker
            label={type}
            compact
            source={source}
            value={place.on ? named(place.on) : null}
            onChange={(on) => amendPlace({ on: on?.id })}
          />
        )}
        <Filter label="Term" name="term" all="Current" choices={{ soon: 'Ending soon', ended: 'Ended' }} />
      </Toolbar>
      <GrantTable filter={filter} order={(place.order ?? 'NAME_ASC') as GrantOrder} empty="No grants match." />
    </Page>
  );
}
