import { relationOf } from '../../store/rows.ts';
import type { Caller } from '../callers/caller.ts';
import type { StaffRecord } from '../callers/caller-record.ts';
import {
  ALWAYS,
  all,
  any,
  because,
  type Condition,
  columnIs,
  columnTest,
  NEVER,
  negate,
  type Reason,
  related,
} from '../conditions/condition.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import { grantGives } from '../rules/roles.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { innermost, keyColumn, organizationScope, type ScopeKeys, type ScopeType } from '../vocabulary/scopes.ts';
import { flagFor, STAFF_FLAGS, type StaffFlag } from '../vocabulary/staff-map.ts';

export type OverrideReason = Extract<Reason, { kind: 'override' }>;

/** Something stored about a caller that gives a permission. */
export interface Source {
  readonly reason: Reason;
  /** Null for everywhere. */
  readonly scope: ScopeKeys | null;
  /** The events at which a staff map gives way to an override. */
  readonly replacedBy?: readonly OverrideReason[];
}

export function sourcesOf(catalogue: Catalogue, caller: Caller, permission: Permission): Source[] {
  const flag = flagFor(permission);
  const sources = flag ? caller.staff.flatMap((record) => staffSources(record, flag)) : [];

  for (const grant of caller.grants) {
    if (!grantGives(catalogue, grant, permission)) continue;
    const { role, scope } = grant;
    sources.push({ scope: grant, reason: { kind: 'grant', role, scope, text: `has the role ${role} on ${scope}` } });
  }
  const addFlag = (name: 'superuser' | 'developer', organizations: ReadonlySet<string>): void => {
    const reason: Reason = { kind: 'memberFlag', flag: name, text: `has the ${name} flag` };
    for (const key of organizations) sources.push({ scope: organizationScope(key), reason });
  };
  addFlag('superuser', caller.superuserOf);
  if (permission === 'access:inspect' || permission === 'audit:view') addFlag('developer', caller.developerOf);

  if (caller.record.permissions.includes(permission)) {
    sources.push({
      scope: null,
      reason: { kind: 'direct', permission, text: `has ${permission} as a direct permission` },
    });
  }
  return sources;
}

function staffSources({ organizationId, flags, overrides }: StaffRecord, flag: StaffFlag): Source[] {
  const scope = organizationScope(organizationId);
  const replacedBy = overrides
    .filter((override) => Object.keys(override.flags).length > 0)
    .map(({ eventId, flags: replacement }): OverrideReason => {
      const gives = replacement[flag] === true;
      const effect = gives ? `sets ${flag}` : `replaces the default staff map and leaves out ${flag}`;
      return { kind: 'override', flag, eventId, gives, text: `has an override for Event:${eventId} that ${effect}` };
    });

  const sources: Source[] = replacedBy
    .filter((reason) => reason.gives)
    .map((reason) => ({ reason, scope: { ...scope, eventId: reason.eventId } }));
  if (flags[flag] ?? STAFF_FLAGS[flag].stock) {
    sources.push({ scope, replacedBy, reason: { kind: 'staffMap', flag, text: `is staff with ${flag}` } });
  }
  return sources;
}

function within(catalogue: Catalogue, target: TargetType | null, type: ScopeType, key: string): Condition {
  const column = catalogue.liesIn(target, type) ? keyColumn(catalogue.tables, target, type) : undefined;
  return column === undefined ? NEVER : columnIs(column, key);
}

/** The targets that a source reaches. */
export function givenBySource(
  catalogue: Catalogue,
  { reason, scope, replacedBy }: Source,
  target: TargetType | null,
): Condition {
  if (scope === null) return because(reason, ALWAYS);
  const { type, key } = innermost(scope);
  const reach = because(reason, within(catalogue, target, type, key));
  if (!replacedBy?.length) return reach;
  const replaced = replacedBy.map((override) =>
    because(override, within(catalogue, target, 'Event', override.eventId)),
  );
  return all([reach, negate(any(replaced))]);
}

/** True of a trait grant that is on the world and not on one of its rooms. */
export const ON_THE_WORLD_ITSELF: Condition = columnIs('roomId', null);

/** Trait grants name no user, so they are matched against the caller's token in the condition itself. */
export function givenByTraits(caller: Caller, permission: Permission, target: TargetType | null): Condition {
  if (caller.id === null || (target !== 'World' && target !== 'Room')) return NEVER;
  const unmetClause = negate(columnTest('anyOf', { op: 'overlaps', values: caller.traits }));
  const applies = all([
    related(relationOf('TraitGrant', 'role'), columnTest('permissions', { op: 'overlaps', values: [permission] })),
    negate(related(relationOf('TraitGrant', 'clauses'), unmetClause)),
  ]);
  const reason = (scope: string): Reason => ({
    kind: 'traits',
    text: `has traits that match a trait grant on the ${scope}`,
  });
  const onWorld = because(
    reason('world'),
    related(relationOf('World', 'traitGrants'), all([ON_THE_WORLD_ITSELF, applies])),
  );
  if (target === 'World') return onWorld;
  return any([
    because(reason('room'), related(relationOf('Room', 'traitGrants'), applies)),
    related(relationOf('Room', 'world'), onWorld),
  ]);
}
