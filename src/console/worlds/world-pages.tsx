import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { GiveAccessButton } from '../access/give-access.tsx';
import { GrantTable } from '../access/grant-table.tsx';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useMay } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  DeleteWorldRoleDocument,
  PreviewDeleteWorldRoleDocument,
  RoomsDocument,
  WorldDocument,
  WorldsDocument,
} from '../generated/operations.ts';
import { useRoleWords } from '../pickers/roles.tsx';
import { linkToTab, usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { NotFound, Page, Section, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Paged, PagedTable } from '../ui/table.tsx';
import { worldRoleTitle } from '../words/labels.ts';
import { TraitGrants } from './trait-grants.tsx';
import { type WorldRole, WorldRoleEditor } from './world-dialogs.tsx';
import { NewWorld, RoomList, WorldMenu } from './world-records.tsx';

export function WorldsPage(): JSX.Element {
  const page = usePage(
    WorldsDocument,
    { organization: useOrganization().id, name: usePlace().q },
    (data) => data.worlds,
    { live: true },
  );
  return (
    <Page title="Worlds" lead="Online venues, with rooms and roles of their own." actions={<NewWorld />}>
      <Toolbar>
        <Search label="Search worlds" />
      </Toolbar>
      <PagedTable
        label="Worlds"
        page={page}
        empty="No worlds match."
        columns={[
          {
            title: 'Name',
            cell: ({ id, name, description }) => (
              <Named name={name} detail={description} href={linkToTab('world', { id, view: 'rooms' })} />
            ),
          },
          { title: 'Rooms', cell: ({ rooms }) => rooms.totalCount },
        ]}
      />
    </Page>
  );
}

function Rooms({ world }: { world: string }): JSX.Element {
  const may = useMay();
  const page = usePage(RoomsDocument, { world, name: usePlace().q }, (data) => data.rooms);
  return (
    <Section title="Rooms" actions={<Search label="Search rooms" />}>
      <Paged page={page} empty="No rooms match.">
        <ul className="rows">
          {page.nodes.map((room) => (
            <TraitGrants key={room.id} on={room} editable={may('room:update', room)} />
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

function RoleLine({ world, role, editable }: { world: string; role: WorldRole; editable: boolean }): JSX.Element {
  const { open } = useDialogs();
  const { name } = role;
  const title = worldRoleTitle(name);
  const deleting = (
    <ChangeDialog
      title={`Delete ${title}`}
      lead="Everybody who has this role loses it, also those who have it by a trait grant."
      change={changeOf(DeleteWorldRoleDocument, { world, name }, PreviewDeleteWorldRoleDocument)}
      saveLabel="Delete"
      danger
      done={`The role ${title} is deleted.`}
    />
  );
  return (
    <li>
      <Named name={title} detail={useRoleWords().summarize(role.permissions)} />
      <Menu
        label={`Change ${title}`}
        items={[
          editable && { label: 'Edit', run: () => open(<WorldRoleEditor world={world} role={role} />) },
          editable && { label: 'Delete', danger: true, run: () => open(deleting) },
        ]}
      />
    </li>
  );
}

const VIEWS = { roles: 'Roles', rooms: 'Rooms', traits: 'Trait grants', grants: 'Grants' };

export function WorldPage(): JSX.Element {
  const { id = '', view: wanted } = usePlace();
  const { open } = useDialogs();
  const may = useMay();
  const roles = usePage(WorldDocument, { id }, (data) => nodeOf(data, 'World')?.roles);
  const world = nodeOf(roles.data, 'World');
  if (!world) return <Loaded query={roles}>{() => <NotFound what="world" />}</Loaded>;

  const editable = may('world:update', world);
  const views = Object.entries(VIEWS).filter(([key]) => key !== 'roles' || world.roles);
  const [view] = views.find(([key]) => key === wanted) ?? views[0] ?? [];
  return (
    <Page
      title={world.name}
      lead={world.description}
      back={{ label: 'Worlds', href: linkToTab('worlds') }}
      actions={
        <>
          {editable && view === 'roles' && (
            <Button icon={Plus} onPress={() => open(<WorldRoleEditor world={id} />)}>
              New role
            </Button>
          )}
          {may('world:users.manage', world) && <GiveAccessButton primary on={world} />}
          <WorldMenu world={world} />
        </>
      }
    >
      <Tabs
        label="This world"
        tabs={views.map(([key, label]) => ({
          label,
          href: linkToTab('world', { id, view: key }),
          current: key === view,
        }))}
      />
      {view === 'roles' && (
        <Paged page={roles} empty="This world has no roles.">
          <ul className="rows">
            {roles.nodes.map((role) => (
              <RoleLine key={role.id} world={id} role={role} editable={editable} />
            ))}
          </ul>
        </Paged>
      )}
      {view === 'rooms' && <RoomList world={id} />}
      {view === 'traits' && (
        <>
          <p className="lead">
            A trait grant gives a role to everybody whose sign-in has certain traits, such as a ticket.
          </p>
          <ul className="card rows">
            <TraitGrants on={world} editable={editable} />
          </ul>
          <Rooms world={id} />
        </>
      )}
      {view === 'grants' && (
        <GrantTable filter={{ scope: id }} empty="Nobody has a role on this world that you may see." />
      )}
    </Page>
  );
}
