import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { SOON_DAYS } from '../access/grants-page.tsx';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  PreviewRemoveStaffDocument,
  RemoveStaffDocument,
  StaffDocument,
  type StaffLineFragment,
} from '../generated/operations.ts';
import { usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { PagedTable } from '../ui/table.tsx';
import { count, dotted } from '../words/text.ts';
import { hasEnded, midnight, termOf } from '../words/times.ts';
import { PeopleFrame } from './people-frame.tsx';
import { PersonName } from './person-name.tsx';
import { StaffEditor } from './staff-editor.tsx';
import { isOn, overridesOf, type StaffMap } from './staff-map.ts';

export function StaffSummary({ staff }: { staff: StaffLineFragment }): string {
  const { staffFlags } = useVocabulary();
  const map = staff.permissions as StaffMap;
  const exceptions = Object.keys(overridesOf(map)).length;
  const rights = staffFlags.filter((flag) => isOn(map.default, flag)).length;
  return dotted(
    `${rights} of ${staffFlags.length} staff rights`,
    exceptions > 0 && `others at ${count(exceptions, 'event')}`,
  );
}

export function StaffMenu({ staff }: { staff: StaffLineFragment }): JSX.Element | null {
  const { open } = useDialogs();
  const { id, may } = useOrganization();
  const { user } = staff;
  if (!may('staff:manage') || hasEnded(staff)) return null;
  const removing = (
    <ChangeDialog
      title={`Take ${user.name} off the staff`}
      change={changeOf(RemoveStaffDocument, { organization: id, user: user.id }, PreviewRemoveStaffDocument)}
      saveLabel="Remove"
      danger
      done={`${user.name} is no longer staff.`}
    />
  );
  return (
    <Menu
      label={`Change the staff record of ${user.name}`}
      items={[
        { label: 'Edit rights', run: () => open(<StaffEditor staff={staff} />) },
        { label: 'Take off the staff', danger: true, run: () => open(removing) },
      ]}
    />
  );
}

export function StaffPage(): JSX.Element {
  const { id, may } = useOrganization();
  const { open } = useDialogs();
  const { q, term } = usePlace();
  const filter = {
    name: q,
    ...(term === 'soon' && { endsBefore: midnight(SOON_DAYS + 1) }),
    ...(term === 'ended' && { ended: true }),
  };
  const page = usePage(StaffDocument, { id, filter }, (data) => nodeOf(data, 'Organization')?.staff, { live: true });
  return (
    <PeopleFrame
      actions={
        may('staff:manage') && (
          <Button tone="primary" icon={Plus} onPress={() => open(<StaffEditor />)}>
            Add staff
          </Button>
        )
      }
    >
      <Toolbar>
        <Search label="Search by name" />
        <Filter label="Term" name="term" all="Current" choices={{ soon: 'Ending soon', ended: 'Ended' }} />
      </Toolbar>
      <PagedTable
        label="Staff"
        page={page}
        empty={q || term ? 'No staff match.' : 'There is no staff yet.'}
        columns={[
          { title: 'Name', cell: ({ user }) => <PersonName person={user} /> },
          { title: 'Rights', cell: (staff) => <StaffSummary staff={staff} /> },
          { title: 'Term', kind: 'wide', cell: termOf },
          may('staff:manage') && { title: 'Actions', kind: 'actions', cell: (staff) => <StaffMenu staff={staff} /> },
        ]}
      />
    </PeopleFrame>
  );
}
