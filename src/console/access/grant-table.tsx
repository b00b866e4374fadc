import type { JSX } from 'react';
import { usePage } from '../api/use-page.ts';
import { useMay } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { dayAt } from '../events/event-times.ts';
import {
  type GrantFilter,
  type GrantLineFragment,
  type GrantOrder,
  GrantsDocument,
  PreviewRevokeRoleDocument,
  RevokeRoleDocument,
} from '../generated/operations.ts';
import { PersonName } from '../people/person-name.tsx';
import { isInWorld, useRoleWords } from '../pickers/roles.tsx';
import { Badge } from '../ui/badge.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import type { Option } from '../ui/picker.tsx';
import { PagedTable } from '../ui/table.tsx';
import { dotted, titleOf, wordsOf } from '../words/text.ts';
import { hasEnded, termOf } from '../words/times.ts';
import { GiveAccess } from './give-access.tsx';

export function scopeOf({ scope, scopeType }: GrantLineFragment): Option {
  if (!scope || !('name' in scope)) return { id: '', name: `A hidden ${wordsOf(scopeType)}` };
  const date = 'startsAt' in scope && scope.startsAt && dayAt(scope, scope.startsAt);
  return { id: scope.id, name: scope.name, detail: dotted(titleOf(scopeType), date) };
}

function GrantMenu({ grant }: { grant: GrantLineFragment }): JSX.Element | null {
  const { open } = useDialogs();
  const may = useMay();
  const role = useRoleWords().titleOf(grant.role);
  const { user } = grant;
  const on = scopeOf(grant);
  if (!may(isInWorld(on.id) ? 'world:users.manage' : 'role:grant', grant.scope)) return null;

  const revoking = (
    <ChangeDialog
      title={`Revoke ${role}`}
      lead={`From ${user.name}, on ${on.name}.`}
      change={changeOf(RevokeRoleDocument, { user: user.id, role: grant.role, on: on.id }, PreviewRevokeRoleDocument)}
      saveLabel="Revoke"
      danger
      done={`${user.name} no longer has the role ${role} on ${on.name}.`}
    />
  );
  return (
    <Menu
      label={`Change ${role} of ${user.name}`}
      items={
        hasEnded(grant)
          ? [{ label: 'Give again', run: () => open(<GiveAccess person={user} role={grant.role} on={on} />) }]
          : [
              {
                label: 'Change the term',
                run: () => open(<GiveAccess person={user} role={grant.role} on={on} term={grant} />),
              },
              { label: 'Revoke', danger: true, run: () => open(revoking) },
            ]
      }
    />
  );
}

interface Props {
  readonly filter: GrantFilter;
  /** Given where the person can choose the order. */
  readonly order?: GrantOrder;
  readonly empty: string;
}

export function GrantTable({ filter, order, empty }: Props): JSX.Element {
  const page = usePage(
    GrantsDocument,
    { filter, order: order ?? (filter.user ? 'ROLE_ASC' : 'NAME_ASC') },
    (data) => data.grants,
  );
  const roles = useRoleWords();
  const role = (grant: GrantLineFragment): JSX.Element => (
    <>
      <span className="name">{roles.titleOf(grant.role)}</span>{' '}
      {!grant.counted && !hasEnded(grant) && <Badge tone="warning">Not in force</Badge>}
      <span className="detail narrow">{dotted(!filter.scope && scopeOf(grant).name, termOf(grant))}</span>
    </>
  );
  return (
    <PagedTable
      label="Grants"
      page={page}
      order={order}
      empty={empty}
      columns={[
        !filter.user && { title: 'Who', order: order && 'NAME', cell: ({ user }) => <PersonName person={user} /> },
        { title: 'Role', cell: role, order: order && 'ROLE' },
        !filter.scope && { title: 'Where', kind: 'wide', cell: (grant) => <Named {...scopeOf(grant)} /> },
        { title: 'Term', kind: 'wide', cell: termOf, order: order && 'ENDS_AT' },
        { title: 'Actions', kind: 'actions', cell: (grant) => <GrantMenu grant={grant} /> },
      ]}
    />
  );
}
