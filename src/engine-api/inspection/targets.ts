import { type Access, PLATFORM } from '../../access/decisions/access.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { parseId } from '../../support/ids.ts';

export interface AskedTarget {
  /** Null for a permission with no target. */
  readonly type: TargetType | null;
  /** Null if there is no such row. It has not been judged. */
  readonly row: AnyRow | null;
}

/** The target of a question about a permission. One of the wrong type is an error, never just a "no". */
export async function findAskedTarget(
  access: Access,
  permission: Permission,
  on: string | null | undefined,
  field: string,
): Promise<AskedTarget> {
  const { targets } = access.catalogue.entryOf(permission);
  if (targets.length === 0) {
    if (on == null) return { type: null, row: PLATFORM };
    throw badInput(field, say('permissionHasNoTarget', permission));
  }
  if (on == null) {
    throw badInput(field, say('permissionNeedsTarget', permission, targets.join(', ')));
  }
  const { type, key } = parseId(on, targets, field);
  return { type, row: await access.facts.row(type, key) };
}
