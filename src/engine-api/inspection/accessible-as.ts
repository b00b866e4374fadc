import { ANONYMOUS, type Caller, strangerRecord, toCaller } from '../../access/callers/caller.ts';
import type { Access } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { keyColumn } from '../../access/vocabulary/scopes.ts';
import { keyIn } from '../../store/key-list.ts';
import { selectRows } from '../../store/select.ts';
import type { AnyWhere } from '../../store/where.ts';
import { parseKey } from '../../support/ids.ts';
import { omitsWithin, organizationsWith } from './inspector.ts';
import { isKnownTo } from './known-people.ts';

/** Picks the targets of a type on which somebody holds a permission. */
export type Holding = (type: TargetType) => AnyWhere;

function holdingFor(access: Access, permission: Permission, person: Caller): Holding {
  const theirs = new Reader(access.facts, access).decisionsOf(person, access.circumstances);
  return (type) => ({ AND: [theirs.visible(type), theirs.filter(permission, type)] });
}

async function holdingOfUser(access: Access, permission: Permission, userId: string): Promise<Holding> {
  const { facts } = access;
  const reader = new Reader(facts, access);
  const record = reader.disclosed((await facts.callerRecord(userId)) ?? strangerRecord(userId));
  const really = holdingFor(access, permission, toCaller(record));
  if (reader.readsPlatformRights || (record.active && record.worldId === null)) return really;

  // As in `explain`: where the caller could not know of this user, they must read like one who does not exist.
  const asStranger = holdingFor(access, permission, toCaller({ ...record, active: true, worldId: null }));
  const inspected = await selectRows(access.database, 'Organization', {
    where: access.filter('access:inspect', 'Organization'),
  });
  const known = await Promise.all(inspected.map(({ id }) => isKnownTo(access, userId, id)));
  const keys = inspected.filter((_, index) => known[index]).map(({ id }) => id);
  return (type) => {
    const column = keyColumn(facts.tables, type, 'Organization');
    if (column === undefined) return really(type);
    const there = { [column]: keyIn(keys) };
    return { OR: [{ AND: [there, really(type)] }, { AND: [{ NOT: there }, asStranger(type)] }] };
  };
}

/** Reads the argument `as`. Null stands for an anonymous caller. */
export function userIn({ caller }: Access, as: string | null | undefined): string | null {
  return as == null ? caller.id : as === 'anonymous' ? null : parseKey(as, 'User', 'as');
}

/** Whether `holdingOf` may leave out what a guarded field gives that person. */
export function omitsFromHolding(access: Access, permission: Permission, as?: string | null): boolean {
  const { caller, catalogue, circumstances } = access;
  const userId = userIn(access, as);
  if (userId === null || (userId === caller.id && !circumstances.toldTo)) return false;
  const reader = new Reader(access.facts, access);
  const views = catalogue.entryOf(permission).targets.map((type) => catalogue.visibilityOf(type));
  const permissions = [permission, ...views.filter((view) => typeof view === 'string')];
  const anywhere = userId === caller.id || reader.readsPlatformRights || caller.record.permissions.length > 0;
  const organizations = anywhere ? [null] : organizationsWith(access, reader, 'access:inspect');
  return organizations.some((key) => omitsWithin(reader, permissions, key));
}

/** For the caller, or for the person `as` on the targets that the caller may inspect. */
export async function holdingOf(access: Access, permission: Permission, as?: string | null): Promise<Holding> {
  const { caller, catalogue } = access;
  const userId = userIn(access, as);
  if (userId === caller.id) return (type) => access.filter(permission, type);
  const holding =
    userId === null ? holdingFor(access, permission, ANONYMOUS) : await holdingOfUser(access, permission, userId);
  return (type) => ({
    AND: [
      access.filter(catalogue.liesIn(type, 'Organization') ? 'access:inspect' : 'platform:admin', type),
      holding(type),
    ],
  });
}
