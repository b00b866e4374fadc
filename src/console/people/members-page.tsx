import { type JSX, useState } from 'react';
import { GiveAccess } from '../access/give-access.tsx';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useViewer } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { NameDialog } from '../changes/name-dialog.tsx';
import {
  CreateTierDocument,
  type MemberLineFragment,
  type MemberOrder,
  MembersDocument,
} from '../generated/operations.ts';
import { InviteButtons } from '../invitations/invite-buttons.tsx';
import { TierPicker } from '../pickers/people.tsx';
import { amendPlace, listAmong, usePlace } from '../place.ts';
import { Badge, Status } from '../ui/badge.tsx';
import { BulkBar } from '../ui/bulk-bar.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { DownloadButton } from '../ui/download.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { PagedTable } from '../ui/table.tsx';
import { MEMBER_STATUSES } from '../words/labels.ts';
import { day } from '../words/times.ts';
import { RemoveDialog, StatusDialog, TierDialog } from './member-dialogs.tsx';
import { PeopleFrame } from './people-frame.tsx';
import { PersonName } from './person-name.tsx';

function MemberMenu({ member: { user, status, tier } }: { member: MemberLineFragment }): JSX.Element {
  const { open } = useDialogs();
  const { may, owner } = useOrganization();
  const viewer = useViewer();
  const people = [user];
  const manages = may('member:manage');
  const overThem = manages && user.id !== owner?.id && user.id !== viewer.id;
  return (
    <Menu
      label={`Change ${user.name}`}
      items={[
        may('role:grant') && { label: 'Give access', run: () => open(<GiveAccess person={user} />) },
        overThem && { label: 'Change status', run: () => open(<StatusDialog people={people} initial={status} />) },
        manages && { label: 'Change tier', run: () => open(<TierDialog people={people} initial={tier} />) },
        overThem && { label: 'Remove', danger: true, run: () => open(<RemoveDialog people={people} />) },
      ]}
    />
  );
}

export function MembersPage(): JSX.Element {
  const { id, may, holds, owner } = useOrganization();
  const { open } = useDialogs();
  const place = usePlace();
  const named = useNames([place.tier]);
  const [selected, setSelected] = useState<readonly MemberLineFragment[]>([]);
  const order = (place.order ?? 'NAME_ASC') as MemberOrder;
  const filter = { name: place.q, status: listAmong(MEMBER_STATUSES, place.status), tier: place.tier };
  const page = usePage(MembersDocument, { id, filter, order }, (data) => nodeOf(data, 'Organization')?.members, {
    live: true,
  });
  const selection = { value: selected, onChange: setSelected };
  const banned = selected.flatMap(({ user, status }) => (status === 'BANNED' ? [user] : []));
  const bulk = { people: selected.map(({ user }) => user), banned, onSaved: () => setSelected([]) };
  const { ACTIVE, PAUSED } = MEMBER_STATUSES;
  const newTier = (
    <NameDialog
      title="New membership tier"
      change={(input) => changeOf(CreateTierDocument, { organization: id, input })}
    />
  );
  return (
    <PeopleFrame
      actions={
        <>
          <DownloadButton list="members" on={id} />
          <InviteButtons />
        </>
      }
    >
      <Toolbar>
        <Search label="Search by name" />
        <Filter
          label="Status"
          name="status"
          all="Any status"
          choices={holds('member:manage') ? MEMBER_STATUSES : { ACTIVE, PAUSED }}
        />
        <TierPicker
          label="Tier"
          placeholder="Any tier"
          compact
          value={place.tier ? named(place.tier) : null}
          onChange={(tier) => amendPlace({ tier: tier?.id })}
        />
        {may('member:manage') && (
          <Button tone="quiet" onPress={() => open(newTier)}>
            New tier
          </Button>
        )}
      </Toolbar>
      <PagedTable
        label="Members"
        page={page}
        order={order}
        selection={may('member:manage') ? selection : undefined}
        empty={Object.values(filter).some(Boolean) ? 'No members match.' : 'Nobody has joined yet.'}
        columns={[
          { title: 'Name', order: 'NAME', cell: ({ user }) => <PersonName person={user} /> },
          {
            title: 'Status',
            order: 'STATUS',
            cell: ({ status, user }) => (
              <span className="badges">
                <Status value={status} />
                {user.id === owner?.id && <Badge tone="accent">Owner</Badge>}
              </span>
            ),
          },
          { title: 'Tier', kind: 'wide', cell: ({ tier }) => tier?.name },
          { title: 'Joined', kind: 'wide', order: 'CREATED_AT', cell: ({ createdAt }) => day(createdAt) },
          may('member:manage') && {
            title: 'Actions',
            kind: 'actions',
            cell: (member) => <MemberMenu member={member} />,
          },
        ]}
      />
      <BulkBar {...selection}>
        <Button onPress={() => open(<StatusDialog {...bulk} />)}>Change status</Button>
        <Button onPress={() => open(<TierDialog {...bulk} />)}>Change tier</Button>
        <Button onPress={() => open(<RemoveDialog {...bulk} />)}>Remove</Button>
      </BulkBar>
    </PeopleFrame>
  );
}
