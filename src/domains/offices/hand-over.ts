import { isDeepStrictEqual } from 'node:util';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { spanOf, type Term } from '../../access/callers/terms.ts';
import { either, holds, named, type Rule, some } from '../../access/rules/rule.ts';
import type { ScopeKeys } from '../../access/vocabulary/scopes.ts';
import { SeatType } from '../../generated/prisma/enums.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { type AskedTerm, resolveTerm, termArguments } from '../../graphql/writes/term-arguments.ts';
import { type Localized, say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { findSeat, giveSeat, takeSeat } from '../conventions/seat.ts';
import { passingInvitations } from '../invitations/succession.ts';
import type { Person } from '../organizations/standing.ts';
import { dismiss, findStaffRecord, type StoredStaffRecord, storeStaffRecord } from '../organizations/store-staff.ts';
import { giveRoles, requirePowerOverRole } from '../roles/give-roles.ts';
import { rolesOn } from '../roles/role-names.ts';
import { grantsRolesSomewhere } from '../roles/rules.ts';
import { endGrant, findGrants, revokeGrants } from '../roles/store-grant.ts';

interface Handover {
  readonly from: Person;
  readonly to: Person;
  readonly asked: AskedTerm;
}

/** A caller who may make none of the single changes is refused before they can learn what a person holds. */
const appoints: Rule<'Organization'> = named(
  'may give roles or seats somewhere in the organization, and may make each single change',
  either(
    grantsRolesSomewhere,
    some('events', holds('department:manage')),
    some('worlds', either(holds('world:users.manage'), some('rooms', holds('room:invite')))),
  ),
);

const CLASH_OF_STAFF = say('successorIsStaff');

/** Joins the successor's existing term with the new one. A gap between the two is a conflict. */
function joined(held: Term | null, given: Term, clash: Localized): Term {
  if (held === null) return given;
  const [had, gets] = [spanOf(held), spanOf(given)];
  if (had.until < gets.from || gets.until < had.from) throw conflict(clash);
  return {
    startsAt: (had.from <= gets.from ? held : given).startsAt,
    endsAt: (had.until >= gets.until ? held : given).endsAt,
  };
}

async function appointStaff(change: Change, { to, asked }: Handover, staff: StoredStaffRecord): Promise<void> {
  const held = await findStaffRecord(change, to);
  const term = resolveTerm(asked, staff);
  // A staff record has one map for its whole term, so another map would apply too soon or for too long.
  const [had, gets] = [spanOf(held), spanOf(term)];
  const outlies = had.until > gets.until || Math.max(had.from, change.now.getTime()) < gets.from;
  if (held && outlies && !isDeepStrictEqual(held.map, staff.map)) throw conflict(CLASH_OF_STAFF);
  await storeStaffRecord(change, to, held, { map: staff.map, ...joined(held, term, CLASH_OF_STAFF) });
}

async function retireStaff(change: Change, { from, asked }: Handover, staff: StoredStaffRecord): Promise<void> {
  const { startsAt: endsAt } = asked;
  const { from: start, until } = spanOf(staff);
  if (!endsAt || endsAt.getTime() <= start) await dismiss(change, from);
  else if (endsAt.getTime() < until) await storeStaffRecord(change, from, staff, { ...staff, endsAt });
}

function scopeOfGrant({ organizationId, gangId, sectionId, eventId, worldId, roomId }: Row<'Grant'>): ScopeKeys {
  return { organizationId, gangId, sectionId, eventId, worldId, roomId };
}

async function moveGrant(
  change: Change,
  handover: Handover,
  grant: Row<'Grant'>,
  successor: CallerRecord,
): Promise<void> {
  const { from, to, asked } = handover;
  const { role } = grant;
  const scope = scopeOfGrant(grant);
  const roles = await rolesOn(change, scope);
  for (const { userId } of [from, to]) await requirePowerOverRole(change, { userId, scope, roles }, role);
  const term = resolveTerm(asked, grant);
  await giveRoles(
    change,
    { userId: to.userId, scope, roles },
    [role],
    (held) => joined(held, term, say('successorHasRole', role)),
    successor,
  );
  await (asked.startsAt ? endGrant(change, grant, asked.startsAt) : revokeGrants(change, { id: grant.id }));
}

const SEATS_BY_RANK = Object.values(SeatType);

async function moveSeat(change: Change, { to }: Handover, seat: Row<'Seat'>): Promise<void> {
  const department = (await change.access.facts.row('Department', seat.departmentId)) as Row<'Department'>;
  await change.require('department:manage', 'Department', department);
  await change.requireFeature('CONVENTIONS');
  const held = await findSeat(change, department, to.userId);
  if (!held || SEATS_BY_RANK.indexOf(held.type) < SEATS_BY_RANK.indexOf(seat.type)) {
    await giveSeat(change, department, to.userId, seat.type);
  }
  await takeSeat(change, seat);
}

/** Every step is judged on the caller's rights from before the first, so they can hand over their own office. */
async function handOver(change: Change, organization: Row<'Organization'>, handover: Handover): Promise<boolean> {
  const { from, to } = handover;
  const staff = await findStaffRecord(change, from);
  const grants = await findGrants(change, from);
  const seats = await change.db.seat.findMany({ where: from, orderBy: { id: 'asc' } });
  if (staff) {
    await change.require('staff:manage', 'Organization', organization);
    // It comes first, since it may be what puts the successor in good standing.
    await appointStaff(change, handover, staff);
  }
  const successor = (await change.access.facts.anew().callerRecord(to.userId)) as CallerRecord;
  for (const grant of grants) await moveGrant(change, handover, grant, successor);
  for (const seat of seats) await moveSeat(change, handover, seat);
  if (staff) await retireStaff(change, handover, staff);
  return staff !== null || grants.length + seats.length > 0;
}

export function handOverSchema(builder: Builder): void {
  mutation(builder, 'handOver', {
    description:
      "Moves a person's grants, seats and staff record in an organization to their successor, all or nothing. Each " +
      "part needs what giving it and taking it away need. With `startsAt`, the predecessor's terms end then. Seats " +
      'have no term, and move at once. False if there was nothing to move.',
    guard: appoints,
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({
      from: arg.id({ required: true }),
      to: arg.id({ required: true }),
      ...termArguments(arg, "Left out, each of the predecessor's goes along. Null is none."),
    }),
    returns: 'Boolean',
    async run(change, organization, { from, to, ...asked }) {
      const person = async (id: string, field: string): Promise<Person> => ({
        organizationId: organization.id,
        userId: (await change.person(id, field)).id,
      });
      const handover = { from: await person(from, 'from'), to: await person(to, 'to'), asked };
      if (handover.from.userId === handover.to.userId) throw badInput('to', say('handOverToOneself'));
      const { startsAt, endsAt } = resolveTerm(asked, null);
      if (endsAt && endsAt <= change.now) throw badInput('endsAt', say('handOverHasEnded', endsAt.toISOString()));
      const succession = { fromId: handover.from.userId, toId: handover.to.userId, startsAt };
      return passingInvitations(change, succession, () => handOver(change, organization, handover));
    },
  });
}
