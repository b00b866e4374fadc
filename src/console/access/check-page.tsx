import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import { typeOfId } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { MatrixDocument, WhoCanDocument } from '../generated/operations.ts';
import { PersonName } from '../people/person-name.tsx';
import { ScopePicker, scopeTypesOf } from '../pickers/scopes.tsx';
import { amendPlace, linkToTab, usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { Select } from '../ui/fields.tsx';
import { Search, Toolbar } from '../ui/filters.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { Empty, GuardedNote, Notice } from '../ui/states.tsx';
import { Paged } from '../ui/table.tsx';
import { inPlainWords } from '../words/plain.ts';
import { PlatformNote } from './explanation.tsx';
import { GiveAccessButton } from './give-access.tsx';
import { MatrixTable } from './matrix-table.tsx';
import { groupsOf } from './permission-groups.ts';
import { askWhy } from './why.ts';

const NOT_INSPECTED = 'There is no such target, or you may not inspect it.';

function Matrix({ on, permissions }: { on: string; permissions: readonly string[] }): JSX.Element {
  const page = usePage(MatrixDocument, { on, name: usePlace().q }, (data) => data.accessMatrix?.people);
  return (
    <>
      <Paged page={page} empty={page.data?.accessMatrix === null ? NOT_INSPECTED : 'Nobody matches.'}>
        <MatrixTable permissions={permissions} rows={page.nodes} onPick={(user, one) => askWhy(one, on, user)} />
      </Paged>
      <p className="hint">Choose a cell to see why. The arrow keys move between cells.</p>
      <PlatformNote shown={page.data?.accessMatrix?.omitsPlatformRights} />
      <GuardedNote shown={page.data?.accessMatrix?.omitsGuardedPeople} />
    </>
  );
}

function Holders({ on, permission }: { on: string; permission: string }): JSX.Element {
  const page = usePage(WhoCanDocument, { on, permission: permission as Permission }, (data) => data.whoCan?.users);
  const audience = page.data?.whoCan;
  return (
    <>
      {audience?.signedIn && (
        <Notice>
          {audience.everyone ? 'Everyone may, signed in or not' : 'Anyone who is signed in may'}, unless they are
          banned.
        </Notice>
      )}
      {audience?.traits.map(({ summary }) => (
        <Notice key={summary}>{inPlainWords(summary)}</Notice>
      ))}
      <Paged page={page} empty={audience === null ? NOT_INSPECTED : 'Nobody in the organization may.'}>
        <ul className="rows">
          {page.nodes.map(({ user, summary }) => (
            <li key={user.id}>
              <PersonName person={user} detail={inPlainWords(summary)} />
              <Button tone="quiet" aria-label={`Why ${user.name} may`} onPress={() => askWhy(permission, on, user.id)}>
                Why?
              </Button>
            </li>
          ))}
        </ul>
      </Paged>
      <PlatformNote shown={audience?.omitsPlatformRights} />
      <GuardedNote shown={audience?.omitsGuardedPeople} />
    </>
  );
}

/** The tabs `matrix` and `who-can`, which ask about one target. */
export function CheckPage(): JSX.Element {
  const organization = useOrganization();
  const vocabulary = useVocabulary();
  const place = usePlace();
  const on = place.on ?? organization.id;
  const named = useNames([on]);
  const ofTarget = vocabulary.permissionInfo.filter(({ targets }) => targets.includes(typeOfId(on)));
  const groups = groupsOf(
    ofTarget.map(({ name }) => name),
    vocabulary,
  );
  const permissions = groups.flatMap((group) => group.permissions);
  const permission =
    permissions.find((one) => one === place.permission) ??
    permissions.find((one) => one.endsWith(':update')) ??
    permissions[0];
  const topic = groups.find(({ title }) => title === place.topic);
  const isMatrix = place.tab === 'matrix';
  return (
    <Page title="Check access" lead="Who may do what, and why." actions={<GiveAccessButton />}>
      <Tabs
        label="Ways to check"
        tabs={[
          { label: 'Matrix', href: linkToTab('matrix', { on: place.on }), current: isMatrix },
          { label: 'Who can', href: linkToTab('who-can', { on: place.on }), current: !isMatrix },
        ]}
      />
      <Toolbar>
        <ScopePicker
          label="Target"
          compact
          types={scopeTypesOf(organization)}
          value={named(on)}
          onChange={(target) => target && amendPlace({ on: target.id, topic: undefined })}
        />
        {isMatrix ? (
          <>
            <Select
              aria-label="Topic"
              value={topic?.title ?? ''}
              choices={{ '': 'All topics', ...Object.fromEntries(groups.map(({ title }) => [title, title])) }}
              onChange={(title) => amendPlace({ topic: title })}
            />
            <Search label="Search by name" />
          </>
        ) : (
          <Select
            aria-label="Permission"
            value={permission ?? ''}
            choices={Object.fromEntries(permissions.map((one) => [one, vocabulary.describe(one)]))}
            onChange={(chosen) => amendPlace({ permission: chosen })}
          />
        )}
      </Toolbar>
      {permission === undefined && <Empty>{NOT_INSPECTED}</Empty>}
      {permission && isMatrix && <Matrix key={on} on={on} permissions={topic?.permissions ?? permissions} />}
      {permission && !isMatrix && <Holders key={`${on} ${permission}`} on={on} permission={permission} />}
    </Page>
  );
}
