import type { JSX } from 'preact';
import type { Permission } from '../../sdk/index.ts';
import { SelectField } from '../components/fields.tsx';
import { TargetPicker } from '../components/pickers.tsx';
import { Empty, Listed, Loaded, PlatformNote } from '../components/states.tsx';
import { PermissionsOnDocument, WhoCanDocument } from '../generated/operations.ts';
import type { View } from '../organization.ts';
import { goTo } from '../place.ts';
import { usePages, useQuery } from '../use-query.ts';

function Holders({ permission, on }: { permission: Permission; on: string }): JSX.Element {
  const list = usePages(WhoCanDocument, { permission, on }, (data) => data.whoCan?.users);
  const audience = list.data?.whoCan;
  return (
    <>
      {audience?.signedIn && (
        <p class="notice">
          {audience.everyone ? 'Everyone holds this, signed in or not' : 'Anyone who is signed in holds this'}, unless
          they are banned.
        </p>
      )}
      {audience?.traits.map(({ summary }) => (
        <p key={summary} class="notice">
          {summary}
        </p>
      ))}
      <Listed list={list} empty="Nobody who is tied to the organization holds this.">
        {() => (
          <ul class="card rows">
            {list.nodes.map(({ user, summary }) => (
              <li key={user.id}>
                <strong>{user.name}</strong>
                <span class="grows">{summary}</span>
              </li>
            ))}
          </ul>
        )}
      </Listed>
      <PlatformNote shown={audience?.omitsPlatformRights} />
    </>
  );
}

export function WhoCanPage({ view }: { view: View }): JSX.Element {
  const { place } = view;
  const on = place.on ?? view.root.id;
  const query = useQuery(PermissionsOnDocument, { on });
  const permissions = query.data?.accessMatrix?.permissions ?? [];
  const permission =
    permissions.find((one) => one === place.permission) ??
    permissions.find((one) => one.endsWith(':update')) ??
    permissions[0];
  return (
    <>
      <div class="toolbar">
        <TargetPicker view={view} />
        <SelectField
          label="Permission"
          value={permission ?? ''}
          choices={permissions}
          onChange={(chosen) => goTo({ ...place, permission: chosen })}
        />
      </div>
      <Loaded query={query}>
        {() =>
          permission ? (
            <Holders permission={permission} on={on} />
          ) : (
            <Empty>There is no such target, or you may not inspect it.</Empty>
          )
        }
      </Loaded>
    </>
  );
}
