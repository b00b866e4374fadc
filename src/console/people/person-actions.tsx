import type { JSX } from 'react';
import { GiveAccessButton } from '../access/give-access.tsx';
import { useOrganization } from '../api/organization.ts';
import { useViewer } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  LeaveOrganizationDocument,
  type MemberLineFragment,
  type PersonFragment,
  type StaffLineFragment,
  TransferOrganizationDocument,
} from '../generated/operations.ts';
import { linkTo } from '../place.ts';
import { useSession } from '../session.ts';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { HandOver } from './hand-over.tsx';
import { RemoveDialog, StatusDialog, TierDialog } from './member-dialogs.tsx';
import { StaffEditor } from './staff-editor.tsx';

interface Props {
  readonly person: PersonFragment;
  readonly member: MemberLineFragment | undefined;
  readonly staff: StaffLineFragment | undefined;
}

export function PersonActions({ person, member, staff }: Props): JSX.Element {
  const { id, name, may, owner, grantsOn } = useOrganization();
  const { open } = useDialogs();
  const viewer = useViewer();
  const self = viewer.id === person.id;
  const writable = useSession().viewAs === null;
  const people = [person];
  const owns = person.id === owner?.id;
  const overThem = may('member:manage') && !self && !owns;
  const leaving = (
    <ChangeDialog
      title={`Leave ${name}`}
      lead="You lose your roles here. Joining again does not bring them back."
      change={changeOf(LeaveOrganizationDocument, { organization: id })}
      saveLabel="Leave"
      danger
      done={`You have left ${name}.`}
      onSaved={() => location.assign(linkTo({}))}
    />
  );
  const transferring = (
    <ChangeDialog
      title={`Make ${person.name} the owner`}
      lead="The present owner keeps only what their own membership and roles give, and cannot take it back."
      change={changeOf(TransferOrganizationDocument, { organization: id, user: person.id })}
      saveLabel="Transfer ownership"
      danger
      done={`${person.name} owns ${name}.`}
      // The former owner may no longer see this page, or the organization.
      onSaved={() => viewer.id === owner?.id && location.assign(linkTo({}))}
    />
  );
  return (
    <>
      <GiveAccessButton primary person={person} />
      <Menu
        label="More actions"
        items={[
          overThem && {
            label: 'Change status',
            run: () => open(<StatusDialog people={people} initial={member?.status} />),
          },
          may('member:manage') &&
            member && { label: 'Change tier', run: () => open(<TierDialog people={people} initial={member.tier} />) },
          may('staff:manage') &&
            !staff &&
            !owns && { label: 'Add to the staff', run: () => open(<StaffEditor person={person} />) },
          writable && grantsOn.length > 0 && { label: 'Hand over', run: () => open(<HandOver from={person} />) },
          may('organization:transfer') &&
            !owns && { label: 'Make the owner', danger: true, run: () => open(transferring) },
          overThem && member && { label: 'Remove', danger: true, run: () => open(<RemoveDialog people={people} />) },
          writable &&
            self &&
            !owns &&
            (member ?? staff) && { label: 'Leave the organization', danger: true, run: () => open(leaving) },
        ]}
      />
    </>
  );
}
