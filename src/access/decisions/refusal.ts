import { inEveryLanguage } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { type DoorlistError, forbidden } from '../../support/errors.ts';
import { negate, related } from '../conditions/condition.ts';
import { toPredicate } from '../conditions/predicate.ts';
import { simplify } from '../conditions/simplify.ts';
import type { Guard } from '../rules/rule.ts';
import type { Access } from './access.ts';

/** The error for a guard that a row fails. If a condition with a message of its own is unmet, it has that message. */
export async function refusalOf(
  { catalogue, judge, caller, facts }: Access,
  guard: Guard,
  table: TableName | null,
  row: AnyRow,
): Promise<DoorlistError> {
  const permission = catalogue.permissionOf(guard, table);
  // A token's narrowing is decided before any condition.
  if (typeof guard !== 'string' || caller.narrowedTo?.has(guard) === false) return forbidden(permission);
  for (const { only, message } of catalogue.entryOf(guard).messages ?? []) {
    const path = catalogue.pathToTarget(guard, table);
    const unmet = negate(only(judge.outsideWorlds, path.at(-1)?.to ?? table));
    const condition = path.reduceRight((inner, relation) => related(relation, inner), unmet);
    if (await toPredicate(simplify(condition))(row, facts))
      return forbidden(
        permission,
        inEveryLanguage(() => message),
      );
  }
  return forbidden(permission);
}
