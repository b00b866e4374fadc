import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { usePage } from '../api/use-page.ts';
import { useMay, useViewer } from '../api/viewer.ts';
import { type UserLineFragment, type UserOrder, UsersDocument } from '../generated/operations.ts';
import { linkTo, listAmong, usePlace } from '../place.ts';
import { updateSession } from '../session.ts';
import { Avatar } from '../ui/avatar.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { hasNamesake } from '../ui/namesakes.ts';
import { Page } from '../ui/page.tsx';
import { PagedTable } from '../ui/table.tsx';
import { LEVELS } from '../words/labels.ts';
import { shortKey } from '../words/text.ts';
import { day } from '../words/times.ts';
import { ActiveDialog, DeleteUser, LevelDialog, NewUser } from './user-dialogs.tsx';

function UserMenu({ user }: { user: UserLineFragment }): JSX.Element | null {
  const { open } = useDialogs();
  const viewer = useViewer();
  const may = useMay();
  if (user.id === viewer.id) return null;
  const administers = may('platform:admin', viewer);
  function viewAs(): void {
    location.assign(linkTo({}));
    updateSession({ viewAs: user.id });
  }
  return (
    <Menu
      label={`Change ${user.name}`}
      items={[
        administers && user.active && { label: 'View as', run: viewAs },
        may('user:set_level', user) && { label: 'Change level', run: () => open(<LevelDialog user={user} />) },
        may('user:manage', user) && {
          label: user.active ? 'Deactivate' : 'Activate',
          run: () => open(<ActiveDialog user={user} />),
        },
        administers && { label: 'Delete', danger: true, run: () => open(<DeleteUser user={user} />) },
      ]}
    />
  );
}

export function UsersPage(): JSX.Element {
  const { open } = useDialogs();
  const place = usePlace();
  const administers = useMay()('platform:admin', useViewer());
  const order = (place.order ?? 'NAME_ASC') as UserOrder;
  const filter = {
    name: place.q,
    level: listAmong(LEVELS, place.level),
    active: place.state ? place.state === 'active' : undefined,
  };
  const page = usePage(UsersDocument, { filter, order }, (data) => data.users);
  return (
    <Page
      title="Users"
      lead="Everybody who has an account on this site."
      actions={
        administers && (
          <Button tone="primary" icon={Plus} onPress={() => open(<NewUser />)}>
            New user
          </Button>
        )
      }
    >
      <Toolbar>
        <Search label="Search by name" />
        <Filter label="Level" name="level" all="Any level" choices={LEVELS} />
        <Filter
          label="State"
          name="state"
          all="Active or not"
          choices={{ active: 'Active', inactive: 'Deactivated' }}
        />
      </Toolbar>
      <PagedTable
        label="Users"
        page={page}
        order={order}
        empty="No users match."
        columns={[
          {
            title: 'Name',
            order: 'NAME',
            cell: (user) => (
              <Named
                name={user.name}
                detail={user.email ?? (hasNamesake(user, page.nodes) && shortKey(user.id))}
                picture={<Avatar {...user} />}
              />
            ),
          },
          {
            title: 'Level',
            cell: ({ level, active }) => (
              <span className="badges">
                <Badge tone={level === 'USER' ? 'plain' : 'accent'}>{LEVELS[level]}</Badge>
                {!active && <Badge tone="bad">Deactivated</Badge>}
              </span>
            ),
          },
          { title: 'Since', kind: 'wide', order: 'CREATED_AT', cell: ({ createdAt }) => day(createdAt) },
          { title: 'Actions', kind: 'actions', cell: (user) => <UserMenu user={user} /> },
        ]}
      />
    </Page>
  );
}
