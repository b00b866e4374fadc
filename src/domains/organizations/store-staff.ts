import { isDeepStrictEqual } from 'node:util';
import { notEnded, type Term } from '../../access/callers/terms.ts';
import { type Flags, type StaffMap, writeStaffMap } from '../../access/vocabulary/staff-map.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { auditedTerm } from '../../graphql/writes/term-arguments.ts';
import type { Row } from '../../store/rows.ts';
import { dropRights, findMembership, isMembership, type Person } from './standing.ts';

// These functions write and audit, but check no rights. The mutation must do that first.

export interface StaffRecord extends Term {
  readonly map: StaffMap;
}

export interface StoredStaffRecord extends StaffRecord {
  readonly id: string;
}

/** The person's running or future staff record. */
export async function findStaffRecord({ db, now }: Change, person: Person): Promise<StoredStaffRecord | null> {
  const staff = await db.staff.findFirst({
    where: { ...person, ...notEnded(now) },
    include: { overrides: { select: { eventId: true, flags: true }, orderBy: { eventId: 'asc' } } },
  });
  if (staff === null) return null;
  const { id, startsAt, endsAt, flags, overrides } = staff;
  return { id, startsAt, endsAt, map: { flags: flags as Flags, overrides: overrides as StaffMap['overrides'] } };
}

function audited(staff: StaffRecord | null): object {
  return { staff: staff && writeStaffMap(staff.map), ...(staff && auditedTerm(staff)) };
}

/** `before` is what `findOffice` found. Without one, a new term starts and an ended one stays as history. */
export async function storeStaffRecord(
  change: Change,
  person: Person,
  before: StoredStaffRecord | null,
  after: StaffRecord,
): Promise<Row<'Staff'>> {
  const { db } = change;
  const data = { flags: after.map.flags, startsAt: after.startsAt, endsAt: after.endsAt };
  if (before === null) {
    const { _max } = await db.staff.aggregate({ where: person, _max: { pastTerm: true } });
    await change.updateMany('Staff', { ...person, pastTerm: null }, { pastTerm: (_max.pastTerm ?? 0) + 1 });
  }
  const staff = await (before ? change.update('Staff', before, data) : change.create('Staff', { ...person, ...data }));
  await change.deleteMany('StaffOverride', { staffId: staff.id });
  await change.createMany(
    'StaffOverride',
    after.map.overrides.map((one) => ({ ...one, staffId: staff.id, organizationId: person.organizationId })),
  );
  if (!isDeepStrictEqual(audited(before), audited(after))) {
    change.audit({ subjectId: person.userId, before: audited(before), after: audited(after) });
  }
  return staff;
}

/** Deletes a running or future staff record, and returns it. An ended one stays as history. */
export async function deleteStaffRecord(change: Change, person: Person): Promise<StaffRecord | null> {
  const before = await findStaffRecord(change, person);
  if (before === null) return null;
  await change.deleteMany('Staff', { ...person, ...notEnded(change.now) });
  change.audit({ subjectId: person.userId, before: audited(before), after: audited(null) });
  return before;
}

/** Somebody who is not a member loses their seats and roles with their staff record. False if there was none. */
export async function dismiss(change: Change, person: Person): Promise<boolean> {
  if ((await deleteStaffRecord(change, person)) === null) return false;
  if (!isMembership(await findMembership(change, person))) await dropRights(change, person);
  return true;
}
