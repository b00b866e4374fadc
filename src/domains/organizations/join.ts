import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict, type DoorlistError } from '../../support/errors.ts';
import { endGrant, findGrants } from '../roles/store-grant.ts';
import { dropRights, findMembership, findStaff, hasRecord, type Person, writeStatus } from './standing.ts';

export function alreadyAMember(): DoorlistError {
  return conflict(say('alreadyMember'));
}

/** Grants that count by a staff record alone end with it. Joining needs no cover, so it must not make them last. */
async function keepToStaffTerm(change: Change, person: Person): Promise<void> {
  const endsAt = (await findStaff(change, person))?.endsAt;
  if (!endsAt) return;
  for (const grant of await findGrants(change, { ...person, worldId: null })) await endGrant(change, grant, endsAt);
}

/** Makes a person an ACTIVE member. Rights left over from an earlier membership do not come back. */
export async function join(change: Change, person: Person, tierId: string | null): Promise<Row<'Member'>> {
  if (hasRecord(await findMembership(change, person))) throw alreadyAMember();
  await dropRights(change, person);
  await keepToStaffTerm(change, person);
  return writeStatus(change, person, 'ACTIVE', tierId);
}
