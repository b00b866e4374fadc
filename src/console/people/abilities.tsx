import type { JSX } from 'react';
import { PermissionList } from '../access/permission-list.tsx';
import { askWhy } from '../access/why.ts';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import { typeOfId } from '../api/request.ts';
import { useQuery } from '../api/use-query.ts';
import { useViewer } from '../api/viewer.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { OwnPermissionsDocument, PermissionsOfDocument } from '../generated/operations.ts';
import { ScopePicker, scopeTypesOf } from '../pickers/scopes.tsx';
import { amendPlace, usePlace } from '../place.ts';
import { Toolbar } from '../ui/filters.tsx';
import { Empty, GuardedNote, Loaded } from '../ui/states.tsx';

/** What one person may do on a target of the reader's choice. Each line explains itself. */
export function Abilities({ user }: { user: string }): JSX.Element {
  const organization = useOrganization();
  const { on = organization.id } = usePlace();
  const named = useNames([on]);
  const self = useViewer().id === user;
  const own = useQuery(OwnPermissionsDocument, self ? { on } : null);
  const theirs = useQuery(PermissionsOfDocument, self ? null : { on, user });
  const held = (self ? own.data?.node : theirs.data?.accessMatrix?.people.nodes[0])?.permissions;
  const permissions = useVocabulary().permissionInfo.flatMap(({ name, targets }) =>
    targets.includes(typeOfId(on)) ? [name] : [],
  );
  return (
    <>
      <h2 className="unseen">Permissions</h2>
      <Toolbar>
        <ScopePicker
          label="Where"
          compact
          types={scopeTypesOf(organization)}
          value={named(on)}
          onChange={(target) => target && amendPlace({ on: target.id })}
        />
      </Toolbar>
      <Loaded<unknown> query={self ? own : theirs}>
        {() => (
          <div className="card padded">
            {held ? (
              <PermissionList permissions={permissions} held={held} onExplain={(one) => askWhy(one, on, user)} />
            ) : (
              <Empty>There is no such target, or you may not see it.</Empty>
            )}
          </div>
        )}
      </Loaded>
      <p className="hint">Choose a line to see why.</p>
      <GuardedNote shown={theirs.data?.accessMatrix?.omitsGuardedPeople} />
    </>
  );
}
