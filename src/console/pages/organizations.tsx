import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SearchField } from '../components/fields.tsx';
import { Listed } from '../components/states.tsx';
import { OrganizationsDocument } from '../generated/operations.ts';
import { linkTo } from '../place.ts';
import { usePages } from '../use-query.ts';
import { tabsFor } from './tabs.ts';

export function OrganizationsPage(): JSX.Element {
  const [name, setName] = useState('');
  const list = usePages(OrganizationsDocument, { name }, (data) => data.organizations);
  return (
    <>
      <div class="toolbar">
        <h1>Organizations</h1>
        <SearchField label="Find an organization" onChange={setName} />
      </div>
      <Listed list={list} empty={name ? 'None matches.' : 'You do not see any organization yet.'}>
        {() => (
          <ul class="tiles">
            {list.nodes.map((organization) => (
              <li key={organization.id} class="card">
                <a href={linkTo({ organization: organization.id })}>{organization.name}</a>
                <span class="badge">{organization.visibility}</span>
                {organization.description && <p>{organization.description}</p>}
                <p class="hint">
                  {tabsFor(organization.permissions)
                    .map((tab) => tab.label)
                    .join(' · ') || 'View only'}
                </p>
              </li>
            ))}
          </ul>
        )}
      </Listed>
    </>
  );
}
