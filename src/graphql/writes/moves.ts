import { FOR_GOOD } from '../../access/callers/terms.ts';
import { Access } from '../../access/decisions/access.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import type { Change } from './change.ts';
import { requireLasting } from './lasting.ts';

/** Nobody moves a row to where they will still hold something on it when their term over it has ended. */
export function requireNoLaterGain(change: Change, table: TableName, before: AnyRow, after: AnyRow): Promise<void> {
  return requireLasting(change, FOR_GOOD, async ({ access }) => {
    // What the user gains counts, whatever their token is narrowed to.
    const user = new Access(access.facts, access.circumstances, { ...access.caller, narrowedTo: null });
    const [had, has] = await Promise.all([user.permissionsOn(table, before), user.permissionsOn(table, after)]);
    const gained = has.find((permission) => !had.includes(permission));
    if (gained) throw forbidden(gained, say('moveWouldGive', gained));
  });
}
