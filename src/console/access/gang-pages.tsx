import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { type Permitting, useMay } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { NameDialog } from '../changes/name-dialog.tsx';
import {
  CreateGangDocument,
  CreateSectionDocument,
  DeleteGangDocument,
  DeleteSectionDocument,
  GangDocument,
  type GangOrder,
  GangsDocument,
  PreviewDeleteGangDocument,
  PreviewDeleteSectionDocument,
  UpdateGangDocument,
  UpdateSectionDocument,
} from '../generated/operations.ts';
import { linkToTab, usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { NotFound, Page, Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { count } from '../words/text.ts';
import { GiveAccessButton } from './give-access.tsx';
import { GrantTable } from './grant-table.tsx';

export function GangsPage(): JSX.Element {
  const { id, may, holds, grantsOn } = useOrganization();
  const { open } = useDialogs();
  const place = usePlace();
  const order = (place.order ?? 'NAME_ASC') as GangOrder;
  const holding = place.whose === 'mine' ? 'role:grant' : undefined;
  const page = usePage(GangsDocument, { organization: id, name: place.q, holding, order }, (data) => data.gangs, {
    live: true,
  });
  const creating = (
    <NameDialog title="New gang" change={(input) => changeOf(CreateGangDocument, { organization: id, input })} />
  );
  return (
    <Page
      title="Gangs"
      lead="Working groups, such as the bar crew. A role on a gang reaches its sections too."
      actions={
        may('gang:create') && (
          <Button tone="primary" icon={Plus} onPress={() => open(creating)}>
            New gang
          </Button>
        )
      }
    >
      <Toolbar>
        <Search label="Search gangs" />
        {grantsOn.includes('Gang') && (
          <Filter label="Whose" name="whose" all="All gangs" choices={{ mine: 'Gangs that I lead' }} />
        )}
      </Toolbar>
      <PagedTable
        label="Gangs"
        page={page}
        order={order}
        empty="No gangs match."
        columns={[
          {
            title: 'Name',
            order: 'NAME',
            cell: (gang) => (
              <Named name={gang.name} detail={gang.description} href={linkToTab('gang', { id: gang.id })} />
            ),
          },
          { title: 'Sections', cell: (gang) => gang.sections.totalCount },
          (holds('access:inspect') || holds('role:grant')) && {
            title: 'Grants',
            cell: (gang) => gang.grants.totalCount,
          },
        ]}
      />
    </Page>
  );
}

function SectionMenu({
  section,
}: {
  section: Permitting & { id: string; name: string; description: string | null };
}): JSX.Element {
  const may = useMay();
  const { open } = useDialogs();
  const { id, name } = section;
  const editing = (
    <NameDialog
      title={`Edit ${name}`}
      initial={section}
      change={(_all, input) => changeOf(UpdateSectionDocument, { id, input })}
    />
  );
  const deleting = (
    <ChangeDialog
      title={`Delete ${name}`}
      lead="The roles on it and its records go with it. This cannot be undone."
      change={changeOf(DeleteSectionDocument, { id }, PreviewDeleteSectionDocument)}
      saveLabel="Delete"
      danger
      done={`${name} is deleted.`}
    />
  );
  return (
    <Menu
      label={`Change ${name}`}
      items={[
        may('section:update', section) && { label: 'Rename', run: () => open(editing) },
        may('section:delete', section) && { label: 'Delete', danger: true, run: () => open(deleting) },
      ]}
    />
  );
}

export function GangPage(): JSX.Element {
  const { id = '' } = usePlace();
  const may = useMay();
  const { open } = useDialogs();
  const sections = usePage(GangDocument, { id }, (data) => nodeOf(data, 'Gang')?.sections);
  const gang = nodeOf(sections.data, 'Gang');
  if (!gang) return <Loaded query={sections}>{() => <NotFound what="gang" />}</Loaded>;

  const editing = (
    <NameDialog
      title={`Edit ${gang.name}`}
      initial={gang}
      change={(_all, input) => changeOf(UpdateGangDocument, { id, input })}
    />
  );
  const deleting = (
    <ChangeDialog
      title={`Delete ${gang.name}`}
      lead={`Its ${sections.total > 0 ? `${count(sections.total, 'section')}, its ` : ''}records and the roles on it go with it. This cannot be undone.`}
      change={changeOf(DeleteGangDocument, { id }, PreviewDeleteGangDocument)}
      saveLabel="Delete"
      danger
      done={`${gang.name} is deleted.`}
      onSaved={() => location.replace(linkToTab('gangs'))}
    />
  );
  const adding = (
    <NameDialog title="New section" change={(input) => changeOf(CreateSectionDocument, { gang: id, input })} />
  );
  return (
    <Page
      title={gang.name}
      lead={gang.description}
      back={{ label: 'Gangs', href: linkToTab('gangs') }}
      actions={
        <>
          {may('gang:update', gang) && <Button onPress={() => open(editing)}>Edit</Button>}
          {may('role:grant', gang) && <GiveAccessButton primary on={gang} />}
          <Menu
            label="More actions"
            items={[may('gang:delete', gang) && { label: 'Delete', danger: true, run: () => open(deleting) }]}
          />
        </>
      }
    >
      <Section title="Roles on this gang">
        <GrantTable filter={{ scope: id }} empty="Nobody has a role here that you may see." />
      </Section>
      <Section
        title="Sections"
        actions={may('section:create', gang) && <Button onPress={() => open(adding)}>New section</Button>}
      >
        <PagedTable
          label="Sections"
          page={sections}
          empty="This gang has no sections."
          columns={[
            {
              title: 'Name',
              cell: (one) => {
                const grants = one.permissions.includes('role:grant')
                  ? linkToTab('scopes', { where: 'Section', on: one.id })
                  : undefined;
                return <Named name={one.name} detail={one.description} href={grants} />;
              },
            },
            {
              title: 'Actions',
              kind: 'actions',
              cell: (one) => (
                <>
                  {may('role:grant', one) && <GiveAccessButton on={one} />}
                  <SectionMenu section={one} />
                </>
              ),
            },
          ]}
        />
      </Section>
    </Page>
  );
}
