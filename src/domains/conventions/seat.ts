import { FOR_GOOD } from '../../access/callers/terms.ts';
import type { Module, SeatType } from '../../generated/prisma/enums.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { type PermissionCheck, requireAllowedUntil } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { adminPermission, LEADING_SEATS } from './rules.ts';

export function findSeat({ db }: Change, department: Row<'Department'>, userId: string): Promise<Row<'Seat'> | null> {
  return db.seat.findUnique({ where: { departmentId_userId: { departmentId: department.id, userId } } });
}

/** `department:manage` is enough to open a module to other people, but not to oneself. A seat has no end. */
export async function requireOpeningToOneself(
  change: Change,
  department: Row<'Department'>,
  modules: readonly Module[],
): Promise<void> {
  const check: PermissionCheck = async (then) => {
    for (const module of modules) {
      const permission = adminPermission(module);
      if (await then.access.passes(permission, 'Department', department)) continue;
      throw forbidden(permission, say('wouldOpenModule', module, permission));
    }
    await then.require('department:manage', 'Department', department);
  };
  await check(change);
  await requireAllowedUntil(change, FOR_GOOD, check);
}

/** The mutation must already have checked `department:manage`. */
export async function giveSeat(
  change: Change,
  department: Row<'Department'>,
  userId: string,
  type: SeatType,
): Promise<Row<'Seat'>> {
  const seat = await findSeat(change, department, userId);
  if (seat?.type === type) return seat;
  const opensMore = !seat || (LEADING_SEATS.includes(type) && !LEADING_SEATS.includes(seat.type));
  if (userId === change.actorId && opensMore) {
    await requireOpeningToOneself(change, department, department.modules);
    // Any seat shows its holder the event.
    const seesEvent: PermissionCheck = (then) => then.require('event:view', 'Department', department);
    await seesEvent(change);
    await requireAllowedUntil(change, FOR_GOOD, seesEvent);
  }
  const { id: departmentId, organizationId } = department;
  const target = formatId('Department', departmentId);
  change.audit({ target, subjectId: userId, before: { seat: seat?.type ?? null }, after: { seat: type } });
  if (seat) return change.update('Seat', seat, { type });
  return change.create('Seat', { organizationId, departmentId, userId, type });
}

export async function takeSeat(change: Change, { id, departmentId, userId, type }: Row<'Seat'>): Promise<void> {
  await change.delete('Seat', { id });
  const target = formatId('Department', departmentId);
  change.audit({ target, subjectId: userId, before: { seat: type }, after: { seat: null } });
}

export const seatTable = table('Seat', {
  description: "A person's place in a department. It counts only while they are staff or an ACTIVE member.",
  collection: 'seats',
  fields: (f) => ({
    department: f.parent(),
    user: f.profile({ erasure: 'erased' }),
    type: f.choice(),
  }),
  filters: ['type', 'user', { name: personNamed('user') }],
  orders: ['type'],
  orderedByPerson: 'user',
  lists: { 'Viewer.seats': { of: 'userId' } },
  file: { identity: ['department', 'user'] },
});

export function seatSchema(builder: Builder): void {
  mutation(builder, 'setSeat', {
    description:
      "Gives a person a seat, or changes its type. Taking one's own, or raising it to lead, needs the `.admin` of every module that the department owns.",
    guard: 'department:manage',
    target: { type: 'Department', arg: 'department' },
    feature: 'CONVENTIONS',
    args: (arg) => ({
      user: arg.id({ required: true }),
      type: arg({ type: enumOf(builder, 'SeatType'), required: true }),
    }),
    returns: 'Seat',
    async run(change, department, { user, type }) {
      return giveSeat(change, department, (await change.person(user, 'user')).id, type);
    },
  });

  mutation(builder, 'removeSeat', {
    description: "Takes away a person's seat. False if there was none.",
    guard: 'department:manage',
    target: { type: 'Department', arg: 'department' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, department, { user }) {
      const seat = await findSeat(change, department, parseKey(user, 'User', 'user'));
      if (!seat) return false;
      await takeSeat(change, seat);
      return true;
    },
  });
}
