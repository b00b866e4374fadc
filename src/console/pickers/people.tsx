import type { JSX } from 'react';
import { type Organization, useOrganization } from '../api/organization.ts';
import { nodeOf, request } from '../api/request.ts';
import {
  FindMembersDocument,
  FindStaffDocument,
  FindTiersDocument,
  FindUsersDocument,
  type PersonFragment,
} from '../generated/operations.ts';
import { type Found, foundIn, type Option, Picker, type PickerProps, type Source } from '../ui/picker.tsx';
import { MEMBER_STATUSES } from '../words/labels.ts';
import { dotted } from '../words/text.ts';
import { day } from '../words/times.ts';

const AMONG_STAFF = 'staff ';

function inOffice(office: string, { id, name }: PersonFragment): Option {
  return { id, name, detail: office };
}

/** Neither the owner nor staff need be members, so the search goes on among them after the last member. */
async function findPeople({ id, owner }: Organization, name: string | undefined, after: string | null): Promise<Found> {
  const staffIn = (staff: Parameters<typeof foundIn<{ user: PersonFragment }>>[0]): Found => {
    const { options, next } = foundIn(staff, ({ user }) => inOffice('Staff', user));
    return { options, next: next && AMONG_STAFF + next };
  };
  if (after?.startsWith(AMONG_STAFF)) {
    const data = await request(FindStaffDocument, { id, name, after: after.slice(AMONG_STAFF.length) });
    return staffIn(nodeOf(data, 'Organization')?.staff);
  }

  const found = nodeOf(await request(FindMembersDocument, { id, name, after }), 'Organization');
  const members = foundIn(found?.members, ({ user, status, tier, createdAt }) => ({
    ...user,
    detail: dotted(status !== 'ACTIVE' && MEMBER_STATUSES[status], tier?.name, `joined ${day(createdAt)}`),
  }));
  const owners = owner?.name.toLowerCase().includes(name?.toLowerCase() ?? '') ? [inOffice('Owner', owner)] : [];
  const staff = members.next === null ? staffIn(found?.staff) : { options: [], next: members.next };
  return { options: [...owners, ...members.options, ...staff.options], next: staff.next };
}

export function peopleOf(organization: Organization): Source {
  return { key: ['people', organization.id], find: (name, after) => findPeople(organization, name, after) };
}

export function PersonPicker(props: PickerProps): JSX.Element {
  return <Picker {...props} source={peopleOf(useOrganization())} />;
}

const USERS: Source = {
  key: ['users'],
  find: async (name, after) =>
    foundIn((await request(FindUsersDocument, { name, after })).users, (user) => ({
      id: user.id,
      name: user.name,
      detail: dotted(user.email, `since ${day(user.createdAt)}`),
    })),
};

/** Anybody on the platform, for its admins. */
export function UserPicker(props: PickerProps): JSX.Element {
  return <Picker {...props} source={USERS} />;
}

export function TierPicker(props: PickerProps): JSX.Element {
  const { id: organization } = useOrganization();
  const find: Source['find'] = async (name, after) => {
    const data = await request(FindTiersDocument, { organization, name, after });
    return foundIn(nodeOf(data, 'Organization')?.membershipTiers, (tier) => tier);
  };
  return <Picker {...props} source={{ key: ['tiers', organization], find }} />;
}
