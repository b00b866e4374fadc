import type { JSX } from 'preact';
import { asType } from '../../sdk/index.ts';
import { Empty, Loaded } from '../components/states.tsx';
import { MeDocument, OrganizationDocument } from '../generated/operations.ts';
import { type View, viewOf } from '../organization.ts';
import { linkTo, type Place } from '../place.ts';
import { useSession } from '../session.ts';
import { useQuery } from '../use-query.ts';
import { tabsFor } from './tabs.ts';

function Tabs({ view }: { view: View }): JSX.Element {
  const { organization, place, scopes } = view;
  const tabs = tabsFor(
    organization.permissions,
    scopes.some((scope) => scope.mayGrant),
  );
  const open = tabs.find((tab) => tab.key === place.tab) ?? tabs[0];
  return (
    <>
      <h1>{organization.name}</h1>
      <nav class="tabs" aria-label="Sections">
        {tabs.map((tab) => (
          <a key={tab.key} href={linkTo({ ...place, tab: tab.key })} aria-current={tab === open && 'page'}>
            {tab.label}
          </a>
        ))}
      </nav>
      {open ? <open.Page view={view} /> : <Empty>You can see this organization, but manage nothing in it.</Empty>}
    </>
  );
}

export function OrganizationPage({ id, place }: { id: string; place: Place }): JSX.Element {
  const query = useQuery(OrganizationDocument, { id });
  const viewerId = useQuery(MeDocument, {}).data?.viewer?.id ?? '';
  const writable = useSession().viewAs === null;
  return (
    <>
      <a class="back" href={linkTo({})}>
        ← Organizations
      </a>
      <Loaded query={query}>
        {({ node }) => {
          const organization = asType(node, 'Organization');
          if (!organization) return <Empty>There is no such organization, or you do not see it.</Empty>;
          return <Tabs view={viewOf(organization, place, viewerId, writable)} />;
        }}
      </Loaded>
    </>
  );
}
